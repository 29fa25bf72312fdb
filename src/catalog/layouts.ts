// The layouts that belong to no assistant.
import { join, parentOf } from '../base/paths.js';
import { addPrompts, inDirectory, scanLevel, type Site } from './folders.js';
import { type Catalog, FOLDER, MAIN_FILE } from './model.js';
import { serversInFolder } from './server.js';
import type { Survey } from './survey.js';

export function addAixLayout(catalog: Catalog): void {
  const { tree } = catalog;
  const site: Site = { catalog, layout: 'aix', scope: 'aix' };
  const isApplication = tree.isDirectory('.claude') || tree.isFile('.mcp.json');
  // A skill keeps files of its own in folders with these names.
  const isSkill = tree.isFile(MAIN_FILE.skill);
  const taken = new Set(catalog.natives.map(({ path }) => path));
  for (const kind of isSkill ? (['skill'] as const) : (['skill', 'command', 'agent'] as const)) {
    const straysBefore = catalog.strays.length;
    const found = scanLevel(site, kind, FOLDER[kind], taken);
    addPrompts(catalog, found);
    // A folder that holds another assistant's files lacks nothing.
    const strays = catalog.strays.splice(straysBefore);
    catalog.strays.push(
      ...strays.filter(({ reason, path }) => reason !== 'no-main-file' || !taken.has(path)),
    );
    // In an application, agents/ and commands/ are usually source code.
    if (isApplication && kind !== 'skill' && found.length === 0) catalog.strays.length = straysBefore;
    const spelt = tree.respell(FOLDER[kind]);
    const path = spelt === undefined ? undefined : tree.files(spelt).find((file) => file.endsWith('.md'));
    if (spelt && path && !isApplication)
      catalog.strays.push({ reason: 'letter-case', kind, layout: 'aix', path, subject: spelt });
  }
  if (!isSkill) catalog.servers = catalog.servers.concat(serversInFolder(site, FOLDER.mcp));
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
