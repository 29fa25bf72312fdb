// A catalog as a list of things that can be compared with those of another.
import { canonicalJson, fingerprint, sha256 } from '../base/hash.js';
import { below } from '../base/paths.js';
import { withImports } from '../catalog/instruction-imports.js';
import { linkedFrom } from '../catalog/links.js';
import { type Catalog, type Kind, KINDS } from '../catalog/model.js';
import { type Offer, offersOf, qualifiedName } from '../catalog/offers.js';
import { readText } from '../catalog/read.js';
import { loadingEach } from '../tree/loading.js';
import type { Tree } from '../tree/tree.js';
import { instructionPowers } from './instruction-powers.js';
import { fileParts, type Part, partsOf } from './parts.js';
import {
  entryPowers,
  pluginPowers,
  type Powers,
  promptPowers,
  serverPowers,
  settingsPowers,
} from './powers.js';

export interface Item {
  kind: Kind | 'settings';
  /** With its plugin's name in front, if it is a part of one. */
  name: string;
  path: string;
  digest: string;
  /** Its own words, by which it is known after a rename. */
  text: string;
  /** It may read scripts, so call it inside `loading`. */
  powers: () => Powers;
  /** Its texts, and the files outside its folder that it links to. Call both inside `loading`. */
  parts: () => Part[];
  linked: () => string[];
}

export type ItemFilter = (item: Pick<Item, 'kind' | 'name' | 'path'>) => boolean;

export type Digest = (tree: Tree, directory: string, paths: string[]) => string;

/**
 * How to tell whether files of two trees are the same. Two commits are compared by git's ids, so that nothing
 * is downloaded. A work tree is compared by content, blind to the line ends that a checkout changes.
 */
export function digestFor(...trees: Tree[]): Digest {
  const hasIds = trees.every(({ backend }) => backend.id !== undefined);
  return (tree, directory, paths) => {
    const content = (path: string) =>
      hasIds ? tree.backend.id?.(tree.resolve(path).real) : fingerprint(tree.read(path) ?? Buffer.alloc(0));
    const line = (path: string): string =>
      `${below(directory, path)} ${content(path) ?? ''} ${String(tree.isExecutable(path) ?? false)}`;
    return sha256(paths.map(line).sort().join('\n'));
  };
}

export function powersOf(tree: Tree, { resource, entry }: Offer): Powers {
  if (!resource) return entry ? entryPowers(entry) : { abilities: [] };
  if (resource.kind === 'instruction') return instructionPowers(tree, resource);
  if (resource.kind === 'mcp') return serverPowers(tree, resource);
  if (resource.kind === 'hook') return pluginPowers(tree, resource.asPlugin);
  return resource.kind === 'plugin' ? pluginPowers(tree, resource) : promptPowers(tree, resource);
}

function contentOf(tree: Tree, { resource, entry }: Offer, digestOf: Digest): Pick<Item, 'digest' | 'text'> {
  const listing = canonicalJson(entry?.value ?? null);
  if (!resource) return { digest: listing, text: canonicalJson(entry?.get('source').value ?? null) };
  if (resource.kind === 'mcp') {
    const { definition } = resource;
    const text = definition.strings
      .flatMap((field) => (field.key === 'name' ? [] : (field.string ?? [])))
      .join(' ');
    return { digest: canonicalJson(definition.value ?? null), text };
  }
  if (resource.kind === 'instruction') {
    const { text } = withImports(tree, resource);
    return { digest: fingerprint(Buffer.from(resource.file.text + text)), text };
  }
  const { directory } = resource;
  const paths = directory === undefined ? [] : tree.files(directory);
  const files = digestOf(tree, directory ?? '', paths);
  if (resource.kind === 'hook') return { digest: files, text: readText(tree, resource.path).text };
  if (resource.kind !== 'plugin')
    return {
      digest: files + fingerprint(Buffer.from((resource.native ?? resource).file.text)),
      text: resource.body.text,
    };
  const names = paths
    .map((path) => below(resource.directory, path))
    .filter((path) => !path.startsWith('.claude-plugin/'));
  return { digest: files + listing, text: names.join('\n') };
}

export async function inventoryOf(catalog: Catalog, digestOf: Digest, skips?: ItemFilter): Promise<Item[]> {
  const { tree } = catalog;
  const offers = KINDS.flatMap((kind) => offersOf(catalog, kind, true)).filter(
    (offer) => !skips?.({ ...offer, name: qualifiedName(offer) }),
  );
  const settings = catalog.settings.map((root): Item => {
    const { path } = root.file;
    const hooks = catalog.hooks.filter(({ events }) => events.file.path === path);
    return {
      kind: 'settings',
      name: path,
      path,
      digest: canonicalJson(root.value ?? null),
      text: '',
      powers: () => settingsPowers(tree, root, hooks),
      parts: () => fileParts(tree, [path]),
      linked: () => [],
    };
  });
  const resources = await loadingEach(offers, (offer) => ({
    kind: offer.kind,
    name: qualifiedName(offer),
    path: offer.path,
    ...contentOf(tree, offer, digestOf),
    powers: () => powersOf(tree, offer),
    parts: () => partsOf(tree, offer),
    linked: () => (offer.resource ? linkedFrom(catalog, offer.resource).files : []),
  }));
  return [...resources, ...settings];
}
