// A catalog as a consumer sees it: things to install, by name.
import { groupBy, memoize } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import type { Field } from '../formats/field.js';
import {
  distinctInstructions,
  type InstructionFile,
  isRepositoryGuide,
  openInstructions,
} from './instructions.js';
import { locatedAt, parseLocator } from './locators.js';
import type { Catalog, HookFolder, Kind, PromptFile, Server } from './model.js';
import { isKebabCase, slugOf } from './names.js';
import type { Offer } from './offer.js';
import { heldPrompt, isOn } from './prompt.js';
import { identifyEquals, representative, strongest } from './rivals.js';

export type { Offer };

/** The name that a resource has on disk and in the assistants. */
export function installName(resource: NonNullable<Offer['resource']>): string {
  const { name } = resource;
  if (resource.kind === 'mcp') return name.replace(/[^\w-]+/g, '-');
  if (resource.kind === 'hook' || resource.kind === 'instruction') return slugOf(name);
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
export function namesOf({ name, plugin, resource, equals = [] }: Offer): string[] {
  const names = resource && resource.kind !== 'plugin' ? [name, resource.name] : [name];
  const qualified = plugin === undefined ? [] : names.map((each) => `${plugin}/${each}`);
  return [...names, ...qualified, ...equals.flatMap(namesOf)];
}

/** An entry or a lock may still have the ".agent" of Copilot's file names in a name. */
export function underFormerName(offer: Offer): Offer | undefined {
  const stem = /^(.+\.(?:agent|prompt|chatmode))\.md$/.exec(baseName(offer.path))?.[1];
  return stem === undefined ? undefined : { ...offer, name: slugOf(stem) };
}

/** What tells it from the others in its file or folder. */
export function memberName({ resource, name }: Offer): string {
  return resource?.name ?? name;
}

/** What a name or a `./path` means. Several are an ambiguity. */
export function named(offers: Offer[], name: string): Offer[] {
  const all = offers.flatMap((offer) => [{ ...offer, equals: undefined }, ...(offer.equals ?? [])]);
  const locator = parseLocator(name);
  const answering = locator
    ? all.filter(
        (offer) =>
          locatedAt(offer.path) === locator.path &&
          (locator.member === undefined || [memberName(offer), offer.name].includes(locator.member)),
      )
    : all.filter((offer) => namesOf(offer).includes(name));
  const found =
    answering.length > 0
      ? answering
      : all.flatMap((offer) => underFormerName(offer) ?? []).filter((offer) => namesOf(offer).includes(name));
  const bare = locator ? locator.member : baseName(name);
  const best = bare === undefined ? found : strongest(found, bare);
  return [...groupBy(best, (offer) => offer.identity ?? offer).values()].map(representative);
}

export function partOffer(catalog: Catalog, found: PromptFile | Server): Offer {
  const resource = found.kind === 'mcp' ? found : heldPrompt(catalog, found);
  return {
    kind: resource.kind,
    name: installName(resource),
    plugin: resource.plugin?.name,
    description:
      resource.kind === 'mcp' ? resource.definition.get('description').string : resource.description,
    path: (resource.kind === 'mcp' ? undefined : resource.directory) || resource.path,
    resource,
    unlisted: resource.kind !== 'mcp' && isOn(resource.fields.get('metadata', 'internal')),
    internal:
      resource.layout === 'project' ||
      (resource.layout === 'collection' && /^\.[^/]+\/skills\//.test(resource.path)) ||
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

function hookOffer(resource: HookFolder): Offer {
  const { kind, description, directory } = resource;
  return { kind, name: installName(resource), description, path: directory, resource, internal: false };
}

function instructionOffer({ tree }: Catalog, found: InstructionFile): Offer {
  const resource = openInstructions(tree, found);
  const { kind, name, description, path, plugin, layout } = resource;
  const [internal, unlisted] = [layout === 'project', isRepositoryGuide(found)];
  return { kind, name, plugin: plugin?.name, description, path, resource, internal, unlisted };
}

function everyOffer(catalog: Catalog, kind: Kind): Offer[] {
  if (kind === 'plugin') return pluginOffers(catalog);
  if (kind === 'hook') return catalog.hookFolders.map(hookOffer);
  if (kind === 'instruction')
    return distinctInstructions(catalog).map((found) => instructionOffer(catalog, found));
  const parts = kind === 'mcp' ? catalog.servers : catalog.prompts.filter((prompt) => prompt.kind === kind);
  return parts.map((found) => partOffer(catalog, found));
}

/** Whether nothing is meant to load it where it lies, or only the repository's own work. */
export function isAside({ internal, resource }: Offer): boolean {
  return internal || (resource !== undefined && 'copy' in resource && resource.copy === true);
}

/** Each resource once, without what another of its name overshadows. */
export function distinct(offers: Offer[]): Offer[] {
  const merged = [...groupBy(offers, (offer) => offer.identity ?? offer).values()].map((equals) => {
    const first = representative(equals);
    return equals.length === 1 ? first : { ...first, equals: equals.filter((each) => each !== first) };
  });
  const published = merged.filter((offer) => !isAside(offer));
  const names = new Set(published.filter(({ resource }) => resource).map(({ name }) => name));
  return [
    ...published.filter(({ resource, name }) => resource !== undefined || !names.has(name)),
    ...merged.filter((offer) => isAside(offer) && !names.has(offer.name)),
  ];
}

const offered = new WeakMap<Catalog, (kind: Kind) => Offer[]>();

function identified(catalog: Catalog, kind: Kind): Offer[] {
  const offers = everyOffer(catalog, kind);
  for (const [index, offer] of offers.entries()) offer.identity = index;
  identifyEquals(catalog.tree, offers);
  return offers;
}

/** Copies of what the repository also publishes are left out, unless `withCopies`. */
export function offersOf(catalog: Catalog, kind: Kind, withCopies = false): Offer[] {
  const ofKind = offered.get(catalog) ?? memoize((each: Kind) => identified(catalog, each));
  offered.set(catalog, ofKind);
  return withCopies ? ofKind(kind) : distinct(ofKind(kind));
}
