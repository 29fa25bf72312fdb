// Keeps one commit of ours on a branch of origin. The checkout's own index, HEAD and branches are not touched.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { removeAll } from '../base/files.js';
import { listRefs } from './refs.js';
import { type Network, tryRemote } from './remote.js';
import { causeOf, git, gitText, records, tryGit } from './run.js';
import { mergeBase, obtainCommit, originOf } from './worktree.js';

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };
/** It names the tree, so a commit that someone has amended no longer passes for ours. */
const TRAILER = 'Aix-Tree';

export interface RemoteBranch {
  commit: string;
  tree: string;
  /** It ends in a commit that we made. We never commit on top of someone else's, so all of it is ours. */
  isOurs: boolean;
  /** HEAD's history holds it, as far as the checkout can tell. */
  isMerged: boolean;
}

export async function currentBranch(root: string): Promise<string | undefined> {
  const result = await tryGit(['symbolic-ref', '--quiet', 'HEAD'], { cwd: root });
  return result.ok
    ? result.stdout
        .toString()
        .trim()
        .replace(/^refs\/heads\//, '')
    : undefined;
}

const nulSeparated = (paths: string[]): string => paths.map((file) => `${file}\0`).join('');

export async function uncommittedFiles(root: string): Promise<Set<string>> {
  const status = await git(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all'], {
    cwd: root,
  });
  return new Set(records(status).map((record) => record.slice(3)));
}

export async function trackedFiles(root: string): Promise<Set<string>> {
  return new Set(records(await git(['ls-files', '-z'], { cwd: root })));
}

export async function ignoredAmong(root: string, files: string[]): Promise<Set<string>> {
  return new Set(
    records(
      (await tryGit(['check-ignore', '-z', '--stdin'], { cwd: root, input: nulSeparated(files) })).stdout,
    ),
  );
}

/** A commit on top of HEAD with these files as they are now. Undefined if none differs. */
export async function commitFiles(
  root: string,
  files: string[],
  message: string,
): Promise<{ commit: string; tree: string } | undefined> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'aix-index-'));
  const identity = {
    GIT_AUTHOR_NAME: BOT.name,
    GIT_AUTHOR_EMAIL: BOT.email,
    GIT_COMMITTER_NAME: BOT.name,
    GIT_COMMITTER_EMAIL: BOT.email,
  };
  const options = { cwd: root, env: { ...identity, GIT_INDEX_FILE: path.join(scratch, 'index') } };
  try {
    await git(['read-tree', 'HEAD'], options);
    const input = nulSeparated(files);
    await git(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], { ...options, input });
    const tree = await gitText(['write-tree'], options);
    if (tree === (await gitText(['rev-parse', 'HEAD^{tree}'], options))) return undefined;
    const commit = await gitText(['commit-tree', '--no-gpg-sign', '-p', 'HEAD', tree], {
      ...options,
      input: `${message}\n\n${TRAILER}: ${tree}\n`,
    });
    return { commit, tree };
  } finally {
    removeAll(scratch);
  }
}

export async function inspectBranch(
  root: string,
  branch: string,
  network: Network,
): Promise<RemoteBranch | undefined> {
  const commit = (await listRefs(await originOf(root), network)).get(`refs/heads/${branch}`);
  if (commit === undefined) return undefined;
  const text = (await obtainCommit(root, commit, network))
    ? await gitText(['cat-file', 'commit', commit], { cwd: root })
    : '';
  const tree = /^tree (\w+)/.exec(text)?.[1] ?? '';
  return {
    commit,
    tree,
    isMerged: (await mergeBase(root, commit)) === commit,
    isOurs: text.includes(`\ncommitter ${BOT.name} <${BOT.email}>`) && text.endsWith(`\n${TRAILER}: ${tree}`),
  };
}

/** Sets the branch, or with no commit deletes it, unless it has moved from `seen`. Returns why it failed, if it did. */
export async function pushBranch(
  root: string,
  branch: string,
  commit: string | undefined,
  seen: RemoteBranch | undefined,
  network: Network,
): Promise<string | undefined> {
  const ref = `refs/heads/${branch}`;
  const args = [
    'push',
    '--quiet',
    '--no-verify',
    `--force-with-lease=${ref}:${seen?.commit ?? ''}`,
    'origin',
    `${commit ?? ''}:${ref}`,
  ];
  const result = await tryRemote(await originOf(root), args, network, { cwd: root });
  return result.ok ? undefined : causeOf(result);
}
