// A plugin at another version than its marketplace has, from the NAME--vX.Y.Z tags of its repository.
import { cacheDirectory } from '../base/locations.js';
import { join } from '../base/paths.js';
import { listRefs, tagsOf } from '../git/refs.js';
import { Store } from '../git/store.js';
import { highestTag } from '../git/version-tags.js';
import { type Pin, pinFor } from '../lock/lock.js';
import { openCatalog } from '../platforms/discover.js';
import { commitTree } from '../tree/commit.js';
import type { Source, Sources } from './sources.js';

async function pinOf(
  sources: Sources,
  { repo, address, pin }: Source,
  key: string,
  ref: string,
): Promise<Pin | undefined> {
  const { project, options, moving, pinned } = sources;
  const kept =
    pinned.get(key)?.pin ?? (moving.includes(repo) ? undefined : pinFor(project.lock, key, pin.url, ref));
  if (kept || options.frozen) return kept;
  const refs = await listRefs(address, options.network);
  const tag = highestTag(tagsOf(refs), ref);
  return tag === undefined ? undefined : { url: pin.url, ref, tag, commit: refs.get(`refs/tags/${tag}`) };
}

/** `source` holds the plugin at the marketplace's version. Undefined if no tag is within the range. */
export async function openVersion(
  sources: Sources,
  source: Source,
  name: string,
  range: string,
): Promise<Source | undefined> {
  const { repo, address, options } = source;
  const key = `${repo}/${name}@${range}`;
  const pin =
    source.pin.commit === undefined ? undefined : await pinOf(sources, source, key, `${name}--v${range}`);
  if (pin?.commit === undefined) return undefined;
  sources.pinned.set(key, { pin, address, plugins: [name] });
  const repository = await new Store(cacheDirectory(), address, sources.options.network).open(pin.commit);
  const directory = join(options.entry?.get('source', 'path').string ?? '');
  const tree = await commitTree(repository, pin.commit, { directory });
  return { ...source, key, pin, catalog: await openCatalog(tree, options) };
}
