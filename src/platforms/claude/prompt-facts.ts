// What Claude Code does with skills, commands and agents.
import type { Consequences } from '../../catalog/audience.js';
import type { PromptFile } from '../../catalog/model.js';
import type { Frontmatter } from '../../formats/frontmatter.js';

/** Commands that run the session itself. A project's skill of the same name takes their place. */
export const SESSION_COMMANDS =
  'agents clear color compact config context doctor effort fast help mcp model rename status usage'.split(
    ' ',
  );

/** Built-in skills that win over a project's. The others give way. */
export const RESERVED_SKILLS = ['claude-api', 'workflow-authoring'];

export function maxPromptBytes({ kind, plugin }: PromptFile): number {
  return kind === 'skill' && !plugin ? 1_000_000 : 1_048_576;
}

/** Outside a plugin an agent must be sound. Anything else loads with what can be read of it. */
export function isStrictAgent({ kind, plugin }: PromptFile): boolean {
  return kind === 'agent' && !plugin;
}

export function lostFrontmatter(prompt: PromptFile): Consequences {
  return { claude: isStrictAgent(prompt) ? 'drops-file' : 'drops-entry' };
}

/** With CRLF line ends it does not repair a value that opens a list or a block, unless it is all brackets. */
export function repairsFrontmatter({ repair, fields: { file } }: Frontmatter): boolean {
  if (!repair?.tolerated) return false;
  return !repair.edits.some(({ start, end }) => {
    const value = file.text.slice(start, end);
    return file.text[end] === '\r' && /^[[{>|]/.test(value) && !/^\[.*\] +\[.*\]$/.test(value);
  });
}

/** `{{argument}}` is how the Go CLI's repositories spell it. */
export const ALL_ARGUMENTS = /(?<!\\)\$ARGUMENTS(?![\w[])|\{\{(?:argument|args)\}\}/g;

/** Claude Code ignores these in a plugin, so an agent taken out of one must not gain them. */
export const IGNORED_IN_PLUGIN_AGENTS = ['permissionMode', 'hooks', 'mcpServers'];
