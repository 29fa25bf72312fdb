// How a project differs from its lock. This needs neither git nor the cache.
import { groupBy, own, sortBy, uniqueBy } from '../base/collections.js';
import { AixError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { askingFor } from '../config/requests.js';
import { nounOf } from '../platforms/config-entries.js';
import { sectionAt } from '../platforms/index.js';
import type { Disk } from './disk.js';
import {
  entryHash,
  type Lock,
  LOCK_FILE,
  lockedEntries,
  type LockedResource,
  originOf,
  pathsOf,
} from './lock.js';
import { isWanted } from './needs.js';
import { patchedIds, patchPath, readPatch } from './patches.js';
import { disagreements, pinOf, type Project } from './project.js';
import { belongsOn, openConfig } from './shared-config.js';

export interface Drift {
  path: string;
  state: 'edited' | 'missing' | 'stale';
  /** `kind/name` */
  resource?: string;
  message: string;
  /** Which entry of a shared file has been edited. */
  entry?: string;
  /** The edit, in a few lines. */
  excerpt?: string[];
  /** The lock itself lists the wrong content. */
  forged?: boolean;
  /** The lock names a commit that its ref never gave. */
  strayPin?: boolean;
}

export function patchDrift(disk: Disk, lock: Lock): Drift[] {
  const present = patchedIds(disk);
  return Object.entries(lock.resources).flatMap(([resource, { patch }]): Drift[] => {
    const bytes = present.has(resource) ? readPatch(disk, resource) : undefined;
    if ((bytes && fingerprint(bytes)) === patch) return [];
    const path = patchPath(resource);
    if (!bytes) return [{ path, resource, state: 'missing', message: 'the patch is missing' }];
    const message = patch ? 'the patch differs from the one in the lock' : 'the patch is not in the lock';
    return [{ path, resource, state: 'stale', message }];
  });
}

function fileDrift(disk: Disk, resource: string, { files, executables = [] }: LockedResource): Drift[] {
  return Object.entries(files).flatMap(([path, hash]): Drift[] => {
    const seen = disk.look(disk.locate(path));
    if (seen.state === 'missing' || seen.state === 'blocked')
      return [{ path, resource, state: 'missing', message: 'the file is missing' }];
    if (seen.state !== 'file' || fingerprint(seen.bytes) !== hash) {
      return [{ path, resource, state: 'edited', message: 'the file differs from what was installed' }];
    }
    const lostBit = seen.executable === false && executables.includes(path);
    return lostBit ? [{ path, resource, state: 'edited', message: 'the file has lost its execute bit' }] : [];
  });
}

async function entryDrift(disk: Disk, lock: Lock): Promise<Drift[]> {
  const drift: Drift[] = [];
  for (const locked of groupBy(
    lockedEntries(lock).filter((entry) => belongsOn(disk, entry)),
    ({ file, section = '' }) => `${file} ${section}`,
  ).values()) {
    const [{ file: path, section }] = locked;
    const config = sectionAt(path, section);
    try {
      const entries = config && (await openConfig(disk, config)).entries;
      for (const { name, sha256, resource } of locked) {
        const value = own(entries, name);
        if (value === undefined)
          drift.push({
            path,
            resource,
            state: 'missing',
            message: `the ${nounOf(config)} "${name}" is missing`,
          });
        else if (entryHash(value) !== sha256)
          drift.push({
            path,
            resource,
            state: 'edited',
            entry: name,
            message: `the ${nounOf(config)} "${name}" differs from what was installed`,
          });
      }
    } catch (error) {
      if (!(error instanceof AixError) || !error.options.at) throw error;
      drift.push({ path, state: 'edited', message: error.message });
    }
  }
  return drift;
}

export function staleFiles(resource: string, locked: LockedResource, message: string): Drift[] {
  return pathsOf(locked).map((path) => ({ path, resource, state: 'stale', message }));
}

function staleness(project: Project, lock: Lock): Drift[] {
  const causes = disagreements(project);
  if (causes.length === 0) return [];
  const { repos, requests } = project.manifest;
  const isAsked = (id: string): boolean => {
    const resource = own(lock.resources, id);
    return resource !== undefined && askingFor(requests, originOf(id, resource)).length > 0;
  };
  const files = Object.entries(lock.resources).flatMap(([id, resource]) => {
    const origin = originOf(id, resource);
    if (!isWanted(lock, id, isAsked)) return staleFiles(id, resource, 'aix.yaml no longer lists it');
    const isPinned = repos.some((repo) => repo.name === origin.repo && pinOf(lock, repo));
    return isPinned ? [] : staleFiles(id, resource, 'it comes from another url or ref than aix.yaml names');
  });
  return [
    ...causes.map((cause): Drift => ({
      path: LOCK_FILE,
      state: 'stale',
      message: `the lock disagrees with aix.yaml: ${cause}`,
    })),
    ...files,
  ];
}

export function tidyDrift(drift: Drift[]): Drift[] {
  return sortBy(
    uniqueBy(drift, ({ path, message }) => `${path} ${message}`),
    ({ path }) => path,
  );
}

export async function findDrift(project: Project): Promise<Drift[]> {
  const { disk, lock } = project;
  if (!lock) return [{ path: LOCK_FILE, state: 'missing', message: 'the lock is missing' }];
  const files = Object.entries(lock.resources).flatMap(([id, resource]) => fileDrift(disk, id, resource));
  return tidyDrift([
    ...staleness(project, lock),
    ...patchDrift(disk, lock),
    ...files,
    ...(await entryDrift(disk, lock)),
  ]);
}
