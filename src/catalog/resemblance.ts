// Whether what lies in a folder with a common name, such as agents/, is meant for an assistant.
import { baseName } from '../base/paths.js';
import type { Tree } from '../tree/tree.js';
import { MAIN_FILE } from './model.js';
import { readText } from './read.js';

const SOURCE_CODE = /\.(?:py|[cm]?[jt]sx?|go|rs|rb|java|kt|cs|php|swift|c|cpp|exs?|lua|dart|scala|sh)$/;
const BUILD_FILES = [
  'package.json',
  'pyproject.toml',
  'setup.py',
  'requirements.txt',
  'go.mod',
  'Cargo.toml',
  'Gemfile',
  'pom.xml',
  'build.gradle',
  'composer.json',
];
export const PAGE_KEY = /^(?:title|layout|slug|sidebar\w*|permalink):/m;
const PROMPT_KEY = /^(?:tools|allowed-tools|argument-hint|model|color|mode):/m;

export function isApplication(tree: Tree): boolean {
  return tree.isDirectory('.claude') || ['.mcp.json', ...BUILD_FILES].some((name) => tree.isFile(name));
}

export function holdsCode(tree: Tree, folder: string): boolean {
  return tree.files(folder).some((path) => SOURCE_CODE.test(path));
}

/** Frontmatter is not parsed here: a broken prompt must still be found. */
export function headerOf(text: string): string {
  return /^\s*---[^]*?(?:\n---|$)/.exec(text.slice(0, 20_000))?.[0] ?? '';
}

/** A page of a documentation site has a description too. */
export function resemblesPrompt(tree: Tree, path: string): boolean {
  if (Object.values<string>(MAIN_FILE).includes(baseName(path))) return true;
  if (!/\.md$/i.test(path)) return false;
  const { text } = readText(tree, path);
  const header = headerOf(text);
  if (PROMPT_KEY.test(header)) return true;
  return !PAGE_KEY.test(header) && (/^(?:name|description):/m.test(header) || text.includes('$ARGUMENTS'));
}

/** An agent is named after its file, and its description tells the assistant when to hand over to it. */
function invitesDelegation(path: string, header: string): boolean {
  const name = /^name:[ \t]*["']?([\w-]+)["']?\s*$/m.exec(header)?.[1];
  return (
    `${name ?? ''}.md` === baseName(path) &&
    /\bUse (?:this agent|when|after|before|proactively)\b/i.test(header)
  );
}

/** For a file whose place says nothing of what it is. */
export function resemblesAgent(tree: Tree, path: string): boolean {
  const { text } = readText(tree, path);
  const header = headerOf(text);
  return (
    /^name:/m.test(header) &&
    /^description:/m.test(header) &&
    !PAGE_KEY.test(header) &&
    (/^(?:tools|model):/m.test(header) || /^You are /m.test(text) || invitesDelegation(path, header))
  );
}
