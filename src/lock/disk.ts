// The project's files, as planning sees them. Paths are from its root, with "/".
import fs from 'node:fs';
import path from 'node:path';
import { InputError, systemCode } from '../base/errors.js';
import { ifPresent, lstat } from '../base/files.js';
import { LIMITS } from '../base/limits.js';
import {
  ancestorsOf,
  baseName,
  contains,
  isUnsafePath,
  join,
  parentOf,
  relativePath,
} from '../base/paths.js';

export type Seen =
  | { state: 'missing' | 'link' }
  /** `executable` is undefined where the OS has no such bit. */
  | { state: 'file'; bytes: Buffer; executable?: boolean }
  | { state: 'directory'; files: string[] }
  /** A file stands where one of its directories should. */
  | { state: 'blocked'; by: string };

export interface Disk {
  os: 'linux' | 'darwin' | 'windows';
  foldsCase: boolean;
  /** Where a path really is. Links among its directories are followed, and with `whole`, a link at its end. */
  locate(file: string, whole?: boolean): string;
  /** Takes what `locate` returned. */
  look(real: string): Seen;
}

export class ProjectDisk implements Disk {
  readonly os = process.platform === 'win32' ? 'windows' : process.platform === 'darwin' ? 'darwin' : 'linux';
  readonly foldsCase: boolean;
  readonly root: string;
  /** What links lead to, which must stay even if it is emptied. */
  readonly linkTargets = new Set<string>();
  private readonly resolved = new Map([['', '']]);

  constructor(root: string) {
    this.root = fs.realpathSync(root);
    const has = (name: string): boolean => fs.existsSync(this.full(name));
    this.foldsCase = has('aix.yaml') ? has('AIX.YAML') : this.os !== 'linux';
  }

  full(file: string): string {
    return path.join(this.root, file);
  }

  locate(file: string, whole = false): string {
    return whole ? this.resolve(file, 0) : join(this.resolve(parentOf(file), 0), baseName(file));
  }

  private resolve(file: string, hops: number): string {
    let real = this.resolved.get(file);
    if (real === undefined) {
      const here = join(this.resolve(parentOf(file), hops), baseName(file));
      real = lstat(this.full(here))?.isSymbolicLink() ? this.follow(here, hops + 1) : here;
      this.resolved.set(file, real);
    }
    return real;
  }

  private follow(link: string, hops: number): string {
    const refuse = (what: string) =>
      new InputError(`${link} is a link that ${what}`, {
        hint: 'Nothing is read or written through it. Point it at a folder of this project, or remove it.',
      });
    let target: string | undefined;
    try {
      target = ifPresent(() => fs.realpathSync(this.full(link)));
    } catch (error) {
      if (systemCode(error) !== 'ELOOP') throw error;
      throw refuse('loops');
    }
    // A link may lead to a folder that we have yet to make.
    const wanted = target ?? path.resolve(this.full(parentOf(link)), fs.readlinkSync(this.full(link)));
    if (!contains(this.root, wanted)) throw refuse('leaves the project');
    const relative = relativePath(this.root, wanted);
    if (isUnsafePath(relative)) throw refuse("leads to the project's root or into .git");
    if (hops > LIMITS.linkHops) throw refuse('loops');
    const real = target === undefined ? this.resolve(relative, hops) : relative;
    this.linkTargets.add(real);
    return real;
  }

  look(real: string): Seen {
    const stats = lstat(this.full(real));
    if (!stats) {
      const nearest = ancestorsOf(real).find((above) => lstat(this.full(above)));
      return nearest === undefined || lstat(this.full(nearest))?.isDirectory()
        ? { state: 'missing' }
        : { state: 'blocked', by: nearest };
    }
    if (stats.isDirectory()) return { state: 'directory', files: this.filesBelow(real) };
    // A pipe or a device is no more ours to read than a link is.
    if (!stats.isFile()) return { state: 'link' };
    const executable = this.os === 'windows' ? undefined : (stats.mode & 0o100) !== 0;
    return { state: 'file', bytes: fs.readFileSync(this.full(real)), executable };
  }

  private filesBelow(directory: string): string[] {
    return fs
      .readdirSync(this.full(directory), { withFileTypes: true })
      .flatMap((entry) =>
        entry.isDirectory() ? this.filesBelow(`${directory}/${entry.name}`) : [`${directory}/${entry.name}`],
      );
  }
}

/** A file that people write too, read through any link that stays in the project. */
export function readShared(disk: Disk, file: string): Buffer | undefined {
  const seen = disk.look(disk.locate(file, true));
  if (seen.state === 'file') return seen.bytes;
  if (seen.state === 'missing') return undefined;
  const obstacle = seen.state === 'blocked' ? `${seen.by} is a file` : `${file} is not a plain file`;
  throw new InputError(`${obstacle}, so ${file} cannot be used`, { hint: 'Move it out of the way.' });
}
