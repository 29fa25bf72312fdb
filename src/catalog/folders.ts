// Finds the resources in a skills/, commands/ or agents/ folder.
import { baseName, below, join, parentOf } from '../base/paths.js';
import {
  type Catalog,
  type Layout,
  MAIN_FILE,
  type Plugin,
  type PromptFile,
  type PromptKind,
  type Stray,
} from './model.js';

export interface Site {
  catalog: Catalog;
  layout: Layout;
  scope: string;
  plugin?: Plugin;
}

const NOT_A_RESOURCE = /^(?:readme|changelog|license|contributing)(?:[._-][a-z]{2}(?:[-_][a-z]{2})?)?\.md$/i;
const INSTRUCTIONS = new Set(['AGENTS.md', 'CLAUDE.md', 'GEMINI.md']);

export function isPromptName(name: string): boolean {
  // commands/changelog.md is a command; CHANGELOG.md is a document.
  const isDocument = NOT_A_RESOURCE.test(name) && (/^readme/i.test(name) || /^[A-Z]{2}/.test(name));
  return /\.md$/i.test(name) && !name.startsWith('.') && !isDocument && !INSTRUCTIONS.has(name);
}

export function promptAt(
  { layout, scope, plugin }: Site,
  kind: PromptKind,
  path: string,
  stem: string,
): PromptFile {
  const properName = /\.(?!md$)[mM][dD]$/.test(path) ? baseName(path).replace(/..$/, 'md') : undefined;
  return { kind, layout, scope, plugin, path, stem, properName };
}

export function addPrompts(catalog: Catalog, prompts: PromptFile[]): void {
  for (const prompt of prompts) catalog.prompts.push(prompt);
}

function stray(
  { catalog, layout }: Site,
  reason: Stray['reason'],
  kind: PromptKind,
  subject: string,
  path = subject,
): [] {
  catalog.strays.push({ reason, kind, layout, path, subject });
  return [];
}

/** Whether a path can be read. A link that leads nowhere is noted. */
function isSound(site: Site, kind: PromptKind, path: string): boolean {
  const target = site.catalog.tree.targetOf(path);
  if (target === 'dangling' || target === 'outside') stray(site, 'bad-link', kind, path);
  return target === 'file' || target === 'directory';
}

/** The resource of a directory that has a main file; undefined if it has none. */
export function inDirectory(site: Site, kind: PromptKind, directory: string): PromptFile[] | undefined {
  const main = MAIN_FILE[kind];
  const names = site.catalog.tree.list(directory);
  const name = names.includes(main)
    ? main
    : names.find((other) => other.toLowerCase() === main.toLowerCase());
  if (name === undefined) return undefined;
  const path = join(directory, name);
  if (!isSound(site, kind, path) || !site.catalog.tree.isFile(path)) return [];
  const stem = baseName(directory) || (site.plugin?.name ?? '');
  return [
    Object.assign(promptAt(site, kind, path, stem), {
      directory,
      properName: name === main ? undefined : main,
    }),
  ];
}

function withoutMainFile(site: Site, kind: PromptKind, directory: string): PromptFile[] {
  const { tree } = site.catalog;
  const files = tree.walk(directory).map(({ path }) => path);
  const folders =
    kind === 'skill' ? files.filter((path) => baseName(path) === MAIN_FILE.skill).map(parentOf) : [];
  const outermost = new Set(folders);
  const nested = folders
    .filter((folder) => !outermost.has(parentOf(folder)))
    .flatMap((folder) => inDirectory(site, kind, folder) ?? []);
  if (nested[0]) {
    stray(site, 'category', kind, directory, nested[0].path);
    return nested;
  }
  const file = files.find((path) => path.endsWith('.md') && parentOf(path) === directory) ?? files[0];
  return file === undefined ? [] : stray(site, 'no-main-file', kind, directory, file);
}

/** One level: a directory for each resource, or for commands and agents a flat file. */
export function scanLevel(site: Site, kind: PromptKind, folder: string, except?: Set<string>): PromptFile[] {
  const { tree } = site.catalog;
  return tree.list(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith('.') || name === 'node_modules' || except?.has(path) || !isSound(site, kind, path))
      return [];
    if (tree.isDirectory(path)) {
      // A plugin among a project's skills is found by its manifest.
      if (site.layout === 'project' && tree.isDirectory(`${path}/.claude-plugin`)) return [];
      return inDirectory(site, kind, path) ?? withoutMainFile(site, kind, path);
    }
    if (!isPromptName(name)) return [];
    return kind === 'skill'
      ? stray(site, 'loose-skill', kind, path)
      : [promptAt(site, kind, path, name.slice(0, -3))];
  });
}

/** Every level, as Claude Code reads commands and agents: a subdirectory is a namespace. */
export function scanNamespaces(site: Site, kind: PromptKind, folder: string): PromptFile[] {
  return site.catalog.tree.walk(folder).flatMap(({ path }) => {
    if (!isPromptName(baseName(path)) || !isSound(site, kind, path)) return [];
    const stem = below(folder, path).slice(0, -3).replaceAll('/', ':');
    return [
      promptAt(
        site,
        kind,
        path,
        kind === 'agent' && site.layout === 'project' ? baseName(path).slice(0, -3) : stem,
      ),
    ];
  });
}
