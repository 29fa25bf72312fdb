import { isRecord, sortBy } from './collections.js';
import { onDemand } from './on-demand.js';

// Starting the crypto module takes several milliseconds, and a validation hashes nothing.
const crypto = onDemand<typeof import('node:crypto')>('node:crypto');

export function sha256(content: Buffer | string): string {
  return crypto().createHash('sha256').update(content).digest('hex');
}

/** Text with LF line ends; anything else as it is. */
export function withLf(bytes: Buffer): Buffer {
  if (!bytes.includes('\r\n') || bytes.includes(0)) return bytes;
  return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

/** A hash that is the same for a text file whichever line ends a checkout gave it. */
export function fingerprint(bytes: Buffer): string {
  return sha256(withLf(bytes));
}

/** JSON with sorted keys, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    isRecord(item) ? Object.fromEntries(sortBy(Object.entries(item), ([key]) => key)) : item,
  );
}

/** One hash over names, modes and bytes, whatever order the files come in. */
export function hashFiles(files: Iterable<{ path: string; bytes: Buffer; executable: boolean }>): string {
  const hash = crypto().createHash('sha256');
  for (const { path, bytes, executable } of sortBy(files, (file) => file.path)) {
    hash.update(`${executable ? '100755' : '100644'} ${bytes.length} ${path}\0`).update(bytes);
  }
  return hash.digest('hex');
}
