import type { PlatformId } from '../catalog/audience.js';
import { listedNames, TOOL_EVENTS, TOOLS } from './runtime/tools.js';
import type { Adapted, Handler } from './spec.js';

const same = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, name]));
const COMMON = 'SessionStart UserPromptSubmit PreToolUse PostToolUse Stop SessionEnd PreCompact';

/** The events that each assistant can carry: Claude Code's name, and its own. */
export const EVENTS: Record<Adapted, Record<string, string>> = {
  codex: same(`${COMMON} SubagentStart SubagentStop PermissionRequest PostCompact`),
  // Claude Code's names make Copilot CLI send Claude Code's tool names.
  copilot: same(`${COMMON} SubagentStart SubagentStop PermissionRequest PostToolUseFailure Notification`),
  gemini: {
    ...same('SessionStart SessionEnd Notification'),
    UserPromptSubmit: 'BeforeAgent',
    PreToolUse: 'BeforeTool',
    PostToolUse: 'AfterTool',
    Stop: 'AfterAgent',
    PreCompact: 'PreCompress',
  },
  cursor: {
    SessionStart: 'sessionStart',
    UserPromptSubmit: 'beforeSubmitPrompt',
    PreToolUse: 'preToolUse',
    PostToolUse: 'postToolUse',
    PostToolUseFailure: 'postToolUseFailure',
    Stop: 'stop',
    SessionEnd: 'sessionEnd',
    PreCompact: 'preCompact',
    SubagentStart: 'subagentStart',
    SubagentStop: 'subagentStop',
  },
  opencode: {
    SessionStart: 'chat.message',
    UserPromptSubmit: 'chat.message',
    PreToolUse: 'tool.execute.before',
    PostToolUse: 'tool.execute.after',
    Stop: 'session.idle',
  },
};

export function isAdapted(platform: PlatformId): platform is Adapted {
  return Object.hasOwn(EVENTS, platform);
}

export function carriesEvent(platform: PlatformId, event: string): boolean {
  return isAdapted(platform) && Object.hasOwn(EVENTS[platform], event);
}

/** The assistant's tools that the adapter shows to a hook under this name of Claude Code's. */
export function toolsShownAs(platform: Adapted, name: string): string[] {
  const changesFiles = ['Write', 'Edit'].includes(name);
  return Object.entries(TOOLS[platform])
    .filter(
      ([own, [shown]]) =>
        shown === name ||
        (changesFiles && (own === 'apply_patch' || (platform === 'cursor' && own === 'Write'))),
    )
    .map(([own]) => own);
}

/**
 * The tools that a handler's matcher lists, and that it will never be shown on this assistant. Tools that
 * change files are left out: whatever changes a file there is shown as Write or Edit.
 */
export function unseenTools(platform: Adapted, { event, matcher }: Handler): string[] {
  if (!TOOL_EVENTS.includes(event) || !matcher) return [];
  // Cursor does not tell a hook which server an MCP tool is from.
  if (platform === 'cursor' && matcher.includes('mcp__') && !listedNames(matcher)) return [matcher];
  const names = listedNames(matcher) ?? [];
  const covered = names.includes('Edit') ? ['MultiEdit', 'NotebookEdit'] : [];
  return names.filter((name) =>
    name.startsWith('mcp__')
      ? platform === 'cursor'
      : name && !covered.includes(name) && toolsShownAs(platform, name).length === 0,
  );
}
