import { baseName } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Reader } from '../../catalog/audience.js';
import { MAIN_FILE } from '../../catalog/model.js';
import { MAX_NAME_LENGTH } from '../../catalog/names.js';
import { isOn, type Prompt } from '../../catalog/prompt.js';
import { readText } from '../../catalog/read.js';
import { parseFrontmatter } from '../../formats/frontmatter.js';
import { RESERVED_SKILLS, SESSION_COMMANDS } from '../../platforms/claude/prompt-facts.js';
import { droppedBy, headerConsequences, MAX_DESCRIPTION } from '../../platforms/faults/header-facts.js';
import { GOOD_SKILL, markdown, skill } from '../examples.js';
import type { Severity } from '../finding.js';
import { invalidName, missingField } from '../identity.js';
import { isReadBy, judged } from '../prompt-verdict.js';
import { type Context, defineRule } from '../rule.js';

const MAX_LISTING = 1536;
const MAX_COMPATIBILITY = 500;

/** Counted as people count: an emoji is one character. */
function lengthOf(text: string): number {
  return Array.from(text).length;
}

const missingName = defineRule({
  id: 'skill/missing-name',
  severity: 'error',
  summary: 'A skill has a name.',
  why: 'OpenCode and Gemini CLI drop a skill without one. Claude Code falls back to the directory, so in its own places this is a warning.',
  example: () => skill('description: Reviews a change.'),
  skill(prompt, report, context) {
    const problem = missingField(prompt, 'name');
    if (!problem) return;
    const { exists, value } = prompt.fields.get('name');
    const by: Reader[] = !exists
      ? ['opencode', 'gemini']
      : value === null
        ? ['opencode', 'copilot']
        : ['copilot'];
    report(
      judged(prompt, { ...problem, consequences: droppedBy(prompt, ['aix', ...by, 'cursor']) }, context),
    );
  },
});

const missingDescription = defineRule({
  id: 'skill/missing-description',
  severity: 'error',
  summary: 'A skill has frontmatter with a description.',
  why: 'The model chooses skills by it, and Gemini CLI and Codex drop a skill without one. Claude Code loads it, so in its own places this is a warning.',
  example: () => skill('name: review'),
  skill(prompt, report, context) {
    const problem = missingField(prompt, 'description');
    if (!problem) return;
    const { exists, value } = prompt.fields.get('description');
    const by: Reader[] = !exists ? ['gemini'] : value === null ? ['opencode', 'copilot'] : [];
    const consequences = prompt.frontmatter.header
      ? droppedBy(prompt, ['aix', ...by, 'codex', 'cursor'])
      : headerConsequences(prompt, ['no-fence']);
    report(judged(prompt, { ...problem, consequences }, context));
  },
});

/** Only Claude Code and the Go CLI go by a skill's directory. Elsewhere a name that loads is a matter of style. */
function styleSeverity({ path }: Prompt, { catalog }: Context): Severity | undefined {
  return catalog.audiences.of(path)?.owners.some((owner) => owner === 'claude' || owner === 'aix')
    ? undefined
    : 'notice';
}

const badName = defineRule({
  id: 'skill/invalid-name',
  severity: 'error',
  summary: 'The name of a skill is kebab-case, and at most 64 characters long.',
  why: 'The Agent Skills specification requires it. Most assistants load any name, and then this is a warning, or in a collection a notice.',
  example: () => skill('name: Code Review\ndescription: Reviews a change.'),
  skill(prompt, report, context) {
    const problem = invalidName(prompt);
    if (!problem) return;
    const { name } = prompt;
    const by: Reader[] =
      name.length > MAX_NAME_LENGTH ? ['codex', 'copilot'] : /^-|\//.test(name) ? ['copilot'] : [];
    const verdict = judged(prompt, { ...problem, consequences: droppedBy(prompt, ['aix', ...by]) }, context);
    const isStyle = by.length === 0 && styleSeverity(prompt, context);
    report(isStyle ? { ...verdict, severity: isStyle } : verdict);
  },
});

