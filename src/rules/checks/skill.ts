import { quote } from '../../base/phrases.js';
import { MAX_DESCRIPTION } from '../../platforms/translation/strict-fields.js';
import { GOOD_SKILL, skill } from '../examples.js';
import { invalidName, missingField } from '../identity.js';
import { defineRule } from '../rule.js';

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
  why: 'OpenCode and Gemini CLI drop a skill without one. Claude Code falls back to the directory, so outside the aix layout this is a warning.',
  example: () => skill('description: Reviews a change.'),
  skill(prompt, report) {
    const problem = missingField(prompt, 'name');
    if (problem) report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
  },
});

const missingDescription = defineRule({
  id: 'skill/missing-description',
  severity: 'error',
  summary: 'A skill has frontmatter with a description.',
  why: 'The model chooses skills by it, and Gemini CLI and Codex drop a skill without one. Outside the aix layout this is a warning.',
  example: () => skill('name: review'),
  skill(prompt, report) {
    const problem = missingField(prompt, 'description');
    if (problem) report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
  },
});

const badName = defineRule({
  id: 'skill/invalid-name',
  severity: 'error',
  summary: 'The name of a skill is kebab-case, and at most 64 characters long.',
  why: 'The Agent Skills specification requires it. Claude Code loads any name, so outside the aix layout this is a warning.',
  example: () => skill('name: Code Review\ndescription: Reviews a change.'),
  skill(prompt, report) {
    const problem = invalidName(prompt);
    if (problem) report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
  },
});

const nameMismatch = defineRule({
  id: 'skill/name-mismatch',
  severity: 'warning',
  summary: 'A skill is named after its directory.',
  why: 'Claude Code lists a project skill under its directory, and the other assistants under its name.',
  example: () => skill('name: code-review\ndescription: Reviews a change.'),
  skill(prompt, report) {
    const { name, stem, directory, plugin, fields } = prompt;
    // At the root of a repository or a plugin, the directory's name is not the author's to choose.
    if (name === stem || directory === '' || directory === plugin?.directory || invalidName(prompt)) return;
    report({
      at: fields.get('name').at,
      message: `name ${quote(name)} differs from its directory ${quote(stem)}`,
      hint: 'Assistants disagree on which one they show. Rename either.',
    });
  },
});

const descriptionLength = defineRule({
  id: 'skill/description-length',
  severity: 'warning',
  summary: `A description is at most ${MAX_DESCRIPTION} characters long.`,
  why: 'That is the limit of the Agent Skills specification. Copilot drops a skill with a longer one, and Claude Code cuts it in listings.',
  example: () => skill(`name: review\ndescription: ${'Reviews a change. '.repeat(60).trim()}`),
  skill({ description = '', fields }, report) {
    const usage = fields.get('when_to_use');
    if (description.length <= MAX_DESCRIPTION || lengthOf(description) <= MAX_DESCRIPTION) {
      if (usage.string === undefined || lengthOf(description + usage.string) <= MAX_LISTING) return;
      report({
        at: usage.keyAt,
        message: `listings cut the description and when_to_use at ${MAX_LISTING} characters together`,
        hint: 'Move the detail into the body.',
      });
      return;
    }
    const message = `the description is ${lengthOf(description)} characters long; the portable limit is ${MAX_DESCRIPTION}`;
    report({ at: fields.get('description').keyAt, message, hint: 'Move the detail into the body.' });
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

export const skillRules = [
  missingName,
  missingDescription,
  badName,
  nameMismatch,
  descriptionLength,
  compatibilityLength,
];
