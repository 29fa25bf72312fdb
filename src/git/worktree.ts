// The files of the repository that the user is working in.
import fs from 'node:fs';
import path from 'node:path';
import { isDirectory, lstat, readIfPresent, realPath, upFrom } from '../base/files.js';
import { contains } from '../base/paths.js';
import { git, records, tryGit } from './run.js';

export function findGitRoot(directory: string): string | undefined {
  return upFrom(directory).find((candidate) => fs.existsSync(path.join(candidate, '.git')));
}

function textOf(file: string): string {
  return isDirectory(file) ? '' : (readIfPresent(file)?.toString().trim() ?? '');
}

/** For a linked worktree, its own. */
function gitDirectoryOf(root: string): string {
  return path.resolve(root, /^gitdir: (.+)/.exec(textOf(path.join(root, '.git')))?.[1] ?? '.git');
}

/** The ref that is being joined with HEAD, while a merge, a cherry-pick or a rebase is unfinished. */
export function incomingRef(directory: string): string | undefined {
  const root = findGitRoot(directory);
  const has = (name: string): boolean =>
    root !== undefined && lstat(path.join(gitDirectoryOf(root), name)) !== undefined;
  // REBASE_HEAD can outlast its rebase.
  return (
    ['MERGE_HEAD', 'CHERRY_PICK_HEAD'].find(has) ??
    (has('REBASE_HEAD') && has('rebase-merge') ? 'REBASE_HEAD' : undefined)
  );
}

/** Where a directory of a linked worktree is in the main one, if `target` lies outside the worktree. */
export function mainCheckoutFor(directory: string, target: string | undefined): string | undefined {
  const root = findGitRoot(directory);
  if (root === undefined || target === undefined || contains(root, target)) return undefined;
  const own = gitDirectoryOf(root);
  const pointer = textOf(path.join(own, 'commondir'));
  const common = path.resolve(own, pointer);
  if (pointer === '' || path.basename(common) !== '.git') return undefined;
  return path.join(path.dirname(common), path.relative(root, directory));
}

/**
 * The index of the commit that is being made, if a hook of this very repository is running us. For
 * `git commit -a` and `git commit PATH` it is not the usual one.
 */
function hookIndex(root: string): { GIT_INDEX_FILE: string } | undefined {
  const given = process.env.GIT_INDEX_FILE;
  if (!given) return undefined;
  const dotGit = path.join(root, '.git');
  const pointer = isDirectory(dotGit) ? '.git' : /^gitdir: (.+)/.exec(fs.readFileSync(dotGit, 'utf8'))?.[1];
  const file = path.resolve(findGitRoot(process.cwd()) ?? root, given);
  const isOwn =
    pointer !== undefined && realPath(path.dirname(file)) === realPath(path.resolve(root, pointer));
  return isOwn ? { GIT_INDEX_FILE: file } : undefined;
}

export interface WorkTree {
  /** The files that git tracks or would track, with the mode of those in the index. */
  modes: Map<string, string | undefined>;
  /** The files that a sparse checkout leaves out. */
  skipped: string[];
}

/** What lies below a directory, or undefined where git cannot say. With `staged`, a hook sees only its commit. */
export async function listWorkTree(directory: string, staged: boolean): Promise<WorkTree | undefined> {
  const root = findGitRoot(directory);
  if (root === undefined) return undefined;
  const env = staged ? hookIndex(root) : undefined;
  const untracked = env ? [] : ['--others', '--exclude-standard'];
  const args = ['ls-files', '-z', '-t', '--stage', '--cached', '--deleted', ...untracked];
  const result = await tryGit(args, { cwd: directory, env }).catch(() => undefined);
  if (!result?.ok) return undefined;
  const tree: WorkTree = { modes: new Map(), skipped: [] };
  for (const record of records(result.stdout)) {
    const file = record.slice(record.startsWith('?') ? 2 : record.indexOf('\t') + 1);
    if (record.startsWith('?')) tree.modes.set(file, undefined);
    // A deleted file is listed twice: first as tracked, then with R.
    else if (record.startsWith('R')) tree.modes.delete(file);
    else if (record.startsWith('S') && !lstat(path.join(directory, file))) tree.skipped.push(file);
    else tree.modes.set(file, record.slice(2, 8));
  }
  return tree;
}

/** Sets the execute bit in the index, if the file is there, and stages nothing else. */
export async function markExecutable(file: string): Promise<void> {
  const root = findGitRoot(path.dirname(file));
  if (root === undefined) return;
  const options = { cwd: root, env: { GIT_LITERAL_PATHSPECS: '1', ...hookIndex(root) } };
  const [entry] = records(await git(['ls-files', '-z', '--stage', '--', file], options));
  if (entry)
    await git(['update-index', '-z', '--index-info'], { ...options, input: `100755${entry.slice(6)}\0` });
}

/** Renames a file in the index too: where case is ignored, git would not notice the new name. */
export async function renameTracked(from: string, to: string): Promise<void> {
  const cwd = path.dirname(from);
  const root = findGitRoot(cwd);
  const env = root === undefined ? undefined : hookIndex(root);
  const moved = await tryGit(['mv', '--', from, to], { cwd, env }).catch(() => undefined);
  if (!moved?.ok) fs.renameSync(from, to);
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
