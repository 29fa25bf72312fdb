import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import type { Prompt } from '../../catalog/prompt.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { lineEnd } from '../../formats/text.js';
import { MODEL_ALIASES } from '../../platforms/claude/facts.js';
import { command, GOOD_SKILL, plugin, skill } from '../examples.js';
import { isRequired } from '../identity.js';
import { defineRule, editFix, type Problem } from '../rule.js';
import { reportInvalid } from '../shapes.js';

/** A slip between the fields of agents and those of skills, which spelling alone would not reveal. */
const COUNTERPARTS: Record<string, string> = {
  'skill tools': 'allowed-tools',
  'command tools': 'allowed-tools',
  'agent allowed-tools': 'tools',
  'agent allowedTools': 'tools',
};

function shapeOf({ kind, fields }: Prompt): ShapeProblem[] {
  // The schema lists the words for true and false in lower case only.
  const isSwitch = ({ field, message }: ShapeProblem): boolean =>
    message.includes('must be true or false') && /^(?:true|false|yes|no|on|off)$/i.test(field.string ?? '');
  return checkShape(kind === 'agent' ? 'agent' : 'skill', fields).filter(
    (problem) => kind === 'agent' || !isSwitch(problem),
  );
}

function suggestionFor({ kind }: Prompt, { field, suggestion }: ShapeProblem): string | undefined {
  return COUNTERPARTS[`${kind} ${field.key}`] ?? suggestion;
}

function isRepairedByClaude({ layout, frontmatter }: Prompt): boolean {
  return (layout === 'plugin' || layout === 'project') && frontmatter.repair?.tolerated === true;
}

function syntaxProblem({ file, frontmatter: { problem, repair } }: Prompt): Problem | undefined {
  if (!problem || problem.overLimit) return undefined;
  return {
    at: file.at(problem.offset, lineEnd(file.text, problem.offset)),
    message: problem.message,
    hint: problem.hint,
    fix: repair && !repair.isGuess ? editFix(file, ...repair.edits) : undefined,
  };
}

const invalid = defineRule({
  id: 'frontmatter/invalid',
  severity: 'error',
  summary: 'Frontmatter is YAML between two "---" lines, at the very start of the file.',
  why: 'Otherwise every field is lost: the resource is dropped, or loads with no description and no restrictions.',
  example: () => skill('name: review\ndescription: Use when: the user asks for a review'),
  fixable: true,
  markdown(prompt, report) {
    const problem = syntaxProblem(prompt);
    if (problem && !isRepairedByClaude(prompt))
      report({ ...problem, message: `invalid frontmatter: ${problem.message}` });
  },
});

const lenient = defineRule({
  id: 'frontmatter/claude-only',
  severity: 'warning',
  summary: 'Frontmatter does not rely on Claude Code repairing it.',
  why: 'Claude Code accepts tabs and some unquoted values that are not YAML. Other assistants drop the resource, or read the header as part of the prompt.',
  example: () => plugin({}, command('argument-hint: [file] [focus]')),
  fixable: true,
  markdown(prompt, report) {
    const problem = syntaxProblem(prompt);
    if (problem && isRepairedByClaude(prompt))
      report({ ...problem, message: `only Claude Code can read this frontmatter: ${problem.message}` });
  },
});

const duplicateKey = defineRule({
  id: 'frontmatter/duplicate-key',
  severity: 'error',
  summary: 'Frontmatter names each key once.',
  why: 'Strict readers reject the file. Claude Code keeps the last value, so outside the aix layout this is a warning.',
  example: () => skill(`${GOOD_SKILL}\ndescription: Reviews anything.`),
  prompt({ file, frontmatter, layout }, report) {
    for (const { key, start, end } of frontmatter.duplicates) {
      const strict = layout === 'aix';
      const message = `${strict ? 'invalid frontmatter: ' : ''}the key ${quote(key)} is repeated`;
      report({
        at: file.at(start, end),
        message,
        hint: 'Keep one of them.',
        severity: strict ? 'error' : 'warning',
      });
    }
  },
});

const threeDashes = defineRule({
  id: 'frontmatter/three-dashes',
  severity: 'warning',
  summary: 'No value holds "---".',
  why: 'Claude Code ends the frontmatter there, even inside quotes.',
  example: () => skill('name: review\ndescription: Reviews --- and fixes --- a change.'),
  prompt({ file, frontmatter: { header } }, report) {
    const offset = header ? file.text.indexOf('---', header.start) : -1;
    if (!header || offset >= header.end) return;
    report({
      at: file.at(offset, offset + 3),
      message: 'Claude Code ends the frontmatter at this "---"',
      hint: 'Write "—" or "--" instead.',
    });
  },
});

