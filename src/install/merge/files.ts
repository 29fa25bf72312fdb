// Conflict markers in installed and shared files. A run reads such a file as one of its sides, and plans from there.
// That is allowed only if the two sides differ in nothing but what aix wrote.
import { groupBy, own } from '../../base/collections.js';
import { AixError } from '../../base/errors.js';
import { fingerprint } from '../../base/hash.js';
import { ConfigSyntaxError, type EntryValue } from '../../formats/config-file.js';
import { conflictOffset, splitConflict } from '../../formats/conflict.js';
import { TextFile } from '../../formats/text.js';
import { stagedFiles } from '../../git/index-files.js';
import { type ProjectDisk, readShared, type Seen } from '../../lock/disk.js';
import { addedKeys, isIntact } from '../../lock/entry-keys.js';
import { type Lock, type LockedEntry, lockedEntries } from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import { entryReader, parseConfig } from '../../lock/shared-config.js';
import { configAt, sectionAt } from '../../platforms/index.js';
import { levelsOf } from '../containers.js';
import type { Conflict, Plan, Step } from '../plan.js';

interface Unmerged {
  path: string;
  real: string;
  /** As it is on the disk. */
  file: TextFile;
  original: Buffer;
  sides: [Buffer, Buffer];
  base?: Buffer;
  /** What the run takes it to hold. */
  bytes: Buffer;
}

export interface Unmerging {
  /** With a disk on which those files have no markers. */
  project: Project;
  /** Makes a plan write them too. `next` is the lock after the run. */
  complete: <T extends Plan>(plan: T, next: Lock, isForced: boolean) => Promise<T>;
}

function orNothing(error: unknown): undefined {
  if (error instanceof AixError || error instanceof ConfigSyntaxError) return undefined;
  throw error;
}

function linesOf(text: string): string[] {
  return text.split('\n').map((line) => line.trimEnd());
}

function entriesIn(path: string, locks: (Lock | undefined)[]): LockedEntry[] {
  return locks.flatMap((lock) => (lock ? lockedEntries(lock) : [])).filter(({ file }) => file === path);
}

/** Our side, with the lock's entries that only theirs has. Another release may have written those. */
async function joined(
  path: string,
  [ours, theirs]: Unmerged['sides'],
  lock: Lock | undefined,
): Promise<Buffer> {
  const [mine, other] = [entryReader(() => ours), entryReader(() => theirs)];
  const file = new TextFile(path, ours);
  let { text } = file;
  for (const entry of entriesIn(path, [lock])) {
    const [config, value] = [sectionAt(path, entry.section), await other(entry)];
    if (config && (await mine(entry)) === undefined && isIntact(value, entry))
      text = (await parseConfig(config, undefined)).format.set(text, config.section, [
        { name: entry.name, value: value as EntryValue },
      ]);
  }
  return file.encode(text);
}

/** What is left of a side without the entries that are as aix wrote them, but for its layout. */
async function usersPart(bytes: Buffer, known: LockedEntry[], isForced: boolean): Promise<string> {
  const valueOf = entryReader(() => bytes);
  const written: LockedEntry[] = [];
  for (const entry of known) {
    const value = await valueOf(entry);
    if (value !== undefined && (isForced || (isIntact(value, entry) && addedKeys(value, entry).length === 0)))
      written.push(entry);
  }
  let { text } = new TextFile('', bytes);
  for (const [section, entries] of groupBy(written, (entry) => entry.section)) {
    const config = sectionAt(entries[0].file, section);
    if (!config) continue;
    const { format } = await parseConfig(config, undefined);
    text = levelsOf(config.section).reduce(
      (soFar, level) => format.prune(soFar, level),
      format.remove(
        text,
        config.section,
        entries.map(({ name }) => name),
      ),
    );
  }
  // Space can mean something in prose and in a string.
  return text.trimStart().startsWith('{')
    ? text.replace(/("(?:[^"\\\n]|\\.)*")|\s/g, '$1')
    : linesOf(text).filter(Boolean).join('\n');
}

