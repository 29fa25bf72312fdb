// Turns what rules report into findings: severity from the config, suppressions, positions, excerpts.
import { LIMITS } from '../base/limits.js';
import { printable, truncate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import { type Audiences, ownedBy, type PlatformId } from '../catalog/audience.js';
import type { TextFile } from '../formats/text.js';
import { compareFindings, type Finding, SEVERITIES, type Severity } from './finding.js';
import type { Problem, Report, Rule } from './rule.js';
import { levelFor, suppressionsIn } from './suppression.js';
import { verdictOf } from './verdict.js';

export interface Settings {
  /** By rule id or group. */
  rules?: Record<string, Severity | 'off'>;
  ignore?: (path: string) => boolean;
  /** Rules that no comment can suppress. */
  insist?: string[];
  /** Who reads which file. Without it, every file is Claude Code's. */
  audiences?: Audiences;
  /** The assistants that the user asked to have checked. */
  platforms?: readonly PlatformId[];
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
  private readonly lasts = new Map<string, Finding>();
  /** How many findings past its rule's limit each last one stands for. */
  private readonly omitted = new Map<Finding, number>();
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
      const { severity, message } = this.judge(rule, problem);
      this.add(rule, chosen ?? severity, position, { ...problem, message });
    };
  }

  private judge(rule: Rule, problem: Problem): { severity: Severity; message: string } {
    const { audiences, platforms = [], insist } = this.settings;
    const { consequences, message, at } = problem;
    const audience = audiences?.of(at.path) ?? ownedBy('claude', 'file');
    const verdict = consequences && verdictOf({ ...problem, consequences }, audience, platforms);
    const isIdle = audience.readers.length === 0 && !problem.secret && !insist;
    const limits = [rule.severity, problem.severity, verdict?.severity, isIdle ? 'notice' : undefined];
    return {
      severity: SEVERITIES.findLast((each) => limits.includes(each)) ?? rule.severity,
      message: verdict?.outcome ? `${message}, so ${verdict.outcome}` : message,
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
    if (count >= LIMITS.findingsPerRuleAndFile) {
      const last = this.lasts.get(tally);
      if (last) this.omitted.set(last, (this.omitted.get(last) ?? 0) + 1);
      return;
    }
    const message = detach(printable(truncate(redact(problem.message.slice(0, 2000)), 1000)));
    const key = `${tally} ${line} ${column} ${message}`;
    if (this.findings.has(key)) return;
    this.counts.set(tally, count + 1);
    const rest = (at.source?.line(line).length ?? 0) - column + 1;
    const width = Math.max(0, Math.min((at.end ?? 0) - (at.start ?? 0), rest));
    const finding: Finding = {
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
    };
    this.findings.set(key, finding);
    this.lasts.set(tally, finding);
  }

  get sorted(): Finding[] {
    return [...this.findings.values()]
      .map((finding) => {
        const more = this.omitted.get(finding);
        const note = `${more ?? 0} more like this are not shown: a rule stops at ${LIMITS.findingsPerRuleAndFile} in one file`;
        return more ? { ...finding, message: `${finding.message} (${note})` } : finding;
      })
      .map((finding) =>
        this.secretLines.has(`${finding.line} ${finding.file}`)
          ? { ...finding, excerpt: undefined }
          : finding,
      )
      .sort(compareFindings);
  }
}
