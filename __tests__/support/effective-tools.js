// What an agent's file lets it do in each assistant. It shares no code with src/, so that it can judge the translators.
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';

/** Each tool under Claude Code's name, then OpenCode's, Gemini CLI's and Copilot's. */
const NAMES = {
  Read: ['read', 'read_file', 'read'],
  Grep: ['grep', 'grep_search', 'search'],
  Glob: ['glob', 'glob', 'search'],
  Edit: ['edit', 'replace', 'edit'],
  Write: ['edit', 'write_file', 'edit'],
  Bash: ['bash', 'run_shell_command', 'execute'],
  WebFetch: ['webfetch', 'web_fetch', 'web'],
  WebSearch: ['websearch', 'google_web_search', 'web'],
  TodoWrite: ['todowrite', 'write_todos', 'todo'],
  mcp__db__query: ['db_query', 'mcp_db_query', 'db/query'],
  mcp__db__drop: ['db_drop', 'mcp_db_drop', 'db/drop'],
  mcp__mail__send: ['mail_send', 'mcp_mail_send', 'mail/send'],
};
export const TOOLS = Object.keys(NAMES);

export const agentPath = (assistant, name) =>
  ({ codex: `.codex/agents/${name}.toml`, copilot: `.github/agents/${name}.agent.md` })[assistant] ??
  `.${assistant}/agents/${name}.md`;

const matches = (pattern, name) =>
  new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`).test(name);
const listOf = (value) =>
  [value]
    .flat()
    .filter((item) => typeof item === 'string')
    .flatMap((item) => item.replace(/\([^)]*\)/g, '').split(/[\s,]+/));
const changesFiles = (tool) => tool === 'Edit' || tool === 'Write';

const READERS = {
  // A scope does not narrow a rule: `Bash(git:*)` grants or withholds all of Bash.
  claude({ tools, disallowedTools }, tool) {
    const names = (list) => listOf(list).some((rule) => matches(rule, tool) || tool.startsWith(`${rule}__`));
    return (tools === undefined || names(tools)) && !names(disallowedTools);
  },
  // The last rule that matches wins. A tool that is allowed in part, or after a question, counts.
  opencode({ tools, permission }, tool) {
    const switches = Object.entries(tools ?? {}).map(([key, on]) => [
      /^(?:write|patch|multiedit)$/.test(key) ? 'edit' : key,
      on ? 'allow' : 'deny',
    ]);
    const own = typeof permission === 'string' ? { '*': permission } : permission;
    let usable = true;
    for (const [key, rule] of Object.entries({ ...Object.fromEntries(switches), ...own })) {
      if (!matches(key, NAMES[tool][0])) continue;
      for (const [scope, action] of typeof rule === 'string' ? [['*', rule]] : Object.entries(rule))
        usable = action !== 'deny' || (usable && scope !== '*');
    }
    return usable;
  },
  gemini: ({ tools }, tool) => tools === undefined || tools.some((rule) => matches(rule, NAMES[tool][1])),
  copilot: ({ tools }, tool) =>
    tools === undefined ||
    listOf(tools).some((rule) => matches(rule, NAMES[tool][2]) || NAMES[rule]?.[2] === NAMES[tool][2]),
  codex: ({ sandbox_mode: mode }, tool) => mode !== 'read-only' || !changesFiles(tool),
  cursor: ({ readonly }, tool) => readonly !== true || !changesFiles(tool),
};

/** Those of `TOOLS` that an agent with this file can use in an assistant. */
export function effectiveTools(assistant, text) {
  const fields = assistant === 'codex' ? parseToml(text) : parseYaml(/^---\n([^]*?)^---$/m.exec(text)[1]);
  return TOOLS.filter((tool) => READERS[assistant](fields, tool));
}
