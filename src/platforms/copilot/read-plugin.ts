// Copilot's plugins and marketplaces. Those in .claude-plugin are read as Claude Code's.
import { unique } from '../../base/collections.js';
import { join } from '../../base/paths.js';
import { type Catalog, MAIN_FILE, type Plugin } from '../../catalog/model.js';
import { readText } from '../../catalog/read.js';
import type { Survey } from '../../catalog/survey.js';
import type { Field } from '../../formats/field.js';
import { parseJson } from '../../formats/json.js';
import type { Tree } from '../../tree/tree.js';
import { addDeclaredParts, type PartFormats, sourceOf } from '../reading/declared-parts.js';
import { addNativeMarketplace, addPackage, readNative } from '../reading/packages.js';
import { AGENT, COMMAND, HOOKS, MARKETPLACE, PLUGIN, SERVERS } from './formats.js';

/** Where a manifest may be, in the order in which Copilot looks. */
const FOLDERS = ['.plugin', '', '.github/plugin'];
/** A manifest in one of these belongs to the directory above. */
const MANIFEST_FOLDER = /(?:^|\/)(?:\.[\w-]*plugin|\.github\/plugin|\.agents\/plugins)$/;
/** Other programs' plugins have these, and Copilot's do not. */
const FOREIGN_KEYS = ['id', 'main', 'entry', 'type'];

const PARTS: PartFormats = {
  agents: AGENT,
  commands: COMMAND,
  hooks: HOOKS,
  mcpServers: SERVERS,
  defaults: {
    skills: ['skills'],
    agents: ['agents'],
    commands: ['commands'],
    hooks: ['hooks.json', 'hooks/hooks.json'],
    mcpServers: ['.mcp.json', '.github/mcp.json'],
  },
  rootVariables: ['PLUGIN_ROOT', 'COPILOT_PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'],
};

function holdsParts(tree: Tree, directory: string): boolean {
  const [skills, agents] = [join(directory, 'skills'), join(directory, 'agents')];
  return (
    tree.list(skills).some((name) => tree.isFile(join(skills, name, MAIN_FILE.skill))) ||
    tree.list(agents).some((name) => name.endsWith('.agent.md'))
  );
}

/** Many programs have a plugin.json, so a bare one must look like Copilot's, or be listed in its marketplace. */
function isBareManifest(tree: Tree, directory: string, isListed: boolean): boolean {
  const file = readText(tree, join(directory, 'plugin.json'));
  if (file.text.includes('agent-plugins.org/schemas/')) return false;
  if (isListed) return true;
  const { root } = parseJson(file);
  const schema = root.get('$schema').string;
  if (FOREIGN_KEYS.some((key) => root.get(key).exists) || (schema && !/copilot|claude/.test(schema)))
    return false;
  const isPath = ({ string }: Field): boolean => string?.includes('/') === true;
  return (
    holdsParts(tree, directory) ||
    root.get('mcpServers').exists ||
    ['skills', 'agents'].some((key) => root.get(key).oneOrMany.some(isPath))
  );
}

function isBareMarketplace(tree: Tree, directory: string): boolean {
  const file = readText(tree, join(directory, 'marketplace.json'));
  const { root, problem } = parseJson(file);
  if (problem) return ['"owner"', '"plugins"', '"source"'].every((key) => file.text.includes(key));
  return root.get('plugins').items.some((entry) => {
    const source = sourceOf(directory, root, entry, tree);
    return (
      (root.get('owner').isMap && entry.get('source').exists) ||
      (source !== undefined && holdsParts(tree, source))
    );
  });
}

function manifestIn(
  { tree, documents }: Catalog,
  directory: string,
  name: string,
  isBare: () => boolean,
): string | undefined {
  return FOLDERS.map((folder) => join(directory, folder, name)).find(
    (path) =>
      tree.isFile(path) &&
      // A link to Claude Code's manifest has been read.
      !documents.has(tree.resolve(path).real) &&
      (path !== join(directory, name) || isBare()),
  );
}

function holders(survey: Survey, name: string): string[] {
  return unique(FOLDERS.flatMap((folder) => survey.packagesWith(join(folder, name)))).filter(
    (directory) => !MANIFEST_FOLDER.test(directory),
  );
}

export function addPlugins(catalog: Catalog, survey: Survey, taken: Set<string>): void {
  const { tree } = catalog;
  const read = new Map<string, Plugin>();
  const addPlugin = (directory: string, entry?: Field): Plugin | undefined => {
    if (read.has(directory)) return read.get(directory);
    const path = manifestIn(catalog, directory, 'plugin.json', () =>
      isBareManifest(tree, directory, entry !== undefined),
    );
    const other = catalog.plugins.find((plugin) => plugin.directory === directory);
    if (path === undefined && (other || !entry)) return other;
    const manifest = path === undefined ? undefined : readNative({ catalog, directory }, path, PLUGIN)?.root;
    const site = addPackage(catalog, { dialect: 'copilot', reader: 'copilot', directory, manifest, entry });
    addDeclaredParts(site, PARTS, taken);
    read.set(directory, site.plugin);
    return site.plugin;
  };

  for (const directory of holders(survey, 'marketplace.json')) {
    const path = manifestIn(catalog, directory, 'marketplace.json', () => isBareMarketplace(tree, directory));
    const root = path === undefined ? undefined : readNative({ catalog, directory }, path, MARKETPLACE)?.root;
    if (!root) continue;
    addNativeMarketplace({ catalog, dialect: 'copilot', directory }, root, (entry) => {
      const source = sourceOf(directory, root, entry, tree);
      return source === undefined ? undefined : addPlugin(tree.resolve(source).real, entry);
    });
  }
  for (const directory of holders(survey, 'plugin.json')) addPlugin(directory);
}
