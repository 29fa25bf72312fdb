// A hook that starts to run in a further assistant is a new power, though nothing in its source may have changed.
import { carriesEvent } from '../adapter/support.js';
import { own } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import { authorOf } from '../catalog/hooks.js';
import type { HookSet } from '../catalog/model.js';
import { type Lock, originOf, pinId } from '../lock/lock.js';
import { hookRunners } from '../platforms/hook-reach.js';
import { PLATFORMS } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';
import { hookAbilities } from '../review/abilities.js';
import type { Change } from '../review/diff.js';
import { type Gain, gainsOf } from '../review/gains.js';
import type { Built } from './translate.js';
import type { Move } from './updates.js';

function hookSetsOf({ resource }: Built): HookSet[] {
  const plugin =
    resource.kind === 'hook' ? resource.asPlugin : resource.kind === 'plugin' ? resource : undefined;
  return (plugin?.hooks ?? []).filter(({ events }) => events.members.length > 0);
}

/** The assistants that run a resource's hooks once it is installed. */
export function runnersOf(built: Built): PlatformId[] {
  const paths = built.files.map(({ path }) => path);
  const isVendored =
    hookSetsOf(built).some(({ dialect }) => !dialect) &&
    paths.some((path) => /^[.~]claude\/skills\//.test(path));
  return [...(isVendored ? (['claude'] as const) : []), ...hookRunners(paths, built.entries)];
}

/** For a resource that the project had before, its hooks in the assistants that did not run them. */
export function newReach(built: Built, before: Lock): Gain[] {
  const old = own(before.resources, built.id);
  if (!old) return [];
  const had = [
    ...before.platforms.filter((id) => id === 'claude'),
    ...hookRunners(Object.keys(old.files), old.entries),
  ];
  const gained = runnersOf(built).filter((id) => !had.includes(id));
  const sets = hookSetsOf(built);
  const isAdapted = sets.some(({ dialect }) => !dialect);
  const runs = (id: PlatformId, set: HookSet, event: string): boolean =>
    isAdapted ? !set.dialect && (id === 'claude' || carriesEvent(id, event)) : authorOf(set) === id;
  const abilities = sets.flatMap((set) =>
    set.events.members.flatMap(({ key: event, value }) => {
      const titles = gained.filter((id) => runs(id, set, event)).map((id) => PLATFORMS[id].title);
      return (
        titles.length > 0 ? hookAbilities({ ...set, events: set.events.holding({ [event]: value }) }) : []
      ).map((each) => ({ ...each, noun: `${each.noun} in ${enumerate(titles)}` }));
    }),
  );
  return gainsOf(undefined, { abilities }, false);
}

/** A source whose commit is the same is added to `moves`, so that the update does not pass for one with no new powers. */
export function moveOf({ repo, address: { url }, pin }: Built['source'], moves: Move[]): Move {
  const [to, tag] = [pinId(pin), pin.tag ?? pin.version];
  const known = moves.find((each) => each.to === to && each.name.split('/')[0] === repo);
  if (known) return known;
  const move = {
    name: repo,
    url,
    ref: pin.ref,
    from: to,
    to,
    fromTag: tag,
    toTag: tag,
    tagMoved: false,
    changes: [],
  };
  moves.push(move);
  return move;
}

export function withNewReach(moves: Move[], resources: Built[], before: Lock): Move[] {
  const all = moves.map((move) => ({ ...move, changes: move.changes && [...move.changes] }));
  for (const built of resources) {
    const powers = newReach(built, before);
    if (powers.length === 0) continue;
    const { id, from, path, resource, source } = built;
    const move = moveOf(source, all);
    const { name } = originOf(id, { from });
    const change: Change = { change: 'changed', kind: resource.kind, name, path, breaking: false, powers };
    const index = move.changes?.findIndex((each) => each.kind === change.kind && each.name === name) ?? -1;
    const listed = move.changes?.[index];
    if (listed) move.changes?.splice(index, 1, { ...listed, powers: [...listed.powers, ...powers] });
    else move.changes?.push(change);
  }
  return all;
}
