import { ADAPTER_FOLDER, hookLists } from '../adapted-hooks.js';
import { inHome } from '../home/paths.js';
import type { ConfigFile, Facts } from '../platform.js';

export const CONFIG: ConfigFile = { path: '.cursor/mcp.json', format: 'jsonc', section: 'mcpServers' };

export const HOOK_LISTS = hookLists({
  path: '.cursor/hooks.json',
  format: 'jsonc',
  preamble: { version: 1 },
});
const HOME_HOOK_LISTS = { ...HOOK_LISTS, path: inHome(HOOK_LISTS.path) };

export const facts: Facts = {
  id: 'cursor',
  title: 'Cursor',
  documentedOnly: true,
  markers: ['.cursor', '.cursorrules'],
  skillFolders: ['.cursor/skills', '.agents/skills', '.claude/skills', '.codex/skills'],
  findsNestedSkills: true,
  skillFields: ['disable-model-invocation'],
  scopesInstructions: true,
  folders: ['.cursor/commands', '.cursor/agents', ADAPTER_FOLDER, '.cursor/rules'],
  configs: [CONFIG, HOOK_LISTS, HOME_HOOK_LISTS],
  home: {
    root: '~cursor',
    servers: { path: '~cursor/mcp.json', format: 'jsonc', section: 'mcpServers' },
    projectServers: '.cursor/mcp.json',
    borrows: ['claude', 'codex'],
  },
  // From its documentation.
  listing: {
    folders: ['.cursor/rules'],
    hidesUserOnly: true,
    markup: { skill: 0, command: 0, agent: 0, instruction: 0 },
  },
  hookPlaces: [HOOK_LISTS.path, HOME_HOOK_LISTS.path],
  trust: (kinds) => (kinds.has('hook') ? 'trust the workspace when asked, so that hooks run' : undefined),
};
