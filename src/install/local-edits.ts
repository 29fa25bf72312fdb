// What a message shows of a local edit.
import { isRecord, own, unique } from '../base/collections.js';
import { AixError } from '../base/errors.js';
import { canonicalJson, fingerprint } from '../base/hash.js';
import { enumerate } from '../base/phrases.js';
import { bytesOf } from '../base/spool.js';
import type { Drift } from '../lock/drift.js';
import { entryHash, ourPart } from '../lock/entry-keys.js';
import { lockedEntries, pathsOf } from '../lock/lock.js';
import { asLocked, openProject, type Project } from '../lock/project.js';
import { openConfig } from '../lock/shared-config.js';
import { excerptOf } from '../patch/excerpt.js';
import { sectionAt } from '../platforms/index.js';
import { resolveProject } from '../resolve/resolve.js';
import type { Built } from '../resolve/translate.js';
import { Sources } from '../sources/sources.js';

/** A file, or an entry of a shared one. */
type Place = Pick<Drift, 'path' | 'entry'>;

const MOST_SHOWN = 4;

/** What the lock's pins give for the resources that have these paths, if the cache has them. */
export async function fromCache({ disk }: Project, paths: readonly string[]): Promise<Built[]> {
  try {
    const project = asLocked(openProject(disk.root));
    const sources = new Sources(project, { network: { offline: true }, frozen: true });
    const wanted = new Set(paths);
    const restores = (id: string): boolean =>
      pathsOf(own(project.lock?.resources, id) ?? { files: {} }).some((path) => wanted.has(path));
    return (await resolveProject(sources, { restores })).built;
  } catch (error) {
    if (error instanceof AixError) return [];
    throw error;
  }
}

/** A server's values may be someone's credentials, so only its fields are named. */
function entryExcerpt(before: unknown, after: unknown): string[] {
  if (typeof before === 'string' && typeof after === 'string')
    return excerptOf(Buffer.from(`${before}\n`), Buffer.from(`${after}\n`));
  if (!isRecord(before) || !isRecord(after)) return [];
  const keys = unique([...Object.keys(before), ...Object.keys(after)]).filter(
    (key) => canonicalJson(before[key]) !== canonicalJson(after[key]),
  );
  return [`changed: ${enumerate(keys)}`];
}

/** Undefined where `built` lacks what was installed there. */
async function excerptAt(
  { disk, lock }: Project,
  { path, entry }: Place,
  built: readonly Built[],
): Promise<string[] | undefined> {
  if (!lock) return [];
  if (entry === undefined) {
    const seen = disk.look(disk.locate(path));
    const hash = Object.values(lock.resources)
      .map(({ files }) => own(files, path))
      .find(Boolean);
    if (seen.state !== 'file' || hash === undefined || hash === fingerprint(seen.bytes)) return [];
    const old = built
      .flatMap(({ files }) => files)
      .find((file) => file.path === path && fingerprint(bytesOf(file.bytes)) === hash);
    return old && excerptOf(bytesOf(old.bytes), seen.bytes);
  }
  const locked = lockedEntries(lock).find(({ file, name }) => file === path && name === entry);
  const config = locked && sectionAt(path, locked.section);
  if (!config) return [];
  const old = built
    .flatMap(({ entries }) => entries)
    .find(({ file, value }) => file === path && entryHash(value) === locked.sha256);
  return (
    old && entryExcerpt(old.value, ourPart(own((await openConfig(disk, config)).entries, entry), locked))
  );
}

/** A few lines for each of the first few edits. It never uses the network. */
export async function excerptsOf<T extends Place>(
  project: Project,
  edited: readonly T[],
  built: readonly Built[] = [],
): Promise<Map<T, string[]>> {
  const excerpts = new Map<T, string[]>();
  let cached: Built[] | undefined;
  const shown = edited.slice(0, MOST_SHOWN);
  for (const place of shown) {
    const lines =
      (await excerptAt(project, place, built)) ??
      (await excerptAt(
        project,
        place,
        (cached ??= await fromCache(
          project,
          shown.map(({ path }) => path),
        )),
      ));
    if (lines?.length) excerpts.set(place, lines);
  }
  return excerpts;
}
