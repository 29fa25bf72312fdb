// What to write in aix.yaml to get one resource, for messages.
import { groupBy, unique } from '../base/collections.js';
import { formatLocator, locatedAt } from '../catalog/locators.js';
import { slugOf } from '../catalog/names.js';
import { memberName, namesOf, type Offer, qualifiedName } from '../catalog/offers.js';

/** Its name where no other offer answers to that, else its path. `plugin` is the remote one that holds the offers. */
export function formsOf(repo: string, offers: Offer[], plugin?: string): (offer: Offer) => string {
  const byName = groupBy(
    offers.flatMap((offer) => unique(namesOf(offer))),
    (name) => name,
  );
  const byPlace = groupBy(offers, ({ path }) => locatedAt(path));
  return (offer) => {
    const name = qualifiedName(offer);
    if (offer.name !== '' && byName.get(name)?.length === 1) return `${repo}:${name}`;
    const isShared = !offer.resource || byPlace.get(locatedAt(offer.path))?.length !== 1;
    const locator = formatLocator(offer.path, isShared ? memberName(offer) : undefined);
    return `${repo}:${plugin === undefined ? '' : `${plugin}/`}${locator}`;
  };
}

/** An entry that installs a resource under a valid name near `wanted`. */
export function aliasEntry(form: string, wanted: string, isTaken?: (name: string) => boolean): string {
  let name = slugOf(wanted);
  for (let count = 2; isTaken?.(name); count++) name = `${slugOf(wanted.slice(0, 56))}-${count}`;
  return `{ from: ${JSON.stringify(form)}, as: ${name} }`;
}
