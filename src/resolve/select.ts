// Which resources of a source the entries of aix.yaml mean.
import { mapConcurrently, uniqueBy } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import { didYouMean, enumerate, quote } from '../base/phrases.js';
import { type Kind, KINDS, MAIN_FILE, type Plugin, type Server } from '../catalog/model.js';
import { installName, namesOf, type Offer, offersOf, qualifiedName } from '../catalog/offers.js';
import type { Prompt } from '../catalog/prompt.js';
import { errorAt } from '../config/manifest.js';
import { isWildcard, matches, type Request } from '../config/requests.js';
import type { Lock } from '../lock/lock.js';
import { UnusableEntry } from '../sources/plugin-source.js';
import type { Source, Sources } from '../sources/sources.js';

/** A resource that an entry means, whether or not it can be installed. */
export interface Candidate {
  request: Request;
  /** `repo:name` */
  from: string;
  /** Where it lies in its source. */
  path: string;
}

export interface Selection extends Candidate {
  /** What it is installed as. */
  name: string;
  source: Source;
  resource: Prompt | Server | Plugin;
}

export interface Rejection extends Candidate {
  reasons: string[];
  hint?: string;
}

export interface Selected {
  selections: Selection[];
  rejections: Rejection[];
  warnings: string[];
}

/** A plugin that is kept elsewhere is no part of the catalog until it has been fetched. */
async function fetched(sources: Sources, source: Source, offer: Offer): Promise<Source> {
  return offer.resource || !offer.entry ? source : sources.openPlugin(source, offer.entry);
}

/** What stands in a resource's place, but is none: a directory without its main file, a broken link. */
function wrecks({ catalog }: Source, request: Request): Rejection[] {
  const { kind, repo } = request;
  return catalog.strays.flatMap(({ reason, subject, layout, ...stray }) => {
    if (stray.kind !== kind || layout === 'project' || (reason !== 'no-main-file' && reason !== 'bad-link'))
      return [];
    const path = subject.replace(/\/(?:SKILL|command|AGENT)\.md$/, '');
    const name = baseName(path).replace(/\.(?:md|json)$/, '');
    const fault =
      reason === 'bad-link'
        ? 'a link that leads to nothing in the repository'
        : `${kind} directory missing ${MAIN_FILE[kind as 'skill']}`;
    return matches(request, [name])
      ? [{ request, path, from: `${repo}:${name}`, reasons: [`${subject}: ${fault}`] }]
      : [];
  });
}

function notFound(source: Source, request: Request, offers: Offer[]): Error {
  const { kind, repo, name, field } = request;
  const other = KINDS.find((each) =>
    offersOf(source.catalog, each).some((offer) => namesOf(offer).includes(name)),
  );
  const hint = other
    ? `It has a resource of that name, but of the kind "${other}".`
    : (didYouMean(
        name,
        offers.map((offer) => offer.name),
      ) ?? 'If it is newer than the pin, run `aix update`. If it was renamed or removed, change aix.yaml.');
  const error = errorAt(field.at, `${kind} not found: ${repo}:${name}`, hint);
  error.options.code = 'ErrNotFound';
  return error;
}

/** An install name beats a declared one, and a resource of its own beats a plugin's part. */
export function named(offers: Offer[], name: string): Offer[] {
  const exact = offers.filter((offer) => qualifiedName(offer) === name);
  return exact.length > 0 ? exact : offers.filter((offer) => namesOf(offer).includes(name));
}

class Selector implements Selected {
  readonly selections: Selection[] = [];
  readonly rejections: Rejection[] = [];
  readonly warnings: string[] = [];
  private readonly offers = new Map<Kind, Offer[]>();

  constructor(
    private readonly sources: Sources,
    private readonly source: Source,
    readonly lock: Lock | undefined,
  ) {}

  private offered(kind: Kind): Offer[] {
    const offers = this.offers.get(kind) ?? offersOf(this.source.catalog, kind);
    this.offers.set(kind, offers);
    return offers;
  }

