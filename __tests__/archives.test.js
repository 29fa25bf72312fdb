// The archive readers and the address parser. Properties are seeded, so that a failure repeats.
import zlib from 'node:zlib';
import fc from 'fast-check';
import { InputError } from '../src/base/errors.js';
import { isUnsafePath } from '../src/base/paths.js';
import { isPortableName } from '../src/catalog/names.js';
import { gitUrl, parseAddress } from '../src/git/url.js';
import { highestTag, newerTag, satisfies } from '../src/git/version-tags.js';
import { unpack } from '../src/sources/archive/unpack.js';
import { nameFor } from '../src/sources/locate.js';
import { mayName } from '../src/sources/web.js';
import { tgz, zip } from './support/archives.js';
import { runs } from './support/properties.js';

const texts = (files) => Object.fromEntries([...files].map(([name, { bytes }]) => [name, bytes.toString()]));
const refusal = (error) => {
  expect(error).toBeInstanceOf(InputError);
};

describe.each([
  ['tar', tgz],
  ['zip', zip],
])('a %s', (_, pack) => {
  const read = async (files, options) => unpack(await pack(files), 'a.bin', options);

  test.each([
    [{ '../x': '' }, /"..\/x" of a.bin leaves its folder/],
    [{ 'a/../../x': '' }, /leaves its folder/],
    [{ '/x': '' }, /leaves its folder/],
    [{ 'C:/x': '' }, /leaves its folder/],
    [{ '..\\x': '' }, /leaves its folder/],
    [{ a: { link: '/x' } }, /is a link to "\/x", which leaves/],
    [{ 'top/a': { link: '../x' } }, /is a link to "..\/x", which leaves/],
    [{ 'd/up': { link: '..' }, b: { link: 'd/up/..' } }, /"b" of a.bin is a link/],
    [{ a: { link: 'b' }, 'a/x': '' }, /is inside "a", which is not a folder/],
    [{ a: '1', './a': '2' }, /is there twice/],
    [{ a: 'x'.repeat(600), b: 'x'.repeat(600) }, /unpacks to more than the limit of 1 KiB/],
  ])('with a bad entry is refused (%#)', async (files, message) => {
    await expect(read(files, { limit: 1024 })).rejects.toThrow(message);
  });

  test('loses the folder that wraps it, and keeps one that is a layout', async () => {
    const litter = { '__MACOSX/._x': '', 'v1/.git/HEAD': '' };
    expect(texts(await read({ 'v1/skills/a': 'x', ...litter }))).toEqual({ 'skills/a': 'x' });
    expect(texts(await read({ 'skills/a': 'x' }))).toEqual({ 'skills/a': 'x' });
  });

  test('gives back the names, bytes and execute bits that went in', async () => {
    const name = fc.stringMatching(/^(?:[a-cé ]{1,3}\/){0,3}[a-z日]{1,5}\.md$/);
    const file = fc.record({
      text: fc.uint8Array({ maxLength: 1500, size: 'max' }),
      mode: fc.constantFrom(0o644, 0o755),
    });
    const property = fc.asyncProperty(fc.dictionary(name, file, { minKeys: 1 }), async (files) => {
      const found = await read(Object.entries(files).map(([each, value]) => [`top/${each}`, value]));
      const described = [...found].map(([each, { bytes, executable }]) => [
        each,
        [bytes.toString('hex'), executable],
      ]);
      const given = Object.entries(files).map(([each, { text, mode }]) => [
        each,
        [Buffer.from(text).toString('hex'), mode === 0o755],
      ]);
      expect(described).toEqual(given);
    });
    await fc.assert(property, runs(25));
  });

  test('is refused, or gives only paths inside its folder', async () => {
    const path = fc
      .array(fc.constantFrom('a', 'b', 'c', '..', '.', '', 'c:', '.git', 'a\\..'), {
        minLength: 1,
        maxLength: 3,
      })
      .map((parts) => parts.join('/') || 'a');
    const entry = fc.tuple(path, fc.oneof(fc.constant('x'), fc.record({ link: path })));
    const property = fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 3 }), (entries) =>
      read(entries).then((found) => expect([...found.keys()].filter(isUnsafePath)).toEqual([]), refusal),
    );
    await fc.assert(property, runs(150));
  });

  test('that is damaged is refused, or gives the same bytes', async () => {
    const whole = await pack({ a: 'one '.repeat(40), b: 'two' });
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
      const bytes = byte < 40 ? whole.subarray(0, at) : Buffer.from(whole).fill(byte, at, at + 1);
      const isKnown = (text) => ['one '.repeat(40), 'two'].includes(text);
      return unpack(bytes, 'a.bin').then(
        (found) => expect(Object.values(texts(found)).every(isKnown)).toBe(true),
        refusal,
      );
    });
    await fc.assert(property, runs(150));
  });
});

test('a hard link is a copy of an earlier file, and counts towards the limit', async () => {
  const files = { a: 'x'.repeat(600), b: { type: 'Link', link: 'a' } };
  expect(texts(await unpack(tgz(files), 'a.tgz')).b).toBe(files.a);
  await expect(unpack(tgz(files), 'a.tgz', { limit: 1024 })).rejects.toThrow(/more than the limit/);
});

