// Sources that are no git repository: a plain directory, a marketplace by path or URL, or a site.
import fs from 'node:fs';
import path from 'node:path';
import { AixError, InputError } from '../base/errors.js';
import { ifPresent, isDirectory } from '../base/files.js';
import { parseUrl } from '../base/hosts.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { quote } from '../base/phrases.js';
import { MARKETPLACE_MANIFEST } from '../catalog/model.js';
import { isRepository } from '../git/clone.js';
import type { Network } from '../git/remote.js';
import type { Address } from '../git/url.js';
import { directoryTree } from '../tree/directory.js';
import { NothingServed, readSite } from './site.js';
import type { Snapshot } from './snapshot.js';
import { TOO_LARGE_HINT } from './web.js';

export function isSnapshotSource({ url, localPath }: Address): boolean {
  if (localPath === undefined)
    return /^https?:/.test(url) && /^\/$|\/\.well-known(?:\/|$)|\.json$/i.test(parseUrl(url)?.pathname ?? '');
  // A plain path that does not exist is a bad argument, which the snapshot says better than git would.
  return fs.existsSync(localPath) ? !isRepository(localPath) : !url.startsWith('file:');
}

export function checkHasNoRef({ url, localPath }: Address, ref: string | undefined): void {
  if (ref === undefined || (localPath !== undefined && !fs.existsSync(localPath))) return;
  throw new InputError(`${url} is no git repository, so it has no ref ${quote(ref)}`, {
    hint: 'Remove the ref.',
  });
}

const NO_REPOSITORY =
  /not found|not valid|returned error: 4(?!08|29)|no default branch|could not read username|redirect/i;

/** Nothing in a URL tells a repository from a marketplace or a site. So git is asked first, and its error stands if neither is there. */
export async function asGitOrSite<T>(
  { url }: Address,
  asGit: () => Promise<T>,
  asSite: () => Promise<T>,
): Promise<T> {
  try {
    return await asGit();
  } catch (error) {
    const isRepositoryUrl = !/^https?:/.test(url) || /^https:\/\/github\.com\/|\.git\/?$/.test(url);
    if (isRepositoryUrl || !(error instanceof AixError) || !NO_REPOSITORY.test(error.message)) throw error;
    return asSite().catch((second: unknown) => {
      throw second instanceof NothingServed ? error : second;
    });
  }
}

function tooLarge(what: string, limit: number): InputError {
  return new InputError(`${what} is larger than the limit of ${formatBytes(limit)}`, {
    hint: TOO_LARGE_HINT,
  });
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
  if (localPath === undefined) return readSite(address, network);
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
