// Which of a source's submodules the entries of aix.yaml need.
import { unique, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { isWithin } from '../base/paths.js';
import { namesOf, offersOf } from '../catalog/offers.js';
import { type SubmodulePlace, submodulePlaces, submodulesIn } from '../catalog/submodules.js';
import { isWildcard, matches, type Wish } from '../config/requests.js';
import { submoduleKey } from '../sources/keys.js';
import type { Source } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';
import { findAgain } from './find-again.js';
import type { Selection } from './selection.js';

function placesFor({ catalog }: Source, request: Wish, exclusions: Wish[]): SubmodulePlace[] {
  const { kind, name: wanted } = request;
  const places = submodulePlaces(catalog).filter(
    (place) =>
      (place.kind === kind || (place.kind === 'plugin' && kind !== 'plugin')) &&
      !(
        isWildcard(request) &&
        exclusions.some((each) => each.kind === kind && matches(each, [place.name ?? '']))
      ),
  );
  const isMeant = ({ kind: its, name, path }: SubmodulePlace): boolean =>
    wanted.startsWith('./')
      ? isWithin(wanted.slice(2), path)
      : name === undefined || its !== kind
        ? isWildcard(request) || wanted.startsWith(`${name ?? ''}/`)
        : matches(request, [name]);
  const meant = places.filter(isMeant);
  if (places.length === 0 || meant.length > 0 || isWildcard(request) || wanted.startsWith('./')) return meant;
  // A resource need not have the name of its folder.
  return offersOf(catalog, kind).some((offer) => namesOf(offer).includes(wanted)) ? [] : places;
}

/** Fetches the submodules that are the whole folder of something that `requests` may mean. */
export async function mountRequested(
  submodules: Submodules,
  bare: Source,
  requests: Wish[],
): Promise<{ source: Source; warnings: string[] }> {
  const exclusions = requests.filter(({ exclude }) => exclude);
  const wanted = (from: Source) =>
    requests
      .filter(({ exclude }) => !exclude)
      .flatMap((request) => placesFor(from, request, exclusions).map((place) => ({ ...place, request })));
  let left: ReturnType<typeof wanted> = [];
  const source = await submodules.mount(bare, (from) => {
    left = wanted(from);
    return unique(left.map(({ path }) => path));
  });
  const failures = left.flatMap(({ path, request }) => {
    const fault = submodules.faults.get(submoduleKey(source, path));
    const what = `${path} of ${source.repo} is a submodule that cannot be fetched: ${fault ?? ''}`;
    return fault === undefined ? [] : [{ request, what }];
  });
  const fatal = failures.find(
    ({ request }) =>
      !isWildcard(request) &&
      !offersOf(source.catalog, request.kind).some(
        (offer) => offer.resource && namesOf(offer).includes(request.name),
      ),
  );
  if (fatal) {
    const { kind, repo, name } = fatal.request;
    throw new InputError(`${kind} ${repo}:${name} cannot be installed`, {
      details: [fatal.what],
      hint: 'Nothing was changed. Add the repository of the submodule under "repos", and take it from there.',
    });
  }
  return { source, warnings: uniqueBy(failures, ({ what }) => what).map(({ what }) => `skipped: ${what}`) };
}

/** Fetches the submodules inside a resource's folder. */
export async function mountWithin(submodules: Submodules, selection: Selection): Promise<Selection> {
  const { resource } = selection;
  const directory = resource.kind === 'skill' || resource.kind === 'plugin' ? resource.directory : undefined;
  if (directory === undefined) return selection;
  const source = await submodules.mount(selection.source, ({ catalog }) =>
    submodulesIn(catalog.tree, directory),
  );
  if (source === selection.source) return selection;
  // A plugin may have parts in them.
  const found = resource.kind === 'plugin' ? findAgain(source.catalog, resource) : undefined;
  return { ...selection, source, resource: found ?? resource };
}

/** The keys of the submodules that a resource has files from. */
export function submodulesOf(submodules: Submodules, { source, resource }: Selection): string[] {
  const mounted = submodules.mountedIn(source);
  if (mounted.length === 0) return [];
  const { tree } = source.catalog;
  const directory = resource.kind === 'mcp' ? undefined : resource.directory;
  const files = (directory === undefined ? [resource.path] : tree.files(directory)).map(
    (path) => tree.resolve(path).real,
  );
  return mounted
    .filter((path) => files.some((file) => isWithin(file, path)))
    .map((path) => submoduleKey(source, path));
}
