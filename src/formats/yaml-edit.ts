// Edits to a YAML file that people write. Each is spliced into the text, because printing the parsed
// document again would reflow the rest.
import type { Document, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { InputError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import type { Key } from './field.js';
import { applyEdits, type Edit, lineEnd, lineStart, newlineOf } from './text.js';
import { yaml, yamlDocument } from './yaml.js';

type Collection = YAMLMap | YAMLSeq;

function block(value: unknown, indent: number, newline: string): string {
  const lines = yaml().stringify(value, { lineWidth: 0 }).trimEnd().split('\n');
  return lines.map((line) => ' '.repeat(indent) + line).join(newline);
}

function flow(value: unknown): string {
  return yaml().stringify([value], { lineWidth: 0, collectionStyle: 'flow' }).trim().slice(1, -1).trim();
}

function rangeOf(node: unknown): [number, number] {
  return yaml().isNode(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}

function isEmpty(node: unknown): boolean {
  return (
    !yaml().isNode(node) ||
    (yaml().isScalar(node) ? node.value === null : yaml().isCollection(node) && node.items.length === 0)
  );
}

/** Where a node's own text ends, before any comment or blank line that the parser counts in. */
function endOf(text: string, node: unknown): number {
  if (yaml().isCollection(node) && !node.flow) return spanOfItem(text, node, node.items.length - 1)[1];
  return text.slice(0, rangeOf(node)[1]).trimEnd().length;
}

function spanOfItem(text: string, parent: Collection, index: number): [number, number] {
  if (yaml().isSeq(parent)) {
    const [start] = rangeOf(parent.items[index]);
    return [parent.flow ? start : text.lastIndexOf('-', start - 1), endOf(text, parent.items[index])];
  }
  const { key, value } = parent.items[index] as Pair;
  const [from, to] = rangeOf(value);
  return [rangeOf(key)[0], to > from ? endOf(text, value) : text.indexOf(':', rangeOf(key)[1]) + 1];
}

function indexIn(parent: Collection, step: Key): number {
  if (yaml().isSeq(parent)) return Number(step) < parent.items.length ? Number(step) : -1;
  return parent.items.findIndex(({ key }) => yaml().isScalar(key) && String(key.value) === step);
}

/** An edit under an anchor or an alias would change the other places that share it. */
function childAt(parent: Collection, index: number): unknown {
  const child = yaml().isSeq(parent) ? parent.items[index] : parent.items[index]?.value;
  const name = yaml().isAlias(child) ? child.source : yaml().isNode(child) ? child.anchor : undefined;
  if (name === undefined) return child;
  throw new InputError(`the YAML to be changed is shared by the anchor ${quote(name)}`, {
    hint: 'Nothing was changed. Write the values out, or edit the file by hand.',
  });
}

function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

function endOfLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return text[end - 1] === '\r' ? end - 1 : end;
}

function nest(path: readonly Key[], value: unknown): unknown {
  return path.reduceRight((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);
}

/** Adds `addition`, a map or a list, at the end of a collection. */
function add(text: string, parent: Collection, addition: unknown): Edit[] {
  const last = parent.items.length - 1;
  if (parent.flow) {
    const at = last < 0 ? rangeOf(parent)[0] + 1 : spanOfItem(text, parent, last)[1];
    return [{ start: at, end: at, text: `${last < 0 ? '' : ', '}${flow(addition).slice(1, -1).trim()}` }];
  }
  const [start, end] = spanOfItem(text, parent, last);
  const at = endOfLine(text, end);
  // In a file of mixed line ends, the neighbour's is the one that a later removal takes away again.
  const newline = newlineOf(at < text.length ? text.slice(at) : text);
  return [{ start: at, end: at, text: newline + block(addition, columnOf(text, start), newline) }];
}

function replace(text: string, parent: Collection, index: number, value: unknown): Edit[] {
  const [start, end] = spanOfItem(text, parent, index);
  const from = yaml().isMap(parent)
    ? text.indexOf(':', rangeOf(parent.items[index]?.key)[1]) + 1
    : start + (parent.flow ? 0 : 1);
  if (parent.flow) return [{ start: from, end, text: `${yaml().isMap(parent) ? ' ' : ''}${flow(value)}` }];
  if (typeof value !== 'object' || yaml().isSeq(parent)) {
    return [{ start: from, end, text: ` ${typeof value === 'object' ? flow(value) : block(value, 0, '')}` }];
  }
  const at = endOfLine(text, end);
  const below = newlineOf(text) + block(value, columnOf(text, start) + 2, newlineOf(text));
  return [
    { start: from, end, text: '' },
    { start: at, end: at, text: below },
  ];
}

/** Sets the value at a path, making what is missing. An index past the end of a list appends. */
export function setYaml(text: string, path: readonly Key[], value: unknown): string {
  let parent: unknown = yamlDocument(text).contents;
  for (const [depth, step] of path.entries()) {
    if (!yaml().isCollection(parent)) break;
    const index = indexIn(parent, step);
    if (index === -1) return applyEdits(text, add(text, parent, nest(path.slice(depth), value)));
    const child = childAt(parent, index);
    if (depth === path.length - 1 || isEmpty(child) || !yaml().isCollection(child)) {
      return applyEdits(text, replace(text, parent, index, nest(path.slice(depth + 1), value)));
    }
    parent = child;
  }
  const newline = newlineOf(text);
  return `${text}${text === '' || text.endsWith('\n') ? '' : newline}${block(nest(path, value), 0, newline)}${newline}`;
}

/** Adds items to the list at a path, making what is missing. */
export function appendYaml(text: string, path: readonly Key[], [first, ...rest]: unknown[]): string {
  const begun = setYaml(text, [...path, Infinity], first);
  const list: unknown = rest.length > 0 ? yamlDocument(begun).getIn(path) : undefined;
  return yaml().isSeq(list) ? applyEdits(begun, add(begun, list, rest)) : begun;
}

function removal(text: string, document: Document, path: readonly Key[]): Edit[] {
  let holder: { parent: Collection; index: number } | undefined;
  let outer: typeof holder;
  let node: unknown = document.contents;
  for (const step of path) {
    if (!yaml().isCollection(node) || indexIn(node, step) === -1) return [];
    [outer, holder] = [holder, { parent: node, index: indexIn(node, step) }];
    node = childAt(holder.parent, holder.index);
  }
  if (!holder) return [];
  const { parent, index } = holder;
  const [start, end] = spanOfItem(text, parent, index);
  if (parent.flow) {
    const after = /^\s*, */.exec(text.slice(end))?.[0].length;
    const before =
      after === undefined ? (/, *$/.exec(text.slice(Math.max(0, start - 99), start))?.[0].length ?? 0) : 0;
    return [{ start: start - before, end: end + (after ?? 0), text: '' }];
  }
  const first = lineStart(text, start);
  // The first key of a list item shares its line with the dash.
  if (text.slice(first, start).trim() && index + 1 < parent.items.length) {
    return [{ start, end: spanOfItem(text, parent, index + 1)[0], text: '' }];
  }
  // A last line with no line break takes the one before it along.
  const isUnended = lineEnd(text, end) === text.length && first > 0;
  const edits: Edit[] = [
    {
      start: isUnended ? endOfLine(text, first - 1) : first,
      end: Math.min(text.length, lineEnd(text, end) + 1),
      text: '',
    },
  ];
  if (parent.items.length === 1 && outer && yaml().isMap(outer.parent)) {
    const at = text.indexOf(':', rangeOf(outer.parent.items[outer.index]?.key)[1]) + 1;
    edits.push({ start: at, end: at, text: yaml().isSeq(parent) ? ' []' : ' {}' });
  }
  return edits;
}

/** Removes the key or item at a path. Comments on lines of their own stay. */
export function removeYaml(text: string, path: readonly Key[]): string {
  return applyEdits(text, removal(text, yamlDocument(text), path));
}

/** The same for several items of one list. Only the removal of its last item can touch the text of another. */
export function removeItems(text: string, path: readonly Key[], indexes: number[]): string {
  const document = yamlDocument(text);
  const inner = indexes.toSorted((a, b) => a - b);
  const last = inner.pop();
  const rest = applyEdits(
    text,
    inner.flatMap((index) => removal(text, document, [...path, index])),
  );
  return last === undefined ? rest : removeYaml(rest, [...path, last - inner.length]);
}
