// What the lock holds of a source's offers. It keeps its source path and its name, whatever appears beside it.
import { groupBy } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import { type Offer, qualifiedName, underFormerName } from '../catalog/offers.js';
import { isWildcard, parseRequestKey, requestKey, type Wish } from '../config/requests.js';
import { type LockedResource, originOf, splitId } from '../lock/lock.js';
import type { Tree } from '../tree/tree.js';

export interface Holding {
  /** Under the name that the lock knows it by. */
  offer: Offer;
  /** What it is installed as. */
  name: string;
  /** A pattern brought it in, and no entry named it. */
  byPattern: boolean;
}

function keyOf({ resource, path }: Offer, name: string): string {
  return `${resource ? path : '.'}\0${name}`;
}

function theOne<T>(items: T[] | undefined): T | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

export class Holdings {
  /** The offer that each locked resource is, by its id. */
  readonly offers = new Map<string, Offer>();
  private readonly held = new Map<string, Holding>();
  /** Each entry that the lock has, with the offer that it meant. */
  private readonly meant = new Set<string>();

  /** `locked` are those of the offers' kind and source. */
  constructor(locked: [string, LockedResource][], offers: Offer[], tree: Tree) {
    if (locked.length === 0) return;
    const known = offers.flatMap((offer) =>
      [underFormerName(offer) ?? [], offer].flat().map((spelt) => ({ offer, spelt })),
    );
    // A remote entry and a plugin at the root share a key. The local one wins, as it did when it was selected.
    const ranked = [
      ...known.filter(({ offer }) => !offer.resource),
      ...known.filter(({ offer }) => offer.resource),
    ];
    const byPlace = new Map(ranked.map((each) => [keyOf(each.offer, each.spelt.name), each]));
    const byName = groupBy(known, ({ spelt }) => qualifiedName(spelt));
    // Servers, plugins and inline commands share a file with others, so for them a path alone proves nothing.
    const byPath = groupBy(
      offers.filter(({ kind, path }) => kind !== 'mcp' && kind !== 'plugin' && !path.endsWith('.json')),
      ({ path }) => tree.resolve(path).real,
    );
    for (const [id, resource] of locked) {
      const { name: from, path = '' } = originOf(id, resource);
      const there = theOne(byPath.get(tree.resolve(path).real));
      const found =
        byPlace.get(`${path}\0${baseName(from)}`) ??
        theOne(byName.get(from)) ??
        (there && { offer: there, spelt: there });
      if (!found) continue;
      const { offer, spelt } = found;
      const key = keyOf(offer, offer.name);
      const entries = (resource.askedBy ?? []).flatMap((each) => parseRequestKey(each) ?? []);
      this.offers.set(id, offer);
      for (const entry of entries) this.meant.add(`${requestKey({ ...entry, as: undefined })}\0${key}`);
      if (entries.some(({ as }) => as !== undefined) && !entries.some(({ as }) => as === undefined)) continue;
      const byPattern = entries.length > 0 && entries.every(isWildcard);
      this.held.set(key, { offer: spelt, name: splitId(id).name, byPattern });
    }
  }

  of(offer: Offer): Holding | undefined {
    return this.held.get(keyOf(offer, offer.name));
  }

  /** Whether an entry of this name gave this offer, or the offer is installed under the name. */
  wasMeantBy(request: Wish, offer: Offer): boolean {
    return (
      this.meant.has(`${requestKey({ ...request, as: undefined })}\0${keyOf(offer, offer.name)}`) ||
      this.of(offer)?.name === request.name
    );
  }
}
