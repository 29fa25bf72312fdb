// A path on the command line, and the repository that gives it its meaning.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { ifPresent, isDirectory, upFrom } from '../base/files.js';
import { contains, foldCase, relativePath } from '../base/paths.js';
import { MANIFEST_FILE } from '../config/find.js';
import { findGitRoot } from '../git/worktree.js';

export interface Scope {
  /** The directory to discover from. */
  root: string;
  /** The path that was asked for, from `root`; empty for all of it. */
  focus: string;
  /** The root is no repository, and may be as large as a home directory: list only this entry of it. */
  only?: string;
}

const RESOURCE_FOLDERS = ['skills', 'commands', 'agents', 'mcp'];
const ASSISTANT_FOLDERS = [
  '.claude',
  '.agents',
  '.codex',
  '.cursor',
  '.gemini',
  '.github',
  '.opencode',
  '.vscode',
];
/** What makes a directory a plugin, an extension or a marketplace. */
const PACKAGE_MARKS = [
  '.claude-plugin',
  '.codex-plugin',
  '.cursor-plugin',
  '.plugin',
  '.github/plugin',
  'gemini-extension.json',
];
const PROJECT_FOLDERS = [...ASSISTANT_FOLDERS, ...PACKAGE_MARKS];

function has(directory: string, ...names: string[]): boolean {
  return names.some((name) => fs.existsSync(path.join(directory, name)));
}

/** The directory above the folder, such as skills/ or .claude/, that a path lies in. */
function byLayout(lineage: string[]): string | undefined {
  const named = (names: string[]) => lineage.find((each) => names.includes(path.basename(each)));
  // Many applications have a hooks/ folder, so it counts only above a hooks.json.
  const hook = lineage.find(
    (each) => path.basename(path.dirname(each)) === 'hooks' && has(each, 'hooks.json'),
  );
  const folder = named(PROJECT_FOLDERS) ?? named(RESOURCE_FOLDERS) ?? (hook && path.dirname(hook));
  return folder && path.dirname(folder);
}

/**
 * Windows and macOS find a path in any letter case, and the layout goes by the disk's own. Only the case is taken from the
 * native path, which also expands mapped drives and short names, as the current directory does not.
 */
function asSpelt(file: string): string {
  let native: string[];
  try {
    native = fs.realpathSync.native(file).split(path.sep);
  } catch {
    // Some Windows drives, such as RAM disks, cannot say.
    return file;
  }
  const respell = (part: string, index: number, { length }: string[]): string => {
    const spelt = native.at(index - length);
    return spelt !== undefined && foldCase(spelt) === foldCase(part) ? spelt : part;
  };
  return file.split(path.sep).map(respell).join(path.sep);
}

/** The readings of a path, best first. The last is the path on its own. */
export function scopesOf(given: string, cwd: string): [Scope, ...Scope[]] {
  // Node cannot resolve a Windows path with the long-path prefix, and adds that itself where it is needed.
  const full = path.resolve(cwd, given).replace(/^\\\\\?\\(?=[a-z]:)/i, '');
  const target = ifPresent(() => asSpelt(fs.realpathSync(full)));
  if (target === undefined) throw new InputError(`${given} does not exist`, { hint: 'Check the path.' });
  const home = isDirectory(target) ? target : path.dirname(target);
  const within = (root: string): Scope => ({ root, focus: relativePath(root, target) });
  const alone = within(home);
  if (has(home, ...PACKAGE_MARKS, MANIFEST_FILE, '.git')) return [alone];

  const ceiling = findGitRoot(home) ?? (contains(cwd, home) && cwd !== home ? cwd : undefined);
  const lineage = ceiling === undefined ? upFrom(home).slice(0, 3) : upFrom(home, ceiling);
  const plugin = lineage.find((directory) => has(directory, ...PACKAGE_MARKS));
  if (plugin !== undefined) return [within(plugin), alone];
  const isRepository =
    has(home, ...RESOURCE_FOLDERS, ...ASSISTANT_FOLDERS) &&
    !has(home, 'SKILL.md') &&
    !PROJECT_FOLDERS.includes(path.basename(home));
  const root = isRepository ? undefined : byLayout(lineage.filter((directory) => directory !== ceiling));
  if (root === undefined) return [alone];
  const scope = within(root);
  return [ceiling === undefined ? { ...scope, only: scope.focus.split('/')[0] } : scope, alone];
}
