// A SKILL.md at the root makes a whole repository its folder. This tells the skill's files from the rest.
import { unique } from '../base/collections.js';
import { ancestorsOf } from '../base/paths.js';
import { enumerate } from '../base/phrases.js';
import type { Tree } from '../tree/tree.js';
import type { Catalog, PromptFile } from './model.js';

type RootSkill = Pick<PromptFile, 'path' | 'others'>;

/** What serves work on the repository. Code, packages and data stay, since a skill's scripts may need any of it. */
const MACHINERY = [
  /^\.(?:git.*|husky|vscode|idea|devcontainer|circleci|changeset|travis\.yml|pre-commit-config\.yaml)$/,
  /^\.(?:claude|agents|codex|cursor|gemini|opencode|mcp\.json|(?:\w+-)?plugin)$/,
  /^(?:\.editorconfig|\.(?:prettier|eslint|markdownlint).*|(?:eslint|prettier|jest|vitest)\.config\.\w+)$/,
  /^(?:_{0,2}tests?_{0,2}|e2e|node_modules|aix\.(?:yaml|lock))$/,
  /^(?:AGENTS|CLAUDE|GEMINI|CONTRIBUTING|CODE_OF_CONDUCT|SECURITY|CHANGELOG|TODOS?)\.md$/,
];
/** A SKILL.md in one of these is the root skill's material. */
const MATERIAL = /^(?:templates?|examples?|samples?|assets|references?)\//i;

/** Tells a skill at the root where the repository's other skills and plugins lie. */
export function markRootSkill(catalog: Catalog): void {
  const isRoot = ({ kind, directory }: PromptFile): boolean => kind === 'skill' && directory === '';
  if (!catalog.prompts.some(isRoot)) return;
  const others = unique(
    [...catalog.prompts, ...catalog.plugins].flatMap(({ directory }) =>
      directory && !MATERIAL.test(`${directory}/`) ? directory : [],
    ),
  );
  for (const prompt of [...catalog.prompts, ...catalog.plugins.flatMap(({ prompts }) => prompts)])
    if (isRoot(prompt)) prompt.others = others;
}

/** What a root skill is installed without. Whatever its SKILL.md gives a path into stays, or the path would break. */
function leftOut(tree: Tree, { path, others = [] }: RootSkill): { resources: string[]; machinery: string[] } {
  const words = (tree.read(path)?.toString() ?? '').match(/[\w./-]+/g) ?? [];
  const mentioned = new Set(
    words
      .map((word) => word.replace(/^\.\//, '').replace(/\.+$/, ''))
      .filter((word) => !word.startsWith('/') && tree.isFile(word))
      .flatMap((word) => [word, ...ancestorsOf(word)]),
  );
  return {
    resources: others.filter((folder) => !mentioned.has(folder)),
    machinery: tree
      .list('')
      .filter((name) => !mentioned.has(name) && MACHINERY.some((pattern) => pattern.test(name))),
  };
}

/** The files of a root skill. A link to another skill's folder is left out with that folder. */
export function walkRootSkill(tree: Tree, skill: RootSkill): ReturnType<Tree['walk']> {
  const { resources, machinery } = leftOut(tree, skill);
  const apart = new Set([...resources, ...machinery]);
  const holders = new Set(resources.flatMap(ancestorsOf));
  const visit = (path: string): ReturnType<Tree['walk']> => {
    if (apart.has(path) || (apart.has(tree.resolve(path).real) && tree.isDirectory(path))) return [];
    return holders.has(path) ? tree.list(path).flatMap((name) => visit(`${path}/${name}`)) : tree.walk(path);
  };
  return tree.list('').flatMap(visit);
}

/** What an installed root skill lacks, in words. */
export function rootSkillNotes(tree: Tree, skill: RootSkill): string[] {
  if (!skill.others) return [];
  const { resources, machinery } = leftOut(tree, skill);
  const parts = [
    { what: "the repository's other resources", paths: resources },
    { what: "the repository's own files", paths: machinery },
  ].filter(({ paths }) => paths.length > 0);
  return parts.map(({ what, paths }) => `it is installed without ${what}: ${enumerate(paths)}`);
}
