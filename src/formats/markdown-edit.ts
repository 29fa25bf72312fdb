// Our blocks in a user's Markdown, each between two comments that name it.
import { type ConfigFormat, ConfigSyntaxError, type Entry } from './config-file.js';
import { applyEdits, newlineOf, type Span } from './text.js';

const MARKER = /^[ \t]*<!-- aix:(begin|end) (\S.*?) -->[ \t]*$/gm;

interface Block extends Span {
  inside: string;
}

function marker(side: 'begin' | 'end', name: string): string {
  return `<!-- aix:${side} ${name} -->`;
}

/** A line of our text that looks like a marker gains a backslash, which reading takes away again. */
function escapeMarkers(text: string): string {
  return text.replace(/^([ \t]*<!-- aix\\*)(?=:(?:begin|end) )/gm, '$1\\');
}

function unescapeMarkers(text: string): string {
  return text.replace(/^([ \t]*<!-- aix\\*)\\(?=:(?:begin|end) )/gm, '$1');
}

/** Text as it reads back from between markers, whatever a checkout or a formatter did to its line ends. */
export function blockText(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .trimEnd()
    .replace(/^\s*\n/, '');
}

/** Where a marker is damaged, nothing tells our text from the user's, so none is touched. */
function blocksOf(text: string): Map<string, Block> {
  const blocks = new Map<string, Block>();
  const markers = [...text.matchAll(MARKER)];
  for (let begin = markers.shift(); begin; begin = markers.shift()) {
    const [line, side, name = ''] = begin;
    const end = markers.shift();
    const fault =
      side === 'end'
        ? `${marker('end', name)} has no ${marker('begin', name)} before it`
        : blocks.has(name)
          ? `${marker('begin', name)} appears twice`
          : undefined;
    if (fault) throw new ConfigSyntaxError(fault, begin.index);
    if (end?.[1] !== 'end' || end[2] !== name)
      throw new ConfigSyntaxError(
        `${marker('begin', name)} is not closed by ${marker('end', name)}`,
        begin.index,
      );
    const inside = text.slice(begin.index + line.length, end.index);
    blocks.set(name, { start: begin.index, end: end.index + end[0].length, inside });
  }
  return blocks;
}

function blockOf({ name, value }: Entry, newline: string): string {
  if (typeof value !== 'string') throw new TypeError('a block contains only text');
  return [marker('begin', name), escapeMarkers(value), marker('end', name)]
    .join('\n')
    .replaceAll('\n', newline);
}

function append(text: string, entries: readonly Entry[]): string {
  const newline = newlineOf(text);
  const blocks = entries.map((entry) => blockOf(entry, newline)).join(newline + newline);
  if (text === '') return blocks + newline;
  // They go before the final line break, so that the file ends as it did.
  const at = text.length - (/\r?\n$/.exec(text.slice(-2))?.[0].length ?? 0);
  return applyEdits(text, [{ start: at, end: at, text: newline + newline + blocks }]);
}

function erase(text: string, block: Block): string {
  const [before, after] = [text.slice(0, block.start), text.slice(block.end)];
  if (before === '') return after.replace(/^(?:\r?\n){1,2}/, '');
  const gap = newlineOf(block.inside).repeat(2);
  // Text right below the block keeps the blank line that parts it from the text above.
  if (/^\r?\n[^\r\n]/.test(after)) return before + after.replace(/^\r?\n/, '');
  return (
    (before.endsWith(gap) ? before.slice(0, -gap.length) : before.replace(/(?:\r?\n){1,2}$/, '')) + after
  );
}

export const markdownBlocks: ConfigFormat = {
  entries: (text) =>
    Object.fromEntries(
      [...blocksOf(text)].map(([name, { inside }]) => [name, unescapeMarkers(blockText(inside))]),
    ),

  set(text, _section, entries) {
    const blocks = blocksOf(text);
    const edits = entries.flatMap((entry) => {
      const old = blocks.get(entry.name);
      return old ? { ...old, text: blockOf(entry, newlineOf(old.inside)) } : [];
    });
    const added = entries.filter(({ name }) => !blocks.has(name));
    return added.length > 0 ? append(applyEdits(text, edits), added) : applyEdits(text, edits);
  },

  remove(text, _section, names) {
    const going = new Set(names);
    return [...blocksOf(text)].reduceRight(
      (soFar, [name, block]) => (going.has(name) ? erase(soFar, block) : soFar),
      text,
    );
  },

  prune: (text) => text,

  create: () => '',
};
