import { distance } from 'fastest-levenshtein';
import { redact } from './secrets.js';

const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex -- control characters are the subject
  /[\x00-\x08\x0a-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2066-\u2069\ufeff\u{e0000}-\u{e007f}]/gu;

/** One line that cannot move the cursor, reorder text or hide anything. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) =>
    char === '\n' ? '\\n' : `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

export function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** A value from a file, fit for a message. It is masked first: half a token is still a leak. */
export function quote(text: string, length = 80): string {
  return `"${truncate(redact(text.slice(0, length + 600)), length)}"`;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** "a, b and c", cut short after `most` items. */
export function enumerate(items: readonly string[], conjunction = 'and', most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

/** Words that are spelt nearly alike, where the first is meant as it stands. */
const DISTINCT_WORDS = new Set(['mode model', 'modes model', 'content context', 'context content']);

/** The known word that `word` is probably a slip for. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const fold = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  let best: string | undefined;
  let least = word.length < 3 ? 1 : word.length < 8 ? 2 : 3;
  const a = fold(word);
  for (const candidate of known) {
    const b = fold(candidate);
    if (Math.abs(a.length - b.length) >= least || DISTINCT_WORDS.has(`${a} ${b}`)) continue;
    const edits = distance(a, b);
    const swapped = edits === 2 && a.split('').sort().join() === b.split('').sort().join();
    const cost = swapped ? 1 : edits;
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  const match = closest(word, known);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}
