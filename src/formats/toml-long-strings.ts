// The TOML parser passes a string's characters as the arguments of one call, which overflows the stack at about
// 120,000. So a long string is read here, and the parser sees an empty one in its place.
import type { AST } from 'toml-eslint-parser';
import { applyEdits, type Span } from './text.js';

const LONG = 20_000;
const ESCAPE = /\\(?:[ \t]*\n\s*|u[\dA-Fa-f]{4}|U00(?:0[\dA-Fa-f]|10)[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|[^])/g;
const SHORT_ESCAPES: Record<string, string> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
};
const CLOSERS: Record<string, RegExp> = {
  '"""': /\\[^]|("{3,5})/g,
  "'''": /('{3,5})/g,
  '"': /\\.|\n|(")/g,
  "'": /\n|(')/g,
};

interface LongString extends Span {
  quote: string;
  value: string;
}

/** Undefined if it is not valid, which is left for the parser to explain. */
function decode(raw: string, quote: string): string | undefined {
  const text = raw.replaceAll('\r\n', '\n').replace(/^\n/, '');
  if (/[^\t\n -~\x80-\uffff]/.test(text)) return undefined;
  if (quote.startsWith("'")) return text;
  const invalid: string[] = [];
  const value = text.replace(ESCAPE, (escape) => {
    if (escape.includes('\n')) return '';
    if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    const character = SHORT_ESCAPES[escape.charAt(1)];
    if (character === undefined) invalid.push(escape);
    return character ?? '';
  });
  return invalid.length === 0 ? value : undefined;
}

function endOf(text: string, from: number, closer: RegExp): number | undefined {
  closer.lastIndex = from;
  for (let match = closer.exec(text); match && match[0] !== '\n'; match = closer.exec(text))
    if (match[1]) return closer.lastIndex;
  return undefined;
}

function longStrings(text: string): LongString[] {
  const found: LongString[] = [];
  const opener = /#[^\n]*|"""|'''|["']/g;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const { 0: quote, index: start } = match;
    const closer = CLOSERS[quote];
    if (!closer) continue;
    const end = endOf(text, opener.lastIndex, closer);
    if (end === undefined) break;
    opener.lastIndex = end;
    const value =
      end - start > LONG ? decode(text.slice(start + quote.length, end - quote.length), quote) : undefined;
    if (value !== undefined) found.push({ start, end, quote, value });
  }
  return found;
}

/** Every offset in the result is that of `text`. */
export function parseWithLongStrings(
  text: string,
  parse: (text: string) => AST.TOMLProgram,
): AST.TOMLProgram {
  const strings = new Map((text.length > LONG ? longStrings(text) : []).map((each) => [each.start, each]));
  if (strings.size === 0) return parse(text);
  const blanks = [...strings.values()].map(({ start, end, quote }) => ({
    start,
    end,
    text: quote.repeat(2).padEnd(end - start),
  }));
  const program = parse(applyEdits(text, blanks));
  const restore = (
    node: AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode,
  ): number => {
    const inner =
      'body' in node
        ? node.body
        : node.type === 'TOMLArray'
          ? node.elements
          : node.type === 'TOMLKeyValue'
            ? [node.value]
            : [];
    const long = node.type === 'TOMLValue' ? strings.get(node.range[0]) : undefined;
    if (long) Object.assign(node, { value: long.value });
    const end = inner.reduce((last, child) => Math.max(last, restore(child)), long?.end ?? node.range[1]);
    node.range = [node.range[0], end];
    return end;
  };
  restore(program.body[0]);
  return program;
}
