// The commits of the repository that the user is working in. Fetches here add objects, and move no ref.
import path from 'node:path';
import { readIfPresent, removeAll, writeAtomically } from '../base/files.js';
import { findCommit, type Repository } from './objects.js';
import { objectFetch } from './partial.js';
import { listRefs } from './refs.js';
import { FETCH, type Network, remoteError, tryRemote } from './remote.js';
import { git, gitText, records, tryGit } from './run.js';
import { type Address, isSafeRef, parseAddress } from './url.js';

const DEEPEN_BY = 500;

export async function originOf(root: string, remote = 'origin'): Promise<Address> {
  return parseAddress(await gitText(['config', '--get', `remote.${remote}.url`], { cwd: root }), root);
}

/** A checkout as a store of objects. If it is a partial clone, what it lacks is fetched with our token. */
export async function checkoutAt(root: string, network: Network): Promise<Repository> {
  const ask = ['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$'];
  const settings = (await tryGit(ask, { cwd: root })).stdout.toString();
  const match = /^remote\.(.+)\.promisor true$|^extensions\.partialclone (.+)$/m.exec(settings);
  const remote = match?.[1] ?? match?.[2];
  if (remote === undefined) return { cwd: root };
  return {
    cwd: root,
    async fetchObjects(ids) {
      const address = await originOf(root, remote);
      const [args, options] = objectFetch(remote, ids);
      const result = await tryRemote(address, args, network, { ...options, cwd: root });
      if (!result.ok) throw remoteError(`cannot fetch the files of a commit from ${address.url}`, result);
    },
  };
}

async function isShallow(root: string): Promise<boolean> {
  return (await gitText(['rev-parse', '--is-shallow-repository'], { cwd: root })) === 'true';
}

async function fetchFromOrigin(
  root: string,
  flags: string[],
  commits: string[],
  network: Network,
): Promise<void> {
  const args = [...FETCH, '--refmap=', ...flags, 'origin', ...commits];
  await tryRemote(await originOf(root), args, network, { cwd: root });
}

/** Finds a commit, fetching it from origin if the checkout is too shallow to hold it. */
export async function obtainCommit(
  root: string,
  commit: string,
  network: Network,
): Promise<string | undefined> {
  const present = await findCommit({ cwd: root }, commit);
  if (present !== undefined || !isSafeRef(commit)) return present;
  await fetchFromOrigin(root, (await isShallow(root)) ? ['--depth=1'] : [], [commit], network);
  return findCommit({ cwd: root }, commit);
}

/** Fetches more of the history behind HEAD and another commit, so that their fork can be found. */
export async function deepen(root: string, commit: string, network: Network): Promise<void> {
  if (!(await isShallow(root))) return;
  const ask = async (...args: string[]) => (await gitText(args, { cwd: root })).split('\n');
  const [head = '', shallow = ''] = await ask('rev-parse', 'HEAD', '--git-path', 'shallow');
  const file = path.resolve(root, shallow);
  const ends = (): string[] => readIfPresent(file)?.toString().split('\n').filter(Boolean) ?? [];
  const complete = new Set(await ask('rev-list', '--all', 'HEAD'));
  for (const end of ends()) complete.delete(end);
  await fetchFromOrigin(root, [`--deepen=${DEEPEN_BY}`], [commit, head], network);
  // git ends the new history wherever the count runs out, even in the middle of one that the checkout had.
  const kept = ends().filter((end) => !complete.has(end));
  if (kept.length === 0) removeAll(file);
  else writeAtomically(file, `${kept.join('\n')}\n`);
}

/** Where HEAD left `commit`, if the history reaches that far. */
export async function mergeBase(root: string, commit: string, head = 'HEAD'): Promise<string | undefined> {
  const result = await tryGit(['merge-base', commit, head], { cwd: root });
  return result.ok ? result.stdout.toString().trim() : undefined;
}

/** The parents written in a commit, which a shallow checkout hides from `rev-parse`. */
export async function parentsOf(root: string, commit: string): Promise<string[]> {
  const [header = ''] = (await gitText(['cat-file', 'commit', commit], { cwd: root })).split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
}

/** The files below a directory that differ between a commit and the work tree, and the new name of each renamed one. */
export async function changesSince(
  directory: string,
  commit: string,
): Promise<{ changed: Set<string>; renamed: Map<string, string> }> {
  // `git diff` would rewrite the index.
  const compare = (renames: string) =>
    git(['diff-index', '--name-status', '-z', renames, '--relative', commit, '--', '.'], { cwd: directory });
  // To find a file that moved and changed, git reads blobs, which a partial clone may lack.
  const fields = records(await compare('--find-renames').catch(() => compare('--find-renames=100%')));
  const changed = new Set<string>();
  const renamed = new Map<string, string>();
  for (let index = 0; index < fields.length;) {
    const [status = '', from = '', to = ''] = fields.slice(index, index + 3);
    const moved = /^[RC]/.test(status);
    changed.add(moved ? to : from);
    if (status.startsWith('R')) renamed.set(from, to);
    index += moved ? 3 : 2;
  }
  return { changed, renamed };
}

async function defaultBranchTip(root: string, network: Network): Promise<string | undefined> {
  const firstOf = async (refs: string[]): Promise<string | undefined> => {
    for (const ref of refs) {
      const commit = await findCommit({ cwd: root }, ref);
      if (commit !== undefined) return commit;
    }
    return undefined;
  };
  const usual = ['main', 'master'];
  if (!(await tryGit(['config', '--get', 'remote.origin.url'], { cwd: root })).ok) {
    const branches = (
      await gitText(['for-each-ref', '--format=%(refname)', 'refs/heads'], { cwd: root })
    ).split('\n');
    return firstOf([
      ...usual.map((name) => `refs/heads/${name}`),
      ...(branches.length === 1 ? branches : []),
    ]);
  }
  // Beside a remote, a local branch may be a pull request's, whatever it is called.
  const known = await firstOf(['refs/remotes/origin/HEAD']);
  if (known !== undefined) return known;
  const refs = await listRefs(await originOf(root), network, true).catch(() => undefined);
  const head = refs?.get('HEAD');
  return head === undefined
    ? firstOf(usual.map((name) => `refs/remotes/origin/${name}`))
    : obtainCommit(root, head, network);
}

/** The newest commit of the default branch that HEAD is known to build on, or else that branch's tip. */
export async function defaultBranchCommit(root: string, network: Network): Promise<string | undefined> {
  const tip = await defaultBranchTip(root, network);
  return tip && ((await mergeBase(root, tip)) ?? tip);
}
