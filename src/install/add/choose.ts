// From names, a path or "everything" to entries for aix.yaml.
import { groupBy, unique } from '../../base/collections.js';
import { isWithin } from '../../base/paths.js';
import { placeOf } from '../../catalog/locators.js';
import { type Kind, KINDS } from '../../catalog/model.js';
import { isAside, named, namesOf, type Offer } from '../../catalog/offers.js';
import { matches } from '../../config/requests.js';
import type { Choice } from './new-source.js';

/** What a name or a pattern could mean. */
export function meaningsOf(offers: readonly Offer[], name: string, only?: Kind): Offer[] {
  return (only ? [only] : KINDS).flatMap((kind) => {
    const mine = offers.filter((offer) => offer.kind === kind);
    return name.includes('*')
      ? mine.filter((offer) => matches({ kind, repo: '', name }, namesOf(offer), offer.path))
      : named(mine, name);
  });
}

/** What lies at or below a path; failing that, the innermost resource that the path is a file of. */
export function offersAt(offers: readonly Offer[], path: string): Offer[] {
  const all = offers.flatMap((offer) =>
    [offer, ...(offer.equals ?? [])].map((copy) => ({ offer, place: placeOf(copy.path) })),
  );
  const inside = all.filter(({ place }) => isWithin(place, placeOf(path)));
  const around = all.filter(({ place }) => isWithin(placeOf(path), place));
  const deepest = Math.max(...around.map(({ place }) => place.length));
  return unique(
    (inside.length > 0 ? inside : around.filter(({ place }) => place.length === deepest)).map(
      ({ offer }) => offer,
    ),
  );
}

/** Without the parts of the plugins among them, which come with their plugin. */
export function withoutParts(offers: readonly Offer[]): Offer[] {
  const plugins = new Set(
    offers.flatMap(({ kind, name, resource }) => (kind === 'plugin' ? [resource?.name ?? name] : [])),
  );
  const isPart = ({ plugin }: Offer): boolean => plugin !== undefined && plugins.has(plugin);
  return offers.filter((offer) => !isPart(offer) && !offer.equals?.some(isPart));
}

/** What a source publishes, each thing once. */
export function wholeResources(offers: readonly Offer[]): Offer[] {
  const published = offers.filter((offer) => !isAside(offer) && !offer.unlisted);
  const rest = offers.filter(({ kind, unlisted }) => kind !== 'instruction' || !unlisted);
  return withoutParts(published.length > 0 ? published : rest);
}

/** Patterns, so that an update brings what is new. What a plugin holds comes with the plugin, and only so. */
export function everything(offers: readonly Offer[]): Choice[] {
  const byKind = groupBy(wholeResources(offers), ({ kind }) => kind);
  return [...byKind.keys()].flatMap((kind) => {
    const plugins = (byKind.has('plugin') ? offers : [])
      .filter((offer) => offer.kind === kind && !isAside(offer))
      .flatMap((offer) => [offer, ...(offer.equals ?? [])])
      .flatMap(({ plugin }) => plugin ?? []);
    return [
      { kind, name: '*' },
      ...unique(plugins).map((plugin) => ({ kind, name: `${plugin}/*`, exclude: true })),
    ];
  });
}
