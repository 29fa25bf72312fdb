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
import { homeRootOf } from '../platforms/home/paths.js';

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

/** The real path of a directory that may not be made yet. */
function realPathOfPlanned(directory: string): string {
  return (
    ifPresent(() => fs.realpathSync(directory)) ??
    path.join(realPathOfPlanned(path.dirname(directory)), path.basename(directory))
  );
}

export class ProjectDisk implements Disk {
  readonly os = process.platform === 'win32' ? 'windows' : process.platform === 'darwin' ? 'darwin' : 'linux';
  readonly foldsCase: boolean;
  readonly root: string;
  readonly isHome: boolean = false;
  /** What links lead to, which must stay even if it is emptied. */
  readonly linkTargets = new Set<string>();
  private readonly resolved = new Map([['', '']]);

  constructor(root: string) {
    this.root = realPathOfPlanned(root);
    const has = (name: string): boolean => fs.existsSync(this.full(name));
    this.foldsCase = has('aix.yaml') ? has('AIX.YAML') : this.os !== 'linux';
  }

  full(file: string): string {
    // A large run calls this 100,000 times, with paths that have nothing to normalise.
    return this.os === 'windows' || file === '' || this.root === '/'
      ? path.join(this.root, file)
      : `${this.root}/${file}`;
  }

  /** Whether a path of a lock or a journal is one of this disk's. */
  holds(file: string): boolean {
    return homeRootOf(file) === undefined;
  }

  /** Whether a directory must stay even if it is emptied. */
  keeps(directory: string): boolean {
    return this.linkTargets.has(directory);
  }

  locate(file: string, whole = false): string {
    if (!this.holds(file)) {
      throw new InputError(`${file} is in the user's home, which a project cannot write to`, {
        hint: "Nothing was changed. For what is installed in your home, add --global; otherwise restore the project's aix.lock.",
      });
    }
    return whole ? this.resolve(file, 0) : join(this.resolve(parentOf(file), 0), baseName(file));
  }

  protected below(directory: string, name: string): string {
    return join(directory, name);
  }

  /** How this disk names the target of a link. Undefined if it is out of reach. */
  protected nameOf(target: string): string | undefined {
    return contains(this.root, target) ? relativePath(this.root, target) : undefined;
  }

  protected resolve(file: string, hops: number): string {
    let real = this.resolved.get(file);
    if (real === undefined) {
      const here = this.below(this.resolve(parentOf(file), hops), baseName(file));
      real = lstat(this.full(here))?.isSymbolicLink() ? this.follow(here, hops + 1) : here;
      this.resolved.set(file, real);
    }
    return real;
  }

  private follow(link: string, hops: number): string {
    const refuse = (what: string) =>
      new InputError(`${link} is a link that ${what}`, {
        hint: `Nothing is read or written through it. Point it at ${this.isHome ? 'another folder' : 'a folder of this project'}, or remove it.`,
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
    const relative = this.nameOf(wanted);
    if (relative === undefined) throw refuse('leaves the project');
    if (isUnsafePath(this.isHome ? relative.replace(/^[^/]*\/+/, '') : relative))
      throw refuse(this.isHome ? 'points into .git' : "points to the project's root or into .git");
    if (hops > LIMITS.linkHops) throw refuse('loops');
    const real = target === undefined ? this.resolve(relative, hops) : relative;
    this.linkTargets.add(real);
    return real;
  }

  look(real: string): Seen {
    const stats = lstat(this.full(real));
    if (!stats) {
      for (const above of ancestorsOf(real)) {
        const nearest = lstat(this.full(above));
        if (nearest) return nearest.isDirectory() ? { state: 'missing' } : { state: 'blocked', by: above };
      }
      return { state: 'missing' };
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
