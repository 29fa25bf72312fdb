import { ADAPTER_FOLDER } from '../adapted-hooks.js';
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
  skillFields: ['disable-model-invocation'],
  scopesInstructions: true,
  folders: [
    '.github/agents',
    '.github/prompts',
    '.github/hooks',
    ADAPTER_FOLDER,
    '.github/instructions',
    '~copilot/instructions',
  ],
  configs: [MCP_JSON, VS_CODE],
  home: {
    root: '~copilot',
    servers: { path: '~copilot/mcp-config.json', format: 'json', section: 'mcpServers' },
    projectServers: '.mcp.json',
    wins: ['agent'],
  },
  listing: {
    folders: ['.claude/commands', '.claude/rules', '.github/instructions', '~copilot/instructions'],
    commands: true,
    hidesUserOnly: true,
    markup: { skill: 95, command: 95, agent: 10, instruction: 2 },
  },
  hookPlaces: ['.github/hooks/', '~copilot/hooks/'],
  trust: (kinds) => {
    const effects = [kinds.has('mcp') && 'MCP servers load', kinds.has('hook') && 'hooks run'].filter(
      Boolean,
    );
    return effects.length > 0 ? `trust the folder when asked, so that ${effects.join(' and ')}` : undefined;
  },
};
