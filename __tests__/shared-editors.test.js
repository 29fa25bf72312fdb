import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { ConfigSyntaxError } from '../src/formats/config-file.js';
import { jsonList } from '../src/formats/json-edit.js';
import { blockText, markdownBlocks } from '../src/formats/markdown-edit.js';
import { tomlConfig } from '../src/formats/toml-edit.js';
import { parseTomlTree, tableOf } from '../src/formats/toml-read.js';
import { tomlText } from '../src/formats/toml-text-edit.js';
import { runs } from './support/properties.js';

const holds = (...args) => fc.assert(fc.property(...args), runs(150));
const madeOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(''));
const newline = fc.constantFrom('\n', '\r\n');
const ourText = madeOf(
  ...['a', ' ', '\n', '"', '"""', "'", "'''", '\\', 'é', '😀', '😁', '\t', '\x01', '$&'],
  ...['\n<!-- aix:end n0 -->\n', '\n<!-- aix:begin n1 -->\n', '\n<!-- aix\\:end n0 -->'],
).map(blockText);

/** Named values, and an order to remove them in. */
const additions = (value, nameOf = (_value, index) => `n${index}`) =>
  fc.uniqueArray(value, { minLength: 1, maxLength: 3, selector: JSON.stringify }).chain((values) => {
    const pairs = values.map((each, index) => [nameOf(each, index), each]);
    return fc.tuple(fc.constant(pairs), fc.shuffledSubarray(pairs, { minLength: pairs.length }));
  });

function roundTrip(format, section, original, [added, removed], made = []) {
  const spelling = format.spelling?.(original, section);
  const entries = added.map(([name, value]) => ({ name, value }));
  const full = entries.reduce((text, entry) => format.set(text, section, [entry]), original);
  if (entries.every(({ value }) => typeof value === typeof entries[0].value))
    expect(format.set(original, section, entries)).toBe(full);
  expect(format.entries(full, section)).toEqual({
    ...format.entries(original, section),
    ...Object.fromEntries(added),
  });
  const bare = removed.reduce((text, [name]) => format.remove(text, section, [name]), full);
  expect(
    format.remove(
      full,
      section,
      removed.map(([name]) => name),
    ),
  ).toBe(bare);
  const pruned = made.reduce((text, level) => format.prune(text, level), bare);
  expect(spelling ? format.respell(pruned, section, spelling) : pruned).toBe(original);
  return full;
}

describe('Markdown blocks', () => {
  test("keep the user's text, and leave no trace", () => {
    const theirs = madeOf('# Title', 'text ', '\n', '\r\n', '<!-- note -->', '\t');
    holds(theirs, additions(ourText), (original, changes) => {
      expect(roundTrip(markdownBlocks, '', original, changes).startsWith(original.trimEnd())).toBe(true);
    });
  });

  test('among stray markers are refused, or leave every other block as it was', () => {
    const marker = fc.tuple(fc.constantFrom('begin', 'end'), fc.constantFrom('a', 'b'));
    const piece = fc.oneof(
      fc.constantFrom('mine', '', block('a'), block('b'), block('c')),
      marker.map(([side, name]) => `<!-- aix:${side} ${name} -->`),
    );
    holds(fc.array(piece, { maxLength: 5 }), newline, ourText, (pieces, end, value) => {
      const text = pieces.join('\n').replaceAll('\n', end);
      let before;
      try {
        before = markdownBlocks.entries(text, '');
      } catch {
        expect(() => markdownBlocks.set(text, '', [{ name: 'a', value }])).toThrow(ConfigSyntaxError);
        return void expect(() => markdownBlocks.remove(text, '', ['a'])).toThrow(ConfigSyntaxError);
      }
      const changed = markdownBlocks.set(text, '', [{ name: 'a', value }]);
      expect(markdownBlocks.entries(changed, '')).toEqual({ ...before, a: value });
      expect(markdownBlocks.entries(markdownBlocks.remove(changed, '', ['a']), '')).toEqual({
        ...before,
        a: undefined,
      });
    });
  });

  const block = (name, text = 'x') => `<!-- aix:begin ${name} -->\n${text}\n<!-- aix:end ${name} -->`;

  test.each([
    [`above\n\n${block('a')}\n\nbelow\n`, 'above\n\nbelow\n'],
    [`above\n\n${block('a')}\nbelow\n`, 'above\n\nbelow\n'],
    [`above\n${block('a')}\nbelow\n`, 'above\nbelow\n'],
    [`${block('a')}\n\nbelow\n`, 'below\n'],
  ])('are changed in place and taken from between paragraphs: %j', (text, without) => {
    expect(markdownBlocks.set(text, '', [{ name: 'a', value: 'y' }])).toBe(text.replace('\nx\n', '\ny\n'));
    expect(markdownBlocks.remove(text, '', ['a'])).toBe(without);
  });

  test.each([
    ['<!-- aix:begin a -->\nmine\n', 'is not closed by <!-- aix:end a -->'],
    [`<!-- aix:begin a -->\nmine\n${block('b')}`, 'is not closed by <!-- aix:end a -->'],
    ['mine\n<!-- aix:end a -->\n', 'has no <!-- aix:begin a --> before it'],
    [`${block('a')}\n${block('a')}`, 'appears twice'],
  ])('refuse damaged markers: %j', (text, message) => {
    expect(() => markdownBlocks.remove(text, '', ['a'])).toThrow(message);
  });
});

