// What the repositories of aix.yaml offer at their pins, beside those of the registry.
import { mapConcurrently } from '../../base/collections.js';
import { AixError } from '../../base/errors.js';
import type { Network } from '../../git/remote.js';
import { isSameSource, parseAddress } from '../../git/url.js';
import { openProject } from '../../lock/project.js';
import { readRegistry } from '../../registry/config.js';
import { type Filter, type Hit, listOffers } from '../../registry/search.js';
import { Sources } from '../../sources/sources.js';
import { offeringOf } from './new-source.js';

export interface Surroundings {
  /** Absent outside a project. */
  root?: string;
  network: Network;
  /** Told of what could not be read. The rest is still listed. */
  onFailure: (what: string, error: AixError) => void;
}

async function projectOffers(
  { kind, repo: only }: Filter,
  { root, network, onFailure }: Surroundings,
): Promise<Hit[] | undefined> {
  const failing =
    (what: string) =>
    (error: unknown): [] => {
      if (!(error instanceof AixError)) throw error;
      onFailure(what, error);
      return [];
    };
  if (root === undefined) return undefined;
  try {
    const project = openProject(root);
    const registered = readRegistry().map(({ url }) => parseAddress(url, root));
    const repos = project.manifest.repos.filter(({ name, address }) =>
      only === undefined ? !registered.some((other) => isSameSource(other, address)) : name === only,
    );
    if (repos.length === 0) return undefined;
    const sources = new Sources(project, { network });
    const lists = await mapConcurrently(repos, (repo) =>
      offeringOf(sources, repo).then(({ source: { catalog }, offers }) => {
        const repository = { name: repo.name, url: repo.address.url, path: '', added_at: '' };
        return offers
          .filter((offer) => (kind ?? offer.kind) === offer.kind)
          .map((offer) => ({ repository, catalog, offer }));
      }, failing(repo.name)),
    );
    return lists.flat();
  } catch (error) {
    return failing('aix.yaml')(error);
  }
}

/** A repository that is both registered and in aix.yaml is listed once, from the registry. */
export async function offersAround(filter: Filter, surroundings: Surroundings): Promise<Hit[]> {
  if (filter.repo === undefined)
    return [...(await listOffers(filter)), ...((await projectOffers(filter, surroundings)) ?? [])];
  const isRegistered = readRegistry().some(({ name }) => name === filter.repo);
  return (isRegistered ? undefined : await projectOffers(filter, surroundings)) ?? listOffers(filter);
}
