// Agents and commands that lie where no assistant and no manifest looks for them.
import { groupBy, unique } from '../base/collections.js';
import { ancestorsOf, baseName, isWithin, join, parentOf } from '../base/paths.js';
import { isDocumentation } from './copies.js';
import { addPrompts, isPromptName, promptAt, scanNamespaces, type Site } from './folders.js';
import { type Catalog, FOLDER, MAIN_FILE, type PromptFile } from './model.js';
import { resemblesAgent, resemblesPrompt } from './resemblance.js';
import type { Survey } from './survey.js';

const KINDS = ['command', 'agent'] as const;
/** A hidden folder is some tool's own, with a format of its own. */
const HIDDEN = /(?:^|\/)\./;
const COPILOT_NAME = /\.(?:agent|prompt|chatmode|instructions)\.md$/;

function siteAt(catalog: Catalog, folder: string): Site {
  return { catalog, layout: 'collection', scope: `folder ${folder}` };
}

/** The prompts at any depth in a folder that nothing has accounted for. */
function unclaimedIn(catalog: Catalog, kind: (typeof KINDS)[number], folder: string): PromptFile[] {
  const { tree, prompts, natives } = catalog;
  if (!tree.isDirectory(folder)) return [];
  const taken = new Set([
    ...natives.map(({ path }) => path),
    ...prompts.map(({ directory, path }) => directory || path),
  ]);
  // A link that leads nowhere is no fault in a folder that may hold anything.
  const all = scanNamespaces(siteAt({ ...catalog, strays: [] }, folder), kind, folder).filter(
    ({ path }) => !COPILOT_NAME.test(path) && ![path, ...ancestorsOf(path)].some((each) => taken.has(each)),
  );
  const homes = all
    .filter(({ path }) => baseName(path) === MAIN_FILE[kind])
    .map(({ path }) => parentOf(path));
  return all.flatMap((prompt) => {
    const { path, stem } = prompt;
    const directory = homes.find((home) => isWithin(path, home));
    if (directory !== undefined)
      return path === join(directory, MAIN_FILE[kind])
        ? { ...prompt, directory, stem: baseName(directory) }
        : [];
    if (!resemblesPrompt(tree, path)) return [];
    return { ...prompt, stem: kind === 'agent' ? baseName(path).slice(0, -3) : stem };
  });
}

/** agents/ and commands/ beside a marketplace, or beside a skills/ that is not at the root. */
export function addNeighbours(catalog: Catalog): void {
  const besideSkills = catalog.prompts
    .filter(({ layout, copy }) => layout === 'collection' && !copy)
    .flatMap(({ path }) => ancestorsOf(path).filter((folder) => baseName(folder) === FOLDER.skill))
    .map(parentOf);
  const plugins = new Set(catalog.plugins.map(({ directory }) => directory));
  for (const directory of unique([...catalog.marketplaces.map((each) => each.directory), ...besideSkills])) {
    if (plugins.has(directory) || HIDDEN.test(directory)) continue;
    for (const kind of KINDS) addPrompts(catalog, unclaimedIn(catalog, kind, join(directory, FOLDER[kind])));
  }
}

/** A folder in the root's agents/ or commands/ that groups several, and so lacks no main file. */
export function addSubfolders(catalog: Catalog): void {
  for (const kind of KINDS) {
    const strays = catalog.strays.filter(
      (each) => each.reason === 'no-main-file' && each.layout === 'aix' && each.kind === kind,
    );
    const found = strays.length > 0 ? unclaimedIn(catalog, kind, FOLDER[kind]) : [];
    for (const stray of strays) {
      const inside = found.filter(({ path }) => isWithin(path, stray.subject));
      const misnamedMain = [baseName(stray.subject), kind, FOLDER[kind], 'index', 'main', 'prompt'];
      if (inside.every(({ path }) => misnamedMain.includes(baseName(path).slice(0, -3).toLowerCase())))
        continue;
      addPrompts(catalog, inside);
      catalog.strays = catalog.strays.filter((each) => each !== stray);
    }
  }
}

/** A repository that is meant to be copied whole into an assistant's agents folder. */
export function addCategories(catalog: Catalog, survey: Survey): void {
  const { tree } = catalog;
  const taken = new Set(catalog.natives.map(({ path }) => path));
  const candidates = survey
    .filesEndingIn('.md')
    .filter((path) => isPromptName(baseName(path)) && !HIDDEN.test(path) && !COPILOT_NAME.test(path))
    .filter((path) => !taken.has(path) && ancestorsOf(path).length <= 3 && !isDocumentation(parentOf(path)));
  const folders = [...groupBy(candidates, parentOf).values()];
  const holdsAgent = (paths: string[]): boolean => paths.some((path) => resemblesAgent(tree, path));
  // A sample keeps a large application quick.
  if (!folders.some((paths) => holdsAgent(paths.slice(0, 3)))) return;
  const agents = folders
    .filter(holdsAgent)
    .flat()
    .filter((path) => resemblesPrompt(tree, path));
  addPrompts(
    catalog,
    agents.map((path) => promptAt(siteAt(catalog, ''), 'agent', path, baseName(path).slice(0, -3))),
  );
}
