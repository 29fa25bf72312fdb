// Files that today's translator does not give, and that the lock says another release wrote. Anyone can write that
// in a lock, so something else must vouch for each.
import { ADAPTER_NAME } from '../../adapter/installed.js';
import { own } from '../../base/collections.js';
import { fingerprint } from '../../base/hash.js';
import { below, baseName, isWithin, join } from '../../base/paths.js';
import { enumerate } from '../../base/phrases.js';
import { PLUGIN_MANIFEST } from '../../catalog/model.js';
import type { Network } from '../../git/remote.js';
import { readShared } from '../../lock/disk.js';
import type { Drift } from '../../lock/drift.js';
import { isIntact } from '../../lock/entry-keys.js';
import { ageOf, RELEASED_ADAPTERS } from '../../lock/generators.js';
import {
  entryKey,
  hashesOf,
  isSameOutput,
  type LockedEntry,
  type LockedResource,
  type Outputs,
} from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import { entryReader } from '../../lock/shared-config.js';
import { skillDirectoryOf } from '../../platforms/index.js';
import { folderOf } from '../../resolve/patched.js';
import type { Built } from '../../resolve/translate.js';
import { loading } from '../../tree/loading.js';
import { type Mirror, originsOf } from '../patch/origins.js';
import { type DefaultBranch, defaultBranchOf } from './default-branch.js';

/** A file or an entry in which the project differs from today's translation. */
interface Difference {
  path: string;
  entry?: LockedEntry;
  /** Absent where the project lacks it. */
  hash?: string;
  executable?: boolean;
}

function keyOf({ path, entry }: Difference): string {
  return entry ? entryKey(entry) : path;
}

/** Whether a file in the copy of a folder is the source's own, as no release changes what it merely copies. */
function isCopied(built: Built, mirrors: Mirror[], { path, hash, executable }: Difference): boolean {
  const mirror = mirrors.find(({ installed }) => isWithin(path, installed));
  const inner = mirror && below(mirror.installed, path);
  // With a manifest, Claude Code would load a skill's folder as a plugin.
  if (!mirror || (built.resource.kind !== 'plugin' && inner === PLUGIN_MANIFEST)) return false;
  const { tree } = built.source.catalog;
  const origin = join(folderOf(built.resource), mirror.source, inner ?? '');
  const bytes = tree.read(origin);
  return (
    bytes !== undefined && fingerprint(bytes) === hash && (!executable || (tree.isExecutable(origin) ?? true))
  );
}

export class OtherReleases {
  private readonly excused: string[] = [];
  private readonly needed: Set<string>;
  private readonly valueOf: ReturnType<typeof entryReader>;
  private branch?: Promise<DefaultBranch | undefined>;

  constructor(
    private readonly project: Project,
    built: Built[],
    private readonly network: Network,
  ) {
    this.needed = new Set(built.flatMap(({ needs = [] }) => needs));
    this.valueOf = entryReader((file) => readShared(project.disk, file));
  }

  get warnings(): string[] {
    if (this.excused.length === 0) return [];
    return [
      `another release of aix installed ${enumerate(this.excused, 'and', 5)}, and this one would write other files, so the difference is checked only against the default branch, if there is one. \`aix update\` brings those of an earlier release up to date`,
    ];
  }

  /** What the disk holds of these records, where today's translation has something else. Any other content is drift. */
  private async present(records: Outputs[], real: Outputs): Promise<Difference[]> {
    const { disk } = this.project;
    const today = hashesOf(real);
    const found: Difference[] = [];
    for (const { files, executables = [], entries = [] } of records) {
      for (const [path, hash] of Object.entries(files)) {
        const executable = executables.includes(path);
        if (today.get(path) === hash && executable === (real.executables?.includes(path) ?? false)) continue;
        const seen = disk.look(disk.locate(path));
        if (seen.state === 'file' && fingerprint(seen.bytes) === hash) found.push({ path, hash, executable });
      }
      for (const entry of entries)
        if (
          today.get(entryKey(entry)) !== entry.sha256 &&
          isIntact(await this.valueOf(entry).catch(() => undefined), entry)
        )
          found.push({ path: entry.file, entry, hash: entry.sha256 });
    }
    return found;
  }

