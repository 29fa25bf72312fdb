// Windows and macOS, through the seams that the code has for them.
import fs from 'node:fs';
import path from 'node:path';
import { fingerprint } from '../src/base/hash.js';
import { contains, isUnsafePath, relativePath } from '../src/base/paths.js';
import { parseAddress } from '../src/git/url.js';
import { emptyLock, lockUrl } from '../src/lock/lock.js';
import { planFiles } from '../src/install/plan-files.js';
import { deriveName } from '../src/config/reference.js';
import { Machine, posixTest, preload } from './support/machine.js';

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
      owned: [['skill/a', { files }]],
      carried: [],
      checkout: { wroteFile: (file, hash) => files[file] === hash, isCurrent: () => true },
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

const SYSTEMS = {
  linux: {},
  windows: {
    NODE_OPTIONS: preload('as-windows.cjs'),
  },
};
const INSTALLED = ['lib.py', 'run.sh', 'tool'].map((name) => DIRECTORY + name);

/** In the source, run.sh has a shebang and the execute bit, lib.py only the shebang, and tool only the bit. */
function directorySource() {
  const machine = new Machine();
  const root = machine.folder('root').copy('directory-source');
  const project = root.sub('project').write({ 'aix.yaml': root.read('aix.yaml') });
  /** As after a clone on another computer. */
  const afresh = async (line, system) => {
    machine.home.write({ '.cache': null, AppData: null });
    await project.write({ '.claude': null }).ok(line, SYSTEMS[system]);
    return project.read('aix.lock');
  };
  const chmod = (name, mode) => fs.chmodSync(root.at(`tools/skills/a/${name}`), mode);
  return { machine, root, project, afresh, chmod };
}

describe('a directory source', () => {
  posixTest('has one lock on every OS', async () => {
    const { project, afresh, chmod } = directorySource();
    chmod('lib.py', 0o755);
    chmod('tool', 0o644);
    const lock = await afresh('sync', 'linux');
    project.write({ 'aix.lock': null });
    expect(await afresh('sync', 'windows')).toBe(lock);
  });

  posixTest('keeps a lock from Linux on Windows, whatever its bits', async () => {
    const { project, afresh } = directorySource();
    const lock = await afresh('sync', 'linux');
    expect(INSTALLED.map((file) => project.isExecutable(file))).toEqual([false, true, true]);
    for (const line of ['sync --frozen', 'sync', 'update']) expect(await afresh(line, 'windows')).toBe(lock);
    await project.ok('sync --verify', SYSTEMS.windows);
  });

  posixTest('keeps a lock from Windows on Linux, where its scripts run', async () => {
    const { project, afresh } = directorySource();
    const lock = await afresh('sync', 'windows');
    for (const line of ['sync --frozen', 'sync']) expect(await afresh(line, 'linux')).toBe(lock);
    expect(INSTALLED.map((file) => project.isExecutable(file))).toEqual([true, true, true]);
    await project.ok('sync --verify');
  });

  posixTest.each([
    ['with-bits.lock', 'linux'],
    ['with-bits.lock', 'windows'],
    ['without-bits.lock', 'linux'],
    ['without-bits.lock', 'windows'],
  ])('keeps the %s of an earlier release on %s', async (file, system) => {
    const { root, project, afresh } = directorySource();
    project.write({ 'aix.lock': root.read(file) });
    for (const line of ['sync --frozen', 'sync']) expect(await afresh(line, system)).toBe(root.read(file));
    await project.ok('sync --verify', SYSTEMS[system]);
  });

  posixTest('passes a change of its bits on at an update', async () => {
    const { project, chmod } = directorySource();
    await project.ok('sync');
    chmod('lib.py', 0o755);
    chmod('run.sh', 0o644);
    await project.ok('update');
    expect(INSTALLED.map((file) => project.isExecutable(file))).toEqual([true, false, true]);
    await project.ok('sync --verify');
  });

  posixTest.each(['linux', 'windows'])('is still refused on %s once its content changes', async (system) => {
    const { root, project, afresh } = directorySource();
    project.write({ 'aix.lock': root.read('with-bits.lock') });
    root.write({ 'tools/skills/a/tool': 'other\n' });
    await expect(afresh('sync --frozen', system)).rejects.toThrow('has changed since it was pinned');
  });
});

posixTest('a repository cannot have the name of a device on Windows', async () => {
  const { root } = directorySource();
  expect((await root.aix('repo add ./tools --name nul', SYSTEMS.windows)).stderr).toContain(
    'reserved device name',
  );
  await root.ok('repo add ./tools --name nul');
});
