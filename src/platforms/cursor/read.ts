import { join } from '../../base/paths.js';
import type { Catalog, Plugin } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import type { CatalogReader } from '../platform.js';
import {
  addDeclaredParts,
  addPromptsAt,
  type PartFormats,
  promptPaths,
  sourceOf,
} from '../reading/declared-parts.js';
import {
  addHooks,
  addNativeMarketplace,
  addPackage,
  addServers,
  projectSite,
  readNative,
} from '../reading/packages.js';
import { CONFIG } from './facts.js';
import { AGENT, COMMAND, HOOKS, MARKETPLACE, PLUGIN, SERVERS } from './formats.js';

const MANIFEST = '.cursor-plugin/plugin.json';
const LISTING = '.cursor-plugin/marketplace.json';

const PARTS: PartFormats = {
  agents: AGENT,
  commands: COMMAND,
  hooks: HOOKS,
  mcpServers: SERVERS,
  defaults: {
    skills: ['skills'],
    agents: ['agents'],
    commands: ['commands'],
    hooks: ['hooks/hooks.json'],
    mcpServers: ['mcp.json', '.mcp.json'],
  },
  rootVariables: ['CURSOR_PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'],
};

function addProject(catalog: Catalog, directory: string): void {
  const site = projectSite(catalog, 'cursor', directory, '.cursor');
  addPromptsAt(site, 'agent', join(site.scope, 'agents'), AGENT);
  addPromptsAt(site, 'command', join(site.scope, 'commands'), COMMAND);
  const servers = readNative(site, join(directory, CONFIG.path), SERVERS);
  if (servers) addServers(site, servers.root.get(CONFIG.section));
  const hooks = readNative(site, join(site.scope, 'hooks.json'), HOOKS);
  const roots = { '': directory, CURSOR_PROJECT_DIR: directory, CLAUDE_PROJECT_DIR: directory };
  if (hooks) addHooks(site, hooks.root.get('hooks'), roots);
}

export const reader: CatalogReader = {
  readPackages(catalog, survey) {
    const taken = promptPaths(catalog);
    const read = new Map<string, Plugin>();
    const addPlugin = (directory: string, entry?: Field): Plugin => {
      const known = read.get(directory);
      if (known) return known;
      const manifest = readNative({ catalog, directory }, join(directory, MANIFEST), PLUGIN)?.root;
      const site = addPackage(catalog, { dialect: 'cursor', reader: 'cursor', directory, manifest, entry });
      addDeclaredParts(site, PARTS, taken);
      read.set(directory, site.plugin);
      return site.plugin;
    };

    for (const directory of survey.packagesWith(LISTING)) {
      const root = readNative({ catalog, directory }, join(directory, LISTING), MARKETPLACE)?.root;
      if (!root) continue;
      addNativeMarketplace({ catalog, dialect: 'cursor', directory }, root, (entry) => {
        const source = sourceOf(directory, root, entry, catalog.tree);
        return source === undefined ? undefined : addPlugin(catalog.tree.resolve(source).real, entry);
      });
    }
    for (const directory of survey.packagesWith(MANIFEST)) addPlugin(directory);
  },

  readProjects(catalog, survey) {
    for (const directory of survey.projectsWith('.cursor')) addProject(catalog, directory);
  },
};
