// Sources that are no git repository: a plain directory, or a marketplace.json by path or URL.
import fs from 'node:fs';
import path from 'node:path';
import { EnvironmentError, InputError, messageOf } from '../base/errors.js';
import { ifPresent, isDirectory } from '../base/files.js';
import { isLoopback, parseUrl } from '../base/hosts.js';
import { formatBytes, LIMITS, timeoutSeconds } from '../base/limits.js';
import { isUnsafePath } from '../base/paths.js';
import { MARKETPLACE_MANIFEST } from '../catalog/model.js';
import { isRepository } from '../git/clone.js';
import { authorizationFor, type Network, offlineError } from '../git/remote.js';
import type { Address } from '../git/url.js';
import { directoryTree } from '../tree/directory.js';
import { type MemoryEntry, memoryTree } from '../tree/memory.js';

export type Snapshot = Map<string, MemoryEntry>;

const MOST_REDIRECTS = 5;

export function isSnapshotSource({ url, localPath }: Address): boolean {
  if (localPath === undefined) return /^https?:/.test(url) && /\.json$/i.test(parseUrl(url)?.pathname ?? '');
  // A plain path that does not exist is a bad argument, which the snapshot says better than git would.
  return fs.existsSync(localPath) ? !isRepository(localPath) : !url.startsWith('file:');
}

function tooLarge(what: string, limit: number): InputError {
  return new InputError(`${what} is larger than the limit of ${formatBytes(limit)}`, {
    hint: 'Use a git repository as the source, or point at the folder that holds the resources.',
  });
}

/** Follows redirects itself, so that a credential stays with its host and no hop is unencrypted. */
async function request(address: Address, network: Network): Promise<Response> {
  const signal = AbortSignal.timeout(timeoutSeconds() * 1000);
  const authorization = authorizationFor(address, network.token);
  const home = new URL(address.url);
  let url = home;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const headers = authorization && url.origin === home.origin ? { authorization } : undefined;
    const response = await fetch(url, { headers, signal, redirect: 'manual' });
    const location = response.headers.get('location');
    if (response.ok) return response;
    await response.body?.cancel();
    if (location === null) throw new Error(`the server answered ${response.status}`);
    url = new URL(location, url);
    const staysHere = url.protocol === 'http:' && isLoopback(url.hostname) && isLoopback(home.hostname);
    if (url.protocol !== 'https:' && !staysHere) throw new Error('it redirects to an unencrypted URL');
  }
  throw new Error('it redirects too often');
}

async function download(address: Address, network: Network): Promise<Buffer> {
  if (network.offline) throw offlineError(address);
  const done = network.progress?.(address.url);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of ((await request(address, network)).body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > LIMITS.documentBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = messageOf((error as { cause?: unknown }).cause ?? error);
    throw new EnvironmentError(`cannot fetch ${address.url}: ${cause}`, {
      code: 'ErrCloneFailed',
      hint: 'Check the URL and the network, then try again.',
    });
  } finally {
    done?.();
  }
  if (size > LIMITS.documentBytes) throw tooLarge(address.url, LIMITS.documentBytes);
  return Buffer.concat(chunks);
}

async function copyDirectory(directory: string): Promise<Snapshot> {
  const tree = await directoryTree(directory);
  const { backend } = tree;
  const files = tree.paths.filter((file) => tree.entries.get(file) === 'file');
  if (files.reduce((sum, file) => sum + backend.size(file), 0) > LIMITS.resourceBytes) {
    throw tooLarge(directory, LIMITS.resourceBytes);
  }
  return new Map(
    [...tree.entries].map(([file, kind]) => {
      const bytes = (kind === 'submodule' ? undefined : backend.read(file)) ?? Buffer.alloc(0);
      return [file, { bytes, kind, executable: kind === 'file' && (backend.isExecutable(file) ?? false) }];
    }),
  );
}

export async function takeSnapshot(address: Address, network: Network): Promise<Snapshot> {
  const { localPath } = address;
  if (localPath === undefined)
    return new Map([[MARKETPLACE_MANIFEST, { bytes: await download(address, network) }]]);
  if (isDirectory(localPath)) return copyDirectory(localPath);
  const size = ifPresent(() => fs.statSync(localPath).size);
  if (size === undefined || !/\.json$/i.test(localPath)) {
    throw new InputError(
      `${localPath} ${size === undefined ? 'does not exist' : 'is neither a directory nor a marketplace.json'}`,
      {
        code: 'ErrInvalidURL',
        hint: 'Check the path.',
      },
    );
  }
  // In its usual place, its plugins lie beside it.
  if (localPath.endsWith(path.normalize(`/${MARKETPLACE_MANIFEST}`)))
    return copyDirectory(path.resolve(localPath, '../..'));
  if (size > LIMITS.documentBytes) throw tooLarge(localPath, LIMITS.documentBytes);
  return new Map([[MARKETPLACE_MANIFEST, { bytes: fs.readFileSync(localPath) }]]);
}

/** Writes plain files only: a link inside the snapshot becomes a copy, and any other is left out. */
export function writeSnapshot(snapshot: Snapshot, directory: string): void {
  const tree = memoryTree(snapshot);
  fs.mkdirSync(directory, { recursive: true });
  for (const { path: file, target } of tree.walk('', LIMITS.treeFiles)) {
    if (target !== 'file' || isUnsafePath(file)) continue;
    fs.mkdirSync(path.dirname(path.join(directory, file)), { recursive: true });
    fs.writeFileSync(path.join(directory, file), tree.read(file) ?? '', {
      mode: tree.isExecutable(file) ? 0o777 : 0o666,
    });
  }
}
