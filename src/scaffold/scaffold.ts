// `aix <kind> init`: a new resource, in the place that the layout has for it.
import fs from 'node:fs';
import path from 'node:path';
import { own } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { lstat, readIfPresent, upFrom, writeAtomically } from '../base/files.js';
import { isUnsafePath, isWithin, join, relativePath, windowsProblem } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { FOLDER, type Kind, MARKETPLACE_MANIFEST, PLUGIN_MANIFEST } from '../catalog/model.js';
import { isPortableName, slugOf } from '../catalog/names.js';
import { formatJson, parseJson } from '../formats/json.js';
import { appendToList, jsonConfig } from '../formats/json-edit.js';
import { TextFile } from '../formats/text.js';
import { authorName, findGitRoot } from '../git/worktree.js';
import { editing } from '../lock/shared-config.js';
import { discover } from '../platforms/discover.js';
import { check } from '../rules/check.js';
import { directoryTree } from '../tree/directory.js';
import { memoryTree } from '../tree/memory.js';
import {
  type Component,
  hookTemplate,
  INSTRUCTION_TEMPLATE,
  marketplaceTemplate,
  pluginTemplate,
  promptTemplate,
  SERVER_TEMPLATE,
} from './templates.js';

const PLUGIN_HOOKS = 'hooks/hooks.json';

export interface Draft {
  /** From the root; after `scaffold`, from the current directory. */
  path: string;
  bytes: Buffer;
  /** It changes a file that is there, and keeps all that is in it. */
  isEdit?: boolean;
}

function has(root: string, ...files: string[]): boolean {
  return files.some((file) => lstat(path.join(root, file)));
}

function fresh(files: Record<string, string>, directory = ''): Draft[] {
  return Object.entries(files).map(([file, text]) => ({
    path: join(directory, file),
    bytes: Buffer.from(text),
  }));
}

function exists(what: string): InputError {
  return new InputError(`${what} already exists`, { hint: 'Nothing was changed. Choose another name.' });
}

function open(root: string, file: string): TextFile | undefined {
  const bytes = readIfPresent(path.join(root, file));
  return bytes && new TextFile(file, bytes);
}

function serverIn(root: string, name: string): Draft[] {
  const file = open(root, '.mcp.json');
  if (!file) return fresh({ '.mcp.json': formatJson({ mcpServers: { [name]: SERVER_TEMPLATE } }) });
  const wrapped = editing(file, () => jsonConfig.entries(file.text, 'mcpServers'));
  if (!wrapped && parseJson(file).root.members.length > 0) {
    throw new InputError('.mcp.json lists its servers without the "mcpServers" wrapper', {
      hint: 'Add the wrapper, or add the server by hand.',
    });
  }
  if (own(wrapped, name) !== undefined) throw exists(`the server "${name}" in .mcp.json`);
  return [
    {
      path: file.path,
      bytes: file.encode(jsonConfig.set(file.text, 'mcpServers', [{ name, value: SERVER_TEMPLATE }])),
      isEdit: true,
    },
  ];
}

function hook(root: string, name: string, isPlugin: boolean): Draft[] {
  if (!isPlugin) {
    const directory = join(FOLDER.hook, name);
    if (has(root, directory)) throw exists(directory);
    return fresh(hookTemplate(name), directory);
  }
  if (has(root, PLUGIN_HOOKS)) {
    throw new InputError(`a plugin keeps all its hooks in ${PLUGIN_HOOKS}, which already exists`, {
      hint: 'Nothing was changed. Add the hook to that file.',
    });
  }
  return fresh(hookTemplate(name, `${FOLDER.hook}/`), FOLDER.hook);
}

function part(root: string, kind: Exclude<Kind, 'plugin'>, name: string): Draft[] {
  const isPlugin = has(root, PLUGIN_MANIFEST);
  if (!isPlugin && has(root, MARKETPLACE_MANIFEST)) {
    throw new InputError(`in a marketplace, each ${kind} belongs to a plugin`, {
      hint: "Run this in a plugin's directory, or start one with `aix plugin init NAME`.",
    });
  }
  const isProject = !isPlugin && has(root, '.claude', '.mcp.json') && !has(root, 'skills', FOLDER[kind]);
  if (kind === 'mcp')
    return isPlugin || isProject
      ? serverIn(root, name)
      : fresh({ [`mcp/${name}.json`]: formatJson({ name, ...SERVER_TEMPLATE }) });
  if (kind === 'hook') return hook(root, name, isPlugin);
  if (kind === 'instruction') {
    const folder = isProject ? '.claude/rules' : FOLDER[kind];
    return fresh({ [`${folder}/${name}.md`]: INSTRUCTION_TEMPLATE });
  }
  const stem = join(isProject ? '.claude' : '', FOLDER[kind], name);
  if (has(root, stem)) throw exists(stem);
  return fresh({ [kind === 'skill' ? `${stem}/SKILL.md` : `${stem}.md`]: promptTemplate(kind, name) });
}

