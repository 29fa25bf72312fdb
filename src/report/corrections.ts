// What later releases have corrected in the files that they install.
import { enumerate, plural } from '../base/phrases.js';
import { unique } from '../base/collections.js';
import type { Correction } from '../lock/generators.js';

/** One line for each that reaches a resource. */
export function correctionLines(corrections: readonly Correction[] = []): string[] {
  return corrections
    .filter(({ resources }) => resources.length > 0)
    .map(({ description, resources }) => {
      const names = resources.map((id) => id.replace('/', ' '));
      return `${enumerate(names, 'and', 4)}: ${description}`;
    });
}

export function waitingLine(waiting: readonly Correction[]): string {
  const { length } = unique(waiting.flatMap(({ resources }) => resources));
  return `A correction is waiting for ${plural(length, 'resource')} from an earlier release of aix: \`aix outdated\` names it, and \`aix update\` applies it.`;
}
