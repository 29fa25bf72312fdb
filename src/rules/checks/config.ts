// These two are reported by the run that reads aix.yaml, which is no part of a catalog.
import { skill } from '../examples.js';
import { defineRule } from '../rule.js';

export const invalidConfig = defineRule({
  id: 'config/invalid',
  severity: 'error',
  summary: 'aix.yaml parses, and has the right shape.',
  why: 'A setting that cannot be read is not applied, and `aix sync` refuses the file.',
  example: () => ({ ...skill(), 'aix.yaml': 'validate:\n  ignroe: ["drafts/**"]\n' }),
});

export const unknownRule = defineRule({
  id: 'config/unknown-rule',
  severity: 'warning',
  summary: 'Each rule that aix.yaml sets exists.',
  why: 'A misspelled id has no effect. It is not an error, because a later release may know the rule.',
  example: () => ({ ...skill(), 'aix.yaml': 'validate:\n  rules:\n    link/borken: off\n' }),
});

export const configRules = [invalidConfig, unknownRule];
