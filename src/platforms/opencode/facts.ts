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
  hookPlaces: ['.opencode/plugins/', '~opencode/plugins/'],
  trust: () => undefined,
};
