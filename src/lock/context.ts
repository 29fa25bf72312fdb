// What a resource's files take from the rest of the lock: the assistants, and the names of the resources around it.
// Each records a digest of that. Where the digest still holds, it need not be built again; where a merge has
// joined records that were built apart, it does not hold.
import { groupBy, own, unique } from '../base/collections.js';
import { sha256 } from '../base/hash.js';
import { baseName, foldCase } from '../base/paths.js';
import { type Lock, type LockedResource, repoOf, splitId } from './lock.js';

export type Outline = Pick<
  LockedResource,
  'from' | 'path' | 'pin' | 'patch' | 'neededBy' | 'lacks' | 'indirect' | 'parts'
>;

/** `repo:plugin`, for a part that is installed on its own. */
function pluginOf({ from }: Outline): string | undefined {
  return from.includes('/') ? from.slice(0, from.indexOf('/')) : undefined;
}

/** Any source's plugin can meet a dependency on its name. Anything else is looked up in its own source. */
function namesakeKey(id: string, outline: Outline, name = baseName(outline.from.replace(':', '/'))): string {
  const { kind } = splitId(id);
  return `${kind} ${kind === 'plugin' ? '' : repoOf(outline)} ${name}`;
}

/** The ids that each resource needs. */
export function needsIn(resources: Record<string, Pick<Outline, 'neededBy'>>): (id: string) => string[] {
  const edges = Object.entries(resources).flatMap(([id, { neededBy = [] }]) =>
    neededBy.map((needer) => ({ id, needer })),
  );
  const byNeeder = groupBy(edges, ({ needer }) => needer);
  return (needer) => byNeeder.get(needer)?.map(({ id }) => id) ?? [];
}

export class Contexts {
  private readonly needsOf: (id: string) => string[];
  private readonly namesakes: Map<string, [string, Outline][]>;
  private readonly plugins: Map<string, [string, Outline][]>;
  private readonly looseParts: Map<string | undefined, [string, Outline][]>;
  /** How many resources and parts have each id. */
  private readonly holders: Map<string, string[]>;

  constructor(
    private readonly resources: Record<string, Outline>,
    private readonly platforms: Lock['platforms'],
  ) {
    const all = Object.entries(resources);
    this.needsOf = needsIn(resources);
    this.namesakes = groupBy(all, ([id, outline]) => namesakeKey(id, outline));
    this.plugins = groupBy(
      all.filter(([id]) => splitId(id).kind === 'plugin'),
      ([, { from }]) => from,
    );
    this.looseParts = groupBy(all, ([, outline]) => pluginOf(outline));
    this.holders = groupBy(
      all.flatMap(([id, { parts = [] }]) => [id, ...parts]),
      foldCase,
    );
  }

  /** What it needs, whatever could meet those needs instead, and a plugin's parts that are installed on their own. */
  related(id: string): string[] {
    const outline = own(this.resources, id);
    if (!outline) return [];
    const forNeeds = this.needsOf(id).flatMap((need) => {
      const met = own(this.resources, need);
      if (!met) return [];
      return [
        ...(this.namesakes.get(namesakeKey(need, met)) ?? []),
        ...(this.plugins.get(pluginOf(met) ?? '') ?? []),
      ];
    });
    const parts = splitId(id).kind === 'plugin' ? (this.looseParts.get(outline.from) ?? []) : [];
    const arrived = (outline.lacks ?? []).filter((each) => own(this.resources, each));
    return unique([...[...forNeeds, ...parts].map(([other]) => other), ...arrived])
      .filter((other) => other !== id)
      .sort();
  }

  digest(id: string): string {
    const parts = own(this.resources, id)?.parts ?? [];
    const related = this.related(id).map((other) => {
      const { from, path, pin, patch, indirect } = own(this.resources, other) ?? {};
      return [other, from, path, pin, patch, indirect];
    });
    // Where a command is written as a skill, it makes way for a skill of its name.
    const hidden = [id, ...parts].filter(
      (each) => each.startsWith('command/') && this.holders.has(each.replace('command', 'skill')),
    );
    const contested = parts.filter((each) => this.holders.get(foldCase(each))?.length !== 1);
    return sha256(JSON.stringify([this.platforms, related, hidden.sort(), contested.sort()])).slice(0, 12);
  }
}
