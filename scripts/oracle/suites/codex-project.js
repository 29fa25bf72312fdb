// Codex on a project's config, agents and hooks, and on a skill's agents/openai.yaml.
import { stringify as yaml } from 'yaml';
import { fileCases, json, toml } from '../texts.js';

export const client = 'codex';

const STDIO = {
  command: 'true',
  args: ['--quiet'],
  env: { MODE: 'fast' },
  env_vars: ['TOKEN'],
  cwd: 'tools',
  enabled: false,
  required: false,
  startup_timeout_sec: 20,
  tool_timeout_sec: 60,
  enabled_tools: ['find'],
  disabled_tools: ['drop'],
  supports_parallel_tool_calls: true,
  default_tools_approval_mode: 'prompt',
};
const HTTP = {
  url: 'http://127.0.0.1:9/mcp',
  bearer_token_env_var: 'TOKEN',
  http_headers: { Team: 'docs' },
  env_http_headers: { Key: 'KEY' },
  scopes: ['read'],
  oauth_resource: 'notes',
  startup_timeout_ms: 900,
  enabled: false,
};
const CONFIG = {
  model: 'gpt-5',
  review_model: 'gpt-5',
  model_reasoning_effort: 'high',
  model_reasoning_summary: 'auto',
  model_verbosity: 'low',
  model_context_window: 100000,
  model_auto_compact_token_limit: 90000,
  developer_instructions: 'Be brief.',
  compact_prompt: 'Sum up.',
  sandbox_mode: 'read-only',
  approval_policy: 'on-request',
  web_search: 'cached',
  project_doc_max_bytes: 65536,
  project_doc_fallback_filenames: ['TEAM.md'],
  tool_output_token_limit: 9000,
  allow_login_shell: true,
  hide_agent_reasoning: true,
  features: { multi_agent: true },
  sandbox_workspace_write: { network_access: true, writable_roots: ['out'] },
  agents: { max_threads: 4, max_depth: 2, review: { description: 'Reviews.', config_file: './review.toml' } },
  mcp_servers: { local: STDIO, remote: HTTP },
};
const AGENT = {
  name: 'review',
  description: 'Reviews a change.',
  developer_instructions: 'Review it.',
  nickname_candidates: ['Ada'],
  model: 'gpt-5',
  sandbox_mode: 'read-only',
  mcp_servers: { local: { command: 'true' } },
};
const HANDLER = {
  type: 'command',
  command: 'true',
  commandWindows: 'rem',
  timeout: 30,
  async: false,
  statusMessage: 'Checking',
};
const METADATA = {
  interface: {
    display_name: 'Notes',
    short_description: 'Drafts notes',
    icon_small: './assets/icon.png',
    brand_color: '#3B82F6',
    default_prompt: 'Draft notes.',
  },
  policy: { allow_implicit_invocation: false },
  dependencies: { tools: [{ type: 'mcp', value: 'notes', description: 'Notes' }] },
};
const server = (fields) => ({ mcp_servers: { one: { enabled: false, ...fields } } });
const hooks = (group) => ({ hooks: { PreToolUse: [group] } });

export const cases = () => [
  ...fileCases('config', '.codex/config.toml', toml, CONFIG, {
    others: { '.codex/review.toml': 'model = "gpt-5"\n' },
    extra: {
      'both-transports': server({ command: 'true', url: HTTP.url }),
      'env-beside-url': server({ url: HTTP.url, env: { A: 'b' } }),
      'args-beside-url': server({ url: HTTP.url, args: ['a'] }),
      'headers-beside-command': server({ command: 'true', http_headers: { A: 'b' } }),
      'bearer-token': server({ url: HTTP.url, bearer_token: 'text' }),
      'claude-keys': server({ type: 'http', url: HTTP.url, headers: { A: 'b' } }),
      'inline-hooks': hooks({ hooks: [HANDLER] }),
      'inline-hook-without-type': hooks({ hooks: [{ command: 'true' }] }),
      'approval-untrusted': { approval_policy: 'untrusted' },
      'approval-on-failure': { approval_policy: 'on-failure' },
      'search-indexed': { web_search: 'indexed' },
      'tools-list': { tools: ['Read'] },
    },
  }),
  ...fileCases('agent', '.codex/agents/team/review.toml', toml, AGENT, {
    extra: {
      tools: { ...AGENT, tools: ['Read'] },
      color: { ...AGENT, color: 'blue' },
      skills: { ...AGENT, skills: ['notes'] },
      blank: { ...AGENT, developer_instructions: ' ' },
    },
  }),
  ...fileCases(
    'hooks',
    '.codex/hooks.json',
    json,
    { description: 'Guards.', ...hooks({ matcher: 'Bash', hooks: [HANDLER] }) },
    {
      extra: {
        'no-wrapper': hooks({ hooks: [HANDLER] }).hooks,
        'no-group': hooks(HANDLER),
        'bad-matcher': hooks({ matcher: '(', hooks: [HANDLER] }),
        'look-ahead': hooks({ matcher: '^(?!Bash)', hooks: [HANDLER] }),
        prompt: hooks({ hooks: [{ type: 'prompt', prompt: 'Is it safe?' }] }),
        'claude-event': { hooks: { Notification: [{ hooks: [HANDLER] }] } },
      },
    },
  ),
  ...fileCases('metadata', '.agents/skills/notes/agents/openai.yaml', yaml, METADATA, {
    others: {
      '.agents/skills/notes/SKILL.md':
        '---\nname: notes\ndescription: Drafts notes. Use when asked.\n---\nDraft them.\n',
    },
  }),
];

async function judge({ file, files }, cwd, call) {
  if (file.endsWith('.yaml')) {
    const { skills } = (await call('skills/list', { cwds: [cwd] })).result.data[0];
    const { interface: shown, dependencies } = skills.find(({ name }) => name === 'notes');
    return shown || dependencies || /^(?:null|{})?\s*$/.test(files[file]) ? 'loads' : 'refuses';
  }
  if (file.endsWith('.json')) {
    const { hooks: listed, warnings, errors } = (await call('hooks/list', { cwds: [cwd] })).result.data[0];
    const isLost =
      warnings.length + errors.length > 0 || /"command"|"PreToolUse": \[\s+{(?![^]*\[\])/.test(files[file]);
    return listed.length === 0 && isLost ? 'refuses' : 'loads';
  }
  const { error, result, warnings } = await call('thread/start', { cwd, ephemeral: true });
  if (result) await call('thread/unsubscribe', { threadId: result.thread.id });
  if (error || warnings.some((text) => text.includes('malformed'))) return 'refuses';
  return warnings.some((text) => text.includes('is ignored')) ? 'ignores' : 'loads';
}

export const ask = async (open, directory) =>
  (await import('../codex-server.js')).askCodex(open, directory, judge);
