// Which patch belongs to which resource. Its file is named after the resource, but belongs to its source and path.
import { mapConcurrently, own, unique } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { fingerprint } from '../base/hash.js';
import { enumerate } from '../base/phrases.js';
import { withoutGitSuffix } from '../git/url.js';
import { type Lock, type LockedResource, repoOf, splitId } from '../lock/lock.js';
import { patchedIds, patchPath, readPatch } from '../lock/patches.js';
import type { Project } from '../lock/project.js';
import { type PatchOwner, splitHeader } from '../patch/header.js';
import type { Sources } from '../sources/sources.js';
import { PatchConflict } from './patch-conflict.js';
import type { Selection } from './selection.js';

export interface AppliedPatch {
  /** The resource that its file was named after when the run began. */
  formerId: string;
  /** Against the source as it is now. Absent once nothing is left of it. */
  bytes?: Buffer;
  sha256?: string;
  /** The resource without it. */
  original: Selection;
  /** The conflicts that --prefer has settled. */
  settled: string[];
}

export type PatchedSelection = Selection & { patch?: AppliedPatch };

export interface PatchFile {
  /** The resource that it is named after. */
  id: string;
  diff: Buffer;
  /** Absent for one that no lock and no header accounts for. */
  owner?: PatchOwner;
  /** Set where a lock holds its resource. */
  locked?: LockedResource;
}

// Loaded on demand, with its libraries: most projects have no patch.
const patched = () => import('./patched.js');

function idOf({ resource, name }: Selection): string {
  return `${resource.kind}/${name}`;
}

/** A lock that has its hash says whose it is, then its header, then the lock that has its name. */
export function patchFiles({ disk, lock, checkout, patching }: Project): PatchFile[] {
  const given = [...(patching?.files?.keys() ?? [])].flatMap(
    (path) => /^[^/]+\/([^/]+\/[^/]+)\.patch$/.exec(path)?.[1] ?? [],
  );
  return unique([...patchedIds(disk), ...given]).flatMap((id): PatchFile[] => {
    const path = patchPath(id);
    const bytes = patching?.files?.has(path) ? patching.files.get(path) : readPatch(disk, id);
    if (!bytes) return [];
    const { owner, diff } = splitHeader(bytes);
    const hasHash = (each: Lock | undefined): boolean =>
      own(each?.resources, id)?.patch === fingerprint(bytes);
    const holder = [lock, ...checkout.sides].find(hasHash) ?? (owner ? undefined : lock);
    const locked = own(holder?.resources, id);
    if (!locked) return [{ id, diff, owner }];
    const url = own(holder?.sources, repoOf(locked))?.url ?? '';
    return [{ id, diff, locked, owner: { from: locked.from, url, path: locked.path ?? '.' } }];
  });
}

function conflictOf(all: Selection[], details: string[], { project, moving }: Sources): PatchConflict {
  const repos = unique(all.map(({ source }) => source.repo));
  const names = enumerate(all.map((each) => idOf(each).replace('/', ' ')));
  const words = project.patching?.command ?? (moving.length > 0 ? ['update', ...repos] : ['sync']);
  const again = commandLine('aix', ...words, '--prefer');
  return new PatchConflict(
    all.length === 1
      ? `the patch of ${names} conflicts with its source`
      : `the patches of ${names} conflict with their sources`,
    repos,
    {
      details,
      hint: `Nothing was changed. Keep your lines with \`${again} patch\`, or take the source's with \`${again} source\`. The rest is merged either way, and you can then edit the result and run \`aix patch\` again.`,
    },
  );
}

export class Patches {
  private readonly files: Map<string, PatchFile>;
  /** Those that one side of a merge made for a resource which the other has renamed. No other passes to an installed one. */
  private readonly merged: PatchFile[];
  /** The resource that has taken each file whose own is not staying. */
  private readonly heirs = new Map<PatchFile, string>();

