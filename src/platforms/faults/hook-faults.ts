// What a schema cannot say of hooks in Claude Code's shape, which other assistants share.
import { own } from '../../base/collections.js';
import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import type { Consequence } from '../../catalog/audience.js';
import type { Fault } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';

export interface HookEvents {
  names: readonly string[];
  /** The assistant's own name for an event of Claude Code's. */
  renamed?: Record<string, string>;
  /** What an event of another name does. */
  consequence: Consequence;
}

export function unknownEvents(events: Field[], { names, renamed = {}, consequence }: HookEvents): Fault[] {
  return events
    .filter(({ key }) => !names.includes(key))
    .map(({ key, keyAt }) => ({
      kind: 'invalid-field',
      at: keyAt,
      message: `unknown hook event ${quote(key)}`,
      hint: didYouMean(own(renamed, key) ?? key, names) ?? `The events are ${enumerate(names, 'and', 20)}.`,
      consequence,
      noun: 'event',
    }));
}

function isRegExp(text: string): boolean {
  try {
    new RegExp(text);
    return true;
  } catch {
    return false;
  }
}

/** The groups whose matcher is no regular expression. */
export function brokenMatchers(groups: Field[], consequence: Consequence): Fault[] {
  return groups
    .map((group) => group.get('matcher'))
    .filter(({ string = '*' }) => string !== '*' && !isRegExp(string.replace(/^\(\?[a-z]+\)/, '')))
    .map(({ at, string = '' }) => ({
      kind: 'invalid-field',
      at,
      message: `the matcher ${quote(string)} is not a regular expression`,
      hint: 'Write ".*" for any text, and a backslash before a literal bracket.',
      consequence,
      noun: 'hook',
    }));
}

/** The handlers that stand directly under an event. */
export function ungroupedHandlers(groups: Field[], consequence: Consequence): Fault[] {
  return groups
    .filter((group) => group.isMap && !group.get('hooks').exists)
    .map(({ keyAt }) => ({
      kind: 'invalid-field',
      at: keyAt,
      message: '"hooks" is missing',
      hint: 'Write { "hooks": [{ "type": "command", "command": … }] }.',
      consequence,
      noun: 'hook',
    }));
}
