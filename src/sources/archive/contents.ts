// What an archive holds, checked entry by entry. It is kept in memory, so a refusal leaves nothing behind.
import path from 'node:path';
import { InputError } from '../../base/errors.js';
import { formatBytes, LIMITS } from '../../base/limits.js';
import { ancestorsOf, isUnsafePath, isWithin, join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { type MemoryEntry, memoryTree } from '../../tree/memory.js';

const REPORT = 'Nothing was written. Ask its publisher for a corrected archive.';

/** What a packer sweeps up with a folder: git's own data, and the resource forks of macOS. */
const LITTER = /(?:^|\/)(?:\.git|__MACOSX)(?:\/|$)|(?:^|\/)\._[^/]*$/;

function tidy(name: string): string {
  return name
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}

export class Contents {
  private readonly files = new Map<string, MemoryEntry>();
  private bytes = 0;
  private count = 0;

  constructor(
    private readonly label: string,
    readonly limit: number,
  ) {}

  refusal(name: string, fault: string): InputError {
    return new InputError(`the entry ${quote(name, 200)} of ${this.label} ${fault}`, { hint: REPORT });
  }

  tooLarge(limit = formatBytes(this.limit)): InputError {
    return new InputError(`${this.label} unpacks to more than the limit of ${limit}`, {
      hint: 'Nothing was written. Use an archive that contains only the resources, or a git repository.',
    });
  }

  /** Call it before an entry's bytes are read. */
  reserve(size: number): void {
    this.bytes += size;
    if (this.bytes > this.limit) throw this.tooLarge();
    if (++this.count > LIMITS.treeFiles) throw this.tooLarge(`${LIMITS.treeFiles} files`);
  }

  /** With no entry, it is a folder. */
  add(name: string, entry?: MemoryEntry): void {
    const file = tidy(name);
    if (file === '' && !entry) return;
    if (name.startsWith('/') || isUnsafePath(file.replace(/(?<=^|\/)\.git(?=\/|$)/g, 'git')))
      throw this.refusal(name, 'leaves its folder');
    if (file.split('/').length > LIMITS.nesting)
      throw this.refusal(name, `is more than ${LIMITS.nesting} folders deep`);
    if (!entry || LITTER.test(file)) return;
    if (this.files.has(file)) throw this.refusal(name, 'is there twice');
    this.files.set(file, entry);
  }

  addHardLink(name: string, target: string): void {
    const original = target.startsWith('/') ? undefined : this.files.get(tidy(target));
    if (!original || original.kind === 'link')
      throw this.refusal(name, `is a hard link to ${quote(target, 200)}, which is no file of the archive`);
    this.reserve(original.bytes.length);
    this.add(name, original);
  }

  /** The files, without the one folder that holds them all, if `isWrapper` says that it is only that. */
  finish(isWrapper: (folder: string) => boolean): Map<string, MemoryEntry> {
    const names = [...this.files.keys()];
    for (const name of names) {
      const holder = ancestorsOf(name).find((folder) => this.files.has(folder));
      if (holder !== undefined) throw this.refusal(name, `is inside ${quote(holder)}, which is not a folder`);
    }
    const top = names[0]?.split('/')[0] ?? '';
    const prefix = isWrapper(top) && names.every((name) => name.startsWith(`${top}/`)) ? `${top}/` : '';
    const files = new Map([...this.files].map(([name, entry]) => [name.slice(prefix.length), entry]));
    const tree = memoryTree(files);
    for (const [name, { kind, bytes }] of files) {
      if (kind !== 'link') continue;
      const target = bytes.toString().replaceAll('\\', '/');
      const isOutside =
        path.win32.isAbsolute(target) ||
        !isWithin(join(parentOf(name), target), '') ||
        tree.targetOf(name) === 'outside';
      if (isOutside)
        throw this.refusal(prefix + name, `is a link to ${quote(target, 200)}, which leaves its folder`);
    }
    return files;
  }
}
