// Adding, updating and removing the user's repositories.
import fs from 'node:fs';
import path from 'node:path';
import { EnvironmentError, InputError } from '../base/errors.js';
import { ifPresent, isDirectory, lstat, realPath, removeAll } from '../base/files.js';
import { clonesDirectory, configFiles } from '../base/locations.js';
import { withMutex } from '../base/mutex.js';
import { contains } from '../base/paths.js';
import { didYouMean } from '../base/phrases.js';
import { MARKETPLACE_MANIFEST } from '../catalog/model.js';
import { isPortableName, slugOf } from '../catalog/names.js';
import { readText } from '../catalog/read.js';
import { checkRepositoryName, deriveName } from '../config/reference.js';
import { parseJson } from '../formats/json.js';
import { fastForward, isRepository, resetToRemote } from '../git/clone.js';
import { type Network, renameWarning } from '../git/remote.js';
import { type Address, isShorthand, parseAddress, serverUrl, withoutRef } from '../git/url.js';
import { nameFor } from '../sources/locate.js';
import { isPacked } from '../sources/packed.js';
import { siteWarnings } from '../sources/site.js';
import { isSnapshotSource } from '../sources/take-snapshot.js';
import { directoryTree } from '../tree/directory.js';
import { forgetRepository, readRegistry, type Registered, saveRepository } from './config.js';
import { copySource } from './copy.js';
import { neededPaths } from './sparse.js';

export interface AddOptions {
  name?: string;
  /** Unless named, it takes the name that its marketplace.json declares. */
  marketplace?: boolean;
  dryRun?: boolean;
}

export function findRepository(name: string, registry = readRegistry()): Registered {
  const found = registry.find((repository) => repository.name === name);
  if (found) return found;
  throw new InputError(`repository not found: ${name}`, {
    code: 'ErrNotFound',
    hint:
      didYouMean(
        name,
        registry.map((each) => each.name),
      ) ?? 'See `aix repo list`, or add it with `aix repo add <url>`.',
  });
}

function checkFree(name: string): void {
  checkRepositoryName(
    name,
    'Choose one with --name. It starts with a letter, and has at most 64 characters.',
  );
  if (!readRegistry().some((repository) => repository.name === name)) return;
  throw new InputError(`name collision: repository '${name}' already exists`, {
    code: 'ErrNameCollision',
    hint: `Choose another with --name, or run \`aix repo remove ${name}\` first.`,
  });
}

/** Only what lies inside the cache is ours to reset or delete, whatever the config says. */
function isInCache(directory: string): boolean {
  const [cache, target] = [realPath(path.resolve(clonesDirectory())), realPath(path.resolve(directory))];
  return cache !== target && contains(cache, target);
}

function withRegistry<T>(work: () => Promise<T> | T): Promise<T> {
  return withMutex(`${configFiles()[0]}.lock`, work);
}

/** Fetches beside the clones, so that a failure leaves nothing and success is one rename. */
async function withFreshCopy<T>(
  address: Address,
  network: Network,
  use: (draft: string) => Promise<T> | T,
): Promise<T> {
  fs.mkdirSync(clonesDirectory(), { recursive: true });
  const scratch = fs.mkdtempSync(path.join(clonesDirectory(), '.draft-'));
  const draft = path.join(scratch, 'copy');
  try {
    await copySource(address, draft, network);
    return await use(draft);
  } finally {
    removeAll(scratch);
  }
}

function moveIn(draft: string, directory: string): void {
  ifPresent(() => fs.renameSync(directory, `${draft}.old`));
  fs.renameSync(draft, directory);
}

/** An unregistered directory may hold someone's edits, as after `repo remove --keep-files`. Returns where it went. */
function setAside(directory: string): string | undefined {
  if (!lstat(directory)) return undefined;
  let count = 1;
  while (lstat(`${directory}.kept-${count}`)) count++;
  fs.renameSync(directory, `${directory}.kept-${count}`);
  return `${directory}.kept-${count}`;
}

/** Plugins are known as `plugin@marketplace` by the name that the marketplace gives itself. */
async function marketplaceName(directory: string): Promise<string | undefined> {
  const name = parseJson(readText(await directoryTree(directory), MARKETPLACE_MANIFEST)).root.get(
    'name',
  ).string;
  return name !== undefined && isPortableName(slugOf(name)) ? slugOf(name) : undefined;
}

