// How a project differs from its lock. This needs neither git nor the cache.
import { groupBy, own, sortBy, uniqueBy } from '../base/collections.js';
import { AixError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { askingFor, isWildcard, requestKey } from '../config/requests.js';
import { conflictOffset } from '../formats/conflict.js';
import { nounOf } from '../platforms/config-entries.js';
import { sectionAt } from '../platforms/index.js';
import { type Disk, readShared } from './disk.js';
import { isIntact } from './entry-keys.js';
import { entryKey, type Lock, LOCK_FILE, lockedEntries, originOf, type Outputs, pathsOf } from './lock.js';
import { isWanted } from './needs.js';
import { patchedIds, patchPath, readPatch } from './patches.js';
import { disagreements, pinOf, type Project } from './project.js';
import { belongsOn, entryReader } from './shared-config.js';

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
  /** It holds git's conflict markers. */
  isConflict?: boolean;
  /** An entry has keys that are not ours, and that no sync removes. */
  isAdded?: boolean;
  /** The lock itself lists the wrong content. */
  forged?: boolean;
  /** Another release is said to have written it, and nothing shows that one did. */
  unvouched?: 'older' | 'newer';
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

const CONFLICT = {
  state: 'edited',
  message: 'the file contains a merge conflict',
  isConflict: true,
} as const;

/** `installed` is `locked`, or what stands in for it. A file may be as either has it. */
function* fileDrift(disk: Disk, resource: string, locked: Outputs, installed = locked): Generator<Drift> {
  for (const [path, hash] of Object.entries(installed.files)) {
    const seen = disk.look(disk.locate(path));
    const found = seen.state === 'file' ? fingerprint(seen.bytes) : undefined;
    if (seen.state === 'missing' || seen.state === 'blocked')
      yield { path, resource, state: 'missing', message: 'the file is missing' };
    else if (seen.state === 'file' && (found === hash || found === own(locked.files, path))) {
      if (seen.executable === false && (found === hash ? installed : locked).executables?.includes(path))
        yield { path, resource, state: 'edited', message: 'the file has lost its execute bit' };
    } else if (seen.state === 'file' && conflictOffset(seen.bytes.toString('latin1')) !== undefined)
      yield { path, resource, ...CONFLICT };
    else yield { path, resource, state: 'edited', message: 'the file differs from what was installed' };
  }
}

async function entryDrift({ disk, checkout }: Project, lock: Lock): Promise<Drift[]> {
  const locked = groupBy(lockedEntries(lock), entryKey);
  const installed = lockedEntries({
    resources: { ...lock.resources, ...Object.fromEntries(checkout.standIns) },
  });
  const valueOf = entryReader((file) => readShared(disk, file));
  const drift: Drift[] = [];
  for (const [path, entries] of groupBy(
    installed.filter((entry) => belongsOn(disk, entry)),
    ({ file }) => file,
  )) {
    const bytes = readShared(disk, path);
    if (bytes?.includes('<<<<<<<') && (await (await import('./conflicts.js')).hasConflict(bytes, entries))) {
      drift.push({ path, ...CONFLICT });
      continue;
    }
    try {
      for (const entry of entries) {
        const { name, resource, section } = entry;
        const value = await valueOf(entry);
        if ([entry, ...(locked.get(entryKey(entry)) ?? [])].some((each) => isIntact(value, each))) continue;
        const what = `the ${nounOf(sectionAt(path, section))} "${name}"`;
        drift.push(
          value === undefined
            ? { path, resource, state: 'missing', message: `${what} is missing` }
            : {
                path,
                resource,
                state: 'edited',
                entry: name,
                message: `${what} differs from what was installed`,
              },
        );
      }
    } catch (error) {
      if (!(error instanceof AixError) || !error.options.at) throw error;
      drift.push({ path, state: 'edited', message: error.message });
    }
  }
  return drift;
}

/** How the installed files and entries differ from the lock. With `most`, it may stop after finding that many. */
export async function outputDrift(project: Project, most = Infinity): Promise<Drift[]> {
  const { disk, lock, checkout } = project;
  const drift: Drift[] = [];
  for (const [id, resource] of Object.entries(lock?.resources ?? {}))
    for (const each of fileDrift(disk, id, resource, checkout.standIns.get(id)))
      if (drift.push(each) >= most) return drift;
  return lock ? [...drift, ...(await entryDrift(project, lock))] : [];
}

export function staleFiles(resource: string, locked: Outputs, message: string): Drift[] {
  return pathsOf(locked).map((path) => ({ path, resource, state: 'stale', message }));
}

function staleness(project: Project, lock: Lock): Drift[] {
  const causes = disagreements(project);
  if (causes.length === 0) return [];
  const { repos, requests } = project.manifest;
  const named = new Set(requests.filter((request) => !isWildcard(request)).map(requestKey));
  const isAsked = (id: string): boolean => {
    const resource = own(lock.resources, id);
    if (resource === undefined) return false;
    const isNamed = resource.askedBy?.some((key) => named.has(key)) ?? false;
    return isNamed || askingFor(requests, originOf(id, resource)).length > 0;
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
  return tidyDrift([...staleness(project, lock), ...patchDrift(disk, lock), ...(await outputDrift(project))]);
}
