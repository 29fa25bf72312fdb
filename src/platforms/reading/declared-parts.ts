// The parts of a Copilot or Cursor plugin. Both name them as Claude Code does, and each has formats of its own.
import { unique } from '../../base/collections.js';
import { picomatch } from '../../base/libraries.js';
import { below } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { scanNamespaces } from '../../catalog/folders.js';
import type { Catalog } from '../../catalog/model.js';
import { type Fault, type NativeFormat, openNative } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import type { Tree } from '../../tree/tree.js';
import {
  addHooks,
  addNativePrompt,
  addServers,
  addSkills,
  type NativeSite,
  type PackageSite,
  pathInside,
  readNative,
} from './packages.js';

export interface PartFormats {
  agents: NativeFormat;
  commands: NativeFormat;
  hooks: NativeFormat;
  mcpServers: NativeFormat;
  /** Where each part is if the manifest does not say. */
  defaults: Record<PartKey, string[]>;
  /** The variables that stand for the plugin's directory in a hook. */
  rootVariables: string[];
}

export const PART_KEYS = ['skills', 'agents', 'commands', 'hooks', 'mcpServers'] as const;
type PartKey = (typeof PART_KEYS)[number];

/** The files and folders that a path or a glob names. */
function matches(tree: Tree, directory: string, text: string | undefined): string[] {
  const path = pathInside(directory, text);
  if (path === undefined) return [];
  if (tree.isFile(path) || tree.isDirectory(path)) return [path];
  if (!/[*?{]/.test(path) || path.length > 1000) return [];
  const isMatch = picomatch()(below(directory, path), { dot: true, noextglob: true, windows: false });
  return [...tree.directories, ...tree.files(directory)].filter(
    (each) => each.startsWith(directory && `${directory}/`) && isMatch(below(directory, each)),
  );
}

function pathsIn(field: Field): Field[] {
  return (field.get('paths').exists ? field.get('paths') : field).oneOrMany.filter(({ string }) => string);
}

/** The paths of a manifest that lead nowhere. `fatal` are the keys whose paths must stay inside the plugin. */
export function pathFaults(
  tree: Tree,
  directory: string,
  manifest: Field,
  keys: readonly string[],
  fatal: string[] = [],
): Fault[] {
  return keys.flatMap((key) =>
    pathsIn(manifest.get(key)).flatMap((field): Fault[] => {
      const text = field.string ?? '';
      if (matches(tree, directory, text).length > 0) return [];
      const leaves = pathInside(directory, text.replaceAll('\\', '/')) === undefined;
      const isFatal = leaves && fatal.includes(key);
      return [
        {
          kind: 'invalid-path',
          at: field.at,
          message: `the ${key} path ${quote(text)} ${leaves ? 'leaves the plugin' : 'does not exist'}`,
          hint: "Give a path from the plugin's root, with forward slashes, to something inside it.",
          consequence: isFatal ? 'drops-file' : 'ignores',
        },
      ];
    }),
  );
}

/** The directory of a marketplace entry whose source is a folder of the tree. */
export function sourceOf(
  directory: string,
  marketplace: Field,
  entry: Field,
  tree: Tree,
): string | undefined {
  const source = entry.get('source').string;
  const base = marketplace.get('metadata', 'pluginRoot').string;
  return [base && source && `${base}/${source}`, source]
    .map((text) => pathInside(directory, text))
    .find((path) => path !== undefined && tree.isDirectory(path));
}

export function sourceFaults(tree: Tree, directory: string, marketplace: Field): Fault[] {
  return marketplace.get('plugins').items.flatMap((entry): Fault[] => {
    const source = entry.get('source');
    const isLocal = source.string !== undefined && !source.string.includes(':');
    if (!isLocal || sourceOf(directory, marketplace, entry, tree) !== undefined) return [];
    return [
      {
        kind: 'invalid-path',
        at: source.at,
        message: `the source ${quote(source.string)} is not a folder of this marketplace`,
        hint: "Give the plugin's folder as a path from the marketplace's root.",
        consequence: 'drops-entry',
        noun: 'plugin',
      },
    ];
  });
}

/** Reads a JSON file. One that an earlier assistant has listed is in that assistant's format, and is checked as such. */
function readOnce(site: NativeSite, path: string, format: NativeFormat): Field | undefined {
  const { documents, natives, tree } = site.catalog;
  const listed = natives.find((other) => other.path === path);
  return (documents.get(path) ?? (listed ? openNative(tree, listed) : readNative(site, path, format)))?.root;
}

export function promptPaths({ prompts }: Catalog): Set<string> {
  return new Set(prompts.map(({ path }) => path));
}

/** Adds the Markdown files of a folder, or one file. Those in `taken` are another assistant's. */
export function addPromptsAt(
  site: NativeSite,
  kind: 'agent' | 'command',
  place: string,
  format: NativeFormat,
  taken = new Set<string>(),
): void {
  const found = site.catalog.tree.isFile(place)
    ? [{ path: place, stem: place.replace(/^.*\/|\.md$/g, '') }]
    : scanNamespaces(site, kind, place);
  for (const { path, stem } of found) {
    if (taken.has(path) || !path.endsWith('.md')) continue;
    taken.add(path);
    addNativePrompt(site, { kind, path, stem: stem.replace(/\.(?:agent|prompt|chatmode)$/, '') }, format);
  }
}

export function addDeclaredParts(site: PackageSite, formats: PartFormats, taken: Set<string>): void {
  const { catalog, directory, plugin } = site;
  const declared = (key: PartKey): Field[] =>
    [plugin.manifest, plugin.entry].flatMap((source) => (source?.get(key).exists ? source.get(key) : []));
  const places = (key: PartKey): string[] => {
    const texts = declared(key).flatMap((field) => pathsIn(field).map(({ string }) => string));
    const named = declared(key).length > 0 ? texts : formats.defaults[key];
    return unique(named.flatMap((text) => matches(catalog.tree, directory, text)));
  };
  const configs = (key: 'hooks' | 'mcpServers'): Field[] =>
    [
      ...places(key).flatMap((path) => readOnce(site, path, formats[key]) ?? []),
      ...declared(key).flatMap(({ oneOrMany }) => oneOrMany.filter(({ isMap }) => isMap)),
    ].map((root) => (root.get(key).exists ? root.get(key) : root));

  for (const place of places('skills')) addSkills(site, place.replace(/\/?SKILL\.md$/, ''));
  for (const place of places('agents')) addPromptsAt(site, 'agent', place, formats.agents, taken);
  for (const place of places('commands')) addPromptsAt(site, 'command', place, formats.commands, taken);
  for (const map of configs('mcpServers')) addServers(site, map);
  const roots = Object.fromEntries(['', ...formats.rootVariables].map((name) => [name, directory]));
  for (const events of configs('hooks')) addHooks(site, events, roots);
}
