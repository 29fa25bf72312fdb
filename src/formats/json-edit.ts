// jsonc-parser's own `modify` reformats the neighbouring lines and drops the comments beside a removed
// key, so edits are spliced at the positions that it parses.
import type { Node } from 'jsonc-parser';
import { type ConfigFormat, ConfigSyntaxError } from './config-file.js';
import { formatJson, jsonc, parseJsonTree, propertyOf, spanOf } from './json.js';
import { applyEdits, type Edit, lineStart, newlineOf } from './text.js';

function parse(text: string): Node {
  const { tree, problem } = parseJsonTree(text, true);
  if (problem) throw new ConfigSyntaxError(problem.message, problem.offset);
  if (tree?.type !== 'object') throw new ConfigSyntaxError('it is not a JSON object', 0);
  return tree;
}

function sectionOf(root: Node, section: string): Node | undefined {
  const node = propertyOf(root, section)?.children?.[1];
  if (node && node.type !== 'object')
    throw new ConfigSyntaxError(`"${section}" is not an object`, node.offset);
  return node;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

function indentUnit(text: string): string {
  return /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
}

/** The offset of the comma after a node, past any comment. */
function commaAfter(text: string, node: Node): number | undefined {
  const scanner = jsonc().createScanner(text, true);
  scanner.setPosition(spanOf(node).end);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}

function render(text: string, value: unknown, indent: string): string {
  return JSON.stringify(value, null, indentUnit(text)).replaceAll('\n', newlineOf(text) + indent);
}

/** Whether an object or a list holds nothing but line breaks at its own indentation. */
function isBlank(text: string, node: Node): boolean {
  const inside = text.slice(node.offset + 1, spanOf(node).end - 1);
  return inside.replaceAll(newlineOf(text) + indentAt(text, node.offset), '') === '';
}

/** Adds a member after all else in an object or a list, and before the space that precedes its closer. */
function append(text: string, container: Node, key: string | undefined, value: unknown): string {
  const closer = spanOf(container).end - 1;
  let at = text.slice(0, closer).trimEnd().length;
  const last = container.children?.at(-1);
  const outer = indentAt(text, container.offset);
  const ownLine = last && lineStart(text, last.offset) > container.offset;
  const indent = ownLine ? indentAt(text, last.offset) : outer + indentUnit(text);
  const newline = newlineOf(text);
  // Space at the end of a line stays on that line.
  const lineBreak = text.slice(at, closer).search(/\r?\n/);
  if (lineBreak !== -1) at += lineBreak;
  const trailing = last !== undefined && commaAfter(text, last) !== undefined;
  const member = `${key === undefined ? '' : `${JSON.stringify(key)}: `}${render(text, value, indent)}${trailing ? ',' : ''}`;
  // "{}" gains a line for its closer. So does "{⏎}", or `closeUp` could not tell which of the two it was.
  const opensOut = isBlank(text, container);
  const edits: Edit[] = [
    { start: at, end: at, text: `${newline}${indent}${member}${opensOut ? `${newline}${outer}` : ''}` },
  ];
  if (last && !trailing) edits.unshift({ start: spanOf(last).end, end: spanOf(last).end, text: ',' });
  return applyEdits(text, edits);
}

function removeMember(text: string, container: Node, member: Node): string {
  const siblings = container.children ?? [];
  const previous = siblings[siblings.indexOf(member) - 1];
  const { start, end } = spanOf(member);
  const comma = commaAfter(text, member) ?? (previous && commaAfter(text, previous));
  const lead = /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
  // The line break stays if it ends a comment that would swallow what follows the member.
  const endsComment = /\/\/[^\n"]*$/.test(
    text.slice(lineStart(text, start - lead.length), start - lead.length),
  );
  const keepsLead = endsComment && !/^,?[ \t]*\r?\n/.test(text.slice(end, end + 200));
  const edits: Edit[] = [{ start: keepsLead ? start : start - lead.length, end, text: '' }];
  if (comma !== undefined) edits.push({ start: comma, end: comma + 1, text: '' });
  return applyEdits(text, edits);
}

/** Closes up an object that `append` opened out. */
function closeUp(text: string, node: Node | undefined): string {
  if (!node || node.length === 2 || !isBlank(text, node)) return text;
  const start = node.offset + 1;
  return applyEdits(text, [
    { start, end: start + (newlineOf(text) + indentAt(text, node.offset)).length, text: '' },
  ]);
}

export const jsonConfig: ConfigFormat = {
  entries(text, section) {
    const node = sectionOf(parse(text), section);
    return node && (jsonc().getNodeValue(node) as Record<string, unknown>);
  },

  set(text, section, name, value) {
    const root = parse(text);
    const node = sectionOf(root, section);
    if (!node) return append(text, root, section, { [name]: value });
    const old = propertyOf(node, name)?.children?.[1];
    if (!old) return append(text, node, name, value);
    return applyEdits(text, [{ ...spanOf(old), text: render(text, value, indentAt(text, old.offset)) }]);
  },

  remove(text, section, name) {
    const node = sectionOf(parse(text), section);
    const member = propertyOf(node, name);
    if (!node || !member) return text;
    const edited = removeMember(text, node, member);
    return closeUp(edited, sectionOf(parse(edited), section));
  },

  prune(text, section) {
    const root = parse(text);
    const member = propertyOf(root, section);
    const node = member?.children?.[1];
    if (!member || !node || !/^\{\s*\}$/.test(text.slice(node.offset, spanOf(node).end))) return text;
    const edited = removeMember(text, root, member);
    return closeUp(edited, parse(edited));
  },

  create: formatJson,
};

/** Adds an item to a list at the top level of a JSON object. */
export function appendToList(text: string, key: string, value: unknown): string {
  const root = parse(text);
  const list = propertyOf(root, key)?.children?.[1];
  if (list && list.type !== 'array') throw new ConfigSyntaxError(`"${key}" is not a list`, list.offset);
  return list ? append(text, list, undefined, value) : append(text, root, key, [value]);
}
