import { unique } from '../../base/collections.js';
import { join } from '../../base/paths.js';
import { readBy } from '../../catalog/audience.js';
import { addPrompts, scanLevel, scanNamespaces, type Site } from '../../catalog/folders.js';
import { type Catalog, MARKETPLACE_MANIFEST, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { readJson } from '../../catalog/read.js';
import { serversInFile } from '../../catalog/server.js';
import type { CatalogReader } from '../platform.js';
import { addMarketplace } from './read-marketplace.js';
import { addPlugin } from './read-plugin.js';
import { addUnreadFiles } from './unread-files.js';

function addProject(catalog: Catalog, directory: string, isPlugin: boolean): void {
  const at = (path: string): string => join(directory, path);
  const site = (scope: string): Site => ({ catalog, layout: 'project', scope: at(scope) });
  addPrompts(catalog, scanLevel(site('.claude'), 'skill', at('.claude/skills')));
  addPrompts(catalog, scanNamespaces(site('.claude'), 'command', at('.claude/commands')));
  addPrompts(catalog, scanNamespaces(site('.claude'), 'agent', at('.claude/agents')));
  const files = ['.claude/settings.json', '.claude/settings.local.json'].map(at);
  for (const path of files.filter((each) => catalog.tree.isFile(each))) {
    const settings = readJson(catalog, path);
    catalog.settings.push(settings);
    catalog.audiences.claim(path, readBy(['claude', 'copilot'], 'file'));
    if (settings.get('hooks').exists)
      catalog.hooks.push({ events: settings.get('hooks'), project: directory });
  }
  addUnreadFiles(catalog, directory);
  if (!isPlugin && catalog.tree.isFile(at('.mcp.json'))) {
    catalog.audiences.claim(at('.mcp.json'), readBy(['claude', 'copilot'], 'file'));
    catalog.servers = catalog.servers.concat(
      serversInFile(site('.mcp.json'), readJson(catalog, at('.mcp.json'))),
    );
  }
}

export const reader: CatalogReader = {
  readPackages(catalog, survey) {
    for (const directory of survey.packagesWith(MARKETPLACE_MANIFEST)) addMarketplace(catalog, directory);
    const listed = new Set(catalog.plugins.map(({ directory }) => directory));
    const manifests = [...survey.packagesWith(PLUGIN_MANIFEST), ...(survey.layout === 'plugin' ? [''] : [])];
    for (const directory of unique(manifests)) if (!listed.has(directory)) addPlugin(catalog, directory);
  },

  readProjects(catalog, survey) {
    const plugins = new Set(catalog.plugins.map(({ directory }) => directory));
    for (const directory of survey.projectsWith('.claude', '.agents'))
      addProject(catalog, directory, plugins.has(directory));
  },
};
