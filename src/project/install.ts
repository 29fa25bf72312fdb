// `install` and `remove`: an edit of aix.yaml, then a sync.
import path from 'node:path';
import { own, unique, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { contains, relativePath } from '../base/paths.js';
import { didYouMean, enumerate } from '../base/phrases.js';
import type { Kind } from '../catalog/model.js';
import { namesOf, qualifiedName } from '../catalog/offers.js';
import { type Address, identityOf, parseAddress } from '../git/url.js';
import { readRegistry, type Registered } from '../registry/config.js';
import { parseReference } from '../registry/reference.js';
import { findRepository } from '../registry/repositories.js';
import { type Hit, listOffers } from '../registry/search.js';
import type { Built } from './build.js';
import { ManifestEditor } from './manifest-edits.js';
import type { Outcome } from './outcome.js';
import { openProject } from './project.js';
import { askingFor, type Wish } from './requests.js';
import { named } from './select.js';
import { sync, type SyncOptions } from './sync.js';

export interface Wanted {
  kind: Kind;
  /** `repo:name`, `repo/name`, `name@repo` or a bare name. */
  reference: string;
  as?: string;
  /** The ref to give its repository in aix.yaml. */
  ref?: string;
}

export interface InstallOptions extends Pick<SyncOptions, 'network' | 'dryRun' | 'platforms' | 'frozen'> {
  force?: boolean;
  /** Repositories to add to aix.yaml, or to change there. */
  repos?: { name: string; url: string; ref?: string }[];
}

/** A name in the registry. A bare one means the first match by order of registration; the others are returned too. */
export async function lookUp(kind: Kind, reference: string): Promise<[Hit, ...Hit[]]> {
  const { repo, name } = parseReference(reference);
  const hits = await listOffers({ kind, repo });
  const matching = hits.filter(({ offer }) => namesOf(offer).includes(name));
  const home = matching[0]?.repository;
  const best = named(
    matching.filter(({ repository }) => repository === home).map(({ offer }) => offer),
    name,
  )[0];
  const first = matching.find(({ offer }) => offer === best);
  if (first) return [first, ...matching.filter((hit) => hit !== first)];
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

export async function install(root: string, wanted: Wanted[], options: InstallOptions): Promise<Outcome> {
  const notes: string[] = [];
  const found = new Map<Wanted, Hit>();
  for (const each of wanted.filter(({ reference }) => parseReference(reference).repo === undefined)) {
    const [first, ...others] = await lookUp(each.kind, each.reference);
    found.set(each, first);
    if (others.length)
      notes.push(
        `"${each.reference}" was taken from ${referenceOf(first)}; it is also ${enumerate(uniqueBy(others, referenceOf).map(referenceOf))}`,
      );
  }
  const addresses = new Map(
    (options.repos ?? []).map(({ name, url }): [string, Address] => [name, parseAddress(url, root)]),
  );

  let wishes: Wish[] = [];
  const edit: SyncOptions['edit'] = (manifest) => {
    const editor = new ManifestEditor(manifest, root);
    // A URL with credentials is saved without them.
    for (const { name, url, ref } of options.repos ?? [])
      editor.setRepo(name, url.includes('://') ? (addresses.get(name)?.url ?? url) : url, ref);
    wishes = wanted.map((each) => {
      const hit = found.get(each);
      const { repo: given = '', name } = parseReference(
        (hit ? referenceOf(hit) : each.reference).replace(/^!/, ''),
      );
      const isDeclared = !hit && editor.manifest.repos.some((repo) => repo.name === given);
      const repo = isDeclared
        ? given
        : adopt(editor, hit?.repository ?? findRepository(given, readRegistry()), root);
      editor.setRepo(repo, editor.manifest.repos.find((other) => other.name === repo)?.url ?? '', each.ref);
      const wish = { kind: each.kind, repo, name, as: each.as, exclude: each.reference.startsWith('!') };
      editor.add(wish);
      return wish;
    });
    return editor.text;
  };

  // A first pass, so that --force knows which pins to move.
  const { manifest, lock } = openProject(root, { ...options, edit });
  const isWished = ({ request, from }: Built) =>
    askingFor(wishes, { ...request, name: from.slice(request.repo.length + 1) }).length > 0;
  const forced =
    options.force && wishes.length > 0
      ? { force: isWished, move: unique(wishes.map(({ repo }) => repo)) }
      : { force: undefined };
  const outcome = await sync(root, { ...options, ...forced, edit, addresses });
  for (const { name, url, address } of manifest.repos) {
    if (address.localPath === undefined || url.startsWith('.') || own(lock?.sources, name)) continue;
    notes.push(`the url of ${name} in aix.yaml is a path on this computer, which others may not have`);
  }
  return { ...outcome, warnings: [...notes, ...outcome.warnings] };
}

export function uninstall(
  root: string,
  kind: Kind,
  references: string[],
  options: Omit<InstallOptions, 'repos'>,
): Promise<Outcome> {
  return sync(root, {
    ...options,
    force: options.force ? 'removed' : undefined,
    edit(manifest, lock) {
      const editor = new ManifestEditor(manifest, root);
      for (const reference of references) editor.remove(kind, reference, lock);
      return editor.text;
    },
  });
}
