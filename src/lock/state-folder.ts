// The folder for what belongs to one checkout alone. It ignores itself, so the project's .gitignore needs no line.
import fs from 'node:fs';
import path from 'node:path';
import { AixError, InputError, systemCode } from '../base/errors.js';
import { lstat, readIfPresent } from '../base/files.js';
import type { ProjectDisk } from './disk.js';

export const STATE = '.aix-state';

const IGNORE_FILE = '.gitignore';

export function hideFromGit(folder: string): void {
  const file = path.join(folder, IGNORE_FILE);
  const seen = lstat(file);
  // A kill or a power cut can leave it empty.
  if (!seen || (seen.isFile() && seen.size === 0)) fs.writeFileSync(file, '*\n');
}

export function makeStateFolder(disk: ProjectDisk): void {
  if (lstat(disk.full(STATE))?.isDirectory() === false)
    throw new InputError(`${STATE} is not a folder`, {
      hint: 'aix keeps its own files there. Move it away.',
    });
  fs.mkdirSync(disk.full(STATE), { recursive: true });
  hideFromGit(disk.full(STATE));
}

/** Removes the folder if it holds nothing, so that a refusal and a removal leave no trace. */
export function pruneStateFolder(disk: ProjectDisk): void {
  const folder = disk.full(STATE);
  try {
    if (!lstat(folder)?.isDirectory() || fs.readdirSync(folder).some((name) => name !== IGNORE_FILE)) return;
    fs.rmSync(path.join(folder, IGNORE_FILE), { force: true });
    fs.rmdirSync(folder);
  } catch (error) {
    // Another run has just started to use it.
    if (systemCode(error) === undefined) throw error;
  }
}

export function readState(disk: ProjectDisk, name: string): Buffer | undefined {
  const file = disk.full(`${STATE}/${name}`);
  return lstat(disk.full(STATE))?.isDirectory() && lstat(file)?.isFile() ? readIfPresent(file) : undefined;
}

/** With no bytes, it deletes the file. A checkout that cannot be written to loses only a convenience. */
export function writeState(disk: ProjectDisk, name: string, bytes: Buffer | undefined): void {
  const [file, draft] = [disk.full(`${STATE}/${name}`), disk.full(`${STATE}/${name}.new`)];
  try {
    makeStateFolder(disk);
    fs.rmSync(bytes ? draft : file, { force: true });
    if (bytes) {
      fs.writeFileSync(draft, bytes, { flag: 'wx' });
      fs.renameSync(draft, file);
    } else pruneStateFolder(disk);
  } catch (error) {
    if (!(error instanceof AixError) && systemCode(error) === undefined) throw error;
  }
}
