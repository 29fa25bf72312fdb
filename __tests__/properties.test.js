import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { fix } from '../src/validate/fix.js';
import { discover, openCatalog } from '../src/platforms/discover.js';
import { jsonConfig } from '../src/formats/json-edit.js';
import { TextFile } from '../src/formats/text.js';
import { tomlConfig } from '../src/formats/toml-edit.js';
import { formatToml } from '../src/formats/toml.js';
import { removeYaml, setYaml } from '../src/formats/yaml-edit.js';
import { yamlDocument, yamlLocator } from '../src/formats/yaml.js';
import { readSimpleYaml } from '../src/formats/yaml-simple.js';
import { PLATFORM_IDS } from '../src/platforms/index.js';
import { diffCatalogs } from '../src/review/diff.js';
import { check } from '../src/rules/check.js';
import { RULES } from '../src/rules/index.js';
import { commitTree } from '../src/tree/commit.js';
import { directoryTree } from '../src/tree/directory.js';
import { memoryTree } from '../src/tree/memory.js';
import { executable, linkTo, Machine, posixTest } from './support/machine.js';
import { runs } from './support/properties.js';

const plain = (value) => JSON.parse(JSON.stringify(value));

const EXAMPLES = RULES.map((rule) =>
  Object.entries(rule.example())
    .filter(([file]) => !file.startsWith('link:') && file !== 'aix.yaml')
    .slice(0, 4),
);
const FRAGMENTS = [
  '\n',
  '\r\n',
  '\r',
  '\t',
  ' ',
  ': ',
  '"',
  "'",
  '---',
  '---\n',
  '[',
  ']',
  '{',
  '}',
  ',',
  '#',
  '*a',
  '&a ',
  '!',
  '|',
  '\\',
  '\0',
  '\ufeff',
  '“',
  '😀',
  '../',
  './',
  'null',
  '${',
  '!`',
  '__proto__',
];
const splice = fc.tuple(
  fc.nat(400),
  fc.nat(4),
  fc.oneof(
    { arbitrary: fc.constantFrom(...FRAGMENTS).map(Buffer.from), weight: 4 },
    fc.uint8Array({ maxLength: 4 }),
  ),
);

/** Puts any JSON value in the place of one value of a JSON file. */
function transplant(bytes, pick, value) {
  try {
    let count = 0;
    const data = JSON.parse(bytes.toString());
    JSON.stringify(data, (_, each) => (count++, each));
    let index = pick % count;
    return Buffer.from(JSON.stringify(data, (_, each) => (index-- === 0 ? value : each), 1));
  } catch {
    return bytes;
  }
}

function damage(bytes, splices) {
  return splices.reduce((soFar, [at, length, insert]) => {
    const start = at % (soFar.length + 1);
    return Buffer.concat([soFar.subarray(0, start), insert, soFar.subarray(start + length)]);
  }, bytes);
}

const harm = fc.oneof(
  {
    arbitrary: fc.array(splice, { maxLength: 3 }).map((splices) => (bytes) => damage(bytes, splices)),
    weight: 5,
  },
  {
    arbitrary: fc.tuple(fc.nat(), fc.jsonValue({ maxDepth: 2 })).map(
      ([pick, value]) =>
        (bytes) =>
          transplant(bytes, pick, value),
    ),
    weight: 4,
  },
  fc.uint8Array({ maxLength: 200 }).map((noise) => () => Buffer.from(noise)),
);

/** The examples of a few rules, laid over each other and then damaged. */
const repositories = fc
  .tuple(
    fc.array(fc.constantFrom(...EXAMPLES), { minLength: 1, maxLength: 3 }),
    fc.array(harm, { minLength: 1, maxLength: 4 }),
  )
  .map(([examples, harms]) =>
    Object.fromEntries(
      examples
        .flat()
        .map(([file, content], index) => [file, harms[index % harms.length](Buffer.from(content))]),
    ),
  );

const catalogOf = (files) =>
  discover(memoryTree(new Map(Object.entries(files).map(([file, bytes]) => [file, { bytes }]))));

test('any bytes yield findings with positions inside their file, and never an exception', async () => {
  const property = fc.asyncProperty(repositories, repositories, async (files, others) => {
    for (const { file, line, column, endColumn = column } of check(catalogOf(files), {
      platforms: PLATFORM_IDS,
    })) {
      const lines = new TextFile(file, files[file]).text.split('\n');
      expect([line >= 1, column >= 1, endColumn >= column, endColumn <= lines[line - 1].length + 1]).toEqual([
        true,
        true,
        true,
        true,
      ]);
    }
    expect(await diffCatalogs(catalogOf(files), catalogOf(files))).toEqual([]);
    await diffCatalogs(catalogOf(others), catalogOf(files));
  });
  await fc.assert(property, runs(400));
});

