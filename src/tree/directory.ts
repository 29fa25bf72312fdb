import fs from 'node:fs';
import path from 'node:path';
import type { Ignore } from 'ignore';
import { ifPresent, readIfPresent } from '../base/files.js';
import { LIMITS } from '../base/limits.js';
import { ancestorsOf, below } from '../base/paths.js';
import { listWorkTree } from '../git/worktree.js';
import { type Backend, type EntryKind, kindOfMode, tooManyFiles, Tree } from './tree.js';

type Entries = Map<string, EntryKind>;

function kindOf(entry: fs.Dirent | fs.Stats): EntryKind | undefined {
  return entry.isSymbolicLink() ? 'link' : entry.isFile() ? 'file' : undefined;
}

function isDependency(file: string): boolean {
  return /(?:^|\/)node_modules\//.test(file);
}

function fromGit(root: string, modes: Map<string, string | undefined>): Entries {
  const entries: Entries = new Map();
  for (const [file, mode] of modes) {
    if (mode !== undefined) entries.set(file, kindOfMode(mode));
    else if (isDependency(file)) continue;
    // git lists a repository inside this one with a trailing slash.
    else if (file.endsWith('/')) entries.set(file.slice(0, -1), 'submodule');
    else {
      const kind = ifPresent(() => kindOf(fs.lstatSync(path.join(root, file))));
      if (kind) entries.set(file, kind);
    }
  }
  return entries;
}

/** Lists a directory that git does not know, and honours its .gitignore files all the same. */
async function fromDisk(root: string, only?: string): Promise<Entries> {
  const entries: Entries = new Map();
  const pending: { directory: string; rules: [string, Ignore][] }[] = [{ directory: '', rules: [] }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { directory } = next;
    const listing = fs.readdirSync(path.join(root, directory), { withFileTypes: true });
    let { rules } = next;
    if (listing.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
      const { default: ignore } = await import('ignore');
      const patterns = fs.readFileSync(path.join(root, directory, '.gitignore'), 'utf8');
      rules = [[directory, ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns)], ...rules];
    }
    for (const entry of listing) {
      if (entry.name === '.git' || entry.name === 'node_modules') continue;
      if (directory === '' && only !== undefined && entry.name !== only) continue;
      const file = directory ? `${directory}/${entry.name}` : entry.name;
      const verdicts = rules.map(([base, rule]) =>
        rule.test(below(base, file) + (entry.isDirectory() ? '/' : '')),
      );
      if (verdicts.find((verdict) => verdict.ignored || verdict.unignored)?.ignored) continue;
      const kind = kindOf(entry);
      if (kind) entries.set(file, kind);
      else if (entry.isDirectory()) pending.push({ directory: file, rules });
    }
    if (entries.size > LIMITS.treeFiles) throw tooManyFiles();
  }
  return entries;
}

function diskBackend(
  root: string,
  entries: Entries,
  modes: Map<string, string | undefined> | undefined,
): Backend {
  const known = new Map<string, Pick<fs.Stats, 'size' | 'mode'>>();
  const stat = (file: string) => {
    const { size, mode } = known.get(file) ??
      ifPresent(() => fs.statSync(`${root}/${file}`)) ?? { size: 0, mode: 0 };
    known.set(file, { size, mode });
    return { size, mode };
  };
  return {
    read(file) {
      const full = `${root}/${file}`;
      // Where git cannot make links, it checks one out as a file that holds the target.
      if (entries.get(file) === 'link' && ifPresent(() => fs.lstatSync(full).isSymbolicLink())) {
        return Buffer.from(fs.readlinkSync(full).split(path.sep).join('/'));
      }
      return readIfPresent(full);
    },
    size: (file) => stat(file).size,
    isExecutable(file) {
      const mode = modes?.get(file);
      if (mode !== undefined) return mode === '100755';
      return process.platform === 'win32' ? undefined : (stat(file).mode & 0o100) !== 0;
    },
  };
}

export interface Listing {
  /** Outside git, the one entry to look into. */
  only?: string;
  /** Inside a git hook, list the commit that is being made. */
  staged?: boolean;
}

/** The files of a directory that a commit of it would hold. */
export async function directoryTree(root: string, { only, staged = false }: Listing = {}): Promise<Tree> {
  const { modes, skipped = [] } = (await listWorkTree(root, staged)) ?? {};
  const sparse = new Set(skipped.flatMap((file) => [file, ...ancestorsOf(file)]));
  // git lists nothing for a directory that it ignores, but the user asked for this one.
  const entries = modes?.size ? fromGit(root, modes) : await fromDisk(root, only);
  return new Tree(entries, diskBackend(root, entries, modes), sparse);
}
