// What the lock holds of a source's offers. It keeps its source path and its name, whatever appears beside it.
import { groupBy } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import { locatedAt } from '../catalog/locators.js';
import type { Kind } from '../catalog/model.js';
import { type Offer, qualifiedName, underFormerName } from '../catalog/offers.js';
import { askingFor, isWildcard, lookupKey, parseRequestKey, type Wish } from '../config/requests.js';
import { type Lock, originOf, splitId } from '../lock/lock.js';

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

export class Holdings {
  private readonly held = new Map<string, Holding>();
  /** Each name that an entry had, with the offer that it meant. */
  private readonly meant = new Set<string>();

  constructor(lock: Lock | undefined, kind: Kind, repo: string, offers: Offer[]) {
    const isMine = (wish: Wish): boolean => wish.kind === kind && wish.repo === repo && !wish.exclude;
    const requests = (lock?.requests ?? []).flatMap((key) => parseRequestKey(key) ?? []).filter(isMine);
    const patterns = requests.filter(isWildcard);
    const entries = groupBy(
      requests.filter((wish) => !isWildcard(wish)),
      (wish) => (wish.as === undefined ? lookupKey(wish) : `as ${wish.as}`),
    );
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
    for (const [id, locked] of Object.entries(lock?.resources ?? {})) {
      const origin = originOf(id, locked);
      if (!isMine(origin) || locked.indirect) continue;
      const moved = byName.get(origin.name);
      const found =
        byPlace.get(`${locked.path ?? ''}\0${baseName(origin.name)}`) ??
        (moved?.length === 1 ? moved[0] : undefined);
      if (!found) continue;
      const { offer, spelt } = found;
      const { name } = splitId(id);
      const key = keyOf(offer, offer.name);
      const aliases = entries.get(`as ${name}`);
      const spellings = [origin.name, baseName(origin.name), offer.resource?.name ?? name];
      const naming = aliases ?? [
        ...spellings.flatMap((each) => entries.get(each) ?? []),
        ...askingFor(entries.get(`./${locatedAt(offer.path)}`) ?? [], origin),
      ];
      // A bare name also fits the parts that a pattern took with their plugin's name in front.
      for (const wish of naming)
        if (aliases || name === spelt.name || wish.name === origin.name)
          this.meant.add(`${wish.name}\0${key}`);
      if (aliases) continue;
      const byPattern = naming.length === 0 && askingFor(patterns, origin).length > 0;
      this.held.set(key, { offer: spelt, name, byPattern });
    }
  }

  of(offer: Offer): Holding | undefined {
    return this.held.get(keyOf(offer, offer.name));
  }

  /** Whether an entry with this name gave this offer, or the offer is installed under the name. */
  wasMeantBy(name: string, offer: Offer): boolean {
    const held = this.of(offer);
    return (
      this.meant.has(`${name}\0${keyOf(offer, offer.name)}`) ||
      (held?.byPattern === true && held.name === name)
    );
  }
}
