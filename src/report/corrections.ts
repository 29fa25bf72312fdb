// What later releases have corrected in the files that they install.
import { enumerate } from '../base/phrases.js';
import type { Correction } from '../lock/corrections.js';

/** One line for each that reaches a resource. */
export function correctionLines(corrections: readonly Correction[] = []): string[] {
  return corrections
    .filter(({ resources }) => resources.length > 0)
    .map(({ description, resources }) => {
      const names = resources.map((id) => id.replace('/', ' '));
      return `${enumerate(names, 'and', 4)}: ${description}`;
    });
}

export const WAITING =
  'A correction is waiting for what an earlier release of aix installed: `aix outdated` names it, and `aix update` applies it.';
