import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { brokenImports, misstatedScope, unreadableScope } from '../../catalog/instruction-faults.js';
import {
  addInstructions,
  addMiscased,
  addMisnamed,
  type InstructionFault,
  type InstructionFormat,
  type Instructions,
} from '../../catalog/instructions.js';
import type { Catalog } from '../../catalog/model.js';
import type { Survey } from '../../catalog/survey.js';

const BOTH = { claude: 'ignores', copilot: 'ignores' } as const;
const ALONE = { claude: 'ignores' } as const;

const MEMORY: InstructionFormat = {
  owner: 'claude',
  readers: ['claude'],
  faults: (instructions, { tree }) => brokenImports(instructions, tree, ALONE),
};

function scopeFaults(rule: Instructions): InstructionFault[] {
  const { readable, repair, fields } = rule.frontmatter;
  if (!readable) return unreadableScope(rule, BOTH);
  if (repair && (repair.isGuess || !repair.tolerated)) return unreadableScope(rule, ALONE);
  const dotted = rule.globs.filter((glob) => glob.startsWith('./'));
  return [
    // Copilot takes its own key here too.
    ...misstatedScope(rule, fields.get('applyTo').exists ? ALONE : BOTH),
    ...dotted.map((glob): InstructionFault => ({
      kind: 'lost-scope',
      at: fields.get('paths').at,
      message: `the glob ${quote(glob)} starts with "./" and never matches`,
      hint: `Write ${quote(glob.slice(2))}.`,
      consequences: ALONE,
    })),
  ];
}

const RULE: InstructionFormat = {
  owner: 'claude',
  readers: ['claude', 'copilot'],
  scopeKeys: ['paths'],
  faults: (rule, { tree }) => [...scopeFaults(rule), ...brokenImports(rule, tree, ALONE)],
};

export function readInstructions(catalog: Catalog, survey: Survey): void {
  addInstructions(catalog, MEMORY, survey.instructionsNamed('CLAUDE.md'));
  addMiscased(catalog, 'claude', 'CLAUDE.md');
  for (const directory of survey.projectsWith('.claude')) {
    const files = catalog.tree.files(join(directory, '.claude/rules'));
    addInstructions(
      catalog,
      RULE,
      files.filter((path) => path.endsWith('.md')),
    );
    for (const path of files.filter((each) => /\.(?:mdc|mdx|markdown|txt|MD)$/.test(each)))
      addMisnamed(
        catalog,
        'claude',
        path,
        'the name of a rule does not end in ".md"',
        path.replace(/\w+$/, 'md'),
      );
  }
}
