// What a sync did, or would do, as data for the reports.
import { groupBy, own, sortBy, unique } from '../base/collections.js';
import type { Kind } from '../catalog/model.js';
import { type Correction, correctionsBetween, correctionsFor } from '../lock/corrections.js';
import { isSameOutput, type Lock, type LockedResource, type Pin, splitId } from '../lock/lock.js';
import { lossSentence, PLATFORMS, sectionAt } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';
import { newReach, runnersOf } from '../resolve/hook-reach.js';
import type { Built } from '../resolve/translate.js';
import type { Move } from '../resolve/updates.js';
import type { Gain } from '../review/gains.js';
import type { ContextCost } from './notices/context-cost.js';
import type { IgnoreAdvice } from './notices/formatters.js';
import type { SyncOptions } from './options.js';
import type { Step } from './plan.js';

export interface ResourceOutcome extends Pick<LockedResource, 'neededBy' | 'indirect' | 'submodules'> {
  kind: Kind;
  name: string;
  from: string;
  /** `restore` is for files that are put back as the lock has them. */
  action: 'add' | 'update' | 'restore' | 'remove' | 'keep';
}

export interface Outcome {
  changed: boolean;
  dryRun: boolean;
  platforms: PlatformId[];
  sources: (Pin & { name: string })[];
  resources: ResourceOutcome[];
  files: Pick<Step, 'action' | 'path' | 'real' | 'resources'>[];
  /** Set where pins were allowed to move. */
  moves?: Move[];
  /** What this run has corrected in the files of earlier releases. One that changes no file lists no resource. */
  corrections?: Correction[];
  /** What an update would correct. */
  waiting?: Correction[];
  /** The sources that the Action left at their pins, so that the others could move. */
  heldBack?: { repos: string[]; message: string; details: string[]; hint?: string }[];
  losses: { resource: string; platforms: PlatformId[]; message: string; hook?: true }[];
  /** The hooks of resources that were there before, in the assistants that did not run them. */
  newHooks?: (Gain & { resource: string })[];
  trust: { platform: PlatformId; step: string }[];
  /** Set where what an assistant loads in every conversation has changed. */
  context?: ContextCost[];
  /** The lines that the warnings ask for. */
  ignores?: IgnoreAdvice[];
  warnings: string[];
}

function ifAny<T>(list: T[] | undefined): T[] | undefined {
  return list?.length ? list : undefined;
}

function resourceOutcomes(before: Lock, after: Lock, steps: readonly Step[]): ResourceOutcome[] {
  const touched = new Set(steps.flatMap(({ resources }) => resources));
  const all = sortBy(Object.entries({ ...before.resources, ...after.resources }), ([id]) => id);
  return all.map(([id, { from, neededBy, indirect, submodules }]) => {
    const [old, now] = [own(before.resources, id), own(after.resources, id)];
    const isSame =
      old?.sha256 === now?.sha256 &&
      old?.from === from &&
      now !== undefined &&
      isSameOutput(old, now) &&
      before.platforms.join() === after.platforms.join();
    const action = !old ? 'add' : !now ? 'remove' : !isSame ? 'update' : touched.has(id) ? 'restore' : 'keep';
    return {
      ...splitId(id),
      from,
      action,
      neededBy: ifAny(neededBy),
      indirect,
      submodules: ifAny(submodules),
    };
  });
}

/** Only a plain sync tells of it: any other command has an errand of its own. */
export function waitingIn(
  { resources }: Lock,
  { frozen, edit, move, keepsEdits }: SyncOptions,
): Correction[] | undefined {
  return frozen || edit || move || keepsEdits ? undefined : ifAny(correctionsFor(Object.entries(resources)));
}

export function outcomeOf(
  before: Lock,
  after: Lock,
  built: readonly Built[],
  steps: readonly Step[],
  isHome = false,
): Omit<Outcome, 'dryRun'> {
  const resources = resourceOutcomes(before, after, steps);
  // What was said when a resource arrived is not said again on each run.
  const arrived = new Set(
    resources.filter(({ action }) => action !== 'keep').map(({ kind, name }) => `${kind}/${name}`),
  );
  const fresh = built.filter(({ id }) => arrived.has(id));
  const kinds = new Set(
    fresh.flatMap(({ resource, entries, files }) => [
      resource.kind,
      ...entries
        .map(({ file, section }) => sectionAt(file, section)?.noun ?? 'server')
        .map((noun) => (noun === 'server' ? 'mcp' : noun)),
      ...(files.some(({ path }) => /^[^/]+\/agents\//.test(path)) ? ['agent'] : []),
    ]),
  );
  // Restoring the files of another release starts no hook that they lacked.
  const whole = fresh.filter(({ id, outputs }) => isSameOutput(outputs, after.resources[id] ?? outputs));
  const runners = new Set(whole.flatMap(runnersOf));
  const newHooks = whole.flatMap((each) =>
    newReach(each, before).map((gain) => ({ resource: `${each.resource.kind} ${each.name}`, ...gain })),
  );
  return {
    changed: steps.length > 0,
    platforms: after.platforms,
    sources: sortBy(Object.entries(after.sources), ([name]) => name).map(([name, pin]) => ({
      name,
      ...pin,
      discovery: undefined,
    })),
    resources,
    files: sortBy(steps, ({ path }) => path).map(({ action, path, real, resources: ids }) => ({
      action,
      path,
      real,
      resources: unique(ids),
    })),
    corrections: ifAny(correctionsBetween(before, after)),
    losses: fresh.flatMap(({ resource, name, losses }) =>
      [...groupBy(losses, ({ predicate, part }) => `${part ?? ''} ${predicate}`).values()].map((group) => {
        const [{ predicate, part, hook }] = group;
        const platforms = unique(group.map(({ platform }) => platform));
        return {
          resource: `${resource.kind} ${name}${part ? ` (${part})` : ''}`,
          platforms,
          message: lossSentence(platforms, predicate),
          hook,
        };
      }),
    ),
    newHooks: newHooks.length > 0 ? newHooks : undefined,
    trust: (fresh.length > 0 ? after.platforms : []).flatMap((platform) => {
      const inHome = runners.has(platform) ? PLATFORMS[platform].home.hookTrust : undefined;
      const step = isHome
        ? inHome
        : PLATFORMS[platform].trust(
            new Set([...kinds, 'hook'].filter((kind) => kind !== 'hook' || runners.has(platform))),
          );
      return step === undefined ? [] : [{ platform, step }];
    }),
    warnings: fresh.flatMap(({ resource, name, notes }) =>
      notes.map((note) => `${resource.kind} ${name}: ${note}`),
    ),
  };
}
