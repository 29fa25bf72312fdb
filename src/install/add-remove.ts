// `install` and `remove`: an edit of aix.yaml, then a sync.
import path from 'node:path';
import { groupBy, own, unique } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { contains, relativePath } from '../base/paths.js';
import { didYouMean, enumerate } from '../base/phrases.js';
import type { Kind } from '../catalog/model.js';
import { named, namesOf, type Offer, offersOf, qualifiedName } from '../catalog/offers.js';
import { ManifestEditor } from '../config/manifest-edits.js';
import { parseReference } from '../config/reference.js';
import { askingFor, type Wish } from '../config/requests.js';
import { type Address, identityOf, parseAddress } from '../git/url.js';
import { type Lock, originOf, splitId } from '../lock/lock.js';
import { neededPhrase } from '../lock/needs.js';
import { openProject, type Project } from '../lock/project.js';
import type { PlatformId } from '../platforms/platform.js';
import type { Registered } from '../registry/config.js';
import { findRepository } from '../registry/repositories.js';
import { type Hit, listOffers } from '../registry/search.js';
import type { Built } from '../resolve/translate.js';
import { type SourceOptions, Sources } from '../sources/sources.js';
import { type SyncOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { sync } from './sync.js';

export interface Wanted {
  kind: Kind;
  /** `repo:name`, `repo/name`, `name@repo` or a bare name. */
  reference: string;
  as?: string;
  /** The ref to give its repository in aix.yaml. */
  ref?: string;
}

export interface InstallOptions extends Pick<
  SyncOptions,
  'network' | 'dryRun' | 'platforms' | 'frozen' | 'pins'
> {
  force?: boolean;
  /** The ids of resources whose files may be replaced, with no pin moving. */
  overwrite?: string[];
  /** Unlike `platforms`, these are written to aix.yaml. */
  savedPlatforms?: PlatformId[];
  /** Repositories to add to aix.yaml, or to change there. */
  repos?: { name: string; url: string; ref?: string; address?: Address }[];
}

/** A name in the registry. A bare one means the first match by order of registration; the others are returned too. */
export async function lookUp(kind: Kind, reference: string, list = listOffers): Promise<[Hit, ...Hit[]]> {
  const { repo, name } = parseReference(reference);
  const hits = await list({ kind, repo });
  const matching = [...groupBy(hits, ({ repository }) => repository.name).values()].flatMap((group) => {
    const offers = group.map(({ offer }) => offer);
    const best = named(offers, name);
    const isBest = (offer: Offer): boolean => best.some((each) => each.identity === offer.identity);
    const others = offers.filter((offer) => namesOf(offer).includes(name) && !isBest(offer));
    return [...best, ...others].map((offer) => ({ ...group[0], offer }));
  });
  const [first, ...others] = matching;
  if (first) return [first, ...others];
  throw new InputError(`${kind} not found: ${reference}`, {
    code: 'ErrNotFound',
    hint:
      didYouMean(
        name,
        hits.map(({ offer }) => offer.name),
      ) ?? 'Look for it with `aix search`, after `aix repo add` or `aix repo update`.',
  });
}

export function referenceOf({ repository, offer }: Hit): string {
  return `${repository.name}:${qualifiedName(offer)}`;
}

/** The name that aix.yaml has for a registered repository, which is added there if need be. */
function adopt(editor: ManifestEditor, { name, url }: Registered, root: string): string {
  const { repos } = editor.manifest;
  const address = parseAddress(url, root);
  const known = repos.filter((repo) => identityOf(repo.address) === identityOf(address));
  if (known[0]) return (known.find((repo) => repo.name === name) ?? known[0]).name;
  if (repos.some((repo) => repo.name === name)) {
    throw new InputError(
      `name collision: repository '${name}' already exists in aix.yaml, with another URL`,
      {
        code: 'ErrNameCollision',
        hint: `Write "${name}:" before the name to use the project's, or register yours under another name.`,
      },
    );
  }
  const isInside = path.isAbsolute(url) && contains(root, url);
  editor.setRepo(name, isInside ? `./${relativePath(root, url)}` : address.url);
  return name;
}

/** The first repository of aix.yaml that offers a bare name. CI has no registry to ask. */
async function findInProject(
  project: Project,
  { kind, reference }: Wanted,
  options: SourceOptions,
): Promise<string | undefined> {
  const sources = new Sources(project, options);
  for (const repo of project.manifest.repos) {
    if (named(offersOf((await sources.open(repo)).catalog, kind), reference).length > 0) return repo.name;
  }
  return undefined;
}

/** A wanted resource with its repository known, by its name in aix.yaml or as a registered one. */
interface Located extends Wanted {
  repo: string | Registered;
  name: string;
}

async function locate(
  wanted: Wanted,
  project: Project,
  options: SourceOptions,
  notes: string[],
): Promise<Located> {
  const { repo, name } = parseReference(wanted.reference.replace(/^!/, ''));
  if (repo !== undefined)
    return {
      ...wanted,
      name,
      repo: project.manifest.repos.some((each) => each.name === repo) ? repo : findRepository(repo),
    };
  try {
    const [first, ...others] = await lookUp(wanted.kind, name);
    if (others.length > 0)
      notes.push(
        `"${name}" was taken from ${referenceOf(first)}; it is also ${enumerate(unique(others.map(referenceOf)))}`,
      );
    return { ...wanted, name: qualifiedName(first.offer), repo: first.repository };
  } catch (error) {
    const home = error instanceof InputError ? await findInProject(project, wanted, options) : undefined;
    if (home === undefined) throw error;
    return { ...wanted, name, repo: home };
  }
}

/** A line of an aix.yaml that was never saved is no place to send anyone. */
function withoutPlace(error: unknown): never {
  if (!(error instanceof InputError) || error.options.code !== 'ErrNotFound') throw error;
  throw new InputError(error.message.replace(/^aix\.yaml:\d+:\d+: /, ''), {
    ...error.options,
    at: undefined,
  });
}

export async function install(root: string, wanted: Wanted[], options: InstallOptions): Promise<Outcome> {
  const { repos = [], network, overwrite = [] } = options;
  const addresses = new Map(
    repos.map(({ name, url, address }): [string, Address] => [name, address ?? parseAddress(url, root)]),
  );
  const located: Located[] = [];
  let wishes: Wish[] = [];
  const edit: SyncOptions['edit'] = (manifest) => {
    const editor = new ManifestEditor(manifest, root);
    if (options.savedPlatforms) editor.setPlatforms(options.savedPlatforms);
    // A URL with credentials is saved without them.
    for (const { name, url, ref } of repos)
      editor.setRepo(name, url.includes('://') ? (addresses.get(name)?.url ?? url) : url, ref);
    wishes = located.map(({ kind, repo: home, name, as, ref, reference }) => {
      const repo = typeof home === 'string' ? home : adopt(editor, home, root);
      editor.setRepo(repo, undefined, ref);
      return editor.add({ kind, repo, name, as, exclude: reference.startsWith('!') });
    });
    return editor.text;
  };

  const notes: string[] = [];
  const withRepos = openProject(root, { ...options, edit });
  for (const each of wanted) located.push(await locate(each, withRepos, { network, addresses }, notes));
  // A pass before the sync's own, so that --force knows which pins to move.
  const { manifest, lock } = openProject(root, { ...options, edit, pins: undefined });
  const isWished = (_id: string, built: Built | undefined): boolean =>
    built !== undefined &&
    askingFor(wishes, {
      ...built.request,
      path: built.path,
      name: built.from.slice(built.request.repo.length + 1),
    }).length > 0;
  const forced =
    options.force && wishes.length > 0
      ? { force: isWished, move: unique(wishes.map(({ repo }) => repo)) }
      : { force: overwrite.length > 0 ? (id: string) => overwrite.includes(id) : undefined };
  const outcome = await sync(root, { ...options, ...forced, edit, addresses }).catch(withoutPlace);
  for (const { name, url, address } of manifest.repos) {
    if (address.localPath === undefined || url.startsWith('.') || own(lock?.sources, name)) continue;
    notes.push(`the url of ${name} in aix.yaml is a path on this computer, which others may not have`);
  }
  return { ...outcome, warnings: [...notes, ...outcome.warnings] };
}

/** What came along with others has no entry to take out. */
function checkNotNeeded(id: string, lock: Lock | undefined, leaving: string[]): void {
  const { indirect, neededBy = [] } = own(lock?.resources, id) ?? {};
  const staying = neededBy.filter((other) => !leaving.includes(other));
  if (!indirect || staying.length === 0) return;
  const words = staying.map((other) => other.replace('/', ':'));
  throw new InputError(`${id.replace('/', ':')} is needed by ${enumerate(words)}`, {
    hint: `It leaves with the last resource that needs it: \`${commandLine('aix', 'remove', ...words)}\`.`,
  });
}

export async function uninstall(
  root: string,
  unwanted: { kind?: Kind; name: string }[],
  options: Omit<InstallOptions, 'repos'>,
): Promise<Outcome> {
  let removed: string[] = [];
  const outcome = await sync(root, {
    ...options,
    force: options.force ? (id) => removed.includes(id) : undefined,
    edit(manifest, lock) {
      const editor = new ManifestEditor(manifest, root);
      const installed = Object.entries(lock?.resources ?? {}).map(([id, resource]) => ({
        ...originOf(id, resource),
        installedAs: splitId(id).name,
      }));
      removed = unwanted.flatMap(({ kind, name }) =>
        editor.remove(kind ?? editor.kindOf(name, installed), name, installed),
      );
      for (const id of removed) checkNotNeeded(id, lock, removed);
      return editor.text;
    },
  });
  const kept = outcome.resources
    .filter(({ kind, name, action }) => action !== 'remove' && removed.includes(`${kind}/${name}`))
    .map(
      ({ kind, name, neededBy }) =>
        `${kind} ${name} stays, because ${neededBy ? `it is ${neededPhrase(neededBy)}` : 'another entry includes it'}`,
    );
  return { ...outcome, warnings: [...kept, ...outcome.warnings] };
}