  /** `staying` are the ids under which the lock's resources are known to stay. */
  constructor(
    private readonly sources: Sources,
    private readonly staying: ReadonlySet<string>,
  ) {
    this.files = new Map(patchFiles(sources.project).map((file) => [file.id, file]));
    const files = sources.project.merge ? [...this.files.values()] : [];
    this.merged = files.filter((file) => file.locked && !this.stays(file));
  }

  /** Whether a locked resource has the patch that it was built with. */
  isUnchanged(id: string, { from, patch }: LockedResource): boolean {
    const file = this.files.get(id);
    return (
      (file?.locked && fingerprint(file.diff)) === patch &&
      (file ? this.isLocked(file) : !this.merged.some((each) => each.locked?.from === from))
    );
  }

  private isLocked({ id, locked }: PatchFile): boolean {
    return locked !== undefined && locked.from === own(this.sources.project.lock?.resources, id)?.from;
  }

  private stays(file: PatchFile): boolean {
    return this.staying.has(file.id) && this.isLocked(file);
  }

  /** A repository of aix.yaml may be given another name, or another URL. Once it has left, only its URL counts. */
  private isFrom({ owner, locked }: PatchFile, { source }: Selection): boolean {
    const url = this.sources.pinned.get(source.repo)?.pin.url ?? '';
    const isSameUrl =
      withoutGitSuffix(owner?.url.replace(/#.*/, '') ?? '') === withoutGitSuffix(url.replace(/#.*/, ''));
    return isSameUrl || (locked !== undefined && repoOf(locked) === source.repo);
  }

  private async fileFor(selection: Selection): Promise<PatchFile | undefined> {
    const { resource, from, path, request, isHeld } = selection;
    const named = this.files.get(idOf(selection));
    if (named && (isHeld ? this.isLocked(named) : !named.owner)) return named;
    const identity = `${from} ${path} ${request.as ?? ''}`;
    const free = (isHeld ? this.merged : [...this.files.values()]).filter(
      (file) =>
        splitId(file.id).kind === resource.kind &&
        !this.stays(file) &&
        (this.heirs.get(file) ?? identity) === identity &&
        this.isFrom(file, selection),
    );
    const nameOf = (text = ''): string => text.slice(text.indexOf(':'));
    // Servers and remote plugins share a path with others.
    const hasOwnPath = resource.kind !== 'mcp' && !/^\.$|\.json$/.test(path);
    const candidates = [...free.filter((file) => file === named), ...free];
    const hasMoved = ({ owner }: PatchFile): boolean =>
      !hasOwnPath || selection.source.catalog.tree.targetOf(owner?.path ?? '') === 'missing';
    let file =
      candidates.find(({ owner }) => hasOwnPath && owner?.path === path) ??
      candidates.find((each) => nameOf(each.owner?.from) === nameOf(from) && hasMoved(each));
    for (const each of isHeld ? [] : candidates)
      if (!file && (await (await patched()).isRenamedTo(selection, each, this.sources))) file = each;
    if (file) this.heirs.set(file, identity);
    return file;
  }

  /** In their order. */
  async apply(selections: Selection[]): Promise<PatchedSelection[]> {
    if (this.files.size === 0) return selections;
    const files = new Map<Selection, PatchFile | undefined>();
    for (const selection of selections) files.set(selection, await this.fileFor(selection));
    const all = await mapConcurrently(selections, async (original): Promise<PatchedSelection> => {
      const file = files.get(original);
      const result = file && (await (await patched()).withPatch(original, file, this.sources));
      if (!result) return original;
      const { selection, bytes, conflicts } = result;
      const patch = {
        formerId: file.id,
        bytes,
        sha256: bytes && fingerprint(bytes),
        original,
        settled: conflicts,
      };
      return { ...selection, patch };
    });
    const stuck = this.sources.project.patching?.prefer
      ? []
      : all.filter(({ patch }) => patch?.settled.length);
    if (stuck.length === 0) return all;
    throw conflictOf(
      stuck,
      stuck.flatMap(({ patch }) => patch?.settled ?? []),
      this.sources,
    );
  }
}
