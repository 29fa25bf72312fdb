import { ADAPTER_FOLDER, hookLists } from '../adapted-hooks.js';
import { inHome } from '../home/paths.js';
import type { ConfigFile, Facts } from '../platform.js';

export const SETTINGS: ConfigFile = { path: '.gemini/settings.json', format: 'jsonc', section: 'mcpServers' };

/** Its name for each of Claude Code's tools. */
export const TOOL_NAMES: Record<string, string> = {
  Read: 'read_file',
  LS: 'list_directory',
  Grep: 'grep_search',
  Glob: 'glob',
  Edit: 'replace',
  Write: 'write_file',
  Bash: 'run_shell_command',
  WebFetch: 'web_fetch',
  WebSearch: 'google_web_search',
  TodoWrite: 'write_todos',
  Skill: 'activate_skill',
};

export const BUILT_IN_TOOLS = [
  ...Object.values(TOOL_NAMES),
  'read_many_files',
  'search_file_content',
  'ask_user',
  'invoke_agent',
  'complete_task',
  'enter_plan_mode',
  'exit_plan_mode',
  'update_topic',
  'get_internal_docs',
  'read_mcp_resource',
  'list_mcp_resources',
  'tracker_create_task',
  'tracker_update_task',
  'tracker_get_task',
  'tracker_list_tasks',
  'tracker_add_dependency',
  'tracker_visualize',
];

export const HOOK_LISTS = hookLists({ path: SETTINGS.path, format: SETTINGS.format });
const HOME_HOOK_LISTS = { ...HOOK_LISTS, path: inHome(HOOK_LISTS.path) };

export const CONTEXT: ConfigFile = {
  path: 'GEMINI.md',
  format: 'markdown',
  section: '',
  shape: 'block',
  noun: 'instruction',
};
export const CONTEXT_NAMES: ConfigFile = {
  ...SETTINGS,
  section: 'context.fileName',
  shape: 'list',
  noun: 'instruction',
};
export const HOME_CONTEXT: ConfigFile = { ...CONTEXT, path: '~gemini/GEMINI.md' };
export const HOME_CONTEXT_NAMES: ConfigFile = { ...CONTEXT_NAMES, path: '~gemini/settings.json' };

export const facts: Facts = {
  id: 'gemini',
  title: 'Gemini CLI',
  markers: ['.gemini', 'GEMINI.md'],
  skillFolders: ['.gemini/skills', '.agents/skills'],
  findsNestedSkills: false,
  skillFields: [],
  folders: [
    '.gemini/commands',
    '.gemini/agents',
    ADAPTER_FOLDER,
    '.agents/instructions',
    '~gemini/rules',
    '~gemini/aix-rules',
  ],
  configs: [SETTINGS, HOOK_LISTS, HOME_HOOK_LISTS, CONTEXT, CONTEXT_NAMES, HOME_CONTEXT, HOME_CONTEXT_NAMES],
  home: {
    root: '~gemini',
    servers: { path: '~gemini/settings.json', format: 'jsonc', section: 'mcpServers' },
    projectServers: '.gemini/settings.json',
  },
  listing: {
    folders: ['.agents/instructions', '~gemini/rules', '~gemini/aix-rules'],
    markup: { skill: 160, command: 0, agent: 7, instruction: 180 },
  },
  hookPlaces: [HOOK_LISTS.path, HOME_HOOK_LISTS.path],
  trust: (kinds) =>
    `trust the folder when asked${kinds.has('agent') ? ', and approve each agent (again whenever it changes)' : ''}`,
};
