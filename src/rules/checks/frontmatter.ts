import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import type { Prompt } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import { fenceBelowComment, readHeader, unindentedContinuation } from '../../formats/frontmatter.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { lineEnd } from '../../formats/text.js';
import { GATING_EVENTS, MODEL_ALIASES } from '../../platforms/claude/facts.js';
import { isStrictAgent, lostFrontmatter, repairsFrontmatter } from '../../platforms/claude/prompt-facts.js';
import { fieldFaults } from '../../platforms/faults/field-faults.js';
import { headerConsequences, rareYamlIn } from '../../platforms/faults/header-facts.js';
import { command, GOOD_SKILL, markdown, plugin, skill } from '../examples.js';
import { isRequired } from '../identity.js';
import { type Fault, judged } from '../prompt-verdict.js';
import { type Context, defineRule, editFix } from '../rule.js';
import { reportInvalid } from '../shapes.js';
import { verdictOf } from '../verdict.js';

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

/** The installer takes what it can repair from a place of Claude Code's as it is, and mends or refuses the rest. */
function isRepairedByClaude({ layout, frontmatter }: Prompt, { installing }: Context): boolean {
  if (installing)
    return (layout === 'plugin' || layout === 'project') && frontmatter.repair?.tolerated === true;
  return repairsFrontmatter(frontmatter);
}

function syntaxFault(prompt: Prompt): Fault | undefined {
  const { file, frontmatter } = prompt;
  const { problem, repair, header } = frontmatter;
  if (!problem || problem.overLimit) return undefined;
  const hasFields = header && /^description:/m.test(file.text.slice(header.start, header.end));
  return {
    at: file.at(problem.offset, lineEnd(file.text, problem.offset)),
    message: `invalid frontmatter: ${problem.message}`,
    hint: problem.hint,
    fix: repair && !repair.isGuess ? editFix(file, ...repair.edits) : undefined,
    consequences: {
      ...(repairsFrontmatter(frontmatter) ? {} : lostFrontmatter(prompt)),
      ...headerConsequences(prompt, repair?.slips ?? [hasFields ? 'not-yaml' : 'no-fence']),
    },
    part: 'frontmatter',
    unparsable: true,
  };
}

/** Whether it loads for those whom it is meant for, thanks to their repairs. */
function isForgiven(prompt: Prompt, fault: Fault, context: Context): boolean {
  if (!isRepairedByClaude(prompt, context)) return false;
  const audience = context.catalog.audiences.of(prompt.path);
  return context.installing === true || !audience || verdictOf(fault, audience, []).severity !== 'error';
}

/** Frontmatter that is lost though it parses, or though there seems to be none. */
function hiddenFault(prompt: Prompt): Fault | undefined {
  const { file, frontmatter, kind } = prompt;
  const lost = { part: 'frontmatter', consequences: lostFrontmatter(prompt) };
  const fence = fenceBelowComment(frontmatter);
  if (fence !== undefined) {
    return {
      ...lost,
      at: file.at(fence, fence + 3),
      message: 'invalid frontmatter: a comment comes before the opening "---"',
      hint: 'Move the comment below the frontmatter.',
      consequences: {
        ...lost.consequences,
        ...(kind === 'skill' && headerConsequences(prompt, ['no-fence'])),
      },
    };
  }
  const margin = frontmatter.problem ? undefined : unindentedContinuation(frontmatter);
  if (margin === undefined) return undefined;
  return {
    ...lost,
    at: file.at(margin, lineEnd(file.text, margin)),
    message: 'invalid frontmatter: this line continues a value, but is not indented',
    hint: 'Indent every further line of the value by two spaces.',
  };
}

const invalid = defineRule({
  id: 'frontmatter/invalid',
  severity: 'error',
  summary: 'Frontmatter is YAML between two "---" lines, at the very start of the file.',
  why: 'Otherwise every field is lost: the resource is dropped, or loads with no description and no restrictions.',
  example: () => skill('name: review\ndescription: Use when: the user asks for a review'),
  fixable: true,
  markdown(prompt, report, context) {
    const hidden = hiddenFault(prompt);
    if (hidden) report(judged(prompt, hidden, context));
    const fault = syntaxFault(prompt);
    if (!fault || isForgiven(prompt, fault, context)) return;
    // A copy made from fields that were not read would lose its restrictions, whoever reads the source.
    report(context.installing ? { ...fault, consequences: undefined } : judged(prompt, fault, context));
  },
});

