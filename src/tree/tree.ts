import { compareText } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { baseName, isWithin, parentOf } from '../base/paths.js';

export type EntryKind = 'file' | 'link' | 'submodule';

/** Where a tree's bytes come from. Paths given to it hold no link. */
export interface Backend {
  /** The content of a file, or the target of a link. */
  read(path: string): Buffer | undefined;
  size(path: string): number;
  /** Undefined where nothing records it, as on Windows outside git. */
  isExecutable(path: string): boolean | undefined;
  /** git's id for a file's content, where that is known without reading it. */
  id?(path: string): string | undefined;
  /** Its size, where that is known without a download. */
  knownSize?(path: string): number | undefined;
}

/**
 * What a path leads to. `dangling` and `outside` are links; `outside` is also a path above the root.
 * What is `sparse` exists in the repository, but is not checked out.
 */
export type Target = 'file' | 'directory' | 'missing' | 'dangling' | 'outside' | 'submodule' | 'sparse';

export interface Found {
  path: string;
  target: Exclude<Target, 'directory' | 'missing' | 'sparse'> | 'loop';
}

export function kindOfMode(mode: string): EntryKind {
  return mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file';
}

let observer: ((path: string) => void) | undefined;

/** Runs `work`, and tells `seen` of each path that it asks any tree about. */
export function observing<T>(seen: typeof observer, work: () => T): T {
  const outer = observer;
  observer = seen;
  try {
    return work();
  } finally {
    observer = outer;
  }
}

/** For an answer that depends on a path, but comes from an index. */
export function observe(path: string): void {
  observer?.(path);
}

/** A read-only file tree. Links are followed within it and never out of it. */
export class Tree {
  readonly paths: string[];
  readonly hasSubmodules: boolean;
  private readonly children = new Map<string, string[]>([['', []]]);

  constructor(
    readonly entries: ReadonlyMap<string, EntryKind>,
    readonly backend: Backend,
    /** What a sparse checkout leaves out, with the directories above it. No listing shows these. */
    readonly sparse: ReadonlySet<string> = new Set(),
  ) {
    if (entries.size > LIMITS.treeFiles) throw tooManyFiles();
    this.paths = [...entries.keys()].sort(compareText);
    this.hasSubmodules = [...entries.values()].includes('submodule');
    for (const path of this.paths) this.register(path);
  }

  private register(path: string): void {
    for (let child = path; ; child = parentOf(child)) {
      const siblings = this.children.get(parentOf(child));
      if (siblings) {
        siblings.push(baseName(child));
        return;
      }
      this.children.set(parentOf(child), [baseName(child)]);
    }
  }

  /** The same paths with other content, at no cost for the size of the tree. */
  withBackend(backend: Backend): Tree {
    return Object.assign(Object.create(Tree.prototype) as Tree, this, { backend });
  }

  /** Every directory that is no link. */
  get directories(): Iterable<string> {
    return this.children.keys();
  }

  /** Follows every link in a path. */
  resolve(path: string): { target: Target; real: string } {
    observer?.(path);
    if (this.entries.get(path) === 'file') return { target: 'file', real: path };
    if (this.children.has(path)) return { target: 'directory', real: path };
    const pending = path.split('/').reverse();
    // What lies under this many pending parts came from `path`; above it, from a link.
    let own = pending.length;
    let real = '';
    let hops = 0;
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      const fromLink = pending.length >= own;
      own = Math.min(own, pending.length);
      if (part === '' || part === '.') continue;
      if (part === '..') {
        if (real === '') return { target: 'outside', real };
        real = parentOf(real);
        continue;
      }
      const next = real ? `${real}/${part}` : part;
      const kind = this.entries.get(next);
      if (kind === 'submodule') return { target: 'submodule', real: next };
      if (kind === 'link') {
        const link = this.backend.read(next)?.toString() ?? '';
        if (/^(?:[/\\]|[A-Za-z]:)/.test(link)) return { target: 'outside', real: next };
        if (link === '' || link.length > 4096 || ++hops > LIMITS.linkHops)
          return { target: 'dangling', real: next };
        pending.push(...link.split('/').reverse());
      } else if (kind === 'file' || this.children.has(next)) {
        real = next;
      } else if (this.sparse.has(next)) {
        return { target: 'sparse', real: next };
      } else {
        return { target: fromLink ? 'dangling' : 'missing', real: next };
      }
    }
    return { target: this.children.has(real) ? 'directory' : 'file', real };
  }

  targetOf(path: string): Target {
    return this.resolve(path).target;
  }

  isFile(path: string): boolean {
    return this.targetOf(path) === 'file';
  }

  isDirectory(path: string): boolean {
    return this.targetOf(path) === 'directory';
  }

  /** The names in a directory. */
  list(directory: string): readonly string[] {
    const { target, real } = this.resolve(directory);
    return target === 'directory' ? (this.children.get(real) ?? []) : [];
  }

  /** Everything but directories below a directory. It gives up just past `most`, since links can multiply. */
  walk(directory: string, most: number = LIMITS.resourceFiles): Found[] {
    const found: Found[] = [];
    // `near` is the same place as `path`, by way of its real parent, so no link is followed twice.
    const visit = (path: string, near: string, above: string[]): void => {
      const { target, real } = this.resolve(near);
      if (target === 'missing' || target === 'sparse') return;
      if (target !== 'directory') found.push({ path, target });
      else if (above.some((outer) => isWithin(outer, real)) || above.length > LIMITS.nesting) {
        found.push({ path, target: 'loop' });
      } else {
        for (const name of this.list(real)) {
          if (found.length > most) return;
          visit(path ? `${path}/${name}` : name, real ? `${real}/${name}` : name, [...above, real]);
        }
      }
    };
    visit(directory, directory, []);
    return found;
  }

  /** The paths of the plain files below a directory. */
  files(directory: string): string[] {
    return this.walk(directory).flatMap(({ path, target }) => (target === 'file' ? [path] : []));
  }

  read(path: string): Buffer | undefined {
    const { target, real } = this.resolve(path);
    return target === 'file' ? this.backend.read(real) : undefined;
  }

  size(path: string): number {
    const { target, real } = this.resolve(path);
    return target === 'file' ? this.backend.size(real) : 0;
  }

  isExecutable(path: string): boolean | undefined {
    const { target, real } = this.resolve(path);
    return target === 'file' ? this.backend.isExecutable(real) : undefined;
  }

  /** The path as the tree spells it, where the two differ only in letter case. */
  respell(path: string): string | undefined {
    let spelt = '';
    for (const part of path.split('/')) {
      const names = this.list(spelt);
      const name = names.includes(part)
        ? part
        : names.find((other) => other.toLowerCase() === part.toLowerCase());
      if (name === undefined) return undefined;
      spelt = spelt ? `${spelt}/${name}` : name;
    }
    return spelt === path ? undefined : spelt;
  }
}

export function tooManyFiles(): InputError {
  return new InputError(`the tree contains more files than the limit of ${LIMITS.treeFiles}`, {
    hint: 'Point aix at the folder that contains the resources.',
  });
}
