// From names, a path or "everything" to entries for aix.yaml.
import { groupBy, unique } from '../base/collections.js';
import { isWithin, join } from '../base/paths.js';
import { type Kind, KINDS } from '../catalog/model.js';
import { namesOf, type Offer, offersOf, qualifiedName } from '../catalog/offers.js';
import { matchesWildcard } from '../catalog/tools.js';
import { named } from '../resolve/select.js';
import { loading } from '../tree/loading.js';
import type { Offering } from './new-source.js';

export interface Choice {
  kind: Kind;
  name: string;
  as?: string;
  exclude?: boolean;
}

/** What a name or a pattern could mean. */
export function meaningsOf(offers: readonly Offer[], name: string, only?: Kind): Offer[] {
  return (only ? [only] : KINDS).flatMap((kind) => {
    const mine = offers.filter((offer) => offer.kind === kind);
    return name.includes('*')
      ? mine.filter((offer) => namesOf(offer).some((each) => matchesWildcard(name, each)))
      : named(mine, name);
  });
}

/** An offer by its name, or by its path where the name means something else too. */
export function choiceOf(offer: Offer, offers: readonly Offer[]): Choice {
  const { kind, path } = offer;
  const [first, ...others] = meaningsOf(offers, qualifiedName(offer), kind);
  return { kind, name: first === offer && others.length === 0 ? qualifiedName(offer) : `./${join(path)}` };
}

/** What lies at or below a path; failing that, the innermost resource that the path is a file of. */
export function offersAt(offers: readonly Offer[], path: string): Offer[] {
  const inside = offers.filter((offer) => isWithin(join(offer.path), join(path)));
  if (inside.length > 0) return inside;
  const around = offers.filter((offer) => isWithin(join(path), join(offer.path)));
  const deepest = Math.max(...around.map((offer) => join(offer.path).length));
  return around.filter((offer) => join(offer.path).length === deepest);
}

/** Without the parts of the plugins among them, which come with their plugin. */
export function withoutParts(offers: readonly Offer[]): Offer[] {
  const plugins = new Set(
    offers.flatMap(({ kind, name, resource }) => (kind === 'plugin' ? [resource?.name ?? name] : [])),
  );
  return offers.filter(({ plugin }) => plugin === undefined || !plugins.has(plugin));
}

/** What a source publishes, each thing once. */
export function wholeResources(offers: readonly Offer[]): Offer[] {
  const published = offers.filter(({ internal }) => !internal);
  return withoutParts(published.length > 0 ? published : offers);
}

/** Patterns, so that an update brings what is new. What a plugin holds comes with the plugin, and only so. */
export async function everything({ catalog, offers }: Offering): Promise<Choice[]> {
  const byKind = groupBy(wholeResources(offers), ({ kind }) => kind);
  return loading(() =>
    [...byKind].flatMap(([kind, whole]): Choice[] => {
      const parts = byKind.has('plugin')
        ? offersOf(catalog, kind, true).filter(({ plugin, internal }) => plugin !== undefined && !internal)
        : [];
      const twins = whole.filter(({ name }) => parts.some((part) => part.name === name));
      if (twins.length === whole.length) return [];
      const excluded = unique([
        ...parts.map(({ plugin = '' }) => `${plugin}/*`),
        ...twins.map(({ name }) => name),
      ]);
      return [{ kind, name: '*' }, ...excluded.map((name) => ({ kind, name, exclude: true }))];
    }),
  );
}
