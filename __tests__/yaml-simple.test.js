import fc from 'fast-check';
import matter from 'gray-matter';
import { parseYaml, yamlDocument } from '../src/formats/yaml.js';
import { readSimpleYaml } from '../src/formats/yaml-simple.js';
import { runs } from './support/properties.js';

const SAMPLES = [
  'name: deploy\ndescription: Ships it, with C# — see https://example.com/a#b.\nversion: 1.0.2\n',
  'description: >-\n  Two\n  lines\nnotes: |\n  a\n  # b\nlicense: "MIT" # why\nhidden: true\n',
  "metadata:\n  owner: 'a: b'\n  deep:\n    count: 12\ntools:\n- Read\n- Bash(git:*)\nlast: >\n  x\n",
  "# Ours.\nversion: 1\nplatforms: [claude, codex]\n\nrepos:\n  s: { url: 'file:///a', ref: main }\nskills: ['s:*', s:b]\n",
  'agents:\n  - s:one\n  - from: s:two\n    as: three\n  # none\n  - { from: a, with: [] }\nmcp: {}\n',
];

/** Whether the text was read; if so, as both parsers read it. */
function agrees(text) {
  const simple = readSimpleYaml(text);
  if (!simple) return false;
  expect([text, parseYaml(text)]).toEqual([text, { value: simple.value, duplicates: [] }]);
  expect([text, matter(`---\n${text}---\n`, {}).data]).toEqual([text, simple.value]);
  const document = yamlDocument(text);
  for (const [joined, { key, value }] of simple.places) {
    const path = JSON.parse(joined);
    expect([value.start, value.end]).toEqual(document.getIn(path, true).range.slice(0, 2));
    const pair = document.getIn(path.slice(0, -1)).items.find((item) => item.key?.value === path.at(-1));
    expect(key && [key.start, key.end]).toEqual(pair?.key.range.slice(0, 2));
  }
  return true;
}

test.each(SAMPLES)('%j needs no parser, with either line end', (text) => {
  expect([agrees(text), agrees(text.replaceAll('\n', '\r\n'))]).toEqual([true, true]);
});

test.each([
  'a: b: c\n',
  'a: b\na: c\n',
  'a: b\n  c\n',
  'a: 1.0\n',
  'a: 010\n',
  'a: 2024-01-01\n',
  'a: Null\n',
  'a:\n',
  'a: "b\\n"\n',
  'a: >\n  b\n\n  # c\n',
  'a: &b c\n',
  'a:\n\tb: c\n',
  `a: ${'['.repeat(5000)}\n`,
])('case %# is left to a parser', (text) => {
  expect(readSimpleYaml(text)).toBeUndefined();
});

test('whatever is read without a parser is read as the parsers do', () => {
  const piece = fc.constantFrom(
    ...' \n\r\t:#-,[]{}\'"\\>|&*!?%@`.0a\u00a0\u0085\u2003\u2028\u3000\ufeffé→🙂',
    ...['', '', '  ', ': ', ' #', '- ', '\n\n', '\n  ', '\n# c\n', '\n  # c\n', 'k: ', 'k:\n', ' >\n'],
    ...['null', 'True', 'no', 'constructor', '1e3', '---', '...', '<<'],
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 3 });
  let read = 0;
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), edits, (sample, changes) => {
      let text = sample;
      for (const [place, cut, added] of changes) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + Math.max(0, cut - 2));
      }
      if (agrees(text)) read++;
    }),
    runs(1500),
  );
  expect(read).toBeGreaterThan(200);
});
