// An edit in a few lines, for a message.
import { structuredPatch } from 'diff';
import { plural, truncate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import { textOf } from './text.js';

const MOST_LINES = 6;
const MOST_EDITS = 2000;

export function excerptOf(before: Buffer | undefined, after: Buffer | undefined): string[] {
  const [old, now] = [before, after].map((bytes) => (bytes ? textOf(bytes) : ''));
  if (old === undefined || now === undefined) return [];
  const patch = structuredPatch('', '', old, now, '', '', { context: 0, maxEditLength: MOST_EDITS });
  const lines = (patch?.hunks ?? []).flatMap((hunk) => hunk.lines).filter((line) => /^[+-]/.test(line));
  return [
    ...lines
      .slice(0, MOST_LINES)
      .map((line) => truncate(redact(`${line.charAt(0)} ${line.slice(1, 800)}`), 120)),
    ...(lines.length > MOST_LINES ? [`and ${plural(lines.length - MOST_LINES, 'more line')}`] : []),
  ];
}
