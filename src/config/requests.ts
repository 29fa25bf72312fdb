// The entries of aix.yaml's lists, and what each one covers.
import { baseName } from '../base/paths.js';
import { locatedAt, parseLocator } from '../catalog/locators.js';
import type { Kind } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { matchesWildcard } from '../catalog/tools.js';
import type { Field } from '../formats/field.js';

export interface Wish {
  kind: Kind;
  repo: string;
  /** A name, `plugin/name`, `./path`, or a pattern with "*". */
  name: string;
  /** Where it lies in its source, once that is known. */
  path?: string;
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

/** The same, for an entry as the lock records it. */
export function isWildcardKey(key: string): boolean {
  return key.includes('*');
}

/** Its name, or one spelling of its path, for looking entries up. */
export function lookupKey({ name }: Wish): string {
  const locator = parseLocator(name);
  return locator ? `./${locator.path}` : name;
}

/** The reverse of `requestKey`. */
export function parseRequestKey(key: string): Wish | undefined {
  const [, kind, bang, repo, name, as] = /^(\S+) (!?)([^:]+):(.+?)(?: as (\S+))?$/.exec(key) ?? [];
  return repo && name ? { kind: kind as Kind, repo, name, as, exclude: bang === '!' } : undefined;
}

/** Whether an entry covers a resource that has these names and lies at `path`. */
export function matches(request: Wish, names: readonly string[], path?: string): boolean {
  const locator = parseLocator(request.name);
  if (!locator) return names.some((name) => matchesWildcard(request.name, name));
  if (path === undefined) return names.includes(request.name);
  const { member } = locator;
  // The lock gives a plugin with a remote source the root of that source as its path.
  const isListed = request.kind === 'plugin' && path === '.' && locator.path.endsWith('marketplace.json');
  return (
    (isListed || matchesWildcard(locator.path, locatedAt(path))) &&
    (member === undefined ||
      names.some((name) => matchesWildcard(member, name) || slugOf(member) === slugOf(baseName(name))))
  );
}

/** Whether an entry covers a resource, going by what a lock knows of it. */
export function matchesOrigin(request: Wish, { kind, repo, name, path }: Wish): boolean {
  const names = [name, name.slice(name.indexOf('/') + 1)];
  return request.kind === kind && request.repo === repo && matches(request, names, path);
}

/** The entries that bring in a resource known by these names. An exclusion limits wildcards only. */
export function askingFor<T extends Wish>(requests: readonly T[], origin: Wish): T[] {
  const about = requests.filter((request) => matchesOrigin(request, origin));
  const isExcluded = about.some(({ exclude }) => exclude);
  return about.filter((request) => !request.exclude && !(isExcluded && isWildcard(request)));
}

/** Whether only entries with "as" give a locked resource. */
export function isAliased({ askedBy = [] }: { askedBy?: string[] }): boolean {
  return askedBy.length > 0 && askedBy.every((key) => parseRequestKey(key)?.as !== undefined);
}
