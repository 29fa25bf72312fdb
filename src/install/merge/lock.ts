// One lock from the two sides of a conflict. It lists all that either side has, and the sync that follows drops
// what aix.yaml does not ask for, and builds again what does not fit.
import { mapConcurrently, own, unique } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { fingerprint } from '../../base/hash.js';
import { parseRequestKey } from '../../config/requests.js';
import { type Sides, splitConflict } from '../../formats/conflict.js';
import { Field } from '../../formats/field.js';
import { jsonc } from '../../formats/json.js';
import { TextFile } from '../../formats/text.js';
import { committedText, stagedFiles } from '../../git/index-files.js';
import { type Disk, type ProjectDisk, readShared } from '../../lock/disk.js';
import { openDisk } from '../../lock/home-disk.js';
import {
  emptyLock,
  isSameOutput,
  type Lock,
  LOCK_FILE,
  type LockedResource,
  pinId,
  repoOf,
} from '../../lock/lock.js';
import { readLock } from '../../lock/lock-file.js';
import { readPatch } from '../../lock/patches.js';
import { type Merge, openProject } from '../../lock/project.js';
import { PLATFORM_IDS } from '../../platforms/index.js';
import type { SyncOptions } from '../options.js';
import { mergePins } from './pins.js';

/** A side that is put together from markers may lack a comma, or have one too many. */
function readSide(text: string): Lock {
  const file = new TextFile(LOCK_FILE, Buffer.from(text));
  const value: unknown = JSON.parse(JSON.stringify(jsonc().parse(file.text) ?? null));
  return readLock(new Field(file, value, () => undefined));
}

/** git's index has each side whole. Once the file is added or committed, only its markers are left. */
async function sidesOf(disk: ProjectDisk): Promise<Sides<Lock> & { isExact: boolean }> {
  const real = disk.isHome ? LOCK_FILE : disk.locate(LOCK_FILE, true);
  const [, base, ours, theirs] = ((await stagedFiles(disk.root, [real])).get(real) ?? []).map((each) =>
    each?.toString(),
  );
  const isExact = ours !== undefined && theirs !== undefined && !splitConflict(ours + theirs);
  const texts = isExact
    ? { ours, theirs, base }
    : splitConflict(new TextFile(LOCK_FILE, readShared(disk, LOCK_FILE) ?? Buffer.alloc(0)).text);
  const [mine, other] = [texts?.ours ?? '', texts?.theirs ?? ''].map(readSide) as [Lock, Lock];
  try {
    return {
      ours: mine,
      theirs: other,
      base: texts?.base === undefined ? undefined : readSide(texts.base),
      isExact,
    };
  } catch (error) {
    // Where both sides added the file, there is no base to read.
    if (error instanceof InputError) return { ours: mine, theirs: other, isExact };
    throw error;
  }
}

/** Of two records under one name, the one that has the patch on the disk, then the chosen pin, then the newer translator. */
function mergeRecords(
  disk: Disk,
  id: string,
  both: [LockedResource, LockedResource],
  pins: Set<string>,
): LockedResource {
  const [ours, theirs] = both;
  // What an entry names keeps its name before what came along. The other is found again, under another name.
  if (repoOf(ours) !== repoOf(theirs) || (ours.from !== theirs.from && ours.path !== theirs.path))
    return ours.indirect && !theirs.indirect ? theirs : ours;
  const bytes = readPatch(disk, id);
  const rank = ({ patch, pin = '', generator }: LockedResource): number[] => [
    Number(patch === (bytes && fingerprint(bytes))),
    Number(pins.has(pin)),
    generator,
  ];
  const [a, b] = [rank(ours), rank(theirs)];
  const index = a.findIndex((each, at) => each !== b[at]);
  const best = (b[index] ?? 0) > (a[index] ?? 0) ? theirs : ours;
  const all = (key: 'askedBy' | 'neededBy'): string[] | undefined =>
    ours[key] || theirs[key] ? unique([...(ours[key] ?? []), ...(theirs[key] ?? [])]) : undefined;
  return {
    ...best,
    askedBy: all('askedBy'),
    neededBy: all('neededBy'),
    indirect: ours.indirect && theirs.indirect,
  };
}

function unite(disk: Disk, { ours, theirs, base }: Sides<Lock>, sources: Lock['sources']): Lock {
  const pins = new Set(Object.values(sources).map(pinId));
  const resources = Object.entries({ ...theirs.resources, ...ours.resources }).map(([id, resource]) => {
    const other = own(theirs.resources, id) ?? resource;
    return [id, other === resource ? resource : mergeRecords(disk, id, [resource, other], pins)] as const;
  });
  const isInBoth = <T>(item: T, list: (lock: Lock) => T[]): boolean =>
    [ours, theirs].every((side) => list(side).includes(item));
  const skipped = [ours, theirs].flatMap((side) =>
    (side.skipped ?? []).filter((label) => {
      const [pin, chosen] = [side.sources, sources].map((each) =>
        own(each, parseRequestKey(label)?.repo ?? ''),
      );
      return pin && chosen && pinId(pin) === pinId(chosen);
    }),
  );
  return {
    ...emptyLock(),
    platforms: PLATFORM_IDS.filter(
      (id) =>
        isInBoth(id, ({ platforms }) => platforms) ||
        ([...ours.platforms, ...theirs.platforms].includes(id) && !base?.platforms.includes(id)),
    ),
    // An entry that only one side has counts as new, and so is weighed against the other's resources.
    requests: ours.requests.filter((key) => theirs.requests.includes(key)),
    rules: ours.rules === theirs.rules ? ours.rules : '',
    sources,
    resources: Object.fromEntries(resources),
    skipped,
    containers: { ...theirs.containers, ...ours.containers },
  };
}

export async function mergeLock(root: string, options: SyncOptions): Promise<Merge> {
  const disk = openDisk(root);
  const sides = await sidesOf(disk);
  const { ours, theirs, isExact } = sides;
  const provisional = { lock: ours, sides: [ours, theirs], uncertain: [], warnings: [] };
  const project = openProject(root, { platforms: options.platforms, merge: provisional });
  const { sources, warnings } = await mergePins(sides, project, options);
  const lock = unite(disk, sides, sources);
  const uncertain = Object.keys(isExact ? {} : lock.resources).filter((id) => {
    const [mine, other] = [ours, theirs].map(({ resources }) => own(resources, id));
    return !mine || !other || mine.pin !== other.pin || !isSameOutput(mine, other);
  });
  return { ...provisional, lock, uncertain, warnings };
}

/** The locks of the commits that git is joining. Even if they merged cleanly, a file may be left that only one lists. */
export async function joinedLocks(root: string, incoming: string): Promise<Lock[]> {
  const locks = await mapConcurrently(['HEAD', incoming], async (ref) => {
    const text = await committedText(root, ref, LOCK_FILE);
    try {
      return text === undefined ? [] : [readSide(text)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return locks.flat();
}
