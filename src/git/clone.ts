// The registry's clones. The Go CLI runs `git pull --ff-only` in them, so each stays a work tree on a
// tracking branch.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { filesBelow, removeAll, writeAtomically } from '../base/files.js';
import { checkoutAt } from './history.js';
import { listTree, type Repository } from './objects.js';
import { FETCH, type Network, remoteError, tryRemote } from './remote.js';
import { git, type GitOptions, type GitResult, tryGit } from './run.js';
import type { Address } from './url.js';

/** Which files and directories of a commit a partial clone should check out. */
export type Chooser = (repository: Repository, commit: string) => Promise<string[]>;

const DEFAULT_BRANCH = 'refs/aix/default';
const NO_SHALLOW = /does not support shallow/;

/** git ignores --depth for a plain path. */
function cloneUrl({ url, localPath }: Address): string {
  return localPath ? pathToFileURL(localPath).href : url;
}

/** Whether a directory is itself a repository, with a work tree or bare, and not merely inside one. */
export function isRepository(directory: string): boolean {
  const has = (name: string): boolean => fs.existsSync(path.join(directory, name));
  return has('.git') || (has('HEAD') && has('objects') && has('refs'));
}

/** If a clone is damaged, git must not go on to a repository above it, such as the user's dotfiles. */
function inside(directory: string): GitOptions {
  const gitDirectory = path.join(directory, '.git');
  return { cwd: directory, env: { GIT_DIR: gitDirectory, GIT_WORK_TREE: directory } };
}

function download(
  address: Address,
  directory: string,
  args: string[],
  network: Network,
  env = {},
): Promise<GitResult> {
  const options = inside(directory);
  const fills = path.join(directory, '.git', 'objects');
  return tryRemote(address, args, network, { ...options, env: { ...options.env, ...env }, fills });
}

async function ask(directory: string, ...args: string[]): Promise<string> {
  return (await tryGit(args, inside(directory))).stdout.toString().trim();
}

/** Moves the work tree and its branch to a commit. Where the clone lacks blobs, only the chosen paths are written. */
async function checkOut(
  address: Address,
  directory: string,
  commit: string,
  network: Network,
  choose: Chooser,
): Promise<GitResult> {
  const info = (name: string): string => path.join(directory, '.git', 'info', name);
  // A filter, such as that of Git LFS, is a program.
  writeAtomically(info('attributes'), '* -filter\n');
  const repository = await checkoutAt(directory, network);
  const lacksBlobs =
    repository.fetchObjects &&
    (await listTree(repository, commit, [])).some(({ size }) => size === undefined);
  if (lacksBlobs || fs.existsSync(info('sparse-checkout'))) {
    const patterns = (await choose(repository, commit)).map(
      (file) => `/${file.replace(/[\\*?[ ]/g, '\\$&').replace(/[\r\n]/g, '?')}\n`,
    );
    writeAtomically(info('sparse-checkout'), patterns.join(''));
    await git(['config', 'core.sparseCheckout', 'true'], inside(directory));
    await git(['config', 'core.sparseCheckoutCone', 'false'], inside(directory));
  }
  // A checkout fetches what it lacks in one batch.
  return download(address, directory, ['reset', '--quiet', '--hard', commit], network, {
    GIT_NO_LAZY_FETCH: '0',
  });
}

/** `branch` may be a tag too. */
export async function clone(
  address: Address,
  directory: string,
  network: Network,
  choose: Chooser,
  branch?: string,
): Promise<void> {
  const attempt = (flags: string[]) =>
    tryRemote(
      address,
      [
        'clone',
        '--progress',
        '--no-checkout',
        '--template=',
        '--origin=origin',
        ...(branch === undefined ? [] : [`--branch=${branch}`]),
        ...flags,
        '--',
        cloneUrl(address),
        directory,
      ],
      network,
      { fills: directory },
    );
  const finish = async (flags: string[]): Promise<GitResult> => {
    removeAll(directory);
    const cloned = await attempt(flags);
    // An empty repository has no commit to check out.
    const commit = cloned.ok ? await ask(directory, 'rev-parse', '--verify', '--quiet', 'HEAD') : '';
    return commit ? checkOut(address, directory, commit, network, choose) : cloned;
  };
  const isFilterRefused = (text: string): boolean =>
    /unadvertised object|not our ref|filter '.*' not supported/.test(text);
  let result = await finish(['--depth=1', ...(address.localPath ? [] : ['--filter=blob:none'])]).catch(
    (error: unknown) => {
      if (error instanceof Error && isFilterRefused(error.message)) return undefined;
      throw error;
    },
  );
  if (!result || isFilterRefused(result.stderr)) result = await finish(['--depth=1']);
  if (!result.ok && NO_SHALLOW.test(result.stderr)) result = await finish([]);
  if (!result.ok) throw remoteError(`failed to clone ${address.url}`, result, 'ErrCloneFailed');
}

/** Moves a clone that we own to the tip of the default branch, even after a force-push. False if it must be cloned afresh. */
export async function resetToRemote(
  address: Address,
  directory: string,
  network: Network,
  choose: Chooser,
): Promise<boolean> {
  const origin = await ask(directory, 'config', '--get', 'remote.origin.url');
  const branch = await ask(directory, 'symbolic-ref', '--short', 'HEAD');
  // The Go CLI leaves typed credentials in the URL, and they may be all that opens the remote.
  if (!branch || origin.replace(/(?<=^https?:\/\/)[^/]*@/, '') !== cloneUrl(address)) return false;
  const upstream = `refs/remotes/origin/${branch}`;
  const refspecs = [`+refs/heads/${branch}:${upstream}`, `+HEAD:${DEFAULT_BRANCH}`];
  const fetched = await download(address, directory, [...FETCH, '--depth=1', 'origin', ...refspecs], network);
  // The branch was renamed, the clone was made when the remote was empty, or the server has no shallow fetch.
  if (/couldn't find remote ref/i.test(fetched.stderr) || NO_SHALLOW.test(fetched.stderr)) return false;
  if (!fetched.ok) {
    for (const file of filesBelow(path.join(directory, '.git', 'objects', 'pack')))
      if (path.basename(file).startsWith('tmp_')) removeAll(file);
    throw remoteError(`failed to update ${address.url}`, fetched, 'ErrUpdateFailed');
  }
  const [commit = '', tip] = (await ask(directory, 'rev-parse', upstream, DEFAULT_BRANCH)).split('\n');
  return commit === tip && (await checkOut(address, directory, commit, network, choose)).ok;
}

/** Updates a clone that may hold someone's work, so it never discards or stashes anything. */
export async function fastForward(address: Address, directory: string, network: Network): Promise<void> {
  const args = [
    'pull',
    '--progress',
    '--ff-only',
    '--no-rebase',
    '--no-autostash',
    '--no-prune',
    '--no-recurse-submodules',
  ];
  const result = await download(address, directory, args, network, { GIT_NO_LAZY_FETCH: '0' });
  if (!result.ok) throw remoteError(`failed to update ${address.url}`, result, 'ErrUpdateFailed');
}
