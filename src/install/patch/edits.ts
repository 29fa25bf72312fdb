// What someone has changed in the installed copies of a resource, and those changes made to its source.
import { own } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { fingerprint } from '../../base/hash.js';
import { isUnsafePath, isWithin } from '../../base/paths.js';
import { bytesOf } from '../../base/spool.js';
import { stagedFiles } from '../../git/index-files.js';
import { ageOf } from '../../lock/generators.js';
import { type Lock, lockedFiles } from '../../lock/lock.js';
import { filesIn } from '../../lock/patches.js';
import type { Project } from '../../lock/project.js';
import type { Content, Files } from '../../patch/format.js';
import { clashLines, merge } from '../../patch/merge.js';
import { isSame } from '../../patch/text.js';
import type { Built } from '../../resolve/translate.js';
import type { Origins } from './origins.js';

export interface LocalEdit {
  path: string;
  /** As it was installed. Absent for a new file. */
  before?: Buffer;
  /** Absent for a deleted file. */
  after?: Buffer;
  /** Set where the mode is new. */
  executable?: boolean;
}

/** What editors and running scripts leave behind, and secrets: none of it belongs in a file that is committed. */
const LITTER =
  /(?:^|\/)(?:\.DS_Store|Thumbs\.db|__pycache__|node_modules|\.venv|\.env(?:\.local)?)(?:\/|$)|(?:\.sw[op]|\.pyc|~)$/;

export function isLitter(path: string): boolean {
  return LITTER.test(path) || isUnsafePath(path);
}

/** `ignored` are new files that a patch does not take. */
export async function localEdits(
  { disk, checkout }: Project,
  lock: Lock,
  { id, files }: Built,
  origins: Origins,
  source: Files,
): Promise<{ edits: LocalEdit[]; ignored: string[] }> {
  const locked = own(lock.resources, id);
  const isOther = !disk.isHome && locked !== undefined && ageOf(id, locked) !== 'current';
  const staged = await stagedFiles(disk.root, isOther ? files.map(({ path }) => disk.locate(path)) : []);
  const { mirrors } = origins;
  const seen = files.map((file) => ({ file, now: disk.look(disk.locate(file.path)) }));
  const present = seen.flatMap(({ file, now }) =>
    now.state === 'file' ? [{ path: file.path, ...now }] : [],
  );
  // Some mounts show every file as executable.
  const hasModes =
    !present.some(({ path }) => path.endsWith('.md')) || present.some(({ executable }) => !executable);
  // A copy that is missing altogether was never installed here, and a sync brings it back.
  const copies = mirrors.filter(({ installed }) => present.some(({ path }) => isWithin(path, installed)));
  const edits = seen.flatMap(({ file: { path, bytes, executable: wasExecutable }, now }): LocalEdit[] => {
    const hash = own((checkout.standIns.get(id) ?? locked)?.files, path);
    // Another release may have copied what this one changes, and git may have what it wrote.
    const others = [source.get(origins.of(path) ?? '')?.bytes, staged.get(disk.locate(path))?.[0]];
    const before = others.find((each) => each && fingerprint(each) === hash) ?? bytesOf(bytes);
    if (now.state === 'link')
      throw new InputError(`${path} is a link, which a patch cannot contain`, {
        hint: 'Put a plain file in its place.',
      });
    if (now.state !== 'file')
      return hash !== undefined && copies.some(({ installed }) => isWithin(path, installed))
        ? [{ path, before }]
        : [];
    const isUntouched =
      [before, bytesOf(bytes)].some((each) => isSame(each, now.bytes)) ||
      checkout.wroteFile(path, fingerprint(now.bytes));
    const executable = hasModes && now.executable === !wasExecutable ? now.executable : undefined;
    if (isUntouched && executable === undefined) return [];
    return [{ path, before, after: isUntouched ? before : now.bytes, executable }];
  });
  const known = new Set([...lockedFiles(lock), ...files.map(({ path }) => path)]);
  const ignored: string[] = [];
  for (const { installed } of copies) {
    for (const name of filesIn(disk, installed)) {
      const path = `${installed}/${name}`;
      if (known.has(path)) continue;
      const now = isLitter(name) ? undefined : disk.look(disk.locate(path));
      if (now?.state !== 'file' || checkout.wroteFile(path, fingerprint(now.bytes))) ignored.push(path);
      else edits.push({ path, after: now.bytes, executable: hasModes && now.executable });
    }
  }
  return { edits, ignored };
}

/** The source's files with the edits. An edit to what a translation has changed is left out. */
export function carryBack(
  source: Files,
  edited: Files,
  edits: readonly LocalEdit[],
  origins: Origins,
): Files {
  const files = new Map<string, Content>(edited);
  const editors = new Map<string, string>();
  for (const { path, before, after, executable } of edits) {
    const origin = origins.of(path);
    if (origin === undefined || (before && !source.has(origin))) continue;
    const base = source.get(origin)?.bytes;
    const alone = merge(before, after, base);
    if (alone.clashes.length > 0) continue;
    const { bytes, clashes } = merge(base, alone.bytes, files.get(origin)?.bytes);
    if (clashes.length > 0) {
      const other = editors.get(origin) ?? 'the source that you edited';
      throw new InputError(`${path} and ${other} have been edited in different ways`, {
        details: clashes.flatMap((clash) => clashLines(origin, clash, [path, other])),
        hint: 'Nothing was changed. One patch serves every assistant: make these lines the same in both, and run the command again.',
      });
    }
    editors.set(origin, path);
    if (bytes) files.set(origin, { bytes, executable: executable ?? files.get(origin)?.executable ?? false });
    else files.delete(origin);
  }
  return files;
}

/** Whether an edit is part of what would be installed in its place. */
export function survives({ before, after }: LocalEdit, installed: Buffer | undefined): boolean {
  const { bytes, clashes } = merge(before, after, installed);
  return clashes.length === 0 && isSame(bytes, installed);
}
