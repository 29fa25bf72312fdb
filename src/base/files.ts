import fs from 'node:fs';
import path from 'node:path';
import { systemCode } from './errors.js';
import { flush } from './flush.js';

/** Runs a file operation, and answers undefined where the path does not exist. */
export function ifPresent<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (systemCode(error) === 'ENOENT' || systemCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export function readIfPresent(file: string): Buffer | undefined {
  return ifPresent(() => fs.readFileSync(file));
}

/** What stands at a path, without following a link there. */
export function lstat(file: string): fs.Stats | undefined {
  return ifPresent(() => fs.lstatSync(file, { throwIfNoEntry: false }));
}

/** Where a path leads, past any links; the path itself if nothing is there. */
export function realPath(file: string): string {
  return ifPresent(() => fs.realpathSync(file)) ?? file;
}

export function isDirectory(file: string): boolean {
  return ifPresent(() => fs.statSync(file).isDirectory()) ?? false;
}

export function removeAll(file: string): void {
  fs.rmSync(file, { recursive: true, force: true, maxRetries: 3 });
}

/** Replaces a file in one step, even across a power cut. A link is written through, and an existing mode is kept. */
export function writeAtomically(file: string, content: Buffer | string, newMode = 0o666): void {
  const target = realPath(file);
  const mode = ifPresent(() => fs.statSync(target).mode);
  const temporary = `${target}.${process.pid}.tmp`;
  const directory = path.dirname(path.resolve(target));
  const firstMade = fs.mkdirSync(directory, { recursive: true });
  try {
    fs.writeFileSync(temporary, content, { mode: mode ?? newMode });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    flush(temporary);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  upFrom(directory, firstMade ? path.dirname(firstMade) : directory).forEach(flush);
}

/** A directory and those above it, nearest first, up to `ceiling` or the root of the disk. */
export function upFrom(directory: string, ceiling?: string): string[] {
  const parent = path.dirname(directory);
  return directory === ceiling || parent === directory
    ? [directory]
    : [directory, ...upFrom(parent, ceiling)];
}

/** The full path of every file below a directory, which another process may be changing. */
export function filesBelow(directory: string): string[] {
  return (ifPresent(() => fs.readdirSync(directory, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    return entry.isDirectory() ? filesBelow(file) : [file];
  });
}
