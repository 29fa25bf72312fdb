import type { ConfigFile, Facts } from '../platform.js';

export const SETTINGS: ConfigFile = { path: '.gemini/settings.json', format: 'jsonc', section: 'mcpServers' };

export const facts: Facts = {
  id: 'gemini',
  title: 'Gemini CLI',
  markers: ['.gemini', 'GEMINI.md'],
  skillFolders: ['.gemini/skills', '.agents/skills'],
  findsNestedSkills: false,
  skillFields: [],
  folders: ['.gemini/commands', '.gemini/agents'],
  configs: [SETTINGS],
  trust: (kinds) =>
    `trust the folder when asked${kinds.has('agent') ? ', and approve each agent (again whenever it changes)' : ''}`,
};
