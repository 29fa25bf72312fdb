// `sync --check`: saying how a project differs from its two files.
import { type Drift, findDrift, patchDrift, staleFiles, tidyDrift } from '../lock/drift.js';
import { movedPlaces } from '../lock/home-places.js';
import { findLeftovers } from '../lock/leftovers.js';
import { LOCK_FILE, pathsOf } from '../lock/lock.js';
import { disagreements, openProject, type Project } from '../lock/project.js';
import { checkLockedPolicy } from '../policy/locked.js';
import { misplacedInstructions } from '../resolve/own-instructions.js';
import { isHalfWritten, STAGING } from './apply.js';
import type { SyncOptions } from './options.js';

export interface CheckResult {
  drift: Drift[];
  resources: number;
  /** What could not be checked, and what may have caused the drift. */
  warnings: string[];
  /** It is the user's home, which is in no commit. */
  isHome?: boolean;
}

/** What a sync would change, though it matches the lock. */
async function pendingWork(project: Project): Promise<Drift[]> {
  const { lock, disk } = project;
  const misplaced = (lock ? misplacedInstructions(disk.root, lock) : []).map(
    ({ file: path, resource }): Drift => ({
      path,
      resource,
      state: 'stale',
      message:
        'its instructions belong in another file, since the assistants that read your own have changed',
    }),
  );
  const leftovers = (await findLeftovers(project)).resources.flatMap(([id, resource]) =>
    staleFiles(id, resource, `an earlier ${LOCK_FILE} installed ${id} here`),
  );
  const interrupted: Drift = {
    path: STAGING,
    state: 'stale',
    message: 'a run was interrupted while writing',
  };
  return [...misplaced, ...leftovers, ...(isHalfWritten(disk) ? [interrupted] : [])];
}

/** Writes nothing to the project. Without `verify` it needs neither git nor the cache, which only serve to show an edit. */
export async function checkProject(
  root: string,
  options: Pick<SyncOptions, 'platforms' | 'network'> & { verify?: boolean },
): Promise<CheckResult> {
  const project = openProject(root, options);
  const { lock, disk } = project;
  const doubts = checkLockedPolicy(project);
  const drift = [...(await findDrift(project)), ...(await pendingWork(project))];
  if (doubts.unrecorded) drift.push({ path: LOCK_FILE, state: 'stale', message: doubts.unrecorded });
  const edits = drift.filter(
    ({ state, resource, isConflict }) => state === 'edited' && resource && !isConflict,
  );
  if (edits.length > 0)
    for (const [edit, lines] of await (await import('./local-edits.js')).excerptsOf(project, edits))
      edit.excerpt = lines;
  const verified =
    options.verify && lock && disagreements(project).length + patchDrift(disk, lock).length === 0
      ? await (await import('./verify/verify.js')).verify(project, lock, options.network)
      : undefined;
  return {
    drift: tidyDrift([...drift, ...(verified?.drift ?? [])]),
    resources: Object.keys(lock?.resources ?? {}).length,
    isHome: disk.isHome,
    warnings: [
      ...(disk.isHome ? movedPlaces(disk.root, Object.values(lock?.resources ?? {}).flatMap(pathsOf)) : []),
      ...(verified?.warnings ??
        doubts.sources.map(
          (key) => `the lock does not record enough of the URL of ${key} for the policy; --verify checks it`,
        )),
      ...(drift.length > 0
        ? await (await import('./notices/neighbours.js')).restylingWarnings(project, drift)
        : []),
    ],
  };
}
