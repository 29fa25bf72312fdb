// Which resources of a source the entries of aix.yaml mean.
import { groupBy, mapConcurrently, unique, uniqueBy } from '../base/collections.js';
import { enumerate, quote } from '../base/phrases.js';
import { locatedAt, parseLocator } from '../catalog/locators.js';
import type { Kind } from '../catalog/model.js';
import {
  distinct,
  installName,
  isAside,
  named,
  namesOf,
  type Offer,
  offersOf,
  partOffer,
  qualifiedName,
  underFormerName,
} from '../catalog/offers.js';
import { errorAt } from '../config/manifest.js';
import { isWildcard, isWildcardKey, lookupKey, matches, type Request } from '../config/requests.js';
import { type LockedResource, originOf, pinId, splitId } from '../lock/lock.js';
import { keyOf, lockedKeys } from '../sources/keys.js';
import { UnusableEntry } from '../sources/plugin-source.js';
import type { Source, Sources } from '../sources/sources.js';
import { loadingEach } from '../tree/loading.js';
import { type Claim, Namespace } from './clashes.js';
import { unlistedAt } from './find-again.js';
import { aliasEntry, formsOf } from './forms.js';
import { Holdings } from './holdings.js';
import { notFound, wrecks } from './not-found.js';
import type { Rejection, Selected, Selection } from './selection.js';

/** A plugin that is kept elsewhere is no part of the catalog until it has been fetched. */
async function fetched(sources: Sources, source: Source, offer: Offer): Promise<Source> {
  return offer.resource || !offer.entry ? source : sources.openPlugin(source, offer.entry);
}

/** What is known of a source before any entry is expanded. */
export interface Given {
  /** What the lock holds of it. */
  locked: [string, LockedResource][];
  /** Those of them that stay without being selected again, each with whether only patterns ask for it. */
  standing: ReadonlyMap<string, boolean>;
  /** Whether a pattern may take what the lock does not hold. */
  takesNew: (request: Request) => boolean;
}

/** The offers of one kind in one source. */
interface Scope {
  source: Source;
  offers: Offer[];
  byName: Map<string, { offer: Offer }[]>;
  byPlace: Map<string, Offer[]>;
  formOf: (offer: Offer) => string;
  holdings: Holdings;
  /** The ids and offers of what stays without being selected, by identity. */
  standing: Map<unknown, [string, Offer][]>;
  /** The resources that an entry has, perhaps under an alias, and that no pattern takes a second time. */
  taken: Set<unknown>;
}

type ScopedClaim = Claim & { scope: Scope };

function identityOf(offer: Offer): unknown {
  return offer.identity ?? `${qualifiedName(offer)} ${offer.path}`;
}

function isAlias({ resource }: Offer): boolean {
  const own = resource?.kind === 'plugin' ? resource.manifest?.get('name').string : undefined;
  return own !== undefined && own !== resource?.name;
}

function covers(request: Request, offer: Offer): boolean {
  return matches(request, namesOf(offer), offer.path);
}

class Selector implements Selected {
  readonly selections: Selection[] = [];
  readonly rejections: Rejection[] = [];
  readonly warnings: string[] = [];
  readonly released: string[] = [];
  private readonly scopes = new Map<string, Scope>();

  constructor(
    private readonly sources: Sources,
    private readonly source: Source,
    private readonly given: Given,
    /** What the lock holds, and discovery does not list. */
    private readonly unlisted: Offer[],
  ) {}

  private lockedIn(source: Source, kind: Kind): [string, LockedResource][] {
    const { sourceOf } = lockedKeys(this.sources.project.lock);
    return this.given.locked.filter(
      ([id, resource]) =>
        splitId(id).kind === kind && (kind === 'plugin' || sourceOf(id, resource) === keyOf(source)),
    );
  }

  private scopeIn(source: Source, kind: Kind, repo: string, plugin?: string): Scope {
    const key = `${kind} ${plugin ?? ''}`;
    const known = this.scopes.get(key);
    if (known) return known;
    const offers = [
      ...offersOf(source.catalog, kind, true),
      ...this.unlisted.filter((offer) => offer.kind === kind && plugin === undefined),
    ];
    const holdings = new Holdings(this.lockedIn(source, kind), offers, source.catalog.tree);
    const standing = [...holdings.offers].filter(([id]) => this.given.standing.has(id));
    const names = offers.flatMap((offer) => unique(namesOf(offer)).map((name) => ({ name, offer })));
    const scope: Scope = {
      source,
      offers,
      byName: groupBy(names, ({ name }) => name),
      byPlace: groupBy(offers, ({ path }) => locatedAt(path)),
      formOf: formsOf(repo, offers, plugin),
      holdings,
      standing: groupBy(standing, ([, offer]) => identityOf(offer)),
      taken: new Set(standing.map(([, offer]) => identityOf(offer))),
    };
    this.scopes.set(key, scope);
    return scope;
  }

