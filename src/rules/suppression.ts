import { own } from '../base/collections.js';
import { parseFrontmatter } from '../formats/frontmatter.js';
import { Body } from '../formats/markdown.js';
import type { TextFile } from '../formats/text.js';

const DIRECTIVE = /(?:<!--|(?<=^|\s)#)[ \t]{0,9}aix-disable(-next-line|-line)?(?![\w-])([^\n]{0,500})/g;

/** Whether a setting for `pattern`, which is an id or a group such as "link/*", covers a rule. */
export function coversRule(pattern: string, id: string): boolean {
  return pattern === id || (pattern.endsWith('/*') && id.startsWith(pattern.slice(0, -1)));
}

/** What a config sets for a rule. Its own id beats a group. */
export function levelFor<T>(settings: Record<string, T> | undefined, id: string): T | undefined {
  return (
    own(settings, id) ?? Object.entries(settings ?? {}).findLast(([pattern]) => coversRule(pattern, id))?.[1]
  );
}

/** Reads the aix-disable comments of a Markdown file into a test. */
export function suppressionsIn(file: TextFile): (rule: string, line: number) => boolean {
  if (!/\.md$/i.test(file.path) || !file.text.includes('aix-disable')) return () => false;
  const body = new Body(file.text, parseFrontmatter(file).bodyStart);
  const directives = [...file.text.matchAll(DIRECTIVE)]
    // "#" starts a comment only in frontmatter, and a comment in a code sample is a sample.
    .filter(({ 0: text, index }) =>
      text.startsWith('#') ? index < body.start : !body.inFence(index) && file.text[index - 1] !== '`',
    )
    .map(({ 1: reach, 2: rest = '', index }) => ({
      line: reach === undefined ? undefined : file.position(index).line + (reach === '-next-line' ? 1 : 0),
      rules: (rest.split('--')[0] ?? '').split(/[\s,]+/).filter(Boolean),
    }));
  return (rule, line) =>
    directives.some(
      (each) =>
        (each.line ?? line) === line &&
        (each.rules.length === 0 || each.rules.some((pattern) => coversRule(pattern, rule))),
    );
}
