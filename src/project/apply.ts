// The only code that writes to a project. New files and copies of the old ones are staged first, then a
// journal is saved, then each file is swapped in by a rename. While the journal exists, the run can be undone.
import fs from 'node:fs';
import { isRecord, unique } from '../base/collections.js';
import { systemCode } from '../base/errors.js';
import { lstat, readIfPresent, removeAll } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { withMutex } from '../base/mutex.js';
import { ancestorsOf, parentOf } from '../base/paths.js';
import { configAt, isResourcePath } from '../platforms/index.js';
import { MANIFEST_FILE } from '../rules/config.js';
import { ProjectDisk } from './disk.js';
import { LOCK_FILE } from './lock.js';
import type { Step } from './plan.js';

export const STAGING = '.aix-staging';
const JOURNAL = `${STAGING}/journal.json`;
const MUTEX = '.aix-busy';

interface JournalEntry {
  path: string;
  /** The hash of what the run puts there; absent if it deletes the file. */
  after?: string;
  /** For a new file: the nearest directory above it that was there before. */
  under?: string;
}

function isShared(path: string): boolean {
  return path === MANIFEST_FILE || path === LOCK_FILE || configAt(path) !== undefined;
}

function move(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    // An assistant's folder may be a mount of its own.
    if (systemCode(error) !== 'EXDEV') throw error;
    fs.cpSync(from, `${to}.aix-new`, { verbatimSymlinks: true });
    fs.renameSync(`${to}.aix-new`, to);
  }
}

/** Removes those of these directories that are empty. */
function prune(disk: ProjectDisk, directories: string[]): void {
  for (const directory of unique(directories).sort().reverse()) {
    const full = disk.full(directory);
    if (!disk.linkTargets.has(directory) && lstat(full)?.isDirectory() && fs.readdirSync(full).length === 0)
      fs.rmdirSync(full);
  }
}

function put(disk: ProjectDisk, staged: string, real: string): void {
  fs.mkdirSync(disk.full(parentOf(real)), { recursive: true });
  const seen = lstat(disk.full(real))?.isDirectory() ? disk.look(real) : undefined;
  if (seen?.state === 'directory' && seen.files.length === 0) removeAll(disk.full(real));
  move(disk.full(staged), disk.full(real));
}

function stage(disk: ProjectDisk, { action, real, bytes, executable }: Step, index: number): void {
  const [target, staged] = [disk.full(real), disk.full(`${STAGING}/${index}`)];
  const before = action === 'create' ? undefined : lstat(target);
  if (before?.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(target), `${staged}.old`);
  else if (before?.isFile()) fs.copyFileSync(target, `${staged}.old`);
  if (!bytes) return;
  fs.writeFileSync(`${staged}.new`, bytes, { mode: executable ? 0o777 : 0o666 });
  if (executable === undefined && before?.isFile()) fs.chmodSync(`${staged}.new`, before.mode);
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
        (isResourcePath(entry.path) || isShared(entry.path));
      return isSound ? (entry as unknown as JournalEntry) : undefined;
    });
  } catch {
    return [];
  }
}

/** Puts back what an unfinished run replaced. A file that someone has changed since is theirs, and stays. */
function undo(disk: ProjectDisk): void {
  const entries = readJournal(disk).flatMap((entry, index) =>
    entry
      ? [
          {
            ...entry,
            real: disk.locate(entry.path, isShared(entry.path)),
            backup: `${STAGING}/${index}.old`,
            staged: `${STAGING}/${index}.new`,
          },
        ]
      : [],
  );
  const isWritten = ({ real, after, staged }: (typeof entries)[number]): boolean => {
    const seen = disk.look(real);
    return seen.state === 'file' && sha256(seen.bytes) === after && !lstat(disk.full(staged));
  };
  for (const entry of entries.filter(isWritten)) {
    if (lstat(disk.full(entry.backup))) put(disk, entry.backup, entry.real);
    // With its staged name taken again, a second undo knows that this one is done.
    else if (entry.under !== undefined) move(disk.full(entry.real), disk.full(entry.staged));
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
  finish(disk);
}

function finish(disk: ProjectDisk): void {
  if (lstat(disk.full(STAGING))?.isDirectory()) fs.rmSync(disk.full(JOURNAL), { force: true });
  removeAll(disk.full(STAGING));
}

export function apply(disk: ProjectDisk, steps: readonly Step[]): void {
  if (steps.length === 0) return;
  try {
    fs.mkdirSync(disk.full(STAGING));
    steps.forEach((step, index) => stage(disk, step, index));
    const journal = steps.map(({ action, path, real, bytes }): JournalEntry => ({
      path,
      after: bytes && sha256(bytes),
      under:
        action === 'create'
          ? (ancestorsOf(real).find((above) => lstat(disk.full(above))?.isDirectory()) ?? '')
          : undefined,
    }));
    fs.writeFileSync(disk.full(`${JOURNAL}.new`), JSON.stringify(journal));
    fs.renameSync(disk.full(`${JOURNAL}.new`), disk.full(JOURNAL));

    const deleted = steps.filter(({ action }) => action === 'delete').map(({ real }) => real);
    for (const real of deleted) fs.rmSync(disk.full(real), { force: true });
    prune(disk, deleted.flatMap(ancestorsOf));
    for (const [index, { bytes, real }] of steps.entries())
      if (bytes) put(disk, `${STAGING}/${index}.new`, real);
    fs.unlinkSync(disk.full(JOURNAL));
  } catch (error) {
    try {
      undo(disk);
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

/** Whether a run is at work in the project, or was cut off there. */
export function isUnsettled({ root }: ProjectDisk): boolean {
  return [STAGING, MUTEX].some((name) => lstat(`${root}/${name}`));
}

export function isHalfWritten(disk: ProjectDisk): boolean {
  return readJournal(disk).length > 0;
}

/** Runs `work` as the project's only writer, after undoing any run that was cut off. */
export function withProject<T>(root: string, work: (wasMended: boolean) => Promise<T>): Promise<T> {
  return withMutex(new ProjectDisk(root).full(MUTEX), () => {
    const disk = new ProjectDisk(root);
    const wasMended = isHalfWritten(disk);
    if (lstat(disk.full(STAGING))) undo(disk);
    return work(wasMended);
  });
}
