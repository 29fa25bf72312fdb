// The searchable list that `add` shows on a terminal.
import { autocompleteMultiselect, isCancel } from '@clack/prompts';
import { unique } from '../base/collections.js';
import { truncate } from '../base/phrases.js';
import { type Offer, qualifiedName } from '../catalog/offers.js';
import type { Offering } from '../install/add/new-source.js';
import { gainLine, gainsAmong } from '../report/offers.js';
import { clean } from '../report/text.js';
import { loadingEach } from '../tree/loading.js';

/** What the library draws before a label, and a margin for wide characters. */
const GUTTER = 10;
const MOST_POWERS = 3;

function oneLine(text: string): string {
  return clean(text.replace(/\s+/g, ' ').trim());
}

/** At most two lines. */
function wrap(text: string, width: number): string[] {
  if (text.length <= width) return text === '' ? [] : [text];
  const space = text.lastIndexOf(' ', width);
  const cut = space > 0 ? space : width;
  return [text.slice(0, cut), truncate(text.slice(cut).trimStart(), width)];
}

/** Nothing, if the user backs out. */
export async function pick({ repo, source, offers }: Offering, among: Offer[]): Promise<Offer[]> {
  const output = process.stderr;
  const width = Math.max((output.columns || 80) - GUTTER, 20);
  const rows = await loadingEach(among, (offer) => ({
    title: oneLine(`${offer.kind}:${qualifiedName(offer)}`),
    description: oneLine(offer.description ?? ''),
    gains: gainsAmong(source.catalog.tree, offer, offers),
  }));
  const column = Math.min(Math.max(...rows.map(({ title }) => title.length)), Math.floor(width * 0.4));
  const texts = rows.map(({ title, description }) => `${title} ${description}`.toLowerCase());
  const options = rows.map(({ title, description, gains }, value) => {
    const kinds = gains.length > 0 ? `[${unique(gains.map(({ kind }) => kind)).join(', ')}] ` : '';
    const label = `${title.padEnd(column)}  ${kinds}${description}`;
    const powers = gains.slice(0, MOST_POWERS).map((gain) => truncate(oneLine(gainLine(gain)), width));
    const more = gains.length > MOST_POWERS ? [`and ${gains.length - MOST_POWERS} more powers`] : [];
    const details = [...(label.length > width ? wrap(description, width) : []), ...powers, ...more];
    return { value, label: truncate(label, width), hint: details.map((line) => `\n  ${line}`).join('') };
  });
  const chosen = await autocompleteMultiselect({
    message: `Choose what to install from ${repo.name} (${among.length} available)`,
    options,
    required: true,
    output,
    filter: (search, { value }) =>
      search
        .toLowerCase()
        .split(' ')
        .every((word) => texts[value]?.includes(word)),
  });
  return isCancel(chosen) ? [] : among.filter((_, index) => chosen.includes(index));
}
