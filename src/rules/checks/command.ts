import { uniqueBy } from '../../base/collections.js';
import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Prompt } from '../../catalog/prompt.js';
import { covers, formatToolRule, toolRules } from '../../catalog/tools.js';
import type { Mention } from '../../formats/markdown.js';
import { splitCommands } from '../../formats/shell.js';
import { ALL_ARGUMENTS } from '../../platforms/claude/prompt-facts.js';
import { command, plugin } from '../examples.js';
import { invalidName } from '../identity.js';
import { isReadBy, judged } from '../prompt-verdict.js';
import { defineRule } from '../rule.js';

/** Claude Code runs these without a grant, as they change nothing. */
const READ_ONLY =
  /^(?:ls|cat|echo|printf|pwd|head|tail|grep|rg|find|wc|which|diff|stat|du|cd|date|true|test|\[|sort|uniq|cut|tr|basename|dirname|git (?:status|diff|log|show|branch|rev-parse|ls-files|blame|remote|tag|describe))(?: |$)/;

function hintOf({ fields }: Prompt): string {
  return fields
    .get('argument-hint')
    .strings.map((field) => (field.path.length > 1 ? `[${field.string ?? ''}]` : field.string))
    .join(' ');
}

/** The most words that a hint can stand for: "[file name]" is one, and "[--depth n]" two. */
function countSlots(hint: string): number {
  const slots = hint.match(/\[[^\]]{0,200}\]|<[^>]{0,200}>|\S+/g) ?? [];
  return slots.reduce((count, slot) => count + (slot.charAt(1) === '-' ? slot.split(' ').length : 1), 0);
}

function indexOf({ text }: Mention): number {
  return Number(/\d/.exec(text)?.[0]);
}

const badName = defineRule({
  id: 'command/invalid-name',
  severity: 'error',
  summary: 'A name that a command declares is kebab-case, and at most 64 characters long.',
  why: 'It becomes a file name, and what the user types. Outside the aix layout this is a warning.',
  example: () => command('name: Review Code'),
  command(prompt, report, context) {
    const problem = prompt.layout === 'project' ? undefined : invalidName(prompt);
    if (problem) report(judged(prompt, { ...problem, consequences: { aix: 'drops-file' } }, context));
  },
});

const empty = defineRule({
  id: 'command/empty',
  severity: 'warning',
  summary: 'A command has a prompt.',
  why: 'It would send nothing to the model.',
  example: () => command('description: Reviews a change.', ''),
  command({ body, file }, report) {
    if (body.text.trim() === '')
      report({
        at: file.at(0),
        message: 'the command has no prompt',
        hint: 'Write it below the frontmatter.',
      });
  },
});

const missingHint = defineRule({
  id: 'command/missing-hint',
  severity: 'notice',
  summary: 'A command that takes arguments says which.',
  why: 'The hint is shown while the user types.',
  example: () => command('description: Reviews a file.', 'Review $ARGUMENTS.'),
  command({ body, fields, file }, report) {
    if (fields.get('argument-hint').exists || fields.get('arguments').exists) return;
    const [use] = body.find(ALL_ARGUMENTS);
    if (use)
      report({
        at: file.at(use.start, use.end),
        message: 'the command takes arguments, but has no argument-hint',
        hint: 'Add one, such as argument-hint: "[file]".',
      });
  },
});

