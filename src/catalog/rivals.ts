// Which of the offers of one name are the same resource, and which of the others the name means.
import { groupBy } from '../base/collections.js';
import { canonicalJson, fingerprint } from '../base/hash.js';
import { below } from '../base/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Offer } from './offer.js';

/** What an entry says about a plugin without changing what it holds. */
const LABELS = new Set(
  'name displayName source description version author category tags keywords homepage repository license'.split(
    ' ',
  ),
);

/** Git's ids stand for the content, so that nothing is downloaded. */
function folderDigest(tree: Tree, directory: string): string {
  const content = (path: string): string =>
    tree.backend.id?.(tree.resolve(path).real) ?? fingerprint(tree.read(path) ?? Buffer.alloc(0));
  return tree
    .walk(directory)
    .map(({ path, target }) => `${below(directory, path)} ${target === 'file' ? content(path) : path}`)
    .join('\n');
}

function entryDigest({ entry }: Offer): string {
  const fields = (entry?.members ?? []).filter(({ key }) => !LABELS.has(key));
  return canonicalJson(Object.fromEntries(fields.map(({ key, value }) => [key, value])));
}

function contentOf(tree: Tree, offer: Offer): string {
  const { resource } = offer;
  if (!resource) return canonicalJson(offer.entry?.get('source').value ?? null);
  if (resource.kind === 'hook') return folderDigest(tree, resource.directory);
  if (resource.kind === 'plugin') return folderDigest(tree, resource.directory) + entryDigest(offer);
  const text =
    resource.kind === 'mcp' ? canonicalJson(resource.definition.value ?? null) : resource.file.text;
  const files =
    resource.kind === 'mcp' || resource.directory === undefined ? '' : folderDigest(tree, resource.directory);
  // The same words mean other files in another plugin.
  return [text, files, text.includes('PLUGIN_ROOT') ? resource.plugin?.directory : ''].join('\0');
}

/** Lower is better, and an earlier place counts for more. */
function standing({ resource, plugin, internal, unlisted }: Offer, name: string): string {
  const part = resource?.kind === 'plugin' ? undefined : resource;
  const prompt = part?.kind === 'mcp' || part?.kind === 'hook' ? undefined : part;
  const isExact = !resource || resource.name === name;
  return [
    prompt?.copy,
    internal,
    unlisted,
    !resource,
    !isExact,
    !isExact && prompt?.stem !== name,
    resource?.dialect,
    part?.layout === 'collection',
    plugin,
  ]
    .map((flaw) => (flaw ? 1 : 0))
    .join('');
}

/** The offers that have the best claim to a name. Several are a tie. */
export function strongest(offers: Offer[], name: string): Offer[] {
  if (offers.length < 2) return offers;
  const ranks = groupBy(offers, (offer) => standing(offer, name));
  return ranks.get([...ranks.keys()].sort()[0] ?? '') ?? [];
}

/** The one of several equals that stands for them all. */
export function representative(equals: [Offer, ...Offer[]]): Offer {
  const ownName = equals.filter(
    ({ resource }) => resource?.kind === 'plugin' && resource.manifest?.get('name').string === resource.name,
  );
  return strongest(ownName.length > 0 ? ownName : equals, equals[0].name)[0] ?? equals[0];
}

/** Gives identical copies, and a plugin's alias entries, one `identity`. */
export function identifyEquals(tree: Tree, offers: Offer[]): void {
  const unite = (group: Offer[], key: (offer: Offer) => string): void => {
    if (group.length < 2) return;
    for (const equals of groupBy(group, key).values())
      for (const offer of equals) offer.identity = equals[0].identity;
  };
  for (const group of groupBy(offers, ({ name }) => name).values())
    unite(group, (offer) => contentOf(tree, offer));
  unite(
    offers.filter(({ kind }) => kind === 'plugin'),
    (offer) => (offer.resource ? offer.path : contentOf(tree, offer)) + entryDigest(offer),
  );
}
