// Opens the source that a key of the lock names.
import { groupBy } from '../base/collections.js';
import type { Catalog } from '../catalog/model.js';
import { type Offer, offersOf } from '../catalog/offers.js';
import { parseVersionKey, repoOfKey } from './keys.js';
import { openVersion } from './plugin-versions.js';
import type { Source, Sources } from './sources.js';

const plugins = new WeakMap<Catalog, ReadonlyMap<string, Offer[]>>();

/** A marketplace is asked once for each of its plugins that is pinned. */
function pluginsOf(catalog: Catalog): ReadonlyMap<string, Offer[]> {
  const byName = plugins.get(catalog) ?? groupBy(offersOf(catalog, 'plugin'), ({ name }) => name);
  plugins.set(catalog, byName);
  return byName;
}

/** Undefined if it is gone from aix.yaml or from its marketplace. `mount` puts submodules in place. */
export async function openByKey(
  sources: Sources,
  key: string,
  mount: (source: Source) => Promise<Source>,
): Promise<Source | undefined> {
  const repo = sources.project.manifest.repos.find(({ name }) => name === repoOfKey(key));
  const source = repo && (await mount(await sources.open(repo)));
  if (!source || key === repo.name) return source;
  const version = parseVersionKey(key);
  const name = version?.name ?? key.slice(repo.name.length + 1);
  const offer =
    pluginsOf(source.catalog).get(name)?.[0] ??
    offersOf(source.catalog, 'plugin', true).find((each) => each.name === name);
  const remote = offer?.entry && !offer.resource ? await sources.openPlugin(source, offer.entry) : undefined;
  const plugin = version ? await openVersion(sources, remote ?? source, version.name, version.range) : remote;
  return plugin && mount(plugin);
}
