// The files of the assistants other than Claude Code. What each one demands is in its folder of src/platforms.
import type { Consequence } from '../../catalog/audience.js';
import { consequencesFor, type Fault, type NativeDocument, shapeFaults } from '../../catalog/native.js';
import { type Context, defineRule, type Rule } from '../rule.js';

const found = new WeakMap<NativeDocument, Fault[]>();

function isGrave(consequence: Consequence = 'ignores'): boolean {
  return consequence !== 'ignores';
}

function faultsOf(document: NativeDocument, { catalog, known }: Context): Fault[] {
  const { root, format, problem } = document;
  const cached = found.get(document);
  if (cached || problem) return cached ?? [];
  const isKnown = ({ kind, field, consequence }: Fault): boolean =>
    kind === 'unknown-key' && !isGrave(consequence) && known.keys?.includes(field?.key ?? '') === true;
  const all = [
    ...(format.shape ? shapeFaults(format.shape, root, format.consequence) : []),
    ...(format.faults?.(document, catalog) ?? []),
  ].filter((fault) => !isKnown(fault));
  const faults = format.secondary ? all.filter(({ consequence }) => isGrave(consequence)).slice(0, 1) : all;
  found.set(document, faults);
  return faults;
}

function faultRule(kind: Fault['kind'], about: Pick<Rule, 'severity' | 'summary' | 'why' | 'example'>): Rule {
  return defineRule({
    id: `native/${kind}`,
    ...about,
    native(document, report, context) {
      const severity = document.format.secondary ? 'warning' : undefined;
      for (const { at, message, hint, noun, consequence, kind: each } of faultsOf(document, context))
        if (each === kind)
          report({
            at,
            message,
            hint,
            noun,
            severity,
            consequences: consequencesFor(document.format, consequence),
          });
    },
  });
}

const syntax = defineRule({
  id: 'native/syntax',
  severity: 'error',
  summary: "An assistant's own file parses.",
  why: 'The assistant drops the file, or does not start.',
  example: () => ({ 'gemini-extension.json': '{ "name": "demo", "version": "1.0.0", }\n' }),
  native({ file, problem, format }, report, { catalog }) {
    // Claude Code's reading of the same file has said so.
    if (!problem || catalog.documents.get(file.path)?.problem) return;
    report({
      at: file.at(problem.offset, problem.offset + 1),
      message: `invalid syntax: ${problem.message}`,
      hint: problem.hint,
      consequences: consequencesFor(format, format.consequence),
      severity: format.secondary ? 'warning' : undefined,
      unparsable: true,
    });
  },
});

export const nativeRules = [
  syntax,
  faultRule('invalid-field', {
    severity: 'error',
    summary: "An assistant's own file has the fields that it needs, with values that it accepts.",
    why: 'Depending on the field, the assistant does not start, drops the file or one entry, or ignores the value.',
    example: () => ({ 'gemini-extension.json': '{ "name": "demo" }\n' }),
  }),
  faultRule('unknown-key', {
    severity: 'error',
    summary: "An assistant's own file has only keys that it knows.",
    why: 'Some assistants drop the whole file for one. Where it is harmless, a likely typo is a warning and any other key a notice.',
    example: () => ({
      '.gemini/agents/review.md':
        '---\nname: review\ndescription: Reviews a change.\ncolor: blue\n---\nReview the change.\n',
    }),
  }),
  faultRule('invalid-path', {
    severity: 'error',
    summary: "A path in an assistant's own file has the form that it needs, and exists.",
    why: 'The assistant refuses the plugin, or loads it without what the path names.',
    example: () => ({
      '.agents/plugins/marketplace.json':
        '{ "name": "team", "plugins": [{ "name": "demo", "source": "./plugins/demo" }] }\n',
    }),
  }),
  faultRule('never-read', {
    severity: 'warning',
    summary: 'A file or a section that is meant for an assistant is one that it reads.',
    why: 'With another name or in another place, it is skipped without a word.',
    example: () => ({
      '.codex/agents/review.md':
        '---\nname: review\ndescription: Reviews a change.\n---\nReview the change.\n',
    }),
  }),
];
