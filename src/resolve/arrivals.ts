// What an update changes through needs, which comparing two catalogs does not show: a resource that is
// needed for the first time, and one whose shared files changed.
import { own } from '../base/collections.js';
import { type Lock, originOf } from '../lock/lock.js';
import type { Change } from '../review/diff.js';
import { gainsOf } from '../review/gains.js';
import { powersOf } from '../review/inventory.js';
import { loadingEach } from '../tree/loading.js';
import { withNewReach } from './hook-reach.js';
import type { Built } from './translate.js';
import type { Move } from './updates.js';

export async function withNeededChanges(moves: Move[], resources: Built[], before: Lock): Promise<Move[]> {
  const byId = new Map(resources.map((each) => [each.id, each]));
  const concerned = resources.filter(({ id, indirect, linked, sha256 }) => {
    const old = own(before.resources, id);
    return old ? linked.files.length > 0 && old.sha256 !== sha256 : indirect;
  });
  const changes = await loadingEach(concerned, (each) => {
    const { id, resource, tree, path, from, sha256, source, neededBy = [] } = each;
    const { kind } = resource;
    const { name } = originOf(id, { from, sha256, files: {} });
    const isNew = !own(before.resources, id);
    const offer = { kind, name, path, resource, internal: false };
    const change: Change = {
      change: isNew ? 'added' : 'changed',
      kind,
      name,
      path,
      breaking: false,
      powers: isNew ? gainsOf(undefined, powersOf(tree, offer), false) : [],
    };
    // A dependency from another marketplace arrives because the one that needs it has moved.
    const repos = [source.repo, ...neededBy.flatMap((needer) => byId.get(needer)?.source.repo ?? [])];
    const home = repos.map((repo) => moves.find((move) => move.name.split('/')[0] === repo)).find(Boolean);
    return { change, home };
  });
  const listed = moves.map((move) => {
    const mine = changes.filter(({ home }) => home === move).map(({ change }) => change);
    const isSame = (a: Change) => (b: Change) => a.kind === b.kind && a.name === b.name;
    // To the project it is new with all its powers, whatever the source had before.
    const added = mine.filter(({ change }) => change === 'added');
    const kept = move.changes?.filter((change) => !added.some(isSame(change)));
    return { ...move, changes: kept && [...kept, ...mine.filter((change) => !kept.some(isSame(change)))] };
  });
  return withNewReach(listed, resources, before);
}
