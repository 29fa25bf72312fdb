// A project in the home directory writes where --global does. What the other's lock holds is not ours to touch.
import os from 'node:os';
import { AixError, systemCode } from '../base/errors.js';
import { realPath } from '../base/files.js';
import { TextFile } from '../formats/text.js';
import { ProjectDisk, readShared } from './disk.js';
import { HomeDisk } from './home-disk.js';
import { entryKey, type EntryPlace, LOCK_FILE } from './lock.js';
import { parseLock } from './lock-file.js';

export interface OtherScope {
  /** Continues a sentence that starts with the file or the entry. */
  reason: string;
  holds: (place: string | EntryPlace) => boolean;
}

function keyOf(disk: ProjectDisk, place: string | EntryPlace): string {
  if (typeof place === 'string') return disk.full(disk.locate(place));
  return entryKey({ ...place, file: disk.full(disk.locate(place.file, true)) });
}

export function otherScope(disk: ProjectDisk): OtherScope | undefined {
  const home = realPath(os.homedir());
  if (!disk.isHome && disk.root !== home) return undefined;
  try {
    const other = disk.isHome ? new ProjectDisk(home) : new HomeDisk();
    const bytes = other.root === disk.root ? undefined : readShared(other, LOCK_FILE);
    if (!bytes) return undefined;
    const held = new Set(
      Object.values(parseLock(new TextFile(LOCK_FILE, bytes)).resources).flatMap(({ files, entries = [] }) =>
        [...Object.keys(files), ...entries].map((place) => keyOf(other, place)),
      ),
    );
    const reason = disk.isHome
      ? `belongs to the project in ${home}, so remove it there first`
      : 'was installed with --global, so change it with that flag';
    return { reason, holds: (place) => held.has(keyOf(disk, place)) };
  } catch (error) {
    // What is wrong on the other side is for a run there to report.
    if (error instanceof AixError || systemCode(error)) return undefined;
    throw error;
  }
}
