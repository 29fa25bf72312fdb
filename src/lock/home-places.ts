// Where each assistant's root was when this machine last installed into it. The lock cannot say, as it holds no such path.
import path from 'node:path';
import { own, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { lstat, readIfPresent, realPath, writeAtomically } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { cacheDirectory } from '../base/locations.js';
import { HOME_ROOTS, homeRootOf, onThisMachine, variableOf } from '../platforms/home/paths.js';

function fileFor(root: string): string {
  return path.join(cacheDirectory(), 'receipts', `${sha256(root).slice(0, 24)}.places.json`);
}

function readPlaces(root: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(readIfPresent(fileFor(root))?.toString() ?? '{}') as object) };
  } catch {
    return {};
  }
}

/** Who reads a root, and how files name it, depend on where it is, even if its files were moved along. */
export function havePlacesChanged(root: string): boolean {
  const places = readPlaces(root);
  return HOME_ROOTS.some((each) => (own(places, each) ?? onThisMachine(each)) !== onThisMachine(each));
}

export function savePlaces(root: string): void {
  const places = Object.fromEntries(HOME_ROOTS.map((each) => [each, onThisMachine(each)]));
  try {
    if (JSON.stringify(readPlaces(root)) !== JSON.stringify(places))
      writeAtomically(fileFor(root), JSON.stringify(places));
  } catch {
    // Without the record, a moved root shows as missing files.
  }
}

/** One sentence for each root of these paths that a variable has moved, while the old place is still there. */
export function movedPlaces(root: string, paths: string[]): string[] {
  return unique(paths.flatMap((file) => homeRootOf(file) ?? [])).flatMap((each) => {
    const [before, now] = [own(readPlaces(root), each), onThisMachine(each)];
    if (typeof before !== 'string' || !lstat(before) || realPath(before) === realPath(now)) return [];
    return [
      `${variableOf(each) ?? 'HOME'} has changed: ${each} was ${before} at the last install, and is now ${now}`,
    ];
  });
}

export function checkPlaces(root: string, paths: string[], remedy: string): void {
  const [first, ...details] = movedPlaces(root, paths);
  if (first !== undefined) throw new InputError(first, { details, hint: `Nothing was changed. ${remedy}` });
}
