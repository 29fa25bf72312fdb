// One selected resource, as its patch makes it.
import { own, unique } from '../base/collections.js';
import { AixError, InputError } from '../base/errors.js';
import { ancestorsOf, baseName, join, parentOf } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { ownFiles } from '../catalog/contents.js';
import type { Catalog } from '../catalog/model.js';
import { originOf, pinId, repoOf } from '../lock/lock.js';
import { patchPath } from '../lock/patches.js';
import { applyPatches, isMadeAgainst } from '../patch/apply.js';
import { type FilePatch, type Files, formatPatch, parsePatchFile } from '../patch/format.js';
import { clashLines } from '../patch/merge.js';
import { openCatalog } from '../platforms/discover.js';
import { type Change, diffCatalogs } from '../review/diff.js';
import { openByKey } from '../sources/by-key.js';
import { keyOf } from '../sources/keys.js';
import { Sources } from '../sources/sources.js';
import { withPinnedSubmodules } from '../sources/submodules.js';
import { loading } from '../tree/loading.js';
import { type MemoryEntry, memoryTree } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { findAgain } from './find-again.js';
import type { PatchFile } from './patches.js';
import type { Selection } from './selection.js';

type Owner = Parameters<typeof ownFiles>[1];

export interface Patched {
  selection: Selection;
  /** The patch against the source as it is now. Undefined once nothing is left of it. */
  bytes: Buffer | undefined;
  /** The lines that the patch and the source both changed. */
  conflicts: string[];
}

/** The folder that a patch's paths start from. */
export function folderOf({ directory, path }: Owner): string {
  return directory ?? parentOf(path);
}

export function filesOf({ source, resource }: Pick<Selection, 'source' | 'resource'>): Promise<Files> {
  return loading(() => new Map(ownFiles(source.catalog.tree, resource).map((file) => [file.path, file])));
}

const earlier = new WeakMap<Sources, Map<string, Promise<Catalog | undefined>>>();

async function openEarlier(
  { project, options }: Sources,
  key: string,
  pinned?: string,
): Promise<Catalog | undefined> {
  const { manifest, lock } = project;
  const pin = own(lock?.sources, key);
  if (!lock || !pin) return undefined;
  // After a merge, a resource may be from another commit than its source is pinned to.
  const commit = pin.commit === undefined || pinId(pin) === pinned ? pin.commit : (pinned ?? pin.commit);
  const repos = manifest.repos.map((repo) => ({ ...repo, ref: (own(lock.sources, repo.name) ?? repo).ref }));
  const before = new Sources(
    {
      ...project,
      manifest: { ...manifest, repos },
      lock: { ...lock, sources: { ...lock.sources, [key]: { ...pin, commit } } },
    },
    { network: options.network, frozen: true },
  );
  try {
    return (await openByKey(before, key, (source) => withPinnedSubmodules(before, source)))?.catalog;
  } catch (error) {
    if (error instanceof AixError) return undefined;
    throw error;
  }
}

/** The source that a patch was made against. That content may be gone, which must not stop an update. */
function lockedCatalog(
  sources: Sources,
  { source }: Selection,
  { locked }: PatchFile,
): Promise<Catalog | undefined> {
  const pinned = locked && repoOf(locked) === source.repo ? locked.pin : undefined;
  const opened = earlier.get(sources) ?? new Map<string, Promise<Catalog | undefined>>();
  const key = `${keyOf(source)} ${pinned ?? ''}`;
  const catalog = opened.get(key) ?? openEarlier(sources, keyOf(source), pinned);
  earlier.set(sources, opened.set(key, catalog));
  return catalog;
}

const renames = new WeakMap<PatchFile, Change | undefined>();

/** Whether a new resource is the one that a patch was for, under another name. */
export async function isRenamedTo(selection: Selection, file: PatchFile, sources: Sources): Promise<boolean> {
  const { source, from } = selection;
  if (!file.locked || source.options.entry || file.locked.pin === pinId(source.pin)) return false;
  if (!renames.has(file)) {
    const old = await lockedCatalog(sources, selection, file);
    const { kind, name } = originOf(file.id, file.locked);
    const changes = old
      ? await diffCatalogs(old, source.catalog, { matters: (item) => item.kind === kind })
      : [];
    renames.set(
      file,
      changes.find((change) => change.from === name),
    );
  }
  const change = renames.get(file);
  return change !== undefined && from === `${source.repo}:${change.name}`;
}

