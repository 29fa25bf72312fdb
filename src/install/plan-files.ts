// Plans the files that are wholly ours.
import { own, unique } from '../base/collections.js';
import { fingerprint } from '../base/hash.js';
import { foldCase, windowsProblem } from '../base/paths.js';
import { enumerate } from '../base/phrases.js';
import { bytesOf, type Content } from '../base/spool.js';
import { MAIN_FILE, PLUGIN_MANIFEST } from '../catalog/model.js';
import type { Seen } from '../lock/disk.js';
import { skillDirectoryOf } from '../platforms/index.js';
import { EDITED, FOREIGN, type Plan, type Planning, type Step, type Supplier } from './plan.js';
import { isTorn, pageHashes } from './torn.js';

interface Claim {
  path: string;
  real: string;
  executable: boolean;
  resources: string[];
}
type Wanted = Claim & { bytes: Content; isChanged: boolean };

class FilePlanner {
  readonly plan: Plan = { steps: [], conflicts: [], warnings: [] };
  readonly torn: string[] = [];
  // Both are keyed by what the disk takes to be one file.
  private readonly owned = new Map<string, Claim>();
  private readonly wanted = new Map<string, Wanted>();
  private readonly carried = new Map<string, { path: string; hash: string }>();
  private readonly freed = new Set<string>();

  constructor(private readonly context: Planning) {
    for (const [, { files }] of context.carried)
      for (const [path, hash] of Object.entries(files))
        this.carried.set(this.key(context.disk.locate(path)), { path, hash });
    for (const [id, { files, executables = [] }] of context.owned) {
      for (const path of Object.keys(files)) {
        const real = context.disk.locate(path);
        const resources = this.owned.get(this.key(real))?.resources ?? [];
        resources.push(id);
        this.owned.set(this.key(real), {
          path,
          real,
          resources,
          executable: executables.includes(path),
        });
      }
    }
  }

  private key(real: string): string {
    return this.context.disk.foldsCase ? foldCase(real) : real;
  }

  private isClaimed(real: string): boolean {
    return [this.wanted, this.owned, this.carried].some((claims) => claims.has(this.key(real)));
  }

  private refuse(path: string, reason: string): void {
    this.plan.conflicts.push({ path, reason, forcible: false });
  }

  private step(action: Step['action'], { path, real, resources }: Claim, file?: Wanted): void {
    this.plan.steps.push({ action, path, real, resources, bytes: file?.bytes, executable: file?.executable });
    if (action === 'delete') this.freed.add(this.key(real));
  }

  /** Whether someone's work may go. If not, that is a conflict. */
  private mayOverride({ path, resources }: Pick<Claim, 'path' | 'resources'>, reason: string): boolean {
    const isForced = this.context.saved?.has(path) === true || resources.some(this.context.isForced);
    const edited = reason === EDITED ? resources[0] : undefined;
    const wantedBy = reason === FOREIGN ? resources[0] : undefined;
    if (!isForced) this.plan.conflicts.push({ path, reason, edited, wantedBy, forcible: true });
    return isForced;
  }

  private isUntouched({ path, real }: Claim, seen: Seen, file?: Wanted): boolean {
    if (seen.state !== 'file') return false;
    if (this.context.checkout.wroteFile(path, fingerprint(seen.bytes))) return true;
    if (!this.owned.has(this.key(real)) || !isTorn(seen.bytes, file && pageHashes(bytesOf(file.bytes))))
      return false;
    if (file) this.torn.push(path);
    return true;
  }

  want({ id, sha256, files }: Supplier): void {
    const { disk, lock } = this.context;
    const isChanged = own(lock.resources, id)?.sha256 !== sha256;
    for (const file of files) {
      const problem = disk.os === 'windows' ? windowsProblem(file.path) : undefined;
      if (problem) {
        this.refuse(file.path, `cannot exist on Windows: ${problem}`);
        continue;
      }
      const real = disk.locate(file.path);
      const twin = this.wanted.get(this.key(real));
      const { path, bytes, executable } = file;
      const carried = this.carried.get(this.key(real));
      if (carried) {
        if (carried.hash !== fingerprint(bytesOf(bytes)))
          this.refuse(path, `and ${carried.path} are one file here, but need different content`);
      } else if (!twin)
        this.wanted.set(this.key(real), { path, bytes, executable, real, isChanged, resources: [id] });
      else if (bytesOf(twin.bytes).equals(bytesOf(file.bytes))) twin.resources.push(id);
      else this.refuse(file.path, `and ${twin.path} are one file here, but need different content`);
    }
  }

