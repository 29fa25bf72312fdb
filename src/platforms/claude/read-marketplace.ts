import { isWithin, join } from '../../base/paths.js';
import { type Catalog, type Marketplace, MARKETPLACE_MANIFEST } from '../../catalog/model.js';
import { readJson } from '../../catalog/read.js';
import type { Field } from '../../formats/field.js';
import { addPlugin } from './read-plugin.js';

/** The directory that an entry's string source names, if it stays inside the marketplace. */
export function sourceDirectory(
  { directory, root }: Pick<Marketplace, 'directory' | 'root'>,
  entry: Field,
): string | undefined {
  const source = entry.get('source').string;
  if (!source || /^\/|[\\:]/.test(source)) return undefined;
  // pluginRoot applies to bare names only.
  const base = /^\.(?:\/|$)/.test(source) ? '' : (root.get('metadata', 'pluginRoot').string ?? '');
  const path = join(base, source);
  return isWithin(path, '') && !path.startsWith('/') ? join(directory, path) : undefined;
}

/** Reads the marketplace in a directory and the plugins that it keeps there, and adds them to the catalog. */
export function addMarketplace(catalog: Catalog, directory: string): void {
  const root = readJson(catalog, join(directory, MARKETPLACE_MANIFEST));
  const entries = root.get('plugins').items.map((field) => {
    const path = sourceDirectory({ directory, root }, field);
    if (path === undefined || !catalog.tree.isDirectory(path)) return { field };
    return { field, plugin: addPlugin(catalog, catalog.tree.resolve(path).real, field) };
  });
  for (const { field, plugin } of entries)
    if (!plugin && field.get('hooks').isMap) catalog.hooks.push({ events: field.get('hooks') });
  catalog.marketplaces.push({ directory, root, entries });
}
