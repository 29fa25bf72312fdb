import { unique } from '../../base/collections.js';
import { baseName, isWithin, join } from '../../base/paths.js';
import { isPromptName } from '../../catalog/folders.js';
import { misstatedScope, unreadableScope } from '../../catalog/instruction-faults.js';
import { addInstructions, addMisnamed, type InstructionFormat } from '../../catalog/instructions.js';
import { type Catalog, MAIN_FILE } from '../../catalog/model.js';
import { readText } from '../../catalog/read.js';
import type { Survey } from '../../catalog/survey.js';
import { parseJson } from '../../formats/json.js';

const MANIFEST = '.cursor-plugin/plugin.json';
const IGNORES = { cursor: 'ignores' } as const;

const RULE: InstructionFormat = {
  dialect: 'cursor',
  owner: 'cursor',
  readers: ['cursor'],
  scopeKeys: ['globs'],
  // Globs are commonly left unquoted, so only the fences must be right.
  faults: (rule) =>
    rule.frontmatter.header ? misstatedScope(rule, IGNORES) : unreadableScope(rule, IGNORES),
};

function readPlugin(catalog: Catalog, directory: string): void {
  const { tree, plugins } = catalog;
  const declared = parseJson(readText(tree, join(directory, MANIFEST))).root.get('rules');
  const paths = (declared.exists ? declared.oneOrMany.flatMap(({ string }) => string ?? []) : ['rules'])
    .filter((path) => isWithin(join(path), ''))
    .flatMap((path) => tree.files(join(directory, path)))
    .filter((path) => path.endsWith('.mdc') || isPromptName(baseName(path)));
  const plugin = plugins.find((each) => each.directory === directory);
  addInstructions(catalog, RULE, unique(paths), { layout: 'plugin', plugin });
}

export function readInstructions(catalog: Catalog, survey: Survey): void {
  for (const directory of survey.projectsWith('.cursor')) {
    for (const path of catalog.tree.files(join(directory, '.cursor/rules'))) {
      if (path.endsWith('.mdc')) addInstructions(catalog, RULE, [path]);
      // Some versions document a folder with a RULE.md.
      else if (path.endsWith('.md') && baseName(path) !== 'RULE.md')
        addMisnamed(catalog, 'cursor', path, 'the name of a rule does not end in ".mdc"', `${path}c`);
    }
  }
  for (const directory of survey.packagesWith(MANIFEST)) readPlugin(catalog, directory);
  const published = catalog.tree.files('rules').filter((path) => path.endsWith('.mdc'));
  if (!catalog.tree.isFile(MAIN_FILE.skill))
    addInstructions(catalog, RULE, published, { layout: 'collection' });
}
