// Why a project holds a resource that aix.yaml does not ask for.
import { own } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import type { Lock } from './lock.js';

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
