// What aix.yaml asks for: the lock's resources as far as they stand, and what is selected from the sources.
import { groupBy, mapConcurrently, own, sortBy, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { parseLocator } from '../catalog/locators.js';
import type { Repo } from '../config/manifest.js';
import { isAliased, isWildcard, isWildcardKey, type Request, requestKey } from '../config/requests.js';
import { ageOf, DISCOVERY, findsMore } from '../lock/generators.js';
import { LOCK_FILE, type LockedResource, type Pin, pinId, repoOf, splitId } from '../lock/lock.js';
import { pinOf, type Project } from '../lock/project.js';
import { isSubmoduleKey, lockedKeys, repoOfKey } from '../sources/keys.js';
import { isPacked } from '../sources/packed.js';
import type { Sources } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';
import { loadingEach } from '../tree/loading.js';
import { hasNewRules, inputsOf } from './inputs.js';
import type { Member } from './member.js';
import { HeldNames } from './names.js';
import { renames, stayingOf, withOwnNames } from './newcomers.js';
import { select } from './select.js';
import { labelOf, type Rejection, type Selection } from './selection.js';
import { skippedIn, type Standing, whatStands } from './standing.js';
import { mountRequested } from './submodules.js';

export interface Chosen {
  members: Member[];
  names: HeldNames;
  rejections: Rejection[];
  /** What stays skipped without being checked again. */
  skipped: string[];
  /** The repositories of which all that is pinned has been resolved in this run. */
  renewed: Set<string>;
  /** The version that expanded the patterns of each repository. */
  discovery: Map<string, number>;
  warnings: string[];
}

type Locked = [string, LockedResource][];

/** Whether the repository may give anything other than what the lock has from it. */
function hasMoved(sources: Sources, repo: Repo, pin: Pin, locked: Locked): boolean {
  const { lock } = sources.project;
  const old = pinOf(lock, repo);
  const { sourceOf } = lockedKeys(lock);
  const isStale = ([id, resource]: Locked[number]): boolean => {
    const its = own(lock?.sources, sourceOf(id, resource));
    const isListed = (resource.listedIn ?? pinId(pin)) === pinId(pin);
    return !isListed || (resource.pin !== undefined && (!its || pinId(its) !== resource.pin));
  };
  // An update of a directory takes up its execute bits, which are no part of its pin.
  const isRefreshed =
    sources.moving.includes(repo.name) && pin.commit === undefined && !isPacked(repo.address);
  return !old || pinId(old) !== pinId(pin) || old.path !== pin.path || isRefreshed || locked.some(isStale);
}

/** The patterns to expand again, though neither they nor their pin have changed. */
function duePatterns(sources: Sources, repo: string): (pattern: Request) => boolean {
  const { project, moving } = sources;
  const { lock, manifest } = project;
  const skipped = new Set(skippedIn(project, repo).map(({ kind }) => kind));
  const known = new Set(lock?.requests);
  const mayBeMet =
    manifest.repos.some(
      (each) => !pinOf(lock, each) || moving.includes(each.name) !== moving.includes(repo),
    ) ||
    manifest.requests.some((each) => each.kind === 'plugin' && !each.exclude && !known.has(requestKey(each)));
  // An entry with a path or an alias may take one of two that vied for a name, which leaves the name to the other.
  const contested = manifest.requests
    .filter((each) => each.repo === repo && !known.has(requestKey(each)))
    .flatMap(({ kind, name, as }) => (as !== undefined || parseLocator(name) ? kind : []));
  return ({ kind }) => {
    const isBehind = findsMore(kind, own(lock?.sources, repo)?.discovery);
    return (
      (isBehind ? moving.includes(repo) : contested.includes(kind)) ||
      (skipped.has(kind) && (hasNewRules(sources) || (kind === 'plugin' && mayBeMet)))
    );
  };
}

/** One member for all the entries that select the same resource under the same name. */
async function selectedMembers(
  selections: Selection[],
  { lock }: Project,
  isMoved: boolean,
): Promise<Member[]> {
  const groups = groupBy(
    selections,
    ({ request, from, path, name }) => `${request.kind} ${from} ${path} ${name}`,
  );
  return loadingEach([...groups.values()], (group): Member => {
    const [first] = group;
    const { request, from, path, source } = first;
    const id = `${request.kind}/${first.name}`;
    const askedBy = unique(group.map((each) => requestKey(each.request)));
    const old = own(lock?.resources, id);
    const isHeld =
      old !== undefined &&
      repoOf(old) === request.repo &&
      (first.isHeld === true ||
        (old.from === from && old.path === path) ||
        askedBy.some((key) => old.askedBy?.includes(key)));
    const selection = { ...first, isHeld };
    const pin = pinId(source.pin);
    if (isHeld && !isMoved && (old.pin ?? pin) === pin)
      return { id, from: old.from, path: old.path ?? path, askedBy, selection, locked: old };
    const isSame =
      isHeld &&
      ageOf(id, old) !== 'older' &&
      !old.lacks &&
      !old.submodules?.length &&
      old.inputs !== undefined &&
      old.inputs === inputsOf(selection, old.reads);
    return { id, from, path, askedBy, selection, locked: isSame ? { ...old, pin } : undefined };
  });
}

async function membersOf(
  repo: Repo,
  locked: Locked,
  sources: Sources,
  submodules: Submodules,
  reselects: boolean,
): Promise<Omit<Chosen, 'names' | 'renewed' | 'discovery'> & { isRenewed: boolean; discovery: number }> {
  const { project, moving, options } = sources;
  const { lock, manifest } = project;
  const isMoved = hasMoved(sources, repo, await sources.pin(repo), locked);
  const hasRemotes = Object.keys(lock?.sources ?? {}).some(
    (key) => key !== repo.name && repoOfKey(key) === repo.name && !isSubmoduleKey(key),
  );
  const isUpdated = moving.includes(repo.name);
  const isOpen = isMoved || reselects || (isUpdated && hasRemotes);
  const requests = manifest.requests.filter((request) => request.repo === repo.name);
  const { open, askedBy, skipped }: Standing = isOpen
    ? { open: requests.filter(({ exclude }) => !exclude), askedBy: new Map(), skipped: [] }
    : whatStands(project, repo.name, locked, duePatterns(sources, repo.name));
  const { discovery = DISCOVERY } = pinOf(lock, repo) ?? {};
  if (discovery > DISCOVERY && !options.frozen && open.some(isWildcard))
    throw new InputError(`a newer release of aix expanded the patterns of ${repo.name} in ${LOCK_FILE}`, {
      hint: 'Nothing was changed. Upgrade aix, or this run would undo what that one found.',
    });

  const entries = [...open, ...requests.filter(({ exclude }) => exclude)];
  const mounted = open.length > 0 && (await mountRequested(submodules, await sources.open(repo), entries));
  const selected = mounted
    ? await select(sources, mounted.source, entries, {
        locked,
        standing: new Map([...askedBy].map(([id, keys]) => [id, keys.every(isWildcardKey)])),
        takesNew: ({ kind }) => !options.frozen || !findsMore(kind, discovery),
      })
    : { selections: [], rejections: [], released: [], warnings: [] };
  for (const id of selected.released) askedBy.delete(id);
  const wasSkipped = new Set(options.frozen ? lock?.skipped : []);
  const isSkipped = (each: Selection): boolean => wasSkipped.has(labelOf(each));
  const chosen = await selectedMembers(
    selected.selections.filter((each) => !isSkipped(each)),
    project,
    isMoved,
  );
  for (const member of chosen.filter(({ selection }) => selection?.isHeld)) {
    member.askedBy = unique([...member.askedBy, ...(askedBy.get(member.id) ?? [])]);
    askedBy.delete(member.id);
  }

  // What no entry gives may still be needed. From a source that has moved, its needers find it again.
  const { sourceOf } = lockedKeys(lock);
  const placeOf = (id: string, { from, path }: Pick<Member, 'from'> & { path?: string }): string =>
    `${splitId(id).kind} ${from} ${path ?? ''}`;
  const asked = [
    ...chosen.map((each) => [each.id, each] as const),
    ...locked.filter(([id]) => askedBy.has(id)),
  ];
  const places = new Set(asked.map(([id, each]) => placeOf(id, each)));
  const held = new Set(chosen.filter(({ selection }) => selection?.isHeld).map(({ id }) => id));
  const rest = locked.filter(([id, resource]) => {
    if (askedBy.has(id)) return true;
    const isGone = isMoved || (isUpdated && sourceOf(id, resource) !== repo.name);
    const isSpare = resource.neededBy && !isGone && !isAliased(resource) && !held.has(id);
    return isSpare && places.size < places.add(placeOf(id, resource)).size;
  });
  return {
    members: [
      ...chosen,
      ...rest.map(([id, each]) => ({
        id,
        from: each.from,
        path: each.path ?? '',
        askedBy: askedBy.get(id) ?? [],
        locked: each,
      })),
    ],
    rejections: selected.rejections,
    skipped: [...skipped, ...selected.selections.filter(isSkipped).map(labelOf)],
    isRenewed: isMoved || (isUpdated && hasRemotes),
    discovery: isOpen || isUpdated ? Math.max(DISCOVERY, isMoved ? 0 : discovery) : discovery,
    warnings: [...(mounted ? mounted.warnings : []), ...selected.warnings],
  };
}

/** With `reselects`, every entry is expanded again. */
export async function chooseMembers(
  sources: Sources,
  submodules: Submodules,
  reselects: boolean,
): Promise<Chosen> {
  const { project } = sources;
  const { repos } = project.manifest;
  const locked = groupBy(Object.entries(project.lock?.resources ?? {}), ([, resource]) => repoOf(resource));
  const found = await mapConcurrently(repos, async (repo) => ({
    ...(await membersOf(repo, locked.get(repo.name) ?? [], sources, submodules, reselects)),
    repo: repo.name,
  }));
  const all = sortBy(
    found.flatMap(({ members }) => members),
    ({ id, from }) => `${id} ${from}`,
  );
  const wanted = all.filter(({ askedBy }) => askedBy.length > 0);
  const staying = stayingOf(wanted, project);
  const names = new HeldNames(staying, project.platforms.includes('claude'));
  const asked = withOwnNames(wanted, names);
  const stays = new Set(staying.map(([id]) => id));
  return {
    members: [...asked, ...all.filter(({ id, askedBy }) => askedBy.length === 0 && stays.has(id))],
    names,
    rejections: found.flatMap(({ rejections }) => rejections),
    skipped: found.flatMap(({ skipped }) => skipped),
    renewed: new Set(found.filter(({ isRenewed }) => isRenewed).map(({ repo }) => repo)),
    discovery: new Map(found.map(({ repo, discovery }) => [repo, discovery])),
    warnings: [...found.flatMap(({ warnings }) => warnings), ...renames(asked, project)],
  };
}
