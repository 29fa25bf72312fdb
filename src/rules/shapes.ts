// How rules report what a schema found.
import type { Consequence, Consequences } from '../catalog/audience.js';
import type { ShapeProblem } from '../formats/shape.js';
import type { Severity } from './finding.js';
import type { Known, Report } from './rule.js';

/** What one of Claude Code's schemas says that a problem does, if it says. */
function consequencesOf({ consequence }: ShapeProblem): Consequences | undefined {
  if (consequence === undefined) return undefined;
  return consequence === 'none' ? {} : { claude: consequence as Consequence };
}

/** In a strict object, an unknown key is as bad as a wrong value. */
function isRefused({ consequence = 'none' }: ShapeProblem): boolean {
  return consequence !== 'none' && consequence !== 'ignores';
}

export function reportInvalid(
  problems: ShapeProblem[],
  report: Report,
  severityOf?: (problem: ShapeProblem) => Severity | undefined,
): void {
  for (const problem of problems) {
    if (problem.kind !== 'unknown-key' || isRefused(problem))
      report({
        ...problem,
        at: problem.at(),
        severity: severityOf?.(problem),
        consequences: consequencesOf(problem),
      });
  }
}

/** A key that resembles a known one is probably a slip. Any other has the severity `otherwise`. */
export function reportUnknownKeys(
  problems: ShapeProblem[],
  report: Report,
  known: Known,
  otherwise: Severity,
): void {
  for (const problem of problems) {
    const { kind, field, suggestion } = problem;
    if (kind !== 'unknown-key' || isRefused(problem) || known.keys?.includes(field.key)) continue;
    const hint = suggestion
      ? problem.hint
      : 'It has no effect. Remove it, or list it under validate.known.keys in aix.yaml.';
    report({
      at: problem.at(),
      message: problem.message,
      hint,
      severity: suggestion ? 'warning' : otherwise,
    });
  }
}
