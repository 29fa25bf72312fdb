// Pins that have moved, or could.
import { unique } from '../base/collections.js';
import { plural } from '../base/phrases.js';
import { comparePage } from '../git/compare-page.js';
import type { Outcome } from '../install/outcome.js';
import type { Move } from '../resolve/updates.js';
import type { Change } from '../review/diff.js';
import { changedText, changedTextSection } from './changed-text.js';
import { changeSections, changesPhrase, changesText } from './changes.js';
import { heldBackSection } from './held-back.js';
import { code, link, row, type Section, tableOf, text } from './markdown.js';
import { clean, type Colors, paragraphs, short } from './text.js';

function version(id: string, tag: string | undefined): string {
  return tag === undefined ? short(id) : `${tag} (${short(id)})`;
}

export function moveLine({ name, from, to, fromTag, toTag }: Move): string {
  return clean(`${name}: ${version(from, fromTag)} → ${version(to, toTag)}`);
}

function cautions({ name, tagMoved, toTag = '', changes }: Move): string[] {
  return [
    ...(tagMoved
      ? [`The tag ${toTag} of ${name} has moved: it now names another commit than the one that was pinned.`]
      : []),
    ...(changes
      ? []
      : [`The old content of ${name} is gone, so what changed cannot be listed. Review the files.`]),
  ];
}

export function movesText(moves: readonly Move[], colors: Colors): string {
  return paragraphs(
    ...moves.map((move) => {
      const beyond =
        move.beyond === undefined ? '' : clean(` (${move.beyond} is outside the ref ${move.ref ?? ''})`);
      const pinned = clean(`${move.name}: ${version(move.to, move.toTag)}`);
      if (move.from === move.to)
        return move.changes?.length
          ? [`${colors.bold(pinned)} is the same commit${beyond}`, changesText(move.changes, colors, '  ')]
          : [`${pinned} is up to date${beyond}`];
      return [
        colors.bold(moveLine(move)) + beyond,
        ...cautions(move).map((caution) => `  ${colors.yellow(clean(caution))}`),
        ...(move.changes ? [changesText(move.changes, colors, '  ')] : []),
      ];
    }),
  );
}

/** With several sources, a name says whose it is. */
function changesOf(moves: readonly Move[]): Change[] {
  return moves.flatMap((move) =>
    (move.changes ?? []).map((change) =>
      moves.length > 1 ? { ...change, name: `${move.name.split('/')[0] ?? ''}:${change.name}` } : change,
    ),
  );
}

/** What `--patch` adds, after the powers of every source. */
export function movesPatch(moves: readonly Move[], colors: Colors): string[] {
  const pages = moves.flatMap(({ name, url, from, to }) => {
    const page = comparePage(url, from, to);
    return page === undefined ? [] : [clean(`Compare ${name}: ${page}`)];
  });
  return [paragraphs([changedText(changesOf(moves), colors)].filter(Boolean), pages)].filter(Boolean);
}

export function moveSections(
  moves: readonly Move[],
  heldBack: Outcome['heldBack'] = [],
): Record<'urgent' | 'rest', (Section | string)[]> {
  if (moves.length === 0) return { urgent: [], rest: [] };
  const changes = changesOf(moves);
  const { urgent, rest } = changeSections(changes);
  const pages = moves.map(({ url, from, to }) => comparePage(url, from, to));
  const hasPages = pages.some(Boolean);
  const rows = moves.map((move, index) =>
    row(
      code(move.name),
      code(version(move.from, move.fromTag)),
      code(version(move.to, move.toTag)),
      ...(hasPages ? [pages[index] === undefined ? '' : link('Compare', pages[index])] : []),
    ),
  );
  const repos = unique(moves.map(({ name }) => name.split('/')[0] ?? ''));
  const left = heldBack.flatMap((each) => each.repos).length;
  const warnings = moves.flatMap(cautions).map((caution) => `> ⚠️ ${text(caution)}\n>`);
  return {
    urgent: [
      [
        moves.some((move) => move.changes) ? changesPhrase(changes, true) : '',
        left > 0 ? `**${plural(left, 'source')} could not be updated.**` : '',
      ]
        .join(' ')
        .trim(),
      { head: '', rows: warnings },
      tableOf('', ['Source', 'From', 'To', ...(hasPages ? ['Commits'] : [])], rows),
      ...urgent,
      heldBackSection(heldBack),
    ],
    rest: [
      changedTextSection(changes, `aix update ${repos.join(' ')} --dry-run --patch`, ' on the base branch'),
      '### Details',
      ...rest,
    ],
  };
}
