// What it means for the project when pins move.
import { groupBy, mapConcurrently, own, sortBy } from '../base/collections.js';
import { InputError, orNothing } from '../base/errors.js';
import { didYouMean } from '../base/phrases.js';
import { locatedAt } from '../catalog/locators.js';
import type { Catalog } from '../catalog/model.js';
import { askingFor, isWildcard, lookupKey, type Wish } from '../config/requests.js';
import type { Network } from '../git/remote.js';
import { type Correction, correctionsBetween, correctionsFor } from '../lock/corrections.js';
import { ageOf, findsMore } from '../lock/generators.js';
import { emptyLock, LOCK_FILE, type LockedResource, originOf, type Pin, pinId } from '../lock/lock.js';
import { openProject, pinOf, type Project } from '../lock/project.js';
import { type Change, type Comparison, diffCatalogs } from '../review/diff.js';
import type { ItemFilter } from '../review/inventory.js';
import { openByKey } from '../sources/by-key.js';
import { isSubmoduleKey, lockedKeys } from '../sources/keys.js';
import { Sources } from '../sources/sources.js';
import { withPinnedSubmodules } from '../sources/submodules.js';
import { resolveProject } from './resolve.js';

export interface Move {
  /** A repository, or `marketplace/plugin`. */
  name: string;
  url: string;
  ref?: string;
  from: string;
  to: string;
  fromTag?: string;
  toTag?: string;
  /** One tag names both commits, so its publisher has rewritten it. */
  tagMoved: boolean;
  /** The highest version tag, where the ref does not reach it. */
  beyond?: string;
  /** Of the resources that the project takes. Undefined if the old content is gone. */
  changes?: Change[];
}

async function catalogOf(sources: Sources, key: string): Promise<Catalog | undefined> {
  return (await openByKey(sources, key, (source) => withPinnedSubmodules(sources, source)))?.catalog;
}

/** Finds the entries that may cover a resource, without a look at each of the others. */
function candidatesAmong(requests: readonly Wish[]): (wish: Wish) => Wish[] {
  const isBroad = (request: Wish): boolean =>
    isWildcard(request) || lookupKey(request).endsWith('marketplace.json');
  const broad = requests.filter(isBroad);
  const exact = groupBy(
    requests.filter((request) => !isBroad(request)),
    lookupKey,
  );
  return ({ name, path }) => [
    ...broad,
    ...[
      name,
      name.slice(name.indexOf('/') + 1),
      ...(path === undefined ? [] : [`./${locatedAt(path)}`]),
    ].flatMap((key) => exact.get(key) ?? []),
  ];
}

function concerns({ manifest, lock }: Project): (repo: string) => Comparison['matters'] {
  const installed = Object.entries(lock?.resources ?? {}).map(([id, resource]) => originOf(id, resource));
  const byName = groupBy(installed, ({ name }) => name);
  // The lock may know a prompt by a name that it had in an earlier release.
  const places = new Set(
    installed
      .filter(({ kind }) => kind !== 'mcp' && kind !== 'plugin')
      .map(({ repo, kind, path }) => `${repo} ${kind} ${path ?? ''}`),
  );
  const candidates = candidatesAmong(manifest.requests);
  const isTaken = (wish: Wish): boolean =>
    askingFor(byName.get(wish.name) ?? [], wish).length > 0 || askingFor(candidates(wish), wish).length > 0;
  return (repo) =>
    ({ kind, name, path }) =>
      kind !== 'settings' &&
      (isTaken({ kind, repo, name, path }) ||
        places.has(`${repo} ${kind} ${path}`) ||
        (name.includes('/') && isTaken({ kind: 'plugin', repo, name: name.split('/')[0] ?? '' })));
}

/** Tells the resources of one source that were carried over to its new pin. */
function carriedFrom(key: string, { lock }: Project, carried: readonly string[]): ItemFilter {
  const { sourceOf } = lockedKeys(lock);
  const places = new Set(
    carried.flatMap((id) => {
      const resource = own(lock?.resources, id);
      if (!resource || sourceOf(id, resource) !== key) return [];
      const { kind, name, path = '' } = originOf(id, resource);
      return `${kind} ${name} ${path}`;
    }),
  );
  return ({ kind, name, path }) => places.has(`${kind} ${name} ${path}`);
}

