// Making a project match aix.yaml and aix.lock.
import { InputError } from '../base/errors.js';
import { incomingRef } from '../git/worktree.js';
import { outputDrift, patchDrift } from '../lock/drift.js';
import { homeSession, openDisk } from '../lock/home-disk.js';
import { checkPlaces, havePlacesChanged } from '../lock/home-places.js';
import { findLeftovers, leftoverWarnings } from '../lock/leftovers.js';
import { LOCK_FILE, pathsOf } from '../lock/lock.js';
import { LockConflict } from '../lock/lock-file.js';
import { checkDirectory, disagreements, openProject, type Project } from '../lock/project.js';
import { checkLockedPolicy } from '../policy/locked.js';
import { checkRepos } from '../policy/sources.js';
import { misplacedInstructions } from '../resolve/own-instructions.js';
import { isHalfWritten } from './apply.js';
import { isUnsettled, withProject } from './exclusive.js';
import { clashWarnings } from './notices/home-clashes.js';
import { windowsHookWarnings } from './notices/windows-hooks.js';
import type { SyncOptions } from './options.js';
import { type Outcome, outcomeOf, waitingIn } from './outcome.js';

function checkFrozen(project: Project): void {
  const causes = disagreements(project);
  if (causes.length === 0 && !project.edited) return;
  const hint = `A frozen sync changes neither file. Run \`aix sync\`, and commit ${LOCK_FILE}.`;
  throw project.lock
    ? new InputError(`${LOCK_FILE} disagrees with aix.yaml`, { details: causes, hint })
    : new InputError(`${LOCK_FILE} is missing`, { hint });
}

/** Opens the project, with the two sides of a conflicted lock as one, and refuses what no run may do. */
async function openForSync(root: string, options: SyncOptions): Promise<Project> {
  const incoming = homeSession(root) ? undefined : incomingRef(root);
  const sides =
    incoming === undefined ? undefined : await (await import('./merge/lock.js')).joinedLocks(root, incoming);
  let project: Project;
  try {
    project = openProject(root, { ...options, sides });
  } catch (error) {
    if (!(error instanceof LockConflict) || options.frozen) throw error;
    project = openProject(root, {
      ...options,
      merge: await (await import('./merge/lock.js')).mergeLock(root, options),
    });
  }
  checkRepos(project);
  if (options.frozen) checkFrozen(project);
  if (project.disk.isHome && options.force !== 'all') {
    checkPlaces(
      project.disk.root,
      Object.values(project.lock?.resources ?? {}).flatMap(pathsOf),
      'Set it as it was. Or install at the new place with `aix sync --force`, which leaves the old files where they are.',
    );
  }
  return project;
}

/** The outcome of a run with nothing to do, which needs no source, no git and no turn as the project's writer. */
async function asIs(project: Project, options: SyncOptions): Promise<Outcome | undefined> {
  const { lock, disk, checkout } = project;
  if (
    !lock ||
    disagreements(project).length > 0 ||
    patchDrift(disk, lock).length > 0 ||
    (disk.isHome && havePlacesChanged(disk.root)) ||
    (!options.frozen && misplacedInstructions(disk.root, lock).length > 0) ||
    (await outputDrift(project, 1)).length > 0
  )
    return undefined;
  if (
    checkout.standIns.size > 0 &&
    !options.frozen &&
    (await (await import('./stand-ins.js')).commitsInstalled(project))
  )
    return undefined;
  const doubts = checkLockedPolicy(project);
  if (doubts.unrecorded !== undefined || doubts.sources.length > 0) return undefined;
  const leftovers = await findLeftovers(project);
  if (leftovers.resources.length > 0) return undefined;
  // A pull may have brought the lock with its files. Unrecorded, they would pass for edits once the lock is rolled back.
  if (!options.dryRun) checkout.save(lock, project.lockBytes);
  const warnings = [
    ...leftoverWarnings(leftovers, lock),
    ...(await clashWarnings(project, lock)),
    ...windowsHookWarnings(disk, lock),
  ];
  return {
    ...outcomeOf(lock, lock, [], []),
    waiting: waitingIn(lock, options),
    warnings,
    dryRun: options.dryRun ?? false,
  };
}

async function reconcile(project: Project, options: SyncOptions): Promise<Outcome> {
  // Loaded on demand: a run with nothing to do needs none of it.
  return (await import('./reconcile.js')).reconcile(project, options);
}

export async function sync(root: string, options: SyncOptions): Promise<Outcome> {
  checkDirectory(root);
  const disk = openDisk(root);
  if (options.dryRun && isHalfWritten(disk)) {
    throw new InputError('an earlier run was interrupted while writing', {
      hint: 'Run `aix sync`, which repairs the project first.',
    });
  }
  if (!options.edit && !options.move && !options.force && (options.dryRun || !isUnsettled(disk))) {
    const outcome = await asIs(await openForSync(root, options), options);
    if (outcome) return outcome;
  }
  if (options.dryRun) return reconcile(await openForSync(root, options), options);
  return withProject(root, async (recovered) => {
    // Read again: another run may have had its turn meanwhile.
    const outcome = await reconcile(await openForSync(root, options), options);
    return { ...outcome, warnings: [...recovered, ...outcome.warnings] };
  });
}