  private async differences(claimed: LockedResource, { id, outputs }: Built): Promise<Difference[]> {
    const standIn = this.project.checkout.standIns.get(id);
    // The lock alone says that a resource of another release needs this one.
    const isUnfounded = claimed.indirect && !this.needed.has(id);
    const isOurs = !isUnfounded && ageOf(id, claimed) === 'current';
    if (!standIn && !isUnfounded && (isOurs || isSameOutput(claimed, outputs))) return [];
    const listed = hashesOf(standIn ?? claimed);
    const absent = [
      ...Object.keys(outputs.files).map((path): Difference => ({ path })),
      ...(outputs.entries ?? []).map((entry) => ({ path: entry.file, entry })),
    ].filter((each) => !listed.has(keyOf(each)));
    const records = [...(isOurs ? [] : [claimed]), ...(standIn ? [standIn] : [])];
    return [...(await this.present(records, isUnfounded ? { files: {} } : outputs)), ...absent];
  }

  /** An adapter that was released, unless the default branch has gone on to another. */
  private static isKnownAdapter({ path, hash = '' }: Difference, branch: DefaultBranch | undefined): boolean {
    const settled = Object.values(branch?.lock.resources ?? {}).flatMap(
      ({ files }) => own(files, path) ?? [],
    );
    const rank = (each: string): number =>
      RELEASED_ADAPTERS.includes(each) ? RELEASED_ADAPTERS.indexOf(each) : Infinity;
    return (
      baseName(path) === ADAPTER_NAME &&
      rank(hash) < Infinity &&
      settled.every((each) => rank(each) <= rank(hash))
    );
  }

  /** The files of a resource that nothing vouches for. */
  async judge(claimed: LockedResource, built: Built): Promise<Drift[]> {
    const { id, outputs } = built;
    const differences = await this.differences(claimed, built);
    if (differences.length === 0) return [];
    const branch = await (this.branch ??= defaultBranchOf(this.project, this.network));
    const reviewed = own(branch?.lock.resources, id);
    const [held, locked] = [hashesOf(reviewed ?? { files: {} }), hashesOf(claimed)];
    const age = ageOf(id, claimed);
    const isLowered = reviewed !== undefined && reviewed.generator > claimed.generator;
    const isOlder = age === 'older' && !isLowered && (!claimed.indirect || this.needed.has(id));
    const { mirrors } = await loading(() => originsOf(built));
    const copies = (difference: Difference, hash = difference.hash) =>
      !difference.entry && loading(() => isCopied(built, mirrors, { ...difference, hash }));
    const folders = new Set(Object.keys(claimed.files).map(skillDirectoryOf));
    // A release may not have written it yet. With no default branch to tell, only a skill's own file cannot be lacking.
    const mayLack = async (lacking: Difference): Promise<boolean> =>
      !locked.has(keyOf(lacking)) &&
      (branch
        ? reviewed !== undefined && !held.has(keyOf(lacking))
        : !(
            folders.has(skillDirectoryOf(lacking.path) ?? '') &&
            (await copies(lacking, own(outputs.files, lacking.path)))
          ));
    const drift: Drift[] = [];
    let isWarned = false;
    for (const difference of differences) {
      const { path, entry, hash } = difference;
      if (
        hash !== undefined &&
        isOlder &&
        (OtherReleases.isKnownAdapter(difference, branch) || (await copies(difference)))
      )
        continue;
      const isExcused =
        hash === undefined
          ? await mayLack(difference)
          : held.get(keyOf(difference)) === hash && (await branch?.holds(entry ?? path, hash));
      if (isExcused && !isLowered) isWarned = true;
      else
        drift.push({
          path,
          resource: id,
          state: 'stale',
          unvouched: age === 'newer' ? 'newer' : 'older',
          message: `it is not what the pinned commit gives, and nothing shows that another release of aix ${hash === undefined ? 'left it out' : 'wrote it'}${branch ? '' : ', since no default branch with a lock was found'}`,
        });
    }
    if (isWarned && drift.length === 0) this.excused.push(id.replace('/', ' '));
    return drift;
  }
}
