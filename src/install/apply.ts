// The only code that writes to a project. New files and copies of the old ones are staged first, then a
// journal is saved, then each file is swapped in by a rename. While the journal exists, the run can be undone.
//
// Against a power cut, each of those stages is flushed before the next begins. The exception is a resource's new
// file, which is most of a large sync: it replaces nothing, and its source can give it again, so if a cut tears
// it, `undo` or the next plan knows it by its hashes.
import fs from 'node:fs';
import { dirname } from 'node:path';
import { isRecord, memoize, unique } from '../base/collections.js';
import { EnvironmentError, systemCode } from '../base/errors.js';
import { lstat, readIfPresent, removeAll } from '../base/files.js';
import { flush, flushAll } from '../base/flush.js';
import { sha256 } from '../base/hash.js';
import { ancestorsOf, parentOf } from '../base/paths.js';
import { counter } from '../base/progress.js';
import { bytesOf, type Content } from '../base/spool.js';
import { MANIFEST_FILE } from '../config/find.js';
import type { ProjectDisk } from '../lock/disk.js';
import { LOCK_FILE } from '../lock/lock.js';
import { isPatchPath } from '../lock/patches.js';
import { hideFromGit } from '../lock/state-folder.js';
import { configAt, isResourcePath } from '../platforms/index.js';
import { CLAUDE_STATE } from './claude-state.js';
import type { Step } from './plan.js';
import { isTorn, pageHashes } from './torn.js';

export const STAGING = '.aix-staging';
const JOURNAL = `${STAGING}/journal.json`;
const IN_TRANSIT = '.aix-new';

interface JournalEntry {
  path: string;
  /** The hash of what the run puts there, or empty where `pages` tell. Absent if it deletes the file. */
  after?: string;
  /** For a new file: the nearest directory above it that was there before. */
  under?: string;
  /** For a file that is not flushed: what tells its remains from an edit. */
  pages?: string[];
}

/** Someone wrote to a shared config after it was read. The run has been undone, and may be planned again. */
export class ChangedMeanwhile extends EnvironmentError {
  constructor(path: string) {
    super(`another program keeps changing ${path}`, {
      hint: 'Nothing was changed. Close it, and run the command again.',
    });
  }
}

function checkUnchanged(disk: ProjectDisk, { path, real, over }: Pick<Step, 'path' | 'real' | 'over'>): void {
  if (over === undefined) return;
  const now = readIfPresent(disk.full(real));
  if (over ? !now?.equals(over) : now) throw new ChangedMeanwhile(path);
}

function isShared(path: string): boolean {
  return path === MANIFEST_FILE || path === LOCK_FILE || configAt(path) !== undefined;
}

function needsFlush({ action, path }: Step): boolean {
  return action !== 'create' || isShared(path) || isPatchPath(path);
}

/** Makes it last that these paths came or went, with any directories that were made or pruned for them. */
function flushNames(disk: ProjectDisk, reals: string[]): Promise<void> {
  const directories = unique(['', ...reals.flatMap(ancestorsOf)]).map((each) => disk.full(each));
  return flushAll(directories.filter((each) => lstat(each)?.isDirectory()));
}

/** `check` runs at the last moment before the file at `to` is replaced. */
function move(from: string, to: string, check?: () => void): void {
  try {
    check?.();
    fs.renameSync(from, to);
  } catch (error) {
    // An assistant's folder may be a mount of its own, or a link to another file system.
    if (systemCode(error) !== 'EXDEV') throw error;
    fs.cpSync(from, to + IN_TRANSIT, { verbatimSymlinks: true });
    if (lstat(from)?.isFile()) flush(to + IN_TRANSIT);
    check?.();
    fs.renameSync(to + IN_TRANSIT, to);
    flush(dirname(to));
    fs.rmSync(from);
  }
}

/** Takes a new file away. By the name `marker`, a second undo knows that this is done. */
function withdraw(file: string, marker: string): void {
  try {
    fs.renameSync(file, marker);
  } catch (error) {
    if (systemCode(error) !== 'EXDEV') throw error;
    fs.rmSync(file);
    fs.writeFileSync(marker, '');
  }
}

/** Removes those of these directories that are empty. */
function prune(disk: ProjectDisk, directories: string[]): void {
  for (const directory of unique(directories).sort().reverse()) {
    const full = disk.full(directory);
    if (lstat(full)?.isDirectory() && fs.readdirSync(full).length === 0 && !disk.keeps(directory))
      fs.rmdirSync(full);
  }
}

