// Which entries of aix.yaml must be expanded again, and which locked resources stand as they are. An entry is
// expanded when it or its pin is new, and a pattern also when something that kept a resource from it has gone.
import { groupBy, own } from '../base/collections.js';
import { parseLocator } from '../catalog/locators.js';
import type { Kind } from '../catalog/model.js';
import {
  isWildcard,
  matchesOrigin,
  parseRequestKey,
  type Request,
  requestKey,
  type Wish,
} from '../config/requests.js';
import { type LockedResource, originOf, splitId } from '../lock/lock.js';
import { doubledIn } from '../lock/needs.js';
import type { Project } from '../lock/project.js';

export interface Standing {
  /** The entries to expand. */
  open: Request[];
  /** The entries that still give each locked resource, by its id. One that none gives is left out. */
  askedBy: Map<string, string[]>;
  /** What the lock skipped for its errors, under a pattern that stands. */
  skipped: string[];
}

/** A label of the lock's `skipped` is spelt like an entry. */
export function skippedIn({ lock }: Project, repo: string): Wish[] {
  return (lock?.skipped ?? [])
    .flatMap((label) => parseRequestKey(label) ?? [])
    .filter((each) => each.repo === repo);
}

/** Finds the exclusions that cover a resource, without a look at each. */
function excluding(exclusions: Wish[]): (origin: Wish) => Wish[] {
  const byName = groupBy(exclusions, ({ kind, name }) => `${kind} ${name}`);
  return ({ kind, name }) =>
    [name, name.slice(name.indexOf('/') + 1)].flatMap((each) => byName.get(`${kind} ${each}`) ?? []);
}

/** `locked` are the resources of the repository, whose pin is the lock's. `isDue` names further patterns to expand. */
export function whatStands(
  project: Project,
  repo: string,
  locked: [string, LockedResource][],
  isDue: (pattern: Request) => boolean,
): Standing {
  const { manifest, lock, platforms } = project;
  const requests = manifest.requests.filter((request) => request.repo === repo);
  const [now, before] = [new Set(requests.map(requestKey)), new Set(lock?.requests)];
  const dropped = [...before].flatMap((key) => (now.has(key) ? [] : (parseRequestKey(key) ?? [])));
  const added = requests.filter((request) => !before.has(requestKey(request)));
  const patterns = requests.filter((request) => !request.exclude && isWildcard(request));
  const patternKeys = new Set(patterns.map(requestKey));
  const skipped = skippedIn(project, repo);

  // An exclusion by name also covers any rival that the name kept out, so the lock alone can apply it.
  const byName = added.filter((each) => each.exclude && !isWildcard(each) && !parseLocator(each.name));
  const exclusionsOf = excluding(byName);
  const applied = new Set(
    [...locked.map(([id, each]) => originOf(id, each)), ...skipped].flatMap(exclusionsOf),
  );
  const doubled = lock && doubledIn(lock);
  const entries = locked.map(([id, resource]) => {
    const origin = originOf(id, resource);
    const isExcluded = exclusionsOf(origin).length > 0;
    const keys = (resource.askedBy ?? []).filter(
      (key) => now.has(key) && !doubled?.has(id) && !(isExcluded && patternKeys.has(key)),
    );
    return { id, origin, keys, isExcluded, isReleased: !resource.indirect && keys.length === 0 };
  });

  const unsettled = new Set<Kind>(
    [
      ...dropped.filter((each) => each.exclude && each.repo === repo),
      ...added.filter((each) => (each.exclude ? !applied.has(each) : isWildcard(each))),
      ...added.filter(({ kind, as }) => as !== undefined && own(lock?.resources, `${kind}/${as}`)),
      ...patterns.filter(isDue),
      ...entries
        .filter(
          ({ origin, isReleased, isExcluded }) =>
            isReleased && !isExcluded && patterns.some((each) => matchesOrigin(each, origin)),
        )
        .map(({ origin }) => origin),
    ].map(({ kind }) => kind),
  );
  // For Claude Code, skills and plugins compete for names.
  const has = (kind: Kind): boolean => locked.some(([id]) => splitId(id).kind === kind);
  const isRevendored = platforms.includes('claude') !== lock?.platforms.includes('claude');
  for (const [kind, rival] of [
    ['skill', 'plugin'],
    ['plugin', 'skill'],
  ] as const)
    if (
      (isRevendored && has(rival)) ||
      entries.some(({ origin, isReleased }) => isReleased && origin.kind === rival)
    )
      unsettled.add(kind);

  const given = new Set(entries.flatMap(({ keys }) => keys));
  const open = requests.filter(
    (request) =>
      !request.exclude &&
      (isWildcard(request) ? unsettled.has(request.kind) : !given.has(requestKey(request))),
  );
  const openKeys = new Set(open.map(requestKey));
  const standing = entries.map(({ id, keys }) => [id, keys.filter((key) => !openKeys.has(key))] as const);
  const stillSkipped = skipped.filter(
    (each) =>
      !unsettled.has(each.kind) &&
      exclusionsOf(each).length === 0 &&
      patterns.some(
        (pattern) =>
          pattern.kind === each.kind && (matchesOrigin(pattern, each) || !dropped.some(isWildcard)),
      ),
  );
  return {
    open,
    askedBy: new Map(standing.filter(([, keys]) => keys.length > 0)),
    skipped: stillSkipped.map(requestKey),
  };
}
