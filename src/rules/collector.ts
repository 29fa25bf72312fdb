// Turns what rules report into findings: severity from the config, suppressions, positions, excerpts.
import { LIMITS } from '../base/limits.js';
import { printable, truncate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import type { TextFile } from '../formats/text.js';
import { compareFindings, type Finding, type Severity } from './finding.js';
import type { Problem, Report, Rule } from './rule.js';
import { levelFor, suppressionsIn } from './suppression.js';

export interface Settings {
  /** By rule id or group. */
  rules?: Record<string, Severity | 'off'>;
  ignore?: (path: string) => boolean;
  /** Rules that no comment can suppress. */
  insist?: string[];
}

const EXCERPT = { before: 60, width: 120, margin: 600 };

/** A slice keeps its whole parent string alive; a copy lets the file go. */
export function detach(text: string): string {
  return Buffer.from(text).toString();
}

function excerptOf(source: TextFile, line: number, column: number, width: number): Finding['excerpt'] {
  const text = source.line(line);
  const from = column <= EXCERPT.width - 20 ? 0 : column - 1 - EXCERPT.before;
  // Masking looks past the window's edges, where the start of a secret may lie.
  const lead = Math.min(from, EXCERPT.margin);
  const window = redact(text.slice(from - lead, from + EXCERPT.width + EXCERPT.margin)).slice(
    lead,
    lead + EXCERPT.width,
  );
  const show = (part: string): string => (from > 0 ? '…' : '') + printable(part.replaceAll('\t', ' '));
  const start = column - 1 - from;
  return {
    text: detach(show(window) + (text.length > from + EXCERPT.width ? '…' : '')),
    start: show(window.slice(0, start)).length,
    end: show(window.slice(0, start + width)).length,
  };
}

export class Collector {
  private readonly findings = new Map<string, Finding>();
  private readonly counts = new Map<string, number>();
  private readonly secretLines = new Set<string>();
  private readonly suppressions = new WeakMap<TextFile, ReturnType<typeof suppressionsIn>>();

  constructor(private readonly settings: Settings) {}

  reporter(rule: Rule): Report {
    const chosen = levelFor(this.settings.rules, rule.id);
    return (problem) => {
      const { path, source, start = 0 } = problem.at;
      const position = source?.position(start) ?? { line: 1, column: 1 };
      // A secret stays hidden from other findings even where its own rule is off.
      if (problem.secret) this.secretLines.add(`${position.line} ${path}`);
      if (chosen === 'off' || this.settings.ignore?.(path) || this.isSuppressed(rule, source, position.line))
        return;
      this.add(rule, chosen ?? problem.severity ?? rule.severity, position, problem);
    };
  }

  private isSuppressed({ id }: Rule, source: TextFile | undefined, line: number): boolean {
    if (!source || this.settings.insist?.includes(id)) return false;
    const test = this.suppressions.get(source) ?? suppressionsIn(source);
    this.suppressions.set(source, test);
    return test(id, line);
  }

  private add(
    { id }: Rule,
    severity: Severity,
    { line, column }: { line: number; column: number },
    problem: Problem,
  ): void {
    const { at, fix, subject, portability } = problem;
    const tally = `${id} ${severity} ${at.path}`;
    const count = this.counts.get(tally) ?? 0;
    if (count >= LIMITS.findingsPerRuleAndFile) return;
    const message = detach(printable(truncate(redact(problem.message.slice(0, 2000)), 1000)));
    const key = `${tally} ${line} ${column} ${message}`;
    if (this.findings.has(key)) return;
    this.counts.set(tally, count + 1);
    const rest = (at.source?.line(line).length ?? 0) - column + 1;
    const width = Math.max(0, Math.min((at.end ?? 0) - (at.start ?? 0), rest));
    this.findings.set(key, {
      rule: id,
      severity,
      file: at.path,
      line,
      column,
      endColumn: width > 0 ? column + width : undefined,
      message,
      hint: detach(printable(truncate(redact(problem.hint.slice(0, 2000)), 1000))),
      fix,
      subject,
      portability,
      excerpt: at.source && at.source.text !== '' ? excerptOf(at.source, line, column, width) : undefined,
    });
  }

  get sorted(): Finding[] {
    return [...this.findings.values()]
      .map((finding) =>
        this.secretLines.has(`${finding.line} ${finding.file}`)
          ? { ...finding, excerpt: undefined }
          : finding,
      )
      .sort(compareFindings);
  }
}
