// `install`: an edit of aix.yaml, then a sync.
import path from 'node:path';
import { groupBy, own, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { contains, relativePath } from '../base/paths.js';
import { didYouMean, enumerate } from '../base/phrases.js';
import type { Kind } from '../catalog/model.js';
import { named, namesOf, type Offer, offersOf, qualifiedName } from '../catalog/offers.js';
import type { Manifest } from '../config/manifest.js';
import { ManifestEditor } from '../config/manifest-edits.js';
import { parseReference } from '../config/reference.js';
import { askingFor, isWildcard, type Wish } from '../config/requests.js';
import { type Address, identityOf, parseAddress } from '../git/url.js';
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
  /** For an exclusion: the plugins that hold what it names. */
  partOf?: string[];
}

export interface InstallOptions extends Pick<
  SyncOptions,
  'network' | 'dryRun' | 'platforms' | 'frozen' | 'shown' | 'prefer' | 'command'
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

/** Why an exclusion does not keep out what it names. */
function whyIdle(
  wish: Wish & Pick<Wanted, 'partOf'>,
  { requests }: Manifest,
  { resources }: Outcome,
): string | undefined {
  const { kind, repo, name, partOf = [] } = wish;
  const start = `${kind} ${repo}:${name} is not left out`;
  const plugin = partOf.find((each) =>
    resources.some((it) => it.kind === 'plugin' && it.action !== 'remove' && it.from === `${repo}:${each}`),
  );
  if (plugin !== undefined)
    return `${start}: it is part of the plugin ${plugin}, which is installed whole. To do without it, remove the plugin, and add the parts that you want by name`;
  const hasPattern = requests.some(
    (each) => each.kind === kind && each.repo === repo && !each.exclude && isWildcard(each),
  );
  return hasPattern
    ? undefined
    : `${start}: an exclusion limits patterns, and aix.yaml has none for this kind and source`;
}

export async function install(root: string, wanted: Wanted[], options: InstallOptions): Promise<Outcome> {
  const { repos = [], network, overwrite = [] } = options;
  const addresses = new Map(
    repos.map(({ name, url, address }): [string, Address] => [name, address ?? parseAddress(url, root)]),
  );
  const located: Located[] = [];
  let wishes: (Wish & Pick<Wanted, 'partOf'>)[] = [];
  const edit: SyncOptions['edit'] = (manifest) => {
    const editor = new ManifestEditor(manifest, root);
    if (options.savedPlatforms) editor.setPlatforms(options.savedPlatforms);
    // A URL with credentials is saved without them.
    for (const { name, url, ref } of repos)
      editor.setRepo(name, url.includes('://') ? (addresses.get(name)?.url ?? url) : url, ref);
    wishes = located.map(({ kind, repo: home, name, as, ref, reference, partOf }) => {
      const repo = typeof home === 'string' ? home : adopt(editor, home, root);
      editor.setRepo(repo, undefined, ref);
      return { kind, repo, name, as, exclude: reference.startsWith('!'), partOf };
    });
    editor.add(wishes);
    return editor.text;
  };

  const notes: string[] = [];
  const withRepos = openProject(root, { ...options, edit });
  for (const each of wanted) located.push(await locate(each, withRepos, { network, addresses }, notes));
  // A pass before the sync's own, so that --force knows which pins to move.
  const { manifest, lock } = openProject(root, { ...options, edit });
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
  const idle = wishes
    .filter(({ exclude }) => exclude)
    .flatMap((wish) => whyIdle(wish, manifest, outcome) ?? []);
  return { ...outcome, warnings: [...notes, ...idle, ...outcome.warnings] };
}
