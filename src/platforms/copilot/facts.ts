import { MCP_JSON } from '../claude/facts.js';
import type { ConfigFile, Facts } from '../platform.js';

export const VS_CODE: ConfigFile = { path: '.vscode/mcp.json', format: 'jsonc', section: 'servers' };

export const facts: Facts = {
  id: 'copilot',
  title: 'Copilot',
  markers: [
    '.github/copilot-instructions.md',
    '.github/agents',
    '.github/skills',
    '.github/prompts',
    '.github/instructions',
    '.vscode/mcp.json',
  ],
  skillFolders: ['.github/skills', '.agents/skills', '.claude/skills'],
  findsNestedSkills: true,
  skillFields: [],
  folders: ['.github/agents', '.github/prompts'],
  configs: [MCP_JSON, VS_CODE],
  trust: (kinds) => (kinds.has('mcp') ? 'trust the folder when asked, so that MCP servers load' : undefined),
};