posixTest('a fix is idempotent, and leaves nothing that is called fixable', async () => {
  const machine = new Machine();
  const property = fc.asyncProperty(repositories, async (files) => {
    const folder = machine.folder('.').write({ repo: null }).sub('repo').write(files);
    await fix({ paths: ['.'], cwd: folder.path }, false);
    const { repairs, validation } = await fix({ paths: ['.'], cwd: folder.path }, false);
    expect([repairs, validation.findings.filter((finding) => finding.fix)]).toEqual([[], []]);
  });
  await fc.assert(property, runs(150));
});

posixTest('a directory and its commit give the same findings', async () => {
  const machine = new Machine();
  const extras = fc.dictionary(
    fc.constantFrom('check.sh', 'skills/review/é x.md', 'skills/other', 'commands/linked.md'),
    fc.constantFrom(
      executable('#!/bin/sh\n'),
      'text\r\n',
      linkTo('review'),
      linkTo('../../..'),
      linkTo('review.md'),
    ),
  );
  const property = fc.asyncProperty(repositories, extras, async (files, more) => {
    const folder = machine
      .folder('.')
      .write({ repo: null })
      .sub('repo')
      .write({ ...files, ...more });
    const findingsIn = async (tree) =>
      check(await openCatalog(await tree)).map((finding) => ({ ...finding, fix: finding.fix?.kind }));
    const loose = await findingsIn(directoryTree(folder.path));
    const commit = folder.commit();
    expect(await findingsIn(commitTree({ cwd: folder.path }, commit))).toEqual(loose);
    expect(await findingsIn(directoryTree(folder.path))).toEqual(loose);
  });
  await fc.assert(property, runs(25));
});

describe('install then remove restores a shared config byte for byte', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 8 }),
    fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 6 }).map((parts) => parts.join('')),
  );
  const entries = fc.uniqueArray(
    fc.tuple(
      fc.constantFrom('a', 'b-c', 'D_1', 'constructor'),
      fc.record({ command: text, args: fc.array(text, { maxLength: 2 }), env: fc.record({ 'A b': text }) }),
    ),
    { selector: ([name]) => name, minLength: 1 },
  );

  function roundTrip(format, section, read, original, added, isReversed) {
    const before = plain(read(original));
    const [old, entries] = [{ command: 'old' }, undefined].map((given) =>
      added.map(([name, value]) => ({ name, value: given ?? value })),
    );
    const installed = entries.reduce(
      (soFar, entry, index) => format.set(format.set(soFar, section, [old[index]]), section, [entry]),
      original,
    );
    expect(format.set(format.set(original, section, old), section, entries)).toBe(installed);
    expect(plain(read(installed))).toEqual({
      ...before,
      [section]: { ...before[section], ...plain(Object.fromEntries(added)) },
    });
    const removed = (isReversed ? added.toReversed() : added).reduce(
      (soFar, [name]) => format.remove(soFar, section, [name]),
      installed,
    );
    expect(
      format.remove(
        installed,
        section,
        added.map(([name]) => name),
      ),
    ).toBe(removed);
    expect(before[section] ? removed : format.prune(removed, section)).toBe(original);
  }

  test('in JSON with comments', () => {
    const gap = fc.constantFrom(
      '',
      ' ',
      '\n',
      '\n  ',
      '\n\n\t',
      ' // note\n',
      ' /* a, } */ ',
      '\n  // own line\n  ',
    );
    const objectOf = (members) =>
      fc
        .tuple(members, fc.array(gap, { minLength: 8, maxLength: 8 }), fc.boolean())
        .map(([list, gaps, trailing]) => {
          const body = list
            .map((member, index) => `${gaps[index * 2]}${member}${gaps[index * 2 + 1]}`)
            .join(',');
          return `{${body}${trailing && list.length ? ',' : ''}${gaps[7]}}`;
        });
    const section = objectOf(fc.subarray(['"mine": { "command": "m" }', '"z":{}'])).map(
      (object) => `"mcp": ${object}`,
    );
    const file = objectOf(
      section.chain((ours) => fc.shuffledSubarray([ours, '"theme": "dark"', '"list": [1, 2]'])),
    );
    const property = fc.property(
      gap,
      file,
      gap,
      fc.boolean(),
      entries,
      fc.boolean(),
      (head, body, tail, isCrlf, added, isReversed) => {
        const original = (head + body + tail).replaceAll('\n', isCrlf ? '\r\n' : '\n');
        const read = (source) => {
          const errors = [];
          const value = parseJsonc(source, errors, { allowTrailingComma: true });
          expect(errors).toEqual([]);
          return value;
        };
        roundTrip(jsonConfig, 'mcp', read, original, added, isReversed);
      },
    );
    fc.assert(property, runs(500));
  });

  test('in TOML', () => {
    const lines = fc.tuple(
      fc.subarray(['# top', 'model = "x" # why', '', 'note = """\n[mcp_servers.a]\n"""']),
      fc.shuffledSubarray([
        '[mcp_servers.mine]\ncommand = "m"',
        '[other] # kept',
        '',
        '\n',
        '# between',
        '[[list]]\nx = 1',
      ]),
    );
    const property = fc.property(
      lines,
      fc.boolean(),
      fc.boolean(),
      entries,
      fc.boolean(),
      (parts, isEnded, isCrlf, added, isReversed) => {
        const original = (parts.flat().join('\n') + (isEnded ? '\n' : '')).replaceAll(
          '\n',
          isCrlf ? '\r\n' : '\n',
        );
        roundTrip(tomlConfig, 'mcp_servers', parseToml, original, added, isReversed);
      },
    );
    fc.assert(property, runs(500));
  });

  test('and any prompt survives being written as TOML', () => {
    fc.assert(
      fc.property(fc.array(text), (lines) =>
        expect(parseToml(formatToml({ prompt: lines.join('\n') })).prompt).toBe(lines.join('\n')),
      ),
      runs(300),
    );
  });
});

