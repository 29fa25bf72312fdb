// Facts about Claude Code that age, as of version 2.1.353. `validate.known` in aix.yaml extends the lists.
import { LISTING_BUDGET } from '../../catalog/listing.js';
import type { ConfigFile, Facts } from '../platform.js';

export const MCP_JSON: ConfigFile = {
  path: '.mcp.json',
  format: 'json',
  section: 'mcpServers',
  hides: '.github/mcp.json',
};

export const facts: Facts = {
  id: 'claude',
  title: 'Claude Code',
  markers: ['.claude', 'CLAUDE.md'],
  skillFolders: ['.claude/skills'],
  findsNestedSkills: false,
  skillFields: true,
  scopesInstructions: true,
  folders: ['.claude/commands', '.claude/agents', '.claude/rules', '~claude/rules'],
  configs: [MCP_JSON],
  home: {
    root: '~claude',
    servers: { path: '~claude.json', format: 'json', section: 'mcpServers' },
    projectServers: '.mcp.json',
    wins: ['skill', 'command'],
  },
  listing: {
    folders: ['.claude/rules', '~claude/rules'],
    commands: true,
    hidesUserOnly: true,
    markup: { skill: 5, command: 5, agent: 25, instruction: 120 },
    budget: { characters: LISTING_BUDGET.usual, effect: 'list some without their description' },
  },

  trust(kinds) {
    const steps = [
      kinds.has('plugin')
        ? 'trust the folder when asked, so that plugins load'
        : kinds.has('hook') && 'trust the folder when asked, so that hooks run',
      kinds.has('mcp') && 'approve the MCP servers when asked',
    ];
    return steps.filter(Boolean).join('; ') || undefined;
  },
};

const words = (text: string): string[] => text.trim().split(/\s+/);

export const HOOK_EVENTS = words(`
  PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionRequest PermissionDenied
  PreSkillShellCommand UserPromptSubmit UserPromptExpansion SessionStart SessionEnd Setup Stop StopFailure
  Interrupt SubagentStart SubagentStop PreCompact PostCompact PreModelSwitch PostModelSwitch Notification
  MessageDisplay TeammateIdle TaskCreated TaskCompleted Elicitation ElicitationResult ConfigChange
  WorktreeCreate WorktreeRemove InstructionsLoaded CwdChanged FileChanged DirectoryAdded`);

export const EVENTS_WITHOUT_MATCHER = words(`
  UserPromptSubmit PostToolBatch Stop TeammateIdle TaskCreated TaskCompleted WorktreeCreate WorktreeRemove
  MessageDisplay CwdChanged`);

export const TOOL_EVENTS = words(
  'PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied',
);

/** A malformed hook of one of these disables its whole plugin. */
export const GATING_EVENTS = words('PreToolUse PermissionRequest');

/** These run only `command` and `mcp_tool` hooks. */
export const START_EVENTS = words('SessionStart Setup');

export const MATCHER_VALUES: Record<string, string[]> = {
  SessionStart: words('startup resume clear compact fork'),
  PreCompact: words('manual auto'),
  PostCompact: words('manual auto'),
};

/** Former tools are kept: naming one is harmless. */
export const TOOLS = words(`
  Agent Artifact AskUserQuestion Bash BashOutput CronCreate CronDelete CronList Edit EnterPlanMode
  EnterWorktree ExitPlanMode ExitWorktree Glob Grep KillBash KillShell ListMcpResourcesTool LS LSP Monitor
  MultiEdit NotebookEdit NotebookRead PowerShell PushNotification Read ReadMcpResourceTool RemoteTrigger
  ScheduleWakeup SendMessage Skill SlashCommand Task TaskCreate TaskGet TaskList TaskOutput TaskStop
  TaskUpdate TeamCreate TeamDelete TodoRead TodoWrite ToolSearch WebFetch WebSearch Workflow Write`);

export const MODEL_ALIASES = words('sonnet opus haiku fable inherit default best opusplan');

export const AGENT_COLORS = words('red blue green yellow purple orange pink cyan');

export const RESERVED_SERVER_NAMES = [
  'workspace',
  'claude-in-chrome',
  'computer-use',
  'Claude Preview',
  'Claude Browser',
];

export const RESERVED_PLUGIN_NAME =
  /^(?:claude|anthropics?|cc-plugin)-|^(?:claude|anthropics?)$|official[-_.](?:claude|anthropic)|(?:claude|anthropics?)[-_.]official/i;

/** Only the anthropics organisation on GitHub may publish a marketplace under these. */
export const RESERVED_MARKETPLACES = words(`
  claude-code-marketplace claude-code-plugins claude-plugins-official anthropic-marketplace anthropic-plugins
  agent-skills anthropic-agent-skills life-sciences knowledge-work-plugins claude-for-legal
  claude-for-financial-services financial-services-plugins first-party-plugins claude-tag-plugins
  claude-community claude-plugins-community healthcare anthropic-plugin-directory claude-plugin-directory`);
