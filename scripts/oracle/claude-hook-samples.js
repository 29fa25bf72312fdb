// Valid maps of events, which between them hold every field of a hook.
const shared = { timeout: 30, if: 'Bash(git *)', statusMessage: 'Checking', once: true };
const on = (event, handler) => ({ [event]: [{ matcher: 'Bash', hooks: [handler] }] });

export const HOOK_SAMPLES = {
  guard: on('PreToolUse', { type: 'command', command: 'true', timeout: 30 }),
  after: on('PostToolUse', { type: 'command', command: 'true', timeout: 30 }),
  command: on('PostToolUse', {
    type: 'command',
    command: 'echo',
    args: ['done'],
    shell: 'bash',
    async: true,
    asyncRewake: true,
    rewakeMessage: 'Look',
    rewakeSummary: 'Look',
    onFailure: 'continue',
    ...shared,
  }),
  http: on('PostToolUse', {
    type: 'http',
    url: 'http://127.0.0.1:9/hook',
    headers: { team: 'docs' },
    allowedEnvVars: ['TEAM'],
    onFailure: 'continue',
    ...shared,
  }),
  tool: on('PostToolUse', {
    type: 'mcp_tool',
    server: 'search',
    tool: 'find',
    input: {},
    onFailure: 'continue',
  }),
  prompt: on('PostToolUse', { type: 'prompt', prompt: 'Is it safe?', model: 'haiku', continueOnBlock: true }),
  agent: on('PostToolUse', { type: 'agent', prompt: 'Is it safe?', model: 'haiku' }),
};
