// What a skill refers to outside its own folder: other skills, and files that several share.
import { unique } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { ancestorsOf, isUnsafePath, isWithin, join, parentOf } from '../base/paths.js';
import { Body, linkPath, type Mention } from '../formats/markdown.js';
import { observe, observing, type Tree } from '../tree/tree.js';
import { listContents } from './contents.js';
import { importedFiles } from './instruction-imports.js';
import type { InstructionFile } from './instructions.js';
import {
  type Catalog,
  type HookFolder,
  MAIN_FILE,
  type Plugin,
  type PromptFile,
  type Server,
} from './model.js';

export interface Reference extends Mention {
  /** The file or folder that it leads to, by its real path. */
  target: string;
  /** A Markdown link, and so percent-encoded, unlike a path in a sentence. */
  isLink: boolean;
}

export interface Linked {
  skills: PromptFile[];
  files: string[];
}

export function isMarkdown(path: string): boolean {
  return /\.mdx?$/i.test(path);
}

/** The links of a text that lies in `folder`, and the paths in its sentences that start with "../". */
export function referencesIn(tree: Tree, folder: string, text: string): Reference[] {
  const body = new Body(text, 0);
  const { links } = body;
  const paths = body
    .find(/(?<![\w./$}-])(\.\.\/[\w./-]{0,300}[\w/])/g)
    .filter(({ start }) => !body.inFence(start) && !links.some((link) => link.start === start));
  const base = tree.resolve(folder).real;
  return [...links, ...paths].flatMap((mention) => {
    const isLink = links.includes(mention);
    const { target, real } = tree.resolve(join(base, linkPath(mention.text)));
    const leads = target === 'file' || (target === 'directory' && !isWithin(base, real));
    return leads && !isUnsafePath(real) ? [{ ...mention, target: real, isLink }] : [];
  });
}

const indexes = new WeakMap<Catalog, Map<string, PromptFile>>();

/** The skill whose folder holds a real path. A skill at the root is no one's neighbour. */
function skillAt(catalog: Catalog, path: string): PromptFile | undefined {
  const { tree, prompts } = catalog;
  const placed = (prompt: PromptFile): [string, PromptFile][] =>
    prompt.kind === 'skill' && prompt.directory ? [[tree.resolve(prompt.directory).real, prompt]] : [];
  // The answer depends on the folders above the path, and not on all that the index is made from.
  const index = indexes.get(catalog) ?? observing(undefined, () => new Map(prompts.flatMap(placed)));
  indexes.set(catalog, index);
  const found = [path, ...ancestorsOf(path)].map((each) => index.get(each)).find(Boolean);
  for (const each of found ? [found.path] : ancestorsOf(path).map((above) => join(above, MAIN_FILE.skill)))
    observe(each);
  return found;
}

/** The files that a reference to something in no skill brings along. A folder that holds skills brings none. */
function sharedFiles(catalog: Catalog, target: string): string[] {
  const { tree } = catalog;
  if (tree.isFile(target)) return tree.size(target) > LIMITS.resourceBytes ? [] : [target];
  const holdsResources =
    parentOf(target) === '' && catalog.prompts.some(({ path }) => isWithin(path, target));
  return holdsResources || tree.files(target).some((path) => skillAt(catalog, path))
    ? []
    : listContents(tree, target).paths;
}

/** A shared file's own links are followed within its folder. From the root, a README would bring everything. */
function isFollowed(shared: string, target: string): boolean {
  return parentOf(shared) !== '' && isWithin(target, parentOf(shared));
}

/** What a skill, an instruction or the skills of a plugin refer to outside of it. */
export function linkedFrom(
  catalog: Catalog,
  resource: PromptFile | Plugin | Server | HookFolder | InstructionFile,
): Linked {
  const { tree } = catalog;
  if (resource.kind === 'instruction') return { skills: [], files: importedFiles(tree, resource) };
  const directory = resource.kind === 'skill' || resource.kind === 'plugin' ? resource.directory : undefined;
  if (!directory) return { skills: [], files: [] };
  const home = tree.resolve(directory).real;
  const folders =
    resource.kind === 'plugin' ? resource.prompts.flatMap((each) => each.directory ?? []) : [directory];
  const skills: PromptFile[] = [];
  const files = new Set<string>();
  const follow = (file: string, isShared: boolean): void => {
    const text = isMarkdown(file) ? (tree.read(file)?.toString() ?? '') : '';
    if (!isShared && !text.includes('../')) return;
    for (const { target } of referencesIn(tree, parentOf(file), text)) {
      if (isWithin(target, home) || (isShared && !isFollowed(file, target))) continue;
      const skill = skillAt(catalog, target);
      if (!skill) for (const path of sharedFiles(catalog, target)) files.add(path);
      else if (!isShared) skills.push(skill);
    }
  };
  for (const file of folders.flatMap((folder) => listContents(tree, folder).paths)) follow(file, false);
  for (const file of files) follow(file, true);
  return { skills: unique(skills), files: [...files] };
}
