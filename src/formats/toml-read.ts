// Reading TOML, with the position of every key and value.
import type { AST } from 'toml-eslint-parser';
import { LIMITS } from '../base/limits.js';
import { onDemand } from '../base/on-demand.js';
import { Field, type Key, type Locator, nestsDeeperThan, type SyntaxProblem } from './field.js';
import type { Span, TextFile } from './text.js';
import { parseWithLongStrings } from './toml-long-strings.js';

const toml = onDemand<typeof import('toml-eslint-parser')>('#toml');

const HINT = 'Correct the syntax here; nothing in the file loads until then.';

export function parseTomlTree(text: string, tomlVersion?: '1.0'): AST.TOMLProgram | SyntaxProblem {
  try {
    return parseWithLongStrings(text, (short) => toml().parseTOML(short, { tomlVersion }));
  } catch (error) {
    if (!(error instanceof toml().ParseError))
      return { message: 'it is not valid TOML', hint: HINT, offset: 0 };
    const hint = /escape/i.test(error.message)
      ? "Double the backslash, or put the text between ' or '''."
      : HINT;
    // The parser notices an unfinished line only on the next one.
    if (error.message.includes('same line'))
      return {
        message: 'the line ends too soon',
        hint: 'Close the "[", or write key = value on one line.',
        offset: text.slice(0, error.index).trimEnd().length,
      };
    return { message: error.message.toLowerCase(), hint, offset: error.index };
  }
}

export function keysOf({ key }: AST.TOMLKeyValue): string[] {
  return key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
}

type Table = Record<string | number, unknown>;

/** With no prototype, `__proto__` and `constructor` are keys like any other. The parser's own conversion loses them. */
function newTable(): Table {
  return Object.create(null) as Table;
}

/** A number among the keys is a place in a list of tables. */
function tableAt(root: Table, keys: (string | number)[]): Table {
  return keys.reduce<Table>(
    (table, key, index) => (table[key] ??= typeof keys[index + 1] === 'number' ? [] : newTable()) as Table,
    root,
  );
}

function fill(table: Table, body: (AST.TOMLTable | AST.TOMLKeyValue)[]): Table {
  for (const node of body) {
    if (node.type === 'TOMLTable') fill(tableAt(table, node.resolvedKey), node.body);
    else tableAt(table, keysOf(node).slice(0, -1))[keysOf(node).at(-1) ?? ''] = valueOf(node.value);
  }
  return table;
}

function valueOf(node: AST.TOMLContentNode): unknown {
  if (node.type === 'TOMLArray') return node.elements.map(valueOf);
  return node.type === 'TOMLInlineTable' ? fill(newTable(), node.body) : node.value;
}

export function tableOf(program: AST.TOMLProgram): Table {
  return fill(newTable(), program.body[0].body);
}

function spanOf({ range: [start, end] }: AST.TOMLNode): Span {
  return { start, end };
}

function locator(program: AST.TOMLProgram): Locator {
  const places = new Map<string, ReturnType<Locator>>();
  const note = (path: Key[], place: ReturnType<Locator>): void => {
    if (!places.has(JSON.stringify(path))) places.set(JSON.stringify(path), place);
  };
  const visit = (node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode, above: Key[]): void => {
    if (node.type === 'TOMLTable' || node.type === 'TOMLKeyValue') {
      const path = node.type === 'TOMLTable' ? node.resolvedKey : [...above, ...keysOf(node)];
      const key = spanOf(node.key);
      note(path, { key, value: node.type === 'TOMLTable' ? undefined : spanOf(node.value) });
      // A table that is only implied by a dotted key stands where it is first named.
      for (let length = above.length + 1; length < path.length; length++)
        note(path.slice(0, length), { key });
      for (const child of node.type === 'TOMLTable' ? node.body : [node.value]) visit(child, path);
      return;
    }
    note(above, { value: spanOf(node) });
    if (node.type === 'TOMLInlineTable') for (const pair of node.body) visit(pair, above);
    if (node.type === 'TOMLArray')
      node.elements.forEach((item, index) => {
        visit(item, [...above, index]);
      });
  };
  return (path) => {
    if (places.size === 0) for (const node of program.body[0].body) visit(node, []);
    return places.get(JSON.stringify(path));
  };
}

/** Reads TOML 1.1, or the older `version`. The root holds no value if the file does not parse. */
export function parseToml(file: TextFile, version?: '1.0'): { root: Field; problem?: SyntaxProblem } {
  const refuse = (problem: SyntaxProblem) => ({ root: new Field(file, undefined, () => undefined), problem });
  const parsed = parseTomlTree(file.text, version);
  if ('offset' in parsed) return refuse(parsed);
  const table = tableOf(parsed);
  if (!nestsDeeperThan(table, LIMITS.nesting)) return { root: new Field(file, table, locator(parsed)) };
  const message = `nested deeper than the limit of ${LIMITS.nesting} levels`;
  return refuse({ message, hint: 'Flatten it.', offset: 0, overLimit: true });
}
