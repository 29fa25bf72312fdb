// Telling what a power cut leaves of an unflushed file from what a person made of it.
import { sha256 } from '../base/hash.js';

const PAGE = 4096;
const ZEROS = Buffer.alloc(PAGE);

function pagesOf(bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / PAGE) }, (_, index) =>
    bytes.subarray(index * PAGE, (index + 1) * PAGE),
  );
}

function hashOf(page: Buffer): string {
  return sha256(page).slice(0, 16);
}

/** A file of one page needs none: it is whole or blank. */
export function pageHashes(bytes: Buffer): string[] | undefined {
  return bytes.length > PAGE ? pagesOf(bytes).map(hashOf) : undefined;
}

/** Whether each page that is left is as it was written, or zeros. Such a file holds nobody's work. */
export function isTorn(found: Buffer, written: readonly string[] | undefined): boolean {
  return pagesOf(found).every(
    (page, index) => page.equals(ZEROS.subarray(0, page.length)) || hashOf(page) === written?.[index],
  );
}
