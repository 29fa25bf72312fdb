import type { AST } from 'toml-eslint-parser';
import { isRecord } from '../base/collections.js';
import { type ConfigFormat, ConfigSyntaxError } from './config-file.js';
import { applyEdits, type Edit, lineEnd, lineStart, newlineOf } from './text.js';
import { formatKey, formatToml } from './toml.js';
import { keysOf, parseTomlTree, tableOf } from './toml-read.js';

export function parseConfig(text: string): AST.TOMLProgram {
  const parsed = parseTomlTree(text);
  if ('offset' in parsed) throw new ConfigSyntaxError(parsed.message, parsed.offset);
  return parsed;
}

/** Every table or line that defines a part of one entry, in whichever of TOML's spellings. */
function partsOf(text: string, section: string, name: string): (AST.TOMLTable | AST.TOMLKeyValue)[] {
  const isOurs = (keys: (string | number)[]): boolean => keys[0] === section && keys[1] === name;
  return parseConfig(text).body[0].body.flatMap((node): (AST.TOMLTable | AST.TOMLKeyValue)[] => {
    if (node.type === 'TOMLTable') {
      return isOurs(node.resolvedKey)
        ? [node]
        : node.body.filter((pair) => isOurs([...node.resolvedKey, ...keysOf(pair)]));
    }
    if (keysOf(node).join() === section) {
      throw new ConfigSyntaxError(`"${section}" is an inline table, which cannot be extended`, node.range[0]);
    }
    return isOurs(keysOf(node)) ? [node] : [];
  });
}

/** The edit that takes out a node with the line break before it, and for a table the blank line too. */
function erase(text: string, { type, range: [from, to] }: AST.TOMLTable | AST.TOMLKeyValue): Edit {
  const first = lineStart(text, from);
  const rest = text.slice(to, lineEnd(text, to));
  // A comment at the end of the last line is the user's, and keeps its line.
  if (rest.trim()) return { start: first, end: to + rest.indexOf('#'), text: '' };
  const end = Math.min(text.length, lineEnd(text, to) + 1);
  const before = text.slice(Math.max(0, first - 4), first);
  const blank =
    type === 'TOMLTable' ? (/\n(\r?\n)$/.exec(before)?.[1] ?? (/^\r?\n$/.test(before) ? before : '')) : '';
  // A table at the end of a file that had no final line break was added without one.
  const joiner = to === text.length && blank ? (/(\r?\n)\r?\n$/.exec(before)?.[1] ?? '') : '';
  const gap = first === 0 ? (/^\r?\n/.exec(text.slice(end, end + 2))?.[0] ?? '') : '';
  return { start: first - blank.length - joiner.length, end: end + gap.length, text: '' };
}

export const tomlConfig: ConfigFormat = {
  entries(text, section) {
    const value = tableOf(parseConfig(text))[section];
    if (value === undefined || isRecord(value)) return value;
    throw new ConfigSyntaxError(`"${section}" is not a table`, 0);
  },

  set(text, section, name, value) {
    if (typeof value === 'string') throw new TypeError('a TOML table cannot be made of text');
    const newline = newlineOf(text);
    const table = `[${section}.${formatKey(name)}]\n${formatToml(value, false)}`
      .trimEnd()
      .replaceAll('\n', newline);
    const [only, ...more] = partsOf(text, section, name);
    if (only?.type === 'TOMLTable' && more.length === 0) {
      return applyEdits(text, [{ start: only.range[0], end: only.range[1], text: table }]);
    }
    const rest = only ? this.remove(text, section, name) : text;
    if (rest === '') return table + newline;
    return rest.endsWith('\n') ? rest + newline + table + newline : rest + newline + newline + table;
  },

  remove(text, section, name) {
    const part = partsOf(text, section, name).at(-1);
    return part ? this.remove(applyEdits(text, [erase(text, part)]), section, name) : text;
  },

  // An entry's header names the section, so there is never an empty one of our making.
  prune: (text) => text,

  create: formatToml,
};
