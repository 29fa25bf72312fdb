// A three-way merge of one file.
import { diff3Merge } from 'node-diff3';
import { bytesLike, isSame, linesOf, textOf } from './text.js';

/** A place that both sides changed. A side that is no text is described in brackets. */
export interface Clash {
  /** In `theirs`. */
  line?: number;
  ours: string[];
  theirs: string[];
}

export interface Merged {
  /** Undefined for a file that is deleted. */
  bytes: Buffer | undefined;
  clashes: Clash[];
}

export type Side = 'ours' | 'theirs';

function holds(whole: string[], part: string[]): boolean {
  return `\n${whole.join('')}`.includes(`\n${part.join('')}`);
}

export function wholeFileClash(ours: Buffer | undefined, theirs: Buffer | undefined, side: Side): Merged {
  const describe = (bytes: Buffer | undefined): string[] => [
    bytes ? `(a file of ${bytes.length} bytes)` : '(no such file)',
  ];
  return {
    bytes: side === 'ours' ? ours : theirs,
    clashes: [{ ours: describe(ours), theirs: describe(theirs) }],
  };
}

/** Where the sides clash, the result has the lines of `side`. Its line ends are those of `theirs`. */
export function merge(
  base: Buffer | undefined,
  ours: Buffer | undefined,
  theirs: Buffer | undefined,
  side: Side = 'ours',
): Merged {
  if (isSame(base, ours) || isSame(ours, theirs)) return { bytes: theirs, clashes: [] };
  const [mine, other] = [ours && textOf(ours), theirs && textOf(theirs)];
  if (isSame(base, theirs))
    return { bytes: mine === undefined ? ours : bytesLike(mine, theirs), clashes: [] };
  const old = base ? textOf(base) : '';
  if (old === undefined || mine === undefined || other === undefined)
    return wholeFileClash(ours, theirs, side);
  const clashes: Clash[] = [];
  const lines = diff3Merge(linesOf(mine), linesOf(old), linesOf(other)).flatMap(({ ok = [], conflict }) => {
    if (!conflict) return ok;
    const { a, o, b, bIndex } = conflict;
    // They have taken in our new lines, along with more of their own.
    if (o.length === 0 && a.join('').trim() !== '' && holds(b, a)) return b;
    clashes.push({ line: bIndex + 1, ours: a, theirs: b });
    return side === 'ours' ? a : b;
  });
  return { bytes: bytesLike(lines.join(''), theirs), clashes };
}

const MOST_LINES = 8;

/** In git's conflict markers. */
export function clashLines(path: string, { line, ours, theirs }: Clash, labels: [string, string]): string[] {
  const shown = (lines: string[]): string[] => [
    ...lines.slice(0, MOST_LINES).map((each) => each.replace(/\n$/, '')),
    ...(lines.length > MOST_LINES ? [`(and ${lines.length - MOST_LINES} more)`] : []),
  ];
  return [
    line === undefined ? path : `${path}:${line}`,
    `<<<<<<< ${labels[0]}`,
    ...shown(ours),
    '=======',
    ...shown(theirs),
    `>>>>>>> ${labels[1]}`,
  ];
}
