// One run of the validator, for the CLI and the Action alike.
import path from 'node:path';
import { unique, uniqueBy } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { relativePath } from '../base/paths.js';
import { distinctInstructions } from '../catalog/instructions.js';
import type { Kind } from '../catalog/model.js';
import { nextSpawn } from '../git/run.js';
import type { PlatformId } from '../platforms/platform.js';
import type { Change } from '../review/diff.js';
import { compareFindings, type Finding } from '../rules/finding.js';
import type { ValidateOptions } from './options.js';
import { isInFocus, openWorkspaces, type Workspace } from './workspace.js';

const rules = () => import('./findings.js');

export type Counts = Record<Kind | 'marketplace', number>;

export interface Validation {
  /** Their paths are from `cwd`. */
  findings: Finding[];
  cwd: string;
  resources: Counts;
  platforms: PlatformId[];
  base?: {
    commit: string;
    /** How many findings were left out because the base has them too. */
    known: number;
    changes: Change[];
    /** From `cwd`. */
    changedFiles: Set<string>;
  };
  /** Why an optional base could not be compared. No finding was left out then. */
  uncompared?: string;
}

function count(workspaces: Workspace[]): Counts {
  const counts: Counts = {
    skill: 0,
    command: 0,
    agent: 0,
    mcp: 0,
    plugin: 0,
    marketplace: 0,
    instruction: 0,
    hook: 0,
  };
  for (const workspace of workspaces) {
    const { prompts, servers, plugins, marketplaces, hookFolders } = workspace.catalog;
    const markets = marketplaces.map(({ root }) => ({ kind: 'marketplace' as const, path: root.file.path }));
    const folders = [...plugins, ...hookFolders].map(({ kind, directory }) => ({ kind, path: directory }));
    const instructions = distinctInstructions(workspace.catalog);
    for (const { kind, path: file } of [...prompts, ...servers, ...folders, ...markets, ...instructions])
      if (isInFocus(workspace, file)) counts[kind]++;
  }
  return counts;
}

/** The same findings, with paths from another directory. */
export function rebase(findings: readonly Finding[], from: string, to: string): Finding[] {
  return findings.map((finding) =>
    from === to ? finding : { ...finding, file: relativePath(to, path.resolve(from, finding.file)) || '.' },
  );
}

export async function validateWorkspaces(
  workspaces: Workspace[],
  { cwd, platforms, base }: ValidateOptions,
): Promise<Validation> {
  const { asCommitted, emptyPaths, findingsOf, platformsOf } = await rules();
  const lists: Finding[][] = [];
  const compared = base && {
    commit: base.commit,
    known: 0,
    changes: [] as Change[],
    changedFiles: new Set<string>(),
  };
  for (const workspace of workspaces) {
    let findings = await asCommitted(workspace, findingsOf(workspace, platforms));
    if (base && compared) {
      const result = await (
        await import('./baseline.js')
      ).compareWithBase(workspace, findings, platforms, base);
      findings = result.findings;
      compared.known += result.known;
      compared.changes = compared.changes.concat(result.changes);
      for (const file of result.changedFiles) compared.changedFiles.add(relativePath(cwd, file));
    }
    lists.push(rebase([...emptyPaths(workspace), ...findings], workspace.root, cwd));
  }
  return {
    findings: uniqueBy(
      lists.flat(),
      ({ file, line, column, message }) => `${file} ${line} ${column} ${message}`,
    ).sort(compareFindings),
    cwd,
    resources: count(workspaces),
    platforms: unique(workspaces.flatMap((workspace) => platformsOf(workspace, platforms))),
    base: compared,
  };
}

export async function validate(options: ValidateOptions): Promise<Validation> {
  const opening = openWorkspaces(options.paths, options.cwd);
  // The rules are loaded while git lists the files.
  const [workspaces] = await Promise.all([opening, Promise.race([opening, nextSpawn()]).then(rules)]);
  try {
    return await validateWorkspaces(workspaces, options);
  } catch (error) {
    if (!options.base?.optional) throw error;
    const alone = await validateWorkspaces(workspaces, { ...options, base: undefined });
    return { ...alone, uncompared: messageOf(error) };
  }
}

export const FAIL_ON = ['error', 'warning', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export function fails(findings: readonly Finding[], failOn: FailOn): boolean {
  return failOn !== 'never' && findings.some(({ severity }) => severity === 'error' || severity === failOn);
}