  /** `plugin/name` reaches into a plugin that is kept elsewhere. */
  private async scope({ kind, name }: Request): Promise<{ source: Source; offers: Offer[] }> {
    const plugin =
      kind !== 'plugin' && name.includes('/')
        ? this.offered('plugin').find((offer) => name.startsWith(`${offer.name}/`))
        : undefined;
    if (!plugin || plugin.resource) return { source: this.source, offers: this.offered(kind) };
    const source = await fetched(this.sources, this.source, plugin);
    return { source, offers: offersOf(source.catalog, kind) };
  }

  private async take(request: Request, home: Source, offers: Offer[]): Promise<void> {
    const outcomes = await mapConcurrently(offers, async (offer): Promise<Selection | Rejection> => {
      const candidate = { request, path: offer.path, from: `${request.repo}:${qualifiedName(offer)}` };
      try {
        const source = await fetched(this.sources, home, offer);
        const resource = offer.resource ?? source.catalog.plugins[0];
        const name = request.as ?? (resource && installName(resource));
        if (resource && name)
          return { ...candidate, path: offer.resource ? offer.path : '.', name, source, resource };
        return {
          ...candidate,
          reasons: [`${offer.path}: its name has no letter or digit that a file name can keep`],
          hint: 'Give it one with "as".',
        };
      } catch (error) {
        if (!(error instanceof UnusableEntry)) throw error;
        return { ...candidate, reasons: [error.message], hint: error.options.hint };
      }
    });
    for (const outcome of outcomes) {
      if ('reasons' in outcome) this.rejections.push(outcome);
      else this.selections.push(outcome);
    }
  }

  async addNamed(request: Request): Promise<void> {
    const { source, offers } = await this.scope(request);
    const found = named(offers, request.name);
    if (found.length > 1) {
      const names = uniqueBy(found, qualifiedName).map((offer) => `${request.repo}:${qualifiedName(offer)}`);
      const hint = names.length > 1 ? `Write ${enumerate(names, 'or')}.` : 'The source has to rename one.';
      throw errorAt(
        request.field.at,
        `${quote(request.name)} is ambiguous: it is ${enumerate(found.map(({ path }) => path))}`,
        hint,
      );
    }
    const broken = found.length === 0 ? wrecks(source, request) : [];
    if (found.length + broken.length === 0) throw notFound(source, request, offers);
    this.rejections.push(...broken);
    await this.take(request, source, found);
  }

  async addWildcard(request: Request, exclusions: Request[]): Promise<void> {
    const { source, offers } = await this.scope(request);
    const matching = offers.filter((offer) => matches(request, namesOf(offer)));
    const published = matching.filter(({ internal }) => !internal);
    const isExcluded = (names: string[]) =>
      exclusions.some((each) => each.kind === request.kind && matches(each, names));
    // What an entry names, perhaps under an alias, is not taken a second time.
    const taken = new Set(
      [...this.selections, ...this.rejections]
        .filter((each) => each.request.kind === request.kind)
        .map(({ from, path }) => `${from} ${path}`),
    );
    const isTaken = (offer: Offer) =>
      taken.has(`${request.repo}:${qualifiedName(offer)} ${offer.resource ? offer.path : '.'}`);
    const broken = wrecks(source, request).filter(
      ({ from }) => !isExcluded([from.slice(request.repo.length + 1)]),
    );
    if (matching.length + broken.length === 0)
      this.warnings.push(`no ${request.kind} matches ${request.repo}:${request.name}`);
    this.rejections.push(...broken);
    await this.take(
      request,
      source,
      (published.length > 0 ? published : matching).filter(
        (offer) => !isExcluded(namesOf(offer)) && !isTaken(offer),
      ),
    );
  }
}

/** `requests` are those that name this source's repository. */
export async function select(
  sources: Sources,
  source: Source,
  requests: Request[],
  lock?: Lock,
): Promise<Selected> {
  const selector = new Selector(sources, source, lock);
  const wanted = requests.filter(({ exclude }) => !exclude);
  await mapConcurrently(
    wanted.filter((request) => !isWildcard(request)),
    (request) => selector.addNamed(request),
  );
  for (const request of wanted.filter(isWildcard))
    await selector.addWildcard(
      request,
      requests.filter(({ exclude }) => exclude),
    );
  const { selections, rejections, warnings } = selector;
  return {
    selections: uniqueBy(
      selections,
      ({ request, from, path, name }) => `${request.kind} ${from} ${path} ${name}`,
    ),
    rejections,
    warnings,
  };
}
