// All that there is to say of one workspace.
import path from 'node:path';
import { unique } from '../base/collections.js';
import { didYouMean, quote } from '../base/phrases.js';
import { tryGit } from '../git/run.js';
import { commitsAsLf } from '../git/worktree.js';
import { ANTHROPIC_REPOSITORY } from '../platforms/claude/plugin-facts.js';
import type { PlatformId } from '../platforms/platform.js';
import { check } from '../rules/check.js';
import { invalidConfig, unknownRule } from '../rules/checks/config.js';
import { houseSchema } from '../rules/checks/house.js';
import { nothingFound } from '../rules/checks/layout.js';
import { reservedName as reservedMarketplaceName } from '../rules/checks/marketplace.js';
import { reservedName as reservedPluginName } from '../rules/checks/plugin.js';
import { crlf } from '../rules/checks/script.js';
import { Collector } from '../rules/collector.js';
import type { Finding } from '../rules/finding.js';
import { RULES } from '../rules/index.js';
import type { Problem } from '../rules/rule.js';
import { coversRule } from '../rules/suppression.js';
import { checkHouseRules } from './house/house-rules.js';
import { holdsAnything, isInFocus, type Workspace } from './workspace.js';

/** The assistants to report losses for. */
export function platformsOf({ manifest }: Workspace, given: PlatformId[] = []): PlatformId[] {
  // In a project that installs, `platforms` says what to install for, and the files are translations already.
  return given.length > 0 || !manifest || manifest.requests.length > 0 ? given : manifest.platforms;
}

function configFindings({ manifest, config }: Workspace, ofSchemas: Problem[]): Finding[] {
  const collector = new Collector({ rules: config.rules });
  const ids = RULES.map(({ id }) => id);
  [...(manifest?.problems ?? []), ...ofSchemas].forEach(collector.reporter(invalidConfig));
  for (const field of manifest?.root.get('validate', 'rules').members ?? []) {
    if (ids.some((id) => coversRule(field.key, id))) continue;
    const hint = didYouMean(field.key, ids) ?? '`aix rules` lists them.';
    collector.reporter(unknownRule)({
      at: field.keyAt,
      message: `there is no rule ${quote(field.key)}`,
      hint,
    });
  }
  return collector.sorted;
}

export function findingsOf(workspace: Workspace, platforms?: PlatformId[]): Finding[] {
  const ofSchemas: Problem[] = [];
  const findings = check(workspace.catalog, {
    ...workspace.config,
    platforms: platformsOf(workspace, platforms),
    more: (collector) => {
      checkHouseRules(workspace, collector.reporter(houseSchema), (problem) => ofSchemas.push(problem));
    },
  });
  return [
    ...configFindings(workspace, ofSchemas),
    ...findings.filter(({ file }) => isInFocus(workspace, file)),
  ];
}

/** Anthropic's names are no fault in Anthropic's repositories. Git is asked only if there is such a finding. */
async function withoutOwnNames(root: string, findings: Finding[]): Promise<Finding[]> {
  const isReserved = ({ rule, subject }: Finding): boolean =>
    subject !== undefined && (rule === reservedPluginName.id || rule === reservedMarketplaceName.id);
  if (!findings.some(isReserved)) return findings;
  const origin = await tryGit(['config', '--get', 'remote.origin.url'], { cwd: root }).catch(() => undefined);
  const isTheirs = ANTHROPIC_REPOSITORY.test(origin?.stdout.toString() ?? '');
  return isTheirs ? findings.filter((finding) => !isReserved(finding)) : findings;
}

/** Leaves out what git shows to be harmless: the CRs that only this checkout has, and a reserved name in its owner's repository. */
export async function asCommitted({ root }: Workspace, findings: Finding[]): Promise<Finding[]> {
  const scripts = unique(findings.flatMap(({ rule, subject }) => (rule === crlf.id ? (subject ?? []) : [])));
  const harmless = new Set<string | undefined>();
  for (const script of scripts) if (await commitsAsLf(path.join(root, script))) harmless.add(script);
  return withoutOwnNames(
    root,
    findings.filter(({ rule, subject }) => rule !== crlf.id || !harmless.has(subject)),
  );
}

/** A finding for each path that was asked for and holds nothing. No base can excuse these. */
export function emptyPaths({ config, catalog, focus }: Workspace): Finding[] {
  const collector = new Collector({ rules: config.rules });
  for (const empty of focus.filter((each) => !holdsAnything(catalog, each))) {
    const files = catalog.tree.files(empty);
    collector.reporter(nothingFound)({
      at: { path: files.find((file) => /^readme/i.test(file)) ?? files[0] ?? (empty || '.') },
      message: `found no skill, command, agent, MCP server, plugin, marketplace or instruction file${empty && ` at ${quote(empty)}`}`,
      hint: 'Run it where skills/, commands/, agents/, mcp/, .claude/ or .claude-plugin/ is, or name that path. Ignored paths and test folders are skipped.',
    });
  }
  return collector.sorted;
}
