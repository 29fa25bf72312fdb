// The entries of aix.yaml's lists, and what each one covers.
import type { Kind } from '../catalog/model.js';
import { matchesWildcard } from '../catalog/tools.js';
import type { Field } from '../formats/field.js';

export interface Wish {
  kind: Kind;
  repo: string;
  /** A name, `plugin/name`, or a pattern with "*". */
  name: string;
  as?: string;
  exclude?: boolean;
}

export interface Request extends Wish {
  field: Field;
}

/** One spelling for each meaning, as the lock records it. */
export function requestKey({ kind, repo, name, as, exclude }: Wish): string {
  return `${kind} ${exclude ? '!' : ''}${repo}:${name}${as === undefined ? '' : ` as ${as}`}`;
}

export function isWildcard({ name }: Wish): boolean {
  return name.includes('*');
}

export function matches(request: Wish, names: readonly string[]): boolean {
  return names.some((name) => matchesWildcard(request.name, name));
}

/** The entries that bring in a resource known by these names. An exclusion limits wildcards only. */
export function askingFor<T extends Wish>(requests: readonly T[], { kind, repo, name }: Wish): T[] {
  const names = [name, name.slice(name.indexOf('/') + 1)];
  const about = requests.filter(
    (request) => request.kind === kind && request.repo === repo && matches(request, names),
  );
  const isExcluded = about.some(({ exclude }) => exclude);
  return about.filter((request) => !request.exclude && !(isExcluded && isWildcard(request)));
}
