// Turns the repositories of aix.yaml into pins, and pins into catalogs.
import { unique } from '../base/collections.js';
import { AixError, InputError } from '../base/errors.js';
import { cacheDirectory } from '../base/locations.js';
import { contains } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import type { Catalog } from '../catalog/model.js';
import type { Repo } from '../config/manifest.js';
import { type Config, configIn } from '../config/validation.js';
import type { Field } from '../formats/field.js';
import { chooseRef, isCommitId, listRefs, tagsOf } from '../git/refs.js';
import { type Network, renameWarning } from '../git/remote.js';
import { Store } from '../git/store.js';
import { type Address, withoutRef } from '../git/url.js';
import { newerTag } from '../git/version-tags.js';
import { LOCK_FILE, lockUrl, type Pin, pinFor } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { type DiscoveryOptions, openCatalog } from '../platforms/discover.js';
import { checkSources } from '../policy/sources.js';
import { commitTree } from '../tree/commit.js';
import { loading } from '../tree/loading.js';
import { memoryTree } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { checkShown, placeOf, showing } from './locate.js';
import { isPacked, openPacked, takePacked } from './packed.js';
import { pluginSourceOf, UnusableEntry } from './plugin-source.js';
import { siteWarnings } from './site.js';
import { obtainSnapshot } from './snapshot-cache.js';
import { asGitOrSite, checkHasNoRef, isSnapshotSource } from './take-snapshot.js';

export interface Source {
  /** The repository of aix.yaml that it is, or whose marketplace lists it. */
  repo: string;
  /** Its key in the lock, where it is another version of a source that is pinned too. */
  key?: string;
  address: Address;
  pin: Pin;
  catalog: Catalog;
  /** What the catalog was discovered with, and the source's own rule settings. */
  options: Config & DiscoveryOptions;
}

export interface SourceOptions {
  network: Network;
  /** The repositories whose pins are resolved afresh, with those of their plugins. */
  move?: readonly string[];
  frozen?: boolean;
  /** What the user was shown. It is what gets installed, even if its branch moves meanwhile. */
  shown?: readonly Source[];
  /** Addresses with credentials that were typed for this run, by repository. */
  addresses?: ReadonlyMap<string, Address>;
}

/** One thing to pin. */
interface Origin extends Pick<Repo, 'url' | 'address' | 'ref'> {
  key: string;
  repo: string;
  shorthand?: string;
}

export interface Pinned {
  pin: Pin;
  address: Address;
  /** What the URL says beyond the source. The pin's own `ref` wins over it. */
  within?: Address['within'];
  /** The plugins that are wanted of it, whose tags a range may mean. */
  plugins?: string[];
  /** The highest version, where the ref does not reach it. */
  beyond?: string;
}

export class Sources {
  readonly pinned = new Map<string, Pinned>();
  private readonly movedTags: string[] = [];
  private readonly resolved = new Map<string, Promise<Pinned>>();
  private readonly opened = new Map<string, Promise<Source>>();

  constructor(
    readonly project: Project,
    readonly options: SourceOptions,
  ) {}

  get warnings(): string[] {
    return [
      ...this.movedTags,
      ...unique(
        [...this.pinned.values()].flatMap(({ address }) => [
          ...renameWarning(address),
          ...siteWarnings(address),
        ]),
      ),
    ];
  }

  /** The repositories whose pins this run resolves afresh. */
  get moving(): readonly string[] {
    return this.options.move ?? [];
  }

  private originOf({ name, url, address, ref }: Repo): Origin {
    return { key: name, repo: name, url, ref, address: this.options.addresses?.get(name) ?? address };
  }

  private pluginsOf({ key, repo }: Origin): string[] {
    if (key !== repo) return [key.slice(repo.length + 1)];
    return this.project.manifest.requests
      .filter((request) => request.repo === repo && !request.exclude)
      .flatMap(({ kind, name }) => (kind === 'plugin' || name.includes('/') ? name.split('/', 1) : []));
  }

  private async resolve(origin: Origin, isUsed = true): Promise<Pinned> {
    const pinned = this.resolved.get(origin.key) ?? this.choosePin(origin, isUsed);
    this.resolved.set(origin.key, pinned);
    this.pinned.set(origin.key, await pinned);
    return pinned;
  }

  private shownAs(key: string): Source | undefined {
    return this.options.shown?.find(({ repo }) => repo === key);
  }

  /** Resolves only what the lock lacks or what is to move. */
  private async choosePin(origin: Origin, isUsed: boolean): Promise<Pinned> {
    checkSources(this.project, [origin]);
    const { key, repo, shorthand, ref } = origin;
    const { move, frozen, network } = this.options;
    const url = lockUrl(origin.url, origin.address);
    const address = withoutRef(origin.address);
    const known = { address, within: origin.address.within, plugins: this.pluginsOf(origin) };
    // In a merge whose lock was taken from one side, the other's pin is still the one that was reviewed.
    const locks = [this.project.lock, ...(frozen ? [] : this.project.checkout.sides)];
    const locked = (spelling: string) => locks.map((lock) => pinFor(lock, key, spelling, ref)).find(Boolean);
    const kept =
      this.shownAs(key)?.pin ??
      (move?.includes(repo) ? undefined : (locked(url) ?? locked(shorthand ?? url)));
    if (kept) return { ...known, pin: kept };
    if (frozen)
      throw new InputError(`${LOCK_FILE} has no pin for ${key}`, {
        hint: 'Run `aix sync` and commit the lock.',
      });
    const place = await placeOf(origin.address, network);
    const { content, beyond } = await this.current(address, ref ?? place.ref, known.plugins, isUsed);
    return { ...known, pin: { url, ref, path: place.path, ...content }, beyond };
  }

