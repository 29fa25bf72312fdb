import { below, join } from '../../base/paths.js';
import { scanNamespaces } from '../../catalog/folders.js';
import type { Catalog } from '../../catalog/model.js';
import type { CatalogReader } from '../platform.js';
import { addNativePrompt, addServers, projectSite, readNative } from '../reading/packages.js';
import { CONFIG_FORMAT, PROMPT_FORMATS, serverMaps } from './formats.js';

const CONFIGS = ['opencode.json', 'opencode.jsonc'];

function addProject(catalog: Catalog, directory: string): void {
  const site = projectSite(catalog, 'opencode', directory, '.opencode');
  for (const path of [directory, site.scope].flatMap((folder) => CONFIGS.map((name) => join(folder, name)))) {
    const config = readNative(site, path, CONFIG_FORMAT);
    if (config) for (const map of serverMaps(config.root)) addServers(site, map);
  }
  for (const kind of ['agent', 'command'] as const) {
    for (const folder of [kind, `${kind}s`].map((name) => join(site.scope, name))) {
      // A link to another assistant's folder is checked too: OpenCode reads it by its own rules.
      for (const { path } of scanNamespaces(site, kind, folder))
        addNativePrompt(site, { kind, path, stem: below(folder, path).slice(0, -3) }, PROMPT_FORMATS[kind]);
    }
  }
}

export const reader: CatalogReader = {
  readProjects(catalog, survey) {
    for (const directory of survey.projectsWith('.opencode', ...CONFIGS))
      if (!/(?:^|\/)\.opencode$/.test(directory)) addProject(catalog, directory);
  },
};
