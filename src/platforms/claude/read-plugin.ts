import { uniqueBy } from '../../base/collections.js';
import { ancestorsOf, baseName, isWithin, join } from '../../base/paths.js';
import { inDirectory, promptAt, scanLevel, scanNamespaces, type Site } from '../../catalog/folders.js';
import {
  type Catalog,
  type HookSet,
  type Plugin,
  PLUGIN_MANIFEST,
  type PromptFile,
  type Stray,
} from '../../catalog/model.js';
import { readJson } from '../../catalog/read.js';
import { serversIn, serversInFile } from '../../catalog/server.js';
import type { Field } from '../../formats/field.js';
import { MONITORS_FILE } from './plugin-facts.js';

/** The fields of a manifest or an entry that name what a plugin holds. */
export const COMPONENT_KEYS = [
  'commands',
  'agents',
  'skills',
  'hooks',
  'mcpServers',
  'lspServers',
  'outputStyles',
  'workflows',
];

/** One field of a manifest or an entry. Themes and monitors may also stand under "experimental". */
export function fieldsNamed(holder: Field | undefined, key: string): Field[] {
  const places = key === 'themes' || key === 'monitors' ? [holder?.get('experimental'), holder] : [holder];
  return places.flatMap((place) => place?.get(key) ?? []).filter(({ exists }) => exists);
}

/** The values of one field, from the manifest and from the marketplace entry. */
export function declared({ manifest, entry }: Plugin, key: string): Field[] {
  return [manifest, entry]
    .flatMap((holder) => fieldsNamed(holder, key))
    .flatMap(({ oneOrMany }) => oneOrMany);
}

/** Where a declared path leads, if it stays inside the plugin. */
export function componentPath({ directory }: Plugin, field: Field): string | undefined {
  const text = field.string;
  if (text === undefined || text === '' || /^\/|\\/.test(text) || !isWithin(join(text), '')) return undefined;
  return join(directory, text);
}

/** Entries that share a marketplace's root each take only the skills that they list. */
export function picksSkills({ entry, manifest }: Plugin): boolean {
  return (
    !manifest &&
    entry !== undefined &&
    entry.get('skills').exists &&
    /^\.\/?$/.test(entry.get('source').string ?? '')
  );
}

function skillsOf(site: Site, plugin: Plugin): PromptFile[] {
  const paths = declared(plugin, 'skills').flatMap((field) => componentPath(plugin, field) ?? []);
  const listed = paths.flatMap(
    (path) =>
      inDirectory(site, 'skill', path) ?? (path === plugin.directory ? [] : scanLevel(site, 'skill', path)),
  );
  if (picksSkills(plugin)) return listed;
  const folder = join(plugin.directory, 'skills');
  if (!site.catalog.tree.isDirectory(folder) && listed.length === 0)
    return inDirectory(site, 'skill', plugin.directory) ?? [];
  // A category folder is no fault where the manifest lists the skills in it.
  const covered = new Set(listed.flatMap(({ path }) => ancestorsOf(path)));
  // A manifest that picks from skills/ one by one leaves the other folders out on purpose.
  const picks = paths.some((path) => path !== folder && isWithin(path, folder));
  const strays: Stray[] = [];
  const rest = scanLevel({ ...site, catalog: { ...site.catalog, strays } }, 'skill', folder, covered);
  for (const stray of strays)
    if (!picks || (stray.reason !== 'category' && stray.reason !== 'no-main-file'))
      site.catalog.strays.push(stray);
  return [...listed, ...rest];
}

function commandMap(site: Site, plugin: Plugin, map: Field): PromptFile[] {
  return map.members.flatMap((declaration) => {
    const inline = declaration.get('content').string !== undefined;
    const path = inline ? declaration.file.path : componentPath(plugin, declaration.get('source'));
    if (path === undefined || (!inline && !site.catalog.tree.isFile(path))) return [];
    return [{ ...promptAt(site, 'command', path, declaration.key), declaration }];
  });
}

function promptsOf(site: Site, plugin: Plugin, kind: 'command' | 'agent'): PromptFile[] {
  const { tree } = site.catalog;
  const folder = join(plugin.directory, `${kind}s`);
  const listed = declared(plugin, `${kind}s`).flatMap((field) => {
    if (field.isMap && kind === 'command') return commandMap(site, plugin, field);
    const path = componentPath(plugin, field);
    if (path === undefined) return [];
    if (tree.isDirectory(path)) return scanNamespaces(site, kind, path);
    return tree.isFile(path) && /\.md$/i.test(path)
      ? [promptAt(site, kind, path, baseName(path).slice(0, -3))]
      : [];
  });
  // A custom path replaces the default folder.
  return declared(plugin, `${kind}s`).length > 0 ? listed : scanNamespaces(site, kind, folder);
}

