import { join } from '../../base/paths.js';
import type { Catalog } from '../../catalog/model.js';
import { type NativeFormat, neverRead, type Parsed, SYNTAXES, withoutBom } from '../../catalog/native.js';
import { parseJsonTree } from '../../formats/json.js';
import type { TextFile } from '../../formats/text.js';
import type { CatalogReader } from '../platform.js';
import { addHooks, addServers, projectSite, readNative } from '../reading/packages.js';
import { addExtension, MANIFEST } from './extension.js';
import { SETTINGS } from './facts.js';
import { hookFaults, strayEvents } from './hooks.js';
import { addPrompts } from './prompts.js';
import { serverFaults } from './servers.js';

/** Comments are allowed, and trailing commas are not. */
function parseSettings(file: TextFile): Parsed {
  const parsed = SYNTAXES.jsonc(file);
  if (parsed.problem) return parsed;
  const bare = file.text.replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (text) =>
    text.startsWith('"') ? text : ' '.repeat(text.length),
  );
  return { root: parsed.root, problem: parseJsonTree(bare, false).problem };
}

const FORMAT: NativeFormat = {
  reader: 'gemini',
  noun: 'file',
  parse: withoutBom(parseSettings),
  consequence: 'stops',
  shape: 'gemini.settings',
  faults: ({ root }) => [
    ...serverFaults(root.get(SETTINGS.section)),
    ...hookFaults(root.get('hooks')),
    ...strayEvents(root),
  ],
};

const MISPLACED = neverRead(
  'gemini',
  'settings, servers and hooks belong in .gemini/settings.json',
  'Move its contents there.',
);

function addProject(catalog: Catalog, directory: string): void {
  const site = projectSite(catalog, 'gemini', directory, '.gemini');
  addPrompts(site, join(directory, '.gemini'));
  for (const name of ['settings.toml', 'mcp.json', 'hooks.json'])
    readNative(site, join(directory, '.gemini', name), MISPLACED);
  const settings = readNative(site, join(directory, SETTINGS.path), FORMAT)?.root;
  if (!settings) return;
  addServers(site, settings.get(SETTINGS.section));
  addHooks(site, settings.get('hooks'), {
    GEMINI_PROJECT_DIR: directory,
    CLAUDE_PROJECT_DIR: directory,
    '': directory,
  });
}

export const reader: CatalogReader = {
  readPackages(catalog, survey) {
    for (const directory of survey.packagesWith(MANIFEST)) addExtension(catalog, directory);
  },

  readProjects(catalog, survey) {
    for (const directory of survey.projectsWith('.gemini')) addProject(catalog, directory);
  },
};
