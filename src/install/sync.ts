// Making a project match aix.yaml and aix.lock.
import { InputError } from '../base/errors.js';
import { findDrift } from '../lock/drift.js';
import { openDisk } from '../lock/home-disk.js';
import { checkPlaces, havePlacesChanged } from '../lock/home-places.js';
import { LOCK_FILE, pathsOf } from '../lock/lock.js';
import { checkDirectory, disagreements, openProject, type Project } from '../lock/project.js';
import { findLeftovers, leftoverWarnings, readReceipt, receiptOf, saveReceipt } from '../lock/receipt.js';
import { checkLockedPolicy } from '../policy/locked.js';
import { checkRepos } from '../policy/sources.js';
import { reachesOthers } from '../resolve/own-instructions.js';
import { isHalfWritten } from './apply.js';
import { isUnsettled, withProject } from './exclusive.js';
import { clashWarnings } from './notices/home-clashes.js';
import { windowsHookWarnings } from './notices/windows-hooks.js';
import type { SyncOptions } from './options.js';
import { type Outcome, outcomeOf } from './outcome.js';

function checkFrozen(project: Project): void {
  const causes = disagreements(project);
  if (causes.length === 0 && !project.edited) return;
  const hint = `A frozen sync changes neither file. Run \`aix sync\`, and commit ${LOCK_FILE}.`;
  throw project.lock
    ? new InputError(`${LOCK_FILE} disagrees with aix.yaml`, { details: causes, hint })
    : new InputError(`${LOCK_FILE} is missing`, { hint });
}

/** The outcome of a run with nothing to do, which needs no source, no git and no write to the project. */
async function asIs(project: Project, options: SyncOptions): Promise<Outcome | undefined> {
  const { lock, edited } = project;
  checkRepos(project);
  if (options.frozen) checkFrozen(project);
  if (project.disk.isHome && options.force !== 'all') {
    checkPlaces(
      project.disk.root,
      Object.values(lock?.resources ?? {}).flatMap(pathsOf),
      'Set it as it was. Or install at the new place with `aix sync --force`, which leaves the old files where they are.',
    );
  }
  if (
    !lock ||
    edited ||
    options.move ||
    options.pins ||
    options.force ||
    (project.disk.isHome && havePlacesChanged(project.disk.root)) ||
    (!options.frozen && reachesOthers(project.disk.root, lock)) ||
    (await findDrift(project)).length > 0
  )
    return undefined;
  const doubts = checkLockedPolicy(project);
  if (doubts.unrecorded !== undefined || doubts.sources.length > 0) return undefined;
  const receipt = readReceipt(project.disk.root);
  const left = await findLeftovers(project.disk, receipt, lock);
  // A pull may have brought the lock with its files. Unrecorded, they would pass for edits once the lock is rolled back.
  const present = new Map([...left, ...receiptOf(lock)]);
  if (!options.dryRun && [...present].some(([key, hash]) => receipt.get(key) !== hash))
    saveReceipt(project.disk.root, present);
  const warnings = leftoverWarnings(left);
  warnings.push(...(await clashWarnings(project, lock)), ...windowsHookWarnings(project.disk, lock));
  return { ...outcomeOf(lock, lock, [], []), warnings, dryRun: options.dryRun ?? false };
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
  if (options.dryRun || !isUnsettled(disk)) {
    const project = openProject(root, options);
    const outcome =
      (await asIs(project, options)) ?? (options.dryRun ? await reconcile(project, options) : undefined);
    if (outcome) return outcome;
  }
  return withProject(root, async (recovered) => {
    // Read again: another run may have had its turn meanwhile.
    const project = openProject(root, options);
    const outcome = (await asIs(project, options)) ?? (await reconcile(project, options));
    return { ...outcome, warnings: [...recovered, ...outcome.warnings] };
  });
}