/** What the Go CLI can add gets the name that it derives. */
function defaultName(source: Address): string {
  const { url, localPath } = source;
  const isSite = localPath === undefined && isSnapshotSource(source) && !/(?<!index)\.json$/i.test(url);
  return isPacked(source) || isSite ? nameFor(source) : deriveName(localPath ?? url);
}

export async function addRepository(
  input: string,
  options: AddOptions,
  network: Network,
): Promise<Registered & { warnings?: string[] }> {
  const address = parseAddress(input, process.cwd());
  const source = withoutRef(address);
  const isPath = address.localPath !== undefined && !address.url.startsWith('file:');
  const url = isPath ? address.url.replace(source.url, () => address.localPath ?? '') : address.url;
  const namesItself = options.name === undefined && (options.marketplace === true || /\.json$/i.test(url));
  const given = options.name ?? defaultName(source);
  if (!namesItself) checkFree(given);
  const entry = (name: string): Registered => ({
    name,
    url,
    path: path.join(clonesDirectory(), name),
    added_at: new Date().toISOString(),
  });
  if (isShorthand(input) && isDirectory(input)) {
    throw new InputError(`${input} is both a directory here and a name on ${serverUrl()}`, {
      code: 'ErrInvalidURL',
      hint: `Write ./${input}, or the whole URL.`,
    });
  }
  if (options.dryRun && !namesItself) return entry(given);
  return withFreshCopy(address, network, async (draft) => {
    const repository = entry((namesItself ? await marketplaceName(draft) : undefined) ?? given);
    checkFree(repository.name);
    if (options.dryRun) return repository;
    if (address.localPath !== undefined && contains(repository.path, address.localPath)) {
      throw new InputError(`${url} is where the copy would go`, { hint: 'Choose another name with --name.' });
    }
    return withRegistry(() => {
      checkFree(repository.name);
      const user = readRegistry().find((other) => contains(repository.path, other.path));
      if (user) {
        throw new InputError(`${repository.path} holds the files of the repository '${user.name}'`, {
          code: 'ErrNameCollision',
          hint: 'Choose another name with --name.',
        });
      }
      const movedAside = setAside(repository.path);
      try {
        fs.renameSync(draft, repository.path);
        saveRepository(repository);
      } catch (error) {
        removeAll(repository.path);
        if (movedAside !== undefined) fs.renameSync(movedAside, repository.path);
        throw error;
      }
      const kept =
        movedAside === undefined
          ? []
          : [`${repository.path} already existed, and was moved to ${movedAside}`];
      return { ...repository, warnings: [...kept, ...renameWarning(source), ...siteWarnings(source)] };
    });
  });
}

export async function updateRepository(
  { name, url, path: directory }: Registered,
  network: Network,
): Promise<void> {
  const address = parseAddress(url, process.cwd());
  const isClone = isDirectory(directory) && isRepository(directory);
  if (!isInCache(directory)) {
    if (isClone) return fastForward(withoutRef(address), directory, network);
    throw new EnvironmentError(
      `failed to update '${name}': ${directory} is outside the cache, and is no git clone`,
      {
        code: 'ErrUpdateFailed',
        hint: `Run \`aix repo remove ${name}\`, and add it again.`,
      },
    );
  }
  await withMutex(path.join(clonesDirectory(), `.${path.basename(directory)}.lock`), async () => {
    if (isClone && !address.within && (await resetToRemote(address, directory, network, neededPaths))) return;
    await withFreshCopy(address, network, (draft) => moveIn(draft, directory)).catch((error: unknown) => {
      if (error instanceof EnvironmentError) error.options.code = 'ErrUpdateFailed';
      throw error;
    });
  });
}

export interface Removal {
  repository: Registered;
  files: 'deleted' | 'kept' | 'outside';
  /** Why the files could not be deleted. */
  failure?: unknown;
}

export async function removeRepository(
  name: string,
  options: { keepFiles?: boolean; dryRun?: boolean },
): Promise<Removal> {
  const registry = readRegistry();
  const repository = findRepository(name, registry);
  const isShared = registry.some((other) => other !== repository && contains(repository.path, other.path));
  const files = !isInCache(repository.path) ? 'outside' : options.keepFiles || isShared ? 'kept' : 'deleted';
  if (options.dryRun) return { repository, files };
  return withRegistry((): Removal => {
    forgetRepository(name);
    try {
      if (files === 'deleted') removeAll(repository.path);
      return { repository, files };
    } catch (failure) {
      return { repository, files: 'kept', failure };
    }
  });
}