test('an entry added to aix.yaml reads back, and its removal restores the text', () => {
  const lists = fc.constantFrom(
    'skills: [a:b]',
    'skills: [ a:b, "a:c", ]',
    'skills:\n- a:b',
    'skills:   # why\n    - a:b # note\n    # own\n    - { from: a:c, as: d }',
    'skills:\n  - from: a:b\n    as: c',
    'skills: [\n  a:b, # note\n]',
    'skills: []',
  );
  const others = fc.subarray(['', '# comment', 'agents: []']);
  const entry = fc.constantFrom('x:y', 'x:*', '!x:y', 'x:a, b', { from: 'x:y', as: 'z' });
  const property = fc.property(
    lists,
    others,
    fc.boolean(),
    fc.boolean(),
    entry,
    (list, after, isEnded, isCrlf, added) => {
      const original = (['version: 1', list, ...after].join('\n') + (isEnded ? '\n' : '')).replaceAll(
        '\n',
        isCrlf ? '\r\n' : '\n',
      );
      const before = parseYaml(original);
      const edited = setYaml(original, ['skills', before.skills.length], added);
      expect(parseYaml(edited)).toEqual({ ...before, skills: [...before.skills, added] });
      expect(removeYaml(edited, ['skills', before.skills.length])).toBe(original);
      expect(parseYaml(removeYaml(edited, ['skills', 0]))).toEqual({
        ...before,
        skills: [...before.skills, added].slice(1),
      });
    },
  );
  fc.assert(property, runs(300));
});

test('the shortcuts for plain frontmatter agree with the YAML parser', () => {
  const words = fc.array(
    fc.constantFrom(
      'a',
      'Use it',
      'true',
      'Null',
      '1',
      '.',
      'é',
      '—',
      '-',
      ':',
      '?',
      ' #',
      '\u00a0',
      '\u0085',
      '\u2028',
      ...FRAGMENTS,
    ),
    { maxLength: 4 },
  );
  const line = fc.tuple(
    fc.constantFrom('name', 'a-b', 'constructor', 'null'),
    fc.constantFrom('x', 'x', ''),
    words,
    fc.constantFrom('y', ''),
  );
  let taken = 0;
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
    const text = lines
      .map(([key, first, middle, last]) => `${key}: ${first}${middle.join('')}${last}\n`)
      .join('');
    const fields = readSimpleYaml(text)?.value;
    if (fields) expect([fields, ++taken > 0]).toEqual([parseYaml(text), true]);
    const { errors, contents } = yamlDocument(text);
    const pair = errors.length === 0 && contents.items.findLast(({ key }) => key.value === 'name');
    if (pair?.value)
      expect(yamlLocator(text)(['name']).value).toEqual({
        start: pair.value.range[0],
        end: pair.value.range[1],
      });
  });
  fc.assert(property, runs(2000));
  expect(taken).toBeGreaterThan(100);
});