/** Links on the way are replaced by what they lead to, so that nothing changes outside the folder. */
function overlay(tree: Tree, folder: string, before: Files, after: Files): Tree {
  const { real } = tree.resolve(folder);
  const entries = new Map<string, MemoryEntry | undefined>();
  for (const path of unique([...before.keys(), ...after.keys()])) {
    const links = ancestorsOf(path).filter((above) => tree.entries.get(join(real, above)) === 'link');
    for (const link of links) entries.set(join(real, link), after.get(link));
    if (
      links.length > 0 ||
      before.get(path) !== after.get(path) ||
      tree.entries.get(join(real, path)) === 'link'
    )
      entries.set(join(real, path), after.get(path));
  }
  return memoryTree(entries, tree);
}

/** A resource that is one file may have been renamed, but has no other file to patch. */
function confined(file: string, patches: FilePatch[], { directory, path }: Owner): FilePatch[] {
  if (directory !== undefined) return patches;
  const stray = patches.find(
    (each) => each.change !== 'edit' || (patches.length > 1 && each.path !== baseName(path)),
  );
  if (!stray) return patches.map((each) => ({ ...each, path: baseName(path) }));
  throw new InputError(`${file} changes ${quote(stray.path)}, but its resource is the one file ${path}`, {
    hint: 'Nothing was changed. Take that part out of the patch, or delete the patch and run `aix sync`.',
  });
}

/** Undefined where nothing says whose the patch is, and it was made against other content. */
export async function withPatch(
  selection: Selection,
  saved: PatchFile,
  sources: Sources,
): Promise<Patched | undefined> {
  const { source, resource } = selection;
  const { lock, patching } = sources.project;
  const { id, diff: bytes, owner } = saved;
  const file = patchPath(id);
  const written = parsePatchFile(file, bytes);
  const patches = confined(file, written, resource);
  const original = await filesOf(selection);
  const outdated = patches.filter((patch) => !isMadeAgainst(patch, original.get(patch.path)?.bytes));
  // Without a lock, names are all that there is to go by.
  if (!owner && lock && outdated.length > 0) return undefined;
  const old = outdated.length > 0 ? await lockedCatalog(sources, selection, saved) : undefined;
  const place = owner?.path ?? '';
  const folders = [place, parentOf(place), parentOf(parentOf(place)), folderOf(resource)];
  const olds = await loading(
    () =>
      new Map(
        outdated.map((patch) => [
          patch,
          [place, ...folders.map((folder) => join(folder, patch.path))].flatMap(
            (path) => old?.tree.read(path) ?? [],
          ),
        ]),
      ),
  );
  const side = patching?.prefer === 'source' ? 'theirs' : 'ours';
  const { files, clashes } = applyPatches(patches, original, (patch) => olds.get(patch) ?? [], side);
  const conflicts = clashes.flatMap((clash) =>
    clashLines(join(folderOf(resource), clash.path), clash, [file, selection.from]),
  );
  if (conflicts.length > 0 && !patching?.prefer) return { selection, bytes, conflicts };

  const catalog = await openCatalog(
    overlay(source.catalog.tree, folderOf(resource), original, files),
    source.options,
  );
  const found = await loading(() => findAgain(catalog, resource));
  const both = [...files.keys()].flatMap(ancestorsOf).find((path) => files.has(path));
  if (!found || both !== undefined) {
    const fault =
      both === undefined
        ? `is no longer a ${resource.kind} of that name`
        : `has ${quote(both)} as a file and as a folder`;
    throw new InputError(`with ${file}, ${selection.from} ${fault}`, {
      hint: 'Nothing was changed. Undo that part of the edit. To rename a resource, use "as" in aix.yaml.',
    });
  }
  const fresh = formatPatch(original, files);
  const isCurrent = outdated.length + clashes.length === 0 && written[0]?.path === patches[0]?.path;
  return {
    selection: { ...selection, source: { ...source, catalog }, resource: found },
    bytes: fresh && isCurrent ? bytes : fresh,
    conflicts,
  };
}
