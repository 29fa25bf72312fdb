import type { ConfigFile, Facts } from '../platform.js';

export const CONFIG: ConfigFile = { path: '.cursor/mcp.json', format: 'jsonc', section: 'mcpServers' };

export const facts: Facts = {
  id: 'cursor',
  title: 'Cursor',
  documentedOnly: true,
  markers: ['.cursor', '.cursorrules'],
  skillFolders: ['.cursor/skills', '.agents/skills', '.claude/skills', '.codex/skills'],
  findsNestedSkills: true,
  skillFields: ['disable-model-invocation'],
  folders: ['.cursor/commands', '.cursor/agents'],
  configs: [CONFIG],
  trust: () => undefined,
};