function plugin(root: string, name: string, author: string, components: readonly Component[]): Draft[] {
  const list = open(root, MARKETPLACE_MANIFEST);
  const document = list && parseJson(list).root;
  const pluginRoot = join(document?.get('metadata', 'pluginRoot').string ?? 'plugins');
  const directory = list
    ? join(pluginRoot === '' || !isUnsafePath(pluginRoot) ? pluginRoot : 'plugins', name)
    : name;
  if (has(root, directory)) throw exists(directory);
  const files = fresh(pluginTemplate(name, author, components), directory);
  if (!list) return files;
  if (document?.get('plugins').items.some((entry) => entry.get('name').string === name))
    throw exists(`the plugin "${name}" in ${list.path}`);
  const text = editing(list, () => appendToList(list.text, 'plugins', { name, source: `./${directory}` }));
  return [...files, { path: list.path, bytes: list.encode(text), isEdit: true }];
}

/** It lists the plugins that are there. An empty marketplace draws a warning, so otherwise it gets a first one. */
async function marketplace(
  root: string,
  name: string,
  owner: string,
  components: readonly Component[],
): Promise<Draft[]> {
  if (has(root, MARKETPLACE_MANIFEST)) throw exists(MARKETPLACE_MANIFEST);
  const catalog = discover(await directoryTree(root));
  const loose = [...catalog.prompts, ...catalog.servers, ...catalog.hookFolders].find(
    ({ layout }) => layout === 'aix',
  );
  if (loose) {
    throw new InputError(
      `a marketplace offers only its plugins, so ${loose.path} would no longer be checked or installed`,
      {
        hint: 'Start the marketplace in another directory, or first move the resources into a plugin (`aix plugin init NAME`).',
      },
    );
  }
  const found = catalog.plugins.filter(({ directory }) => !isWithin(directory, '.claude'));
  const first = slugOf(`${name}-tools`);
  const entries = (found.length > 0 ? found : [{ name: first, directory: `plugins/${first}` }]).map(
    (each) => ({ name: each.name, source: `./${each.directory}` }),
  );
  const starter = found.length > 0 ? [] : fresh(pluginTemplate(first, owner, components), `plugins/${first}`);
  return [...fresh({ [MARKETPLACE_MANIFEST]: marketplaceTemplate(name, owner, entries) }), ...starter];
}

/** Some names are reserved, and the rules know which. */
function checkName(drafts: Draft[]): void {
  const catalog = discover(
    memoryTree(new Map(drafts.filter(({ isEdit }) => !isEdit).map((draft) => [draft.path, draft]))),
  );
  const finding = check(catalog).find(({ rule }) => rule.endsWith('/reserved-name'));
  if (finding) throw new InputError(finding.message, { code: 'ErrInvalidName', hint: finding.hint });
}

function rootFor(kind: Kind | 'marketplace', cwd: string): string {
  if (kind === 'marketplace') return cwd;
  const marker = kind === 'plugin' ? MARKETPLACE_MANIFEST : '.claude-plugin';
  const owner = upFrom(cwd, findGitRoot(cwd) ?? path.resolve(cwd, '../..')).find((directory) =>
    has(directory, marker),
  );
  if (owner !== undefined || kind === 'plugin') return owner ?? cwd;
  const inFolder =
    path.basename(cwd) === FOLDER[kind] && !has(cwd, '.git', 'aix.yaml', ...Object.values(FOLDER));
  return inFolder ? path.dirname(cwd) : cwd;
}

export async function scaffold(
  kind: Kind | 'marketplace',
  name: string,
  cwd: string,
  options: { components: readonly Component[]; dryRun?: boolean },
): Promise<Draft[]> {
  if (name === 'readme' || windowsProblem(name)) {
    throw new InputError(`invalid name: ${quote(name)} means something else as the name of a file`, {
      code: 'ErrInvalidName',
      hint: 'Choose another.',
    });
  }
  if (!isPortableName(name)) {
    throw new InputError(
      `invalid name: ${quote(name)} must be lowercase alphanumeric with hyphens, and start with a letter`,
      {
        code: 'ErrInvalidName',
        hint: isPortableName(slugOf(name)) ? `Try "${slugOf(name)}".` : 'Use at most 64 characters.',
      },
    );
  }
  const root = rootFor(kind, cwd);
  const author = async () => (await authorName(root)) ?? 'Your name';
  const drafts =
    kind === 'marketplace'
      ? await marketplace(root, name, await author(), options.components)
      : kind === 'plugin'
        ? plugin(root, name, await author(), options.components)
        : part(root, kind, name);
  checkName(drafts);
  const taken = drafts.find((draft) => !draft.isEdit && has(root, draft.path));
  if (taken) throw exists(taken.path);
  for (const { path: file, bytes, isEdit } of options.dryRun ? [] : drafts) {
    const full = path.join(root, file);
    fs.mkdirSync(path.dirname(full), { recursive: true });
    if (isEdit) writeAtomically(full, bytes);
    else fs.writeFileSync(full, bytes, { flag: 'wx' });
  }
  return drafts.map((draft) => ({ ...draft, path: relativePath(cwd, path.join(root, draft.path)) }));
}
