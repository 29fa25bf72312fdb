// Adds what the other assistants' plugins, extensions and projects hold to the model. One directory often has a
// manifest for each of several assistants, so whatever the catalog already has is not added again.
import { baseName, isWithin, join, parentOf } from '../../base/paths.js';
import { ownedBy, type Reader } from '../../catalog/audience.js';
import { inDirectory, type Site } from '../../catalog/folders.js';
import {
  type Catalog,
  type Dialect,
  emptyPlugin,
  type HookSet,
  MAIN_FILE,
  type MarketplaceEntry,
  type Plugin,
  type PromptFile,
  type Server,
} from '../../catalog/model.js';
import { addNative, type NativeDocument, type NativeFormat, openNative } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { CONVERTERS, convertPrompt } from './converters.js';

/** A package or a project, as one assistant reads it. */
export interface NativeSite extends Site {
  dialect: Dialect;
  directory: string;
  /** The package that an earlier manifest made of this directory. It is what gets installed, so it gains what it lacks. */
  first?: Plugin;
}

export interface PackageSite extends NativeSite {
  plugin: Plugin;
}

/** `folder` is the assistant's own, such as ".codex". */
export function projectSite(
  catalog: Catalog,
  dialect: Dialect,
  directory: string,
  folder: string,
): NativeSite {
  return { catalog, dialect, directory, layout: 'project', scope: join(directory, folder) };
}

/** Lists a file to be checked and reads it, if it is there. `path` is from the root of the tree. */
export function readNative(
  { catalog, directory }: Pick<NativeSite, 'catalog' | 'directory'>,
  path: string,
  format: NativeFormat,
  role?: 'owner' | 'guest',
): NativeDocument | undefined {
  if (!catalog.tree.isFile(path)) return undefined;
  return openNative(catalog.tree, addNative(catalog, { path, format, directory }, role));
}

/** As `readNative`, for a file of a package that Claude Code's plugin in the same directory may have read first. */
export function readShared(site: NativeSite, path: string, format: NativeFormat): NativeDocument | undefined {
  if (!site.catalog.documents.has(path)) return readNative(site, path, format);
  site.catalog.audiences.claim(path, ownedBy('claude', 'file'));
  return readNative(site, path, { ...format, secondary: true }, 'guest');
}

export interface PackageOptions {
  dialect: Dialect;
  /** Who owns the directory. */
  reader: Reader;
  directory: string;
  manifest?: Field;
  /** The marketplace entry that lists it. */
  entry?: Field;
}

/** Starts a package, with no parts yet. A directory counts as one plugin: that of the first assistant to read it. */
export function addPackage(catalog: Catalog, options: PackageOptions): PackageSite {
  const { dialect, reader, directory, manifest, entry } = options;
  const plugin = emptyPlugin({
    dialect,
    name: entry?.get('name').string ?? manifest?.get('name').string ?? baseName(directory),
    path: (manifest ?? entry)?.file.path ?? directory,
    directory,
    manifest,
    entry,
  });
  const first = catalog.plugins.find((other) => other.directory === directory);
  if (!first) catalog.plugins.push(plugin);
  catalog.audiences.claim(directory, ownedBy(reader, 'plugin'));
  return {
    catalog,
    dialect,
    directory,
    plugin,
    first: first?.dialect && first,
    layout: 'plugin',
    scope: `plugin ${directory} ${plugin.name}`,
  };
}

/** Where a path in a manifest leads, if it stays inside the directory. */
export function pathInside(directory: string, text: string | undefined): string | undefined {
  if (!text || /^\/|\\/.test(text) || !isWithin(join(text), '')) return undefined;
  return join(directory, text);
}

const indexes = new WeakMap<PromptFile[], { paths: Set<string>; count: number }>();

function holds({ prompts }: Catalog, path: string): boolean {
  const index = indexes.get(prompts) ?? { paths: new Set(), count: 0 };
  indexes.set(prompts, index);
  for (const prompt of prompts.slice(index.count)) index.paths.add(prompt.path);
  index.count = prompts.length;
  return index.paths.has(path);
}

