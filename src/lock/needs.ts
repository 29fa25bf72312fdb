// Why a project holds a resource that aix.yaml does not ask for.
import { own } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import { isAliased, isWildcardKey } from '../config/requests.js';
import { type Lock, type LockedResource, splitId } from './lock.js';

/** Whether `isAsked` holds for a resource, or for one that needs it, however indirectly. */
export function isWanted({ resources }: Lock, id: string, isAsked: (id: string) => boolean): boolean {
  const chain = new Set([id]);
  for (const each of chain) {
    if (isAsked(each)) return true;
    for (const needer of own(resources, each)?.neededBy ?? []) chain.add(needer);
  }
  return false;
}

export function neededPhrase(neededBy: readonly string[]): string {
  return `needed by ${enumerate(
    neededBy.map((id) => id.replace('/', ' ')),
    'and',
    4,
  )}`;
}

/** The ids that only patterns ask for, though an entry has the same resource under an alias. A merge can bring both. */
export function doubledIn({ lockVersion, resources }: Lock): Set<string> {
  const placeOf = ([id, { from, path = '' }]: [string, LockedResource]): string =>
    `${splitId(id).kind} ${from} ${path}`;
  // For version 1, which entry asked for what is only an estimate.
  const all = lockVersion > 1 ? Object.entries(resources) : [];
  const aliased = new Set(all.filter(([, each]) => isAliased(each)).map(placeOf));
  const isByPattern = ({ askedBy = [] }: LockedResource): boolean =>
    askedBy.length > 0 && askedBy.every(isWildcardKey);
  return new Set(
    all
      .filter((each) => aliased.size > 0 && isByPattern(each[1]) && aliased.has(placeOf(each)))
      .map(([id]) => id),
  );
}
