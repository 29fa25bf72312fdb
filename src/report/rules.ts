import { printable, truncate } from '../base/phrases.js';
import type { Rule } from '../rules/rule.js';
import { paragraphs, table } from './text.js';

export function rulesText(rules: readonly Rule[]): string {
  const rows = rules.map(({ id, severity, summary, fixable }) => [
    id,
    severity,
    fixable ? `${summary} (fixable)` : summary,
  ]);
  return paragraphs(table(rows), ['`aix rules <id>` explains one.']);
}

export function ruleJson({ id, severity, summary, why, fixable = false }: Rule): object {
  return { id, severity, summary, why, fixable };
}

/** The files of a rule's example, cut to what a page can show. */
export function exampleFiles(rule: Rule): { title: string; lines: string[] }[] {
  const files = Object.entries(rule.example()).map(([path, content]) => {
    if (typeof content !== 'string') return { title: `${path}, saved in another encoding`, lines: [] };
    if (path.startsWith('link:'))
      return { title: `${path.slice(5)}, a symbolic link to ${content}`, lines: [] };
    const lines = content
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => truncate(printable(line), 100));
    return { title: path, lines: lines.length > 24 ? [...lines.slice(0, 24), '…'] : lines };
  });
  return files.length > 3
    ? [...files.slice(0, 1), { title: `and ${files.length - 1} more files`, lines: [] }]
    : files;
}

export function ruleText(rule: Rule): string {
  const { id, severity, fixable, summary, why } = rule;
  const example = exampleFiles(rule).map(({ title, lines }) => [
    `  ${title}`,
    ...lines.map((line) => `    | ${line}`),
  ]);
  return paragraphs(
    [`${id} (${severity}${fixable ? ', fixable' : ''})`],
    [summary, why],
    ['This breaks it:'],
    ...example,
  );
}
