// The slow path of a sync: from the sources to a plan, and on to the disk.
import { own, unique, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { plural } from '../base/phrases.js';
import { MANIFEST_FILE } from '../config/find.js';
import { readShared } from '../lock/disk.js';
import { emptyLock, formatLock, type Lock, LOCK_FILE } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { findLeftovers, leftoverWarnings, readReceipt, receiptOf, saveReceipt } from '../lock/receipt.js';
import { PLATFORMS } from '../platforms/index.js';
import { withNeededChanges } from '../resolve/arrivals.js';
import { resolveProject } from '../resolve/resolve.js';
import type { Built } from '../resolve/translate.js';
import { describeMoves, reposNamed } from '../resolve/updates.js';
import { Sources } from '../sources/sources.js';
import { apply } from './apply.js';
import type { SyncOptions } from './options.js';
import { type Outcome, outcomeOf } from './outcome.js';
import type { Conflict, Planning, Step } from './plan.js';
import { planConfigs } from './plan-configs.js';
import { planFiles } from './plan-files.js';

function checkFrozen(before: Lock, after: Lock): void {
  const ids = Object.keys({ ...before.resources, ...after.resources });
  const differing = ids.filter(
    (id) => own(before.resources, id)?.sha256 !== own(after.resources, id)?.sha256,
  );
  if (differing.length === 0) return;
  throw new InputError(`${LOCK_FILE} does not match what its pinned commits hold`, {
    details: differing,
    hint: 'The lock has been edited or badly merged. Run `aix sync --force`, and review what changes.',
  });
}

function checkConflicts(all: Conflict[]): void {
  const conflicts = uniqueBy(all, ({ path, reason }) => `${path} ${reason}`);
  const lines = conflicts.map(({ path, reason }) => `${path} ${reason}`);
  if (lines.length === 0) return;
  const remedy = conflicts.every(({ forcible }) => forcible)
    ? 'Move your version elsewhere, install ours under another name with "as", or replace yours with --force.'
    : 'Move what is in the way, or leave the resource out of aix.yaml.';
  throw new InputError(
    lines.length === 1 ? lines.join() : `${plural(lines.length, 'conflict')} with the project's files`,
    {
      details: lines.length === 1 ? [] : lines,
      hint: `Nothing was changed. ${remedy}`,
    },
  );
}

function forcing({ force }: SyncOptions, built: Built[]): Planning['isForced'] {
  const byId = new Map(built.map((resource) => [resource.id, resource]));
  return (id) => force === 'all' || (force?.(id, byId.get(id)) ?? false);
}

/** An entry that an update no longer finds is best explained by what became of it. */
async function explainLoss(
  error: unknown,
  project: Project,
  sources: Sources,
  { network }: SyncOptions,
): Promise<never> {
  if (!(error instanceof InputError) || error.options.code !== 'ErrNotFound') throw error;
  const changes = (await describeMoves(project, sources, network))
    .flatMap((move) => move.changes ?? [])
    .filter(({ breaking }) => breaking);
  if (changes.length === 0) throw error;
  throw new InputError(error.message, {
    ...error.options,
    details: changes.map(({ kind, name, from }) =>
      from === undefined
        ? `${kind} ${name} was removed upstream`
        : `${kind} ${from} was renamed to ${name} upstream`,
    ),
    hint: `Nothing was changed. Follow that in ${MANIFEST_FILE}, and update again.`,
  });
}

function ownFileSteps({ disk, edited }: Project, lock: Lock | undefined): Step[] {
  const files = [
    [MANIFEST_FILE, edited],
    [LOCK_FILE, lock && Buffer.from(formatLock(lock))],
  ] as const;
  return files.flatMap(([path, bytes]): Step[] => {
    const before = readShared(disk, path);
    if (!bytes || (before && fingerprint(before) === fingerprint(bytes))) return [];
    return [
      { action: before ? 'update' : 'create', path, real: disk.locate(path, true), bytes, resources: [] },
    ];
  });
}

export async function reconcile(project: Project, options: SyncOptions): Promise<Outcome> {
  const { frozen = false, dryRun = false, network } = options;
  const { disk, lock: before = emptyLock() } = project;
  const sources = new Sources(project, {
    ...options,
    move: options.move && reposNamed(project, options.move),
  });
  const { built, lock, warnings } = await resolveProject(project, sources, frozen).catch((error: unknown) =>
    explainLoss(error, project, sources, options),
  );
  if (frozen) checkFrozen(before, lock);

  const keepsLocked = frozen && options.force === undefined;
  const receipt = readReceipt(disk.root);
  const planning: Planning = { disk, lock: before, keepsLocked, receipt, isForced: forcing(options, built) };
  const skillFolders = unique(project.platforms.flatMap((id) => PLATFORMS[id].skillFolders));
  const [files, configs] = [planFiles(built, planning, skillFolders), await planConfigs(built, planning)];
  checkConflicts([...files.conflicts, ...configs.conflicts]);
  lock.containers = configs.containers;
  const steps = [...files.steps, ...configs.steps, ...ownFileSteps(project, frozen ? undefined : lock)];

  const outcome = outcomeOf(before, lock, built, steps);
  const moved =
    options.move && (await describeMoves(project, sources, network)).filter(({ from, to }) => from !== to);
  const moves = moved && (await withNeededChanges(moved, built, before));
  const left = await findLeftovers(disk, receipt, before, lock);
  const notes = [
    ...warnings,
    ...outcome.warnings,
    ...files.warnings,
    ...configs.warnings,
    ...leftoverWarnings(left),
  ];
  if (!dryRun) {
    await apply(disk, steps);
    saveReceipt(disk.root, new Map([...left, ...receiptOf(lock)]));
  }
  return { ...outcome, dryRun, moves, warnings: notes };
}
