// What this machine last installed into a project. Where installed files are kept out of git, a pull
// changes the lock and not the files; without this record they would pass for local edits, or stay unnoticed.
import path from 'node:path';
import { own } from '../base/collections.js';
import { readIfPresent, writeAtomically } from '../base/files.js';
import { fingerprint, sha256 } from '../base/hash.js';
import { cacheDirectory } from '../base/locations.js';
import { nounOf } from '../platforms/config-entries.js';
import { isResourcePath, sectionAt } from '../platforms/index.js';
import type { ConfigFile } from '../platforms/platform.js';
import type { Disk } from './disk.js';
import { entryHash, type Lock, LOCK_FILE, type LockedEntry } from './lock.js';
import { openConfig } from './shared-config.js';

/** Hashes by path, or for a config entry by its `receiptKey`. */
export type Receipt = Map<string, string>;

export function receiptKey({ file, section, name }: LockedEntry): string {
  return `${file}${section === undefined ? '' : `#${section}`} ${name}`;
}

/** Undefined for the key of a whole file. */
function entryAt(key: string): { config: ConfigFile; name: string } | undefined {
  const [, file = '', section, name = ''] = /^([^ #]+)(?:#(\S+))? (.*)$/.exec(key) ?? [];
  const config = sectionAt(file, section);
  return config && { config, name };
}

function fileFor(root: string): string {
  return path.join(cacheDirectory(), 'receipts', `${sha256(root).slice(0, 24)}.json`);
}

export function readReceipt(root: string): Receipt {
  try {
    return new Map(JSON.parse(readIfPresent(fileFor(root))?.toString() ?? '[]') as [string, string][]);
  } catch {
    return new Map();
  }
}

export function receiptOf({ resources }: Lock): Receipt {
  return new Map(
    Object.values(resources).flatMap(({ files, entries = [] }) => [
      ...Object.entries(files),
      ...entries.map((entry): [string, string] => [receiptKey(entry), entry.sha256]),
    ]),
  );
}

export function saveReceipt(root: string, receipt: Receipt): void {
  try {
    writeAtomically(fileFor(root), JSON.stringify([...receipt]));
  } catch {
    // A read-only cache costs only this convenience.
  }
}

async function hashOnDisk(disk: Disk, key: string): Promise<string | undefined> {
  const entry = entryAt(key);
  if (entry) return entryHash(own((await openConfig(disk, entry.config)).entries, entry.name) ?? null);
  const seen = isResourcePath(key) ? disk.look(disk.locate(key)) : undefined;
  return seen?.state === 'file' ? fingerprint(seen.bytes) : undefined;
}

/** What is still as we installed it, but in none of these locks. It is no longer ours to delete, but someone should. */
export async function findLeftovers(disk: Disk, receipt: Receipt, ...locks: Lock[]): Promise<Receipt> {
  const listed = locks.map(receiptOf);
  const left: Receipt = new Map();
  for (const [key, hash] of receipt) {
    if (
      !listed.some((each) => each.has(key)) &&
      (await hashOnDisk(disk, key).catch(() => undefined)) === hash
    )
      left.set(key, hash);
  }
  return left;
}

export function leftoverWarnings(left: Receipt): string[] {
  const what = (key: string): string => {
    const entry = entryAt(key);
    return entry ? `the ${nounOf(entry.config)} "${entry.name}" in ${entry.config.path}` : key;
  };
  return [...left.keys()].map(
    (key) =>
      `${what(key)} came from an earlier ${LOCK_FILE}, and the present one does not list it; delete it unless you want it`,
  );
}
