// Where a project keeps its patches, and whether they are those that the lock records.
import { unique } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { isUnsafePath } from '../base/paths.js';
import { enumerate } from '../base/phrases.js';
import { type Disk, readShared } from './disk.js';

export const PATCHES = 'aix.patches';

/** What a run does to the patches. */
export interface Patching {
  /** The new bytes of files below aix.patches, by path. Undefined deletes one. */
  files?: ReadonlyMap<string, Buffer | undefined>;
  /** Whose lines win where a patch and its source conflict. */
  prefer?: 'patch' | 'source';
  /** The words after `aix` that repeat this run, where `sync` or `update` would not. */
  command?: string[];
}

export function patchPath(id: string): string {
  return `${PATCHES}/${id}.patch`;
}

/** The commands that keep the edits of these resources, for a message. */
export function patchCommands(ids: readonly string[], ...flags: string[]): string {
  const commands = unique(ids).map((id) => `\`${commandLine('aix', 'patch', ...id.split('/'), ...flags)}\``);
  return enumerate(commands, 'and', 3);
}

export function isPatchPath(path: string): boolean {
  return path.startsWith(`${PATCHES}/`) && !isUnsafePath(path);
}

export function readPatch(disk: Disk, id: string): Buffer | undefined {
  return isPatchPath(patchPath(id)) ? readShared(disk, patchPath(id)) : undefined;
}

/** The paths of everything below a folder, from that folder. */
export function filesIn(disk: Disk, folder: string): string[] {
  const real = disk.locate(folder, true);
  const seen = disk.look(real);
  return seen.state === 'directory' ? seen.files.map((file) => file.slice(real.length + 1)) : [];
}

/** The resources, as `kind/name`, that have a patch file. */
export function patchedIds(disk: Disk): Set<string> {
  return new Set(filesIn(disk, PATCHES).flatMap((file) => /^([^/]+\/[^/]+)\.patch$/.exec(file)?.[1] ?? []));
}
