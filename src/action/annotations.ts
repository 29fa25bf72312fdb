// A step shows ten annotations of each level. The rest go to a check run where the token allows, and to the log.
import { plural, truncate } from '../base/phrases.js';
import { withHint } from '../report/findings-data.js';
import { findingLine } from '../report/findings-text.js';
import { clean } from '../report/text.js';
import { type Finding, SEVERITIES } from '../rules/finding.js';
import type { GitHub } from './github.js';
import { annotate, log, SHOWN_PER_LEVEL } from './runner.js';

const PER_REQUEST = 50;
/** Twenty requests. More would use up the job's rate, and nobody reads that far. */
const MOST_IN_CHECK_RUN = 1000;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };

/** `findings` are in order of urgency. A notice of our own takes one of the ten places. */
export function split(
  findings: readonly Finding[],
  ownNotices: number,
): { shown: Finding[]; rest: Finding[] } {
  const room = (level: string): number => SHOWN_PER_LEVEL - (level === 'notice' ? ownNotices : 0);
  const shown = SEVERITIES.flatMap((level) =>
    findings.filter(({ severity }) => severity === level).slice(0, room(level)),
  );
  return { shown, rest: findings.filter((finding) => !shown.includes(finding)) };
}

export function showInStep(findings: readonly Finding[], ownNotices: number): void {
  const { shown, rest } = split(findings, ownNotices);
  for (const finding of shown) {
    const { severity, rule, file, line, column, endColumn } = finding;
    annotate(severity, withHint(finding), {
      title: rule,
      file,
      startLine: line,
      startColumn: column,
      endColumn,
    });
  }
  // The log shows an annotation without its place, so every finding gets a line of its own.
  for (const finding of [...shown, ...rest]) log(findingLine(finding));
}

/** Steps that check different paths or platforms, named by `subject`, each have their own. */
export async function publishCheckRun(
  github: GitHub,
  findings: readonly Finding[],
  commit: string,
  subject: string,
): Promise<void> {
  const annotations = findings.slice(0, MOST_IN_CHECK_RUN).map((finding) => ({
    path: finding.file,
    start_line: finding.line,
    end_line: finding.line,
    start_column: finding.column,
    end_column: finding.endColumn ?? finding.column,
    annotation_level: LEVELS[finding.severity],
    title: finding.rule,
    message: withHint(finding),
  }));
  const output = (from: number) => ({
    title: plural(annotations.length, 'more finding'),
    summary:
      'A step can show ten annotations of each level. These are the ones after those; the job summary has the full report.',
    annotations: annotations.slice(from, from + PER_REQUEST),
  });
  // It is complete from the start, so that a failure further on leaves no check that runs forever.
  const { id } = await github.request<{ id: number }>('POST /repos/{owner}/{repo}/check-runs', {
    name: subject ? `aix (${truncate(clean(subject), 200)})` : 'aix',
    head_sha: commit,
    status: 'completed',
    // The step carries the verdict. A failure here would outlast a later run that passes.
    conclusion: 'neutral',
    output: output(0),
  });
  for (let from = PER_REQUEST; from < annotations.length; from += PER_REQUEST) {
    // An update appends, so one that may have arrived is never sent again.
    await github.request('PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}', {
      check_run_id: id,
      output: output(from),
    });
  }
}
