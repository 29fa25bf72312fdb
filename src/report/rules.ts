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

type ExampleFile = { path: string } & ({ text: string } | { base64: string } | { link: string });

function exampleOf(rule: Rule): ExampleFile[] {
  return Object.entries(rule.example()).map(([path, content]) => {
    if (typeof content !== 'string') return { path, base64: content.toString('base64') };
    return path.startsWith('link:') ? { path: path.slice(5), link: content } : { path, text: content };
  });
}

export function ruleJson(rule: Rule): object {
  const { id, severity, summary, why, fixable = false } = rule;
  return { id, severity, summary, why, fixable, example: exampleOf(rule) };
}

/** A rule's example, cut to what a screen can show. */
function exampleLines(rule: Rule): string[] {
  const files = exampleOf(rule);
  const shown = files.length > 3 ? files.slice(0, 1) : files;
  const lines = shown.flatMap((file) => {
    if ('base64' in file) return [`${file.path}, saved in another encoding`];
    if ('link' in file) return [`${file.path}, a symbolic link to ${file.link}`];
    const text = file.text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => `| ${truncate(printable(line), 100)}`);
    return [file.path, ...(text.length > 24 ? [...text.slice(0, 24), '| …'] : text)];
  });
  return [...lines, ...(shown === files ? [] : [`and ${files.length - 1} more like it`])];
}

export function ruleText(rule: Rule): string {
  const { id, severity, fixable, summary, why } = rule;
  const example = exampleLines(rule).map((line) => `  ${line}`.trimEnd());
  return paragraphs(
    [`${id} (${severity}${fixable ? ', fixable' : ''})`],
    [summary, why],
    ['This breaks it:', ...example],
  );
}