function put(disk: ProjectDisk, staged: string, real: string, check?: () => void): void {
  const isFresh = fs.mkdirSync(disk.full(parentOf(real)), { recursive: true }) !== undefined;
  const seen = !isFresh && lstat(disk.full(real))?.isDirectory() ? disk.look(real) : undefined;
  if (seen?.state === 'directory' && seen.files.length === 0) removeAll(disk.full(real));
  move(disk.full(staged), disk.full(real), check);
}

interface Staging {
  toFlush: string[];
  isDirectory: (real: string) => boolean;
  /** A file's copies for several assistants are hashed once. */
  pagesOf: (content: Content) => string[] | undefined;
}

/** Stages a step's new file and a copy of its old one. Nothing after this needs its bytes. */
function stage(
  disk: ProjectDisk,
  step: Step,
  index: number,
  { toFlush, isDirectory, pagesOf }: Staging,
): JournalEntry {
  const { action, path, real, executable } = step;
  const bytes = bytesOf(step.bytes);
  const [target, staged] = [disk.full(real), disk.full(`${STAGING}/${index}`)];
  const before = action === 'create' ? undefined : lstat(target);
  if (before?.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(target), `${staged}.old`);
  else if (before?.isFile() && step.over) fs.writeFileSync(`${staged}.old`, step.over, { mode: before.mode });
  else if (before?.isFile()) fs.copyFileSync(target, `${staged}.old`);
  if (before?.isFile() && step.over) fs.chmodSync(`${staged}.old`, before.mode);
  if (before?.isFile()) toFlush.push(`${staged}.old`);
  if (!bytes || !step.bytes) return { path };
  fs.writeFileSync(`${staged}.new`, bytes, {
    mode: executable ? 0o777 : path === CLAUDE_STATE ? 0o600 : 0o666,
  });
  if (step.over !== undefined) {
    fs.writeFileSync(`${staged}.ours`, bytes);
    toFlush.push(`${staged}.ours`);
  }
  if (executable === undefined && before?.isFile()) fs.chmodSync(`${staged}.new`, before.mode);
  if (needsFlush(step)) toFlush.push(`${staged}.new`);
  const pages = needsFlush(step) ? undefined : pagesOf(step.bytes);
  const under = action === 'create' ? (ancestorsOf(real).find(isDirectory) ?? '') : undefined;
  return { path, after: pages ? '' : sha256(bytes), under, pages };
}

/** Stages every step, and writes the journal under a name that does not count yet. Returns what to flush. */
function stageAll(disk: ProjectDisk, steps: readonly Step[]): string[] {
  const staging: Staging = {
    toFlush: [],
    isDirectory: memoize((real: string) => lstat(disk.full(real))?.isDirectory() ?? false),
    pagesOf: memoize((content: Content) => pageHashes(bytesOf(content))),
  };
  const count = counter('Writing', steps.length);
  const entries = steps.map((step, index) => {
    const entry = JSON.stringify(stage(disk, step, index, staging));
    count();
    return entry;
  });
  fs.writeFileSync(disk.full(`${JOURNAL}.new`), `[${entries.join()}]`);
  return [...staging.toFlush, disk.full(`${JOURNAL}.new`)];
}

/** A journal can arrive with a checkout like any file, so it is trusted no further than the lock is. */
function readJournal(disk: ProjectDisk): (JournalEntry | undefined)[] {
  const text = lstat(disk.full(STAGING))?.isDirectory()
    ? readIfPresent(disk.full(JOURNAL))?.toString()
    : undefined;
  try {
    return (JSON.parse(text ?? '[]') as unknown[]).map((entry) => {
      const isSound =
        isRecord(entry) &&
        typeof entry.path === 'string' &&
        disk.holds(entry.path) &&
        (isResourcePath(entry.path) || isPatchPath(entry.path) || isShared(entry.path));
      return isSound ? (entry as unknown as JournalEntry) : undefined;
    });
  } catch {
    return [];
  }
}

/** Takes our edit out of a shared config that someone has written to since, and keeps theirs. */
async function revert(disk: ProjectDisk, path: string, real: string, staged: string): Promise<void> {
  const [before, after] = ['old', 'ours'].map((end) => readIfPresent(disk.full(`${staged}.${end}`)));
  const [over, mode] = [readIfPresent(disk.full(real)), lstat(disk.full(real))?.mode];
  if (!over || mode === undefined || before?.equals(over) || !(before ?? after)) return;
  const bytes = await (await import('./revert-config.js')).withoutOurEdit(path, before, after, over);
  if (!bytes) return;
  const file = disk.full(`${staged}.reverted`);
  fs.rmSync(file, { force: true });
  fs.writeFileSync(file, bytes, { flag: 'wx' });
  fs.chmodSync(file, mode);
  flush(file);
  put(disk, `${staged}.reverted`, real, () => checkUnchanged(disk, { path, real, over }));
}

