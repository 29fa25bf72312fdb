// Reported by the run that reads aix.yaml, which names the schemas.
import { skill } from '../examples.js';
import { defineRule } from '../rule.js';

export const houseSchema = defineRule({
  id: 'house/schema',
  severity: 'error',
  summary: 'A resource fits the JSON Schema that `validate.schemas` gives for its kind.',
  why: "These are the repository's own rules. They do not affect a project that installs from it.",
  example: () => ({
    ...skill(),
    'aix.yaml': 'validate:\n  schemas:\n    skill: ./skill.schema.json\n',
    'skill.schema.json': '{ "required": ["license"] }\n',
  }),
});

export const houseRules = [houseSchema];
