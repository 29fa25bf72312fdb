// The registry's clones. The Go CLI runs `git pull --ff-only` in them, so each stays a work tree on a
// tracking branch.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Network, remoteError, tryRemote } from './remote.js';
import { git, tryGit } from './run.js';
import type { Address } from './url.js';

/** git ignores --depth for a plain path. */
function cloneUrl({ url, localPath }: Address): string {
  return localPath ? pathToFileURL(localPath).href : url;
}

/** Whether a directory is itself a repository, with a work tree or bare, and not merely inside one. */
export function isRepository(directory: string): boolean {
  const has = (name: string): boolean => fs.existsSync(path.join(directory, name));
  return has('.git') || (has('HEAD') && has('objects') && has('refs'));
}

export async function clone(address: Address, directory: string, network: Network): Promise<void> {
  const args = ['clone', '--quiet', '--depth=1', '--origin=origin', '--', cloneUrl(address), directory];
  const result = await tryRemote(address, args, network);
  if (!result.ok) throw remoteError(`failed to clone ${address.url}`, result, 'ErrCloneFailed');
}

/** Whether a clone still follows the default branch of this address. */
async function followsDefault(address: Address, directory: string, network: Network): Promise<boolean> {
  const ask = async (...args: string[]) => (await tryGit(args, { cwd: directory })).stdout.toString().trim();
  const origin = await ask('config', '--get', 'remote.origin.url');
  // The Go CLI leaves typed credentials in the URL, and they may be all that opens the remote.
  if (origin.replace(/(?<=^https?:\/\/)[^/]*@/, '') !== cloneUrl(address)) return false;
  const { stdout } = await tryRemote(address, ['ls-remote', '--symref', 'origin', 'HEAD'], network, {
    cwd: directory,
  });
  const branch = /^ref: (\S+)/.exec(stdout.toString())?.[1];
  return branch === undefined || branch === (await ask('symbolic-ref', 'HEAD'));
}

/** Moves a clone that we own to the tip of its branch, even after a force-push. False if it must be cloned afresh. */
export async function resetToRemote(address: Address, directory: string, network: Network): Promise<boolean> {
  if (!(await followsDefault(address, directory, network))) return false;
  const args = ['fetch', '--quiet', '--depth=1', '--force', '--no-recurse-submodules', 'origin'];
  const result = await tryRemote(address, args, network, { cwd: directory });
  // The branch was renamed, or the clone was made when the remote was empty.
  if (/couldn't find remote ref|not a git repository/i.test(result.stderr)) return false;
  if (!result.ok) throw remoteError(`failed to update ${address.url}`, result, 'ErrUpdateFailed');
  return git(['reset', '--quiet', '--hard', '@{upstream}'], { cwd: directory }).then(
    () => true,
    () => false,
  );
}

/** Updates a clone that may hold someone's work, so it never discards anything. */
export async function fastForward(address: Address, directory: string, network: Network): Promise<void> {
  const result = await tryRemote(address, ['pull', '--quiet', '--ff-only'], network, { cwd: directory });
  if (!result.ok) throw remoteError(`failed to update ${address.url}`, result, 'ErrUpdateFailed');
}
