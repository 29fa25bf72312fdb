import { spawnSync } from 'node:child_process';
import { consumer, Machine, posixTest, repository } from './support/machine.js';

const SIX = 'claude, opencode, gemini, codex, copilot, cursor';
const command = (line, more) => ({ type: 'command', command: line, ...more });
const hooksFile = (hooks) => JSON.stringify({ description: 'Guards the shell.', hooks });
const GUARD = command('sh "${CLAUDE_PLUGIN_ROOT}/guard.sh"', { timeout: 20 });

const guard = (name = 'guard', hooks = { PreToolUse: [{ matcher: 'Bash', hooks: [GUARD] }] }) => ({
  [`hooks/${name}/hooks.json`]: hooksFile(hooks),
  [`hooks/${name}/guard.sh`]: 'echo "not today" >&2\nexit 2\n',
});
const plugin = (hooks = { PreToolUse: [{ matcher: 'Bash', hooks: [GUARD] }] }) => ({
  '.claude-plugin/plugin.json': '{ "name": "safe" }',
  'hooks/hooks.json': hooksFile(hooks),
  'guard.sh': 'echo "not today" >&2\nexit 2\n',
});
async function report(folder) {
  const { summary, findings } = JSON.parse((await folder.aix('validate --format json')).stdout);
  return { resources: summary.resources, findings };
}

describe('validating', () => {
  test("a hook is checked as a plugin's hooks are", async () => {
    const source = repository({
      ...guard(),
      'hooks/lost/hooks.json': hooksFile({ Stop: [{ hooks: [GUARD] }] }),
      'hooks/torn/hooks.json': '{ "hooks": { "Stop": [',
    });
    const { resources, findings } = await report(source);
    expect(resources.hook).toBe(3);
    expect(findings.map(({ file, rule }) => [file, rule])).toEqual([
      ['hooks/lost/hooks.json', 'script/missing'],
      ['hooks/torn/hooks.json', 'json/invalid'],
    ]);
    expect((await source.findings('hooks/lost')).map(({ rule }) => rule)).toEqual(['script/missing']);
  });

  test("an application's hooks/ and another assistant's hooks draw nothing", async () => {
    const { resources, findings } = await report(
      repository({
        'skills/a/SKILL.md': '---\nname: a\ndescription: Use it when a list needs sorting.\n---\nSort.\n',
        'hooks/useCart/index.ts': 'export const useCart = () => [];\n',
        'hooks/useCart/hooks.json': '{ "hooks": ["useCart"] }',
        'hooks/log/hooks.json':
          '{ "version": 1, "hooks": { "sessionStart": [{ "type": "command", "bash": "log.sh" }] } }',
      }),
    );
    expect([resources.hook, findings]).toEqual([0, []]);
  });

  test('a scaffold is clean', async () => {
    const source = new Machine().folder('new');
    await source.ok('hook init greet');
    expect(source.files()).toEqual(['hooks/greet/greet.sh', 'hooks/greet/hooks.json']);
    expect(await source.findings('--platform claude,codex,gemini,copilot,cursor,opencode')).toEqual([]);
    expect((await source.aix('hook init greet')).stderr).toContain('hooks/greet already exists');
  });
});

