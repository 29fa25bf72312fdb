// A tree to a catalog: each assistant's reader, then the layouts that belong to none.
import { unique, uniqueBy } from '../base/collections.js';
import { join } from '../base/paths.js';
import { addCategories, addNeighbours, addSubfolders } from '../catalog/collections.js';
import { markCopies } from '../catalog/copies.js';
import { addInstructionFolders } from '../catalog/instruction-folders.js';
import { addAixLayout, addBesideMarketplace, addCollections, addSkillFolder } from '../catalog/layouts.js';
import { type Catalog, emptyCatalog, PLUGIN_MANIFEST, type PromptFile } from '../catalog/model.js';
import { markRootSkill } from '../catalog/root-skill.js';
import { Survey } from '../catalog/survey.js';
import type { Field } from '../formats/field.js';
import { loading } from '../tree/loading.js';
import type { Tree } from '../tree/tree.js';
import { PLATFORMS } from './index.js';
import { claimResources } from './reading/audiences.js';
import { addListedPlugin } from './reading/listed-plugin.js';

export interface DiscoveryOptions {
  /** Overrides the guess at the root. */
  layout?: 'aix' | 'plugin';
  /** Paths that are to yield no resource. They can still be linked to. */
  ignore?: (path: string) => boolean;
  /** Read the root as the one plugin that this marketplace entry describes. */
  entry?: Field;
}

function addEverything(catalog: Catalog, { layout }: DiscoveryOptions): void {
  const survey = new Survey(catalog.tree, layout);
  const platforms = Object.values(PLATFORMS);
  for (const platform of platforms) platform.readPackages?.(catalog, survey);
  const isRoot = ({ directory }: { directory: string }): boolean => directory === '';
  if (!catalog.plugins.some(isRoot))
    (catalog.marketplaces.some(isRoot) ? addBesideMarketplace : addAixLayout)(catalog);
  for (const platform of platforms) platform.readProjects?.(catalog, survey);
  // Claude Code's reader has added its own.
  const folders = platforms
    .flatMap(({ skillFolders }) => skillFolders)
    .filter((folder) => folder !== '.claude/skills');
  for (const folder of unique(['.agents/skills', ...folders])) addSkillFolder(catalog, survey, folder);
  addCollections(catalog, survey);
  markCopies(catalog);
  addSubfolders(catalog);
  addNeighbours(catalog);
  if (catalog.prompts.length + catalog.plugins.length === 0) addCategories(catalog, survey);
  addAllInstructions(catalog, survey);
}

function addAllInstructions(catalog: Catalog, survey: Survey): void {
  for (const platform of Object.values(PLATFORMS)) platform.readInstructions?.(catalog, survey);
  addInstructionFolders(catalog);
}

/** Finds every resource of a tree, in whichever layouts it uses. No Markdown is read yet. */
export function discover(tree: Tree, options: DiscoveryOptions = {}): Catalog {
  const catalog = emptyCatalog(tree);
  if (options.entry) addListedPlugin(catalog, options.entry);
  else addEverything(catalog, options);
  if (options.entry) addAllInstructions(catalog, new Survey(tree));
  claimResources(catalog);
  markRootSkill(catalog);

  const kept = (path: string): boolean => !options.ignore?.(path);
  // A file that is reached by two routes, such as a linked skills folder, is one resource.
  const identity = ({ kind, path, declaration }: PromptFile) =>
    `${kind} ${tree.resolve(path).real} ${declaration?.key ?? ''}`;
  const direct = ({ layout, path }: PromptFile): number =>
    Number(
      layout === 'project'
        ? !tree.entries.has(path)
        : layout === 'collection' && tree.entries.get(path) !== 'file',
    );
  const prompts = uniqueBy(
    catalog.prompts.filter(({ path }) => kept(path)).sort((a, b) => direct(a) - direct(b)),
    identity,
  );
  return {
    ...catalog,
    prompts,
    natives: catalog.natives.filter(({ path }) => kept(path)),
    instructions: uniqueBy(
      catalog.instructions.filter(({ path }) => kept(path)),
      ({ path }) => path,
    ),
    servers: uniqueBy(
      catalog.servers.filter(({ path }) => kept(path)),
      ({ path, definition }) => `${path} ${definition.path.join()}`,
    ),
    hookFolders: catalog.hookFolders.filter(({ path }) => kept(path)),
    plugins: catalog.plugins.filter(({ directory }) => kept(join(directory, PLUGIN_MANIFEST))),
    marketplaces: catalog.marketplaces.filter(({ root }) => kept(root.file.path)),
    strays: uniqueBy(
      catalog.strays.filter(({ path }) => kept(path)),
      ({ reason, subject }) => `${reason} ${subject}`,
    ),
  };
}

/** Discovers in a tree of any kind, and makes its links and the main file of each resource readable. */
export function openCatalog(tree: Tree, options?: DiscoveryOptions): Promise<Catalog> {
  return loading(() => {
    for (const [path, kind] of tree.entries) if (kind === 'link') tree.backend.read(path);
    const catalog = discover(tree, options);
    for (const { path } of [...catalog.prompts, ...catalog.natives, ...catalog.instructions]) tree.size(path);
    return catalog;
  });
}
