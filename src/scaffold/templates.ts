// What a new resource starts as.
import type { PromptKind } from '../catalog/model.js';
import { formatMarkdown } from '../formats/frontmatter.js';
import { formatJson } from '../formats/json.js';

export const COMPONENTS = ['skills', 'commands', 'agents', 'hooks', 'mcp'] as const;
export type Component = (typeof COMPONENTS)[number];

export function promptTemplate(kind: PromptKind, name: string): string {
  if (kind === 'skill') {
    const description = 'Say what this skill does, and when to use it. The model chooses by this sentence.';
    return formatMarkdown(
      { name, description },
      `\n# ${name}\n\nWrite the steps here. Keep long reference text in files beside this one.\n`,
    );
  }
  if (kind === 'command') {
    const fields = { description: 'Say in one line what this command does.', 'argument-hint': '<subject>' };
    return formatMarkdown(
      fields,
      '\nWrite the request here, as you would type it. The subject is: $ARGUMENTS\n',
    );
  }
  const fields = {
    name,
    description: 'Say what this agent is good at, and when to hand work to it.',
    tools: 'Read, Grep, Glob',
  };
  return formatMarkdown(fields, '\nDescribe the role, the steps, and what to report back.\n');
}

export const INSTRUCTION_TEMPLATE = `---
description: Say in one line what this instruction is about.
# To load it only for some files:
# paths: ['src/**/*.ts']
---

Write the rule here, and keep it short. Without paths, it is sent with every request.
`;

/** A reserved example domain: unlike a made-up package name, nobody can register it and have it run. */
export const SERVER_TEMPLATE = { type: 'http', url: 'https://mcp.example.com/mcp' };

const HOOKS = {
  hooks: {
    SessionStart: [
      { hooks: [{ type: 'command', command: 'sh "${CLAUDE_PLUGIN_ROOT}/hooks/session-start.sh"' }] },
    ],
  },
};

/** By path from the hook's directory, which is `prefix` from ${CLAUDE_PLUGIN_ROOT}. */
export function hookTemplate(name: string, prefix = ''): Record<string, string> {
  const handler = { type: 'command', command: `sh "\${CLAUDE_PLUGIN_ROOT}/${prefix}${name}.sh"` };
  return {
    'hooks.json': formatJson({
      description: 'Say in one line what this hook does.',
      hooks: { SessionStart: [{ hooks: [handler] }] },
    }),
    [`${name}.sh`]: `# What this prints is added to the session's context.\necho "The ${name} hook ran."\n`,
  };
}

/** By path from the plugin's directory. */
export function pluginTemplate(
  name: string,
  author: string,
  components: readonly Component[],
): Record<string, string> {
  const parts: Record<Component, Record<string, string>> = {
    skills: { [`skills/${name}/SKILL.md`]: promptTemplate('skill', name) },
    commands: { 'commands/start.md': promptTemplate('command', 'start') },
    agents: { 'agents/helper.md': promptTemplate('agent', 'helper') },
    hooks: {
      'hooks/hooks.json': formatJson(HOOKS),
      'hooks/session-start.sh': `# What this prints is added to the session's context.\necho "The ${name} plugin is loaded."\n`,
    },
    mcp: { '.mcp.json': formatJson({ mcpServers: { [name]: SERVER_TEMPLATE } }) },
  };
  const manifest = {
    name,
    version: '0.1.0',
    description: 'Say in one line what this plugin adds.',
    author: { name: author },
  };
  return Object.fromEntries([
    ['.claude-plugin/plugin.json', formatJson(manifest)],
    ...components.flatMap((each) => Object.entries(parts[each])),
  ]);
}

export function marketplaceTemplate(
  name: string,
  owner: string,
  plugins: { name: string; source: string }[],
): string {
  return formatJson({
    name,
    owner: { name: owner },
    metadata: { description: 'Say in one line what this marketplace offers.' },
    plugins,
  });
}