describe('installing', () => {
  test('each assistant gets its own file, which validates, and all leaves with the last hook', async () => {
    const { project } = consumer({ ...guard(), ...guard('other') }, "hooks: ['tools:guard', 'tools:other']", {
      platforms: SIX,
    });
    const said = await project.ok('sync');
    expect(said).toContain('Codex: trust the project when asked; review each new or changed hook');
    expect(said).not.toContain('MCP');
    expect(project.has('.claude/settings.json')).toBe(false);
    expect(project.json('.claude/skills/hook-guard/.claude-plugin/plugin.json').hooks).toBe('./hooks.json');
    expect(project.json('.gemini/settings.json').hooks.BeforeTool[0]).toMatchObject({
      matcher: '^(run_shell_command)$',
      hooks: [{ timeout: 30000 }],
    });
    expect(project.json('.cursor/hooks.json')).toMatchObject({ version: 1, hooks: { preToolUse: [{}, {}] } });
    expect(Object.keys(project.json('.github/hooks/aix-hook-guard.json').hooks)).toEqual(['PreToolUse']);
    expect(project.has('.opencode/plugins/aix-hook-guard.js')).toBe(true);
    expect(await project.findings()).toEqual([]);
    await project.ok('sync --check');

    await project.ok('hook remove guard');
    expect(project.has('.agents/hooks/adapter.mjs')).toBe(true);
    await project.ok('hook remove other');
    expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
  });

  test('a hook goes after those that Codex already trusts, and stays in place when it changes', async () => {
    const { project, source } = consumer({ ...guard('b'), ...guard('a') }, 'hooks: [tools:b]', {
      platforms: 'codex',
    });
    const mine = { matcher: 'Bash', hooks: [command('true')] };
    project.write({ '.codex/hooks.json': JSON.stringify({ hooks: { PreToolUse: [mine] } }) });
    const order = () =>
      project
        .json('.codex/hooks.json')
        .hooks.PreToolUse.map(({ hooks }) => /hook-(\w)\.json|true/.exec(hooks[0].command)[0]);
    await project.ok('sync');
    await project.ok('hook install tools:a');
    source.commit(guard('b', { PreToolUse: [{ matcher: 'Bash|Write', hooks: [GUARD] }] }));
    await project.ok('update');
    expect(order()).toEqual(['true', 'hook-b.json', 'hook-a.json']);
  });

  posixTest("Codex's command finds a plugin's script from a subfolder of a path with spaces", async () => {
    const { machine, project } = consumer(plugin(), 'plugins: [tools:safe]', { platforms: 'codex' });
    const spaced = machine.folder('my project', { 'aix.yaml': project.read('aix.yaml') });
    await spaced.ok('sync');
    const cwd = spaced.sub('src/deep').path;
    const { stdout, stderr } = spawnSync(
      spaced.json('.codex/hooks.json').hooks.PreToolUse[0].hooks[0].command,
      {
        cwd,
        shell: true,
        env: machine.env,
        encoding: 'utf8',
        input: JSON.stringify({ cwd, tool_name: 'Bash', tool_input: { command: 'ls' } }),
      },
    );
    expect(stdout + stderr).toContain('not today');
  });

  test('what cannot be carried over is named for every hook', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const hooks = {
      PreToolUse: [
        { matcher: '^(Read|Bash)$', hooks: [GUARD] },
        { hooks: [{ type: 'prompt', prompt: 'Is it safe?' }] },
      ],
      PermissionRequest: [{ hooks: [GUARD] }],
    };
    const { project } = consumer(
      Object.assign({}, ...names.map((name) => guard(name, hooks))),
      "hooks: ['tools:*']",
      {
        platforms: 'gemini, codex',
      },
    );
    const said = await project.ok('sync');
    const all = 'hook a, hook b, hook c, hook d, hook e and hook f';
    expect(said).toContain(
      `Codex will not run a hook on PreToolUse for Read: hooks see no such tool: ${all}`,
    );
    expect(said).toContain(
      `Gemini CLI will not run a hook on PermissionRequest: there is no such event: ${all}`,
    );
    expect(said).toContain('Gemini CLI and Codex will not run a hook on PreToolUse: it is of type "prompt"');
  });

  test('a hook brings Claude Code no server or skill', async () => {
    const files = { ...guard(), 'hooks/guard/.mcp.json': '{ "mcpServers": { "x": { "command": "x" } } }' };
    const { project } = consumer(files, 'hooks: [tools:guard]');
    expect(await project.ok('sync')).toContain('Claude Code will not get .mcp.json');
    expect(project.has('.claude/skills/hook-guard/.mcp.json')).toBe(false);
  });
});