const cutByComment = defineRule({
  id: 'frontmatter/cut-by-comment',
  severity: 'warning',
  summary: 'An unquoted description holds no " #".',
  why: 'YAML reads the rest of the line as a comment.',
  example: () => skill('name: review\ndescription: Posts a review to the #releases channel.'),
  fixable: true,
  prompt({ file, frontmatter: { header, problem }, description }, report) {
    if (!header || problem || !description) return;
    const match = /^(description: +)([^\s"'|>].*)/m.exec(file.text.slice(header.start, header.end));
    const [, lead = '', rest = ''] = match ?? [];
    const written = rest.trimEnd();
    if (!match || !written.startsWith(description) || !/^ +#\S/.test(written.slice(description.length)))
      return;
    const start = header.start + match.index + lead.length;
    report({
      at: file.at(start + description.length + 1, start + written.length),
      message: 'the description ends before this "#", which starts a comment',
      hint: 'Put the description in double quotes.',
      fix: editFix(file, { start, end: start + written.length, text: JSON.stringify(written) }),
    });
  },
});

const invalidField = defineRule({
  id: 'frontmatter/invalid-field',
  severity: 'error',
  summary: 'Each field has the type and one of the values that it allows.',
  why: 'A name or description that is not text is an error. Any other such field is ignored, which is a warning.',
  example: () => skill('name: review\ndescription: [Reviews, a change]'),
  prompt(prompt, report) {
    reportInvalid(shapeOf(prompt), report, ({ field: { path, value } }) =>
      (path[0] === 'name' || path[0] === 'description') &&
      (typeof value === 'object' || (prompt.kind === 'agent' && prompt.layout === 'project'))
        ? 'error'
        : 'warning',
    );
  },
});

const misspeltKey = defineRule({
  id: 'frontmatter/misspelt-key',
  severity: 'warning',
  summary: 'A key is not a near miss of a known one.',
  why: 'Assistants ignore it without a word, along with any restriction that it was meant to set.',
  example: () => skill(`${GOOD_SKILL}\nallowed_tools: Read`),
  prompt(prompt, report, { known }) {
    for (const problem of shapeOf(prompt)) {
      const suggestion = problem.kind === 'unknown-key' && suggestionFor(prompt, problem);
      // A slip for a required key is reported where that key is missed.
      if (!suggestion || known.keys?.includes(problem.field.key) || isRequired(prompt, suggestion)) continue;
      report({
        at: problem.at(),
        message: `${problem.message} has no effect`,
        hint: `Did you mean "${suggestion}"?`,
      });
    }
  },
});

const unknownKey = defineRule({
  id: 'frontmatter/unknown-key',
  severity: 'notice',
  summary: 'Keys are ones that an assistant reads.',
  why: 'Others are harmless, and have no effect.',
  example: () => skill(`${GOOD_SKILL}\nowner: platform-team`),
  prompt(prompt, report, { known }) {
    for (const problem of shapeOf(prompt)) {
      if (
        problem.kind !== 'unknown-key' ||
        suggestionFor(prompt, problem) ||
        known.keys?.includes(problem.field.key)
      )
        continue;
      report({
        at: problem.at(),
        message: problem.message,
        hint: 'Remove it, or list it under validate.known.keys in aix.yaml.',
      });
    }
  },
});

const unknownModel = defineRule({
  id: 'frontmatter/unknown-model',
  severity: 'warning',
  summary: 'A model is a known alias or a full id.',
  why: 'Nothing checks it until the resource is used. Extend the aliases with `validate.known.models`.',
  example: () => command('model: sonet'),
  prompt({ fields }, report, { known }) {
    const field = fields.get('model');
    const model = field.string;
    // Every full id has a version number or a provider in it.
    if (!model || MODEL_ALIASES.includes(model) || /[\d/]/.test(model) || known.models?.includes(model))
      return;
    const hint =
      didYouMean(model, MODEL_ALIASES) ?? `Use a full id, or ${enumerate(MODEL_ALIASES.slice(0, 5), 'or')}.`;
    report({ at: field.at, message: `unknown model ${quote(model)}`, hint });
  },
});

export const frontmatterRules = [
  invalid,
  lenient,
  duplicateKey,
  threeDashes,
  cutByComment,
  invalidField,
  misspeltKey,
  unknownKey,
  unknownModel,
];
