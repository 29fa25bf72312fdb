import type { Adapted } from '../spec.js';

type Tool = [name: string, keys?: Record<string, string>];

const EDIT_KEYS = { oldString: 'old_string', newString: 'new_string', replaceAll: 'replace_all' };

/** Each assistant's tools: Claude Code's name for it, and for those of its inputs that differ. */
export const TOOLS: Record<Adapted, Record<string, Tool>> = {
  codex: {
    Bash: ['Bash'],
    apply_patch: ['Edit'],
    spawn_agent: ['Agent', { message: 'prompt', agent_type: 'subagent_type' }],
  },
  gemini: {
    run_shell_command: ['Bash'],
    read_file: ['Read'],
    read_many_files: ['Read'],
    write_file: ['Write'],
    replace: ['Edit', { allow_multiple: 'replace_all' }],
    glob: ['Glob', { dir_path: 'path' }],
    grep_search: ['Grep', { dir_path: 'path', include_pattern: 'glob' }],
    web_fetch: ['WebFetch'],
    google_web_search: ['WebSearch'],
    write_todos: ['TodoWrite'],
    activate_skill: ['Skill', { name: 'skill' }],
    invoke_agent: ['Agent', { agent_name: 'subagent_type' }],
  },
  copilot: {
    Bash: ['Bash'],
    Read: ['Read', { path: 'file_path' }],
    Write: ['Write', { path: 'file_path', file_text: 'content' }],
    Edit: ['Edit', { path: 'file_path', old_str: 'old_string', new_str: 'new_string' }],
    apply_patch: ['Edit'],
    Glob: ['Glob'],
    Grep: ['Grep'],
    WebFetch: ['WebFetch'],
    WebSearch: ['WebSearch'],
    skill: ['Skill'],
    Agent: ['Agent', { agent_type: 'subagent_type' }],
  },
  cursor: {
    Shell: ['Bash'],
    Read: ['Read', { path: 'file_path' }],
    Write: ['Write', { path: 'file_path', contents: 'content' }],
    Delete: ['Write', { path: 'file_path' }],
    Grep: ['Grep'],
    Task: ['Agent'],
  },
  opencode: {
    bash: ['Bash'],
    read: ['Read', { filePath: 'file_path' }],
    write: ['Write', { filePath: 'file_path' }],
    edit: ['Edit', { filePath: 'file_path', ...EDIT_KEYS }],
    apply_patch: ['Edit'],
    glob: ['Glob'],
    grep: ['Grep', { include: 'glob' }],
    webfetch: ['WebFetch'],
    websearch: ['WebSearch'],
    todowrite: ['TodoWrite'],
    skill: ['Skill', { name: 'skill' }],
    task: ['Agent'],
  },
};

/** The names in a matcher that is a plain list. Any other matcher is a regular expression. */
export function listedNames(matcher: string): string[] | undefined {
  if (!/^[\w\s,|-]+$/.test(matcher)) return undefined;
  return matcher.split(/[|,]/).map((name) => name.trim().replace(/^Task$/, 'Agent'));
}

export function matches(matcher: string | undefined, name: string): boolean {
  if (!matcher || matcher === '*') return true;
  try {
    return listedNames(matcher)?.includes(name) ?? new RegExp(matcher).test(name);
  } catch {
    // Claude Code never runs a hook whose matcher is not a valid expression.
    return false;
  }
}

/** Where a failure of the adapter blocks. Blocking a Stop would keep the assistant going for ever. */
export const GUARD_EVENTS = ['PreToolUse', 'PermissionRequest', 'UserPromptSubmit'];
export const TOOL_EVENTS = ['PreToolUse', 'PermissionRequest', 'PostToolUse', 'PostToolUseFailure'];

/** Claude Code's limit for a hook that sets none, in seconds. */
export const DEFAULT_TIMEOUT = 600;