const nameMismatch = defineRule({
  id: 'skill/name-mismatch',
  severity: 'warning',
  summary: 'A skill is named after its directory.',
  why: "Claude Code lists a project skill under its directory, and the other assistants under its name. Outside the aix layout and Claude Code's own places this is a notice.",
  example: () => skill('name: code-review\ndescription: Reviews a change.'),
  skill(prompt, report, context) {
    const { name, stem, directory, plugin, fields } = prompt;
    // At the root of a repository or a plugin, the directory's name is not the author's to choose.
    if (name === stem || directory === '' || directory === plugin?.directory || invalidName(prompt)) return;
    report({
      at: fields.get('name').at,
      message: `name ${quote(name)} differs from its directory ${quote(stem)}`,
      hint: 'Assistants disagree on which one they show. Rename either.',
      severity: styleSeverity(prompt, context),
    });
  },
});

const descriptionLength = defineRule({
  id: 'skill/description-length',
  severity: 'error',
  summary: `A description is at most ${MAX_DESCRIPTION} characters long.`,
  why: 'That is the limit of the Agent Skills specification. Copilot drops a skill with a longer one, and Claude Code cuts it in listings.',
  example: () => ({
    '.github/skills/review/SKILL.md': markdown(
      `name: review\ndescription: ${'Reviews a change. '.repeat(60).trim()}`,
    ),
  }),
  skill(prompt, report, context) {
    const { description = '', fields } = prompt;
    const usage = fields.get('when_to_use');
    if (description.length <= MAX_DESCRIPTION || lengthOf(description) <= MAX_DESCRIPTION) {
      if (usage.string === undefined || lengthOf(description + usage.string) <= MAX_LISTING) return;
      report({
        at: usage.keyAt,
        message: `listings cut the description and when_to_use at ${MAX_LISTING} characters together`,
        severity: 'warning',
        hint: 'Move the detail into the body.',
      });
      return;
    }
    const message = `the description is ${lengthOf(description)} characters long; the portable limit is ${MAX_DESCRIPTION}`;
    const problem = { at: fields.get('description').keyAt, message, hint: 'Move the detail into the body.' };
    report(judged(prompt, { ...problem, consequences: { copilot: 'drops-file' } }, context));
  },
});

const compatibilityLength = defineRule({
  id: 'skill/compatibility-length',
  severity: 'warning',
  summary: `The compatibility note is at most ${MAX_COMPATIBILITY} characters long.`,
  why: 'That is the limit of the Agent Skills specification.',
  example: () => skill(`${GOOD_SKILL}\ncompatibility: ${'Needs git. '.repeat(50).trim()}`),
  skill({ fields }, report) {
    const field = fields.get('compatibility');
    const length = lengthOf(field.string?.trim() ?? '');
    if (length <= MAX_COMPATIBILITY) return;
    report({
      at: field.keyAt,
      message: `"compatibility" is ${length} characters long; the limit is ${MAX_COMPATIBILITY}`,
      hint: 'Move the detail into the body.',
    });
  },
});

const unreachable = defineRule({
  id: 'skill/unreachable',
  severity: 'warning',
  summary: 'The user or the model can start a skill.',
  why: '"disable-model-invocation" blocks the model, and "user-invocable: false" the user.',
  example: () => skill(`${GOOD_SKILL}\ndisable-model-invocation: true\nuser-invocable: false`),
  prompt({ kind, fields }, report) {
    const byUser = fields.get('user-invocable');
    if (kind === 'agent' || (byUser.value ?? null) === null || isOn(byUser)) return;
    if (!isOn(fields.get('disable-model-invocation'))) return;
    report({
      at: byUser.keyAt,
      message: `nobody can start this ${kind}: it is hidden from both the user and the model`,
      hint: 'Remove "user-invocable" or "disable-model-invocation".',
    });
  },
});

