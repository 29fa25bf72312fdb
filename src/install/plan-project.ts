// One plan for all that a run writes: patches, installed files, shared files, aix.yaml and the lock.
import { own, unique } from '../base/collections.js';
import { fingerprint } from '../base/hash.js';
import { MANIFEST_FILE } from '../config/find.js';
import { readShared } from '../lock/disk.js';
import type { Leftovers } from '../lock/leftovers.js';
import { emptyLock, type Lock, LOCK_FILE, type LockedResource, type Outputs } from '../lock/lock.js';
import { formatLock, isSameLock } from '../lock/lock-file.js';
import { otherScope } from '../lock/other-scope.js';
import type { Project } from '../lock/project.js';
import type { Resolved } from '../resolve/resolve.js';
import { spentContainers } from './containers.js';
import { keepingEdits } from './kept-edits.js';
import { foldersOf } from './notices/home-clashes.js';
import type { SyncOptions } from './options.js';
import type { Plan, Planning, Step, Supplier } from './plan.js';
import { planConfigs } from './plan-configs.js';
import { planFiles } from './plan-files.js';
import { planPatches } from './plan-patches.js';
import { commitsInstalled, supplyOf, withStandIns } from './stand-ins.js';

export interface ProjectPlan extends Plan {
  /** The lock after the run, and its file if that is written. */
  lock: Lock;
  lockBytes?: Buffer;
  suppliers: Supplier[];
  standIns: Map<string, LockedResource>;
  /** The same plan for what the shared files hold now. */
  again: () => Promise<ProjectPlan>;
}

function stepFor({ disk }: Project, path: string, bytes: Buffer | undefined): Step[] {
  const before = readShared(disk, path);
  if (!bytes || (before && fingerprint(before) === fingerprint(bytes))) return [];
  return [
    { action: before ? 'update' : 'create', path, real: disk.locate(path, true), bytes, resources: [] },
  ];
}

function planningOf(
  project: Project,
  { built, lock }: Resolved,
  leftovers: Leftovers,
  options: SyncOptions,
): Planning {
  const { disk, checkout, lock: before = emptyLock() } = project;
  const { force, saved } = options;
  const byId = new Map(built.map((resource) => [resource.id, resource]));
  const isCarried = (id: string): boolean => !byId.has(id) && own(lock.resources, id) !== undefined;
  const installed: [string, Outputs][] = [...Object.entries(before.resources), ...checkout.standIns];
  return {
    disk,
    checkout,
    saved,
    lock: before,
    owned: [...installed.filter(([id]) => !isCarried(id)), ...leftovers.resources],
    carried: Object.entries(lock.resources).flatMap(([id, resource]) =>
      isCarried(id) ? [[id, checkout.standIns.get(id) ?? resource]] : [],
    ),
    containers: { ...spentContainers(leftovers, lock), ...before.containers },
    otherScope: otherScope(disk),
    isForced: (id) => force === 'all' || (force?.(id, byId.get(id)) ?? false),
  };
}

export async function planProject(
  project: Project,
  resolved: Resolved,
  leftovers: Leftovers,
  options: SyncOptions,
): Promise<ProjectPlan> {
  const { disk, checkout, lock: before } = project;
  const { built } = resolved;
  const planning = planningOf(project, resolved, leftovers, options);
  const standIns = new Map([...checkout.standIns].filter(([id]) => own(resolved.lock.resources, id)));
  const suppliers: Supplier[] = [];
  for (const each of built) {
    const { supplier, standIn } = await supplyOf(
      disk,
      each,
      resolved.lock.resources[each.id] as LockedResource,
    );
    suppliers.push(supplier);
    if (standIn) standIns.set(each.id, standIn);
    else standIns.delete(each.id);
  }
  const isShared = standIns.size > 0 && !options.frozen && (await commitsInstalled(project));
  const next = isShared ? withStandIns(resolved.lock, standIns) : resolved.lock;
  if (isShared) standIns.clear();
  const eased = <T extends Plan>(plan: T): T =>
    options.keepsEdits && before ? keepingEdits(plan, before, next) : plan;
  const folders = unique(project.platforms.flatMap((id) => foldersOf(id, disk.isHome)));
  const files = eased(
    planFiles(
      suppliers,
      planning,
      folders.filter((folder) => folder.endsWith('/skills')),
    ),
  );
  const patches = options.frozen ? { steps: [], warnings: [] } : planPatches(project, built, next);
  const changing = unique(
    [...planning.owned.map(([, each]) => each), ...suppliers].flatMap(({ entries = [] }) =>
      entries.map(({ file }) => file),
    ),
  );
  const again = async (): Promise<ProjectPlan> => {
    // Read before the planner reads them, so that no write can slip in unseen.
    const held = new Map(changing.map((path) => [path, readShared(disk, path) ?? null]));
    const configs = eased(await planConfigs(suppliers, planning));
    const lock = options.frozen ? next : { ...next, containers: configs.containers };
    const isKept = options.frozen || (before && !project.merge && isSameLock(before, lock));
    const lockBytes = isKept ? undefined : Buffer.from(formatLock(lock));
    const steps = [
      ...patches.steps,
      ...files.steps,
      ...configs.steps.map((step) => ({ ...step, over: held.get(step.path) })),
      ...stepFor(project, MANIFEST_FILE, project.edited),
      ...stepFor(project, LOCK_FILE, lockBytes),
    ];
    const warnings = [...patches.warnings, ...files.warnings, ...configs.warnings];
    return {
      steps,
      conflicts: [...files.conflicts, ...configs.conflicts],
      warnings,
      lock,
      lockBytes,
      suppliers,
      standIns,
      again,
    };
  };
  return again();
}
