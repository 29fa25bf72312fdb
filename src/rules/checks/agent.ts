import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import { AGENT_COLORS } from '../../platforms/claude/facts.js';
import { IGNORED_IN_PLUGIN_AGENTS } from '../../platforms/claude/write.js';
import { agent, GOOD_SKILL, markdown, plugin } from '../examples.js';
import { invalidName, missingField } from '../identity.js';
import { defineRule } from '../rule.js';

const missing = defineRule({
  id: 'agent/missing-field',
  severity: 'error',
  summary: "An agent has a description, and a project's agent has a name.",
  why: "Claude Code skips a project's agent that lacks either. Elsewhere the agent loads, but the model cannot tell when to use it, which is a warning.",
  example: () => ({ '.claude/agents/review.md': markdown('description: Reviews a change.') }),
  agent(prompt, report) {
    // A file with no frontmatter at all may be a note that lies among the agents.
    const severity = prompt.layout === 'project' && prompt.frontmatter.header ? 'error' : 'warning';
    for (const key of ['name', 'description'] as const) {
      const problem = missingField(prompt, key);
      if (problem) report({ ...problem, severity });
    }
  },
});

const badName = defineRule({
  id: 'agent/invalid-name',
  severity: 'warning',
  summary: 'The name of an agent is kebab-case.',
  why: 'Gemini CLI drops an agent with any other name, and ":" is how Claude Code sets off the plugin.',
  example: () => agent('name: Code Reviewer\ndescription: Reviews a change.'),
  agent(prompt, report) {
    const problem = invalidName(prompt);
    if (problem) report(problem);
  },
});

const ignoredField = defineRule({
  id: 'agent/ignored-field',
  severity: 'warning',
  summary: `A plugin's agent does not set ${enumerate(IGNORED_IN_PLUGIN_AGENTS, 'or')}.`,
  why: 'Claude Code ignores them there.',
  example: () => plugin({}, agent(`${GOOD_SKILL}\npermissionMode: plan`)),
  agent({ fields, layout }, report) {
    for (const field of layout === 'plugin' ? IGNORED_IN_PLUGIN_AGENTS.map((key) => fields.get(key)) : []) {
      if (field.exists)
        report({
          at: field.keyAt,
          message: `"${field.key}" is ignored in a plugin's agent`,
          hint: 'Remove it, or keep the agent in .claude/agents.',
        });
    }
  },
});

const unknownColor = defineRule({
  id: 'agent/unknown-color',
  severity: 'notice',
  summary: 'A colour is one that Claude Code documents.',
  why: 'The agent loads all the same.',
  example: () => agent(`${GOOD_SKILL}\ncolor: magenta`),
  agent({ fields }, report) {
    const field = fields.get('color');
    const color = field.string;
    if (!color || AGENT_COLORS.includes(color) || fields.get('mode').exists) return;
    report({
      at: field.at,
      message: `unknown colour ${quote(color)}`,
      hint: didYouMean(color, AGENT_COLORS) ?? `Use ${enumerate(AGENT_COLORS, 'or')}.`,
    });
  },
});

export const agentRules = [missing, badName, ignoredField, unknownColor];