function addPrompt({ catalog, plugin, first }: NativeSite, prompt: PromptFile): void {
  if (first?.prompts.every(({ kind, stem }) => kind !== prompt.kind || stem !== prompt.stem))
    first.prompts.push(prompt);
  plugin?.prompts.push(prompt);
  if (!holds(catalog, prompt.path)) catalog.prompts.push(prompt);
}

/** The skill that a folder is, or else those in it: one level down, or with `deep` at any level. */
export function addSkills(site: NativeSite, folder: string, deep = false): void {
  const { tree } = site.catalog;
  const mains = (): string[] => tree.files(folder).filter((path) => baseName(path) === MAIN_FILE.skill);
  const directories = deep ? mains().map(parentOf) : tree.list(folder).map((name) => join(folder, name));
  const isOutermost = (directory: string): boolean =>
    !deep || !directories.some((outer) => outer !== directory && isWithin(directory, outer));
  const skills =
    inDirectory(site, 'skill', folder) ??
    directories.filter(isOutermost).flatMap((directory) => inDirectory(site, 'skill', directory) ?? []);
  for (const skill of skills) addPrompt(site, skill);
}

/** Adds an agent or a command, and lists its file to be checked. */
export function addNativePrompt(
  site: NativeSite,
  { kind, path, stem }: { kind: 'agent' | 'command'; path: string; stem: string },
  format: NativeFormat,
  role?: 'owner' | 'guest',
): void {
  const { catalog, dialect, directory, layout, scope, plugin } = site;
  addNative(catalog, { path, format, directory }, role);
  const convert: PromptFile['convert'] = (file) => {
    const parsed = format.parse(file);
    return { ...convertPrompt(dialect, kind, parsed, plugin), root: parsed.root };
  };
  addPrompt(site, { dialect, convert, kind, layout, scope, plugin, path, stem });
}

/** Adds each server of a map from names to definitions. */
export function addServers({ catalog, dialect, layout, scope, plugin, first }: NativeSite, map: Field): void {
  const { path } = map.file;
  const known = new Set(
    catalog.servers
      .filter((other) => other.path === path || (plugin && other.plugin?.directory === plugin.directory))
      .map(({ name }) => name),
  );
  for (const definition of map.members) {
    const server: Server = {
      dialect,
      convert: () => CONVERTERS[dialect].server(definition, { tree: catalog.tree, plugin }),
      kind: 'mcp',
      layout,
      scope,
      plugin,
      path,
      name: definition.key,
      definition,
    };
    plugin?.servers.push(server);
    if (first?.servers.every(({ name }) => name !== server.name)) first.servers.push(server);
    if (!known.has(server.name)) catalog.servers.push(server);
  }
}

/** Adds a map from events to hooks. `roots` gives the directory that each variable in a command stands for. */
export function addHooks(
  { catalog, dialect, directory, plugin, first }: NativeSite,
  events: Field,
  roots?: Record<string, string>,
): void {
  if (!events.isMap) return;
  const set = { dialect, events, roots, ...(plugin ? { plugin } : { project: directory }) };
  plugin?.hooks.push(set);
  first?.hooks.push(set);
  const isSame = (other: HookSet): boolean =>
    other.events.file.path === events.file.path && other.events.path.join() === events.path.join();
  if (!catalog.hooks.some(isSame)) catalog.hooks.push(set);
}

/** Adds a marketplace. `pluginOf` reads the package of an entry whose source is a directory of this tree. */
export function addNativeMarketplace(
  { catalog, dialect, directory }: Pick<NativeSite, 'catalog' | 'dialect' | 'directory'>,
  root: Field,
  pluginOf: (entry: Field) => Plugin | undefined,
): void {
  const entries = root
    .get('plugins')
    .items.map((field): MarketplaceEntry => ({ field, plugin: pluginOf(field) }));
  catalog.marketplaces.push({ dialect, directory, root, entries });
}