/** Whether someone has typed into a file since git left its markers there. */
function isTypedIn({ file, sides, base }: Unmerged): boolean {
  const known = new Set(
    [...sides, ...(base ? [base] : [])].flatMap((bytes) => linesOf(new TextFile('', bytes).text)),
  );
  return linesOf(file.text).some((line) => !known.has(line) && !/^(?:$|<{7}|\|{7}|={7}|>{7})/.test(line));
}

async function conflictIn(
  unmerged: Unmerged,
  { lock, checkout }: Project,
  next: Lock,
  isForced: boolean,
): Promise<Conflict[]> {
  const { path, file, sides } = unmerged;
  const { line } = file.position(conflictOffset(file.text) ?? 0);
  const conflict = (what: string, forcible: boolean): Conflict[] => [
    { path, reason: `has a merge conflict at line ${line}, ${what}`, isMerge: true, forcible },
  ];
  if (!configAt(path)) {
    const isKnown = (hash: string): boolean =>
      checkout.wroteFile(path, hash) ||
      Object.values(next.resources).some(({ files }) => own(files, path) === hash);
    if (isForced) return [];
    if (isTypedIn(unmerged)) return conflict('and has been edited since', true);
    return sides.map(fingerprint).every(isKnown) ? [] : conflict('and one side has edits', true);
  }
  const known = entriesIn(path, [next, lock, checkout.last, ...checkout.sides]);
  const isAllOurs = async (withEdits: boolean): Promise<boolean> => {
    const [ours, theirs] = await Promise.all(
      sides.map((side) => usersPart(side, known, withEdits).catch(orNothing)),
    );
    return ours !== undefined && ours === theirs;
  };
  if (await isAllOurs(isForced)) return [];
  return (await isAllOurs(true))
    ? conflict('and one side has edits', true)
    : conflict('which is not in what aix installed', false);
}

function overlaid(disk: ProjectDisk, files: Unmerged[]): ProjectDisk {
  const look = (real: string): Seen => {
    const [seen, file] = [disk.look(real), files.find((each) => each.real === real)];
    return file && seen.state === 'file' ? { ...seen, bytes: file.bytes } : seen;
  };
  return Object.assign(Object.create(disk) as ProjectDisk, { look });
}

/** `paths` are the files that hold markers. */
export async function unmerge(project: Project, paths: string[]): Promise<Unmerging> {
  const { disk, lock } = project;
  const whole = paths.filter((path) => !configAt(path));
  // In a file that both sides changed, the markers' sides are blends. The index has them as they were.
  const staged = await stagedFiles(disk.root, disk.isHome ? [] : whole.map((path) => disk.locate(path)));
  const files: Unmerged[] = [];
  for (const path of paths) {
    const [real, original] = [disk.locate(path, true), readShared(disk, path) ?? Buffer.alloc(0)];
    const file = new TextFile(path, original);
    const { ours = '', theirs = '' } = splitConflict(file.text) ?? {};
    const [, base, mine = file.encode(ours), other = file.encode(theirs)] = staged.get(real) ?? [];
    const sides: Unmerged['sides'] = [mine, other];
    const isLocked = (side: Buffer): boolean =>
      Object.values(lock?.resources ?? {}).some((each) => own(each.files, path) === fingerprint(side));
    const bytes = configAt(path) ? await joined(path, sides, lock) : (sides.find(isLocked) ?? mine);
    files.push({ path, real, file, original, sides, base, bytes });
  }
  return {
    project: { ...project, disk: overlaid(disk, files) },
    async complete(plan, next, isForced) {
      const conflicts = [...plan.conflicts];
      const planned = new Map(plan.steps.map((step) => [step.real, step]));
      const added: Step[] = [];
      for (const each of files) {
        const { path, real, bytes, original } = each;
        conflicts.push(...(await conflictIn(each, project, next, isForced)));
        const step = planned.get(real);
        const over = configAt(path) ? original : undefined;
        if (step) step.over = over;
        else added.push({ action: 'update', path, real, bytes, over, resources: [] });
      }
      return { ...plan, conflicts, steps: [...added, ...plan.steps] };
    },
  };
}
