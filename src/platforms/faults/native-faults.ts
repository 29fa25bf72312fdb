// Faults that the files of several assistants can have.
import { closest, didYouMean, quote } from '../../base/phrases.js';
import type { Consequence } from '../../catalog/audience.js';
import type { Fault } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { checkShape, type Shape } from '../../formats/shape.js';

/** Checks one value of a file, where what a fault does depends on more than a schema can say. */
export function valueFaults(
  shape: Shape,
  value: Field,
  effect: Pick<Fault, 'consequence' | 'noun'>,
): Fault[] {
  return checkShape(shape, value).map(({ kind, at, message, hint }) =>
    kind === 'unknown-key'
      ? { kind, at: at(), message, hint, consequence: 'ignores' }
      : { kind: 'invalid-field', at: at(), message, hint, ...effect },
  );
}

/** Servers under the key that another assistant uses. */
export function misplacedServers(root: Field, proper: string): Fault[] {
  return ['mcpServers', 'servers', 'mcp_servers']
    .map((key) => root.get(key))
    .filter(({ key, members }) => key !== proper && members.length > 0 && !root.get(proper).exists)
    .map((section) => ({
      kind: 'never-read',
      at: section.keyAt,
      message: `servers belong under "${proper}", not ${quote(section.key)}`,
      hint: `Move them to "${proper}".`,
      consequence: 'ignores',
      noun: 'servers',
    }));
}

/** A name that resembles no event may be one that is newer than our list. */
export function unlistedEvents(events: Field, known: string[]): Fault[] {
  return events.members
    .filter(({ key, items }) => !known.includes(key) && items.length > 0)
    .map(({ key, keyAt }) => {
      const consequence: Consequence = closest(key, known) ? 'drops-entry' : 'ignores';
      return {
        kind: 'unknown-key',
        at: keyAt,
        message: `unknown event ${quote(key)}`,
        hint: didYouMean(key, known) ?? `Use an event such as ${known.slice(0, 3).join(', ')}.`,
        consequence,
        noun: 'event',
      };
    });
}