  /** What a ref of a source means now. */
  private async current(
    address: Address,
    ref: string | undefined,
    plugins: string[],
    isUsed: boolean,
  ): Promise<{ content: Omit<Pin, 'url'>; beyond?: string }> {
    const { network } = this.options;
    if (isPacked(address)) return takePacked(address, ref, network);
    const asSnapshot = async () => ({ content: { sha256: (await obtainSnapshot(address, network)).hash } });
    if (isSnapshotSource(address)) {
      checkHasNoRef(address, ref);
      if (address.localPath !== undefined && contains(address.localPath, this.project.disk.root)) {
        throw new InputError(
          `the source ${address.url} contains this project, so each sync would change it`,
          {
            hint: 'Make it a git repository, or keep the resources in a folder of their own.',
          },
        );
      }
      return asSnapshot();
    }
    const store = new Store(cacheDirectory(), address, network);
    const asTip = async (): Promise<{ content: Omit<Pin, 'url'> }> => ({
      content: { commit: await store.tip() },
    });
    if (ref === undefined) return asGitOrSite(address, asTip, asSnapshot);
    if (ref === 'HEAD') return asTip();
    // It may be the id of an annotated tag, but finding out is not worth a fetch of its own.
    if (isCommitId(ref)) return { content: { commit: isUsed ? await store.expand(ref) : ref } };
    const refs = await listRefs(address, network);
    const { commit: chosen, tag } = chooseRef(refs, ref, address.url, plugins);
    const commit = [...refs.values()].includes(chosen) ? chosen : await store.expand(chosen, refs);
    return { content: { tag, commit }, beyond: tag && newerTag(tagsOf(refs), tag) };
  }

  /** A pin that is fetched for the first time is the moment to notice that its tag now means something else. */
  private async noteMovedTag(key: string, { address, pin: { tag, commit } }: Pinned): Promise<string[]> {
    const refs =
      tag === undefined ? undefined : await listRefs(address, this.options.network).catch(() => undefined);
    const now = refs?.get(`refs/tags/${tag ?? ''}`);
    if (!refs || now === commit) return [];
    const fate = now === undefined ? 'is gone' : `has moved to ${now.slice(0, 7)}`;
    return [`the tag ${tag ?? ''} of ${key} ${fate}; the pin stays at ${commit?.slice(0, 7) ?? ''}`];
  }

  private async treeOf(origin: Origin, directory = ''): Promise<{ tree: Tree; pin: Pin }> {
    const { network } = this.options;
    const pinned = await this.resolve(origin);
    const { pin, address } = pinned;
    if (pin.commit === undefined && isPacked(address))
      return { pin, tree: memoryTree(await openPacked(address, pin, network)) };
    if (pin.commit === undefined)
      return { pin, tree: memoryTree((await obtainSnapshot(address, network, pin.sha256)).snapshot) };
    const store = new Store(cacheDirectory(), address, network);
    const isFromLock = Object.values(this.project.lock?.sources ?? {}).includes(pin);
    const moved = isFromLock && !store.holds(pin.commit) ? await this.noteMovedTag(origin.key, pinned) : [];
    this.movedTags.push(...moved);
    const repository = await store.open(pin.commit).catch((error: unknown) => {
      if (error instanceof AixError) error.options.details = moved;
      throw error;
    });
    return { pin, tree: await commitTree(repository, pin.commit, { directory }) };
  }

  private once(key: string, open: () => Promise<Source>): Promise<Source> {
    const source = this.opened.get(key) ?? open();
    this.opened.set(key, source);
    return source;
  }

  /** Pins a repository without reading it. */
  async pin(repo: Repo): Promise<Pin> {
    const isUsed = this.project.manifest.requests.some((each) => each.repo === repo.name && !each.exclude);
    return (await this.resolve(this.originOf(repo), isUsed)).pin;
  }

  open(repo: Repo): Promise<Source> {
    return this.once(repo.name, async () => {
      const origin = this.originOf(repo);
      const shown = this.shownAs(repo.name);
      if (shown) return { ...shown, pin: await this.pin(repo) };
      const { tree, pin } = await this.treeOf(origin);
      checkShown(tree, pin.path, origin.address);
      const options = showing(pin.path, await loading(() => configIn(tree)));
      return {
        repo: repo.name,
        address: withoutRef(origin.address),
        pin,
        options,
        catalog: await openCatalog(tree, options),
      };
    });
  }

  /** Opens a plugin that a marketplace keeps in another repository. */
  openPlugin({ repo, address: home }: Source, entry: Field): Promise<Source> {
    const name = entry.get('name').string ?? '';
    const key = `${repo}/${name}`;
    return this.once(key, async () => {
      const { directory, ...place } = pluginSourceOf(entry, home, this.project.disk.root);
      const { tree, pin } = await this.treeOf({ ...place, key, repo }, directory);
      if (tree.paths.length === 0) {
        throw new UnusableEntry(
          `the plugin ${quote(name)} is not at ${quote(directory)} in ${place.address.url}`,
          {
            hint: "Ask the marketplace's owner to correct the entry.",
          },
        );
      }
      const options = { ...(await loading(() => configIn(tree))), entry };
      return {
        repo,
        address: withoutRef(place.address),
        pin,
        options,
        catalog: await openCatalog(tree, options),
      };
    });
  }
}
