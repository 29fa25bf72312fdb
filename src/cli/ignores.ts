// The offer of `init` and `add` to keep formatters and git's ignore rules out of the way.
import type { Outcome } from '../install/outcome.js';
import { clean } from '../report/text.js';
import { confirm, isInteractive } from './terminal.js';

/** Without a terminal, the outcome's warnings give the lines. */
export async function withIgnores(
  root: string,
  outcome: Outcome,
  { json }: { json?: boolean },
): Promise<Outcome> {
  if (json || !outcome.ignores || !isInteractive()) return outcome;
  const { offerIgnores } = await import('../install/notices/neighbours.js');
  return offerIgnores(root, outcome, (question) => confirm(clean(question)));
}
