// What this checkout has installed. Where installed files are kept out of git, a pull or a switch of branches changes
// the lock and not the files. Without this record they would pass for local edits, or stay unnoticed.
import path from 'node:path';
import { groupBy, memoize, own } from '../base/collections.js';
import { AixError } from '../base/errors.js';
import { readIfPresent } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { cacheDirectory } from '../base/locations.js';
import { TextFile } from '../formats/text.js';
import type { ProjectDisk } from './disk.js';
import { isIntact } from './entry-keys.js';
import {
  entryKey,
  type EntryPlace,
  type Lock,
  type LockedEntry,
  type LockedResource,
  outputDigest,
  pathsOf,
} from './lock.js';
import { formatLock, parseLock } from './lock-file.js';
import { readState, writeState } from './state-folder.js';

/** A copy of the lock as it was installed, but for resources that have a stand-in. */
const RECORD = 'installed.lock';

/** It is trusted no further than a lock is, and one that is damaged counts as none. */
function parseRecord(disk: ProjectDisk, bytes: Buffer): Lock | undefined {
  try {
    const lock = parseLock(new TextFile(RECORD, bytes));
    const paths = Object.values(lock.resources).flatMap(pathsOf);
    return paths.every((each) => disk.holds(each)) ? lock : undefined;
  } catch (error) {
    if (error instanceof AixError) return undefined;
    throw error;
  }
}

/** Earlier releases kept hashes in the cache, by the project's path. */
function formerReceipt(root: string): Map<string, string> {
  try {
    const file = path.join(cacheDirectory(), 'receipts', `${sha256(root).slice(0, 24)}.json`);
    return new Map(JSON.parse(readIfPresent(file)?.toString() ?? '[]') as [string, string][]);
  } catch {
    return new Map();
  }
}

export class Checkout {
  /** The lock that was last installed here, unless that is the present one. */
  readonly last?: Lock;
  /** What today's translator wrote in place of locked files that it cannot give. */
  readonly standIns = new Map<string, LockedResource>();
  private readonly record?: Buffer;

  /** `sides` are those of a merge, whose files may be here too. */
  constructor(
    private readonly disk: ProjectDisk,
    private readonly lock: Lock | undefined,
    lockBytes: Buffer | undefined,
    readonly sides: Lock[] = [],
  ) {
    this.record = readState(disk, RECORD);
    if (this.record && !lockBytes?.equals(this.record)) this.last = parseRecord(disk, this.record);
    for (const [id, installed] of Object.entries(this.last?.resources ?? {})) {
      const locked = installed.standsFor === undefined ? undefined : own(lock?.resources, id);
      if (locked && installed.standsFor === outputDigest(locked) + locked.sha256)
        this.standIns.set(id, installed);
    }
  }

  private readonly known = memoize(() => {
    const resources = [this.lock, this.last, ...this.sides].flatMap((each) =>
      Object.values(each?.resources ?? {}),
    );
    return {
      files: groupBy(
        resources.flatMap(({ files }) => Object.entries(files)),
        ([file]) => file,
      ),
      entries: groupBy(
        resources.flatMap(({ entries = [] }) => entries),
        entryKey,
      ),
      receipt: this.record ? undefined : formerReceipt(this.disk.root),
    };
  });

  /** Whether a file with this hash is one that aix installed, under the present lock or an earlier one. */
  wroteFile(file: string, hash: string): boolean {
    const { files, receipt } = this.known(null);
    return receipt?.get(file) === hash || (files.get(file)?.some(([, each]) => each === hash) ?? false);
  }

  /** The same for the value of an entry, which gives the record that it matches. */
  wroteEntry(place: EntryPlace, value: unknown): LockedEntry | undefined {
    const { entries, receipt } = this.known(null);
    const { file, section, name } = place;
    const hash = receipt?.get(entryKey(place));
    const former = hash === undefined ? [] : [{ file, section, name, sha256: hash }];
    return [...(entries.get(entryKey(place)) ?? []), ...former].find((entry) => isIntact(value, entry));
  }

  /** Whether the file was last installed here as the lock has it, as far as that is known. */
  isCurrent(file: string, hash: string | undefined): boolean {
    const installed = Object.values(this.last?.resources ?? {}).find(({ files }) => own(files, file));
    const last = own(installed?.files, file) ?? this.known(null).receipt?.get(file);
    return last === undefined || last === hash || installed?.standsFor !== undefined;
  }

  /** `lockBytes` are those of `lock`. */
  save(lock: Lock, lockBytes: Buffer | undefined, standIns = this.standIns): void {
    const resources = { ...lock.resources, ...Object.fromEntries(standIns) };
    const text = standIns.size > 0 ? Buffer.from(formatLock({ ...lock, resources })) : lockBytes;
    const bytes = Object.keys(resources).length > 0 ? text : undefined;
    if (bytes ? !this.record?.equals(bytes) : this.record) writeState(this.disk, RECORD, bytes);
  }
}

/** Marks a resource's record as written in place of the locked one. */
export function standingFor(locked: LockedResource, installed: LockedResource): LockedResource {
  return { ...installed, standsFor: outputDigest(locked) + locked.sha256 };
}
