// What repositories offer.
import { truncate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import { KINDS } from '../catalog/model.js';
import { type Offer, offersOf, qualifiedName } from '../catalog/offers.js';
import type { Hit } from '../registry/search.js';
import { type Gain, gainsOf } from '../review/gains.js';
import { powersOf } from '../review/inventory.js';
import type { Tree } from '../tree/tree.js';
import { clean, paragraphs, table } from './text.js';

/** The field names are the Go CLI's. */
export function hitJson({
  repository,
  offer,
}: {
  repository: { name: string; url: string };
  offer: Offer;
}): object {
  const { name, description, kind, path, plugin } = offer;
  return {
    name,
    description: description && redact(description),
    type: kind,
    repo_name: repository.name,
    repo_url: redact(repository.url),
    path,
    plugin,
  };
}

function summaryOf({ description = '' }: Offer): string {
  return truncate(redact(description).replace(/\s+/g, ' '), 70);
}

/** Each `word` is what `aix add` takes for that offer. */
export function offeredText(rows: readonly { word: string; offer: Offer }[]): string {
  return table([['NAME', 'DESCRIPTION'], ...rows.map(({ word, offer }) => [word, summaryOf(offer)])]).join(
    '\n',
  );
}

export function hitsText(hits: readonly Hit[]): string {
  const rows = hits.map(({ repository, offer }) => [
    offer.kind,
    repository.name,
    qualifiedName(offer),
    summaryOf(offer),
  ]);
  return table([['TYPE', 'REPO', 'NAME', 'DESCRIPTION'], ...rows]).join('\n');
}

/** A plugin's powers include those of its parts, which are among `offers`. */
export function gainsAmong(tree: Tree, offer: Offer, offers: readonly Offer[]): (Gain & { part?: Offer })[] {
  const parts =
    offer.kind === 'plugin'
      ? offers.filter((part) => part.plugin === offer.resource?.name && part.plugin)
      : [];
  return [offer, ...parts].flatMap((each) =>
    gainsOf(undefined, powersOf(tree, each), each.kind === 'agent').map((gain) => ({
      ...gain,
      part: each === offer ? undefined : each,
    })),
  );
}

export function gainLine({ part, description, detail }: Gain & { part?: Offer }): string {
  const owner = part ? `${part.kind} ${part.name}: ` : '';
  return `${owner}${description.replace(/^new /, '')}${detail ? `: ${detail}` : ''}`;
}

function powerLines({ catalog, offer }: Hit): string[] {
  const offers = offer.kind === 'plugin' ? KINDS.flatMap((kind) => offersOf(catalog, kind)) : [];
  return gainsAmong(catalog.tree, offer, offers).map(gainLine);
}

function detailsOf(hit: Hit) {
  const { resource, path } = hit.offer;
  const isPrompt =
    resource && resource.kind !== 'mcp' && resource.kind !== 'plugin' && resource.kind !== 'hook';
  const directory = resource?.kind === 'mcp' ? undefined : resource?.directory;
  return {
    powers: powerLines(hit),
    files: directory === undefined ? [path] : hit.catalog.tree.files(directory),
    content: isPrompt ? redact(resource.body.text) : undefined,
  };
}

export function showJson(hit: Hit): object {
  return { ...hitJson(hit), ...detailsOf(hit) };
}

export function showText(hit: Hit, full: boolean): string {
  const { repository, offer } = hit;
  const { powers, files, content } = detailsOf(hit);
  const list = (title: string, items: string[], most = full ? Infinity : 20): string[] => {
    const more = items.length > most ? [`  … and ${items.length - most} more lines (--full shows them)`] : [];
    return items.length > 0
      ? [title, ...items.slice(0, most).map((item) => `  ${clean(item)}`.trimEnd()), ...more]
      : [];
  };
  return paragraphs(
    table([
      ['Name:', qualifiedName(offer)],
      ['Type:', offer.kind],
      ['Repository:', `${repository.name} (${repository.url})`],
      ['Path:', offer.path],
      ['Description:', offer.description?.replace(/\s+/g, ' ') ?? ''],
    ]),
    list('Powers:', powers, Infinity),
    list('Files:', files.length > 1 ? files : []),
    list('Content:', content?.trim().split(/\r?\n/) ?? []),
  );
}
