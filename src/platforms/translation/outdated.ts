// A copy of an earlier edition keeps its bytes, and so its faults. They are reported instead.
import { canonicalJson } from '../../base/hash.js';
import { EDITION, type Edition } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import type { Output } from '../platform.js';

export function loseUntilUpdate(out: Output, predicate: string, at?: Field): void {
  out.lose(`${predicate}; \`aix update\` repairs the copy`, at);
}

/** What `translate` gives. If the present edition would give something else, `predicate` is reported. */
export function inEdition<Job extends { edition: Edition }, T>(
  job: Job,
  out: Output,
  translate: (job: Job, out: Output) => T,
  predicate: string,
  at?: Field,
): T {
  const written = translate(job, out);
  if (job.edition === EDITION) return written;
  const losses: Parameters<Output['lose']>[] = [];
  const present = translate({ ...job, edition: EDITION }, { ...out, lose: (...loss) => losses.push(loss) });
  if (canonicalJson(present ?? null) !== canonicalJson(written ?? null)) loseUntilUpdate(out, predicate, at);
  else for (const loss of losses) out.lose(...loss);
  return written;
}
