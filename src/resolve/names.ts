// A name is given once, and kept. A newcomer whose name is taken gets its plugin's or its source's in front.
import { groupBy } from '../base/collections.js';
import { foldCase } from '../base/paths.js';
import type { Kind } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { type LockedResource, splitId } from '../lock/lock.js';

/** Equal for names that cannot both be installed. With `vendors`, Claude Code gets a plugin among the skills. */
export function slotOf(kind: Kind, name: string, vendors: boolean): string {
  return foldCase(`${kind === 'plugin' && vendors ? 'skill' : kind}/${name}`);
}

export function prefixedName(prefix: string, name: string, isFree: (name: string) => boolean): string {
  let chosen = slugOf(`${prefix}-${name}`);
  for (let count = 2; !isFree(chosen); count++)
    chosen = `${slugOf(`${prefix}-${name}`.slice(0, 56))}-${count}`;
  return chosen;
}

export interface NameHolder {
  id: string;
  resource: LockedResource;
  /** The name is that of one of its parts. */
  isPart: boolean;
}

/** The names of the locked resources that stay, and of their parts. */
export class HeldNames {
  private readonly holders: Map<string, NameHolder[]>;

  constructor(
    staying: [string, LockedResource][],
    readonly vendors: boolean,
  ) {
    const all = staying.flatMap(([id, resource]) =>
      [id, ...(resource.parts ?? [])].map((held) => ({ id, resource, held, isPart: held !== id })),
    );
    this.holders = groupBy(all, ({ held }) => slotOf(splitId(held).kind, splitId(held).name, vendors));
  }

  /** `from` is the newcomer. A part that leaves its plugin, to be installed on its own, may keep its name. */
  holderOf(kind: Kind, name: string, from: string): NameHolder | undefined {
    return this.holders
      .get(slotOf(kind, name, this.vendors))
      ?.find(({ resource, isPart }) => !isPart || !from.startsWith(`${resource.from}/`));
  }

  /** A skill that nobody named must not hide a command either, which some assistants get as a skill. */
  isTaken(kind: Kind, name: string, from: string): boolean {
    return [kind, ...(kind === 'skill' ? (['command'] as const) : [])].some((each) =>
      this.holderOf(each, name, from),
    );
  }
}
