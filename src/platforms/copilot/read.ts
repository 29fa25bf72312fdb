import { unique } from '../../base/collections.js';
import { baseName, join, parentOf } from '../../base/paths.js';
import type { Catalog } from '../../catalog/model.js';
import type { Survey } from '../../catalog/survey.js';
import { addApmPackages } from '../apm/read.js';
import type { CatalogReader } from '../platform.js';
import { addPromptsAt, promptPaths } from '../reading/declared-parts.js';
import { addHooks, addServers, type NativeSite, projectSite, readNative } from '../reading/packages.js';
import { VS_CODE } from './facts.js';
import { AGENT, EDITOR_SERVERS, HIDDEN_SERVERS, HOOKS, PROMPT, SERVERS } from './formats.js';
import { addPlugins } from './read-plugin.js';

/** Projects are read later, each by its assistant. */
const PROJECT_FOLDER = /(?:^|\/)\.(?:github\/(?:agents|prompts)|claude|cursor|opencode|gemini|codex)\//;
/** Where an application keeps the prompts that it sends itself. */
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|app|internal|pkg)\//;

/** The files that are Copilot's by their suffix alone. */
function addLooseFiles(catalog: Catalog, survey: Survey, taken: Set<string>): void {
  const paths = [...catalog.tree.entries.keys()].filter(
    (path) => /\.(?:agent|prompt)\.md$/.test(path) && !PROJECT_FOLDER.test(path) && !SOURCE_FOLDER.test(path),
  );
  const directories = new Set(survey.projectsWith(...unique(paths.map(baseName))));
  for (const path of paths.filter((each) => directories.has(parentOf(each))).sort()) {
    const isAgent = path.endsWith('.agent.md');
    const site: NativeSite = {
      catalog,
      dialect: isAgent ? 'copilot' : 'vscode',
      directory: '',
      layout: 'collection',
      scope: `folder ${parentOf(path)}`,
    };
    addPromptsAt(site, isAgent ? 'agent' : 'command', path, isAgent ? AGENT : PROMPT, taken);
  }
}

function addProjectHooks(site: NativeSite): void {
  const { catalog, directory, scope } = site;
  for (const path of catalog.tree.files(join(scope, 'hooks')).filter((each) => each.endsWith('.json'))) {
    const events = readNative(site, path, HOOKS)?.root.get('hooks');
    if (!events) continue;
    const movesAway = events.strings.some(({ key, string = '' }) => key === 'cwd' && join(string) !== '');
    const variables = ['COPILOT_PROJECT_DIR', 'CLAUDE_PROJECT_DIR', ...(movesAway ? [] : [''])];
    addHooks(site, events, Object.fromEntries(variables.map((variable) => [variable, directory])));
  }
}

function addProject(catalog: Catalog, directory: string, taken: Set<string>): void {
  const { tree } = catalog;
  const site = projectSite(catalog, 'copilot', directory, '.github');
  const editor = projectSite(catalog, 'vscode', directory, '.vscode');
  addPromptsAt(site, 'agent', join(site.scope, 'agents'), AGENT, taken);
  for (const path of tree.files(join(site.scope, 'prompts')))
    if (path.endsWith('.prompt.md')) addPromptsAt(editor, 'command', path, PROMPT, taken);
  addProjectHooks(site);

  const [own, shared] = [join(site.scope, 'mcp.json'), join(directory, '.mcp.json')];
  const isRead =
    catalog.natives.some(({ path }) => path === own) || tree.resolve(own).real === tree.resolve(shared).real;
  const servers = isRead ? undefined : readNative(site, own, tree.isFile(shared) ? HIDDEN_SERVERS : SERVERS);
  if (servers) addServers(site, servers.root.get('mcpServers'));
  const editorServers = readNative(editor, join(directory, VS_CODE.path), EDITOR_SERVERS);
  if (editorServers) addServers(editor, editorServers.root.get(VS_CODE.section));
}

export const reader: CatalogReader = {
  readPackages(catalog, survey) {
    const taken = promptPaths(catalog);
    addPlugins(catalog, survey, taken);
    addApmPackages(catalog, survey, taken);
    addLooseFiles(catalog, survey, taken);
  },

  readProjects(catalog, survey) {
    const taken = promptPaths(catalog);
    for (const directory of survey.projectsWith('.github', '.vscode')) addProject(catalog, directory, taken);
  },
};
