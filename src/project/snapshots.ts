// The cache of sources that are pinned by content hash.
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { readIfPresent, writeAtomically } from '../base/files.js';
import { fingerprint, sha256 } from '../base/hash.js';
import type { Network } from '../git/remote.js';
import type { Address } from '../git/url.js';
import { cacheDirectory } from '../registry/locations.js';
import { type Snapshot, takeSnapshot } from '../registry/snapshot.js';
import type { MemoryEntry } from '../tree/memory.js';

type Stored = [file: string, entry: Omit<MemoryEntry, 'bytes'>, base64: string][];

function hashOf(snapshot: Snapshot): string {
  const lines = [...snapshot].map(([file, { bytes, executable = false, kind = 'file' }]) =>
    JSON.stringify([file, kind, executable, fingerprint(bytes)]),
  );
  return sha256(lines.sort().join('\n'));
}

function fileFor(hash: string): string {
  return path.join(cacheDirectory(), 'snapshots', `${hash}.json`);
}

/** A damaged copy counts as none. */
function cached(hash: string): Snapshot | undefined {
  try {
    const stored = JSON.parse(readIfPresent(fileFor(hash))?.toString() ?? '[]') as Stored;
    const snapshot = new Map(
      stored.map(([file, entry, base64]) => [file, { ...entry, bytes: Buffer.from(base64, 'base64') }]),
    );
    return hashOf(snapshot) === hash ? snapshot : undefined;
  } catch {
    return undefined;
  }
}

/** The source as it is now, or with `pinned`, as it was then. */
export async function obtainSnapshot(
  address: Address,
  network: Network,
  pinned?: string,
): Promise<{ hash: string; snapshot: Snapshot }> {
  const kept = pinned === undefined ? undefined : cached(pinned);
  const snapshot = kept ?? (await takeSnapshot(address, network));
  const hash = hashOf(snapshot);
  if (pinned !== undefined && hash !== pinned) {
    throw new InputError(
      `${address.url} has changed since it was pinned, and the cache does not hold the old content`,
      {
        hint: 'Nothing newer was taken in its place. Run `aix update` to move the pin.',
      },
    );
  }
  if (!kept) {
    const stored: Stored = [...snapshot].map(([file, { bytes, ...entry }]) => [
      file,
      entry,
      bytes.toString('base64'),
    ]);
    writeAtomically(fileFor(hash), JSON.stringify(stored));
  }
  return { hash, snapshot };
}
