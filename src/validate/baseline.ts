// A directory against an earlier commit of itself.
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { changesSince, mergeBase } from '../git/history.js';
import { findCommit } from '../git/objects.js';
import { findGitRoot } from '../git/worktree.js';
import { type Change, diffCatalogs } from '../review/diff.js';
import { newFindings } from '../review/new-findings.js';
import { reportStaleVersions } from '../review/stale-versions.js';
import { staleVersion } from '../rules/checks/plugin.js';
import { Collector } from '../rules/collector.js';
import type { Finding } from '../rules/finding.js';
import { loading } from '../tree/loading.js';
import { findingsOf } from './findings.js';
import type { ValidateOptions } from './options.js';
import { isInFocus, openWorkspaces, type Workspace, workspaceAt } from './workspace.js';

async function commitOf(directory: string, ref: string): Promise<string> {
  const root = findGitRoot(directory);
  if (root === undefined)
    throw new InputError(`${directory} is not in a git repository`, { hint: 'A comparison needs commits.' });
  const commit = await findCommit({ cwd: root }, ref);
  if (commit !== undefined) return commit;
  throw new InputError(`${quote(ref)} names no commit of this repository`, {
    hint: 'Check the name. In a shallow clone, fetch it first.',
  });
}

/** Where HEAD left `ref`, so that what has happened on `ref` since is not laid to this change. */
export async function resolveBase(directory: string, ref: string, head?: string): Promise<string> {
  const commit = await commitOf(directory, ref);
  return (await mergeBase(findGitRoot(directory) ?? directory, commit, head)) ?? commit;
}

function changesBetween(base: Workspace, head: Workspace, patch = false): Promise<Change[]> {
  return diffCatalogs(base.catalog, head.catalog, { matters: (item) => isInFocus(head, item.path), patch });
}

export async function compareWithBase(
  workspace: Workspace,
  findings: Finding[],
  platforms: ValidateOptions['platforms'],
  { commit, onlyNew, changes, patch, network }: NonNullable<ValidateOptions['base']>,
): Promise<{ findings: Finding[]; known: number; changes: Change[]; changedFiles: string[] }> {
  const { root, catalog } = workspace;
  const base = await workspaceAt(workspace, commit, network);
  const old = onlyNew ? await loading(() => findingsOf(base, platforms)) : undefined;
  const { changed, renamed } = await changesSince(root, commit);
  const kept = old
    ? newFindings({ tree: base.catalog.tree, findings: old }, { tree: catalog.tree, findings }, renamed)
    : findings;
  const versions = await loading(() => {
    const collector = new Collector(workspace.config);
    reportStaleVersions(base.catalog, catalog, collector.reporter(staleVersion));
    return collector;
  });
  return {
    findings: [...kept, ...versions.sorted.filter(({ file }) => isInFocus(workspace, file))],
    known: findings.length - kept.length,
    changes: changes ? await changesBetween(base, workspace, patch) : [],
    changedFiles: [...changed].map((file) => path.join(root, file)),
  };
}

/** `range` is a ref, to compare the work tree with, or `old..new` or `old...new` as in git. */
export async function diff(
  cwd: string,
  range: string,
  patch = false,
): Promise<{ base: string; changes: Change[] }> {
  const [from = '', to] = range.split(/\.{2,3}/);
  const last = to === undefined ? undefined : await commitOf(cwd, to || 'HEAD');
  const isForked = last === undefined || range.includes('...');
  const base = await (isForked ? resolveBase(cwd, from || 'HEAD', last) : commitOf(cwd, from || 'HEAD'));
  const changes: Change[][] = [];
  for (const workspace of await openWorkspaces(['.'], cwd)) {
    const head = last === undefined ? workspace : await workspaceAt(workspace, last);
    changes.push(await changesBetween(await workspaceAt(workspace, base), head, patch));
  }
  return { base, changes: changes.flat() };
}