const lenient = defineRule({
  id: 'frontmatter/claude-only',
  severity: 'warning',
  summary: 'Frontmatter does not rely on an assistant repairing it.',
  why: 'Claude Code accepts tabs, a loose closing fence and some unquoted values that are not YAML. Copilot accepts none of them, and the others only some.',
  example: () => plugin({}, command('argument-hint: [file] [focus]')),
  fixable: true,
  markdown(prompt, report, context) {
    const fault = syntaxFault(prompt);
    if (fault && isForgiven(prompt, fault, context)) report(judged(prompt, fault, context));
  },
});

const rareYaml = defineRule({
  id: 'frontmatter/unsupported-yaml',
  severity: 'error',
  summary: 'Frontmatter has no tag, merged description, huge number or control character.',
  why: 'Claude Code reads them all. For each, another assistant drops the skill.',
  example: () => ({
    '.opencode/skills/review/SKILL.md': markdown('name: review\ndescription: !important Reviews a change.'),
  }),
  skill(prompt, report, context) {
    const {
      file,
      frontmatter: { header, problem },
    } = prompt;
    if (!header || problem) return;
    const yaml = file.text.slice(header.start, header.end);
    for (const { fault, start, end, message, hint } of rareYamlIn(yaml)) {
      const at = file.at(header.start + start, header.start + end);
      report(
        judged(prompt, { at, message, hint, consequences: headerConsequences(prompt, [fault]) }, context),
      );
    }
  },
});

const duplicateKey = defineRule({
  id: 'frontmatter/duplicate-key',
  severity: 'error',
  summary: 'Frontmatter names each key once.',
  why: 'Strict readers reject the file. Claude Code keeps the last value, so in its own places this is a warning.',
  example: () => skill(`${GOOD_SKILL}\ndescription: Reviews anything.`),
  prompt(prompt, report, context) {
    for (const { key, start, end } of prompt.frontmatter.duplicates) {
      const consequences = headerConsequences(prompt, ['repeated-key']);
      // Codex notices only the keys that it reads.
      if (!['name', 'description', 'metadata'].includes(key)) delete consequences.codex;
      const message = `${prompt.layout === 'aix' ? 'invalid frontmatter: ' : ''}the key ${quote(key)} is repeated`;
      const at = prompt.file.at(start, end);
      report(judged(prompt, { at, message, hint: 'Keep one of them.', consequences }, context));
    }
  },
});

const threeDashes = defineRule({
  id: 'frontmatter/three-dashes',
  severity: 'error',
  summary: 'No value contains "---".',
  why: 'Claude Code ends the frontmatter there, even inside quotes. That is an error where what is left cannot be read.',
  example: () => plugin({}, skill('name: review\ndescription: "Reviews --- and fixes --- a change."')),
  prompt(prompt, report, context) {
    const {
      file,
      frontmatter: { header },
    } = prompt;
    const offset = header ? file.text.indexOf('---', header.start) : -1;
    if (!header || offset >= header.end) return;
    const cut = readHeader(file, { start: header.start, end: offset }, offset);
    const isLost =
      (cut.problem !== undefined && !repairsFrontmatter(cut)) ||
      (isStrictAgent(prompt) && ['name', 'description'].some((key) => !cut.fields.get(key).exists));
    const fault: Fault = {
      at: file.at(offset, offset + 3),
      message: 'Claude Code ends the frontmatter at this "---"',
      hint: 'Write "—" or "--" instead.',
      consequences: isLost ? lostFrontmatter(prompt) : {},
      part: 'frontmatter',
    };
    report(judged(prompt, fault, context));
  },
});

const cutByComment = defineRule({
  id: 'frontmatter/cut-by-comment',
  severity: 'warning',
  summary: 'An unquoted description contains no " #".',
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
  why: 'Claude Code ignores most such fields, which is a warning. For some, an assistant drops the whole file.',
  example: () => skill('name: review\ndescription: [Reviews, a change]'),
  prompt(prompt, report, context) {
    const [faults, problems] = [fieldFaults(prompt), shapeOf(prompt)];
    const isAbout = (a: Field, b: Field): boolean => a.path[0] === b.path[0];
    for (const fault of faults) {
      const isWrongForAll = problems.some(({ field }) => isAbout(field, fault.field));
      report(judged(prompt, fault, context, isWrongForAll ? 'warning' : 'notice'));
    }
    const rest = problems.filter(({ field }) => !faults.some((fault) => isAbout(field, fault.field)));
    reportInvalid(rest, report, () => 'warning');
  },
});

const misspeltKey = defineRule({
  id: 'frontmatter/misspelt-key',
  severity: 'warning',
  summary: 'A key is not a misspelling of a known one.',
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
        (isStrictAgent(prompt) && GATING_EVENTS.includes(problem.field.key)) ||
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
  rareYaml,
  duplicateKey,
  threeDashes,
  cutByComment,
  invalidField,
  misspeltKey,
  unknownKey,
  unknownModel,
];
