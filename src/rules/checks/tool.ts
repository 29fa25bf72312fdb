import { didYouMean, quote } from '../../base/phrases.js';
import type { Prompt } from '../../catalog/prompt.js';
import { listItems, mcpTool, parseToolRule, unscopedServer } from '../../catalog/tools.js';
import type { Place } from '../../formats/text.js';
import { TOOLS } from '../../platforms/claude/facts.js';
import { command } from '../examples.js';
import { defineRule } from '../rule.js';

interface Item {
  text: string;
  key: string;
  at: () => Place;
}

function itemsOf({ kind, fields, file }: Prompt): Item[] {
  const keys = kind === 'agent' ? ['tools', 'disallowedTools'] : ['allowed-tools', 'disallowed-tools'];
  return keys.flatMap((key) =>
    listItems(fields.get(key)).map(({ text, field }) => ({
      text,
      key,
      at() {
        const { start = 0, end } = field.at;
        const offset = file.text.slice(start, end).indexOf(text);
        return offset === -1 ? field.at : file.at(start + offset, start + offset + text.length);
      },
    })),
  );
}

function isWellFormed(text: string): boolean {
  return /^[\w*.:/-]+(?:\([^]+\))?$/.test(text) && text.split('(').length === text.split(')').length;
}

const malformed = defineRule({
  id: 'tool/malformed-rule',
  severity: 'warning',
  summary: 'A tool rule is Tool, Tool(scope) or mcp__server__tool.',
  why: 'Any other matches nothing.',
  example: () => command('allowed-tools: Bash(git status'),
  prompt(prompt, report) {
    for (const { text, at } of itemsOf(prompt)) {
      if (!isWellFormed(text))
        report({
          at: at(),
          message: `${quote(text)} is not a tool rule`,
          hint: 'Write Tool or Tool(scope), with no space before the parenthesis.',
        });
    }
  },
});

const unknown = defineRule({
  id: 'tool/unknown',
  severity: 'warning',
  summary: 'Tool names are ones that Claude Code has.',
  why: 'Nothing checks them, so a typo removes the tool. Extend the list with `validate.known.tools`.',
  example: () => command('allowed-tools: Read, Grpe'),
  prompt(prompt, report, { known }) {
    const items = itemsOf(prompt);
    const server = unscopedServer(items.map(({ text }) => text).join(' '), prompt.plugin);
    const first = server && items.find(({ text }) => `${text}__`.startsWith(`${server.written}__`));
    if (server && first)
      report({
        at: first.at(),
        message: `the tools of this plugin's server are named ${server.proper}__…, so ${quote(first.text)} is none of them`,
        hint: `Write "${server.proper}" in place of "${server.written}".`,
      });
    for (const { text, at } of items) {
      const { tool } = parseToolRule(text);
      if (
        !isWellFormed(text) ||
        tool === '*' ||
        TOOLS.includes(tool) ||
        mcpTool(tool) ||
        known.tools?.includes(tool)
      )
        continue;
      const hint =
        didYouMean(tool, TOOLS) ??
        'An MCP tool is written mcp__server__tool. List a new tool under validate.known.tools in aix.yaml.';
      report({ at: at(), message: `unknown tool ${quote(tool)}`, hint });
    }
  },
});

const blanket = defineRule({
  id: 'tool/blanket-grant',
  severity: 'notice',
  summary: 'allowed-tools grants what is needed, not everything.',
  why: 'What it lists runs without asking the user.',
  example: () => command('allowed-tools: Bash(*)'),
  prompt(prompt, report) {
    for (const { text, key, at } of itemsOf(prompt)) {
      const { tool, scope } = parseToolRule(text);
      // An agent's plain "Bash" only makes the tool available.
      const isShell = tool === 'Bash' && scope === undefined && (key === 'allowed-tools' || text !== tool);
      if (key.startsWith('disallowed') || !(isShell || tool === '*' || mcpTool(tool)?.tool === '*')) continue;
      report({
        at: at(),
        message: `${quote(text)} is an unrestricted grant`,
        hint: 'Name the commands or tools that are needed, as in Bash(git status:*).',
      });
    }
  },
});

export const toolRules = [malformed, unknown, blanket];