  /** `plugin/name` reaches into a plugin that is kept elsewhere. */
  private async scope({ kind, repo, name }: Request): Promise<Scope> {
    const prefix = kind === 'plugin' ? undefined : /^([^/]+)\//.exec(name)?.[1];
    const plugin =
      prefix === undefined
        ? undefined
        : this.scopeIn(this.source, 'plugin', repo).byName.get(prefix)?.[0]?.offer;
    return !plugin || plugin.resource
      ? this.scopeIn(this.source, kind, repo)
      : this.scopeIn(await fetched(this.sources, this.source, plugin), kind, repo, prefix);
  }

  private async resolve({
    request,
    offer,
    scope,
    name: given,
    isHeld,
  }: ScopedClaim): Promise<Selection | Rejection> {
    const candidate = { request, path: offer.path, from: `${request.repo}:${qualifiedName(offer)}` };
    const form = scope.formOf(offer);
    try {
      const source = await fetched(this.sources, scope.source, offer);
      const resource = offer.resource ?? source.catalog.plugins[0];
      const name =
        offer.resource || given !== offer.name || request.as ? given : resource && installName(resource);
      if (resource && name)
        return {
          ...candidate,
          path: offer.resource ? offer.path : '.',
          name,
          source,
          resource,
          form,
          isHeld,
        };
      return {
        ...candidate,
        reasons: [`${offer.path}: its name has no letter or digit that a file name can keep`],
        hint: `Give it one with "as", as in ${aliasEntry(form, `${request.repo}-${request.kind}`)}.`,
      };
    } catch (error) {
      if (!(error instanceof UnusableEntry)) throw error;
      return { ...candidate, reasons: [error.message], hint: error.options.hint };
    }
  }

  async take(claims: ScopedClaim[]): Promise<void> {
    for (const outcome of await mapConcurrently(claims, (claim) => this.resolve(claim))) {
      if ('reasons' in outcome) this.rejections.push(outcome);
      else this.selections.push(outcome);
    }
  }

  private claim(request: Request, scope: Scope, offer: Offer): ScopedClaim {
    const held = request.as === undefined ? scope.holdings.of(offer) : undefined;
    scope.taken.add(identityOf(offer));
    for (const [id] of scope.standing.get(identityOf(offer)) ?? [])
      if (this.given.standing.get(id)) this.released.push(id);
    return {
      request,
      scope,
      offer: held?.offer ?? offer,
      name: request.as ?? held?.name ?? offer.name,
      isHeld: held !== undefined,
      form: () => scope.formOf(offer),
    };
  }

  private meaning(request: Request, { offers, byName, byPlace, holdings }: Scope): Offer[] {
    const { name } = request;
    const answering = byName.get(name)?.map(({ offer }) => offer);
    const locator = parseLocator(name);
    if (locator) return named(byPlace.get(locator.path) ?? [], name);
    const held = answering?.filter((offer) => holdings.wasMeantBy(request, offer)) ?? [];
    const found = named(held.length > 0 ? held : (answering ?? offers), name);
    // Its author has given it another name, and left it where it was.
    return found.length > 0 ? found : offers.filter((offer) => holdings.wasMeantBy(request, offer));
  }

  async byName(request: Request): Promise<ScopedClaim[]> {
    const scope = await this.scope(request);
    const found = this.meaning(request, scope);
    if (found.length > 1) {
      throw errorAt(
        request.field.at,
        `${quote(request.name)} is ambiguous: it is ${enumerate(found.map(({ path }) => path))}`,
        `Write ${enumerate(
          found.map((offer) => `"${scope.formOf(offer)}"`),
          'or',
          Infinity,
        )}.`,
      );
    }
    const broken = found.length === 0 ? wrecks(scope.source, request) : [];
    if (found.length + broken.length === 0) throw notFound(scope.source, request, scope.offers);
    this.rejections.push(...broken);
    return found.map((offer) => this.claim(request, scope, offer));
  }

