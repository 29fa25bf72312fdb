// Pins that have moved, or could.
import { parseUrl } from '../base/hosts.js';
import { serverUrl } from '../git/url.js';
import type { Move } from '../resolve/updates.js';
import { changeSections, changesPhrase, changesText } from './changes.js';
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

/** Only the host that we run on is known to have such a page. */
function compareUrl({ url, from, to }: Move): string | undefined {
  const address = parseUrl(url);
  if (
    !address ||
    address.origin !== parseUrl(serverUrl())?.origin ||
    !/^https?:/.test(url) ||
    to.length !== 40
  )
    return undefined;
  return `${address.origin}${address.pathname.replace(/(?:\.git)?\/?$/, '')}/compare/${from}...${to}`;
}

export function moveSections(moves: readonly Move[]): (Section | string)[] {
  if (moves.length === 0) return [];
  const changes = moves.flatMap((move) =>
    (move.changes ?? []).map((change) =>
      moves.length > 1 ? { ...change, name: `${move.name.split('/')[0] ?? ''}:${change.name}` } : change,
    ),
  );
  const { urgent, rest } = changeSections(changes);
  const rows = moves.map((move) =>
    row(
      code(move.name),
      code(version(move.from, move.fromTag)),
      link(code(version(move.to, move.toTag)), compareUrl(move)),
    ),
  );
  const warnings = moves.flatMap(cautions).map((caution) => `> ⚠️ ${text(caution)}\n>`);
  return [
    moves.some((move) => move.changes) ? changesPhrase(changes, true) : '',
    { head: '', rows: warnings },
    tableOf('', ['Source', 'From', 'To'], rows),
    ...urgent,
    ...rest,
  ];
}
