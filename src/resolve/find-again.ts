// Finding a resource by its place: in another catalog of the same source, or from what a lock records of it.
import { groupBy } from '../base/collections.js';
import { baseName, foldCase, join, parentOf } from '../base/paths.js';
import { inDirectory, promptAt, type Site } from '../catalog/folders.js';
import { openInstructions } from '../catalog/instructions.js';
import { type Catalog, FOLDER, type Kind, type PromptFile, type Server } from '../catalog/model.js';
import { installName, qualifiedName } from '../catalog/offers.js';
import { heldPrompt, openPrompt } from '../catalog/prompt.js';
import { serversInFolder } from '../catalog/server.js';
import type { Wish } from '../config/requests.js';
import type { Selection } from './selection.js';

type Resource = Selection['resource'];
type Found = Catalog['prompts' | 'servers' | 'plugins' | 'hookFolders' | 'instructions'][number];

const indexes = new WeakMap<Catalog, Map<string, Found[]>>();

/** As an offer and a lock give it. */
function pathOf(found: Found): string {
  return found.kind === 'mcp' ? found.path : found.directory || (found.kind === 'plugin' ? '.' : found.path);
}

/** A repair may change the letter case of a file's name. */
function listedAt(catalog: Catalog, kind: Kind, path: string): Found[] {
  const { tree, prompts, servers, plugins, hookFolders, instructions } = catalog;
  const keyOf = (its: Kind, place: string): string => `${its} ${foldCase(tree.resolve(join(place)).real)}`;
  const index =
    indexes.get(catalog) ??
    groupBy([...prompts, ...servers, ...plugins, ...hookFolders, ...instructions], (found) =>
      keyOf(found.kind, pathOf(found)),
    );
  indexes.set(catalog, index);
  const all = index.get(keyOf(kind, path)) ?? [];
  const exact = all.filter((found) => pathOf(found) === path);
  return exact.length > 0 ? exact : all;
}

/** The same resource in a catalog that has been repaired, patched or given its submodules. */
export function findAgain(catalog: Catalog, old: Resource): Resource | undefined {
  const found = listedAt(catalog, old.kind, pathOf(old)).find((each) => {
    if (each.kind === 'plugin') return each.name === old.name;
    if (each.kind === 'hook' || each.kind === 'instruction') return true;
    if (!('scope' in old) || each.scope !== old.scope) return false;
    return each.kind === 'mcp'
      ? old.kind === 'mcp' && each.definition.key === old.definition.key
      : 'stem' in old && each.declaration?.key === (old as PromptFile).declaration?.key;
  });
  if (!found || found.kind === 'plugin' || found.kind === 'hook' || found.kind === 'mcp') return found;
  return found.kind === 'instruction'
    ? openInstructions(catalog.tree, found)
    : openPrompt(catalog.tree, found);
}

/** What stands in a resource's usual folder, though discovery does not take it for one. An earlier release may have. */
export function unlistedAt(
  catalog: Catalog,
  { kind, name, path = '' }: Wish,
): PromptFile | Server | undefined {
  const { tree } = catalog;
  const site: Site = {
    catalog: { ...catalog, strays: [], documents: new Map() },
    layout: 'aix',
    scope: 'aix',
  };
  if (name.includes('/') || !path.startsWith(`${FOLDER[kind]}/`) || listedAt(catalog, kind, path).length > 0)
    return undefined;
  if (kind === 'mcp') return serversInFolder(site, parentOf(path)).find((each) => each.path === path);
  if (kind !== 'skill' && kind !== 'command' && kind !== 'agent') return undefined;
  if (tree.isDirectory(path)) return inDirectory(site, kind, path)?.[0];
  const isFile = kind !== 'skill' && /\.md$/i.test(path) && tree.isFile(path);
  return isFile ? promptAt(site, kind, path, baseName(path).slice(0, -3)) : undefined;
}

/** The resource that a lock has at a path. It reads the source, so call it inside `loading`. */
export function findLocked(catalog: Catalog, origin: Wish): Resource | undefined {
  const listed = listedAt(catalog, origin.kind, origin.path ?? '');
  const all = (listed.length > 0 ? listed : [unlistedAt(catalog, origin) ?? []].flat()).map((found) =>
    found.kind === 'plugin' || found.kind === 'hook' || found.kind === 'mcp'
      ? found
      : found.kind === 'instruction'
        ? openInstructions(catalog.tree, found)
        : heldPrompt(catalog, found),
  );
  const nameOf = (resource: Resource): string =>
    qualifiedName({
      plugin: resource.kind === 'plugin' ? undefined : resource.plugin?.name,
      name: installName(resource),
    });
  return (
    all.find((resource) => nameOf(resource) === origin.name) ??
    all.find((resource) => installName(resource) === baseName(origin.name)) ??
    (all.length === 1 ? all[0] : undefined)
  );
}
