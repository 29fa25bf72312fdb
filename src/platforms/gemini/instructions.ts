import { join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { importHint, isAbsent } from '../../catalog/instruction-faults.js';
import {
  addInstructions,
  addMiscased,
  type InstructionFault,
  type InstructionFormat,
  type Instructions,
} from '../../catalog/instructions.js';
import type { Catalog } from '../../catalog/model.js';
import type { Survey } from '../../catalog/survey.js';
import { Body } from '../../formats/markdown.js';
import { spansHold } from '../../formats/text.js';
import { pathInside } from '../reading/packages.js';

/** Any `@word` outside backticks is an import, up to the next space, and one that fails is replaced by a comment. */
function failedImports({ path, file }: Instructions, { tree }: Catalog): InstructionFault[] {
  const whole = new Body(file.text, 0);
  const code = whole.find(/(`{1,20})[^]*?\1/g);
  return whole.find(/@(?<=(?:^|\s)@)([A-Za-z.]\S*)/g).flatMap(({ text, start, end }): InstructionFault[] => {
    if (spansHold(code, start) || !isAbsent(tree, join(parentOf(path), text))) return [];
    const bare = text.replace(/[.,;:!?)]{1,5}$/, '');
    const isFile = /^\.|\.md$/.test(bare);
    const hint = tree.isFile(join(parentOf(path), bare))
      ? 'Put a space between the path and the punctuation after it.'
      : isFile
        ? importHint(tree, path, bare)
        : 'Put it in backticks.';
    return [
      {
        kind: 'broken-import',
        at: file.at(start, end),
        message: `${quote(`@${text}`)} is read as an import, and points to a missing file`,
        hint,
        consequences: { gemini: 'drops-entry' },
        noun: isFile ? 'import' : 'word',
        // A link stands for a file that was written for another assistant.
        isMild: !isFile && tree.resolve(path).real !== path,
      },
    ];
  });
}

const CONTEXT: InstructionFormat = {
  dialect: 'gemini',
  owner: 'gemini',
  readers: ['gemini', 'copilot'],
  faults: failedImports,
};

export function readInstructions(catalog: Catalog, survey: Survey): void {
  for (const plugin of catalog.plugins.filter(({ dialect }) => dialect === 'gemini')) {
    const declared = plugin.manifest?.get('contextFileName');
    const names = declared?.exists ? declared.oneOrMany.map(({ string }) => string) : ['GEMINI.md'];
    const paths = names.flatMap((name) => pathInside(plugin.directory, name) ?? []);
    // It may name CLAUDE.md, which is listed already.
    for (const found of catalog.instructions.filter(({ path }) => paths.includes(path)))
      Object.assign(found, { layout: 'plugin', plugin });
    addInstructions(catalog, CONTEXT, paths, { layout: 'plugin', plugin });
  }
  addInstructions(catalog, CONTEXT, survey.instructionsNamed('GEMINI.md'));
  addMiscased(catalog, 'gemini', 'GEMINI.md');
}
