import type { Node, ParseError } from 'jsonc-parser';
import { LIMITS } from '../base/limits.js';
import { onDemand } from '../base/on-demand.js';
import { Field, type Locator, type SyntaxProblem } from './field.js';
import type { Span, TextFile } from './text.js';

export const jsonc = onDemand<typeof import('jsonc-parser')>('#jsonc');

export interface JsonDocument {
  file: TextFile;
  /** Holds no value if the file does not parse. */
  root: Field;
  problem?: SyntaxProblem;
  /** Keys that a later key of the same name overrides. */
  duplicates: (Span & { key: string; winner: number })[];
}

const EXPECTED: Record<string, string> = {
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":" after the key',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'the object is never closed with "}"',
  CloseBracketExpected: 'the list is never closed with "]"',
  EndOfFileExpected: 'text follows the end of the value',
  UnexpectedEndOfString: 'the string is never closed',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
  InvalidCharacter: 'a string contains a raw tab or control character',
  InvalidUnicode: 'a \\u escape needs four hex digits',
};

function explain(text: string, { error, offset }: ParseError): SyntaxProblem {
  const code = jsonc().printParseErrorCode(error);
  const char = text[offset] ?? '';
  const before = text.slice(0, offset).trimEnd();
  const problem = (message: string, hint: string, at = offset) => ({ message, hint, offset: at });
  if (text.trim() === '') return problem('the file is empty', 'Write a JSON object, or delete the file.');
  if (code === 'InvalidCommentToken') return problem('comments are not allowed', 'Remove the comment.');
  if (/[}\]]/.test(char) && before.endsWith(','))
    return problem('trailing comma', 'Remove the comma.', before.length - 1);
  if (/[“”‘’„]/.test(char)) return problem('curly quotes', 'Replace them with straight double quotes (").');
  if (char === "'") return problem('single quotes', 'JSON strings take double quotes.');
  if (char === '\u00a0') return problem('a no-break space', 'Replace it with an ordinary space.');
  return problem(
    EXPECTED[code] ?? 'unexpected text',
    'Correct the syntax here; nothing in the file loads until then.',
  );
}

/** The parser recurses, so depth is measured first, with its scanner. */
function tooDeepAt(text: string): number | undefined {
  const scanner = jsonc().createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const char = text[scanner.getTokenOffset()];
    if (char === '}' || char === ']') depth = Math.max(0, depth - 1);
    else if ((char === '{' || char === '[') && ++depth > LIMITS.nesting) return scanner.getTokenOffset();
  }
  return undefined;
}

export function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

const indexes = new WeakMap<Node, Map<unknown, Node>>();

/** The property of an object node. Of two with one key, the last counts, as in JSON.parse. */
export function propertyOf(object: Node | undefined, key: string): Node | undefined {
  if (object?.type !== 'object') return undefined;
  const index =
    indexes.get(object) ?? new Map(object.children?.map((child) => [child.children?.[0]?.value, child]));
  indexes.set(object, index);
  return index.get(key);
}

function locator(root: Node | undefined): Locator {
  return (path) => {
    let key: Node | undefined;
    let value = root;
    for (const step of path) {
      if (value?.type === 'array') [key, value] = [undefined, value.children?.[Number(step)]];
      else [key, value] = propertyOf(value, String(step))?.children ?? [];
    }
    return value && { key: key && spanOf(key), value: spanOf(value) };
  };
}

function findDuplicates(node: Node): JsonDocument['duplicates'] {
  return (node.children ?? []).flatMap((child) => {
    const name = child.type === 'property' ? child.children?.[0] : undefined;
    const winner = name && propertyOf(node, name.value as string);
    return name && winner && winner !== child
      ? [{ ...spanOf(name), key: name.value as string, winner: winner.offset }]
      : findDuplicates(child);
  });
}

/** Parses to a syntax tree. `lenient` allows comments and trailing commas. */
export function parseJsonTree(text: string, lenient: boolean): { tree?: Node; problem?: SyntaxProblem } {
  const deep = tooDeepAt(text);
  if (deep !== undefined) {
    const message = `nested deeper than the limit of ${LIMITS.nesting} levels`;
    return { problem: { message, hint: 'Flatten it.', offset: deep, overLimit: true } };
  }
  const errors: ParseError[] = [];
  const tree = jsonc().parseTree(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient });
  return errors[0] ? { problem: explain(text, errors[0]) } : { tree };
}

export function parseJson(file: TextFile, lenient = false): JsonDocument {
  const { tree, problem } = parseJsonTree(file.text, lenient);
  const root = new Field(file, tree && jsonc().getNodeValue(tree), locator(tree));
  return { file, root, problem, duplicates: tree ? findDuplicates(tree) : [] };
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
