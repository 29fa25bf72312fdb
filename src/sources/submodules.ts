// A source's submodules, each fetched at its recorded commit when something needs it.
import { mapConcurrently, own } from '../base/collections.js';
import { AixError, InputError } from '../base/errors.js';
import { cacheDirectory } from '../base/locations.js';
import { below, isWithin } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { parseGitmodules, submoduleAddress } from '../git/gitmodules.js';
import { Store } from '../git/store.js';
import type { Address } from '../git/url.js';
import { LOCK_FILE, lockUrl } from '../lock/lock.js';
import { openCatalog } from '../platforms/discover.js';
import { PolicyRefusal } from '../policy/refusal.js';
import { checkSources } from '../policy/sources.js';
import { commitTree } from '../tree/commit.js';
import { loading } from '../tree/loading.js';
import { mountedTree } from '../tree/mount.js';
import type { Tree } from '../tree/tree.js';
import { submoduleKey } from './keys.js';
import { isPacked } from './packed.js';
import type { Source, Sources } from './sources.js';
import { isOnThisMachine } from './web.js';

/** A repository whose files lie at `path` in a source's tree. */
interface Mount {
  path: string;
  address: Address;
  commit?: string;
  tree: Tree;
}

/** Submodules may hold submodules, but not without end. */
const MOST_LEVELS = 5;

export class Submodules {
  /** Why a submodule was not fetched, by its key. */
  readonly faults = new Map<string, string>();
  private readonly fetched = new Map<string, Promise<Mount | undefined>>();
  /** Innermost first. */
  private readonly mounts = new WeakMap<Source, Mount[]>();

  constructor(private readonly sources: Sources) {}

  private async treeAt(address: Address, commit: string): Promise<Tree> {
    const store = new Store(cacheDirectory(), address, this.sources.options.network);
    return commitTree(await store.open(commit), commit);
  }

  private async urlOf(parent: Mount, path: string, commit: string): Promise<string | undefined> {
    const lookIn = (tree: Tree) =>
      loading(() =>
        [...parseGitmodules(tree.read('.gitmodules')?.toString() ?? '')].find(
          ([place]) => `/${place}`.endsWith(`/${path}`) && tree.backend.id?.(place) === commit,
        ),
      );
    // A source may be one folder of its repository, and .gitmodules is at the top.
    const found =
      (await lookIn(parent.tree)) ?? (await lookIn(await this.treeAt(parent.address, parent.commit ?? '')));
    return found?.[1];
  }

  private async fetch(key: string, parent: Mount, path: string): Promise<Mount> {
    const { project, options, pinned } = this.sources;
    const inner = below(parent.path, path);
    const commit = parent.tree.backend.id?.(inner);
    if (commit === undefined || parent.commit === undefined)
      throw new InputError('its source is no git repository, and so records no commit for it');
    const url = await this.urlOf(parent, inner, commit);
    if (url === undefined) throw new InputError('.gitmodules gives no url for it');
    const address = submoduleAddress(url, parent.address);
    if (!address || address.within || isPacked(address))
      throw new InputError(`its url ${quote(url)} names no repository`);
    if (
      (address.localPath !== undefined && parent.address.localPath === undefined) ||
      (isOnThisMachine(address) && !isOnThisMachine(parent.address))
    )
      throw new InputError('its url is on this computer, which a remote source may not name');
    if (options.frozen && !own(project.lock?.sources, key))
      throw new InputError(`${LOCK_FILE} has no pin for it`);
    checkSources(project, [{ key, address }]);
    const tree = await this.treeAt(address, commit);
    pinned.set(key, {
      address,
      plugins: [],
      pin: { url: lockUrl(address.url, address), ref: commit, commit },
    });
    return { path, address, commit, tree };
  }

  private open(source: Source, parent: Mount, path: string): Promise<Mount | undefined> {
    const key = submoduleKey(source, path);
    const mount =
      this.fetched.get(key) ??
      this.fetch(key, parent, path).catch((error: unknown) => {
        if (!(error instanceof AixError) || error instanceof PolicyRefusal) throw error;
        // Going on without one that is installed would delete its files.
        if (own(this.sources.project.lock?.sources, key)) {
          error.message = `the submodule ${path} of ${source.repo}: ${error.message}`;
          error.options.hint ??=
            'Nothing was changed. Have it corrected in its source, or pin an earlier ref.';
          throw error;
        }
        this.faults.set(key, error.message);
        return undefined;
      });
    this.fetched.set(key, mount);
    return mount;
  }

  /** The source with the submodules that `choose` names in their place. It is asked again about those within them. */
  async mount(source: Source, choose: (source: Source) => string[]): Promise<Source> {
    let current = source;
    for (let level = 0; level < MOST_LEVELS; level++) {
      const { address, pin, catalog, options } = current;
      if (!catalog.tree.hasSubmodules) break;
      const known = this.mounts.get(current) ?? [
        { path: '', address, commit: pin.commit, tree: catalog.tree },
      ];
      const opened = await mapConcurrently(await loading(() => choose(current)), async (path) => {
        const parent = known.find((mount) => isWithin(path, mount.path));
        return parent && this.open(source, parent, path);
      });
      const added = opened.filter((mount) => mount !== undefined);
      if (added.length === 0) break;
      const tree = mountedTree(catalog.tree, new Map(added.map((mount) => [mount.path, mount.tree])));
      current = { ...current, catalog: await openCatalog(tree, options) };
      this.mounts.set(current, [...added, ...known]);
    }
    return current;
  }

  /** The paths of the submodules that are in place in a source. */
  mountedIn(source: Source): string[] {
    return (this.mounts.get(source) ?? []).map(({ path }) => path).filter(Boolean);
  }
}

/** The source with the submodules that the lock, or a run so far, has pinned. */
export function withPinnedSubmodules(sources: Sources, source: Source): Promise<Source> {
  const keys = new Set([...Object.keys(sources.project.lock?.sources ?? {}), ...sources.pinned.keys()]);
  return new Submodules(sources).mount(source, ({ catalog: { tree } }) =>
    tree.paths.filter(
      (path) => tree.entries.get(path) === 'submodule' && keys.has(submoduleKey(source, path)),
    ),
  );
}
