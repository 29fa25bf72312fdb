// The difference between two catalogs, with what is newly possible first.
import { enumerate, plural } from '../base/phrases.js';
import { type Change, CHANGES } from '../review/diff.js';
import type { Gain } from '../review/gains.js';
import { code, folded, listOf, row, type Section, tableOf, text } from './markdown.js';
import { clean, type Colors, paragraphs, table } from './text.js';

const MOST_GAINS_IN_A_CELL = 12;
const BREAKS = 'projects that pin these by name will fail to update';

export function changesPhrase(changes: readonly Change[], bold = false): string {
  if (changes.length === 0) return 'No resource changed.';
  const counts = CHANGES.map(
    (kind) => [changes.filter(({ change }) => change === kind).length, kind] as const,
  ).filter(([count]) => count > 0);
  const gaining = changes.filter(({ powers }) => powers.length > 0).length;
  const powers =
    gaining === 0
      ? 'No new powers.'
      : `${plural(gaining, 'resource')} ${gaining === 1 ? 'gains' : 'gain'} new powers.`;
  return `${bold && gaining > 0 ? `**${powers}**` : powers} Resources: ${enumerate(counts.map((pair) => pair.join(' ')))}.`;
}

function nameOf({ name, from }: Change): string {
  return from === undefined ? name : `${from} → ${name}`;
}

export function changesText(changes: readonly Change[], colors: Colors, indent = ''): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [indent + title, ...lines] : [];
  const rows = (list: Change[]) =>
    table(
      list.map((each) => [each.change, each.kind, nameOf(each)]),
      `${indent}  `,
    );
  const gains = changes
    .filter(({ powers }) => powers.length > 0)
    .flatMap(({ kind, name, change, powers }) => [
      `${indent}  ${kind} ${colors.bold(clean(name))} (${change})`,
      ...powers.map(
        ({ description, detail }) =>
          `${indent}    ${colors.yellow('!')} ${description}${detail ? `: ${detail}` : ''}`,
      ),
    ]);
  return paragraphs(
    section(colors.yellow('New powers'), gains),
    section(`${colors.red('Breaking')}: ${BREAKS}`, rows(changes.filter(({ breaking }) => breaking))),
    section('Changes', rows(changes.filter(({ breaking }) => !breaking))),
    [indent + changesPhrase(changes)],
  );
}

function gainsCell(gains: Gain[]): string {
  const lines = gains
    .slice(0, MOST_GAINS_IN_A_CELL)
    .map(({ description, detail }) => `${text(description)}${detail ? `: ${code(detail)}` : ''}`);
  const more = gains.length - lines.length;
  return [...lines, ...(more > 0 ? [`… and ${more} more, which \`aix diff\` lists`] : [])].join('<br>');
}

/** `urgent` is what a reviewer must see; `rest` is folded. */
export function changeSections(changes: readonly Change[]): { urgent: Section[]; rest: Section[] } {
  const label = ({ kind, name }: Change): string => `${kind} ${code(name)}`;
  const fate = (each: Change): string =>
    each.from === undefined
      ? `${label(each)} is ${each.change}`
      : `${each.kind} ${code(each.from)} is renamed to ${code(each.name)}`;
  const gaining = changes.filter(({ powers }) => powers.length > 0);
  const quiet = changes.filter(({ breaking, powers }) => !breaking && powers.length === 0);
  return {
    urgent: [
      tableOf(
        '### 🔑 New powers',
        ['Resource', 'Power'],
        gaining.map((each) => row(`${label(each)} (${each.change})`, gainsCell(each.powers))),
      ),
      listOf(`### 💥 Breaking: ${BREAKS}`, changes.filter(({ breaking }) => breaking).map(fate)),
    ],
    rest: [folded(`${plural(quiet.length, 'change')} with no new powers`, listOf('', quiet.map(fate)))],
  };
}
