// Two resources that would be installed under one name.
import { groupBy, sortBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { foldCase } from '../base/paths.js';
import { enumerate } from '../base/phrases.js';
import { slugOf } from '../catalog/names.js';
import type { Offer } from '../catalog/offers.js';
import { strongest } from '../catalog/rivals.js';
import { isWildcard, type Request } from '../config/requests.js';
import { type LockedResource, originOf, splitId } from '../lock/lock.js';
import { aliasEntry } from './forms.js';
import { slotOf } from './names.js';
import type { Selection } from './selection.js';

/** An offer that an entry wants, under a name. */
export interface Claim {
  request: Request;
  offer: Offer;
  name: string;
  /** The lock has it under this name already. */
  isHeld: boolean;
  /** What to write in aix.yaml for this offer and no other. */
  form: () => string;
}

type Owner = Pick<Claim, 'name' | 'form'> & { offer: Pick<Offer, 'kind' | 'name' | 'plugin'> };

/** The install names of one source, shared out so that no pattern fails. */
export class Namespace<T extends Claim> {
  readonly warnings: string[] = [];
  private readonly owners = new Map<string, Owner>();
  private readonly granted: T[] = [];

  /** With `vendors`, a plugin is installed among the skills, and so competes with them. */
  constructor(
    private readonly vendors: boolean,
    staying: [string, LockedResource][],
  ) {
    for (const [id, resource] of staying) {
      const { kind, name } = originOf(id, resource);
      const [own = '', plugin] = name.split('/').reverse();
      const owner = { offer: { kind, name: own, plugin }, name: splitId(id).name, form: () => resource.from };
      this.owners.set(this.key(owner), owner);
    }
  }

  private key({ offer: { kind }, name }: Pick<Owner, 'offer' | 'name'>): string {
    return slotOf(kind, name, this.vendors);
  }

  private grant(claim: T): void {
    if (!this.owners.has(this.key(claim))) this.owners.set(this.key(claim), claim);
    this.granted.push(claim);
  }

  private skip(losers: T[]): void {
    const [first] = losers;
    if (!first) return;
    const { offer, request, name } = first;
    const owner = this.owners.get(this.key(first));
    const forms = losers.map((claim) => claim.form());
    const isTaken = (alias: string): boolean => this.owners.has(this.key({ offer, name: alias }));
    const remedy = owner
      ? `the ${owner.offer.kind} ${owner.form()} has the name "${name}". To install ${forms.length > 1 ? 'one' : 'it'} too, add ${aliasEntry(first.form(), `${request.repo}-${name}`, isTaken)}`
      : `they share the name "${name}". To install one, add ${enumerate(
          forms.map((form) => `"${form}"`),
          'or',
        )}`;
    this.warnings.push(`skipped ${offer.kind} ${enumerate(forms)}: ${remedy}`);
  }

  /** Grants the name to the best claim, if one is best and the name is free. Returns the others. */
  private award(rivals: T[]): T[] {
    const [first] = rivals;
    if (!first || this.owners.has(this.key(first))) return rivals;
    const [best, ...tied] = strongest(
      rivals.map(({ offer }) => offer),
      first.offer.name,
    );
    const winner = tied.length === 0 ? rivals.find(({ offer }) => offer === best) : undefined;
    if (winner) this.grant(winner);
    return rivals.filter((claim) => claim !== winner);
  }

  /** Returns the parts that need their plugin's name in front. */
  private settle(rivals: [T, ...T[]]): T[] {
    const plugins = new Set(rivals.flatMap(({ offer }) => offer.plugin ?? []));
    const parts = plugins.size > 1 ? rivals.filter(({ offer }) => offer.plugin !== undefined) : [];
    const losers = this.award(plugins.size > 1 ? rivals.filter(({ offer }) => !offer.plugin) : rivals);
    const owner = this.owners.get(this.key(rivals[0]))?.offer;
    const isQualifiable = ({ offer }: T): boolean =>
      offer.plugin !== undefined && owner !== undefined && offer.plugin !== owner.plugin;
    this.skip(losers.filter((claim) => !isQualifiable(claim)));
    // A skill that has its plugin's name is installed with that plugin.
    return [...parts, ...losers.filter(isQualifiable)].filter(
      ({ offer }) => owner?.kind !== 'plugin' || owner.name !== offer.plugin,
    );
  }

  /** An alias comes first, then what the lock holds, then what an entry names. */
  share(byName: T[], byPattern: T[]): T[] {
    const isFixed = ({ request, isHeld }: T): boolean => isHeld || request.as !== undefined;
    for (const claim of byName.filter(isFixed)) this.grant(claim);
    const open: T[] = [];
    for (const claim of byPattern) {
      if (claim.name === '' || (claim.isHeld && !this.owners.has(this.key(claim)))) this.grant(claim);
      else open.push(claim);
    }
    for (const claim of byName.filter((each) => !isFixed(each))) this.grant(claim);
    const groups = (claims: T[]) => [
      ...groupBy(claims, (claim) => `${claim.offer.kind} ${this.key(claim)}`).values(),
    ];
    const qualified = groups(sortBy(open, ({ offer }) => (offer.kind === 'plugin' ? '0' : '1')))
      .flatMap((rivals) => this.settle(rivals))
      .map((claim) => ({
        ...claim,
        isHeld: false,
        name: slugOf(`${claim.offer.plugin ?? ''}-${claim.offer.name}`),
      }));
    for (const rivals of groups(qualified)) this.skip(this.award(rivals));
    return this.granted;
  }
}

/** One resource that wants a name. Only a locked one that is not being selected lacks its `request`. */
export type Named = Pick<Selection, 'from' | 'path' | 'form' | 'isHeld'> & { id: string; request?: Request };

/** What the lock holds keeps its name, so the remedy is for a newcomer. */
function remedy(group: [Named, ...Named[]], ids: ReadonlySet<string>): string {
  const { id, request, from, form = from } = group.findLast(({ isHeld }) => !isHeld) ?? group[0];
  const { kind, name } = splitId(id);
  const entry = aliasEntry(form, `${originOf(id, { from }).repo}-${name}`, (alias) =>
    ids.has(`${kind}/${alias}`),
  );
  if (request?.as !== undefined) return `Give it another name with "as", as in ${entry}.`;
  return !request || isWildcard(request)
    ? `Rename one with "as": add ${entry}. Or exclude it with "!${form}".`
    : `Rename one with "as": replace "${request.repo}:${request.name}" with ${entry}.`;
}

export function checkNames(all: Named[]): void {
  const byId = groupBy(all, ({ id }) => foldCase(id));
  const clashes = [...byId.values()].filter((group) => group.length > 1);
  const [first] = clashes;
  if (!first) return;
  const ids = new Set(byId.keys());
  const lines = clashes.map((group) => {
    const offers = group.map(({ from, path }) => `${from} (${path})`);
    const { kind, name } = splitId(group[0].id);
    const line = `${enumerate(offers)} would share the name of the ${kind} "${name}"`;
    return group === first ? line : `${line}. ${remedy(group, ids)}`;
  });
  throw new InputError(`name collision: ${lines[0] ?? ''}`, {
    code: 'ErrNameCollision',
    details: lines.slice(1),
    hint: remedy(first, ids),
  });
}
