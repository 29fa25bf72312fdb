// What an update changes that comparing two catalogs does not show: a resource that is needed or found for the
// first time, and one whose shared files changed.
import { groupBy, own } from '../base/collections.js';
import { foundSince } from '../lock/corrections.js';
import { type Lock, originOf, pinId } from '../lock/lock.js';
import type { Change } from '../review/diff.js';
import { gainsOf } from '../review/gains.js';
import { powersOf } from '../review/inventory.js';
import { fileParts, partsOf } from '../review/parts.js';
import { loadingEach } from '../tree/loading.js';
import { moveOf, withNewReach } from './hook-reach.js';
import type { Resolved } from './resolve.js';
import type { Move } from './updates.js';

export async function withNeededChanges(
  moved: Move[],
  { built: resources, lock }: Resolved,
  before: Lock,
  patch = false,
): Promise<Move[]> {
  const found = new Set(foundSince(before, lock).map(([id]) => id));
  const moves = [...moved];
  for (const { source } of resources.filter(({ id }) => found.has(id))) moveOf(source, moves);
  const byId = new Map(resources.map((each) => [each.id, each]));
  const compared = new Set(moves.map(({ to }) => to));
  const concerned = resources.filter(({ id, indirect, linked, sha256, resource, source }) => {
    // A plugin with a remote source is only an entry to its marketplace, so its text is in no comparison.
    const isUnseen = patch && resource.kind === 'plugin' && !compared.has(pinId(source.pin));
    const old = own(before.resources, id);
    return old ? linked.files.length > 0 && old.sha256 !== sha256 : (indirect ?? (isUnseen || found.has(id)));
  });
  const text = patch ? await import('../review/changed-text.js') : undefined;
  const homes = groupBy(moves, ({ name }) => name.split('/')[0]);
  const changes = await loadingEach(concerned, (each) => {
    const { id, resource, tree, path, from, source, linked, neededBy = [] } = each;
    const { kind } = resource;
    const { name } = originOf(id, { from });
    const isNew = !own(before.resources, id);
    const offer = { kind, name, path, resource, internal: false };
    const change: Change = {
      change: isNew ? 'added' : 'changed',
      kind,
      name,
      path,
      breaking: false,
      powers: isNew ? gainsOf(undefined, powersOf(tree, offer), false) : [],
      files: isNew
        ? text?.changedFiles([], [...partsOf(tree, offer), ...fileParts(tree, linked.files)])
        : undefined,
    };
    // A dependency from another marketplace arrives because the one that needs it has moved.
    const repos = [source.repo, ...neededBy.flatMap((needer) => byId.get(needer)?.source.repo ?? [])];
    const home = repos.map((repo) => homes.get(repo)?.[0]).find(Boolean);
    return { change, home, isTextOnly: isNew && !each.indirect && !found.has(id) };
  });
  const byHome = groupBy(changes, ({ home }) => home);
  const keyOf = ({ kind, name }: Change): string => `${kind} ${name}`;
  const listed = moves.map((move) => {
    const all = byHome.get(move) ?? [];
    const mine = all.flatMap(({ change, isTextOnly }) => (isTextOnly ? [] : [change]));
    const texts = new Map(
      all.flatMap(({ change, isTextOnly }) => (isTextOnly ? [[keyOf(change), change.files]] : [])),
    );
    // To the project it is new with all its powers, whatever the source had before.
    const added = new Set(mine.filter(({ change }) => change === 'added').map(keyOf));
    const kept = move.changes
      ?.filter((change) => !added.has(keyOf(change)))
      .map((change) => ({ ...change, files: change.files?.concat(texts.get(keyOf(change)) ?? []) }));
    const known = new Set(kept?.map(keyOf));
    return { ...move, changes: kept && [...kept, ...mine.filter((change) => !known.has(keyOf(change)))] };
  });
  return withNewReach(listed, resources, before);
}
