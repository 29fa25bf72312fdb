// The cache of sources that are pinned by content hash.
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { readIfPresent, writeAtomically } from '../base/files.js';
import { fingerprint, sha256 } from '../base/hash.js';
import { cacheDirectory } from '../base/locations.js';
import type { ResourceFile } from '../catalog/contents.js';
import type { Network } from '../git/remote.js';
import type { Address } from '../git/url.js';
import { asFound, byShebang, guesses, HAS_MODES, type Reading, READINGS } from '../lock/modes.js';
import type { MemoryEntry } from '../tree/memory.js';
import { type Snapshot } from './snapshot.js';
import { takeSnapshot } from './take-snapshot.js';

type Stored = [file: string, entry: Omit<MemoryEntry, 'bytes'>, base64: string][];

function fileOf([path, { bytes, executable = false }]: [string, MemoryEntry]): ResourceFile {
  return { path, bytes, executable };
}

/** The content is hashed once, however many readings of its execute bits are tried. */
function hasher(snapshot: Snapshot): (reading: Reading) => string {
  const files = [...snapshot].map((each) => ({
    ...fileOf(each),
    kind: each[1].kind ?? 'file',
    hash: fingerprint(each[1].bytes),
  }));
  return (reading) => {
    const lines = files.map((file) =>
      JSON.stringify([file.path, file.kind, file.kind === 'file' && reading(file), file.hash]),
    );
    return sha256(lines.sort().join('\n'));
  };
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
    return READINGS.map(hasher(snapshot)).includes(hash) ? snapshot : undefined;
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
  if (pinned !== undefined) {
    const kept = cached(pinned);
    if (kept) return { hash: pinned, snapshot: kept };
  }
  const found = await takeSnapshot(address, network);
  const hashOf = hasher(found);
  const hash = pinned ?? hashOf(byShebang);
  const files = [...found].map(fileOf);
  const reading = [...READINGS, ...(HAS_MODES ? [] : guesses(files))].find((each) => hashOf(each) === hash);
  if (!reading) {
    const caveat = HAS_MODES ? '' : ' An old pin from another OS may differ only in execute bits.';
    throw new InputError(
      `${address.url} has changed since it was pinned, and the old content is not in the cache`,
      { hint: `Nothing newer was taken in its place.${caveat} Run \`aix update\` to update the pin.` },
    );
  }
  // Inside a git work tree, the index gives the bits on Windows too.
  const isKnown = HAS_MODES || (reading === byShebang && files.some(asFound));
  const snapshot: Snapshot = isKnown
    ? found
    : new Map([...found].map((each) => [each[0], { ...each[1], executable: reading(fileOf(each)) }]));
  const stored: Stored = [...snapshot].map(([file, { bytes, ...entry }]) => [
    file,
    entry,
    bytes.toString('base64'),
  ]);
  writeAtomically(fileFor(hash), JSON.stringify(stored));
  return { hash, snapshot };
}