/** Puts back what an unfinished run replaced. What someone has changed since is theirs, and stays. */
export async function undo(disk: ProjectDisk): Promise<void> {
  const entries = readJournal(disk).flatMap((entry, index) =>
    entry
      ? [
          {
            ...entry,
            real: disk.locate(entry.path, isShared(entry.path)),
            staged: `${STAGING}/${index}`,
            backup: `${STAGING}/${index}.old`,
            undone: `${STAGING}/${index}.undone`,
          },
        ]
      : [],
  );
  const isWritten = ({ real, after, undone, under, pages }: (typeof entries)[number]): boolean => {
    const seen = disk.look(real);
    if (seen.state !== 'file' || lstat(disk.full(undone))) return false;
    return sha256(seen.bytes) === after || (under !== undefined && isTorn(seen.bytes, pages));
  };
  for (const entry of entries) {
    const { path, real, backup, under, undone, staged } = entry;
    if (lstat(disk.full(real + IN_TRANSIT))) fs.rmSync(disk.full(real + IN_TRANSIT));
    const over =
      configAt(path) && disk.look(real).state === 'file' ? readIfPresent(disk.full(real)) : undefined;
    if (!isWritten(entry)) {
      if (over) await revert(disk, path, real, staged);
    } else if (lstat(disk.full(backup)))
      put(disk, backup, real, () => checkUnchanged(disk, { path, real, over }));
    else if (under !== undefined) withdraw(disk.full(real), disk.full(undone));
  }
  prune(
    disk,
    entries.flatMap(({ real, under = real }) =>
      ancestorsOf(real).filter(({ length }) => length > under.length),
    ),
  );
  for (const { real, after, backup } of entries) {
    if (after === undefined && lstat(disk.full(backup)) && disk.look(real).state === 'missing')
      put(disk, backup, real);
  }
  await flushNames(
    disk,
    entries.map(({ real }) => real),
  );
  finish(disk);
}

function finish(disk: ProjectDisk): void {
  if (lstat(disk.full(STAGING))?.isDirectory()) {
    fs.rmSync(disk.full(JOURNAL), { force: true });
    // A journal that outlived some of its copies would undo half of the run.
    flush(disk.full(STAGING));
    // The file that hides the copies from git goes last.
    for (const name of fs.readdirSync(disk.full(STAGING)))
      if (!name.startsWith('.')) removeAll(disk.full(`${STAGING}/${name}`));
  }
  removeAll(disk.full(STAGING));
}

export async function apply(disk: ProjectDisk, steps: readonly Step[]): Promise<void> {
  if (steps.length === 0) return;
  try {
    // The user's configs hold credentials.
    fs.mkdirSync(disk.full(STAGING), { mode: disk.isHome ? 0o700 : 0o777 });
    hideFromGit(disk.full(STAGING));
    await flushAll(stageAll(disk, steps));
    fs.renameSync(disk.full(`${JOURNAL}.new`), disk.full(JOURNAL));
    await flushNames(disk, [JOURNAL]);

    const deleted = steps.filter(({ action }) => action === 'delete');
    for (const step of deleted) {
      checkUnchanged(disk, step);
      fs.rmSync(disk.full(step.real), { force: true });
    }
    prune(
      disk,
      deleted.flatMap(({ real }) => ancestorsOf(real)),
    );
    for (const [index, step] of steps.entries())
      if (step.action !== 'delete')
        put(disk, `${STAGING}/${index}.new`, step.real, () => checkUnchanged(disk, step));
    await flushNames(
      disk,
      steps.filter(needsFlush).map(({ real }) => real),
    );
    fs.unlinkSync(disk.full(JOURNAL));
  } catch (error) {
    try {
      await undo(disk);
    } catch {
      // The journal stays, and the next run tries again. The first fault is the one to report.
    }
    throw error;
  }
  try {
    finish(disk);
  } catch {
    // The work is done. The next run clears away what is left.
  }
}

/** What a run that was cut off meant to write. */
export function journalledPaths(disk: ProjectDisk): string[] {
  return readJournal(disk).flatMap((entry) => entry?.path ?? []);
}

export function isHalfWritten(disk: ProjectDisk): boolean {
  return readJournal(disk).length > 0;
}
