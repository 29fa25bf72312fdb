// The user's own instruction files and settings, which ours must neither double nor hide.
import fs from 'node:fs';
import path from 'node:path';
import { lstat } from '../base/files.js';
import { LIMITS } from '../base/limits.js';
import { parseJson } from '../formats/json.js';
import { TextFile } from '../formats/text.js';
import { type Lock, type LockedEntry, lockedEntries } from '../lock/lock.js';
import { onThisMachine } from '../platforms/home/paths.js';
import { sectionAt } from '../platforms/index.js';
import type { ConfigEntry } from '../platforms/platform.js';

const IN_PROJECT = ['AGENTS.md', 'CLAUDE.md', '.claude/CLAUDE.md', '.github/copilot-instructions.md'];
const IN_HOME = [
  '~claude/CLAUDE.md',
  '~opencode/AGENTS.md',
  '~gemini/GEMINI.md',
  '~codex/AGENTS.md',
  '~copilot/copilot-instructions.md',
];

/** These files are only looked at, so one that cannot be read counts as absent. */
function open(full: string): { real: string; text: string } | undefined {
  try {
    if (!fs.statSync(full).isFile()) return undefined;
    return { real: fs.realpathSync(full), text: fs.readFileSync(full, 'utf8') };
  } catch {
    return undefined;
  }
}

/** Whether a link leads to a file, which need not exist yet. */
function leadsTo(link: string, file: string): boolean {
  let place = link;
  for (let hops = 0; hops < LIMITS.linkHops && lstat(place)?.isSymbolicLink(); hops++)
    place = path.resolve(path.dirname(place), fs.readlinkSync(place));
  return place === file;
}

function isAvoided(root: string, file: string): boolean {
  const full = (each: string): string => path.resolve(root, onThisMachine(each));
  const own = open(full(file));
  const names = (IN_HOME.includes(file) ? IN_HOME : IN_PROJECT).filter((other) => other !== file);
  if (names.some((other) => leadsTo(full(other), full(file)))) return true;
  const others = names.flatMap((other) => open(full(other)) ?? []);
  if (others.some(({ real }) => real === own?.real)) return true;
  if (file === '~codex/AGENTS.md') return Boolean(open(full('~codex/AGENTS.override.md'))?.text.trim());
  // Without links, git checks one out as a file that holds its target.
  if (lstat(full(file))?.isSymbolicLink() || /^[\w./-]+\.md$/.test(own?.text ?? '')) return true;
  // Copilot sends identical copies once, and an import hands the file to another assistant.
  const isTwin = (text: string): boolean => text.trim() !== '' && text.trim() === own?.text.trim();
  return others.some(
    ({ text }) => isTwin(text) || /(?:^|\s)@(?:\S{0,200}\/)?GEMINI\.md|^(?:\.\.?\/)?GEMINI\.md$/.test(text),
  );
}

/** Tells whether text added to GEMINI.md, or to Codex's AGENTS.md, would not reach its assistant alone. */
export function avoidedFiles(root: string): (file: string) => boolean {
  const known = new Map<string, boolean>();
  return (file) => {
    const answer = known.get(file) ?? isAvoided(root, file);
    known.set(file, answer);
    return answer;
  };
}

/** The files that take an instruction, each with where it goes while that file is avoided. */
const ALTERNATIVES = [
  ['GEMINI.md', '.gemini/settings.json'],
  ['~gemini/GEMINI.md', '~gemini/settings.json'],
  ['~codex/AGENTS.md', '~codex/config.toml'],
] as const;

/** The entries of instructions that belong elsewhere, since a file has come to reach other assistants or ceased to. */
export function misplacedInstructions(root: string, lock: Lock): (LockedEntry & { resource: string })[] {
  const avoids = avoidedFiles(root);
  return lockedEntries(lock).filter(({ file, section }) => {
    const [usual] = ALTERNATIVES.find((pair) => pair.some((each) => each === file)) ?? [];
    return usual && sectionAt(file, section)?.noun === 'instruction' && avoids(usual) === (file === usual);
  });
}

const REPLACED = [
  {
    file: '.codex/config.toml',
    section: 'developer_instructions',
    home: '~codex/config.toml',
    isSet: (text: string) => /^[ \t]*developer_instructions[ \t]*=/m.test(text),
    remedy: 'To keep that text, move it to AGENTS.md in the same folder.',
  },
  {
    file: '.gemini/settings.json',
    section: 'context.fileName',
    home: '~gemini/settings.json',
    isSet: (text: string) =>
      parseJson(new TextFile('', Buffer.from(text)), true).root.get('context', 'fileName').exists,
    remedy: "To keep those files, add their names to the project's list.",
  },
];

/** A warning for each setting of this user's that a project's instructions take the place of. */
export function replacedInHome(entries: readonly ConfigEntry[]): string[] {
  return REPLACED.filter(
    ({ file, section, home, isSet }) =>
      entries.some((entry) => entry.file === file && entry.section === section) &&
      isSet(open(onThisMachine(home))?.text ?? ''),
  ).map(
    ({ file, section, home, remedy }) =>
      `in this project, ${section} in ${file} replaces yours in ${onThisMachine(home)}. ${remedy}`,
  );
}
