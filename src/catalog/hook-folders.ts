// Hooks that are published on their own, each as hooks/NAME/hooks.json with its scripts beside it.
import { join } from '../base/paths.js';
import { ownedBy } from './audience.js';
import { type Catalog, emptyPlugin, FOLDER, type HookFolder } from './model.js';
import { readJson, readText } from './read.js';

export const HOOKS_FILE = 'hooks.json';

/** The text is asked and not the data, so that a file which does not parse is still reported. */
const CLAUDES_SHAPE =
  /CLAUDE_PLUGIN_ROOT|"type"\s*:\s*"command"|"(?:(?:Pre|Post)ToolUse|Session(?:Start|End)|UserPromptSubmit|Stop)"\s*:\s*[[{]|"hooks"\s*:\s*\{\s*"[A-Z]\w+"\s*:\s*\[\s*\{\s*"(?:hooks|matcher)"/;
/** Collections for Copilot, Cursor and Gemini CLI use the same folders. */
const ANOTHERS_SHAPE =
  /"version"\s*:\s*1\s*[,}]|"(?:bash|powershell|(?:Before|After)(?:Tool|Agent|Model))"\s*:/;

export function addHookFolders(catalog: Catalog): void {
  const { tree, documents, natives, plugins } = catalog;
  for (const name of tree.isDirectory(FOLDER.hook) ? tree.list(FOLDER.hook) : []) {
    const directory = join(FOLDER.hook, name);
    const path = join(directory, HOOKS_FILE);
    const isTaken =
      documents.has(path) ||
      natives.some((native) => native.path === path) ||
      plugins.some((plugin) => plugin.directory === directory);
    if (isTaken || !tree.isFile(path)) continue;
    const { text } = readText(tree, path);
    if (!CLAUDES_SHAPE.test(text) || ANOTHERS_SHAPE.test(text)) continue;
    const wrapper = readJson(catalog, path);
    const asPlugin = emptyPlugin({ name, path, directory });
    asPlugin.hooks.push({ events: wrapper.get('hooks'), wrapper, plugin: asPlugin });
    const description = wrapper.get('description').string;
    const folder: HookFolder = { kind: 'hook', layout: 'aix', name, description, path, directory, asPlugin };
    catalog.hookFolders.push(folder);
    catalog.hooks.push(...asPlugin.hooks);
    catalog.audiences.claim(directory, ownedBy('claude', 'hook'));
  }
}