test.each([
  [tgz({ a: { type: 'Link', link: '../x' } }), /is a hard link to "..\/x", which is no file/],
  [tgz({ a: { type: 'FIFO' } }), /is no file, folder or link/],
  [tgz({ a: { type: 'SparseFile' } }), /is no file, folder or link/],
  [zlib.gzipSync(tgz({ a: '' })), /compressed twice/],
  [zlib.gzipSync(zlib.gunzipSync(tgz({ a: 'x'.repeat(2000) })).subarray(0, 1024)), /cannot unpack/],
  [Buffer.from('<html>'), /neither a zip nor a gzipped tar/],
])('an odd tar is refused (%#)', async (bytes, message) => {
  await expect(unpack(bytes, 'a.tgz')).rejects.toThrow(message);
});

describe('an address', () => {
  test.each([
    ['https://h.example/o/r.git#a/b', { url: 'https://h.example/o/r.git', ref: 'a/b' }, 'r'],
    ['git@h.example:o/r.git#^1.0', { url: 'git@h.example:o/r.git', ref: '^1.0' }, 'r'],
    [
      'https://h.example/o/R_x/blob/a/b/c%20d.md?plain=1#L3',
      { url: 'https://h.example/o/R_x', page: 'a/b/c d.md' },
      'r-x',
    ],
    [
      'https://h.example/g/s/r/-/tree/a/b?ref_type=heads',
      { url: 'https://h.example/g/s/r', page: 'a/b' },
      'r',
    ],
    [
      'https://bitbucket.org/o/r/src/main/skills/',
      { url: 'https://bitbucket.org/o/r', page: 'main/skills' },
      'r',
    ],
    ['https://h.example/o/r?tab=readme-ov-file#usage', { url: 'https://h.example/o/r' }, 'r'],
    ['https://h.example/g/s/src/r', undefined, 'r'],
    ['npm:@acme/tools@>=1 <3', { url: 'npm:@acme/tools', ref: '>=1 <3' }, 'tools'],
    ['npm:3d', undefined, 'source-3d'],
    ['https://h.example/tools-1.2.0.tar.gz', undefined, 'tools'],
    ['https://h.example/o/r/archive/refs/tags/v1.zip', undefined, 'r'],
    ['https://www.h.example/.well-known/skills/index.json', undefined, 'h-example'],
  ])('%s is read', (text, within, name) => {
    const address = parseAddress(text, '.');
    expect([address.within, nameFor(address)]).toEqual([within, name]);
  });

  test('is refused, or is safe for git, reads the same again, holds no password and has a valid name', () => {
    const start = fc.constantFrom(
      'https://h.example/',
      'https://u:hunter2@h.example/o/r',
      'npm:',
      'npm:@s/',
      'o/r',
      './',
      'git@h:',
      '',
    );
    const piece = fc.constantFrom(
      'a',
      '/',
      '#',
      '@',
      '-',
      '..',
      '/tree/',
      '/-/blob/',
      '%0a',
      '%',
      '?',
      '.zip',
      '^1',
      ' ',
      '::',
    );
    const property = fc.property(start, fc.array(piece, { maxLength: 6 }), (head, pieces) => {
      let address;
      try {
        address = parseAddress(head + pieces.join(''), '.');
      } catch (error) {
        return refusal(error);
      }
      expect(gitUrl(address)).not.toMatch(/^-|^\w+::|\p{Cc}/u);
      expect(JSON.stringify([address.url, address.within])).not.toContain('hunter2');
      expect(parseAddress(address.url, '.')).toEqual({ ...address, credentials: undefined });
      expect(isPortableName(nameFor(address))).toBe(true);
    });
    fc.assert(property, runs(1000));
  });

  test.each([
    ['https://cdn.example/a.zip', true],
    ['http://cdn.example/a.zip', false],
    ['https://localhost/a.zip', false],
    ['https://[fe80::1]/a.zip', false],
    ['file:///a.zip', false],
  ])('%s may be named by a remote source: %s', (url, expected) => {
    expect(mayName({ url: 'https://h.example/m.json' }, url)).toBe(expected);
  });
});

test('a range chooses within one family of tags', () => {
  const tags = ['a--v1.0.0', 'a--v1.2.0', 'a--v2.0.0', 'b-c--v1.5.0', 'nightly'];
  expect(['a--v^1.0.0', 'a--^1', 'a--v1.x'].map((ref) => highestTag(tags, ref))).toEqual(
    Array(3).fill('a--v1.2.0'),
  );
  expect(highestTag(tags, '^1.0.0', ['b-c'])).toBe('b-c--v1.5.0');
  expect(highestTag([...tags, 'v1.1.0'], '^1.0.0', ['a'])).toBe('v1.1.0');
  expect(() => highestTag(tags, '^1.0.0')).toThrow(/could mean the tags of a or b-c/);
  expect([newerTag(tags, 'a--v1.0.0'), newerTag(tags, 'b-c--v1.5.0')]).toEqual(['a--v2.0.0', undefined]);
  expect(satisfies(tags, 'b-c--v1.5.0', '^1.0.0', ['a'])).toBe(false);
});
