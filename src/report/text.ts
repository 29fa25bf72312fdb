// What all terminal and log output has in common.
import type { Colors } from 'picocolors/types.js';
import { printable } from '../base/phrases.js';
import { redact } from '../base/secrets.js';

export type { Colors };

/** Text from a repository, as one harmless line with no credentials. */
export function clean(text: string): string {
  return printable(redact(text));
}

/** A runner obeys "::" at the start of a line, even an indented one, and "##[" anywhere. */
export function defuse(text: string): string {
  return text.replaceAll('##[', '## [').replace(/^([^\S\r\n]*|\u0085+):(?=:)/gm, '$1: ');
}

/** JSON that holds no workflow command either. It parses to the same value. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[');
}

export function short(id: string): string {
  return id.slice(0, 7);
}

/** Rows in aligned columns. */
export function table(rows: readonly string[][], indent = ''): string[] {
  const cells = rows.map((row) => row.map(clean));
  const widths = cells.reduce<number[]>(
    (most, row) => row.map((cell, index) => Math.max(most[index] ?? 0, cell.length)),
    [],
  );
  return cells.map((row) =>
    (indent + row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ')).trimEnd(),
  );
}

/** Joins blocks of lines with a blank line between each two. */
export function paragraphs(...blocks: (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function errorText({
  message,
  options,
}: {
  message: string;
  options: { details?: string[]; hint?: string; code?: string };
}): string {
  const { details = [], hint, code } = options;
  const shown = details.length > 40 ? [...details.slice(0, 40), `and ${details.length - 40} more`] : details;
  const last = [hint && clean(hint), code && `(${code})`].filter(Boolean).join(' ');
  return [
    `Error: ${clean(message)}`,
    ...shown.map((line) => `  ${clean(line)}`),
    ...(last ? [last] : []),
  ].join('\n');
}

/** Nothing, if there are no lines. */
export function titled(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${clean(line)}`)] : [];
}