/** The default file and each declared one, read, and the definitions written inline. */
function configsOf(
  catalog: Catalog,
  plugin: Plugin,
  key: string,
  defaultFile: string,
): { files: Field[]; inline: Field[] } {
  const fields = declared(plugin, key);
  const paths = [
    join(plugin.directory, defaultFile),
    ...fields.flatMap((field) => componentPath(plugin, field) ?? []),
  ];
  const readable = [...new Set(paths)].filter(
    (path) => catalog.tree.isFile(path) && !/\.(?:mcpb|dxt)$/.test(path),
  );
  return {
    files: readable.map((path) => readJson(catalog, path)),
    inline: fields.filter((field) => field.isMap),
  };
}

/** The monitors that stand in files of their own, read. A declaration replaces the default file. */
export function monitorFiles(catalog: Catalog, plugin: Plugin): Field[] {
  const fields = [plugin.manifest, plugin.entry].flatMap((holder) => fieldsNamed(holder, 'monitors'));
  const paths =
    fields.length > 0
      ? fields.flatMap((field) => componentPath(plugin, field) ?? [])
      : [join(plugin.directory, MONITORS_FILE)];
  return paths
    .filter((path) => path.endsWith('.json') && catalog.tree.isFile(path))
    .map((path) => readJson(catalog, path));
}

function noteMisplaced(catalog: Catalog, plugin: Plugin): void {
  const { directory } = plugin;
  const named = COMPONENT_KEYS.flatMap((key) => declared(plugin, key)).flatMap(
    (field) => componentPath(plugin, field) ?? [],
  );
  const note = (reason: 'misplaced' | 'letter-case', subject: string): void => {
    const path = catalog.tree.files(subject)[0];
    if (path !== undefined) catalog.strays.push({ reason, kind: 'plugin', layout: 'plugin', path, subject });
  };
  for (const name of ['commands', 'agents', 'skills', 'hooks', '.mcp.json']) {
    const inside = join(directory, '.claude-plugin', name);
    if (!named.some((path) => isWithin(path, inside))) note('misplaced', inside);
  }
  for (const name of ['commands', 'agents', 'skills', 'hooks/hooks.json', PLUGIN_MANIFEST]) {
    const spelt = catalog.tree.respell(join(directory, name));
    if (spelt !== undefined && !named.some((path) => isWithin(path, spelt))) note('letter-case', spelt);
  }
}

/** Reads the plugin in a directory, and adds it to the catalog. */
export function addPlugin(catalog: Catalog, directory: string, entry?: Field): Plugin {
  const manifestPath = join(directory, PLUGIN_MANIFEST);
  const manifest = catalog.tree.isFile(manifestPath) ? readJson(catalog, manifestPath) : undefined;
  const plugin: Plugin = {
    kind: 'plugin',
    name: entry?.get('name').string ?? manifest?.get('name').string ?? baseName(directory),
    path: manifest || !entry ? manifestPath : entry.file.path,
    directory,
    manifest,
    entry,
    prompts: [],
    servers: [],
    hooks: [],
    languageServers: [],
  };
  const site: Site = { catalog, layout: 'plugin', scope: `plugin ${directory} ${plugin.name}`, plugin };
  const prompts = [
    ...skillsOf(site, plugin),
    ...promptsOf(site, plugin, 'command'),
    ...promptsOf(site, plugin, 'agent'),
  ];
  plugin.prompts = uniqueBy(
    prompts,
    ({ kind, path, declaration }) => `${kind} ${path} ${declaration?.key ?? ''}`,
  );

  const hooks = configsOf(catalog, plugin, 'hooks', 'hooks/hooks.json');
  plugin.hooks = [
    ...hooks.files.map((wrapper): HookSet => ({ events: wrapper.get('hooks'), wrapper, plugin })),
    ...hooks.inline.map((events) => ({ events, plugin })),
  ];
  const servers = configsOf(catalog, plugin, 'mcpServers', '.mcp.json');
  plugin.servers = [
    ...servers.files.flatMap((root) => serversInFile(site, root)),
    ...servers.inline.flatMap((map) => serversIn(site, map)),
  ];
  const languageServers = configsOf(catalog, plugin, 'lspServers', '.lsp.json');
  plugin.languageServers = [...languageServers.files, ...languageServers.inline];

  monitorFiles(catalog, plugin);
  noteMisplaced(catalog, plugin);
  catalog.plugins.push(plugin);
  for (const prompt of plugin.prompts) catalog.prompts.push(prompt);
  for (const server of plugin.servers) catalog.servers.push(server);
  catalog.hooks.push(...plugin.hooks);
  return plugin;
}