  /** What a pattern takes of the offers that it matches. */
  private onShow(request: Request, { holdings, taken }: Scope, matching: Offer[]): Offer[] {
    const held = matching.filter((offer) => holdings.of(offer)?.byPattern);
    if (!this.given.takesNew(request)) return held;
    const heldIdentities = new Set(held.map(identityOf));
    const isNew = (offer: Offer): boolean => !heldIdentities.has(identityOf(offer));
    const isAllUnlisted = matching.every((offer) => offer.unlisted);
    const unlisted = matching.filter(
      (offer) =>
        offer.unlisted && (isAllUnlisted || !isAside(offer)) && isNew(offer) && !taken.has(identityOf(offer)),
    );
    if (unlisted.length > 0) {
      const names = enumerate(unlisted.map((offer) => `${request.repo}:${qualifiedName(offer)}`));
      this.warnings.push(
        `${request.repo}:${request.name} skips what is marked internal: ${request.kind} ${names}`,
      );
    }
    const listed = distinct(matching.filter((offer) => !offer.unlisted));
    const published = listed.filter((offer) => !isAside(offer));
    return [...held, ...(published.length > 0 ? published : listed).filter(isNew)];
  }

  async byPattern(request: Request, exclusions: Request[]): Promise<ScopedClaim[]> {
    const scope = await this.scope(request);
    const isCovered = (by: Request, offer: Offer): boolean =>
      covers(by, offer) || covers(by, scope.holdings.of(offer)?.offer ?? offer);
    const matching = scope.offers.filter((offer) => isCovered(request, offer));
    const mine = exclusions.filter(({ kind }) => kind === request.kind);
    const patterns = mine.filter(isWildcard);
    const exact = groupBy(mine, lookupKey);
    const isExcluded = (offer: Offer): boolean =>
      [offer, underFormerName(offer) ?? offer].flatMap(namesOf).some((name) => exact.has(name)) ||
      [...patterns, ...(exact.get(`./${locatedAt(offer.path)}`) ?? [])].some((each) =>
        isCovered(each, offer),
      );
    // Otherwise an identical copy or an alias would take the place of what is excluded.
    const excluded = new Set(
      scope.offers.filter((offer) => isExcluded(offer) && !isAside(offer) && !isAlias(offer)).map(identityOf),
    );
    const broken = wrecks(scope.source, request).filter(
      ({ from, path }) => !mine.some((each) => matches(each, [from.slice(request.repo.length + 1)], path)),
    );
    if (matching.length + broken.length === 0)
      this.warnings.push(`no ${request.kind} matches ${request.repo}:${request.name}`);
    this.rejections.push(...broken);
    return this.onShow(request, scope, matching)
      .filter((offer) => !isExcluded({ ...offer, equals: undefined }) && !scope.taken.has(identityOf(offer)))
      .filter((offer) => scope.holdings.of(offer)?.byPattern === true || !excluded.has(identityOf(offer)))
      .map((offer) => this.claim(request, scope, offer));
  }
}

/** At a new pin, only an entry that names such a resource keeps it. */
async function unlistedIn({ catalog, pin, options }: Source, { locked, standing }: Given): Promise<Offer[]> {
  const kept = locked.filter(
    ([id, { pin: its, askedBy = [], path = '' }]) =>
      !standing.has(id) && !options.ignore?.(path) && (its === pinId(pin) || !askedBy.every(isWildcardKey)),
  );
  const found = await loadingEach(kept, ([id, resource]) => {
    const unlisted = unlistedAt(catalog, originOf(id, resource));
    return unlisted ? [partOffer(catalog, unlisted)] : [];
  });
  return uniqueBy(found.flat(), ({ kind, path }) => `${kind} ${path}`).map((offer, index) => ({
    ...offer,
    identity: -1 - index,
  }));
}

/** `requests` are the entries to expand, with the exclusions of their source. */
export async function select(
  sources: Sources,
  source: Source,
  requests: Request[],
  given: Given,
): Promise<Selected> {
  const selector = new Selector(sources, source, given, await unlistedIn(source, given));
  const wanted = requests.filter(({ exclude }) => !exclude);
  const exclusions = requests.filter(({ exclude }) => exclude);
  const byName = (
    await mapConcurrently(
      wanted.filter((request) => !isWildcard(request)),
      (request) => selector.byName(request),
    )
  ).flat();
  let byPattern: ScopedClaim[] = [];
  for (const request of wanted.filter(isWildcard))
    byPattern = byPattern.concat(await selector.byPattern(request, exclusions));
  const { rejections, released } = selector;
  const staying = given.locked.filter(([id]) => given.standing.has(id) && !released.includes(id));
  const names = new Namespace<ScopedClaim>(sources.project.platforms.includes('claude'), staying);
  await selector.take(names.share(byName, byPattern));
  return {
    selections: selector.selections,
    rejections,
    released,
    warnings: [...selector.warnings, ...names.warnings],
  };
}
