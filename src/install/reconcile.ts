// The slow path of a sync: from the sources to a plan, and on to the disk.
import { own, unique, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { plural } from '../base/phrases.js';
import { MANIFEST_FILE } from '../config/find.js';
import { type ProjectDisk, readShared } from '../lock/disk.js';
import { savePlaces } from '../lock/home-places.js';
import { emptyLock, formatLock, type Lock, LOCK_FILE, lockedEntries } from '../lock/lock.js';
import { patchCommands } from '../lock/patches.js';
import type { Project } from '../lock/project.js';
import { findLeftovers, leftoverWarnings, readReceipt, receiptOf, saveReceipt } from '../lock/receipt.js';
import { withNeededChanges } from '../resolve/arrivals.js';
import { resolveProject } from '../resolve/resolve.js';
import type { Built } from '../resolve/translate.js';
import { describeMoves, reposNamed } from '../resolve/updates.js';
import { Sources } from '../sources/sources.js';
import { offerAdoption } from './adopt.js';
import { apply, ChangedMeanwhile, isHalfWritten } from './apply.js';
import { inTurnWithClaude } from './claude-state.js';
import { keepingEdits } from './kept-edits.js';
import { contextChange } from './notices/context-cost.js';
import { clashWarnings, foldersOf } from './notices/home-clashes.js';
import { neighbours, withStyleAdvice } from './notices/neighbours.js';
import { windowsHookWarnings } from './notices/windows-hooks.js';
import type { SyncOptions } from './options.js';
import { type Outcome, outcomeOf } from './outcome.js';
import type { Conflict, Plan, Planning, Step } from './plan.js';
import { planConfigs } from './plan-configs.js';
import { planFiles } from './plan-files.js';
import { checkFrozenPatches, planPatches } from './plan-patches.js';

function checkFrozen(before: Lock, after: Lock): void {
  const ids = Object.keys({ ...before.resources, ...after.resources });
  const differing = ids.filter(
    (id) => own(before.resources, id)?.sha256 !== own(after.resources, id)?.sha256,
  );
  if (differing.length === 0) return;
  throw new InputError(`${LOCK_FILE} does not match what its pinned commits contain`, {
    details: differing,
    hint: 'The lock has been edited or badly merged. Run `aix sync --force`, and review what changes.',
  });
}

function remedyFor(conflicts: Conflict[]): string {
  const edited = conflicts.flatMap((conflict) => conflict.edited ?? []);
  const keep = `Keep your edits with ${patchCommands(edited)}`;
  if (edited.length === conflicts.length) return `${keep}, or discard them with --force.`;
  const rest = conflicts.every(({ forcible }) => forcible)
    ? 'Move your version elsewhere, install the new one under another name with "as", or replace yours with --force.'
    : 'Move what is in the way, or leave the resource out of aix.yaml.';
  return edited.length > 0 ? `${rest} ${keep}.` : rest;
}

async function checkConflicts(all: Conflict[], project: Project, built: Built[]): Promise<void> {
  const conflicts = uniqueBy(all, ({ path, reason }) => `${path} ${reason}`);
  const [first, second] = conflicts;
  if (!first) return;
  const edits = conflicts.filter(({ edited }) => edited);
  const excerpts = await (await import('./local-edits.js')).excerptsOf(project, edits, built);
  const sentence = ({ path, reason }: Conflict): string => `${path} ${reason}`;
  const shown = (conflict: Conflict): string[] => excerpts.get(conflict) ?? [];
  throw new InputError(
    second ? `${plural(conflicts.length, 'conflict')} with the project's files` : sentence(first),
    {
      details: second
        ? conflicts.flatMap((each) => [sentence(each), ...shown(each).map((line) => `  ${line}`)])
        : shown(first),
      hint: `Nothing was changed. ${remedyFor(conflicts)}`,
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

const MOST_TRIES = 5;

/** Applies a plan. Where a shared config has been written to since, our edit is planned again on what it now holds. */
function applyAfresh(disk: ProjectDisk, first: Plan, plan: () => Promise<Plan>): Promise<Plan> {
  const isCurrent = ({ path, over }: Step): boolean => {
    if (over === undefined) return true;
    const now = readShared(disk, path);
    return over && now ? over.equals(now) : !over && !now;
  };
  return inTurnWithClaude(
    first.steps.map(({ path }) => path),
    async () => {
      for (let tries = 1; ; tries++) {
        const planned = tries === 1 && first.steps.every(isCurrent) ? first : await plan();
        try {
          await apply(disk, planned.steps);
          return planned;
        } catch (error) {
          if (!(error instanceof ChangedMeanwhile) || tries === MOST_TRIES || isHalfWritten(disk))
            throw error;
        }
      }
    },
  );
}

export async function reconcile(project: Project, options: SyncOptions): Promise<Outcome> {
  const { frozen = false, dryRun = false, network } = options;
  const { disk, lock: before = emptyLock() } = project;
  if (frozen) checkFrozenPatches(project);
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
  const planning: Planning = {
    disk,
    lock: before,
    keepsLocked,
    receipt,
    saved: options.saved,
    isForced: forcing(options, built),
  };
  const skillFolders = unique(project.platforms.flatMap((id) => foldersOf(id, disk.isHome))).filter(
    (folder) => folder.endsWith('/skills'),
  );
  const eased = <T extends Plan>(plan: T): T =>
    options.keepsEdits ? keepingEdits(plan, before, lock) : plan;
  const files = eased(planFiles(built, planning, skillFolders));
  const patches = planPatches(project, built);
  const shared = unique([...lockedEntries(before), ...lockedEntries(lock)].map(({ file }) => file));
  const plan = async (): Promise<Plan> => {
    // Read before the planner reads them, so that no write can slip in unseen.
    const held = new Map(shared.map((path) => [path, readShared(disk, path) ?? null]));
    const configs = eased(await planConfigs(built, planning));
    await checkConflicts([...files.conflicts, ...configs.conflicts], project, built);
    lock.containers = configs.containers;
    const edits = configs.steps.map((step) => ({ ...step, over: held.get(step.path) }));
    return {
      ...configs,
      steps: [
        ...(frozen ? [] : patches.steps),
        ...files.steps,
        ...edits,
        ...ownFileSteps(project, frozen ? undefined : lock),
      ],
    };
  };
  let planned = await plan().catch((error: unknown) => withStyleAdvice(error, project, built));
  const adopted = await offerAdoption(project, built, planned.steps, dryRun);

  const moved =
    options.move &&
    (await describeMoves(project, sources, network, options.patch)).filter(({ from, to }) => from !== to);
  const moves = moved && (await withNeededChanges(moved, built, before, options.patch));
  const left = await findLeftovers(disk, receipt, before, lock);
  const cost = planned.steps.length > 0 ? await contextChange(project, built) : { warnings: [] };
  if (!dryRun) {
    if (disk.isHome) savePlaces(disk.root);
    planned = await applyAfresh(disk, planned, plan);
    saveReceipt(disk.root, new Map([...left, ...receiptOf(lock)]));
  }

  const outcome = outcomeOf(before, lock, built, planned.steps, disk.isHome);
  const nearby = await neighbours(disk, lock, dryRun ? [] : planned.steps);
  const arriving = built.filter(({ id }) => !own(before.resources, id));
  const notes = [
    ...warnings,
    ...outcome.warnings,
    ...patches.warnings,
    ...files.warnings,
    ...planned.warnings,
    ...adopted,
    ...(await clashWarnings(project, lock, arriving)),
    ...leftoverWarnings(left),
    ...cost.warnings,
    ...nearby.warnings,
    ...windowsHookWarnings(disk, lock),
  ];
  return { ...outcome, ...cost, ...nearby, dryRun, moves, warnings: notes };
}
