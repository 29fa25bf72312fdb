// Execute bits of a source that is no git repository. Windows has none, so no hash in a new lock depends on them.
import { own } from '../base/collections.js';
import type { ResourceFile } from '../catalog/contents.js';
import type { LockedResource } from './lock.js';

export const HAS_MODES = process.platform !== 'win32';

/** Says whether a file counts as executable. */
export type Reading = (file: ResourceFile) => boolean;

/** The same on every OS, and for most sources what their bits say too. */
export const byShebang: Reading = ({ bytes }) => bytes.toString('latin1', 0, 2) === '#!';

export const asFound: Reading = ({ executable }) => executable;

/** New hashes use the first. Earlier releases hashed the bits that they found, which on Windows were none. */
export const READINGS = [byShebang, asFound, () => false] as const;

const MOST_DOUBTFUL = 10;

/** Every way to spread the bit over a few likely files, to recognize on Windows a hash of the real bits. */
export function* guesses(files: ResourceFile[]): Generator<Reading> {
  const doubtful = files
    .filter((file) => byShebang(file) || /(?:\/[^./]+|\.(?:sh|bash|py|[cm]?js|rb|pl))$/.test(file.path))
    .map(({ path }) => path);
  if (doubtful.length > MOST_DOUBTFUL) return;
  for (let bits = 0; bits < 2 ** doubtful.length; bits++) {
    const chosen = new Set(doubtful.filter((_, index) => (bits >> index) & 1));
    yield ({ path }) => chosen.has(path);
  }
}

/** The paths to list as executable, where the lock's word stands for each file that it knows. */
export function executablesOf(files: Omit<ResourceFile, 'bytes'>[], locked?: LockedResource): string[] {
  const listed = new Set(locked?.executables);
  return files
    .filter(({ path, executable }) =>
      own(locked?.files, path) === undefined ? executable : listed.has(path),
    )
    .map(({ path }) => path);
}
