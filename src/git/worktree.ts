// The repository that the user is working in.
import fs from 'node:fs';
import path from 'node:path';
import { upFrom } from '../base/files.js';
import { findCommit } from './objects.js';
import { type Network, tryRemote } from './remote.js';
import { git, gitText, records, tryGit } from './run.js';
import { type Address, isSafeRef, parseAddress } from './url.js';

export function findGitRoot(directory: string): string | undefined {
  return upFrom(directory).find((candidate) => fs.existsSync(path.join(candidate, '.git')));
}

/**
 * The files below a directory that git tracks or would track, with the mode of those in the index.
 * Undefined where git cannot say.
 */
export async function listWorkTree(directory: string): Promise<Map<string, string | undefined> | undefined> {
  const args = ['ls-files', '-z', '-t', '--stage', '--cached', '--deleted', '--others', '--exclude-standard'];
  const result = await tryGit(args, { cwd: directory }).catch(() => undefined);
  if (!result?.ok) return undefined;
  const files = new Map<string, string | undefined>();
  const absent: string[] = [];
  for (const record of records(result.stdout)) {
    if (record.startsWith('?')) {
      files.set(record.slice(2), undefined);
      continue;
    }
    const file = record.slice(record.indexOf('\t') + 1);
    // R is deleted; S is outside a sparse checkout.
    if (/^[RS]/.test(record)) absent.push(file);
    else files.set(file, record.slice(2, 8));
  }
  for (const file of absent) files.delete(file);
  return files;
}

/** Sets the execute bit in the index, if the file is there, and stages nothing else. */
export async function markExecutable(file: string): Promise<void> {
  const root = findGitRoot(path.dirname(file));
  if (root === undefined) return;
  const options = { cwd: root, env: { GIT_LITERAL_PATHSPECS: '1' } };
  const [entry] = records(await git(['ls-files', '-z', '--stage', '--', file], options));
  if (entry)
    await git(['update-index', '-z', '--index-info'], { ...options, input: `100755${entry.slice(6)}\0` });
}

/** Renames a file in the index too: where case is ignored, git would not notice the new name. */
export async function renameTracked(from: string, to: string): Promise<void> {
  const moved = await tryGit(['mv', '--', from, to], { cwd: path.dirname(from) }).catch(() => undefined);
  if (!moved?.ok) fs.renameSync(from, to);
}

export async function originOf(root: string): Promise<Address> {
  return parseAddress(await gitText(['config', '--get', 'remote.origin.url'], { cwd: root }), root);
}

async function isShallow(root: string): Promise<boolean> {
  return (await gitText(['rev-parse', '--is-shallow-repository'], { cwd: root })) === 'true';
}

/** Finds a commit, fetching it from origin if the checkout is too shallow to hold it. */
export async function obtainCommit(
  root: string,
  commit: string,
  network: Network,
): Promise<string | undefined> {
  const present = await findCommit({ cwd: root }, commit);
  if (present !== undefined || !isSafeRef(commit)) return present;
  const depth = (await isShallow(root)) ? ['--depth=1'] : [];
  const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit];
  await tryRemote(await originOf(root), args, network, { cwd: root });
  return findCommit({ cwd: root }, commit);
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

/** The files that differ between a commit and the work tree, and the new name of each renamed one. */
export async function changesSince(
  root: string,
  commit: string,
): Promise<{ changed: Set<string>; renamed: Map<string, string> }> {
  const args = [
    'diff',
    '--name-status',
    '-z',
    '--find-renames',
    '--no-ext-diff',
    '--no-relative',
    commit,
    '--',
  ];
  const fields = records(await git(args, { cwd: root }));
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

/** Whether a file's CRs are only the checkout's, so that a commit of it would have LF line ends. */
export async function commitsAsLf(file: string): Promise<boolean> {
  const options = { cwd: path.dirname(file), env: { GIT_LITERAL_PATHSPECS: '1' } };
  if (findGitRoot(options.cwd) === undefined) return false;
  const ask = async (...args: string[]) => (await tryGit([...args, '--', file], options)).stdout.toString();
  if (/^i\/(?:crlf|mixed)/.test(await ask('ls-files', '--eol'))) return false;
  return (await ask('hash-object')) !== (await ask('hash-object', '--no-filters'));
}

export async function authorName(directory: string): Promise<string | undefined> {
  const result = await tryGit(['config', '--get', 'user.name'], { cwd: directory }).catch(() => undefined);
  return result?.stdout.toString().trim() || undefined;
}

/** Fetches more of the history behind HEAD and another commit, so that their fork can be found. */
export async function deepen(root: string, commit: string, network: Network): Promise<void> {
  if (!(await isShallow(root))) return;
  const head = await gitText(['rev-parse', 'HEAD'], { cwd: root });
  const args = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    '--depth=500',
    'origin',
    commit,
    head,
  ];
  await tryRemote(await originOf(root), args, network, { cwd: root });
}
