import type { AST } from 'toml-eslint-parser';
import { groupBy, isRecord, own, unique } from '../base/collections.js';
import { canonicalJson } from '../base/hash.js';
import { type ConfigFormat, ConfigSyntaxError, type Entry } from './config-file.js';
import { applyEdits, type Edit, lineEnd, lineStart, newlineOf } from './text.js';
import { formatKey, formatToml } from './toml.js';
import { keysOf, parseTomlTree, tableOf } from './toml-read.js';

export function parseConfig(text: string): AST.TOMLProgram {
  const parsed = parseTomlTree(text);
  if ('offset' in parsed) throw new ConfigSyntaxError(parsed.message, parsed.offset);
  return parsed;
}

interface Part {
  node: AST.TOMLTable | AST.TOMLKeyValue;
  /** From the root. */
  keys: string[];
}

/** Every table or line that defines a part of an entry, in whichever of TOML's spellings, by the entry's name. */
function partsOf(program: AST.TOMLProgram, section: string): Map<string | undefined, Part[]> {
  const parts = program.body[0].body.flatMap((node): Part[] => {
    if (node.type === 'TOMLTable') {
      const keys = node.resolvedKey.map(String);
      return keys.length > 1
        ? [{ node, keys }]
        : node.body.map((pair) => ({ node: pair, keys: [...keys, ...keysOf(pair)] }));
    }
    if (keysOf(node).join() === section) {
      throw new ConfigSyntaxError(`"${section}" is an inline table, which cannot be extended`, node.range[0]);
    }
    return [{ node, keys: keysOf(node) }];
  });
  return groupBy(
    parts.filter(({ keys }) => keys[0] === section),
    ({ keys }) => keys[1],
  );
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

function tableText(section: string, { name, value }: Entry, newline: string, without: string[] = []): string {
  if (typeof value === 'string') throw new TypeError('a TOML table cannot be made of text');
  const fields = Object.fromEntries(Object.entries(value).filter(([key]) => !without.includes(key)));
  return `[${section}.${formatKey(name)}]\n${formatToml(fields, false)}`.trimEnd().replaceAll('\n', newline);
}

/** A part with no `table` is erased. */
function rewrite(text: string, changes: (Part & { table?: string })[]): string {
  return changes
    .sort((a, b) => b.node.range[0] - a.node.range[0])
    .reduce((soFar, { node, table }) => {
      const [start, end] = node.range;
      return applyEdits(soFar, [table === undefined ? erase(soFar, node) : { start, end, text: table }]);
    }, text);
}

function isHead({ node, keys }: Part): boolean {
  return node.type === 'TOMLTable' && keys.length === 2;
}

export const tomlConfig: ConfigFormat = {
  entries(text, section) {
    const value = tableOf(parseConfig(text))[section];
    if (value === undefined || isRecord(value)) return value;
    throw new ConfigSyntaxError(`"${section}" is not a table`, 0);
  },

  set(text, section, entries) {
    const newline = newlineOf(text);
    const program = parseConfig(text);
    const [parts, olds] = [partsOf(program, section), tableOf(program)[section]];
    const changes = entries.flatMap((entry) => {
      const all = parts.get(entry.name) ?? [];
      const head = all.find(isHead);
      if (!head) return all;
      // A table below the entry's, such as Codex saves an approval in, stays where it is if its value does.
      const [before, after] = [isRecord(olds) && own(olds, entry.name), entry.value];
      const kept = all
        .flatMap(({ keys }) => keys[2] ?? [])
        .filter(
          (key) =>
            isRecord(before) &&
            isRecord(after) &&
            canonicalJson(own(before, key)) === canonicalJson(own(after, key) ?? null),
        );
      const erased = all.filter((part) => part !== head && !kept.includes(part.keys[2] ?? ''));
      return [{ ...head, table: tableText(section, entry, newline, kept) }, ...erased];
    });
    const rest = rewrite(text, changes);
    const added = entries.filter(({ name }) => !parts.get(name)?.some(isHead));
    if (added.length === 0) return rest;
    const tables = added.map((entry) => tableText(section, entry, newline)).join(newline + newline);
    if (rest === '') return tables + newline;
    return rest.endsWith('\n') ? rest + newline + tables + newline : rest + newline + newline + tables;
  },

  remove(text, section, names) {
    const parts = partsOf(parseConfig(text), section);
    return rewrite(
      text,
      unique(names).flatMap((name) => parts.get(name) ?? []),
    );
  },

  // An entry's header names the section, so there is never an empty one of our making.
  prune: (text) => text,

  create: formatToml,
};
