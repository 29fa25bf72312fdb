// The keys of a lock's `sources`: `repo`, `repo/plugin` for a plugin that is kept elsewhere, `repo/plugin@range` for
// another version of one, and any of those with `/./path` for a submodule.
import { groupBy } from '../base/collections.js';
import { slugOf } from '../catalog/names.js';
import { type Lock, type LockedResource, pinId, repoOf } from '../lock/lock.js';
import type { Source } from './sources.js';

export function keyOf({ repo, key, options }: Source): string {
  const plugin = options.entry?.get('name').string;
  return key ?? (plugin === undefined ? repo : `${repo}/${plugin}`);
}

export function submoduleKey(source: Source, path: string): string {
  return `${keyOf(source)}/./${path}`;
}

export function isSubmoduleKey(key: string): boolean {
  return key.includes('/./');
}

export function repoOfKey(key: string): string {
  return key.split('/', 1)[0] ?? '';
}

export function parseVersionKey(key: string): { name: string; range: string } | undefined {
  const [, name, range] = /^[^/]+\/([^/@]+)@([^/]+)$/.exec(key) ?? [];
  return name && range ? { name, range } : undefined;
}

type Origin = Pick<LockedResource, 'from' | 'pin' | 'submodules'>;

export interface LockedKeys {
  /** The source that a locked resource was read from. */
  sourceOf: (id: string, resource: Origin) => string;
  /** With every other key that it takes to read it again. */
  usedBy: (id: string, resource: Origin) => string[];
}

export function lockedKeys(lock: Pick<Lock, 'sources'> | undefined): LockedKeys {
  const pins = new Map(Object.entries(lock?.sources ?? {}).map(([key, pin]) => [key, pinId(pin)]));
  const byPlugin = groupBy(
    [...pins.keys()].filter((key) => key.includes('/') && !isSubmoduleKey(key)),
    (key) => `${repoOfKey(key)} ${slugOf(parseVersionKey(key)?.name ?? key.slice(key.indexOf('/')))}`,
  );
  const forPlugin = (id: string, resource: Origin): string[] => {
    const repo = repoOf(resource);
    const [plugin = '', part] = resource.from.slice(repo.length + 1).split('/');
    const isInPlugin = part !== undefined || id.startsWith('plugin/');
    return (isInPlugin && byPlugin.size > 0 && byPlugin.get(`${repo} ${slugOf(plugin)}`)) || [];
  };
  const sourceOf = (id: string, resource: Origin): string => {
    const [keys, repo] = [forPlugin(id, resource), repoOf(resource)];
    const exact = [...keys, repo].find((key) => pins.get(key) === resource.pin);
    return exact ?? keys.find((key) => !parseVersionKey(key)) ?? repo;
  };
  return {
    sourceOf,
    usedBy: (id, resource) => [
      sourceOf(id, resource),
      ...forPlugin(id, resource).filter((key) => !parseVersionKey(key)),
      ...(resource.submodules ?? []),
    ],
  };
}
