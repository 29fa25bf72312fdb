import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { RELEASED_ADAPTERS } from '../src/lock/generators.js';
import { adapterText, hookEntries, openCodePlugin, specText } from '../src/adapter/installed.js';
import { conditionHolds } from '../src/adapter/runtime/conditions.js';
import { callsOf } from '../src/adapter/runtime/payload.js';
import { matches } from '../src/adapter/runtime/tools.js';
import { unseenTools } from '../src/adapter/support.js';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'aix-adapter-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const LOCATION = { adapter: 'kept/adapter.mjs', spec: 'kept/guard.json' };
const CLIENTS = ['codex', 'gemini', 'copilot', 'cursor'];
const RECORD = 'cat >> seen';
const patchOf = (...lines) => ['*** Begin Patch', ...lines, '*** End Patch', ''].join('\n');
const say = (answer) => `echo '${JSON.stringify(answer)}'`;
const specific = (fields) => say({ hookSpecificOutput: { hookEventName: 'PreToolUse', ...fields } });

// As the real clients send them. Cursor's are from its documentation.
const SHELL = {
  codex: { tool_name: 'Bash', tool_input: { command: 'git push' } },
  gemini: { tool_name: 'run_shell_command', tool_input: { command: 'git push' } },
  copilot: { tool_name: 'Bash', tool_input: { command: 'git push' } },
  cursor: { tool_name: 'Shell', tool_input: { command: 'git push' } },
};
const WRITE = {
  codex: { tool_name: 'apply_patch', tool_input: { command: patchOf('*** Add File: .env', '+x') } },
  gemini: { tool_name: 'write_file', tool_input: { file_path: '.env', content: 'x\n' } },
  copilot: { tool_name: 'Write', tool_input: { path: '.env', file_text: 'x\n' } },
  cursor: { tool_name: 'Write', tool_input: { file_path: '.env', content: 'x\n' } },
};

/** The reason for which the client would block a tool, if it would. */
function refusal(client, { status, stderr, answer }) {
  if (status === 2) return stderr;
  if (client === 'cursor') return answer.permission === 'deny' ? answer.agent_message : undefined;
  if (client !== 'copilot') return answer.decision === 'block' ? answer.reason : undefined;
  const { permissionDecision, permissionDecisionReason } = answer.hookSpecificOutput ?? {};
  return permissionDecision === 'deny' ? permissionDecisionReason : undefined;
}

function install(...given) {
  const handlers = given.map((handler) => ({ event: 'PreToolUse', ...handler }));
  const root = fs.mkdtempSync(path.join(scratch, "it's a $project "));
  const at = (file) => path.join(root, file);
  fs.mkdirSync(at('kept/guard'), { recursive: true });
  fs.writeFileSync(at(LOCATION.adapter), adapterText());
  fs.writeFileSync(at(LOCATION.spec), specText({ name: 'guard', root: 'guard', project: '..', handlers }));
  const env = { PATH: process.env.PATH, HOME: scratch };
  return {
    root,
    at,
    seen: () => fs.readFileSync(at('seen'), 'utf8').trim().split('\n').map(JSON.parse),
    run(client, payload, { cwd = root, base, ...variables } = {}) {
      const [{ command }] = hookEntries(client, handlers, { ...LOCATION, base });
      const input = typeof payload === 'string' ? payload : JSON.stringify({ cwd, ...payload });
      const options = { cwd, input, env: { ...env, ...variables }, encoding: 'utf8' };
      const result = spawnSync('/bin/sh', ['-c', command], options);
      return { ...result, answer: JSON.parse(result.stdout || '{}') };
    },
    /** Runs `body` with the plugin's `hooks`, and returns what it returns or throws. */
    inOpenCode(body) {
      fs.writeFileSync(at('plugin.mjs'), openCodePlugin(handlers, LOCATION));
      const script = `import { AixHooks } from './plugin.mjs';
        const prompts = [];
        const client = { tui: { showToast: async () => {} }, session: { prompt: async (p) => prompts.push(p) } };
        const hooks = await AixHooks({ directory: process.cwd(), client });
        console.log(JSON.stringify(await (async () => { ${body} })().catch((e) => ({ thrown: e.message }))));`;
      const options = { cwd: root, env, input: script, encoding: 'utf8' };
      return JSON.parse(spawnSync(process.execPath, ['--input-type=module'], options).stdout);
    },
  };
}

