// The user's home, as planning sees it. Its aix.yaml and aix.lock lie beside the registry.
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { configFiles } from '../base/locations.js';
import { ancestorsOf, baseName, join, parentOf } from '../base/paths.js';
import { MANIFEST_FILE } from '../config/find.js';
import { HOME_ROOTS, homeRootOf, onThisMachine } from '../platforms/home/paths.js';
import { ProjectDisk } from './disk.js';
import { LOCK_FILE } from './lock.js';
import { isPatchPath, PATCHES } from './patches.js';

function withSlashes(file: string): string {
  return file.split(path.sep).join('/');
}

/** Its real paths are absolute, since the assistants' roots, and the links in them, may lead anywhere. */
export class HomeDisk extends ProjectDisk {
  override readonly isHome = true;

  constructor() {
    super(path.dirname(configFiles()[0]));
  }

  override full(file: string): string {
    return path.resolve(this.root, file);
  }

  override holds(file: string): boolean {
    return (
      homeRootOf(file) !== undefined ||
      file === MANIFEST_FILE ||
      file === LOCK_FILE ||
      file === PATCHES ||
      isPatchPath(file)
    );
  }

  override locate(file: string, whole = false): string {
    if (!this.holds(file)) {
      throw new InputError(`${file} is outside the assistants' paths in your home`, {
        hint: `Nothing was changed. If ${this.full(LOCK_FILE)} is a project's lock, move it away.`,
      });
    }
    const absolute = withSlashes(this.full(onThisMachine(file)));
    return whole ? this.resolve(absolute, 0) : join(this.resolve(parentOf(absolute), 0), baseName(absolute));
  }

  protected override below(directory: string, name: string): string {
    // Only on Windows does an absolute path start with a name, that of its drive.
    return directory === '' && /^[a-z]:$/i.test(name) ? name : `${directory}/${name}`;
  }

  protected override nameOf(target: string): string {
    return withSlashes(target);
  }

  /** An assistant's root stays: Codex does not start without the folder that CODEX_HOME names. */
  override keeps(directory: string): boolean {
    const kept = [...this.linkTargets, withSlashes(this.root), ...HOME_ROOTS.map(onThisMachine)];
    return (
      kept.some((each) => each === directory || ancestorsOf(each).includes(directory)) ||
      HOME_ROOTS.some((root) => this.locate(root) === directory)
    );
  }
}

export interface HomeSession {
  /** The project that the user is in, whose names may clash with those in the home. */
  nearby: string;
  /** Absent without a terminal. */
  confirm?: (question: string) => Promise<boolean>;
}

let opened: (HomeSession & { root: string }) | undefined;

/** Gives the root through which this process may work on the home. No other root reaches it, whatever its lock says. */
export function openHome(session: HomeSession): string {
  opened = { ...session, root: new HomeDisk().root };
  return opened.root;
}

export function homeSession(root: string): HomeSession | undefined {
  return opened?.root === root ? opened : undefined;
}

export function openDisk(root: string): ProjectDisk {
  return homeSession(root) ? new HomeDisk() : new ProjectDisk(root);
}
