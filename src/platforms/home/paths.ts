// Paths in the user's home. They are spelt from an assistant's root, as in `~claude/skills/x`, so that a lock holds
// no path of one machine. A writer may give such a path, once it is among its assistant's `folders` or `configs`.
import os from 'node:os';
import path from 'node:path';

interface Root {
  /** Where it is, from the home. */
  usual: string;
  /** The variable that moves it, and where it then is below the variable's value. */
  moved?: [variable: string, below: string];
  /** The folder of a project that is laid out alike. */
  like?: string;
}

const ROOTS = {
  '~claude': { usual: '.claude', moved: ['CLAUDE_CONFIG_DIR', ''], like: '.claude' },
  '~claude.json': { usual: '.claude.json', moved: ['CLAUDE_CONFIG_DIR', '.claude.json'] },
  '~opencode': { usual: '.config/opencode', moved: ['XDG_CONFIG_HOME', 'opencode'], like: '.opencode' },
  '~gemini': { usual: '.gemini', moved: ['GEMINI_CLI_HOME', '.gemini'], like: '.gemini' },
  '~codex': { usual: '.codex', moved: ['CODEX_HOME', ''], like: '.codex' },
  '~copilot': { usual: '.copilot', moved: ['COPILOT_HOME', ''], like: '.github' },
  '~cursor': { usual: '.cursor', like: '.cursor' },
  '~agents': { usual: '.agents', like: '.agents' },
} satisfies Record<string, Root>;

export type HomeRoot = keyof typeof ROOTS;
export const HOME_ROOTS = Object.keys(ROOTS) as HomeRoot[];

/** The root that a path starts from. A project's path has none. */
export function homeRootOf(file: string): HomeRoot | undefined {
  return HOME_ROOTS.find((root) => file === root || file.startsWith(`${root}/`));
}

/** `.claude/agents/x.md` becomes `~claude/agents/x.md`. A path with no such counterpart stays as it is. */
export function inHome(file: string): string {
  const [first = ''] = file.split('/', 1);
  const root = HOME_ROOTS.find((each) => (ROOTS[each] as Root).like === first);
  return root === undefined ? file : root + file.slice(first.length);
}

export function variableOf(root: HomeRoot): string | undefined {
  return (ROOTS[root] as Root).moved?.[0];
}

function placeOf(root: HomeRoot): string {
  const { usual, moved }: Root = ROOTS[root];
  const value = moved && process.env[moved[0]];
  // The XDG specification says to ignore a relative path.
  const counts = value && (path.isAbsolute(value) || moved[0] !== 'XDG_CONFIG_HOME');
  return counts ? path.resolve(value, moved[1]) : path.resolve(os.homedir(), usual);
}

export function isMoved(root: HomeRoot): boolean {
  return placeOf(root) !== path.resolve(os.homedir(), ROOTS[root].usual);
}

/** Where a home path is on this machine, absolute and with "/". A project's path stays as it is. */
export function onThisMachine(file: string): string {
  const root = homeRootOf(file);
  return root === undefined ? file : placeOf(root).split(path.sep).join('/') + file.slice(root.length);
}
