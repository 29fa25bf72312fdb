// The sources that an update left at their pins, and why.
import { enumerate, truncate } from '../base/phrases.js';
import type { Outcome } from '../install/outcome.js';
import { code, htmlCode, type Section, text } from './markdown.js';

type HeldBack = NonNullable<Outcome['heldBack']>[number];

const MOST_DETAILS = 30;

export function heldBackLine({ repos, message }: HeldBack): string {
  return `${enumerate(repos)} ${repos.length > 1 ? 'were' : 'was'} not updated: ${message}`;
}

export function heldBackSection(all: readonly HeldBack[] = []): Section {
  const rows = all.map(({ repos, message, details, hint = '' }) => {
    const lines = details.slice(0, MOST_DETAILS).map((line) => htmlCode(truncate(line, 200)));
    if (details.length > lines.length) lines.push(`… and ${details.length - lines.length} more`);
    // Hints are ours, and quote their commands as Markdown does.
    const remedy = hint.split('`').map((piece, index) => (index % 2 ? code(piece) : text(piece)));
    const retry = ` Then run ${code(`aix update ${repos.join(' ')}`)}.`;
    return [
      `${enumerate(repos.map(code))} was not updated: ${text(message)}.`,
      ...(lines.length > 0 ? [`<pre>${lines.join('\n')}</pre>`] : []),
      `${remedy.join('')}${hint.includes('aix update') ? '' : retry}\n`.trimStart(),
    ].join('\n\n');
  });
  return { head: '### ⏸️ Not updated\n', rows };
}
