import type { ConfigFile, Facts } from '../platform.js';

export const CONFIG: ConfigFile = { path: '.codex/config.toml', format: 'toml', section: 'mcp_servers' };

export const facts: Facts = {
  id: 'codex',
  title: 'Codex',
  markers: ['.codex'],
  skillFolders: ['.codex/skills', '.agents/skills'],
  findsNestedSkills: true,
  skillFields: [],
  folders: ['.codex/agents'],
  configs: [CONFIG],
  trust: (kinds) =>
    kinds.has('agent') || kinds.has('mcp')
      ? 'trust the project when asked, so that agents and MCP servers load'
      : undefined,
};
