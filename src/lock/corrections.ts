// What the later versions of the translator mean for one lock.
import { groupBy, own } from '../base/collections.js';
import { isWildcardKey } from '../config/requests.js';
import { type Revision, revisionsSince } from './generators.js';
import { isSameOutput, type Lock, type LockedResource, pinId, repoOf, splitId } from './lock.js';

export interface Correction {
  generator: number;
  description: string;
  /** As `kind/name`. */
  resources: string[];
}

type Locked = [string, LockedResource];

function grouped(resources: Locked[], revisionsOf: (resource: Locked) => Revision[]): Correction[] {
  const pairs = resources.flatMap((each) => revisionsOf(each).map((revision) => ({ id: each[0], revision })));
  return [...groupBy(pairs, ({ revision }) => revision)].map(([{ version, description }, group]) => ({
    generator: version,
    description,
    resources: group.map(({ id }) => id),
  }));
}

/** What has been corrected since these resources were written. Only building them tells whose files that changes. */
export function correctionsFor(resources: Locked[]): Correction[] {
  return grouped(resources, ([id, { generator }]) => revisionsSince(generator, 'writes', splitId(id).kind));
}

function findsFor({ sources }: Lock, [id, resource]: Locked): Revision[] {
  return revisionsSince(own(sources, repoOf(resource))?.discovery ?? 1, 'finds', splitId(id).kind);
}

/** The new resources that a pattern of `before` gave, where it was last expanded by a version that found less. */
export function foundSince(before: Lock, { resources }: Lock): Locked[] {
  const patterns = new Set(before.requests.filter(isWildcardKey));
  return Object.entries(resources).filter(
    ([id, resource]) =>
      !own(before.resources, id) &&
      resource.askedBy?.some((key) => patterns.has(key)) &&
      findsFor(before, [id, resource]).length > 0,
  );
}

/** What a run corrects, with the resources that change by it. One that changes no file is still recorded in the lock. */
export function correctionsBetween(before: Lock, after: Lock): Correction[] {
  const raised = Object.entries(before.resources).filter(
    ([id, { generator }]) => (own(after.resources, id)?.generator ?? generator) > generator,
  );
  const changed = new Set([
    ...raised.filter(([id, old]) => !isSameOutput(old, after.resources[id] ?? old)).map(([id]) => id),
    ...Object.entries(after.resources).flatMap(([id, { neededBy = [] }]) =>
      own(before.resources, id) ? [] : neededBy,
    ),
  ]);
  const pins = new Set(Object.values(before.sources).map(pinId));
  // A new commit explains what is new in it.
  const found = foundSince(before, after).filter(([, { pin = '' }]) => pins.has(pin));
  return [
    ...correctionsFor(raised).map((each) => ({
      ...each,
      resources: each.resources.filter((id) => changed.has(id)),
    })),
    ...grouped(found, (each) => findsFor(before, each).slice(0, 1)),
  ];
}