/**
 * Every source that `sources` has pinned and the lock pins too, whether or not the two differ. `carried` are the ids
 * of resources that are known not to change.
 */
export async function describeMoves(
  sources: Sources,
  { patch = false, carried = [] }: { patch?: boolean; carried?: string[] } = {},
): Promise<Move[]> {
  const { project } = sources;
  const { network } = sources.options;
  const concernsOf = concerns(project);
  // The old content may be gone, and that must not stop an update.
  const before = new Sources(project, { network, frozen: true });
  const moves = await mapConcurrently(
    [...sources.pinned],
    async ([name, { pin, address, within, beyond }]): Promise<Move[]> => {
      const old: Pin | undefined = own(project.lock?.sources, name);
      if (!old) return [];
      const [from, to] = [pinId(old), pinId(pin)];
      const [fromTag, toTag] = [old.tag ?? old.version, pin.tag ?? pin.version];
      const tagMoved = from !== to && fromTag !== undefined && fromTag === toTag;
      const move = {
        name,
        url: address.url,
        ref: pin.ref ?? within?.ref,
        from,
        to,
        fromTag,
        toTag,
        tagMoved,
        beyond,
      };
      // What changed in a submodule is listed with the source that holds it.
      if (from === to || isSubmoduleKey(name)) return [{ ...move, changes: [] }];
      const head = await catalogOf(sources, name);
      const base = await catalogOf(before, name).catch(orNothing);
      return [
        {
          ...move,
          changes:
            base &&
            head &&
            (await diffCatalogs(base, head, {
              matters: concernsOf(name.split('/')[0] ?? ''),
              isSame: carriedFrom(name, project, carried),
              withLinked: true,
              patch,
            }).catch(orNothing)),
        },
      ];
    },
  );
  return sortBy(moves.flat(), ({ name }) => name);
}

/** The repositories that `update` or `outdated` was given; all of them if it was given none. */
export function reposNamed({ manifest }: Project, names: readonly string[]): string[] {
  const known = manifest.repos.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names.length > 0 ? [...names] : known;
  throw new InputError(`repository not found: ${unknown}`, {
    code: 'ErrNotFound',
    hint: didYouMean(unknown, known) ?? 'Name one that is under "repos" in aix.yaml.',
  });
}

/** What an update would correct at the present pins. If that cannot be installed, the update says why. */
async function correctionsAt(project: Project, network: Network): Promise<Correction[]> {
  const { lock = emptyLock(), manifest } = project;
  const possible = correctionsFor(Object.entries(lock.resources));
  const reselects = manifest.requests.some(
    (each) => isWildcard(each) && findsMore(each.kind, own(lock.sources, each.repo)?.discovery),
  );
  if (!reselects && possible.length === 0) return [];
  const rebuilds = (id: string, locked: LockedResource): boolean => ageOf(id, locked) === 'older';
  const resolved = await resolveProject(new Sources(project, { network }), { reselects, rebuilds }).catch(
    orNothing,
  );
  return resolved ? correctionsBetween(lock, resolved.lock) : possible;
}

/** Where each pin would move, and what an update would correct besides. It writes nothing to the project. */
export async function findOutdated(
  root: string,
  network: Network,
  patch = false,
): Promise<{ moves: Move[]; corrections: Correction[] }> {
  const project = openProject(root);
  const { manifest, lock } = project;
  const unpinned = manifest.repos.find((repo) => !pinOf(lock, repo));
  if (unpinned)
    throw new InputError(`${LOCK_FILE} has no pin for the url and ref of ${unpinned.name}`, {
      hint: 'Run `aix sync` first.',
    });
  const sources = new Sources(project, { network, move: reposNamed(project, []) });
  await mapConcurrently(Object.keys(lock?.sources ?? {}), (key) => catalogOf(sources, key));
  return {
    moves: await describeMoves(sources, { patch }),
    corrections: await correctionsAt(project, network),
  };
}
