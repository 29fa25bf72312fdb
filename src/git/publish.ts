// Keeps one commit of ours on a branch of origin. The checkout's own index, config and refs are not touched.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { lstat, removeAll } from '../base/files.js';
import { authorizationFor } from './credentials.js';
import { mergeBase, obtainCommit, originOf } from './history.js';
import { readBlobs } from './objects.js';
import { listRefs } from './refs.js';
import { type Network, tryRemote } from './remote.js';
import {
  causeOf,
  git,
  type GitConfig,
  gitError,
  type GitOptions,
  type GitResult,
  gitText,
  records,
  tryGit,
} from './run.js';
import { type Address, gitUrl } from './url.js';

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };
/** It names the tree, so a commit that someone has amended no longer passes for ours. */
const TRAILER = 'Aix-Tree';

/** GitHub is the committer of what it signs. */
const OUR_COMMITTER = /^committer (?:\S+\[bot\] <|GitHub(?: Enterprise)? <no-?reply@)/m;

/** A split index would write into the checkout's .git, and expire what its own index refers to. */
const SCRATCH_INDEX: GitConfig = [
  ['core.splitIndex', 'false'],
  ['core.sparseCheckout', 'false'],
  ['index.sparse', 'false'],
];

/** A partial checkout lacks the blobs that a push would otherwise read. */
const PARTIAL_PUSH: GitConfig = [
  // If the base has moved on, git must ask what the server holds, or it would send all of HEAD.
  ['push.negotiate', 'true'],
  // A delta needs the file's old blob, and over HTTP git ignores --no-thin.
  ['pack.window', '0'],
];

export interface Commit {
  id: string;
  tree: string;
  parent: string;
  parentTree: string;
  message: string;
}

export interface ChangedFile {
  path: string;
  mode: string;
  /** Absent if the file was deleted. */
  bytes?: Buffer;
}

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

/** Where the token applies, it takes the place of a credential in origin's URL. */
async function originFor(root: string, { token }: Network): Promise<Address> {
  const origin = await originOf(root);
  const bare = { ...origin, credentials: undefined };
  return authorizationFor(bare, token) === undefined ? origin : bare;
}

/** A command on the work tree. In a partial checkout, git fetches a blob that it lacks, such as a .gitignore. */
async function tryInCheckout(
  root: string,
  args: string[],
  network: Network,
  options?: GitOptions,
): Promise<GitResult> {
  const env = { GIT_NO_LAZY_FETCH: '0', ...options?.env };
  return tryRemote(await originFor(root, network), args, network, { ...options, env, cwd: root });
}

async function inCheckout(
  root: string,
  args: string[],
  network: Network,
  options?: GitOptions,
): Promise<Buffer> {
  const result = await tryInCheckout(root, args, network, options);
  if (result.ok) return result.stdout;
  throw gitError(args, result, { cwd: root });
}

/** Only these files are looked at, since git runs the clean filter of each file whose time has changed. */
export async function uncommittedAmong(
  root: string,
  files: string[],
  network: Network,
): Promise<Set<string>> {
  const args = [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
    '--ignore-submodules',
  ];
  const env = { GIT_LITERAL_PATHSPECS: '1' };
  const status = await inCheckout(root, [...args, '--', ...files], network, { env });
  return new Set(records(status).map((record) => record.slice(3)));
}

/** `hidden` are those of the tracked files that a sparse checkout leaves out. */
export async function trackedFiles(root: string): Promise<{ tracked: Set<string>; hidden: Set<string> }> {
  const all = records(await git(['ls-files', '-z', '-t'], { cwd: root }));
  const paths = (list: string[]): Set<string> => new Set(list.map((record) => record.slice(2)));
  const isHidden = (record: string): boolean =>
    record.startsWith('S') && !lstat(path.join(root, record.slice(2)));
  return { tracked: paths(all), hidden: paths(all.filter(isHidden)) };
}

/** Writes a file of HEAD that a sparse checkout left out, as a checkout would. A link stays a link. */
export async function checkOutFile(root: string, file: string, network: Network): Promise<void> {
  const env = { GIT_LITERAL_PATHSPECS: '1' };
  const listed = await inCheckout(root, ['ls-tree', 'HEAD', '--', file], network, { env });
  const bytes = await inCheckout(root, ['cat-file', '--filters', `HEAD:${file}`], network);
  const full = path.join(root, file);
  fs.mkdirSync(path.dirname(full), { recursive: true });
  if (listed.toString().startsWith('120000')) fs.symlinkSync(bytes.toString(), full);
  else fs.writeFileSync(full, bytes);
}

