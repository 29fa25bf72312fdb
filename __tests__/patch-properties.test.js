import fc from 'fast-check';
import { InputError } from '../src/base/errors.js';
import { isUnsafePath } from '../src/base/paths.js';
import { applyPatches } from '../src/patch/apply.js';
import { formatPatch, parsePatchFile } from '../src/patch/format.js';
import { runs } from './support/properties.js';

const holds = (...args) => fc.assert(fc.property(...args), runs(300));

const line = fc.constantFrom(
  '',
  'a',
  'b',
  ' ',
  'é',
  '-- a/x',
  '++ b/x',
  '@@ -1 +1 @@',
  '\\ c',
  'diff --git a/x b/x',
  '\u2028',
  '\ufeffa',
);
const text = fc.array(line, { maxLength: 14 }).map((lines) => Buffer.from(lines.join('\n')));
const binary = fc.uint8Array({ maxLength: 150, size: 'max' }).map((bytes) => Buffer.from([0, ...bytes]));
const name = fc.constantFrom('SKILL.md', 'a b/c d.md', 'é.txt', 'say "x"', 'tab\there');
const content = fc.record(
  { bytes: fc.oneof(text, text, binary), executable: fc.boolean() },
  { noNullPrototype: true },
);
const files = fc.array(fc.tuple(name, content), { maxLength: 5 }).map((entries) => new Map(entries));

const crlf = (bytes) => Buffer.from(bytes.toString().replaceAll('\n', '\r\n'));
const one = (lines) =>
  new Map([['f', { bytes: Buffer.from(lines.map((each) => `${each}\n`).join('')), executable: false }]]);
const patchOf = (before, after) => parsePatchFile('p', formatPatch(before, after));

test('a patch gives back what it was made from, whatever line ends it was checked out with', () => {
  holds(files, files, fc.boolean(), (before, after, isCrlf) => {
    const patch = formatPatch(before, after);
    const parsed = patch ? parsePatchFile('p', isCrlf ? crlf(patch) : patch) : [];
    expect(applyPatches(parsed, before)).toEqual({ files: after, clashes: [] });
  });
});

test('a damaged patch is refused by its name, or applies inside the resource', () => {
  const scrap = fc.constantFrom(
    '',
    '\n',
    '-',
    '+',
    ' ',
    '9',
    '"',
    '../',
    '\\',
    '@@ -1,0 +9,2 @@\n',
    'diff --git ',
  );
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(12), scrap), { minLength: 1, maxLength: 3 });
  holds(files, files, cuts, (before, after, damage) => {
    const damaged = damage.reduce(
      (soFar, [place, length, put]) => {
        const at = place % (soFar.length + 1);
        return soFar.slice(0, at) + put + soFar.slice(at + length);
      },
      formatPatch(before, after)?.toString() ?? '',
    );
    let parsed;
    try {
      parsed = parsePatchFile('p', Buffer.from(damaged));
    } catch (error) {
      return void expect([error instanceof InputError, error.message]).toEqual([
        true,
        expect.stringMatching(/^p is not a valid patch/),
      ]);
    }
    const { files: result } = applyPatches(parsed, before);
    expect([...result.keys()].filter(isUnsafePath)).toEqual([]);
    for (const [path, file] of before)
      if (!parsed.some((each) => each.path === path)) expect(result.get(path)).toEqual(file);
  });
});

const BASE = Array.from({ length: 40 }, (_, index) => `line ${index}`);
const change = (tag, min, max) =>
  fc
    .tuple(fc.integer({ min, max }), fc.nat(2), fc.nat(2))
    .filter(([, removed, added]) => removed + added > 0)
    .map(
      ([at, removed, added]) =>
        (lines) =>
          lines.toSpliced(at, removed, ...Array.from({ length: added }, (_, index) => `${tag} ${index}`)),
    );

test.each([true, false])(
  'edits apart from each other merge, and none is made twice (old file known: %s)',
  (isKnown) => {
    const olds = () => (isKnown ? [one(BASE).get('f').bytes] : []);
    holds(change('ours', 0, 12), change('theirs', 20, 38), (ours, theirs) => {
      const patch = patchOf(one(BASE), one(ours(BASE)));
      const both = one(ours(theirs(BASE)));
      expect(applyPatches(patch, one(theirs(BASE)), olds)).toEqual({ files: both, clashes: [] });
      expect(applyPatches(patch, both, olds)).toEqual({ files: both, clashes: [] });
    });
  },
);

test('a merge loses no new line of either side without a conflict', () => {
  holds(change('ours', 10, 14), change('theirs', 10, 14), fc.boolean(), (ours, theirs, isKnown) => {
    const olds = () => (isKnown ? [one(BASE).get('f').bytes] : []);
    const merged = applyPatches(patchOf(one(BASE), one(ours(BASE))), one(theirs(BASE)), olds);
    const shown = [merged.files.get('f').bytes, ...merged.clashes.flatMap((clash) => clash.theirs)].join(
      '\n',
    );
    for (const each of [...ours(BASE), ...theirs(BASE)])
      if (!BASE.includes(each)) expect(shown).toContain(each);
  });
});

test('a source with CRLF keeps its line ends', () => {
  const source = new Map([['f', { bytes: Buffer.from('a\r\nb\r\n'), executable: false }]]);
  const { files: result } = applyPatches(patchOf(source, one(['a', 'c'])), source);
  expect(result.get('f').bytes.toString()).toBe('a\r\nc\r\n');
});
