// Our blocks in a top-level TOML string. The user's characters keep their spelling.
import type { AST } from 'toml-eslint-parser';
import { type ConfigFormat, ConfigSyntaxError } from './config-file.js';
import { markdownBlocks } from './markdown-edit.js';
import { applyEdits, lineEnd, lineStart, newlineOf, type Span } from './text.js';
import { formatKey, formatString, formatToml } from './toml.js';
import { parseConfig } from './toml-edit.js';
import { keysOf, parseTomlTree, tableOf } from './toml-read.js';

interface TomlString extends Span {
  pair: AST.TOMLKeyValue;
  quote: string;
  /** As it is written between its quotes. */
  raw: string;
  value: string;
}

/** One character of a basic string as it is written, or a backslash that joins two lines. */
const BASIC_UNIT = /\\[ \t]*\r?\n[ \t\r\n]*|\\(?:x.{2}|u.{4}|U.{8}|.)|\r\n|[^]/g;
const LITERAL_UNIT = /\r\n|[^]/g;

function topPairs(program: AST.TOMLProgram): AST.TOMLKeyValue[] {
  return program.body[0].body.filter((node) => node.type === 'TOMLKeyValue');
}

function stringAt(text: string, key: string): TomlString | undefined {
  const program = parseConfig(text);
  if (tableOf(program)[key] === undefined) return undefined;
  const pair = topPairs(program).find((each) => keysOf(each).join('.') === key);
  const node = pair?.value;
  if (!pair || node?.type !== 'TOMLValue' || node.kind !== 'string')
    throw new ConfigSyntaxError(`"${key}" is not a string`, node?.range[0] ?? 0);
  const [start, end] = node.range;
  const quote = (node.style === 'basic' ? '"' : "'").repeat(node.multiline ? 3 : 1);
  return {
    start,
    end,
    pair,
    quote,
    raw: text.slice(start + quote.length, end - quote.length),
    value: node.value,
  };
}

/** Undefined if these characters are no TOML string. */
function read(written: string): unknown {
  const parsed = parseTomlTree(`key = ${written}`);
  return 'offset' in parsed ? undefined : tableOf(parsed).key;
}

/** Where each UTF-16 unit of the value ends in `raw`, after where the value starts. */
function offsetsOf({ quote, raw }: TomlString): number[] {
  const start = quote.length === 3 ? (/^\r?\n/.exec(raw)?.[0].length ?? 0) : 0;
  const offsets = [start];
  for (const { 0: unit, index } of raw
    .slice(start)
    .matchAll(quote.startsWith('"') ? BASIC_UNIT : LITERAL_UNIT)) {
    const width = /^\\\s/.test(unit) ? 0 : /^\\U(?!0000)/.test(unit) ? 2 : 1;
    offsets.push(...Array<number>(width).fill(start + index + unit.length));
  }
  return offsets;
}

function spell(part: string, quote: string, newline: string): string {
  if (quote.startsWith("'")) return part.replaceAll('\n', newline);
  const escape = (line: string): string => formatString(line).slice(1, -1);
  if (quote.length === 1) return escape(part);
  // A quote that stands alone needs no backslash, and reads better without.
  const lines = part.split('\n').map((line) =>
    line
      .split(/(?<=[^"])"(?=[^"])/)
      .map(escape)
      .join('"'),
  );
  return lines.join(newline);
}

/** The string with another value, written by changing only what differs. Undefined if its quotes cannot hold that. */
function splice(old: TomlString, value: string, newline: string): string | undefined {
  const { quote, raw } = old;
  const shorter = Math.min(old.value.length, value.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old.value[head] === value[head]) head++;
  while (head + tail < shorter && old.value.at(-1 - tail) === value.at(-1 - tail)) tail++;
  const offsets = offsetsOf(old);
  const middle = spell(value.slice(head, value.length - tail), quote, newline);
  const written =
    quote + raw.slice(0, offsets[head]) + middle + raw.slice(offsets[old.value.length - tail]) + quote;
  return read(written) === value ? written : undefined;
}

function asBasic(old: TomlString): TomlString {
  return old.quote.startsWith('"') ? old : { ...old, quote: '"""', raw: old.raw.replace(/[\\"]/g, '\\$&') };
}

function multiLine(value: string, newline: string): string {
  return `"""${newline}${spell(value, '"""', newline)}"""`;
}

/** A syntax error among the blocks is placed at the string. */
function inside<T>({ start }: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ConfigSyntaxError ? new ConfigSyntaxError(error.message, start) : error;
  }
}

function change(text: string, old: TomlString, edit: (value: string) => string): string {
  const value = inside(old, () => edit(old.value));
  const newline = newlineOf(text);
  const written =
    splice(old, value, newline) ?? splice(asBasic(old), value, newline) ?? multiLine(value, newline);
  return applyEdits(text, [{ start: old.start, end: old.end, text: written }]);
}

/** A key below a table's header would belong to that table. */
function addKey(text: string, key: string, value: string): string {
  const newline = newlineOf(text);
  const line = `${formatKey(key)} = ${multiLine(value, newline)}`;
  // Editors look for a schema directive on the first line.
  const above = topPairs(parseConfig(text)).at(-1)?.range[1] ?? (text.startsWith('#:schema') ? 0 : undefined);
  if (above === undefined) return line + newline + (text && newline + text);
  const end = lineEnd(text, above);
  const at = text[end - 1] === '\r' ? end - 1 : end;
  return applyEdits(text, [{ start: at, end: at, text: newline + line }]);
}

/** One by one, text of the user's that lies between two blocks keeps its escapes too. That is slow for many. */
function inTurns<T>(items: readonly T[]): T[][] {
  return items.length > 5 ? [[...items]] : items.map((item) => [item]);
}

export const tomlText: ConfigFormat = {
  entries(text, key) {
    const old = stringAt(text, key);
    return old && inside(old, () => markdownBlocks.entries(old.value, ''));
  },

  set: (text, key, entries) =>
    inTurns(entries).reduce((soFar, some) => {
      const old = stringAt(soFar, key);
      const edit = (value: string): string => markdownBlocks.set(value, '', some);
      return old ? change(soFar, old, edit) : addKey(soFar, key, edit(''));
    }, text),

  remove: (text, key, names) =>
    inTurns(names).reduce((soFar, some) => {
      const old = stringAt(soFar, key);
      return old ? change(soFar, old, (value) => markdownBlocks.remove(value, '', some)) : soFar;
    }, text),

  // Even an empty value would replace the one in the user's home.
  prune(text, key) {
    const old = stringAt(text, key);
    if (!old || old.value.trim() !== '') return text;
    const [before, after] = [text.slice(0, lineStart(text, old.pair.range[0])), text.slice(old.end)];
    // A comment at the end of the line is the user's, and keeps its line.
    if (/^[ \t]*#/.test(after)) return before + after.trimStart();
    if (before === '') return after.replace(/^[ \t]*(?:\r?\n){0,2}/, '');
    return before.replace(/\r?\n$/, '') + after;
  },

  spelling(text, key) {
    const quote = stringAt(text, key)?.quote;
    return quote === "'" ? 'literal' : quote === "'''" ? 'multi-line-literal' : undefined;
  },

  respell(text, key, spelling) {
    const old = stringAt(text, key);
    if (old?.quote !== '"""') return text;
    const quote = spelling === 'literal' ? "'" : "'''";
    const written = quote + old.raw.replace(/\\([\\"])/g, '$1') + quote;
    if (read(written) !== old.value) return text;
    return applyEdits(text, [{ start: old.start, end: old.end, text: written }]);
  },

  create: formatToml,
};
