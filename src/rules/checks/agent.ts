import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import type { Reader } from '../../catalog/audience.js';
import { AGENT_COLORS } from '../../platforms/claude/facts.js';
import { IGNORED_IN_PLUGIN_AGENTS, isStrictAgent } from '../../platforms/claude/prompt-facts.js';
import { droppedBy } from '../../platforms/faults/header-facts.js';
import { agent, GOOD_SKILL, markdown, plugin } from '../examples.js';
import { invalidName, missingField } from '../identity.js';
import { judged } from '../prompt-verdict.js';
import { defineRule } from '../rule.js';

const missing = defineRule({
  id: 'agent/missing-field',
  severity: 'error',
  summary: "An agent has a description, and a project's agent has a name.",
  why: "Claude Code skips a project's agent that lacks either. Elsewhere the agent loads, but the model cannot tell when to use it, which is a warning.",
  example: () => ({ '.claude/agents/review.md': markdown('description: Reviews a change.') }),
  agent(prompt, report) {
    for (const key of ['name', 'description'] as const) {
      const problem = missingField(prompt, key);
      if (!problem) continue;
      const by: Reader[] = key === 'name' ? ['claude'] : ['claude', 'copilot'];
      // A file with no frontmatter at all may be a note that lies among the agents.
      const isAgent = prompt.layout === 'project' && prompt.frontmatter.header;
      report(
        isAgent ? { ...problem, consequences: droppedBy(prompt, by) } : { ...problem, severity: 'warning' },
      );
    }
  },
});

const badName = defineRule({
  id: 'agent/invalid-name',
  severity: 'error',
  summary: 'The name of an agent is kebab-case.',
  why: 'Claude Code drops a project\'s agent whose name contains ":" or starts with "-". Any other such name is a warning, as only Gemini CLI needs it changed.',
  example: () => ({
    '.claude/agents/review.md': markdown('name: team:review\ndescription: Reviews a change.'),
  }),
  agent(prompt, report, context) {
    const problem = invalidName(prompt);
    const by: Reader[] = isStrictAgent(prompt) && /^-|:/.test(prompt.name) ? ['claude'] : [];
    if (problem) report(judged(prompt, { ...problem, consequences: droppedBy(prompt, by) }, context));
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
