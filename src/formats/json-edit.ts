// jsonc-parser's own `modify` reformats the neighbouring lines and drops the comments beside a removed
// key, so edits are spliced at the positions that it parses.
import type { Node } from 'jsonc-parser';
import { type ConfigFormat, ConfigSyntaxError, type Entry } from './config-file.js';
import { formatJson, jsonc, parseJsonTree, propertyOf, spanOf } from './json.js';
import { applyEdits, type Edit, lineStart, newlineOf } from './text.js';

function parse(text: string): Node {
  const { tree, problem } = parseJsonTree(text, true);
  if (problem) throw new ConfigSyntaxError(problem.message, problem.offset);
  if (tree?.type !== 'object') throw new ConfigSyntaxError('it is not a JSON object', 0);
  return tree;
}

/** The value at some keys. Each one on the way to it is an object. */
function nodeAt(root: Node, keys: string[]): Node | undefined {
  return keys.reduce<Node | undefined>((node, key, depth) => {
    if (node && node.type !== 'object')
      throw new ConfigSyntaxError(`"${keys.slice(0, depth).join('.')}" is not an object`, node.offset);
    return propertyOf(node, key)?.children?.[1];
  }, root);
}

function sectionOf(root: Node, section: string): Node | undefined {
  const node = nodeAt(root, section.split('.'));
  if (node && node.type !== 'object')
    throw new ConfigSyntaxError(`"${section}" is not an object`, node.offset);
  return node;
}

