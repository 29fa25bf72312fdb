// Reading a tree is synchronous, and a commit's blobs take a process or a request. So work is run, what
// it asked for in vain is loaded in one batch, and it is run again. Nothing has to know in advance which
// files it will read, and nothing else is downloaded.
import { mapConcurrently } from '../base/collections.js';
import { counter } from '../base/progress.js';

export type Loader = (ids: string[]) => Promise<void>;

let current: { wanted: Map<Loader, Set<string>>; misses: number } | undefined;

/** Called by a backend that was asked for a blob which it has not loaded. */
export function miss(loader: Loader, id: string, path: string): void {
  if (!current) throw new Error(`${path} was read before it was loaded`);
  current.wanted.set(loader, (current.wanted.get(loader) ?? new Set()).add(id));
  current.misses++;
}

/**
 * Maps over items with `work`, which may read any tree. It may run several times, so it must change nothing.
 * `activity` names it in the progress line.
 */
export async function loadingEach<T, R>(
  items: readonly T[],
  work: (item: T) => R,
  activity?: string,
): Promise<R[]> {
  const results: R[] = [];
  const count = activity === undefined ? undefined : counter(activity, items.length);
  for (let pending = [...items.entries()]; pending.length > 0;) {
    const round = { wanted: new Map<Loader, Set<string>>(), misses: 0 };
    current = round;
    try {
      pending = pending.filter(([index, item]) => {
        const before = round.misses;
        try {
          results[index] = work(item);
        } catch (error) {
          if (round.misses === before) throw error;
        }
        if (round.misses === before) count?.();
        return round.misses > before;
      });
    } finally {
      current = undefined;
    }
    await mapConcurrently([...round.wanted], ([load, ids]) => load([...ids]));
  }
  return results;
}

export async function loading<R>(work: () => R): Promise<R> {
  const [result] = await loadingEach([undefined], work);
  return result as R;
}
