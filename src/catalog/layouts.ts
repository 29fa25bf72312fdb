// The layouts that belong to no assistant.
import { join, parentOf } from '../base/paths.js';
import type { Tree } from '../tree/tree.js';
import { addPrompts, inDirectory, scanLevel, type Site } from './folders.js';
import { addHookFolders } from './hook-folders.js';
import {
  type Catalog,
  FOLDER,
  MAIN_FILE,
  type PromptFile,
  type PromptKind,
  type Server,
  type Stray,
} from './model.js';
import { holdsCode, isApplication, resemblesPrompt } from './resemblance.js';
import { serversInFolder } from './server.js';
import type { Survey } from './survey.js';

interface Scan {
  kind: PromptKind;
  found: PromptFile[];
  strays: Stray[];
}

function scanFolder(catalog: Catalog, kind: PromptKind): Scan {
  const taken = new Set(catalog.natives.map(({ path }) => path));
  const strays: Stray[] = [];
  const found = scanLevel(
    { catalog: { ...catalog, strays }, layout: 'aix', scope: 'aix' },
    kind,
    FOLDER[kind],
    taken,
  );
  // A folder that holds another assistant's files lacks nothing.
  const isForeign = ({ reason, path }: Stray): boolean =>
    reason === 'no-main-file' && (taken.has(path) || (kind !== 'skill' && path.endsWith('.toml')));
  return { kind, found, strays: strays.filter((stray) => !isForeign(stray)) };
}

/** Leaves out the folders that are an application's source code or documentation. */
function meantForAssistants(tree: Tree, scans: Scan[]): Scan[] {
  const plain = scans.filter(({ found, strays }) =>
    [...found, ...strays].some(({ path }) => resemblesPrompt(tree, path)),
  );
  const isTrusted = plain.length > 0 || !isApplication(tree);
  return scans.flatMap((scan) => {
    const hasCode = (folder: string): boolean => holdsCode(tree, folder);
    if (!plain.includes(scan)) return isTrusted && !hasCode(FOLDER[scan.kind]) ? scan : [];
    if (scan.kind === 'skill') return scan;
    return {
      ...scan,
      strays: scan.strays.filter((each) => resemblesPrompt(tree, each.path) || !hasCode(each.subject)),
    };
  });
}

/** Where the folder may be meant for something else, only the files that look like servers count. */
function addServers(catalog: Catalog, hasPrompts: boolean, isExpected = true): void {
  const { tree, natives, documents } = catalog;
  const known = new Set(documents.keys());
  const all = serversInFolder({ catalog, layout: 'aix', scope: 'aix' }, FOLDER.mcp);
  const isServer = ({ definition }: Server): boolean =>
    definition.exists
      ? ['command', 'url', 'transport'].some((key) => definition.get(key).exists)
      : /"(?:command|url)"/.test(definition.file.text);
  const isDoubted =
    !isExpected || holdsCode(tree, FOLDER.mcp) || (isApplication(tree) && !hasPrompts && !all.some(isServer));
  for (const server of all) {
    if (natives.every(({ path }) => path !== server.path) && (!isDoubted || isServer(server)))
      catalog.servers.push(server);
    else if (!known.has(server.path)) documents.delete(server.path);
  }
}

export function addAixLayout(catalog: Catalog): void {
  const { tree } = catalog;
  const isProject = tree.isDirectory('.claude') || tree.isFile('.mcp.json');
  // A skill keeps files of its own in folders with these names.
  const isSkill = tree.isFile(MAIN_FILE.skill);
  const kinds = isSkill ? (['skill'] as const) : (['skill', 'command', 'agent'] as const);
  const all = kinds.map((kind) => scanFolder(catalog, kind));
  const scans = meantForAssistants(tree, all);
  for (const { found, strays } of scans) {
    addPrompts(catalog, found);
    catalog.strays = catalog.strays.concat(strays);
  }
  for (const kind of isProject ? [] : kinds) {
    const subject = tree.respell(FOLDER[kind]);
    if (subject === undefined) continue;
    const path = tree.files(subject).find((file) => file.endsWith('.md') && resemblesPrompt(tree, file));
    if (path) catalog.strays.push({ reason: 'letter-case', kind, layout: 'aix', path, subject });
  }
  if (!isSkill) addHookFolders(catalog);
  if (!isSkill)
    addServers(
      catalog,
      scans.some(({ found }) => found.length > 0),
    );
}

/** Its skills, commands and agents are found as collections. */
export function addBesideMarketplace(catalog: Catalog): void {
  if (catalog.tree.isFile(MAIN_FILE.skill)) return;
  const isPlugin = (folder: string): boolean => catalog.plugins.some(({ directory }) => directory === folder);
  if (!isPlugin(FOLDER.hook)) addHookFolders(catalog);
  if (!isPlugin(FOLDER.mcp)) addServers(catalog, true, false);
}

/** The skills of a project's folder, such as .agents/skills. */
export function addSkillFolder(catalog: Catalog, survey: Survey, folder: string): void {
  for (const directory of survey.projectsWith(parentOf(folder))) {
    const site: Site = { catalog, layout: 'project', scope: join(directory, parentOf(folder)) };
    addPrompts(catalog, scanLevel(site, 'skill', join(directory, folder)));
  }
}

/** The skills that no other layout has accounted for. */
export function addCollections(catalog: Catalog, survey: Survey): void {
  const known = new Set(catalog.prompts.map(({ directory }) => directory));
  for (const directory of survey.skillFolders.filter((folder) => !known.has(folder))) {
    const site: Site = { catalog, layout: 'collection', scope: `folder ${parentOf(directory)}` };
    addPrompts(catalog, inDirectory(site, 'skill', directory) ?? []);
  }
}
