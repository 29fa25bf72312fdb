// What each reader does with frontmatter that is not plain, valid YAML. The oracle's suites on prompts hold the evidence.
import type { Consequences, Reader } from '../../catalog/audience.js';
import type { PromptFile } from '../../catalog/model.js';
import type { Slip } from '../../formats/frontmatter.js';
import type { Span } from '../../formats/text.js';

export type HeaderFault =
  | Slip
  | 'no-fence'
  | 'not-yaml'
  | 'repeated-key'
  | 'tag'
  | 'merge-key'
  | 'long-integer'
  | 'control-character';

/** Gemini CLI falls back to reading the name and the description line by line, so it minds only the fences. */
const DROPPED_BY: Record<HeaderFault, Reader[]> = {
  'no-fence': ['aix', 'opencode', 'gemini', 'codex', 'copilot', 'cursor'],
  'not-yaml': ['aix', 'opencode', 'codex', 'copilot', 'cursor'],
  colon: ['aix', 'copilot'],
  'final-colon': ['aix', 'codex', 'copilot'],
  'quote-then-colon': ['aix', 'codex', 'copilot'],
  punctuation: ['aix', 'opencode', 'copilot'],
  unquoted: ['aix', 'opencode', 'codex', 'copilot'],
  tab: ['aix', 'codex', 'copilot'],
  'long-fence': ['aix', 'gemini', 'codex', 'copilot'],
  'indented-fence': ['aix', 'opencode', 'gemini', 'copilot'],
  'glued-fence': ['aix', 'opencode', 'gemini', 'codex', 'copilot'],
  'repeated-key': ['aix', 'opencode', 'codex', 'copilot'],
  tag: ['opencode'],
  'merge-key': ['codex'],
  'long-integer': ['copilot'],
  'control-character': ['opencode', 'codex', 'copilot'],
};

const RARE_YAML: [HeaderFault, RegExp, string, string][] = [
  [
    'tag',
    /(?<=^[\w-]{1,99}: {1,9})![\w-]+/m,
    'a value that starts with "!" is a YAML tag',
    'Put the value in double quotes.',
  ],
  [
    'merge-key',
    /^<<(?=:)(?<!^description:[^]*)(?![^]*^description:)/m,
    'the description comes through a merge key',
    'Write it out.',
  ],
  [
    'long-integer',
    /(?<=^[\w-]{1,99}: {1,9})\d{21,38}(?= *$)/m,
    'this number is too large',
    'Put it in double quotes.',
  ],
  [
    'control-character',
    /[^\P{Cc}\t\r\n\u0085]/u,
    'the frontmatter contains a control character',
    'Remove it.',
  ],
];

/** The valid YAML in a header that some reader cannot take. */
export function rareYamlIn(yaml: string): (Span & { fault: HeaderFault; message: string; hint: string })[] {
  return RARE_YAML.flatMap(([fault, pattern, message, hint]) => {
    const match = pattern.exec(yaml);
    return match ? [{ fault, message, hint, start: match.index, end: match.index + match[0].length }] : [];
  });
}

/** The others get a translation of a command or an agent, never the file itself. */
const READ_EVERY_KIND: Reader[] = ['aix', 'claude', 'copilot'];

export function droppedBy({ kind }: PromptFile, readers: Reader[]): Consequences {
  return Object.fromEntries(
    readers
      .filter((reader) => kind === 'skill' || READ_EVERY_KIND.includes(reader))
      .map((reader) => [reader, 'drops-file']),
  );
}

export function headerConsequences(prompt: PromptFile, faults: HeaderFault[]): Consequences {
  return droppedBy(
    prompt,
    faults.flatMap((fault) => DROPPED_BY[fault]),
  );
}

/** The limit of the Agent Skills specification. Copilot refuses a skill with a longer description. */
export const MAX_DESCRIPTION = 1024;
