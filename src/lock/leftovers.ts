// What this checkout installed under another lock, and the present one does not list: another branch's files, or
// what a pull has removed from the lock.
import { unique } from '../base/collections.js';
import { orNothing } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { enumerate } from '../base/phrases.js';
import { nounOf } from '../platforms/config-entries.js';
import { sectionAt } from '../platforms/index.js';
import { readShared } from './disk.js';
import { addedKeys, isIntact } from './entry-keys.js';
import { entryKey, hashesOf, type Lock, LOCK_FILE, type LockedEntry, type LockedResource } from './lock.js';
import type { Project } from './project.js';
import { entryReader } from './shared-config.js';

export interface Leftovers {
  /** Records that list only what is untouched, and so may go. */
  resources: [string, LockedResource][];
  containers: Lock['containers'];
  /** What has become the user's, by its path or `entryKey`, with what to call it. */
  kept: Map<string, string>;
}

/** Tells what git holds as well. That belongs to the branch, even where it is the same as what we installed. */
async function heldByGit({ disk }: Project, resources: [string, LockedResource][]) {
  const { stagedFiles, trackedNear } = await import('../git/index-files.js');
  const real = (file: string, whole?: boolean): string[] => (disk.isHome ? [] : [disk.locate(file, whole)]);
  const files = resources.flatMap(([, each]) => Object.keys(each.files).flatMap((file) => real(file)));
  const configs = unique(
    resources.flatMap(([, { entries = [] }]) => entries.flatMap(({ file }) => real(file, true))),
  );
  const [tracked, staged] = [await trackedNear(disk.root, files), await stagedFiles(disk.root, configs)];
  const valueOf = entryReader((file) => staged.get(disk.locate(file, true))?.[0]);
  return {
    hasFile: (file: string): boolean => tracked.has(disk.locate(file)),
    hasEntry: async (entry: LockedEntry): Promise<boolean> =>
      (await valueOf(entry).catch(orNothing)) !== undefined,
  };
}

export async function findLeftovers(project: Project): Promise<Leftovers> {
  const { disk, lock, checkout } = project;
  const found: Leftovers = { resources: [], containers: {}, kept: new Map() };
  const earlier = [...checkout.sides, ...(checkout.last ? [checkout.last] : [])];
  if (earlier.length === 0) return found;
  const present = [...Object.values(lock?.resources ?? {}), ...checkout.standIns.values()];
  const listed = new Set(present.flatMap((each) => [...hashesOf(each).keys()]));
  const isFirst = (key: string): boolean => listed.size < listed.add(key).size;
  const valueOf = entryReader((file) => readShared(disk, file));
  for (const { resources, containers } of earlier) {
    const unlisted = Object.entries(resources).flatMap(([id, resource]): [string, LockedResource][] => {
      const files = Object.entries(resource.files).filter(([file]) => isFirst(file));
      const entries = (resource.entries ?? []).filter((entry) => isFirst(entryKey(entry)));
      return files.length + entries.length > 0
        ? [[id, { ...resource, files: Object.fromEntries(files), entries }]]
        : [];
    });
    if (unlisted.length === 0) continue;
    const git = resources === checkout.last?.resources ? await heldByGit(project, unlisted) : undefined;
    for (const [id, resource] of unlisted) {
      const files = Object.entries(resource.files).filter(([file, hash]) => {
        const seen = disk.look(disk.locate(file));
        if (seen.state !== 'file') return false;
        const actual = fingerprint(seen.bytes);
        // Without a lock, nothing says that the project still uses aix, or could install the file again.
        const isOurs = lock && (actual === hash || checkout.wroteFile(file, actual)) && !git?.hasFile(file);
        if (!isOurs) found.kept.set(file, file);
        return isOurs;
      });
      const entries: LockedEntry[] = [];
      for (const entry of resource.entries ?? []) {
        const { file, section, name } = entry;
        const value = await valueOf(entry).catch(orNothing);
        if (value === undefined || containers?.[`${file} ${section ?? ''} ${name}`] === 'existing') continue;
        if (
          lock &&
          isIntact(value, entry) &&
          addedKeys(value, entry).length === 0 &&
          !(await git?.hasEntry(entry))
        )
          entries.push(entry);
        else found.kept.set(entryKey(entry), `the ${nounOf(sectionAt(file, section))} "${name}" in ${file}`);
      }
      if (files.length + entries.length > 0)
        found.resources.push([id, { ...resource, files: Object.fromEntries(files), entries }]);
    }
    found.containers = { ...containers, ...found.containers };
  }
  return found;
}

/** Says once what stays. `next` is the lock after the run, which may list some of it again. */
export function leftoverWarnings({ kept }: Leftovers, next: Lock): string[] {
  if (kept.size === 0) return [];
  const listed = new Set(Object.values(next.resources).flatMap((each) => [...hashesOf(each).keys()]));
  const names = [...kept].flatMap(([key, name]) => (listed.has(key) ? [] : name));
  if (names.length === 0) return [];
  return [
    `${enumerate(names, 'and', 8)} came from an earlier ${LOCK_FILE}, and the present one does not list ${names.length === 1 ? 'it' : 'them'}. What is edited or committed is yours now: delete it unless you want it`,
  ];
}
