// Turns the repositories of aix.yaml into pins, and pins into catalogs.
import fs from 'node:fs';
import { unique } from '../base/collections.js';
import { AixError, InputError } from '../base/errors.js';
import { cacheDirectory } from '../base/locations.js';
import { contains } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { type Catalog, EDITION, type Edition } from '../catalog/model.js';
import type { Repo } from '../config/manifest.js';
import { type Config, configIn } from '../config/validation.js';
import type { Field } from '../formats/field.js';
import { chooseRef, highestTag, isCommitId, listRefs } from '../git/refs.js';
import { type Network, renameWarning } from '../git/remote.js';
import { Store } from '../git/store.js';
import type { Address } from '../git/url.js';
import { LOCK_FILE, lockUrl, type Pin, pinFor } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { type DiscoveryOptions, openCatalog } from '../platforms/discover.js';
import { commitTree } from '../tree/commit.js';
import { loading } from '../tree/loading.js';
import { memoryTree } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { pluginSourceOf, UnusableEntry } from './plugin-source.js';
import { isSnapshotSource } from './snapshot.js';
import { obtainSnapshot } from './snapshot-cache.js';

export interface Source {
  /** The repository of aix.yaml that it is, or whose marketplace lists it. */
  repo: string;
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
  /** The highest version tag, where the ref does not reach it. */
  beyond?: string;
}

export class Sources {
  readonly pinned = new Map<string, Pinned>();
  private readonly movedTags: string[] = [];
  private readonly opened = new Map<string, Promise<Source>>();

  constructor(
    readonly project: Project,
    readonly options: SourceOptions,
  ) {}

  get warnings(): string[] {
    return [
      ...this.movedTags,
      ...unique([...this.pinned.values()].flatMap(({ address }) => renameWarning(address))),
    ];
  }

  /** The repositories whose pins this run resolves afresh. */
  get moving(): readonly string[] {
    return this.options.move ?? [];
  }

  private originOf({ name, url, address, ref }: Repo): Origin {
    return { key: name, repo: name, url, ref, address: this.options.addresses?.get(name) ?? address };
  }

  /** Resolves only what the lock lacks or what is to move. */
  private async resolve(
    { key, repo, url: written, shorthand, address, ref }: Origin,
    isUsed = true,
  ): Promise<Pinned> {
    const { move, frozen, network } = this.options;
    const url = lockUrl(written, address);
    const locked = (spelling: string) => pinFor(this.project.lock, key, spelling, ref);
    const kept = move?.includes(repo) ? undefined : (locked(url) ?? locked(shorthand ?? url));
    if (kept) return { pin: kept, address };
    if (frozen)
      throw new InputError(`${LOCK_FILE} has no pin for ${key}`, {
        hint: 'Run `aix sync` and commit the lock.',
      });
    if (isSnapshotSource(address)) {
      const hint = 'Make it a git repository, or keep the resources in a folder of their own.';
      if (ref !== undefined && (address.localPath === undefined || fs.existsSync(address.localPath)))
        throw new InputError(`${address.url} is no git repository, so it has no ref ${quote(ref)}`, {
          hint: 'Remove the ref.',
        });
      if (address.localPath !== undefined && contains(address.localPath, this.project.disk.root)) {
        throw new InputError(`the source ${address.url} holds this project, so each sync would change it`, {
          hint,
        });
      }
      return { pin: { url, sha256: (await obtainSnapshot(address, network)).hash }, address };
    }
    const store = new Store(cacheDirectory(), address, network);
    if (ref === undefined || ref === 'HEAD') return { pin: { url, ref, commit: await store.tip() }, address };
    // It may be the id of an annotated tag, but finding out is not worth a fetch of its own.
    if (isCommitId(ref))
      return { pin: { url, ref, commit: isUsed ? await store.expand(ref) : ref }, address };
    const refs = await listRefs(address, network);
    const { commit: chosen, tag } = chooseRef(refs, ref, address.url);
    const commit = [...refs.values()].includes(chosen) ? chosen : await store.expand(chosen, refs);
    const highest = tag === undefined ? undefined : highestTag(refs, `>${tag}`);
    return { pin: { url, ref, tag, commit }, address, beyond: highest };
  }

  /** A pin that is fetched for the first time is the moment to notice that its tag now means something else. */
  private async noteMovedTag({ key, address }: Origin, { tag, commit }: Pin): Promise<string[]> {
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
    const { pin } = pinned;
    this.pinned.set(origin.key, pinned);
    if (pin.commit === undefined)
      return { pin, tree: memoryTree((await obtainSnapshot(origin.address, network, pin.sha256)).snapshot) };
    const store = new Store(cacheDirectory(), origin.address, network);
    const isFromLock = Object.values(this.project.lock?.sources ?? {}).includes(pin);
    const moved = isFromLock && !store.holds(pin.commit) ? await this.noteMovedTag(origin, pin) : [];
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

  /** Pins a repository that nothing is taken from. */
  async pin(repo: Repo): Promise<void> {
    this.pinned.set(repo.name, await this.resolve(this.originOf(repo), false));
  }

  open(repo: Repo, edition: Edition = EDITION): Promise<Source> {
    return this.once(`${edition} ${repo.name}`, async () => {
      const origin = this.originOf(repo);
      const { tree, pin } = await this.treeOf(origin);
      const options = { ...(await loading(() => configIn(tree))), edition };
      return {
        repo: repo.name,
        address: origin.address,
        pin,
        options,
        catalog: await openCatalog(tree, options),
      };
    });
  }

  /** Opens a plugin that a marketplace keeps in another repository. */
  openPlugin({ repo, address: home, catalog: { edition } }: Source, entry: Field): Promise<Source> {
    const name = entry.get('name').string ?? '';
    const key = `${repo}/${name}`;
    return this.once(`${edition} ${key}`, async () => {
      const { directory, ...place } = pluginSourceOf(entry, home);
      const { tree, pin } = await this.treeOf({ ...place, key, repo }, directory);
      if (tree.paths.length === 0) {
        throw new UnusableEntry(
          `the plugin ${quote(name)} is not at ${quote(directory)} in ${place.address.url}`,
          {
            hint: "Ask the marketplace's owner to correct the entry.",
          },
        );
      }
      const options = { ...(await loading(() => configIn(tree))), entry, edition };
      return { repo, address: place.address, pin, options, catalog: await openCatalog(tree, options) };
    });
  }
}
