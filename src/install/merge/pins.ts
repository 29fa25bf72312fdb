// The pins of a lock whose sides conflict. Each is one that a side had, since someone reviewed that.
import { own, sortBy, unique } from '../../base/collections.js';
import { AixError, InputError } from '../../base/errors.js';
import { cacheDirectory } from '../../base/locations.js';
import type { Repo } from '../../config/manifest.js';
import type { Sides } from '../../formats/conflict.js';
import { Store } from '../../git/store.js';
import { type Address, parseAddress, withoutRef } from '../../git/url.js';
import { higherVersion } from '../../git/version-tags.js';
import { type Lock, LOCK_FILE, type Pin, pinId } from '../../lock/lock.js';
import { pinOf, type Project } from '../../lock/project.js';
import { checkSources } from '../../policy/sources.js';
import { repoOfKey } from '../../sources/keys.js';
import type { SyncOptions } from '../options.js';

function nameOf(pin: Pin): string {
  const id = pinId(pin).slice(0, 7);
  return pin.tag ?? pin.version ?? id;
}

function addressOf(key: string, { url }: Pin, repo: Repo): Address | undefined {
  if (key === repo.name || url === repo.url) return withoutRef(repo.address);
  return url.startsWith('local:') ? undefined : withoutRef(parseAddress(url, ''));
}

/** The higher version, or else the descendant. */
async function laterOf(
  key: string,
  pins: [Pin, Pin],
  repo: Repo,
  project: Project,
  { network }: SyncOptions,
): Promise<Pin | undefined> {
  const [ours, theirs] = pins;
  const [a, b] = pins.map(({ tag, version }) => tag ?? version);
  const higher = a === undefined || b === undefined ? undefined : higherVersion(a, b);
  if (higher !== undefined) return higher === a ? ours : theirs;
  const address = addressOf(key, ours, repo);
  if (!address || ours.commit === undefined || theirs.commit === undefined) return undefined;
  checkSources(project, [{ key, address }]);
  const store = new Store(cacheDirectory(), address, network);
  const later = await store.descendantOf([ours.commit, theirs.commit]).catch((error: unknown) => {
    if (!(error instanceof AixError) || !network.offline) throw error;
  });
  return pins.find(({ commit }) => commit === later);
}

/** A side's pins under the names that aix.yaml has now. Where each side gave one name to another source, one has changed. */
function renamed(side: Lock, { manifest: { repos } }: Project): Lock {
  const unclaimed = Object.keys(side.sources).filter(
    (key) => !repos.some((repo) => repo.name === key && pinOf(side, repo)),
  );
  const names = new Map(
    repos.flatMap((repo) => {
      const former = pinOf(side, repo) ? undefined : unclaimed.find((name) => pinOf(side, { ...repo, name }));
      return former === undefined ? [] : [[former, repo.name] as const];
    }),
  );
  const pins = Object.entries(side.sources).map(([key, pin]) => {
    const repo = repoOfKey(key);
    return [(names.get(repo) ?? repo) + key.slice(repo.length), pin] as const;
  });
  return { ...side, sources: Object.fromEntries(pins) };
}

/** `project` gives aix.yaml as it is after the merge. */
export async function mergePins(
  sides: Sides<Lock>,
  project: Project,
  options: SyncOptions,
): Promise<{ sources: Lock['sources']; warnings: string[] }> {
  const [ours, theirs] = [renamed(sides.ours, project), renamed(sides.theirs, project)];
  const base = sides.base && renamed(sides.base, project);
  const sources = new Map<string, Pin>();
  const warnings: string[] = [];
  const undecided: [key: string, pins: [Pin, Pin]][] = [];
  // A repository sorts before the plugins and submodules that it leads to.
  for (const key of sortBy(unique(Object.keys({ ...ours.sources, ...theirs.sources })), (each) => each)) {
    const repo = project.manifest.repos.find(({ name }) => name === repoOfKey(key));
    if (!repo) continue;
    const isMoving =
      options.move !== undefined && (options.move.length === 0 || options.move.includes(repo.name));
    const pinIn = (side: Lock): Pin | undefined =>
      key === repo.name ? pinOf(side, repo) : own(side.sources, key);
    const [mine, other] = [pinIn(ours), pinIn(theirs)];
    const either = mine ?? other;
    if (!either && isMoving) continue;
    if (!either)
      throw new InputError(
        `neither side of ${LOCK_FILE} has a pin for the url and ref that aix.yaml now gives ${key}`,
        {
          hint: `Nothing was changed. Take both from one side, or pin what they mean today with \`aix update ${key}\`.`,
        },
      );
    sources.set(key, either);
    if (!mine || !other || pinId(mine) === pinId(other) || isMoving) continue;
    const old = own(base?.sources, key);
    const unmoved = [mine, other].find((pin) => old && pinId(pin) === pinId(old));
    // What a marketplace or a superproject pins itself goes with the pin of that.
    const isNamed = key !== repo.name && (mine.ref !== other.ref || mine.url !== other.url);
    const parent = sources.get(repo.name);
    const followed = isNamed ? (own(theirs.sources, repo.name) === parent ? other : mine) : undefined;
    const chosen =
      (unmoved && (unmoved === mine ? other : mine)) ??
      followed ??
      (await laterOf(key, [mine, other], repo, project, options)) ??
      (options.pins && { ours: mine, theirs: other }[options.pins]);
    if (!chosen) undecided.push([key, [mine, other]]);
    else sources.set(key, chosen);
    if (chosen && !unmoved && !followed)
      warnings.push(
        `the two sides of the merge pin ${key} to ${nameOf(mine)} and ${nameOf(other)}; ${nameOf(chosen)} is kept`,
      );
  }
  if (undecided.length === 0) return { sources: Object.fromEntries(sources), warnings };
  throw new InputError(
    `the two sides of ${LOCK_FILE} have different pins, and neither is known to be the later`,
    {
      details: undecided.map(
        ([key, [mine, other]]) => `${key}: ours is ${nameOf(mine)}, theirs is ${nameOf(other)}`,
      ),
      hint: 'Nothing was changed. Choose with `aix sync --pins ours` or `aix sync --pins theirs`. The rest is merged either way.',
    },
  );
}
