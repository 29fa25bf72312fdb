// Markdown for GitHub, in which text from a repository stays text, and which stays within a size limit.
import { clean } from './text.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '|': '&#124;',
  '`': '&#96;',
  $: '&#36;',
};
const ZERO_WIDTH = '&#8203;';

function escape(raw: string): string {
  // An underscore inside a word starts no emphasis.
  return clean(raw).replace(
    /[&<>|`$\\*[\]~]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (char) => ENTITIES[char] ?? `\\${char}`,
  );
}

/** No markup, and nothing that GitHub would turn into a link, a mention or a reference. */
export function text(raw: string): string {
  return escape(raw).replace(
    /@(?=\w)|(?<!&)#(?=\d)|(?<=(?<![a-z\d])GH)-(?=\d)|:(?=\/\/)|(?<=\bwww)\./gi,
    (char) => char + ZERO_WIDTH,
  );
}

/** GitHub looks for no mentions in code, but it does make links of URLs in an HTML code element. */
export function code(raw: string): string {
  return `<code>${escape(raw).replace(/:(?=\/\/)|(?<=\bwww)\.|(?<=\w)@(?=[\w-]+\.)/gi, (char) => char + ZERO_WIDTH)}</code>`;
}

/** For a block of HTML, such as a summary, in which Markdown's backslashes would show. */
export function htmlCode(raw: string): string {
  return code(raw).replace(/\\(.)/g, (_, char: string) => `&#${char.charCodeAt(0)};`);
}

export function link(label: string, url: string | undefined): string {
  return url === undefined
    ? label
    : `[${label}](${url.replace(/[()|<> ]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)})`;
}

export interface Section {
  head: string;
  rows: string[];
  foot?: string;
  /** It gets only the room that the others leave. */
  minor?: boolean;
  /** For a section that cuts itself: all of it, given the room beyond that of `head`. */
  fit?: (room: number) => string;
}

export function row(...cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function tableOf(title: string, columns: string[], rows: string[]): Section {
  return {
    head: [title, '', row(...columns), row(...columns.map(() => '---'))].join('\n').trimStart(),
    rows,
  };
}

export function listOf(title: string, items: string[]): Section {
  return { head: `${title}\n`, rows: items.map((item) => `- ${item}`) };
}

/** Closed until the reader opens it. */
export function folded(summary: string, { head, rows }: Section): Section {
  return {
    head: `<details><summary>${summary}</summary>\n\n${head.trimStart()}`,
    rows,
    foot: '</details>',
    minor: true,
  };
}

export const size = (line: string): number => Buffer.byteLength(line) + 1;
const OVERHEAD = 100;

/** Equal shares of the room, with what the small ones do not need going to the others. */
export function fairShares(needs: readonly number[], room: number): number[] {
  const shares = needs.map(() => 0);
  let left = room;
  for (const [done, [index, need]] of [...needs.entries()].sort((a, b) => a[1] - b[1]).entries()) {
    const share = Math.min(need, left / (needs.length - done));
    shares[index] = share;
    left -= share;
  }
  return shares;
}

function render({ head, rows, foot, fit }: Section, room: number): string {
  if (fit) return fit(room);
  let left = room;
  const cut = rows.findIndex((line) => (left -= size(line)) < 0);
  const more = cut === -1 ? [] : [`\n… and ${rows.length - cut} more, for which there is no room here.`];
  return [head, ...(cut === -1 ? rows : rows.slice(0, cut)), ...more, ...(foot ? [`\n${foot}`] : [])].join(
    '\n',
  );
}

/** Strings are kept whole, and empty sections are left out. Where room is short, the long sections are cut, and say so. */
export function assemble(parts: (Section | string)[], limit = Infinity): string {
  const shown = parts.filter((part) => (typeof part === 'string' ? part !== '' : part.rows.length > 0));
  let left = shown.reduce(
    (rest, part) => rest - (typeof part === 'string' ? size(part) + 1 : size(part.head) + OVERHEAD),
    limit,
  );
  const needs = shown.flatMap((part) =>
    typeof part === 'string' ? [] : [{ part, need: part.rows.reduce((sum, line) => sum + size(line), 0) }],
  );
  const rooms = new Map<Section, number>();
  for (const isMinor of [false, true]) {
    const tier = needs.filter(({ part }) => (part.minor ?? false) === isMinor);
    const shares = fairShares(
      tier.map(({ need }) => need),
      left,
    );
    for (const [index, { part }] of tier.entries()) rooms.set(part, shares[index] ?? 0);
    left = shares.reduce((rest, share) => rest - share, left);
  }
  return `${shown.map((part) => (typeof part === 'string' ? part : render(part, rooms.get(part) ?? 0))).join('\n\n')}\n`;
}
