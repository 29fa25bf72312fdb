// What this machine last installed into a project. Where installed files are kept out of git, a pull
// changes the lock and not the files; without this record they would pass for local edits.
import path from 'node:path';
import { readIfPresent, writeAtomically } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { cacheDirectory } from '../registry/locations.js';
import type { LockedResource } from './lock.js';

function fileFor(root: string): string {
  return path.join(cacheDirectory(), 'receipts', `${sha256(root).slice(0, 24)}.json`);
}

export function readReceipt(root: string): Map<string, string> {
  try {
    return new Map(JSON.parse(readIfPresent(fileFor(root))?.toString() ?? '[]') as [string, string][]);
  } catch {
    return new Map();
  }
}

export function saveReceipt(root: string, resources: LockedResource[]): void {
  const hashes = resources.flatMap(({ files, entries = [] }) => [
    ...Object.entries(files),
    ...entries.map(({ file, name, sha256: hash }) => [`${file} ${name}`, hash]),
  ]);
  try {
    writeAtomically(fileFor(root), JSON.stringify(hashes));
  } catch {
    // A read-only cache costs only this convenience.
  }
}
