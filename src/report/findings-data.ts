// Findings for programs: our JSON, SARIF, and workflow commands.
import { groupBy, unique } from '../base/collections.js';
import { sha256 } from '../base/hash.js';
import { percentEncodePath } from '../base/hosts.js';
import { printable } from '../base/phrases.js';
import { VERSION } from '../base/version.js';
import { countOf, type Finding, SEVERITIES } from '../rules/finding.js';
import { RULES } from '../rules/index.js';
import type { Validation } from '../validate/validate.js';
import { defuse } from './text.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
/** GitHub refuses a run with more. */
const MOST_SARIF_RESULTS = 25_000;

export function findingsJson({ findings, resources, base }: Validation): object {
  return {
    version: 1,
    findings: findings.map(({ rule, severity, file, line, column, endColumn, message, hint, fix }) => ({
      rule,
      severity,
      file,
      line,
      column,
      endColumn,
      message,
      hint,
      fixable: fix !== undefined,
    })),
    summary: {
      errors: countOf(findings, 'error'),
      warnings: countOf(findings, 'warning'),
      notices: countOf(findings, 'notice'),
      resources,
    },
    base: base && { commit: base.commit, known: base.known },
  };
}

/** Errors first, and within each level, those in changed files first. */
export function byUrgency(findings: readonly Finding[], changed: ReadonlySet<string> = new Set()): Finding[] {
  const rank = ({ severity, file }: Finding): number =>
    SEVERITIES.indexOf(severity) * 2 + Number(!changed.has(file));
  return [...findings].sort((a, b) => rank(a) - rank(b));
}

export function withHint({ message, hint, fix }: Finding): string {
  return `${message}\n${hint}${fix ? ' `aix validate --fix` does this.' : ''}`;
}

/** In a SARIF message, square brackets make a link and braces a placeholder. */
function sarifMessage(text: string): string {
  return text.replace(/\\(?=\\*[[\]])|[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
}

/** Takes findings with paths from the git root. upload-sarif makes its own fingerprints, and warns of each of ours. */
export function sarif(all: readonly Finding[], { fingerprints = true } = {}): object {
  const findings = byUrgency(all).slice(0, MOST_SARIF_RESULTS);
  const ids = unique(findings.map(({ rule }) => rule));
  const rules = RULES.filter(({ id }) => ids.includes(id));
  // A fingerprint must outlive a move of its line, and still tell two alike apart.
  const identity = ({ rule, file, message, excerpt }: Finding): string =>
    [rule, file, message, excerpt?.text.trim()].join('\0');
  const twins = groupBy(findings, identity);
  const result = (finding: Finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: LEVELS[finding.severity],
    message: { text: sarifMessage(withHint(finding)) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: {
            uri: percentEncodePath(finding.file),
            uriBaseId: '%SRCROOT%',
          },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.line,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    ...(fingerprints && {
      partialFingerprints: {
        primaryLocationLineHash: `${sha256(identity(finding)).slice(0, 16)}:${(twins.get(identity(finding))?.indexOf(finding) ?? 0) + 1}`,
      },
    }),
  });
  const described = rules.map(({ id, severity, summary, why }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: why },
    help: { text: `${summary} ${why}` },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'aix', version: VERSION, rules: described } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(result),
      },
    ],
  };
}

/** Takes a finding with its path from the git root. */
export function workflowCommand(finding: Finding): string {
  const { severity, file, line, column, endColumn, rule } = finding;
  const encode = (text: string, special: RegExp): string => defuse(text).replace(special, encodeURIComponent);
  const properties = Object.entries({ file: printable(file), line, col: column, endColumn, title: rule })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`);
  return `::${severity} ${properties.join(',')}::${encode(withHint(finding), /[%\r\n]/g)}`;
}
