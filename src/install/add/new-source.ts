// A source that is about to join aix.yaml: its entry there, and what it offers.
import path from 'node:path';
import { InputError } from '../../base/errors.js';
import { contains, relativePath } from '../../base/paths.js';
import { type Kind, KINDS } from '../../catalog/model.js';
import { isPortableName, slugOf } from '../../catalog/names.js';
import { type Offer, offersOf } from '../../catalog/offers.js';
import type { Repo } from '../../config/manifest.js';
import { checkPortableName } from '../../config/reference.js';
import type { Network } from '../../git/remote.js';
import { type Address, isLocalPath, isSameSource, parseAddress, withoutRef } from '../../git/url.js';
import { mainCheckoutFor } from '../../git/worktree.js';
import { openProject, type Project } from '../../lock/project.js';
import { checkSources } from '../../policy/sources.js';
import { formsOf } from '../../resolve/forms.js';
import { locateSource, nameFor } from '../../sources/locate.js';
import type { Source, Sources } from '../../sources/sources.js';
import { loading } from '../../tree/loading.js';

export interface Choice {
  kind: Kind;
  name: string;
  as?: string;
  exclude?: boolean;
  /** For an exclusion that was typed: the plugins that hold what it names. */
  partOf?: string[];
}

export interface Offering {
  repo: Repo;
  source: Source;
  offers: Offer[];
  /** An offer by its name, or by its path where the name means something else too. */
  choiceOf: (offer: Offer) => Choice;
}

/** The project as it is, or as it would start. */
export function openOrStart(root: string): Project {
  return openProject(root, { edit: (manifest) => manifest.root.file.text });
}

/** What was typed, as aix.yaml would hold it. A relative path is typed from `base`, but is read from the root. */
export async function locateFor(
  project: Project,
  input: string,
  base: string,
  network: Network,
): Promise<Omit<Repo, 'name'> & { path?: string }> {
  const source = isLocalPath(input) ? input.replace(/[\\/]SKILL\.md$/, '') : input;
  const { root } = project.disk;
  const typed = withoutRef(parseAddress(source, base));
  // aix.yaml is committed, so from a worktree inside the main checkout, a path is saved as seen from that.
  const main = mainCheckoutFor(root, typed.localPath);
  const from =
    main !== undefined && contains(main, root) && !contains(main, typed.localPath ?? '') ? main : root;
  const relative = typed.url.startsWith('.') ? relativePath(from, typed.localPath ?? '') : undefined;
  const saved =
    relative === undefined || relative.startsWith('../') || path.isAbsolute(relative)
      ? relative
      : `./${relative}`;
  const address = saved === undefined ? typed : parseAddress(saved, from);
  checkSources(project, [{ address }]);
  const { url, ref, path: place } = await locateSource(source, base, network);
  return { url: saved ?? url, ref, address, path: place };
}

/** The last part of the address; with its owner in front if that is taken, as "skills" often is. */
export function freeName(address: Address, taken: readonly Pick<Repo, 'name'>[]): string {
  const last = nameFor(address);
  const owner =
    (address.localPath ?? address.url)
      .split(/[\\/:]/)
      .filter(Boolean)
      .at(-2) ?? '';
  const isFree = (name: string): boolean => isPortableName(name) && !taken.some((repo) => repo.name === name);
  const plain = [last, slugOf(`${owner}-${last}`)].find(isFree);
  if (plain !== undefined) return plain;
  const stem = isPortableName(last) ? slugOf(last.slice(0, 56)) : 'source';
  let count = 2;
  while (!isFree(`${stem}-${count}`)) count++;
  return `${stem}-${count}`;
}

function refOf({ ref, address }: Repo): string | undefined {
  return ref ?? address.within?.ref;
}

/** The entry that a source has already, or a new one. A name that is asked for makes an entry of its own. */
export function entryFor(wanted: Omit<Repo, 'name'>, repos: readonly Repo[], name?: string): Repo {
  const { address, ref } = wanted;
  const same = repos.filter(
    (repo) => isSameSource(repo.address, address) && (name ?? repo.name) === repo.name,
  );
  // A URL that holds a ref or a folder of its own cannot be given another.
  const isAsWritten = (repo: Repo): boolean =>
    repo.url === wanted.url
      ? ref === undefined || ref === repo.ref
      : repo.address.within?.page === undefined && (ref ?? refOf(repo)) === refOf(repo);
  const exact = same.find((repo) => refOf(repo) === ref && isAsWritten(repo)) ?? same.find(isAsWritten);
  const known = exact ?? same.find((repo) => !repo.address.within);
  if (known) {
    const { credentials } = address;
    return { ...known, ref: exact ? known.ref : ref, address: { ...known.address, credentials } };
  }
  if (name === undefined) return { ...wanted, name: freeName(address, repos) };
  checkPortableName(name);
  if (!repos.some((repo) => repo.name === name)) return { ...wanted, name };
  throw new InputError(`name collision: repository '${name}' already exists in aix.yaml, with another URL`, {
    code: 'ErrNameCollision',
    hint: `Choose another, such as --name ${freeName(address, repos)}.`,
  });
}

export async function offeringOf(sources: Sources, repo: Repo): Promise<Offering> {
  const source = await sources.open(repo);
  const lists = await loading(() => KINDS.map((kind) => [kind, offersOf(source.catalog, kind)] as const));
  const forms = new Map(lists.map(([kind, offers]) => [kind, formsOf(repo.name, offers)]));
  const choiceOf = (offer: Offer): Choice => ({
    kind: offer.kind,
    name:
      forms
        .get(offer.kind)?.(offer)
        .slice(repo.name.length + 1) ?? offer.name,
  });
  return { repo, source, offers: lists.flatMap(([, offers]) => offers), choiceOf };
}