const unusedHint = defineRule({
  id: 'command/unused-hint',
  severity: 'notice',
  summary: 'A command that hints at arguments says where they go.',
  why: 'Otherwise they are appended to the end of the prompt.',
  example: () => command('argument-hint: "[file]"'),
  command(prompt, report) {
    const { body, fields } = prompt;
    if (
      !hintOf(prompt) ||
      fields.get('arguments').exists ||
      body.find(ALL_ARGUMENTS).length > 0 ||
      /\$(?:\d|\{?ARGUMENTS)/.test(body.text)
    )
      return;
    report({
      at: fields.get('argument-hint').keyAt,
      message: 'the prompt never uses the arguments that this hint asks for',
      hint: 'Put $ARGUMENTS where they belong.',
    });
  },
});

const positional = defineRule({
  id: 'command/positional-argument',
  severity: 'warning',
  summary: 'Positional arguments count from $0, and stay within the hint.',
  why: 'In Claude Code, $1 is the second argument, whatever older guides say. One that is not filled stays in the prompt as it is.',
  example: () => command('argument-hint: "[file]"', 'Review $1.'),
  prompt(prompt, report) {
    const hint = hintOf(prompt);
    if (prompt.kind === 'agent' || (prompt.kind === 'skill' && !hint)) return;
    const uses = prompt.body.positionals;
    const first = uses.find((use) => indexOf(use) === 1);
    const takesAll = prompt.body.find(ALL_ARGUMENTS).length > 0;
    if (first && !uses.some((use) => indexOf(use) === 0) && (hint || !takesAll)) {
      report({
        at: prompt.file.at(first.start, first.end),
        message: `${first.text} is the second argument in Claude Code, and the first is never used`,
        hint: 'Count from $0.',
      });
      return;
    }
    const slots = countSlots(hint);
    const beyond =
      slots > 0 && !/\.\.\.|…/.test(hint) ? uses.find((use) => indexOf(use) >= slots) : undefined;
    if (!beyond) return;
    report({
      at: prompt.file.at(beyond.start, beyond.end),
      message: `${beyond.text} is argument ${indexOf(beyond) + 1}, but argument-hint names only ${slots}`,
      hint: 'Count from $0, or extend the hint.',
    });
  },
});

const shellNotAllowed = defineRule({
  id: 'command/shell-not-allowed',
  severity: 'warning',
  summary: 'Inline shell is covered by allowed-tools.',
  why: 'Claude Code refuses the command unless the user has allowed it elsewhere. Programs that only read are not reported.',
  example: () => command('allowed-tools: Bash(git status:*)', 'Test results: !`npm test`'),
  prompt({ kind, body, fields, file, path }, report, context) {
    if (kind === 'agent' || !isReadBy('claude', path, context) || fields.get('shell').string === 'powershell')
      return;
    const unquoted = (text: string): string => text.replace(/["']/g, '');
    const grants = uniqueBy(toolRules(fields.get('allowed-tools')), formatToolRule)
      .filter(({ tool }) => covers({ tool }, { tool: 'Bash' }))
      .map(({ tool, scope }) => ({
        tool,
        scope: scope && unquoted(scope),
      }));
    for (const run of body.shellRuns) {
      const lines = splitCommands(run.text).map((words) => words.map(({ text }) => unquoted(text)).join(' '));
      const refused = lines.find(
        (scope) => !READ_ONLY.test(scope) && !grants.some((grant) => covers(grant, { tool: 'Bash', scope })),
      );
      if (refused === undefined) continue;
      const prefix = /^\S{1,200}(?: [a-z][\w-]*(?= |$))?/.exec(refused)?.[0] ?? '';
      const isSample = body.inSample(run.start);
      report({
        at: file.at(run.start, run.end),
        message: `${isSample ? 'Claude Code runs inline shell in a code block too, and ' : ''}allowed-tools does not cover ${quote(refused)}`,
        hint: `${isSample ? 'If it is only an example, put a space after the "!". Otherwise add' : 'Add'} Bash(${prefix}:*) to allowed-tools.`,
      });
    }
  },
});

const missingMention = defineRule({
  id: 'command/missing-mention',
  severity: 'warning',
  summary: 'A bundled file that a command attaches with "@" exists.',
  why: "Other paths are the user's, and are checked only for a project's own commands.",
  example: () =>
    plugin({}, command('description: Reviews a change.', 'Follow @${CLAUDE_PLUGIN_ROOT}/style.md')),
  command({ body, file, plugin: owner, layout, path }, report, { tree }) {
    for (const { text, start, end } of body.fileMentions) {
      const bundled = owner && /^\$\{CLAUDE_PLUGIN_ROOT\}\/([^$]+)$/.exec(text)?.[1];
      const local = layout === 'project' && /^[\w.][^$]*\/[^$]*$/.test(text);
      const target = bundled
        ? join(owner.directory, bundled)
        : local
          ? join(path.slice(0, path.indexOf('.claude/')), text)
          : undefined;
      if (target === undefined || tree.targetOf(target) !== 'missing') continue;
      report({
        at: file.at(start, end),
        message: `the attached file ${quote(target)} does not exist`,
        hint: 'Correct the path, or add the file.',
      });
    }
  },
});

export const commandRules = [
  badName,
  empty,
  missingHint,
  unusedHint,
  positional,
  shellNotAllowed,
  missingMention,
];
