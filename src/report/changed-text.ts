// The changed text of resources, for a terminal and for GitHub.
import { sortBy } from '../base/collections.js';
import { plural, truncate } from '../base/phrases.js';
import type { FileChange } from '../review/changed-text.js';
import type { Change } from '../review/diff.js';
import { fairShares, htmlCode, type Section, size } from './markdown.js';
import { clean, type Colors, paragraphs } from './text.js';

const OMISSIONS = {
  binary: 'binary, not shown',
  large: 'over 1 MiB, not shown',
  'line-endings': 'only its line endings changed',
};
/** GitHub does not wrap a code block, and a prompt's paragraph is often one line. */
const WIDTH = 96;
const PIECE = new RegExp(`.{1,${WIDTH}}$|.{${WIDTH / 2},${WIDTH - 1}} |.{${WIDTH}}`, 'gsu');
/** With less room than this, a file would show its name and little else. */
const LEAST_FOR_A_FILE = 700;
const MOST_NAMED = 10;
const TITLE = '### 📝 Changed text';

function remarks({ change, from = '', part, executable, omitted }: FileChange): string {
  const all = [
    part,
    change === 'renamed' ? `was ${from}` : change === 'changed' ? undefined : change,
    executable === undefined ? undefined : executable ? 'now executable' : 'no longer executable',
    omitted && OMISSIONS[omitted],
  ].filter(Boolean);
  return all.length > 0 ? ` (${all.join('; ')})` : '';
}

const heading = (file: FileChange): string => clean(file.path + remarks(file));

export function changedText(changes: readonly Change[], colors: Colors): string {
  const tints: Partial<Record<string, Colors['red']>> = {
    '+': colors.green,
    '-': colors.red,
    '@': colors.cyan,
  };
  return paragraphs(
    ...changes.flatMap(({ kind, name, files = [] }) =>
      files.map((file) => [
        colors.bold(`${kind} ${clean(name)}: ${heading(file)}`),
        ...(file.patch?.split('\n') ?? []).map((line) => tints[line.charAt(0)]?.(line) ?? line),
      ]),
    ),
  );
}

function wrapped(line: string): string[] {
  if (line.length <= WIDTH) return [line];
  return (line.slice(1).match(PIECE) ?? []).map(
    (piece, index) => line.charAt(0) + (index ? '↪ ' : '') + piece,
  );
}

/** Text that can be made to fit. */
interface Block {
  need: number;
  within: (room: number) => string;
}

function fileBlock(file: FileChange): Block {
  const name = htmlCode(truncate(heading(file), 300));
  const lines = (file.patch?.split('\n') ?? []).flatMap(wrapped);
  const head = `<p>${name}</p>\n`;
  if (lines.length === 0) return { need: size(head), within: (room) => (room < size(head) ? '' : head) };
  // Longer than any in the text, so that the text cannot close it.
  const runs = lines.flatMap((line) => line.match(/`+/g) ?? []);
  const fence = '`'.repeat(runs.reduce((most, { length }) => Math.max(most, length + 1), 3));
  const frame = (body: string[]): string => [head, `${fence}diff`, ...body, fence, ''].join('\n');
  const whole = frame(lines);
  const more = (count: number): string => `✂️ ${plural(count, 'more line')} cut.\n`;
  return {
    need: size(whole),
    within(room) {
      if (room >= size(whole)) return whole;
      let left = room - size(frame([])) - size(more(lines.length));
      const count = lines.findIndex((line) => (left -= size(line)) < 0);
      return count > 0 ? `${frame(lines.slice(0, count))}\n${more(lines.length - count)}` : '';
    },
  };
}

/** As many of the blocks as get a useful share of the room, from the first on. The rest are empty. */
function share(blocks: readonly Block[], room: number, least: number): string[] {
  let left = room;
  const past = blocks.findIndex(({ need }) => (left -= Math.min(need, least)) < 0);
  const taken = past === -1 ? blocks : blocks.slice(0, Math.max(1, past));
  const rooms = fairShares(
    taken.map(({ need }) => need),
    room,
  );
  return blocks.map((block, index) => (index < taken.length ? block.within(rooms[index] ?? 0) : ''));
}

function resourceBlock({ change, kind, name, powers, files = [] }: Change): Block {
  const total = (key: 'additions' | 'deletions'): number => files.reduce((sum, file) => sum + file[key], 0);
  const counts = `${plural(files.length, 'file')}, +${total('additions')} −${total('deletions')}`;
  const frame = (body: string[]): string =>
    [
      `<details><summary>${kind} ${htmlCode(truncate(name, 100))} ${change}: ${counts}${powers.length > 0 ? ' 🔑' : ''}</summary>\n`,
      ...body,
      '</details>\n',
    ].join('\n');
  const blocks = files.map(fileBlock);
  const need = blocks.reduce((sum, block) => sum + block.need, size(frame([])));
  const more = (count: number): string => `✂️ ${plural(count, 'more file')} cut.\n`;
  return {
    need,
    within(room) {
      const spare = room >= need ? Infinity : room - size(frame([more(files.length)]));
      const body = share(blocks, spare, LEAST_FOR_A_FILE).filter(Boolean);
      if (body.length === 0) return '';
      return frame(body.length < files.length ? [...body, more(files.length - body.length)] : body);
    },
  };
}

/** One fold for each resource. `command` prints all of it, for when there is no room. */
export function changedTextSection(changes: readonly Change[], command: string, where = ''): Section {
  // Where only some fit, those with new powers come first, and what is gone comes last.
  const listed = sortBy(
    changes.filter(({ files }) => files?.length),
    ({ powers, change }) => (powers.length > 0 ? 'a' : change === 'removed' ? 'c' : 'b'),
  ).map((change) => ({ change, ...resourceBlock(change) }));
  const names = (what: string, all: typeof listed): string => {
    const named = all.slice(0, MOST_NAMED).map(({ change }) => htmlCode(truncate(change.name, 60)));
    const rest = all.length > named.length ? ` and ${all.length - named.length} more` : '';
    return all.length > 0 ? ` ${what}: ${named.join(', ')}${rest}.` : '';
  };
  const notice = (said: string): string =>
    `${TITLE}\n\n<blockquote>✂️ <b>GitHub has no room for all of it.</b>${said} To read it all, run ${htmlCode(command)}${where}.</blockquote>\n`;
  const whole = [`${TITLE}\n`, ...listed.map((block) => block.within(Infinity))].join('\n');
  const longest = [...listed].sort((a, b) => size(htmlCode(b.change.name)) - size(htmlCode(a.change.name)));
  // The most that the notice can take.
  const head = notice(names('Shortened', longest) + names('Left out', longest));
  return {
    head,
    rows: listed.length > 0 ? [whole] : [],
    minor: true,
    fit(room) {
      if (size(whole) <= room + size(head)) return whole.trimEnd();
      const texts = share(listed, room, 2 * LEAST_FOR_A_FILE);
      const said =
        names(
          'Shortened',
          listed.filter(({ need }, index) => texts[index] && size(texts[index]) !== need),
        ) +
        names(
          'Left out',
          listed.filter((_, index) => !texts[index]),
        );
      return [notice(said), ...texts.filter(Boolean)].join('\n').trimEnd();
    },
  };
}
