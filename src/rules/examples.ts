// Builders for the examples that rules carry.
import { formatJson } from '../formats/json.js';
import type { Example } from './rule.js';

export const GOOD_SKILL = 'name: review\ndescription: Reviews a change.';

export function markdown(frontmatter: string, body = 'Review the change.'): string {
  return `---\n${frontmatter}\n---\n${body}\n`;
}

export function skill(frontmatter = GOOD_SKILL, body?: string): Example {
  return { 'skills/review/SKILL.md': markdown(frontmatter, body) };
}

export function command(frontmatter: string, body?: string): Example {
  return { 'commands/review.md': markdown(frontmatter, body) };
}

export function agent(frontmatter: string): Example {
  return { 'agents/review.md': markdown(frontmatter) };
}

export function aixServer(definition: object): Example {
  return { 'mcp/search.json': formatJson(definition) };
}

export function server(definition: object): Example {
  return { '.mcp.json': formatJson({ mcpServers: { search: definition } }) };
}

export function plugin(manifest: object = {}, files: Example = {}): Example {
  return { '.claude-plugin/plugin.json': formatJson({ name: 'demo', ...manifest }), ...files };
}

export function hook(handler: object, event = 'PreToolUse', matcher?: string): Example {
  const group = { matcher, hooks: [{ type: 'command', command: 'true', ...handler }] };
  return plugin({}, { 'hooks/hooks.json': formatJson({ hooks: { [event]: [group] } }) });
}

export function marketplace(entries: object[], top: object = {}): Example {
  return {
    '.claude-plugin/marketplace.json': formatJson({
      name: 'team',
      owner: { name: 'Team' },
      plugins: entries,
      ...top,
    }),
  };
}

export function settings(value: object): Example {
  return { '.claude/settings.json': formatJson(value) };
}
