// Windows and macOS, through the seams that the code has for them.
import path from 'node:path';
import { fingerprint } from '../src/base/hash.js';
import { contains, isUnsafePath, relativePath } from '../src/base/paths.js';
import { parseAddress } from '../src/git/url.js';
import { emptyLock, lockUrl } from '../src/project/lock.js';
import { planFiles } from '../src/project/plan-files.js';
import { deriveName } from '../src/registry/reference.js';

const DIRECTORY = '.claude/skills/a/';

/** Plans `wanted` on a disk that ignores letter case, on which `owned` was installed. */
function plan(os, owned, wanted) {
  const bytesOf = (text) => Buffer.from(text);
  const stored = new Map(
    Object.entries(owned).map(([name, text]) => [(DIRECTORY + name).toLowerCase(), bytesOf(text)]),
  );
  const look = (real) =>
    stored.has(real.toLowerCase())
      ? { state: 'file', bytes: stored.get(real.toLowerCase()) }
      : { state: 'missing' };
  const files = Object.fromEntries(
    Object.entries(owned).map(([name, text]) => [DIRECTORY + name, fingerprint(bytesOf(text))]),
  );
  const { steps, conflicts } = planFiles(
    [
      {
        id: 'skill/a',
        sha256: 'same',
        files: Object.entries(wanted).map(([name, text]) => ({
          path: DIRECTORY + name,
          bytes: bytesOf(text),
          executable: name.endsWith('.sh'),
        })),
      },
    ],
    {
      disk: { os, foldsCase: true, locate: (file) => file, look },
      lock: { ...emptyLock(), resources: { 'skill/a': { from: 'tools:a', sha256: 'same', files } } },
      isForced: () => false,
      keepsLocked: false,
      receipt: new Map(),
    },
  );
  return [
    ...steps.map((step) => `${step.action} ${step.path}`),
    ...conflicts.map((each) => `${each.path} ${each.reason}`),
  ].map((line) => line.replaceAll(DIRECTORY, ''));
}

test('a rename that changes only letter case deletes first, and then writes', () => {
  expect(plan('darwin', { 'Notes.md': 'n' }, { 'notes.md': 'n' })).toEqual([
    'delete Notes.md',
    'create notes.md',
  ]);
});

test('two names that are one file there are a conflict, not a lost file', () => {
  expect(plan('darwin', {}, { 'A.md': 'one', 'a.md': 'two' })).toContain(
    'a.md and A.md are one file here, but need different content',
  );
});

test.each(['aux.md', 'sub/COM1', 'what?.md', 'dot.', 'a:b'])('%s is refused on Windows alone', (name) => {
  expect(plan('windows', {}, { [name]: 'x' })).toEqual([expect.stringContaining('cannot exist on Windows')]);
  expect(plan('darwin', {}, { [name]: 'x' })).toEqual([`create ${name}`]);
});

test('a script is not rewritten for an execute bit that Windows cannot have', () => {
  expect(plan('windows', { 'run.sh': 'x' }, { 'run.sh': 'x' })).toEqual([]);
});

test('Windows paths come out with "/", and another drive is outside', () => {
  expect(relativePath('C:\\repo', 'c:\\repo\\skills\\a', path.win32)).toBe('skills/a');
  expect(
    ['C:\\repo\\a', 'C:\\repository', 'D:\\repo\\a'].map((file) => contains('C:\\repo', file, path.win32)),
  ).toEqual([true, false, false]);
});

test.each(['a\\..\\b', 'C:/x', 'a/.GIT/config', 'a/git~1/x', 'a/.git./x', '/a', 'a//b'])(
  '%s is never written',
  (file) => {
    expect(isUnsafePath(file)).toBe(true);
  },
);

test('a Windows path is a local source, gives a name, and stays out of the lock', () => {
  const written = 'C:\\src\\Tools.git';
  expect([deriveName(written), lockUrl(written, parseAddress(written, '.'))]).toEqual([
    'tools',
    expect.stringMatching(/^local:\w+$/),
  ]);
});
