// Looking through the registered repositories. Nothing here uses the network.
import { compareText, mapConcurrently } from '../base/collections.js';
import { isDirectory } from '../base/files.js';
import { type Catalog, type Kind, KINDS } from '../catalog/model.js';
import { type Offer, offersOf } from '../catalog/offers.js';
import { type Config, configIn } from '../config/validation.js';
import { discover } from '../platforms/discover.js';
import { directoryTree } from '../tree/directory.js';
import { readRegistry, type Registered } from './config.js';
import { findRepository } from './repositories.js';

export interface Hit {
  repository: Registered;
  catalog: Catalog;
  offer: Offer;
}

export interface Filter {
  kind?: Kind;
  repo?: string;
  /** Told of a repository whose files are gone. */
  onMissing?: (repository: Registered) => void;
}

export async function openClone({ path }: Registered): Promise<{ catalog: Catalog; config: Config }> {
  const tree = await directoryTree(path);
  const config = configIn(tree);
  return { catalog: discover(tree, config), config };
}

/** In order of registration. */
export async function listOffers({ kind, repo, onMissing }: Filter): Promise<Hit[]> {
  const lists = await mapConcurrently(
    repo === undefined ? readRegistry() : [findRepository(repo)],
    async (repository) => {
      if (!isDirectory(repository.path)) {
        onMissing?.(repository);
        return [];
      }
      const { catalog } = await openClone(repository);
      return (kind ? [kind] : KINDS)
        .flatMap((each) => offersOf(catalog, each))
        .map((offer) => ({ repository, catalog, offer }));
    },
  );
  return lists.flat();
}

/** The Go CLI's ranking. */
function score({ name, description = '' }: Offer, query: string): number {
  const folded = name.toLowerCase();
  if (folded === query) return 100;
  if (folded.startsWith(query)) return 75;
  return folded.includes(query) ? 50 : description.toLowerCase().includes(query) ? 25 : 0;
}

export function rank(hits: readonly Hit[], query: string): Hit[] {
  return hits
    .map((hit) => ({ hit, points: score(hit.offer, query.trim().toLowerCase()) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points || compareText(a.hit.offer.name, b.hit.offer.name))
    .map(({ hit }) => hit);
}
