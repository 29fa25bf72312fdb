// How a rule reports what the readers of a skill, command or agent do with a fault.
import { enumerate } from '../base/phrases.js';
import type { Consequences, Reader } from '../catalog/audience.js';
import type { PromptFile } from '../catalog/model.js';
import { isDocumentedOnly, titleOf } from '../platforms/index.js';
import type { Severity } from './finding.js';
import type { Context, Problem } from './rule.js';

export type Fault = Problem & { consequences: Consequences };

export function isReadBy(reader: Reader, path: string, { catalog, platforms }: Context): boolean {
  return [...(catalog.audiences.of(path)?.readers ?? ['claude']), ...platforms].includes(reader);
}

/**
 * A fault that the installer mends or passes on, so that it refuses only what the Go CLI would.
 * Where no reader of the file is affected, it is advice of the severity `otherwise`, and says who would be.
 */
export function judged(
  { path, kind, layout }: PromptFile,
  { consequences, ...problem }: Fault,
  context: Context,
  otherwise: Severity = 'warning',
): Problem {
  const affected = Object.keys(consequences) as Reader[];
  if (affected.some((reader) => isReadBy(reader, path, context))) {
    const isPassedOn = context.installing && !(layout === 'aix' && consequences.aix);
    return { ...problem, consequences, severity: isPassedOn ? 'warning' : problem.severity };
  }
  const others = affected.filter(
    (reader) => consequences[reader] === 'drops-file' && reader !== 'aix' && !isDocumentedOnly(reader),
  );
  const outlook = others.length > 0 ? `, so ${enumerate(others.map(titleOf))} would drop the ${kind}` : '';
  return { ...problem, message: problem.message + outlook, severity: otherwise };
}
