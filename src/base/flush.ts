// Waiting until the disk holds what was written. A file's flush covers its bytes, and its directory's covers its name.
import fs from 'node:fs';
import { mapConcurrently, unique } from './collections.js';
import { systemCode } from './errors.js';

/** Windows flushes only what is open for writing, which a directory or a read-only file cannot be. */
const ACCESS = process.platform === 'win32' ? 'r+' : 'r';
const CANNOT_OPEN = ['EISDIR', 'EPERM', 'EACCES'];
/** Some network and virtual file systems have no flush. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EBADF', 'EISDIR', 'EPERM'];

function unless(codes: string[], error: unknown): void {
  if (!codes.includes(systemCode(error) ?? '')) throw error;
}

function open(file: string): number | undefined {
  try {
    return fs.openSync(file, ACCESS);
  } catch (error) {
    unless(CANNOT_OPEN, error);
    return undefined;
  }
}

/** Flushes a file or a directory, where the system can. */
export function flush(file: string): void {
  const descriptor = open(file);
  if (descriptor === undefined) return;
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    unless(CANNOT_FLUSH, error);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Flushes several at a time, so that the file system can serve them with one write to its own journal. */
export async function flushAll(files: string[]): Promise<void> {
  await mapConcurrently(unique(files), async (file) => {
    const descriptor = open(file);
    if (descriptor === undefined) return;
    const error = await new Promise((resolve) => fs.fsync(descriptor, resolve));
    fs.closeSync(descriptor);
    if (error) unless(CANNOT_FLUSH, error);
  });
}
