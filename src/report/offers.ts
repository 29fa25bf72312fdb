// What the registered repositories offer.
import { truncate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import { KINDS } from '../catalog/model.js';
import { offersOf, qualifiedName } from '../catalog/offers.js';
import type { Hit } from '../registry/search.js';
import { gainsOf } from '../review/gains.js';
import { powersOf } from '../review/inventory.js';
import { clean, paragraphs, table } from './text.js';

/** The field names are the Go CLI's. */
export function hitJson({ repository, offer }: Hit): object {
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

export function hitsText(hits: readonly Hit[]): string {
  const rows = hits.map(({ repository, offer }) => [
    offer.kind,
    repository.name,
    qualifiedName(offer),
    truncate(redact(offer.description ?? '').replace(/\s+/g, ' '), 70),
  ]);
  return table([['TYPE', 'REPO', 'NAME', 'DESCRIPTION'], ...rows]).join('\n');
}

/** A plugin's powers include those of its parts. */
function powerLines({ catalog, offer }: Hit): string[] {
  const parts =
    offer.kind === 'plugin'
      ? KINDS.flatMap((kind) => offersOf(catalog, kind)).filter(
          (part) => part.plugin === offer.resource?.name && part.plugin,
        )
      : [];
  return [offer, ...parts].flatMap((each) =>
    gainsOf(undefined, powersOf(catalog.tree, each), each.kind === 'agent').map(({ description, detail }) => {
      const owner = each === offer ? '' : `${each.kind} ${each.name}: `;
      return `${owner}${description.replace(/^new /, '')}${detail ? `: ${detail}` : ''}`;
    }),
  );
}

function detailsOf(hit: Hit) {
  const { resource, path } = hit.offer;
  const isPrompt = resource && resource.kind !== 'mcp' && resource.kind !== 'plugin';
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
