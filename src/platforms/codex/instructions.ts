import { unique } from '../../base/collections.js';
import { ancestorsOf, join, parentOf } from '../../base/paths.js';
import { brokenImports } from '../../catalog/instruction-faults.js';
import {
  addInstructions,
  addMiscased,
  type InstructionFault,
  type InstructionFormat,
  type Instructions,
} from '../../catalog/instructions.js';
import type { Catalog } from '../../catalog/model.js';
import { readText } from '../../catalog/read.js';
import type { Survey } from '../../catalog/survey.js';
import type { Tree } from '../../tree/tree.js';

const DEFAULT_BYTES = 32 * 1024;

function limitIn(tree: Tree, directories: string[]): number {
  const stated = directories
    .map((directory) => readText(tree, join(directory, '.codex/config.toml')).text)
    .flatMap((text) => /^[ \t]*project_doc_max_bytes[ \t]*=[ \t]*(\d[\d_]*)/m.exec(text)?.[1] ?? []);
  return stated[0] === undefined ? DEFAULT_BYTES : Number(stated[0].replaceAll('_', ''));
}

/** The files from the root down share one limit, and the one in which it runs out is reported. */
function pastLimit({ path, file }: Instructions, tree: Tree): InstructionFault[] {
  const directories = unique([...ancestorsOf(path), '']);
  const [own, ...above] = directories.map((directory) =>
    ['AGENTS.override.md', 'AGENTS.md']
      .map((name) => join(directory, name))
      .find((each) => tree.isFile(each)),
  );
  const before = above.reduce((sum, each) => sum + (each === undefined ? 0 : tree.size(each)), 0);
  const total = before + tree.size(path);
  const limit = limitIn(tree, directories);
  if (own !== path || before >= limit || total <= limit) return [];
  const kept = Buffer.from(file.text).toString('utf8', 0, limit - before);
  const subject = before > 0 ? 'with those above it, the file' : 'the file';
  return [
    {
      kind: 'too-long',
      at: file.at(Math.min(kept.length, file.text.length)),
      message: `${subject} is ${total} bytes, and the limit of ${limit} is reached here`,
      hint: 'Move detail into files that it links to, or raise project_doc_max_bytes in .codex/config.toml.',
      consequences: { codex: 'ignores' },
      noun: 'rest',
      // A subfolder's file is read only when Codex is started there.
      isMild: parentOf(path) !== '',
    },
  ];
}

const SHARED: InstructionFormat = {
  readers: ['claude', 'opencode', 'codex', 'copilot', 'cursor'],
  faults: (instructions, { tree }) => [
    ...pastLimit(instructions, tree),
    ...brokenImports(instructions, tree, { claude: 'ignores', copilot: 'ignores' }),
  ],
};

const OVERRIDE: InstructionFormat = {
  dialect: 'codex',
  owner: 'codex',
  readers: ['codex'],
  faults: (instructions, { tree }) => pastLimit(instructions, tree),
};

export function readInstructions(catalog: Catalog, survey: Survey): void {
  addInstructions(catalog, SHARED, survey.instructionsNamed('AGENTS.md'));
  addInstructions(catalog, OVERRIDE, survey.instructionsNamed('AGENTS.override.md'));
  addMiscased(catalog, 'codex', 'AGENTS.md');
}
