// One run of the validator, for the CLI and the Action alike.
import path from 'node:path';
import { unique, uniqueBy } from '../base/collections.js';
import { relativePath } from '../base/paths.js';
import { didYouMean, quote } from '../base/phrases.js';
import type { Catalog, Kind } from '../catalog/model.js';
import { commitsAsLf } from '../git/worktree.js';
import type { PlatformId } from '../platforms/platform.js';
import type { Change } from '../review/diff.js';
import { check, type CheckOptions } from '../rules/check.js';
import { invalidConfig, unknownRule } from '../rules/checks/config.js';
import { nothingFound } from '../rules/checks/layout.js';
import { crlf } from '../rules/checks/script.js';
import { Collector } from '../rules/collector.js';
import { compareFindings, type Finding } from '../rules/finding.js';
import { RULES } from '../rules/index.js';
import { coversRule } from '../rules/suppression.js';
import { holdsAnything, isInFocus, openWorkspaces, type Workspace } from './workspace.js';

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
}

export interface ValidateOptions {
  paths: readonly string[];
  cwd: string;
  platforms?: PlatformId[];
  /** With `onlyNew`, findings that this commit has too are left out. With `changes`, the catalogs are compared. */
  base?: { commit: string; onlyNew: boolean; changes?: boolean };
}

export function checkOptions(
  { config, manifest }: Workspace,
  platforms: PlatformId[] = [],
): CheckOptions & { platforms: PlatformId[] } {
  // In a project that installs, `platforms` says what to install for, and the files are translations already.
  const written = manifest?.requests.length ? [] : (manifest?.platforms ?? []);
  return { ...config, platforms: platforms.length > 0 ? platforms : written };
}

/** What is wrong with the run's own input: its aix.yaml, or a path with nothing in it. */
function runFindings({ manifest, config, catalog, focus }: Workspace): Finding[] {
  const collector = new Collector({ rules: config.rules });
  const ids = RULES.map(({ id }) => id);
  manifest?.problems.forEach(collector.reporter(invalidConfig));
  for (const field of manifest?.root.get('validate', 'rules').members ?? []) {
    if (ids.some((id) => coversRule(field.key, id))) continue;
    const hint = didYouMean(field.key, ids) ?? '`aix rules` lists them.';
    collector.reporter(unknownRule)({
      at: field.keyAt,
      message: `there is no rule ${quote(field.key)}`,
      hint,
    });
  }
  for (const empty of focus.filter((each) => !holdsAnything(catalog, each))) {
    const files = catalog.tree.files(empty);
    collector.reporter(nothingFound)({
      at: { path: files.find((file) => /^readme/i.test(file)) ?? files[0] ?? (empty || '.') },
      message: `found no skill, command, agent, MCP server, plugin or marketplace${empty && ` at ${quote(empty)}`}`,
      hint: 'Run it where skills/, commands/, agents/, mcp/, .claude/ or .claude-plugin/ is, or name that path. Ignored paths and test folders are skipped.',
    });
  }
  return collector.sorted;
}

export async function findingsOf(
  workspace: Workspace,
  catalog: Catalog,
  options: CheckOptions,
): Promise<Finding[]> {
  const findings = check(catalog, options).filter(({ file }) => isInFocus(workspace, file));
  const scripts = unique(findings.flatMap(({ rule, subject }) => (rule === crlf.id ? (subject ?? []) : [])));
  const harmless = new Set<string | undefined>();
  for (const script of scripts)
    if (await commitsAsLf(path.join(workspace.root, script))) harmless.add(script);
  return findings.filter(({ rule, subject }) => rule !== crlf.id || !harmless.has(subject));
}

function count(workspaces: Workspace[]): Counts {
  const counts: Counts = { skill: 0, command: 0, agent: 0, mcp: 0, plugin: 0, marketplace: 0 };
  for (const workspace of workspaces) {
    const { prompts, servers, plugins, marketplaces } = workspace.catalog;
    const markets = marketplaces.map(({ root }) => ({ kind: 'marketplace' as const, path: root.file.path }));
    const folders = plugins.map(({ kind, directory }) => ({ kind, path: directory }));
    for (const { kind, path: file } of [...prompts, ...servers, ...folders, ...markets])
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
  const lists: Finding[][] = [];
  const compared = base && {
    commit: base.commit,
    known: 0,
    changes: [] as Change[],
    changedFiles: new Set<string>(),
  };
  for (const workspace of workspaces) {
    const options = checkOptions(workspace, platforms);
    let findings = await findingsOf(workspace, workspace.catalog, options);
    if (base && compared) {
      const result = await (
        await import('./baseline.js')
      ).compareWithBase(workspace, findings, options, base);
      findings = result.findings;
      compared.known += result.known;
      compared.changes = compared.changes.concat(result.changes);
      for (const file of result.changedFiles) compared.changedFiles.add(relativePath(cwd, file));
    }
    lists.push(rebase([...runFindings(workspace), ...findings], workspace.root, cwd));
  }
  return {
    findings: uniqueBy(
      lists.flat(),
      ({ file, line, column, message }) => `${file} ${line} ${column} ${message}`,
    ).sort(compareFindings),
    cwd,
    resources: count(workspaces),
    platforms: unique(workspaces.flatMap((workspace) => checkOptions(workspace, platforms).platforms)),
    base: compared,
  };
}

export async function validate(options: ValidateOptions): Promise<Validation> {
  return validateWorkspaces(await openWorkspaces(options.paths, options.cwd), options);
}

export const FAIL_ON = ['error', 'warning', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export function fails(findings: readonly Finding[], failOn: FailOn): boolean {
  return failOn !== 'never' && findings.some(({ severity }) => severity === 'error' || severity === failOn);
}
