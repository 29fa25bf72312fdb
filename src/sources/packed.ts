// Archives and npm packages. A pin holds the SHA-256 of the file itself, by which the cache keeps it too.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { ifPresent, isDirectory, readIfPresent, writeAtomically } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { parseUrl } from '../base/hosts.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { cacheDirectory } from '../base/locations.js';
import { quote } from '../base/phrases.js';
import type { Network } from '../git/remote.js';
import type { Address } from '../git/url.js';
import type { Pin } from '../lock/lock.js';
import { unpack } from './archive/unpack.js';
import type { Snapshot } from './snapshot.js';
import { fetchBytes, TOO_LARGE_HINT } from './web.js';

type Content = Pick<Pin, 'version' | 'integrity' | 'sha256'>;

const ARCHIVE = /\.(?:zip|tgz|tar\.gz)$/i;
const MOVE =
  'Nothing newer was taken in its place. If the change is expected, run `aix update` to update the pin.';

export function isPacked({ url, localPath, npm, isArchive }: Address): boolean {
  if (npm || isArchive) return true;
  if (localPath !== undefined) return ARCHIVE.test(localPath) && !isDirectory(localPath);
  return /^https?:/.test(url) && ARCHIVE.test(parseUrl(url)?.pathname ?? '');
}

function fileFor(hash: string): string {
  return path.join(cacheDirectory(), 'archives', hash);
}

/** A damaged copy counts as none. */
function cached(hash = ''): Buffer | undefined {
  const bytes = hash ? readIfPresent(fileFor(hash)) : undefined;
  return bytes && sha256(bytes) === hash ? bytes : undefined;
}

async function readArchive(address: Address, network: Network): Promise<Buffer> {
  const { localPath } = address;
  if (localPath === undefined) return fetchBytes(address, network, LIMITS.resourceBytes);
  const size = ifPresent(() => fs.statSync(localPath).size);
  if (size === undefined)
    throw new InputError(`${localPath} does not exist`, { code: 'ErrInvalidURL', hint: 'Check the path.' });
  if (size <= LIMITS.resourceBytes) return fs.readFileSync(localPath);
  throw new InputError(`${localPath} is larger than the limit of ${formatBytes(LIMITS.resourceBytes)}`, {
    hint: TOO_LARGE_HINT,
  });
}

/** Only what unpacks is kept. */
async function open({ url, npm }: Address, bytes: Buffer): Promise<Snapshot> {
  const snapshot = await unpack(bytes, url, { isWrapped: npm !== undefined });
  const hash = sha256(bytes);
  if (!cached(hash)) writeAtomically(fileFor(hash), bytes);
  return snapshot;
}

/** The source as it is now. The ref of a package is a range or a dist-tag; that of an archive, the SHA-256 to expect. */
export async function takePacked(
  address: Address,
  ref: string | undefined,
  network: Network,
): Promise<{ content: Content; snapshot: Snapshot; beyond?: string }> {
  if (address.npm) {
    const from = new (await import('./npm.js')).Package(address.npm, network);
    const { beyond, ...release } = await from.choose(ref);
    const bytes = await from.download(release);
    const content = { version: release.version, integrity: release.integrity, sha256: sha256(bytes) };
    return { content, snapshot: await open(address, bytes), beyond };
  }
  const expected = ref?.toLowerCase();
  if (expected !== undefined && !/^[0-9a-f]{64}$/.test(expected)) {
    throw new InputError(`${address.url} is an archive, so it has no ref ${quote(expected)}`, {
      hint: 'Remove the ref, or make it the SHA-256 that the archive must have.',
    });
  }
  const bytes = cached(expected) ?? (await readArchive(address, network));
  const hash = sha256(bytes);
  if (expected !== undefined && hash !== expected) {
    throw new InputError(`the SHA-256 of ${address.url} is ${hash}, and not the expected ${expected}`, {
      hint: 'Nothing was written. Ask its publisher which of the two is right.',
    });
  }
  return { content: { sha256: hash }, snapshot: await open(address, bytes) };
}

async function fetchPinned(address: Address, { version = '' }: Content, network: Network): Promise<Buffer> {
  if (!address.npm) return readArchive(address, network);
  const from = new (await import('./npm.js')).Package(address.npm, network);
  const release = await from.release(version);
  if (release) return from.download(release);
  throw new InputError(`the registry no longer has ${address.url}@${version}`, { hint: MOVE });
}

/** The source as it was pinned. */
export async function openPacked(address: Address, pin: Content, network: Network): Promise<Snapshot> {
  const bytes = cached(pin.sha256) ?? (await fetchPinned(address, pin, network));
  const isIntact = !address.npm || (await import('./npm.js')).hasIntegrity(bytes, pin.integrity ?? '');
  if (isIntact && sha256(bytes) === pin.sha256) return open(address, bytes);
  const [label, hash] = address.npm
    ? [`${address.url}@${pin.version ?? ''}`, 'integrity']
    : [address.url, 'SHA-256'];
  throw new InputError(
    `${label} has changed since it was pinned: it does not match the ${hash} in the lock`,
    {
      hint: MOVE,
    },
  );
}

/** Why a pin cannot have come from its source, if it cannot. The cache may hold any file, so it proves nothing. */
export async function packedFault(
  address: Address,
  pin: Content,
  ref: string | undefined,
  network: Network,
): Promise<string | undefined> {
  if (!address.npm) {
    const hash = ref?.toLowerCase() ?? sha256(await readArchive(address, network));
    return hash === pin.sha256 ? undefined : `the archive's SHA-256 is ${hash}`;
  }
  const { fits, Package } = await import('./npm.js');
  const { version = '' } = pin;
  if (!fits(version, ref)) return `its version ${quote(version)} does not match ${quote(ref ?? '')}`;
  const release = await new Package(address.npm, network).release(version);
  if (!release) return `the registry has no version ${quote(version)}`;
  return release.integrity === pin.integrity ? undefined : `the registry gives ${version} another integrity`;
}
