// What the lock says of each resource and source after a run.
import { groupBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { enumerate } from '../base/phrases.js';
import { parseRequestKey, requestKey } from '../config/requests.js';
import type { Outline } from '../lock/context.js';
import { ageOf, generatorOf } from '../lock/generators.js';
import {
  isSameOutput,
  type Lock,
  type LockedResource,
  type Pin,
  pinId,
  repoOf,
  splitId,
} from '../lock/lock.js';
import { lockedKeys, repoOfKey } from '../sources/keys.js';
import type { Sources } from '../sources/sources.js';
import type { Chosen } from './choose.js';
import { inputsOf, outermost } from './inputs.js';
import type { Needed } from './needs.js';
import { type Part, partId } from './parts.js';
import type { Built } from './translate.js';

export function outlinesOf(nodes: Needed[], parts: Part[]): Record<string, Outline> {
  const partsOf = groupBy(parts, ({ owner }) => owner.id);
  return Object.fromEntries(
    nodes.map(({ id, from, path, neededBy, indirect, locked, checked, keepsRecord }) => {
      if (!checked || keepsRecord) return [id, { from, ...locked, neededBy, indirect }];
      const { source, patch, lacks } = checked;
      const own = {
        pin: pinId(source.pin),
        patch: patch?.sha256,
        lacks,
        parts: partsOf.get(id)?.map(partId),
      };
      return [id, { from: checked.from, path: checked.path || path, neededBy, indirect, ...own }];
    }),
  );
}

export function newerWork(ids: string[]): InputError {
  const names = enumerate(
    ids.map((id) => id.replace('/', ' ')),
    'and',
    5,
  );
  return new InputError(`a newer release of aix installed ${names}, and this one would write other files`, {
    hint: 'Nothing was changed. Upgrade aix.',
  });
}

/** Call it inside `loading`. `old` is what the lock had for the same resource. */
export function recordOf(built: Built, outline: Outline, old: LockedResource | undefined): LockedResource {
  const { id, sha256, submodules, outputs } = built;
  const isNewer = old !== undefined && ageOf(id, old) === 'newer';
  if (isNewer && !isSameOutput(old, outputs)) throw newerWork([id]);
  const reads = outermost(built.reads);
  const inputs = inputsOf(built.selected, reads);
  const generator = isNewer ? old.generator : generatorOf(splitId(id).kind);
  return {
    ...outline,
    generator,
    sha256,
    inputs,
    reads: inputs === undefined ? undefined : reads,
    submodules,
    ...outputs,
  };
}

/** Notes on each resource from elsewhere which pin of its marketplace led to it. */
export function noteListings({ sources, resources }: Lock): void {
  const { sourceOf } = lockedKeys({ sources });
  for (const [id, resource] of Object.entries(resources)) {
    const marketplace = sourceOf(id, resource) === repoOf(resource) ? undefined : sources[repoOf(resource)];
    resource.listedIn = marketplace && pinId(marketplace);
  }
}

/** The pins of this run, and those of the lock that still serve something which was not looked at. */
export function pinsOf(
  { project: { lock, manifest }, pinned }: Sources,
  { renewed, discovery }: Chosen,
  resources: Lock['resources'],
  skipped: string[],
): Record<string, Pin> {
  const mounted = new Set(Object.values(resources).flatMap(({ submodules = [] }) => submodules));
  const pins = new Map(
    Object.entries(lock?.sources ?? {}).filter(
      ([key]) => discovery.has(repoOfKey(key)) && (!renewed.has(repoOfKey(key)) || mounted.has(key)),
    ),
  );
  for (const [key, { pin }] of pinned)
    pins.set(key, discovery.has(key) ? { ...pin, discovery: discovery.get(key) } : pin);
  const usedIn = (sources: Lock['sources'], users: Lock['resources'], labels: string[] = []): Set<string> => {
    const { usedBy } = lockedKeys({ sources });
    const wishes = labels.flatMap((label) => parseRequestKey(label) ?? []).filter(({ exclude }) => !exclude);
    return new Set([
      ...Object.entries(users).flatMap(([id, resource]) => usedBy(id, resource)),
      ...wishes.flatMap(({ kind, repo, name }) => usedBy(`${kind}/`, { from: `${repo}:${name}` })),
    ]);
  };
  const used = usedIn(Object.fromEntries(pins), resources, [
    ...skipped,
    ...manifest.requests.map(requestKey),
  ]);
  const wasUsed = usedIn(lock?.sources ?? {}, lock?.resources ?? {}, [
    ...(lock?.skipped ?? []),
    ...(lock?.requests ?? []),
  ]);
  return Object.fromEntries(
    [...pins].filter(([key]) => discovery.has(key) || used.has(key) || !wasUsed.has(key)),
  );
}
