// What must hold after each step of a random walk.
import { json } from './samples.js';
import { meaningOf } from './walk-world.js';

/** Of a lock, only the pins and the names. One of version 1 has the names of parts only in those of their files. */
function pinsAndNames(lock) {
  if (lock.lockVersion === 1) return lock;
  const bare = ({ from, path, generator, askedBy, neededBy, indirect, parts, patch }) => ({
    ...{ from, path, generator, askedBy, neededBy, indirect, parts, patch },
    sha256: '0'.repeat(64),
    files: {},
  });
  const resources = Object.entries(lock.resources).map(([id, resource]) => [id, bare(resource)]);
  return { ...lock, resources: Object.fromEntries(resources), skipped: undefined };
}

/** What a lock says, whichever release recorded it. */
function claimsOf({ platforms, requests, sources, resources, skipped }) {
  const claims = Object.entries(resources).map(([id, each]) => {
    const { from, path, pin, sha256, patch, neededBy, indirect, files, executables, entries } = each;
    return [
      id,
      { from, path, pin, sha256, patch, neededBy, indirect, files, executables },
      entries?.map((entry) => entry.sha256),
    ];
  });
  return { platforms, requests, skipped, claims, pins: Object.values(sources).map(({ commit }) => commit) };
}

/** Every resource is built again, in a folder that has nothing but the user's own files. */
async function equalsFullInstall(project, mine, name) {
  const inputs = project.files().filter((file) => file === 'aix.yaml' || file.startsWith('aix.patches/'));
  const full = project.machine.folder(name, {
    ...mine,
    ...Object.fromEntries(inputs.map((file) => [file, project.read(file)])),
    'aix.lock': json({ ...pinsAndNames(project.json('aix.lock')), containers: undefined }),
  });
  await full.ok('sync --force');
  expect(meaningOf(project)).toEqual(meaningOf(full));
  expect(claimsOf(project.json('aix.lock'))).toEqual(claimsOf(full.json('aix.lock')));
}

const IN_TURN = [
  async function runsAgain(project) {
    const before = project.state();
    for (const line of ['sync', 'sync --verify']) await project.ok(line);
    expect(project.state()).toEqual(before);
  },
  async function clones(project, name) {
    const clone = project.clone(name);
    await clone.ok('sync --frozen');
    expect(meaningOf(clone)).toEqual(meaningOf(project));
    expect(clone.git('status', '--porcelain')).toBe('');
  },
];

/** `turn` counts the checks. The project has been committed. */
export async function checkProject(project, mine, turn) {
  for (const [file, text] of Object.entries(mine))
    for (const id of text.match(/mine\d+/g)) expect(project.read(file)).toContain(id);
  for (const { from, files } of Object.values(project.json('aix.lock').resources)) {
    const marks = Object.keys(files).flatMap((file) => project.read(file).match(/(?<=patch-of-)\w/g) ?? []);
    expect(marks.filter((source) => source !== from[0])).toEqual([]);
  }
  expect(project.git('ls-files', '.aix-*')).toBe('');
  await project.ok('sync --check');
  await equalsFullInstall(project, mine, `full-${turn}`);
  await IN_TURN[turn % IN_TURN.length](project, `clone-${turn}`);
}
