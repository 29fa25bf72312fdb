// Which patch belongs to which selected resource.
import { mapConcurrently, own, unique } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { fingerprint } from '../base/hash.js';
import { enumerate } from '../base/phrases.js';
import { originOf, splitId } from '../lock/lock.js';
import { patchedIds, patchPath, readPatch } from '../lock/patches.js';
import { Sources } from '../sources/sources.js';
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

// Loaded on demand, with its libraries: most projects have no patch.
const patched = () => import('./patched.js');

function idOf({ resource, name }: Selection): string {
  return `${resource.kind}/${name}`;
}

function conflictOf(all: Selection[], details: string[], isUpdate: boolean): PatchConflict {
  const repos = unique(all.map(({ source }) => source.repo));
  const names = enumerate(all.map((each) => idOf(each).replace('/', ' ')));
  const again = commandLine('aix', ...(isUpdate ? ['update', ...repos] : ['sync']), '--prefer');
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
  private readonly present: Set<string>;
  private readonly selected = new Set<string>();
  private readonly before: Sources;

  constructor(private readonly sources: Sources) {
    this.present = patchedIds(sources.project.disk);
    this.before = new Sources(sources.project, { network: sources.options.network, frozen: true });
  }

  private read(id: string): Buffer | undefined {
    const { disk, patching } = this.sources.project;
    if (patching?.files?.has(patchPath(id))) return patching.files.get(patchPath(id));
    return this.present.has(id) ? readPatch(disk, id) : undefined;
  }

  /** A patch follows its resource to another name. This gives the id that each such resource had. */
  private async formerIds(selections: Selection[]): Promise<Map<Selection, string>> {
    const { lock } = this.sources.project;
    const former = new Map<Selection, string>();
    const leaving = Object.entries(lock?.resources ?? {}).filter(
      ([id]) => !this.selected.has(id) && this.read(id),
    );
    const arriving = selections.filter((each) => !own(lock?.resources, idOf(each)) && !this.read(idOf(each)));
    for (const [id, locked] of leaving) {
      const { kind } = splitId(id);
      const { repo } = originOf(id, locked);
      const near = arriving.filter(
        (each) => each.resource.kind === kind && each.source.repo === repo && !former.has(each),
      );
      // Servers and remote plugins share a path with others.
      const hasOwnPath = kind !== 'mcp' && !/^\.$|\.json$/.test(locked.path ?? '.');
      const heir =
        near.find(({ from }) => from === locked.from) ??
        near.find(({ path }) => hasOwnPath && path === locked.path) ??
        (await (await patched()).renamedUpstream(this.before, [id, locked], near));
      if (heir) former.set(heir, id);
    }
    return former;
  }

  /** In their order. */
  async apply(selections: Selection[]): Promise<PatchedSelection[]> {
    const { patching } = this.sources.project;
    if (this.present.size === 0 && !patching?.files) return selections;
    for (const each of selections) this.selected.add(idOf(each));
    const former = await this.formerIds(selections);
    const all = await mapConcurrently(selections, async (original): Promise<PatchedSelection> => {
      const formerId = former.get(original) ?? idOf(original);
      const saved = this.read(formerId);
      if (!saved) return original;
      const { selection, bytes, conflicts } = await (
        await patched()
      ).withPatch(original, formerId, saved, this.before);
      return {
        ...selection,
        patch: { formerId, bytes, sha256: bytes && fingerprint(bytes), original, settled: conflicts },
      };
    });
    const stuck = patching?.prefer ? [] : all.filter(({ patch }) => patch?.settled.length);
    if (stuck.length === 0) return all;
    throw conflictOf(
      stuck,
      stuck.flatMap(({ patch }) => patch?.settled ?? []),
      this.sources.moving.length > 0,
    );
  }
}
