import { baseName, isWithin, join } from '../../base/paths.js';
import { isTranslation } from '../../catalog/copies.js';
import { brokenImports, misstatedScope, unreadableScope } from '../../catalog/instruction-faults.js';
import { addInstructions, addMisnamed, type InstructionFormat } from '../../catalog/instructions.js';
import type { Catalog } from '../../catalog/model.js';
import type { Survey } from '../../catalog/survey.js';

const SUFFIX = '.instructions.md';
const MAIN = 'copilot-instructions.md';
const IGNORES = { copilot: 'ignores' } as const;

const REPOSITORY: InstructionFormat = {
  dialect: 'copilot',
  owner: 'copilot',
  readers: ['copilot'],
  faults: (instructions, { tree }) => brokenImports(instructions, tree, IGNORES),
};

export const SCOPED: InstructionFormat = {
  ...REPOSITORY,
  scopeKeys: ['applyTo', 'paths'],
  faults(instructions) {
    const { file, frontmatter } = instructions;
    // It forgives much that is not YAML, but a quote that is never closed joins the glob.
    const isUnclosed = /^(?:applyTo|paths): *(?:"[^"\n]*|'[^'\n]*|\[[^\]\n]*)$/m.test(
      file.text.slice(0, frontmatter.header?.end),
    );
    return frontmatter.problem && (isUnclosed || !frontmatter.header)
      ? unreadableScope(instructions, IGNORES)
      : misstatedScope(instructions, IGNORES);
  },
};

function readProject(catalog: Catalog, folder: string): void {
  const main = join(folder, MAIN);
  addInstructions(catalog, REPOSITORY, [main]);
  for (const name of catalog.tree.list(folder))
    if (name !== MAIN && /^copilot[-_.]?instructions?\.md$/i.test(name))
      addMisnamed(catalog, 'copilot', join(folder, name), `the name is not ${MAIN}`, main);
  const files = catalog.tree.files(join(folder, 'instructions'));
  addInstructions(
    catalog,
    SCOPED,
    files.filter((path) => path.endsWith(SUFFIX)),
  );
  for (const path of files) {
    if (!path.endsWith(SUFFIX) && /\.mdc?$/i.test(path)) {
      const proper =
        baseName(path) === MAIN && !catalog.tree.isFile(main)
          ? main
          : path.replace(/(?:[-_.]instructions?)?\.mdc?$/i, SUFFIX);
      addMisnamed(catalog, 'copilot', path, `the name does not end in "${SUFFIX}"`, proper);
    }
  }
}

export function readInstructions(catalog: Catalog, survey: Survey): void {
  for (const directory of survey.projectsWith('.github')) readProject(catalog, join(directory, '.github'));
  const published = survey
    .filesEndingIn(SUFFIX)
    .filter((path) => !path.includes('.github/instructions/') && !isTranslation(path))
    .filter((path) => baseName(path) !== `README${SUFFIX}`);
  for (const plugin of catalog.plugins.filter(({ dialect }) => dialect === 'copilot')) {
    const own = published.filter((path) => isWithin(path, join(plugin.directory, 'instructions')));
    if (own.length > 0) addInstructions(catalog, SCOPED, own, { layout: 'plugin', plugin });
  }
  addInstructions(catalog, SCOPED, published, { layout: 'collection' });
}
