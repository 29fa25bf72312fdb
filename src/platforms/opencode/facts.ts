import { ADAPTER_FOLDER } from '../adapted-hooks.js';
import type { ConfigFile, Facts } from '../platform.js';

export const CONFIG: ConfigFile = {
  path: 'opencode.json',
  format: 'jsonc',
  section: 'mcp',
  // OpenCode writes this key into any config that lacks it.
  preamble: { $schema: 'https://opencode.ai/config.json' },
  siblings: ['opencode.jsonc', '.opencode/opencode.json'],
};

export const INSTRUCTIONS: ConfigFile = {
  ...CONFIG,
  section: 'instructions',
  shape: 'list',
  noun: 'instruction',
  siblings: [],
};
export const HOME_INSTRUCTIONS: ConfigFile = { ...INSTRUCTIONS, path: '~opencode/opencode.json' };

export const facts: Facts = {
  id: 'opencode',
  title: 'OpenCode',
  markers: ['.opencode', 'opencode.json', 'opencode.jsonc'],
  skillFolders: ['.opencode/skills', '.agents/skills', '.claude/skills'],
  findsNestedSkills: true,
  skillFields: [],
  folders: [
    '.opencode/commands',
    '.opencode/agents',
    '.opencode/plugins',
    '~opencode/hooks',
    '~opencode/plugin-files',
    ADAPTER_FOLDER,
    '.agents/instructions',
    '~agents/instructions',
  ],
  configs: [CONFIG, INSTRUCTIONS, HOME_INSTRUCTIONS],
  home: {
    root: '~opencode',
    servers: {
      path: '~opencode/opencode.json',
      format: 'jsonc',
      section: 'mcp',
      preamble: { $schema: 'https://opencode.ai/config.json' },
      siblings: ['~opencode/opencode.jsonc'],
    },
    projectServers: 'opencode.json',
    borrows: ['claude'],
  },
  listing: {
    folders: ['.agents/instructions', '~agents/instructions'],
    findsNested: true,
    markup: { skill: 160, command: 0, agent: 5, instruction: 80 },
  },
  hookPlaces: ['.opencode/plugins/', '~opencode/plugins/'],
  trust: () => undefined,
};
