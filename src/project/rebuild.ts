// The slow path of a sync: from the sources to a plan, and on to the disk.
import fs from 'node:fs';
import { own, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { ifPresent } from '../base/files.js';
import { fingerprint } from '../base/hash.js';
import { isWithin, join, relativePath } from '../base/paths.js';
import { plural } from '../base/phrases.js';
import { isResourcePath } from '../platforms/index.js';
import { MANIFEST_FILE } from '../rules/config.js';
import { admit } from './admit.js';
import { apply } from './apply.js';
import { build, type Built, toLocked } from './build.js';
import { readShared } from './disk.js';
import { emptyLock, formatLock, type Lock, LOCK_FILE } from './lock.js';
import { describeMoves, reposNamed } from './moves.js';
import { type Outcome, outcomeOf } from './outcome.js';
import type { Conflict, Planning, Step } from './plan.js';
import { planConfigs } from './plan-configs.js';
import { planFiles } from './plan-files.js';
import type { Project } from './project.js';
import { readReceipt, saveReceipt } from './receipt.js';
import { requestKey } from './requests.js';
import { Sources } from './sources.js';
import type { SyncOptions } from './sync.js';

/** Installing a file onto itself would make the original ours to delete. */
function checkNotItsOwnSource({ disk }: Project, { source, path, from, files, entries }: Built): void {
  const { localPath } = source.address;
  const home = localPath === undefined ? undefined : ifPresent(() => fs.realpathSync(localPath));
  if (home === undefined) return;
  const targets = [
    ...files.map((file) => disk.locate(file.path)),
    ...entries.map(({ file }) => disk.locate(file, true)),
  ];
  const { tree } = source.catalog;
  const same = targets.find((real) => {
    const inSource = relativePath(home, disk.full(real));
    return isWithin(inSource, tree.resolve(join(path)).real) && tree.isFile(inSource);
  });
  if (same === undefined) return;
  throw new InputError(`${from} would be installed onto its own source, ${same}`, {
    hint: 'The assistant finds it there already. Take the entry out of aix.yaml, or keep the source in another folder.',
  });
}

/** What the project should hold, and the lock that says so. */
export async function resolveProject(
  project: Project,
  sources: Sources,
  frozen = false,
): Promise<{ built: Built[]; lock: Lock; warnings: string[] }> {
  const { admitted, skipped, warnings } = await admit(project, sources, frozen);
  const built = build(admitted, project.platforms);
  for (const resource of built) checkNotItsOwnSource(project, resource);
  const lock: Lock = {
    ...emptyLock(),
    platforms: project.platforms,
    requests: project.manifest.requests.map(requestKey),
    sources: Object.fromEntries([...sources.pinned].map(([key, { pin }]) => [key, pin])),
    resources: Object.fromEntries(built.map((resource) => [resource.id, toLocked(resource)])),
    skipped,
  };
  return { built, lock, warnings: [...sources.warnings, ...warnings] };
}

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
  if (force === undefined || force === 'all') return () => force === 'all';
  const ids = new Set(built.filter((resource) => force === 'removed' || force(resource)).map(({ id }) => id));
  return (id) => ids.has(id) !== (force === 'removed');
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

/** Files from a lock that a pull has replaced. They are no longer ours to delete, but someone should. */
function leftovers({ disk, receipt, lock }: Planning, after: Lock): string[] {
  const listed = new Set(
    [lock, after]
      .flatMap(({ resources }) => Object.values(resources))
      .flatMap(({ files }) => Object.keys(files)),
  );
  return [...receipt]
    .filter(([path, hash]) => {
      const seen = !listed.has(path) && isResourcePath(path) ? disk.look(disk.locate(path)) : undefined;
      return seen?.state === 'file' && fingerprint(seen.bytes) === hash;
    })
    .map(
      ([path]) =>
        `${path} came from an earlier ${LOCK_FILE}, which no longer lists it; delete it unless you want it`,
    );
}

export async function rebuild(project: Project, options: SyncOptions): Promise<Outcome> {
  const { frozen = false, dryRun = false, network } = options;
  const { disk, lock: before = emptyLock() } = project;
  const sources = new Sources(project, {
    ...options,
    move: options.move && reposNamed(project, options.move),
  });
  const { built, lock, warnings } = await resolveProject(project, sources, frozen);
  if (frozen) checkFrozen(before, lock);

  const keepsLocked = frozen && options.force === undefined;
  const planning: Planning = {
    disk,
    lock: before,
    keepsLocked,
    isForced: forcing(options, built),
    receipt: readReceipt(disk.root),
  };
  const [files, configs] = [planFiles(built, planning), await planConfigs(built, planning)];
  checkConflicts([...files.conflicts, ...configs.conflicts]);
  lock.containers = configs.containers;
  const steps = [...files.steps, ...configs.steps, ...ownFileSteps(project, frozen ? undefined : lock)];

  const outcome = outcomeOf(before, lock, built, steps);
  const moves =
    options.move && (await describeMoves(project, sources, network)).filter(({ from, to }) => from !== to);
  const notes = [...warnings, ...outcome.warnings, ...configs.warnings, ...leftovers(planning, lock)];
  if (!dryRun) {
    apply(disk, steps);
    saveReceipt(disk.root, Object.values(lock.resources));
  }
  return { ...outcome, dryRun, moves, warnings: notes };
}