const builtInName = defineRule({
  id: 'skill/built-in-name',
  severity: 'error',
  summary: "A project's skill is not named like one of Claude Code's own commands or skills.",
  why: 'It replaces a command such as /context, which is a warning. A few built-in skills win instead, and then it does not load.',
  example: () => ({
    '.claude/skills/claude-api/SKILL.md': markdown('name: claude-api\ndescription: Calls the API.'),
  }),
  skill(prompt, report, context) {
    const { layout, stem, path, fields, file } = prompt;
    if (layout !== 'project' || !/(?:^|\/)\.claude\/skills\//.test(path)) return;
    const name = fields.get('name');
    const problem = () => ({
      at: name.exists ? name.at : file.at(0),
      hint: 'Rename the skill and its directory.',
    });
    if (SESSION_COMMANDS.includes(stem))
      report({
        ...problem(),
        message: `the skill takes the place of Claude Code's own /${stem}`,
        severity: 'warning',
      });
    if (!RESERVED_SKILLS.includes(stem)) return;
    const message = `${quote(stem)} is the name of a built-in skill`;
    report(judged(prompt, { ...problem(), message, consequences: { claude: 'drops-file' } }, context));
  },
});

const dollarDigit = defineRule({
  id: 'skill/accidental-argument',
  severity: 'warning',
  summary: 'The prose of a skill that takes no arguments has no "$" before a single digit.',
  why: 'Claude Code replaces "$1" with the second word of the arguments, in a price too. Past "$2" that takes many words, so it is a notice.',
  example: () => skill(GOOD_SKILL, 'Each lookup costs $1 flat.'),
  skill({ body, fields, file, path }, report, context) {
    if (fields.get('argument-hint').exists || fields.get('arguments').exists) return;
    const uses = body.positionals.filter(({ text, start }) => text.length === 2 && !body.inCode(start));
    const early = uses.find(({ text }) => /[0-2]/.test(text));
    const use = early ?? uses[0];
    if (!use || !isReadBy('claude', path, context)) return;
    report({
      at: file.at(use.start, use.end),
      message: `Claude Code replaces ${use.text} with a word of the arguments, when the skill is given enough`,
      hint: `If it is a price, write "${use.text}.00". If it is an argument, add an argument-hint.`,
      severity: early ? 'warning' : 'notice',
    });
  },
});

const linkedFile = defineRule({
  id: 'skill/linked-file',
  severity: 'error',
  summary: "A project's SKILL.md is not a symbolic link.",
  why: 'Codex follows a link to a directory, but skips a SKILL.md that is one.',
  example: () => ({
    'notes/review.md': markdown(GOOD_SKILL),
    'link:.codex/skills/review/SKILL.md': '../../../notes/review.md',
  }),
  skill(prompt, report, context) {
    const { path, layout } = prompt;
    if (layout !== 'project' || (context.tree.entries.get(path) ?? 'file') === 'file') return;
    if (!context.catalog.audiences.of(path)?.readers.includes('codex')) return;
    const problem = {
      at: { path },
      message: 'SKILL.md is a symbolic link',
      hint: "Link the skill's directory instead, or copy the file.",
    };
    report(judged(prompt, { ...problem, consequences: { codex: 'drops-file' } }, context));
  },
});

const nestedFile = defineRule({
  id: 'skill/nested-skill-file',
  severity: 'warning',
  summary: 'No other SKILL.md is inside a skill.',
  why: 'Codex and OpenCode treat each one as a skill, and Codex reports a template as broken. A valid one may be meant, so that is a notice.',
  example: () => ({ ...skill(), 'skills/review/templates/SKILL.md': '# Fill this in\n' }),
  folder({ owner, paths }, report, context) {
    if (owner.kind !== 'skill' || !isReadBy('codex', owner.path, context)) return;
    for (const path of paths) {
      if (baseName(path) !== MAIN_FILE.skill || context.catalog.prompts.some((found) => found.path === path))
        continue;
      const { fields } = parseFrontmatter(readText(context.tree, path));
      const loads = Boolean(fields.get('description').string) && !fields.get('name').isMap;
      report({
        at: { path },
        message: `this SKILL.md is inside the skill ${quote(owner.stem)}, and ${loads ? 'Codex and OpenCode list it as a further skill' : 'Codex reports it as a broken skill'}`,
        hint: 'If it is a template or an example, rename it, such as to SKILL.template.md.',
        severity: loads ? 'notice' : 'warning',
      });
    }
  },
});

export const skillRules = [
  missingName,
  missingDescription,
  badName,
  nameMismatch,
  descriptionLength,
  compatibilityLength,
  unreachable,
  builtInName,
  dollarDigit,
  linkedFile,
  nestedFile,
];
