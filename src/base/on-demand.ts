import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

/**
 * A library that is read only when a run first needs it, even in the middle of synchronous code. Parsing
 * code that never runs would be most of a short run. A `#name` is a key of "imports" in package.json, and
 * scripts/bundle.js builds a file for each.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller knows what it loads
export function onDemand<T>(name: `#${string}` | `node:${string}`): () => T {
  let library: T | undefined;
  return () => (library ??= load(name) as T);
}