describe('in the home', () => {
  posixTest('each command runs in any project, and all leaves with the hook', async () => {
    const { machine, source } = consumer(guard(), '');
    const elsewhere = machine.folder('some project');
    const env = { CODEX_HOME: machine.home.sub('my codex').path };
    const before = machine.home.files();
    await elsewhere.ok(['init', '-g', '--platform', SIX], env);
    expect(await elsewhere.ok(['add', '-g', source.url, 'hook:guard'], env)).toContain('review each new');
    const { home } = machine;
    const commands = {
      Bash: home.json('my codex/hooks.json').hooks.PreToolUse[0].hooks[0].command,
      run_shell_command: home.json('.gemini/settings.json').hooks.BeforeTool[0].hooks[0].command,
      Shell: home.json('.cursor/hooks.json').hooks.preToolUse[0].command,
    };
    for (const [tool, line] of Object.entries(commands)) {
      const cwd = elsewhere.path;
      const input = JSON.stringify({ cwd, tool_name: tool, tool_input: { command: 'ls' } });
      const { stdout, stderr } = spawnSync(line, {
        cwd,
        shell: true,
        env: machine.env,
        encoding: 'utf8',
        input,
      });
      expect(stdout + stderr).toContain('not today');
    }
    expect(home.files()).toEqual(
      expect.arrayContaining([
        '.claude/skills/hook-guard/hooks.json',
        '.copilot/hooks/aix-hook-guard.json',
        '.config/opencode/plugins/aix-hook-guard.js',
        '.config/opencode/hooks/adapter.mjs',
        '.config/opencode/plugin-files/hook-guard/guard.sh',
      ]),
    );
    await elsewhere.ok('hook remove -g guard', env);
    expect(home.files().filter((file) => !file.includes('/aix/'))).toEqual(before);
  });
});

describe("another assistant's package", () => {
  const manifest = '{ "name": "safe", "version": "1.0.0" }';
  const grouped = (event, line) => JSON.stringify({ hooks: { [event]: [{ hooks: [command(line)] }] } });
  const flat = (entry) => JSON.stringify({ version: 1, hooks: { sessionStart: [entry] } });

  posixTest.each([
    [
      'codex',
      {
        '.codex-plugin/plugin.json': manifest,
        'hooks/hooks.json': grouped('Stop', `sh "\${PLUGIN_ROOT}/say.sh" 'x'`),
      },
      (project) => [project.json('.codex/hooks.json').hooks.Stop[0].hooks[0].command, 'src'],
    ],
    [
      'gemini',
      {
        'gemini-extension.json': manifest,
        'hooks/hooks.json': grouped('AfterAgent', 'sh ${extensionPath}${/}say.sh x'),
      },
      (project) => [project.json('.gemini/settings.json').hooks.AfterAgent[0].hooks[0].command],
    ],
    [
      'copilot',
      {
        '.github/plugin/plugin.json': manifest,
        'hooks.json': flat({ type: 'command', bash: 'sh ./say.sh x' }),
      },
      (project) => [project.json('.github/hooks/aix-plugin-safe.json').hooks.sessionStart[0].bash],
    ],
    [
      'cursor',
      {
        '.cursor-plugin/plugin.json': manifest,
        'hooks/hooks.json': flat({ command: 'sh "$CURSOR_PLUGIN_ROOT/say.sh" x' }),
      },
      (project) => [project.json('.cursor/hooks.json').hooks.sessionStart[0].command],
    ],
  ])('gives its hooks to %s, and to no other', async (platform, files, installed) => {
    const { machine, project } = consumer(
      { ...files, 'say.sh': 'echo "said $1"\n' },
      'plugins: [tools:safe]',
      {
        platforms: `opencode, ${platform}`,
      },
    );
    const spaced = machine.folder('my project', { 'aix.yaml': project.read('aix.yaml') });
    expect(await spaced.ok('sync')).toContain("  OpenCode will not get the plugin's hooks");
    const [line, start = ''] = installed(spaced);
    const { stdout } = spawnSync(line, {
      cwd: spaced.sub(start).path,
      shell: true,
      env: machine.env,
      encoding: 'utf8',
    });
    expect(stdout).toBe('said x\n');
    expect(await spaced.findings()).toEqual([]);
  });
});

describe('new powers', () => {
  const withCodex = (project) =>
    project.write({ 'aix.yaml': project.read('aix.yaml').replace('[claude]', '[claude, codex]') });

  test.each(['sync', 'update'])('%s names the hooks that reach an added assistant', async (verb) => {
    const { project } = consumer(guard(), 'hooks: [tools:guard]');
    await project.ok('sync');
    expect(await withCodex(project).ok(verb)).toMatch(
      /New powers[^]*new hook on PreToolUse \(Bash\) in Codex: sh/,
    );
    expect(await project.ok(verb)).not.toContain('New powers');
  });

  test("a change to a hook's script is one", async () => {
    const { project, source } = consumer(guard(), 'hooks: [tools:guard]');
    await project.ok('sync');
    source.commit({ 'hooks/guard/guard.sh': 'exit 0\n' });
    expect(await project.ok('update')).toMatch(/hook guard \(changed\)\s+! changed executable: guard\.sh/);
  });
});
