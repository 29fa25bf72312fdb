// A sync that has something to do: from the sources to a plan, and on to the disk.
import { own, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { MANIFEST_FILE } from '../config/find.js';
import { type ProjectDisk, readShared } from '../lock/disk.js';
import { type Drift, outputDrift } from '../lock/drift.js';
import { ageOf } from '../lock/generators.js';
import { havePlacesChanged, savePlaces } from '../lock/home-places.js';
import { findLeftovers, type Leftovers, leftoverWarnings } from '../lock/leftovers.js';
import { emptyLock, type Lock, LOCK_FILE, pathsOf } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { checkLockedPolicy, uncheckedSources } from '../policy/locked.js';
import { withNeededChanges } from '../resolve/arrivals.js';
import { misplacedInstructions } from '../resolve/own-instructions.js';
import { type Resolved, type ResolveOptions, resolveProject } from '../resolve/resolve.js';
import { describeMoves, type Move, reposNamed } from '../resolve/updates.js';
import { lockedKeys } from '../sources/keys.js';
import { Sources } from '../sources/sources.js';
import { offerAdoption } from './adopt.js';
import { apply, ChangedMeanwhile, isHalfWritten } from './apply.js';
import { inTurnWithClaude } from './claude-state.js';
import { checkConflicts, namesInTheWay } from './conflicts.js';
import type { Unmerging } from './merge/files.js';
import { contextChange } from './notices/context-cost.js';
import { clashWarnings } from './notices/home-clashes.js';
import { neighbours, withStyleAdvice } from './notices/neighbours.js';
import { saveLoads } from './notices/saved-loads.js';
import { windowsHookWarnings } from './notices/windows-hooks.js';
import type { SyncOptions } from './options.js';
import { type Outcome, outcomeOf, waitingIn } from './outcome.js';
import type { Step } from './plan.js';
import { checkFrozenPatches } from './plan-patches.js';
import { planProject, type ProjectPlan } from './plan-project.js';

/** Another release's hash of a source may cover other files. Its pin still decides the content. */
function checkFrozen(before: Lock, after: Lock): void {
  const differing = Object.keys({ ...before.resources, ...after.resources }).filter((id) => {
    const [locked, now] = [own(before.resources, id), own(after.resources, id)];
    return !locked || !now || (ageOf(id, locked) === 'current' && locked.sha256 !== now.sha256);
  });
  if (differing.length === 0) return;
  throw new InputError(`${LOCK_FILE} does not match what its pinned commits contain`, {
    details: differing,
    hint: 'The lock has been edited or badly merged. Run `aix sync --force`, and review what changes.',
  });
}

/** An entry that an update no longer finds is best explained by what became of it. */
async function explainLoss(error: unknown, sources: Sources): Promise<never> {
  if (!(error instanceof InputError) || error.options.code !== 'ErrNotFound') throw error;
  const changes = (await describeMoves(sources))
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

/** The project as the run reads it, past any conflict markers, and how that differs from its lock. */
async function survey(project: Project, { frozen }: SyncOptions): Promise<Unmerging & { drift: Drift[] }> {
  const drift = await outputDrift(project);
  const paths = unique(drift.filter(({ isConflict }) => isConflict).map(({ path }) => path));
  if (paths.length === 0) return { project, drift, complete: (plan) => Promise.resolve(plan) };
  if (frozen)
    throw new InputError('the installed files contain merge conflicts', {
      details: paths,
      hint: 'Run `aix sync`, which resolves those in what it installed, and commit the result.',
    });
  const unmerging = await (await import('./merge/files.js')).unmerge(project, paths);
  return { ...unmerging, drift: await outputDrift(unmerging.project) };
}

/** Which locked resources the run must build, though their sources give what they gave. */
function workFor(project: Project, drift: Drift[], { force, frozen }: SyncOptions): ResolveOptions {
  const { disk, merge, lock = emptyLock() } = project;
  const unreadable = new Set(drift.filter(({ resource }) => resource === undefined).map(({ path }) => path));
  const unchecked = new Set(uncheckedSources(project));
  const { usedBy } = lockedKeys(lock);
  const wanted = new Set([
    ...drift.flatMap(({ resource }) => resource ?? []),
    ...(merge?.uncertain ?? []),
    ...Object.entries(unreadable.size + unchecked.size > 0 ? lock.resources : {})
      .filter(
        ([id, each]) =>
          pathsOf(each).some((path) => unreadable.has(path)) ||
          usedBy(id, each).some((key) => unchecked.has(key)),
      )
      .map(([id]) => id),
  ]);
  const isWhole = force === 'all' || (disk.isHome && havePlacesChanged(disk.root));
  if (frozen) return { restores: (id) => isWhole || wanted.has(id) };
  const misplaced = new Set(misplacedInstructions(disk.root, lock).map(({ resource }) => resource));
  return {
    reselects: force === 'all',
    rebuilds: (id) => isWhole || misplaced.has(id),
    restores: (id) => wanted.has(id),
  };
}

/** Resolves and plans. Where the user's own files have a name that nobody asked for, another is chosen. */
async function decide(
  sources: Sources,
  { project, drift, complete }: Awaited<ReturnType<typeof survey>>,
  leftovers: Leftovers,
  options: SyncOptions,
): Promise<Resolved & { plan: ProjectPlan; replan: () => Promise<ProjectPlan> }> {
  const work = workFor(project, drift, options);
  for (const occupied = new Set<string>(); ;) {
    const found = await resolveProject(sources, { ...work, occupied }).catch((error: unknown) =>
      explainLoss(error, sources),
    );
    const { built } = found;
    const frozen = options.frozen ? project.lock : undefined;
    if (frozen) checkFrozen(frozen, found.lock);
    const resolved = { ...found, lock: frozen ?? found.lock };
    checkLockedPolicy({ ...project, lock: found.lock, merge: undefined });
    const first = await planProject(project, resolved, leftovers, options);
    const taken = namesInTheWay(first.conflicts, built).filter((id) => !occupied.has(id));
    for (const id of taken) occupied.add(id);
    if (taken.length > 0) continue;
    const checked = async (draft: ProjectPlan): Promise<ProjectPlan> => {
      const plan = await complete(draft, draft.lock, options.force === 'all');
      await checkConflicts(plan.conflicts, project, built);
      return plan;
    };
    const plan = await checked(first).catch((error: unknown) => withStyleAdvice(error, project, built));
    return { ...resolved, plan, replan: async () => checked(await first.again()) };
  }
}

const MOST_TRIES = 5;

/** Applies a plan. Where a shared config has been written to since, our edit is planned again on what it now holds. */
function applyAfresh(
  disk: ProjectDisk,
  first: ProjectPlan,
  replan: () => Promise<ProjectPlan>,
): Promise<ProjectPlan> {
  const isCurrent = ({ path, over }: Step): boolean => {
    if (over === undefined) return true;
    const now = readShared(disk, path);
    return over && now ? over.equals(now) : !over && !now;
  };
  return inTurnWithClaude(
    first.steps.map(({ path }) => path),
    async () => {
      for (let tries = 1; ; tries++) {
        const planned = tries === 1 && first.steps.every(isCurrent) ? first : await replan();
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

/** The pins that an update has moved, with what that changes. */
async function movesOf(sources: Sources, resolved: Resolved, patch?: boolean): Promise<Move[]> {
  const { built, lock } = resolved;
  const ids = new Set(built.map(({ id }) => id));
  const carried = Object.keys(lock.resources).filter((id) => !ids.has(id));
  const moved = (await describeMoves(sources, { patch, carried })).filter(({ from, to }) => from !== to);
  return withNeededChanges(moved, resolved, sources.project.lock ?? emptyLock(), patch);
}

/** The lock as the checkout had it installed, so that the report names the leftovers that go. */
function withLeftovers(before: Lock, { resources }: Leftovers, next: Lock): Lock {
  const going = resources.filter(([id]) => !own(next.resources, id));
  return { ...before, resources: { ...Object.fromEntries(going), ...before.resources } };
}

export async function reconcile(given: Project, options: SyncOptions): Promise<Outcome> {
  const { dryRun = false } = options;
  const { disk, checkout, lock: before = emptyLock() } = given;
  if (options.frozen) checkFrozenPatches(given);
  const surveyed = await survey(given, options);
  const { project, drift } = surveyed;
  const leftovers = await findLeftovers(project);
  const move = options.move && reposNamed(project, options.move);
  const sources = new Sources(project, { ...options, move });
  const decided = await decide(sources, surveyed, leftovers, options);
  const { built, plan: first } = decided;

  const adopted = await offerAdoption(project, built, first.steps, dryRun);
  const moves = move && (await movesOf(sources, decided, options.patch));
  const cost =
    first.steps.length > 0
      ? await contextChange(project, first.suppliers, first.lock, drift.length === 0)
      : undefined;

  if (!dryRun && disk.isHome) savePlaces(disk.root);
  const plan = dryRun ? first : await applyAfresh(disk, first, decided.replan);
  const { lock, steps, lockBytes = project.lockBytes } = plan;
  if (!dryRun) checkout.save(lock, lockBytes, plan.standIns);
  if (!dryRun && cost && lockBytes) saveLoads(disk, lockBytes, cost.loads);

  const outcome = outcomeOf(withLeftovers(before, leftovers, lock), lock, built, steps, disk.isHome);
  const nearby = await neighbours(disk, lock, dryRun ? [] : steps);
  const arriving = built.filter(({ id }) => !own(before.resources, id));
  const warnings = [
    ...(project.merge?.warnings ?? []),
    ...decided.warnings,
    ...outcome.warnings,
    ...plan.warnings,
    ...adopted,
    ...(await clashWarnings(project, lock, arriving)),
    ...leftoverWarnings(leftovers, lock),
    ...(cost?.warnings ?? []),
    ...nearby.warnings,
    ...windowsHookWarnings(disk, lock),
  ];
  const waiting = waitingIn(lock, options);
  return { ...outcome, context: cost?.context, ignores: nearby.ignores, dryRun, moves, waiting, warnings };
}
