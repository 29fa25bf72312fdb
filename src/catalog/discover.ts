import { unique, uniqueBy } from '../base/collections.js';
import { ancestorsOf, join, parentOf } from '../base/paths.js';
import type { Field } from '../formats/field.js';
import { loading } from '../tree/loading.js';
import type { Tree } from '../tree/tree.js';
import { inDirectory, scanLevel, scanNamespaces, type Site } from './folders.js';
import { addMarketplace } from './marketplace.js';
import {
  type Catalog,
  emptyCatalog,
  FOLDER,
  MAIN_FILE,
  MARKETPLACE_MANIFEST,
  PLUGIN_MANIFEST,
  type PromptFile,
} from './model.js';
import { addPlugin } from './plugin.js';
import { readJson } from './read.js';
import { serversInFile, serversInFolder } from './server.js';

export interface DiscoveryOptions {
  /** Overrides the guess at the root. */
  layout?: 'aix' | 'plugin';
  /** Paths that are to yield no resource. They can still be linked to. */
  ignore?: (path: string) => boolean;
  /** Read the root as the one plugin that this marketplace entry describes. */
  entry?: Field;
}

/** Where `sync` keeps the files of a plugin for assistants that do not load plugins. */
export const PLUGIN_FILES = '.agents/plugin-files';

const TEST_FOLDER = /^(?:_{0,2}(?:tests?|fixtures?|mocks|snapshots)_{0,2}|test[-_]?(?:data|fixtures)|e2e)$/i;

/** A resource may itself be called "test", so only the folders above it count. */
function isSkipped(directory: string): boolean {
  const above = parentOf(directory).split('/');
  return (
    above.some((name) => name === 'node_modules' || TEST_FOLDER.test(name)) ||
    directory.includes(`${PLUGIN_FILES}/`)
  );
}

function directoriesWith(tree: Tree, suffix: string): string[] {
  return tree.paths.flatMap((path) =>
    path === suffix ? [''] : path.endsWith(`/${suffix}`) ? [path.slice(0, -suffix.length - 1)] : [],
  );
}

function add(catalog: Catalog, prompts: PromptFile[]): void {
  for (const prompt of prompts) catalog.prompts.push(prompt);
}

function addAixLayout(catalog: Catalog): void {
  const { tree } = catalog;
  const site: Site = { catalog, layout: 'aix', scope: 'aix' };
  const isApplication = tree.isDirectory('.claude') || tree.isFile('.mcp.json');
  // A skill keeps files of its own in folders with these names.
  const isSkill = tree.isFile(MAIN_FILE.skill);
  for (const kind of isSkill ? (['skill'] as const) : (['skill', 'command', 'agent'] as const)) {
    const straysBefore = catalog.strays.length;
    const found = scanLevel(site, kind, FOLDER[kind]);
    add(catalog, found);
    // In an application, agents/ and commands/ are usually source code.
    if (isApplication && kind !== 'skill' && found.length === 0) catalog.strays.length = straysBefore;
    const spelt = tree.respell(FOLDER[kind]);
    const path = spelt === undefined ? undefined : tree.files(spelt).find((file) => file.endsWith('.md'));
    if (spelt && path && !isApplication)
      catalog.strays.push({ reason: 'letter-case', kind, layout: 'aix', path, subject: spelt });
  }
  if (!isSkill) catalog.servers = catalog.servers.concat(serversInFolder(site, FOLDER.mcp));
}

function addProject(catalog: Catalog, directory: string, isPlugin: boolean): void {
  const at = (path: string): string => join(directory, path);
  const site = (scope: string): Site => ({ catalog, layout: 'project', scope: at(scope) });
  add(catalog, scanLevel(site('.claude'), 'skill', at('.claude/skills')));
  add(catalog, scanNamespaces(site('.claude'), 'command', at('.claude/commands')));
  add(catalog, scanNamespaces(site('.claude'), 'agent', at('.claude/agents')));
  add(catalog, scanLevel(site('.agents'), 'skill', at('.agents/skills')));
  if (catalog.tree.isFile(at('.claude/settings.json'))) {
    const settings = readJson(catalog, at('.claude/settings.json'));
    catalog.settings.push(settings);
    if (settings.get('hooks').exists)
      catalog.hooks.push({ events: settings.get('hooks'), project: directory });
  }
  if (!isPlugin && catalog.tree.isFile(at('.mcp.json'))) {
    catalog.servers = catalog.servers.concat(
      serversInFile(site('.mcp.json'), readJson(catalog, at('.mcp.json'))),
    );
  }
}

function addEverything(catalog: Catalog, { layout }: DiscoveryOptions): void {
  const { tree } = catalog;
  const skillFolders = directoriesWith(tree, MAIN_FILE.skill);
  const isSkillFolder = new Set(skillFolders);
  // What lies inside a skill is its material: a template, an example.
  const stands = (directory: string): boolean =>
    !isSkipped(directory) && !ancestorsOf(directory).some((outer) => isSkillFolder.has(outer));
  const counts = (directory: string): boolean =>
    stands(directory) &&
    !TEST_FOLDER.test(directory.split('/')[0] ?? '') &&
    !(directory === '' && layout === 'aix');

  for (const directory of directoriesWith(tree, MARKETPLACE_MANIFEST).filter(counts))
    addMarketplace(catalog, directory);
  const plugins = new Set(catalog.plugins.map(({ directory }) => directory));
  const manifests = [
    ...directoriesWith(tree, PLUGIN_MANIFEST).filter(counts),
    ...(layout === 'plugin' ? [''] : []),
  ];
  for (const directory of unique(manifests))
    if (!plugins.has(directory)) plugins.add(addPlugin(catalog, directory).directory);
  if (!plugins.has('') && !catalog.marketplaces.some(({ directory }) => directory === ''))
    addAixLayout(catalog);

  const projects = tree.paths.flatMap((path) => /^(.+?)\/\.(?:claude|agents)\//.exec(path)?.[1] ?? []);
  for (const directory of ['', ...unique(projects).filter(counts)])
    addProject(catalog, directory, plugins.has(directory));

  const known = new Set(catalog.prompts.map(({ directory }) => directory));
  for (const directory of skillFolders.filter((folder) => !known.has(folder) && stands(folder))) {
    add(
      catalog,
      inDirectory(
        { catalog, layout: 'collection', scope: `folder ${parentOf(directory)}` },
        'skill',
        directory,
      ) ?? [],
    );
  }
}

/** Finds every resource of a tree, in whichever layouts it uses. No Markdown is read yet. */
export function discover(tree: Tree, options: DiscoveryOptions = {}): Catalog {
  const catalog = emptyCatalog(tree);
  if (options.entry) addPlugin(catalog, '', options.entry);
  else addEverything(catalog, options);

  const kept = (path: string): boolean => !options.ignore?.(path);
  // A file that is reached by two routes, such as a linked skills folder, is one resource.
  const identity = ({ kind, path, declaration }: PromptFile) =>
    `${kind} ${tree.resolve(path).real} ${declaration?.key ?? ''}`;
  const direct = (prompt: PromptFile): number =>
    Number(prompt.layout === 'project' && !tree.entries.has(prompt.path));
  const prompts = uniqueBy(
    catalog.prompts.filter(({ path }) => kept(path)).sort((a, b) => direct(a) - direct(b)),
    identity,
  );
  return {
    ...catalog,
    prompts,
    servers: uniqueBy(
      catalog.servers.filter(({ path }) => kept(path)),
      ({ path, definition }) => `${path} ${definition.path.join()}`,
    ),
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
    for (const { path } of catalog.prompts) tree.size(path);
    return catalog;
  });
}
