import { ADAPTER_FOLDER, hookLists } from '../adapted-hooks.js';
import { inHome } from '../home/paths.js';
import type { ConfigFile, Facts } from '../platform.js';

export const CONFIG: ConfigFile = { path: '.codex/config.toml', format: 'toml', section: 'mcp_servers' };

export const HOOK_LISTS = hookLists({ path: '.codex/hooks.json', format: 'json', trustsByPosition: true });
const HOME_HOOK_LISTS = { ...HOOK_LISTS, path: inHome(HOOK_LISTS.path) };

export const INSTRUCTIONS: ConfigFile = {
  ...CONFIG,
  section: 'developer_instructions',
  shape: 'text',
  noun: 'instruction',
};
export const HOME_INSTRUCTIONS: ConfigFile = { ...INSTRUCTIONS, path: '~codex/config.toml' };
export const HOME_AGENTS: ConfigFile = {
  path: '~codex/AGENTS.md',
  format: 'markdown',
  section: '',
  shape: 'block',
  noun: 'instruction',
};

export const facts: Facts = {
  id: 'codex',
  title: 'Codex',
  markers: ['.codex'],
  skillFolders: ['.codex/skills', '.agents/skills'],
  findsNestedSkills: true,
  skillFields: [],
  folders: ['.codex/agents', ADAPTER_FOLDER],
  configs: [CONFIG, HOOK_LISTS, HOME_HOOK_LISTS, INSTRUCTIONS, HOME_INSTRUCTIONS, HOME_AGENTS],
  home: {
    root: '~codex',
    servers: { path: '~codex/config.toml', format: 'toml', section: 'mcp_servers' },
    projectServers: '.codex/config.toml',
    hookTrust: 'review each new or changed hook with /hooks, or it is skipped without a message',
  },
  listing: {
    folders: [],
    findsNested: true,
    namesOnly: true,
    markup: { skill: 25, command: 0, agent: 7, instruction: 60 },
    budget: { characters: 21_000, effect: 'leave some out' },
  },
  hookPlaces: [HOOK_LISTS.path, HOME_HOOK_LISTS.path],
  trust(kinds) {
    const steps = [
      kinds.has('agent') || kinds.has('mcp')
        ? 'trust the project when asked, so that agents and MCP servers load'
        : (kinds.has('hook') || kinds.has('instruction')) && 'trust the project when asked',
      kinds.has('instruction') &&
        "the instructions then replace any developer_instructions in a user's own config.toml",
      kinds.has('hook') && 'review each new or changed hook with /hooks, or it is skipped without a message',
    ];
    return steps.filter(Boolean).join('; ') || undefined;
  },
};
