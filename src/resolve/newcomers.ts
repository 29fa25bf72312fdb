// The names of what aix.yaml asks for, beside those that the project has given already.
import { groupBy, own } from '../base/collections.js';
import { quote } from '../base/phrases.js';
import { qualifiedName } from '../catalog/offers.js';
import { isAliased, isWildcardKey } from '../config/requests.js';
import { needsIn } from '../lock/context.js';
import { type LockedResource, repoOf, splitId } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { checkNames, type Named } from './clashes.js';
import type { Member } from './member.js';
import { type HeldNames, prefixedName, slotOf } from './names.js';

/** The locked resources that keep their names: those that are still asked for, and all that those need. */
export function stayingOf(asked: Member[], { lock }: Project): [string, LockedResource][] {
  const resources = lock?.resources ?? {};
  const needsOf = needsIn(resources);
  const ids = new Set(asked.filter(({ selection }) => selection?.isHeld ?? true).map(({ id }) => id));
  const renamed = new Set(
    asked.filter(({ id }) => !ids.has(id)).map(({ id, from, path }) => `${splitId(id).kind} ${from} ${path}`),
  );
  for (const id of ids)
    for (const need of needsOf(id)) {
      const resource = own(resources, need);
      if (
        resource &&
        !isAliased(resource) &&
        !renamed.has(`${splitId(need).kind} ${resource.from} ${resource.path ?? ''}`)
      )
        ids.add(need);
    }
  return Object.entries(resources).filter(([id]) => ids.has(id));
}

/** Two entries that want one name are for the user to settle. What merely came along with another keeps its name. */
export function withOwnNames(asked: Member[], names: HeldNames): Member[] {
  const byId = new Map(
    asked.filter(({ selection }) => selection?.isHeld ?? true).map((each) => [each.id, each]),
  );
  const taken = new Set(asked.map(({ id }) => slotOf(splitId(id).kind, splitId(id).name, names.vendors)));
  const rivals: Named[] = [];
  const named = asked.map((member) => {
    const { selection, from } = member;
    const holder =
      selection?.isHeld === false && names.holderOf(selection.request.kind, selection.name, from);
    if (!holder) return member;
    const { request, resource, name } = selection;
    const entries = holder.isPart ? [] : (byId.get(holder.id)?.askedBy ?? []);
    if (!entries.every((key) => isWildcardKey(key) && repoOf(holder.resource) === request.repo))
      return member;
    if (request.as !== undefined) {
      const { from: its, path = '' } = holder.resource;
      if (entries.length === 0) rivals.push({ id: member.id, from: its, path, isHeld: true });
      return member;
    }
    const prefix = (resource.kind === 'plugin' ? undefined : resource.plugin?.name) ?? request.repo;
    const free = prefixedName(
      prefix,
      name,
      (each) =>
        !taken.has(slotOf(request.kind, each, names.vendors)) && !names.isTaken(request.kind, each, from),
    );
    taken.add(slotOf(request.kind, free, names.vendors));
    return { ...member, id: `${request.kind}/${free}`, selection: { ...selection, name: free } };
  });
  const contested = new Set(rivals.map(({ id }) => id));
  checkNames([
    ...rivals,
    ...named.filter(({ id }) => contested.has(id)).map((each) => ({ ...each.selection, ...each })),
  ]);
  return named;
}

/** Others call a resource by the name that its author gave it, so a change of it is told, once. */
export function renames(members: Member[], { lock }: Project): string[] {
  const renamed = members.flatMap(({ id, from, selection }) => {
    const isNews = !selection?.isHeld || own(lock?.resources, id)?.from !== from;
    return selection &&
      isNews &&
      selection.request.as === undefined &&
      selection.name !== selection.resource.name
      ? [selection]
      : [];
  });
  return [...groupBy(renamed, ({ request, isHeld }) => `${request.kind} ${String(isHeld)}`).values()].map(
    (group) => {
      const pairs = group.map(({ request, resource, name }) => {
        const plugin = resource.kind === 'plugin' ? undefined : resource.plugin?.name;
        return `${quote(`${request.repo}:${qualifiedName({ plugin, name: resource.name })}`, 200)} as "${name}"`;
      });
      const why = group[0].isHeld
        ? 'renamed in its source, and still installed under its old name, which "as" changes'
        : 'renamed, because the name is taken or not every assistant accepts it';
      return `${why}: ${group[0].request.kind} ${pairs.join(', ')}`;
    },
  );
}