describe('a TOML string', () => {
  const basic = ['a', ' ', '\\n', '\\"', '\\\\', "'", '\\u00e9', '\\U0001F600', '😀', '#'];
  const literal = ['a', ' ', '"', '"""', '\\', '\\n', '😀'];
  const string = fc.oneof(
    madeOf(...basic).map((raw) => `"${raw}"`),
    madeOf(...basic, '\n', '\\\n  ', 'a"b').map((raw) => `"""${raw}"""`),
    madeOf(...literal).map((raw) => `'${raw}'`),
    madeOf(...literal, '\n', "a'b").map((raw) => `'''${raw}'''`),
  );
  const file = fc
    .tuple(
      fc.constantFrom('', '#:schema x.json\n', '# note\n', '\n', 'model = "m" # why\n'),
      fc.option(
        fc.tuple(string, fc.constantFrom('\n', ' # mine\n')).map(([raw, end]) => `text = ${raw}${end}`),
      ),
      fc.constantFrom('', '[t]\ntext = "other"\n', '\n# about t\n[t]\n'),
      fc.boolean(),
      newline,
    )
    .map(([head, pair, tail, isCut, end]) =>
      `${head}${pair ?? ''}${tail}`.replace(isCut ? /\n$/ : /^$/, '').replaceAll('\n', end),
    );

  test("keeps the user's value first and in its own spelling, in any quotes", () => {
    holds(file, additions(ourText), (original, changes) => {
      const { text: theirs, ...others } = parseToml(original);
      const full = roundTrip(tomlText, 'text', original, changes, theirs === undefined ? ['text'] : []);
      const { text, ...rest } = parseToml(full);
      expect(rest).toEqual(others);
      expect(text.startsWith((theirs ?? '').trimEnd())).toBe(true);
      expect(text).toContain('<!-- aix:begin n0 -->');
    });
  });

  test('means the same when it is too long for the parser to read', () => {
    const padding = 'x'.repeat(20_000);
    const read = (text) => JSON.stringify(tableOf(parseTomlTree(text)));
    holds(string, string, newline, fc.boolean(), (raw, other, end, isFirst) => {
      const [, quote] = /^("""|'''|"|')/.exec(raw);
      const at = isFirst ? quote.length : raw.length - quote.length;
      const short =
        `a = ${other} # it's\nb = [${raw.slice(0, at)}PAD${raw.slice(at)}, ${other}]\n`.replaceAll('\n', end);
      expect(read(short.replace('PAD', padding)).replace(padding, 'PAD')).toBe(read(short));
    });
  });

  test('comes and goes beside a server, in either order', () => {
    holds(file, fc.boolean(), fc.boolean(), (original, setsFirst, goesFirst) => {
      fc.pre(parseToml(original).text === undefined);
      const both = (text, steps, isFirst) =>
        (isFirst ? steps : steps.reverse()).reduce((t, step) => step(t), text);
      const full = both(
        original,
        [
          (t) => tomlText.set(t, 'text', [{ name: 'n', value: 'x' }]),
          (t) => tomlConfig.set(t, 's', [{ name: 'n', value: { a: 1 } }]),
        ],
        setsFirst,
      );
      expect(parseToml(full)).toMatchObject({ text: expect.stringContaining('x'), s: { n: { a: 1 } } });
      const removals = [
        (t) => tomlText.prune(tomlText.remove(t, 'text', ['n']), 'text'),
        (t) => tomlConfig.remove(t, 's', ['n']),
      ];
      expect(both(full, removals, goesFirst)).toBe(original);
    });
  });

  test.each(['text = 1', '[text]', 'text.a = "b"'])('refuses %s', (text) => {
    expect(() => tomlText.entries(text, 'text')).toThrow('"text" is not a string');
  });
});

describe('a JSON list', () => {
  const nameOf = (item) => JSON.stringify(item);
  const list = fc.constantFrom(
    ...['[]', '[ ]', '[\n    ]', '"mine"', '["mine"]', '["mine","too",]', '[ "mine" /* why */ ]'],
    ...['[\n      "mine" // why\n    ]', '[\n      { "a": 1 },\n      // last\n    ]', '[ // none\n    ]'],
  );
  const file = fc.oneof(
    fc.constantFrom('{}', '{\n}\n', '// note\n{\n\t"x": 1, // why\n}\n').map((text) => [text, ['a.b', 'a']]),
    fc.constantFrom('{"a":{}}', '{\n  "a": {\n    "c": []\n  }\n}\n').map((text) => [text, ['a.b']]),
    list.map((raw) => [`{\n  "a": {\n    "b": ${raw}\n  }\n}\n`, []]),
  );
  const item = fc.oneof(fc.constantFrom('x.md', 'a "b"', 'y, z'), fc.record({ hooks: fc.array(fc.nat(9)) }));

  test("gains items at its end, keeps the user's, and is restored with what was made for it", () => {
    holds(file, newline, additions(item, nameOf), ([text, made], end, changes) => {
      const original = text.replaceAll('\n', end);
      const before = parseJsonc(original);
      const items = [...[before.a?.b ?? []].flat(), ...changes[0].map(([, value]) => value)];
      expect(parseJsonc(roundTrip(jsonList(nameOf), 'a.b', original, changes, made))).toEqual({
        ...before,
        a: { ...before.a, b: items },
      });
    });
  });
});