  planDeletions(): void {
    for (const [key, old] of this.owned) {
      const isHeld = this.carried.has(key) || this.context.otherScope?.holds(old.path);
      if (isHeld || this.wanted.get(key)?.real === old.real) continue;
      const seen = this.context.disk.look(old.real);
      if (seen.state !== 'file' && seen.state !== 'link') continue;
      if (this.isUntouched(old, seen) || this.mayOverride(old, EDITED)) this.step('delete', old);
      // It is in the way of nothing else: one conflict is enough.
      else this.freed.add(key);
    }
  }

  private planOver(file: Wanted, seen: Seen, old: Claim | undefined): void {
    const bytes = bytesOf(file.bytes);
    if (
      seen.state === 'file' &&
      (seen.bytes.equals(bytes) || fingerprint(seen.bytes) === fingerprint(bytes))
    ) {
      const isModeWrong = seen.executable === !file.executable && (file.executable || old?.executable);
      // Line ends that differ are the checkout's doing, unless the source has just changed.
      if (isModeWrong || (old && file.isChanged && !seen.bytes.equals(bytes)))
        this.step('update', file, file);
      return;
    }
    if (this.isUntouched(file, seen, file) || this.mayOverride(file, old ? EDITED : FOREIGN))
      this.step('update', file, file);
  }

  planWrites(): void {
    const isFreed = (real: string): boolean => this.freed.has(this.key(real));
    const { otherScope } = this.context;
    for (const [key, file] of this.wanted) {
      if (!this.owned.has(key) && otherScope?.holds(file.path)) {
        this.refuse(file.path, otherScope.reason);
        continue;
      }
      const seen: Seen = this.freed.has(key) ? { state: 'missing' } : this.context.disk.look(file.real);
      if (seen.state === 'file' || seen.state === 'link') this.planOver(file, seen, this.owned.get(key));
      else if (seen.state === 'blocked' && !isFreed(seen.by))
        this.refuse(seen.by, 'is a file where a directory belongs');
      else if (seen.state === 'directory' && !seen.files.every(isFreed))
        this.refuse(file.path, 'is a directory where a file belongs');
      else this.step('create', file, file);
    }
  }

  /** Someone's skill and our plugin, or the reverse, can share a directory without sharing a file. */
  checkNeighbours({ id, files }: Supplier): void {
    const { disk, lock } = this.context;
    if (own(lock.resources, id)) return;
    for (const directory of unique(files.flatMap(({ path }) => skillDirectoryOf(path) ?? []))) {
      for (const path of [MAIN_FILE.skill, PLUGIN_MANIFEST].map((marker) => `${directory}/${marker}`)) {
        const real = disk.locate(path);
        if (!this.isClaimed(real) && disk.look(real).state === 'file')
          this.mayOverride({ path, resources: [id] }, FOREIGN);
      }
    }
  }

  /** A skill of the user's in another folder is not replaced, but an assistant that reads both will pick one. */
  noteRivals({ id, files }: Supplier, folders: readonly string[]): void {
    const { disk, lock } = this.context;
    if (own(lock.resources, id)) return;
    const mains = unique(files.flatMap(({ path }) => /[^/]+\/SKILL\.md$/.exec(path)?.[0] ?? []));
    for (const path of folders.flatMap((folder) => mains.map((main) => `${folder}/${main}`))) {
      if (this.isClaimed(disk.locate(path)) || disk.look(disk.locate(path)).state !== 'file') continue;
      this.plan.warnings.push(
        `${path} has the name of a skill from ${id.replace('/', ' ')}, so an assistant that reads both may hide one`,
      );
    }
  }
}

export function planFiles(
  suppliers: readonly Supplier[],
  context: Planning,
  skillFolders: readonly string[] = [],
): Plan {
  const planner = new FilePlanner(context);
  for (const supplier of suppliers) planner.want(supplier);
  planner.planDeletions();
  planner.planWrites();
  for (const supplier of suppliers) {
    planner.checkNeighbours(supplier);
    planner.noteRivals(supplier, skillFolders);
  }
  if (planner.torn.length > 0) {
    const paths = enumerate(planner.torn, 'and', 5);
    planner.plan.warnings.push(`restoring what is empty or incomplete, as after a power cut: ${paths}`);
  }
  return planner.plan;
}
