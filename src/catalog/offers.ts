// A catalog as a consumer sees it: things to install, by name.
import { uniqueBy } from '../base/collections.js';
import type { Field } from '../formats/field.js';
import type { Catalog, Kind, Plugin, PromptFile, Server } from './model.js';
import { isKebabCase, slugOf } from './names.js';
import { openPrompt, type Prompt } from './prompt.js';

export interface Offer {
  kind: Kind;
  name: string;
  /** The plugin that it is a part of. */
  plugin?: string;
  description?: string;
  /** Its directory, or else its file. */
  path: string;
  /** Absent for a plugin that a marketplace keeps elsewhere. */
  resource?: Prompt | Server | Plugin;
  /** A plugin's entry in its marketplace. */
  entry?: Field;
  /** It serves the repository's own work, from `.claude` and the like. */
  internal: boolean;
}

/** The name that a resource has on disk and in the assistants. */
export function installName(resource: Prompt | Server | Plugin): string {
  const { name } = resource;
  if (resource.kind === 'mcp') return name.replace(/[^\w-]+/g, '-');
  if (resource.kind === 'plugin') return /^[A-Za-z0-9][\w.-]{0,199}$/.test(name) ? name : slugOf(name);
  // A display name or a path is no name for a file, but the file's own stem is.
  const plain =
    name.length <= 64 &&
    /^[A-Za-z0-9][\w:.-]*$/.test(name) &&
    (resource.kind !== 'skill' || isKebabCase(name));
  return slugOf(plain ? name : resource.stem || name);
}

export function qualifiedName({ plugin, name }: Pick<Offer, 'plugin' | 'name'>): string {
  return plugin === undefined ? name : `${plugin}/${name}`;
}

/** Every name that selects an offer. */
export function namesOf({ name, plugin, resource }: Offer): string[] {
  const names = resource && resource.kind !== 'plugin' ? [name, resource.name] : [name];
  return plugin === undefined ? names : [...names, ...names.map((each) => `${plugin}/${each}`)];
}

function partOffer(catalog: Catalog, found: PromptFile | Server): Offer {
  const resource = found.kind === 'mcp' ? found : openPrompt(catalog.tree, found);
  return {
    kind: resource.kind,
    name: installName(resource),
    plugin: resource.plugin?.name,
    description:
      resource.kind === 'mcp' ? resource.definition.get('description').string : resource.description,
    path: (resource.kind === 'mcp' ? undefined : resource.directory) || resource.path,
    resource,
    internal:
      resource.layout === 'project' ||
      /^\.(?:claude|agents|codex|gemini|github|cursor|opencode)\//.test(resource.path),
  };
}

function pluginOffers({ plugins, marketplaces }: Catalog): Offer[] {
  const description = (...sources: (Field | undefined)[]) =>
    sources.map((source) => source?.get('description').string).find(Boolean);
  const local = plugins.map((plugin): Offer => ({
    kind: 'plugin',
    name: installName(plugin),
    description: description(plugin.entry, plugin.manifest),
    path: plugin.directory || '.',
    resource: plugin,
    entry: plugin.entry,
    internal: plugin.directory.startsWith('.claude/'),
  }));
  const elsewhere = marketplaces
    .flatMap(({ entries }) => entries)
    .flatMap(({ field, plugin }): Offer[] => {
      const name = field.get('name').string;
      return plugin || !name
        ? []
        : [
            {
              kind: 'plugin',
              name,
              description: description(field),
              path: field.file.path,
              entry: field,
              internal: false,
            },
          ];
    });
  return [...local, ...elsewhere];
}

/** A repository's internal copy of something that it also publishes is left out, unless `withCopies`. */
export function offersOf(catalog: Catalog, kind: Kind, withCopies = false): Offer[] {
  const offers =
    kind === 'plugin'
      ? pluginOffers(catalog)
      : (kind === 'mcp' ? catalog.servers : catalog.prompts.filter((prompt) => prompt.kind === kind)).map(
          (found) => partOffer(catalog, found),
        );
  if (withCopies) return offers;
  const published = offers.filter((offer) => !offer.internal);
  const names = new Set(published.map(({ name }) => name));
  return [
    ...published,
    ...uniqueBy(
      offers.filter((offer) => offer.internal && !names.has(offer.name)),
      qualifiedName,
    ),
  ];
}
