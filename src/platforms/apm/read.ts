// A package of Microsoft's apm: an apm.yml, and in .apm beside it skills, and Copilot's agents, prompts and instructions.
import { baseName, join } from '../../base/paths.js';
import { PLATFORM_IDS, readBy } from '../../catalog/audience.js';
import { isPromptName } from '../../catalog/folders.js';
import { addInstructions } from '../../catalog/instructions.js';
import { type Catalog, emptyPlugin } from '../../catalog/model.js';
import { SYNTAXES } from '../../catalog/native.js';
import { readText } from '../../catalog/read.js';
import type { Survey } from '../../catalog/survey.js';
import { AGENT, PROMPT } from '../copilot/formats.js';
import { SCOPED } from '../copilot/instructions.js';
import { addPromptsAt } from '../reading/declared-parts.js';
import { addSkills, type PackageSite } from '../reading/packages.js';

const MANIFEST = 'apm.yml';

export function addApmPackages(catalog: Catalog, survey: Survey, taken: Set<string>): void {
  const { tree } = catalog;
  for (const holder of survey.packagesWith(MANIFEST)) {
    const [path, directory] = [join(holder, MANIFEST), join(holder, '.apm')];
    // Without .apm, the manifest only lists what a project installs.
    if (!tree.isDirectory(directory) || !tree.isFile(path)) continue;
    const manifest = SYNTAXES.yaml(readText(tree, path)).root;
    const name = manifest.get('name').string ?? (baseName(holder) || 'apm');
    const plugin = emptyPlugin({ dialect: 'copilot', name, path, directory, manifest });
    const scope = `plugin ${directory} ${name}`;
    const site: PackageSite = { catalog, dialect: 'copilot', directory, plugin, layout: 'plugin', scope };
    if (!catalog.plugins.some((other) => other.directory === holder)) catalog.plugins.push(plugin);
    catalog.audiences.claim(directory, readBy(PLATFORM_IDS, 'plugin'));
    const instructions = tree
      .files(join(directory, 'instructions'))
      .filter((each) => isPromptName(baseName(each)));
    // A package that another manifest describes is installed as that one says.
    const owner = catalog.plugins.includes(plugin) ? plugin : undefined;
    addInstructions(catalog, SCOPED, instructions, { layout: 'plugin', plugin: owner });
    addSkills(site, join(directory, 'skills'));
    for (const folder of ['agents', 'chatmodes'])
      addPromptsAt(site, 'agent', join(directory, folder), AGENT, taken);
    addPromptsAt({ ...site, dialect: 'vscode' }, 'command', join(directory, 'prompts'), PROMPT, taken);
  }
}