export async function ignoredAmong(root: string, files: string[], network: Network): Promise<Set<string>> {
  const input = nulSeparated(files);
  return new Set(
    records((await tryInCheckout(root, ['check-ignore', '-z', '--stdin'], network, { input })).stdout),
  );
}

/** A commit on top of HEAD with these files as they are now. Undefined if none differs. */
export async function commitFiles(
  root: string,
  files: string[],
  text: string,
  network: Network,
): Promise<Commit | undefined> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'aix-index-'));
  const identity = {
    GIT_AUTHOR_NAME: BOT.name,
    GIT_AUTHOR_EMAIL: BOT.email,
    GIT_COMMITTER_NAME: BOT.name,
    GIT_COMMITTER_EMAIL: BOT.email,
  };
  const env = { ...identity, GIT_INDEX_FILE: path.join(scratch, 'index') };
  const options = { cwd: root, env, config: SCRATCH_INDEX };
  try {
    const [parent = '', parentTree = ''] = (
      await gitText(['rev-parse', 'HEAD', 'HEAD^{tree}'], options)
    ).split('\n');
    // In a partial checkout, read-tree and a plain write-tree would fetch every blob.
    const entries = await git(['ls-tree', '-r', '-z', parent], options);
    await git(['update-index', '-z', '--index-info'], { ...options, input: entries });
    const update = ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'];
    await inCheckout(root, update, network, { ...options, input: nulSeparated(files) });
    const tree = await gitText(['write-tree', '--missing-ok'], options);
    if (tree === parentTree) return undefined;
    const message = `${text}\n\n${TRAILER}: ${tree}\n`;
    const id = await gitText(['commit-tree', '--no-gpg-sign', '-p', parent, tree], {
      ...options,
      input: message,
    });
    return { id, tree, parent, parentTree, message };
  } finally {
    removeAll(scratch);
  }
}

export async function changesOf(root: string, { parentTree, tree }: Commit): Promise<ChangedFile[]> {
  const raw = await git(['diff-tree', '-r', '-z', '--no-renames', parentTree, tree], { cwd: root });
  const changes = [...raw.toString().matchAll(/:(\d+) (\d+) \w+ (\w+) (\w)\0([^\0]+)\0/g)].map(
    ([, before = '', after = '', id, status, file = '']) =>
      status === 'D' ? { path: file, mode: before } : { path: file, mode: after, id },
  );
  const blobs = await readBlobs(
    { cwd: root },
    changes.flatMap(({ id }) => id ?? []),
  );
  return changes.map(({ id, ...file }) => ({ ...file, bytes: blobs.get(id ?? '') }));
}

export async function inspectBranch(
  root: string,
  branch: string,
  network: Network,
): Promise<RemoteBranch | undefined> {
  const commit = (await listRefs(await originFor(root, network), network)).get(`refs/heads/${branch}`);
  if (commit === undefined) return undefined;
  const text = (await obtainCommit(root, commit, network))
    ? await gitText(['cat-file', 'commit', commit], { cwd: root })
    : '';
  const tree = /^tree (\w+)/.exec(text)?.[1] ?? '';
  return {
    commit,
    tree,
    isMerged: (await mergeBase(root, commit)) === commit,
    isOurs: OUR_COMMITTER.test(text) && text.endsWith(`\n${TRAILER}: ${tree}`),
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
  const origin = await originFor(root, network);
  const args = [
    'push',
    '--quiet',
    '--no-verify',
    '--no-follow-tags',
    '--no-signed',
    '--recurse-submodules=no',
    `--force-with-lease=${ref}:${seen?.commit ?? ''}`,
    // By its name, the remote would bring its mirror and push settings, and have its tracking branch moved.
    '--',
    gitUrl(origin),
    `${commit ?? ''}:${ref}`,
  ];
  const isPartial = (await tryGit(['config', '--get', 'remote.origin.promisor'], { cwd: root })).ok;
  const config: GitConfig = isPartial && commit !== undefined ? PARTIAL_PUSH : [];
  const result = await tryRemote(origin, args, network, { cwd: root, config, tokenOnly: true });
  return result.ok ? undefined : causeOf(result);
}
