// A locked resource whose files this release would write otherwise, where the lock is to stay as it is. What matches
// the lock is left alone, and today's translation stands in for what is missing.
import { own } from '../base/collections.js';
import { fingerprint } from '../base/hash.js';
import { parentOf } from '../base/paths.js';
import { bytesOf } from '../base/spool.js';
import { trackedNear } from '../git/index-files.js';
import { standingFor } from '../lock/checkout.js';
import { type Disk, readShared } from '../lock/disk.js';
import { isIntact, ourPart, toLockedEntry } from '../lock/entry-keys.js';
import { ageOf } from '../lock/generators.js';
import { entryKey, isSameOutput, type Lock, lockedFiles, type LockedResource } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { entryReader } from '../lock/shared-config.js';
import type { ConfigEntry } from '../platforms/platform.js';
import { newerWork } from '../resolve/records.js';
import type { Built } from '../resolve/translate.js';
import type { Supplier } from './plan.js';

export interface Supply {
  supplier: Supplier;
  /** What the checkout then has, if that is not what the lock lists. */
  standIn?: LockedResource;
}

function folderOf(path: string): string {
  return /^[^/]+\/(?:skills|plugin-files)\/[^/]+/.exec(path)?.[0] ?? parentOf(path);
}

/** A file that the lock does not list comes only into a folder that is being restored, so that no new hook starts. */
function filesFor(disk: Disk, built: Built, locked: LockedResource): Supplier['files'] {
  const intact = new Map(
    Object.entries(locked.files).flatMap(([path, hash]) => {
      const seen = disk.look(disk.locate(path));
      const executable = locked.executables?.includes(path) ?? false;
      const isIntactFile = seen.state === 'file' && fingerprint(seen.bytes) === hash;
      return isIntactFile ? [[path, { path, bytes: seen.bytes, executable }] as const] : [];
    }),
  );
  const differing = Object.keys(locked.files).filter(
    (path) => !intact.has(path) && own(built.outputs.files, path) !== locked.files[path],
  );
  const folders = new Set(differing.map(folderOf));
  const isLinked = (path: string): boolean => differing.length > 0 && path.includes('/plugin-files/_');
  const written = built.files.filter(
    ({ path }) =>
      !intact.has(path) &&
      (own(locked.files, path) !== undefined || folders.has(folderOf(path)) || isLinked(path)),
  );
  return [...intact.values(), ...written];
}

async function entriesFor(
  disk: Disk,
  built: Built,
  { entries = [] }: LockedResource,
): Promise<ConfigEntry[]> {
  const valueOf = entryReader((file) => readShared(disk, file));
  const today = new Map(built.entries.map((entry) => [entryKey(entry), entry]));
  const supplied: ConfigEntry[] = [];
  const renamedIn = new Set<string>();
  for (const entry of entries) {
    const { file, section, name, os = [] } = entry;
    const value = await valueOf(entry);
    const fresh = today.get(entryKey(entry));
    today.delete(entryKey(entry));
    if (isIntact(value, entry))
      supplied.push({ file, section, name, os, value: ourPart(value, entry) as ConfigEntry['value'] });
    else if (fresh) supplied.push(fresh);
    else renamedIn.add(file);
  }
  return [...supplied, ...[...today.values()].filter(({ file }) => renamedIn.has(file))];
}

/** `locked` is what the lock will list for it after the run. */
export async function supplyOf(disk: Disk, built: Built, locked: LockedResource): Promise<Supply> {
  const { id } = built;
  const { sha256 } = locked;
  if (isSameOutput(built.outputs, locked))
    return { supplier: { id, sha256, files: built.files, entries: built.entries } };
  const [files, entries] = [filesFor(disk, built, locked), await entriesFor(disk, built, locked)];
  const installed = {
    ...locked,
    files: Object.fromEntries(files.map(({ path, bytes }) => [path, fingerprint(bytesOf(bytes))])),
    executables: files.filter(({ executable }) => executable).map(({ path }) => path),
    entries: entries.map(toLockedEntry),
  };
  const supplier = { id, sha256, files, entries };
  if (isSameOutput(installed, locked)) return { supplier };
  if (ageOf(id, locked) === 'newer') throw newerWork([id]);
  return { supplier, standIn: standingFor(locked, installed) };
}

/** Whether git holds installed files. A stand-in would then reach other checkouts, which know only the lock. */
export async function commitsInstalled({ disk, lock }: Project): Promise<boolean> {
  if (disk.isHome || !lock) return false;
  const files = lockedFiles(lock).map((path) => disk.locate(path));
  const tracked = await trackedNear(disk.root, files);
  return files.some((file) => tracked.has(file));
}

/** The lock with the stand-ins for its own files. Their resources keep their stamps, since the rest may be older. */
export function withStandIns(lock: Lock, standIns: ReadonlyMap<string, LockedResource>): Lock {
  const resources = { ...lock.resources };
  for (const [id, { files, executables, entries }] of standIns)
    resources[id] = { ...(resources[id] as LockedResource), files, executables, entries };
  return { ...lock, resources };
}
