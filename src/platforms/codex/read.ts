import type { Plugin } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { addAgentPlugin, isAgentPlugin } from '../agent-plugins/read.js';
import type { CatalogReader } from '../platform.js';
import { addMarketplace, MARKETPLACE } from './marketplace.js';
import { addPlugin, MANIFEST } from './plugin.js';
import { addProject } from './project.js';
import { addSkillMetadata } from './skill-metadata.js';

export const reader: CatalogReader = {
  readPackages(catalog, survey) {
    const [own, neutral] = [
      survey.packagesWith(MANIFEST),
      survey.packagesWith('plugin.json').filter((directory) => isAgentPlugin(catalog.tree, directory)),
    ];
    const plugins = new Map<string, Plugin>();
    const read = (directory: string, entry?: Field): Plugin => {
      if (!neutral.includes(directory)) return addPlugin(catalog, directory, entry);
      // Codex takes the manifest at the root first.
      const plugin = addAgentPlugin(catalog, directory, entry);
      if (own.includes(directory)) addPlugin(catalog, directory, entry);
      return plugin;
    };
    const pluginAt = (directory: string, entry?: Field): Plugin => {
      const plugin = plugins.get(directory) ?? read(directory, entry);
      plugins.set(directory, plugin);
      return plugin;
    };
    for (const directory of survey.packagesWith(MARKETPLACE)) addMarketplace(catalog, directory, pluginAt);
    for (const directory of [...neutral, ...own]) pluginAt(directory);
  },

  readProjects(catalog, survey) {
    for (const directory of survey.projectsWith('.codex')) addProject(catalog, directory);
    for (const directory of survey.skillFolders) addSkillMetadata(catalog, directory);
  },
};