test('the installed text is known by its hash: a change needs a new version of the translator', () => {
  expect(createHash('sha256').update(adapterText()).digest('hex')).toBe(RELEASED_ADAPTERS.at(-1));
  expect(fs.readFileSync(new URL('../dist/lib/adapter.cjs', import.meta.url), 'utf8')).toContain(
    JSON.stringify(adapterText()),
  );
  expect(adapterText()).toContain('// A hook need not read its input.');
  expect(adapterText().match(/^import .* from '(?!node:).*/gm)).toBeNull();
});

describe.each(CLIENTS)('on %s', (client) => {
  test("a hook gets Claude Code's tool names and inputs", () => {
    const project = install(
      { matcher: 'Bash|Write', command: RECORD },
      { matcher: 'Read', command: 'exit 2' },
    );
    for (const payload of [SHELL, WRITE])
      expect(refusal(client, project.run(client, payload[client]))).toBeUndefined();
    expect(project.seen()).toMatchObject([
      { hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command: 'git push' } },
      { tool_name: 'Write', tool_input: { file_path: project.at('.env'), content: 'x\n' } },
    ]);
  });

  test('every way to refuse blocks, with its reason', () => {
    const project = install(
      { command: 'echo by-code >&2; exit 2' },
      { command: 'exit 2' },
      { command: specific({ permissionDecision: 'deny', permissionDecisionReason: 'by-deny' }) },
      { command: say({ decision: 'block', reason: 'by-block' }) },
      { command: specific({ permissionDecision: 'allow' }) },
    );
    expect(refusal(client, project.run(client, SHELL[client]))).toBe(
      'by-code\nThe hook "guard" gave no reason.\nby-deny\nby-block',
    );
  });

  test("a script's ordinary failure is shown, and blocks nothing", () => {
    const project = install(
      { command: 'echo broken >&2; exit 1' },
      { command: 'exit 3' },
      { command: './missing.sh' },
      { command: './missing', args: [] },
      { command: 'echo "{not json"' },
      { command: 'sleep 600; exit 2', timeout: 0.05 },
      { command: 'exit 2', async: true },
    );
    const result = project.run(client, SHELL[client]);
    expect([result.status, refusal(client, result)]).toEqual([0, undefined]);
    expect(result.answer.systemMessage ?? result.stderr).toMatch(/broken[^]*exit code 3[^]*timed out/);
  });

  test('a question blocks, unless the assistant can ask it', () => {
    const command = specific({ permissionDecision: 'ask', permissionDecisionReason: 'Sure?' });
    const result = install({ command }).run(client, SHELL[client]);
    if (client === 'copilot') expect(result.answer.hookSpecificOutput.permissionDecision).toBe('ask');
    else expect(refusal(client, result)).toMatch(/confirm.*Sure\?/);
  });

  test('a guard blocks when the payload, the spec, the adapter or Node is of no use', () => {
    const project = install({ command: 'true' });
    const reason = (...args) => refusal(client, project.run(client, ...args));
    const bin = project.at('bin');
    fs.mkdirSync(bin);
    fs.symlinkSync('/bin/sh', path.join(bin, 'sh'));
    expect(reason(SHELL[client], { PATH: bin })).toMatch(/Node\.js 18/);
    expect(reason('{')).toMatch(/no JSON/);
    fs.writeFileSync(project.at(LOCATION.spec), '<<<<<<<');
    expect(reason(SHELL[client])).toMatch(/guard\.json.*aix sync/);
    fs.rmSync(project.at('kept'), { recursive: true });
    expect(reason(SHELL[client])).toMatch(/did not start/);
  });

  test('a missing adapter does not hold a Stop', () => {
    const project = install({ event: 'Stop', command: 'true' });
    fs.rmSync(project.at(LOCATION.adapter));
    expect(project.run(client, {})).toMatchObject({ status: 1, answer: {} });
  });
});

const output = (hookEventName, fields) => ({ hookSpecificOutput: { hookEventName, ...fields } });
const moved = specific({ updatedInput: { file_path: '/b', content: 'y' } });
const feedback = 'echo why >&2; exit 2';
test.each([
  ['codex', 'SessionStart', 'echo hi', output('SessionStart', { additionalContext: 'hi' })],
  ['gemini', 'UserPromptSubmit', 'echo hi', output('BeforeAgent', { additionalContext: 'hi' })],
  ['copilot', 'SessionStart', specific({ additionalContext: 'hi' }), { additionalContext: 'hi' }],
  ['cursor', 'SessionStart', 'echo hi', { additional_context: 'hi' }],
  ['codex', 'SessionStart', feedback, { systemMessage: 'why' }],
  ['codex', 'PreToolUse', 'echo hi', {}],
  ['codex', 'PreToolUse', say({ continue: false, stopReason: 'why' }), { decision: 'block', reason: 'why' }],
  ['codex', 'PreToolUse', moved, { decision: 'block', reason: expect.stringMatching(/cannot be passed on/) }],
  ['gemini', 'PreToolUse', moved, output('BeforeTool', { tool_input: { file_path: '/b', content: 'y' } })],
  ['copilot', 'PreToolUse', moved, output('PreToolUse', { updatedInput: { path: '/b', file_text: 'y' } })],
  ['cursor', 'PreToolUse', moved, { updated_input: { file_path: '/b', content: 'y' } }],
  ['gemini', 'PostToolUse', feedback, output('AfterTool', { additionalContext: 'why' })],
  ['copilot', 'PostToolUse', feedback, { additionalContext: 'why' }],
  ['copilot', 'UserPromptSubmit', feedback, { decision: 'block', reason: 'why' }],
  ['cursor', 'UserPromptSubmit', feedback, { continue: false, user_message: 'why' }],
  ['copilot', 'Stop', feedback, { decision: 'block', reason: 'why' }],
  ['cursor', 'Stop', feedback, { followup_message: 'why' }],
])('%s at %s is given the answer of: %s', (client, event, command, answer) => {
  expect(install({ event, command }).run(client, WRITE[client]).answer).toEqual(answer);
});

test('started in a subfolder, Codex runs a hook in the root, with its variables and its args as they are', () => {
  const script = 'printf "%s\\n" "$PWD" "$CLAUDE_PROJECT_DIR" "$CLAUDE_PLUGIN_ROOT" "$@" > places';
  const project = install(
    { command: 'sh', args: ['-c', script, 'sh', '${CLAUDE_PLUGIN_ROOT}/a b', '$HOME;'] },
    { command: RECORD },
  );
  project.run('codex', WRITE.codex, { cwd: project.at('kept/guard') });
  const root = project.at('kept/guard');
  expect(fs.readFileSync(project.at('places'), 'utf8')).toBe(
    [project.root, project.root, root, `${root}/a b`, '$HOME;', ''].join('\n'),
  );
  expect(project.seen()[0].tool_input.file_path).toBe(`${root}/.env`);
});

test("Codex does not take a missing guard from above the project's repository", () => {
  const outer = install({ command: 'true' });
  fs.mkdirSync(outer.at('inner/.git'), { recursive: true });
  expect(refusal('codex', outer.run('codex', SHELL.codex, { cwd: outer.at('inner') }))).toMatch(
    /did not start/,
  );
});

test.each(['codex', 'gemini'])('from a home, %s runs a hook in the project that is open', (client) => {
  const home = install({ command: 'true' });
  const handlers = [{ event: 'PreToolUse', command: 'echo "$CLAUDE_PROJECT_DIR" >&2; exit 2' }];
  fs.writeFileSync(home.at(LOCATION.spec), specText({ name: 'guard', root: 'guard', handlers }));
  const result = home.run(client, SHELL[client], { cwd: scratch, base: '${MOVED:-$HOME}', MOVED: home.root });
  expect(refusal(client, result)).toBe(scratch);
});

test('a hook sees each file of a patch, and its `if` chooses among them', () => {
  const project = install({ matcher: 'Edit|Write', if: 'Edit(*.ts)', command: RECORD });
  const files = ['a.ts', 'b.md', 'c/d.ts'].flatMap((file) => [`*** Update File: ${file}`, '@@', '-a', '+b']);
  project.run('codex', { tool_name: 'apply_patch', tool_input: { command: patchOf(...files) } });
  expect(
    project
      .seen()
      .map(({ tool_input }) => tool_input.file_path)
      .sort(),
  ).toEqual(['a.ts', 'c/d.ts'].map(project.at));
});

test('a deleted or moved file is a write before the patch, and is left out after it', () => {
  const patch = patchOf('*** Delete File: a', '*** Update File: b', '*** Move to: c', '@@', ' x', '-y', '+z');
  const calls = (event) =>
    callsOf('codex', event, { tool_name: 'apply_patch', tool_input: { command: patch } }, '/p').map(
      ({ names, input }) => [...names, ...Object.values(input)],
    );
  expect(calls('PreToolUse')).toEqual([
    ['Write', '/p/a', ''],
    ['Edit', '/p/b', 'x\ny', 'x\nz'],
    ['Write', '/p/b', ''],
    ['Write', '/p/c', 'x\nz\n'],
  ]);
  expect(calls('PostToolUse')).toEqual([['Write', '/p/c', 'x\nz\n']]);
});

test.each([
  ['gemini', { tool_name: 'mcp_my_db_run', mcp_context: { server_name: 'my_db', tool_name: 'run' } }],
  ['copilot', { tool_name: 'my_db-run' }],
  ['opencode', { tool_name: 'my_db_run' }],
  ['codex', { tool_name: 'mcp__my_db__run' }],
])("an MCP tool of %s has Claude Code's name", (client, payload) => {
  expect(callsOf(client, 'PreToolUse', payload, '/p')[0].names).toContain('mcp__my_db__run');
});

test("SessionStart's matcher is applied to Claude Code's word for the source", () => {
  const hook = (matcher) => ({ event: 'SessionStart', matcher, command: `echo '${matcher}'` });
  const { answer } = install(hook('startup|clear'), hook('resume')).run('copilot', { source: 'new' });
  expect(answer).toEqual({ additionalContext: 'startup|clear' });
});

test.each([
  ['Write', 'TodoWrite', false],
  ['Edit|Write', 'Write', true],
  ['Edit, Write', 'Write', true],
  ['Writ.', 'TodoWrite', true],
  ['bash', 'Bash', false],
  ['*', 'Bash', true],
  ['Task', 'Agent', true],
  ['(', 'Bash', false],
])('the matcher %s on %s is %s', (matcher, name, expected) => {
  expect(matches(matcher, name)).toBe(expected);
});

test.each([
  ['Bash(git push *)', 'git push', true],
  ['Bash(git push:*)', 'npm test && A="b c" git push -f', true],
  ['Bash(git push *)', 'git pushy', false],
  ['Bash(git push *)', 'echo "a; git push"', false],
  ['Bash(git push *)', 'echo $(git push)', true],
  ['Bash(git push *)', 'timeout 5 git push', true],
  ['Bash(git push)', 'git push 2>&1', true],
  ['Edit(*.ts)', '/p/src/a.ts', true],
  ['Edit(*.ts)', '/p/a.tsx', false],
  ['Edit(src/**)', '/p/src/a/b', true],
  ['Edit(/a.ts)', '/p/src/a.ts', false],
  ['Edit(//etc/**)', '/etc/hosts', true],
])('the condition %s on %s is %s', (rule, value, expected) => {
  const [name, key] = rule.startsWith('Bash') ? ['Bash', 'command'] : ['Edit', 'file_path'];
  expect(conditionHolds(rule, name, { [key]: value }, '/p')).toBe(expected);
});

test("entries have the assistant's event, tools and unit of time", () => {
  const handlers = [{ event: 'PreToolUse', matcher: 'Bash|Write', command: 'true', timeout: 5 }];
  expect(hookEntries('gemini', [...handlers, { event: 'PostCompact' }], LOCATION)).toMatchObject([
    { event: 'BeforeTool', matcher: '^(run_shell_command|write_file)$', timeout: 15_000 },
  ]);
  expect(hookEntries('codex', handlers, LOCATION)).toMatchObject([
    { matcher: '^(Bash|apply_patch)$', timeout: 15 },
  ]);
  expect(unseenTools('codex', { event: 'PreToolUse', matcher: 'Read|Edit|MultiEdit' })).toEqual(['Read']);
});

describe('in OpenCode', () => {
  const before = `const args = { filePath: '.env', content: 'x' };
    await hooks['tool.execute.before']({ tool: 'write', sessionID: 's' }, { args });
    return args;`;

  test('a guard throws, and an updated input is applied', () => {
    const command = 'grep -o "file_path.*env" >&2; exit 2';
    const project = install({ matcher: 'Write', command });
    expect(project.inOpenCode(before)).toEqual({ thrown: `file_path":"${project.at('.env')}` });
    expect(install({ command: moved }).inOpenCode(before)).toEqual({ filePath: '/b', content: 'y' });
  });

  test('a guard throws when the adapter is missing', () => {
    const project = install({ command: 'true' });
    fs.rmSync(project.at(LOCATION.adapter));
    expect(project.inOpenCode(before).thrown).toMatch(/did not start.*aix sync/);
  });

  test('SessionStart runs once, its context stays, and a held Stop goes on', () => {
    const project = install(
      { event: 'SessionStart', command: `${RECORD}; echo hi` },
      { event: 'Stop', command: `grep -q 'stop_hook_active":true' || { ${feedback}; }` },
    );
    const result = project.inOpenCode(`const system = [];
      for (const turn of [1, 2]) {
        await hooks['chat.message']({ sessionID: 's' }, { parts: [] });
        await hooks.event({ event: { type: 'session.idle', properties: { sessionID: 's' } } });
      }
      await hooks['experimental.chat.system.transform']({ sessionID: 's' }, { system });
      return { system, prompts: prompts.map(({ body }) => body.parts[0].text) };`);
    expect(result).toEqual({ system: ['hi'], prompts: ['why'] });
    expect(project.seen()).toHaveLength(1);
  });
});
