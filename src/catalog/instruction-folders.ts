// The instructions that a repository publishes in instructions/ or rules/.
import { unique } from '../base/collections.js';
import { baseName, join, parentOf } from '../base/paths.js';
import type { Tree } from '../tree/tree.js';
import { type Consequences, PLATFORM_IDS } from './audience.js';
import { isTranslation, namesLanguage } from './copies.js';
import { isPromptName } from './folders.js';
import { brokenImports, misstatedScope, unreadableScope } from './instruction-faults.js';
import { addInstructions, type InstructionFormat } from './instructions.js';
import { type Catalog, FOLDER, MAIN_FILE } from './model.js';
import { readText } from './read.js';
import { headerOf, holdsCode, isApplication, PAGE_KEY } from './resemblance.js';

const EVERYONE: Consequences = Object.fromEntries(PLATFORM_IDS.map((id) => [id, 'ignores']));
const SCOPED = { claude: 'ignores', copilot: 'ignores', cursor: 'ignores' } as const;

const NEUTRAL: InstructionFormat = {
  readers: [...PLATFORM_IDS],
  scopeKeys: ['paths', 'applyTo', 'globs'],
  faults: (found, { tree }) => [
    ...(found.frontmatter.readable ? misstatedScope(found, SCOPED) : unreadableScope(found, SCOPED)),
    ...brokenImports(found, tree, EVERYONE),
  ],
};

const ABOUT_THE_FOLDER = /^(?:readme|changelog|contributing|license|index)\b/i;

/** An application's rules/ holds lint rules, alerts or a game's rules, with their documentation. */
function instructionsIn(tree: Tree, folder: string, isTrusted: boolean): string[] {
  const all = tree.files(folder);
  const skills = all.filter((path) => baseName(path) === MAIN_FILE.skill).map((path) => `${parentOf(path)}/`);
  const texts = all
    .filter((path) => isPromptName(baseName(path)) && !ABOUT_THE_FOLDER.test(baseName(path)))
    .filter((path) => !skills.some((skill) => path.startsWith(skill)))
    .map((path) => ({ path, header: headerOf(readText(tree, path).text) }));
  const isScoped = ({ header }: { header: string }) => /^(?:paths|applyTo|globs|alwaysApply):/m.test(header);
  const others = all.filter((path) => !/\.mdc?$/i.test(path) && !baseName(path).startsWith('.'));
  const isMixed = holdsCode(tree, folder) || others.length >= texts.length;
  const plain = texts.filter((text) => isScoped(text) || (!isMixed && !PAGE_KEY.test(text.header)));
  const isMeant = isTrusted || plain.some((text) => isScoped(text) || /^description:/m.test(text.header));
  return isMeant ? plain.map(({ path }) => path) : [];
}

/** rules/zh/style.md beside rules/common/style.md. The script tells it from rules/cs/, which may be for C#. */
function isTranslated(tree: Tree, path: string, all: string[]): boolean {
  return (
    namesLanguage(parentOf(path)) &&
    all.some((other) => baseName(other) === baseName(path) && !namesLanguage(parentOf(other))) &&
    /(?![A-Za-z])\p{L}/u.test(readText(tree, path).text)
  );
}

/** Comes after the assistants' readers, since a file in one of their forms is theirs. */
export function addInstructionFolders(catalog: Catalog): void {
  const { tree, plugins, prompts, instructions } = catalog;
  const taken = new Set([...instructions, ...prompts].map(({ path }) => path));
  const publishes = plugins.length > 0 || prompts.some(({ layout }) => layout === 'aix');
  for (const directory of unique(['', ...plugins.map((plugin) => plugin.directory)])) {
    // Claude Code loads no rules from a plugin, so only another assistant's package brings its own along.
    const plugin = plugins.find((each) => each.directory === directory && each.dialect);
    // A skill keeps files of its own in folders with these names.
    if (tree.isFile(join(directory, MAIN_FILE.skill)) || isTranslation(directory)) continue;
    const paths = [FOLDER.instruction, 'rules']
      .flatMap((name) => instructionsIn(tree, join(directory, name), publishes || !isApplication(tree)))
      .filter((path) => !taken.has(path));
    const copies = paths.filter((path) => isTranslated(tree, path, paths));
    addInstructions(catalog, NEUTRAL, copies, { layout: 'collection', copy: true });
    addInstructions(catalog, NEUTRAL, paths, { layout: plugin ? 'plugin' : 'collection', plugin });
  }
}
