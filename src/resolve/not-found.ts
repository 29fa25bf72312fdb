// Why an entry of aix.yaml finds no resource.
import { baseName, isWithin } from '../base/paths.js';
import { didYouMean, enumerate } from '../base/phrases.js';
import { locatedAt, parseLocator } from '../catalog/locators.js';
import { FOLDER, KINDS, MAIN_FILE } from '../catalog/model.js';
import { named, type Offer, offersOf } from '../catalog/offers.js';
import { errorAt } from '../config/manifest.js';
import { matches, type Request } from '../config/requests.js';
import type { Source } from '../sources/sources.js';
import { formsOf } from './forms.js';
import type { Rejection } from './selection.js';

/** What stands in a resource's place, but is none: a directory without its main file, a broken link. */
export function wrecks({ catalog }: Source, request: Request): Rejection[] {
  const { kind, repo } = request;
  return catalog.strays.flatMap(({ reason, subject, layout, ...stray }) => {
    if (stray.kind !== kind || layout === 'project' || (reason !== 'no-main-file' && reason !== 'bad-link'))
      return [];
    const path = subject.replace(/\/(?:SKILL|command|AGENT)\.md$/, '');
    const name = baseName(path).replace(/\.(?:md|json)$/, '');
    const fault =
      reason === 'bad-link'
        ? 'a link that points to nothing in the repository'
        : `${kind} directory missing ${MAIN_FILE[kind as 'skill']}`;
    return matches(request, [name], path)
      ? [{ request, path, from: `${repo}:${name}`, reasons: [`${subject}: ${fault}`] }]
      : [];
  });
}

export function notFound(source: Source, request: Request, offers: Offer[]): Error {
  const { kind, repo, name, field } = request;
  const other = KINDS.find((each) => named(offersOf(source.catalog, each, true), name).length > 0);
  const path = parseLocator(name)?.path;
  const near = offers.filter(
    (offer) => path !== undefined && (isWithin(locatedAt(offer.path), path) || offer.name === baseName(path)),
  );
  const hint = other
    ? `It has a resource of that name, but of the kind "${other}". Move "${repo}:${name}" to "${FOLDER[other]}".`
    : near.length > 0
      ? `Write ${enumerate(
          near.map(formsOf(repo, offers)).map((form) => `"${form}"`),
          'or',
        )}.`
      : (didYouMean(
          name,
          offers.map((offer) => offer.name),
        ) ?? 'If it is newer than the pin, run `aix update`. If it was renamed or removed, change aix.yaml.');
  const error = errorAt(field.at, `${kind} not found: ${repo}:${name}`, hint);
  error.options.code = 'ErrNotFound';
  return error;
}