/** A single string stands for a list of one. */
function listOf(text: string, section: string): Node | undefined {
  const node = nodeAt(parse(text), section.split('.'));
  if (node && node.type !== 'array' && node.type !== 'string')
    throw new ConfigSyntaxError(`"${section}" is not a list`, node.offset);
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

function removeMember(text: string, member: Node, previous: Node | undefined): string {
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

/** Adds a section, with any objects above it that are missing. */
function addSection(text: string, keys: string[], value: unknown): string {
  const [above, key = ''] = [keys.slice(0, -1), keys.at(-1)];
  const parent = nodeAt(parse(text), above);
  return parent ? append(text, parent, key, value) : addSection(text, above, { [key]: value });
}

function replace(text: string, old: Node, value: unknown): string {
  return applyEdits(text, [{ ...spanOf(old), text: render(text, value, indentAt(text, old.offset)) }]);
}

function replaceAll(text: string, olds: Map<string, Node>, entries: readonly Entry[]): string {
  const found = entries.flatMap(({ name, value }) => {
    const old = olds.get(name);
    return old ? { old, value } : [];
  });
  return found
    .sort((a, b) => b.old.offset - a.old.offset)
    .reduce((soFar, { old, value }) => replace(soFar, old, value), text);
}

/** Adds further members after one that was just added, and in its manner. */
function follow(text: string, container: Node | undefined, entries: readonly Entry[]): string {
  const last = container?.children?.at(-1);
  if (!container || !last) return text;
  const indent = indentAt(text, last.offset);
  const gap = lineStart(text, last.offset) > container.offset ? `,${newlineOf(text)}${indent}` : ', ';
  const members = entries.map(
    ({ name, value }) =>
      `${gap}${last.type === 'property' ? `${JSON.stringify(name)}: ` : ''}${render(text, value, indent)}`,
  );
  const { end } = spanOf(last);
  return applyEdits(text, [{ start: end, end, text: members.join('') }]);
}

function removeAll(
  text: string,
  { children = [] }: Node,
  going: Set<Node | undefined>,
  remove = removeMember,
): string {
  return children.reduceRight(
    (soFar, member, index) => (going.has(member) ? remove(soFar, member, children[index - 1]) : soFar),
    text,
  );
}

/** The values of an object by their keys. Of two with one key, the last counts. */
function valuesOf(node: Node | undefined): Map<string, Node> {
  const properties = (node?.children ?? []).map(({ children = [] }) => children);
  return new Map(
    properties.flatMap(([key, value]) => (key && value ? [[key.value as string, value] as const] : [])),
  );
}

export const jsonConfig: ConfigFormat = {
  entries(text, section) {
    const node = sectionOf(parse(text), section);
    return node && (jsonc().getNodeValue(node) as Record<string, unknown>);
  },

  set(text, section, entries) {
    const objectIn = (its: string): Node | undefined => sectionOf(parse(its), section);
    const olds = valuesOf(objectIn(text));
    const replaced = replaceAll(text, olds, entries);
    const [first, ...rest] = entries.filter(({ name }) => !olds.has(name));
    if (!first) return replaced;
    const node = objectIn(replaced);
    const begun = node
      ? append(replaced, node, first.name, first.value)
      : addSection(replaced, section.split('.'), { [first.name]: first.value });
    return follow(begun, objectIn(begun), rest);
  },

  remove(text, section, names) {
    const node = sectionOf(parse(text), section);
    const values = valuesOf(node);
    const edited = node
      ? removeAll(text, node, new Set(names.map((name) => values.get(name)?.parent)))
      : text;
    return edited === text ? text : closeUp(edited, sectionOf(parse(edited), section));
  },

  prune(text, section) {
    const keys = section.split('.');
    const node = nodeAt(parse(text), keys);
    const parent = node?.parent?.parent;
    if (!node?.parent || !parent || !/^[{[]\s*[}\]]$/.test(text.slice(node.offset, spanOf(node).end)))
      return text;
    const edited = removeAll(text, parent, new Set([node.parent]));
    return closeUp(edited, nodeAt(parse(edited), keys.slice(0, -1)));
  },

  has: (text, section) => nodeAt(parse(text), section.split('.')) !== undefined,

  create: formatJson,
};

function appendItem(text: string, section: string, value: Entry['value']): string {
  const list = listOf(text, section);
  if (!list) return addSection(text, section.split('.'), [value]);
  const { start, end } = spanOf(list);
  const written = text.slice(start, end);
  if (list.type === 'string')
    return appendItem(applyEdits(text, [{ start, end, text: `[${written}]` }]), section, value);
  const last = list.children?.at(-1);
  if (!last || typeof value !== 'string' || written.includes('\n'))
    return append(text, list, undefined, value);
  const at = spanOf(last).end;
  return applyEdits(text, [{ start: at, end: at, text: `, ${JSON.stringify(value)}` }]);
}

function removeItem(text: string, item: Node, previous: Node | undefined): string {
  const from = previous && spanOf(previous).end;
  return from !== undefined && text.slice(from, item.offset) === ', '
    ? applyEdits(text, [{ start: from, end: spanOf(item).end, text: '' }])
    : removeMember(text, item, previous);
}

/** Our items in a user's list. New ones go last, and a changed one keeps its place. */
export function jsonList(
  nameOf: (item: unknown, isTaken: (name: string) => boolean) => string,
): ConfigFormat {
  const itemsOf = (list: Node | undefined): Map<string, Node> => {
    const items = new Map<string, Node>();
    for (const item of list ? (list.children ?? [list]) : [])
      items.set(
        nameOf(jsonc().getNodeValue(item), (name) => items.has(name)),
        item,
      );
    return items;
  };
  return {
    ...jsonConfig,

    entries(text, section) {
      const list = listOf(text, section);
      return (
        list &&
        Object.fromEntries(
          [...itemsOf(list)].map(([name, item]) => [name, jsonc().getNodeValue(item) as unknown]),
        )
      );
    },

    set(text, section, entries) {
      const olds = itemsOf(listOf(text, section));
      const replaced = replaceAll(text, olds, entries);
      const [first, ...rest] = entries.filter(({ name }) => !olds.has(name));
      const begun = first && appendItem(replaced, section, first.value);
      return begun ? follow(begun, listOf(begun, section), rest) : replaced;
    },

    remove(text, section, names) {
      const list = listOf(text, section);
      const items = itemsOf(list);
      const going = new Set(names.flatMap((name) => items.get(name) ?? []));
      if (!list || going.size === 0) return text;
      if (going.has(list)) return replace(text, list, []);
      const edited = removeAll(text, list, going, removeItem);
      return closeUp(edited, listOf(edited, section));
    },

    spelling: (text, section) => (listOf(text, section)?.type === 'string' ? 'string' : undefined),

    respell(text, section) {
      const list = listOf(text, section);
      const only = list?.children?.[0];
      if (!list || only?.type !== 'string') return text;
      const [span, item] = [spanOf(list), text.slice(only.offset, spanOf(only).end)];
      const isAlone = text.slice(span.start + 1, span.end - 1).trim() === item;
      return isAlone ? applyEdits(text, [{ ...span, text: item }]) : text;
    },
  };
}

/** Adds an item to a list at the top level of a JSON object. */
export function appendToList(text: string, key: string, value: unknown): string {
  const root = parse(text);
  const list = propertyOf(root, key)?.children?.[1];
  if (list && list.type !== 'array') throw new ConfigSyntaxError(`"${key}" is not a list`, list.offset);
  return list ? append(text, list, undefined, value) : append(text, root, key, [value]);
}
