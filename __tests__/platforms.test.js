// What each assistant is given. `npm run test:clients` asks the real ones whether they load it.
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { consumer } from './support/machine.js';
import { agent, ALL_PLATFORMS, command, EVERYTHING, markdown, server, skill } from './support/samples.js';

async function installed(files, platforms = ALL_PLATFORMS) {
  const { project } = consumer(files, EVERYTHING, { platforms });
  const { losses, trust } = JSON.parse(await project.ok('sync --json'));
  const parts = (file) => /^(?:---\n([^]*?)---\n)?([^]*)$/.exec(project.read(file));
  return {
    project,
    trust,
    losses: losses.map(({ message }) => message).join('\n'),
    fields: (file) => parseYaml(parts(file)[1]),
    body: (file) => parts(file)[2].trim(),
    toml: (file) => JSON.parse(JSON.stringify(parseToml(project.read(file)))),
  };
}

describe('a skill', () => {
  test.each([
    ['claude', ['.claude']],
    ['claude, opencode, copilot, cursor', ['.claude']],
    ['gemini, codex, opencode', ['.agents']],
    [ALL_PLATFORMS, ['.agents', '.claude']],
  ])('for %s goes to %j alone', async (platforms, folders) => {
    const { project } = await installed(skill('a'), platforms);
    expect(project.files()).toEqual([
      ...folders.map((folder) => `${folder}/skills/a/SKILL.md`),
      'aix.lock',
      'aix.yaml',
    ]);
  });

  test('keeps every byte for Claude Code, and is mended for the assistants that would drop it', async () => {
    const frontmatter = `name: a\ndescription: ${'word '.repeat(300)}end\nargument-hint: [file]\nuser-invocable: "yes"\nallowed-tools: { x: true }\nmetadata: text`;
    const files = { 'skills/a/SKILL.md': markdown(frontmatter) };
    expect((await installed(files, 'claude')).project.read('.claude/skills/a/SKILL.md')).toBe(
      markdown(frontmatter),
    );
    const { fields, losses } = await installed(files, 'copilot, codex');
    expect(fields('.agents/skills/a/SKILL.md')).toEqual({
      name: 'a',
      description: expect.stringMatching(/^.{1024}$/),
      'argument-hint': '[file]',
      'user-invocable': true,
    });
    expect(losses).toMatch(/Copilot cannot read this form of "allowed-tools"/);
  });
});

describe('a command', () => {
  test("has its arguments, shell and files in each assistant's syntax", async () => {
    const { body, fields, toml, losses, project } = await installed(
      command(
        'c',
        'Fix $ARGUMENTS in @src/a.ts after !`git status`.',
        'allowed-tools: Bash(git status)\nmodel: sonnet',
      ),
    );
    expect(body('.claude/commands/c.md')).toBe('Fix $ARGUMENTS in @src/a.ts after !`git status`.');
    expect(fields('.opencode/commands/c.md')).toEqual({ description: 'Runs c.' });
    expect(toml('.gemini/commands/c.toml')).toEqual({
      description: 'Runs c.',
      prompt: 'Fix {{args}} in @{src/a.ts} after !{git status}.\n',
    });
    expect(body('.codex/skills/c/SKILL.md')).toBe(
      'Fix <the arguments that the user gave> in `src/a.ts` after (run `git status` and use its output).',
    );
    expect(parseYaml(project.read('.codex/skills/c/agents/openai.yaml'))).toEqual({
      policy: { allow_implicit_invocation: false },
    });
    expect(losses).toContain('OpenCode will run the inline shell without asking');
  });

  test('counts its positions from 1 in OpenCode, and names them where there are none', async () => {
    const { body, toml } = await installed(command('c', 'Move $0 to $1 for $5.00.'), 'opencode, gemini');
    expect(body('.opencode/commands/c.md')).toBe('Move $1 to $2 for $5.00.');
    expect(toml('.gemini/commands/c.toml').prompt).toBe('Move <argument 1> to <argument 2> for $5.00.\n');
  });

  test('gains no shell from text that is plain in its source', async () => {
    const { body, toml } = await installed(command('c', 'Type!`id` or !{id}.'), 'opencode, gemini');
    expect([
      body('.opencode/commands/c.md').includes('!`'),
      toml('.gemini/commands/c.toml').prompt.includes('!{'),
    ]).toEqual([false, false]);
  });

  test.each(['claude', 'codex', 'copilot', 'cursor', ALL_PLATFORMS])(
    'and a skill of its name both survive for %s, and the shadowing is said',
    async (platforms) => {
      const { project, losses } = await installed(
        { ...skill('x', 'SKILL BODY'), ...command('x', 'COMMAND BODY') },
        platforms,
      );
      const texts = project
        .files()
        .map((file) => project.read(file))
        .join();
      expect([texts.includes('SKILL BODY'), texts.includes('COMMAND BODY')]).toEqual([true, true]);
      expect(losses).toMatch(/same name|of this name|a skill has its name/);
    },
  );
});

describe('an agent', () => {
  test("in Claude Code's style gets only the fields and tool names that each assistant takes", async () => {
    const { fields, toml, losses, trust } = await installed(
      agent('g', 'tools: Read, Grep, mcp__db__query\ncolor: blue\nmodel: sonnet\nmood: calm'),
    );
    const identity = { name: 'g', description: 'Acts as g.' };
    expect(fields('.claude/agents/g.md')).toEqual({
      ...identity,
      tools: 'Read, Grep, mcp__db__query',
      color: 'blue',
      model: 'sonnet',
    });
    const { permission, ...rest } = fields('.opencode/agents/g.md');
    expect([rest, Object.entries(permission)]).toEqual([
      { description: 'Acts as g.', mode: 'subagent' },
      [
        ['*', 'deny'],
        ['read', 'allow'],
        ['grep', 'allow'],
        ['db_query', 'allow'],
      ],
    ]);
    expect(fields('.gemini/agents/g.md')).toEqual({
      ...identity,
      tools: ['read_file', 'grep_search', 'mcp_db_query'],
    });
    expect(toml('.codex/agents/g.toml')).toEqual({
      ...identity,
      sandbox_mode: 'read-only',
      developer_instructions: 'You are g.\n',
    });
    expect(fields('.github/agents/g.agent.md')).toEqual({
      ...identity,
      tools: ['read', 'search', 'db/query'],
    });
    expect(fields('.cursor/agents/g.md')).toEqual({ ...identity, readonly: true });
    expect(losses).toContain("Codex and Cursor cannot limit an agent's tools");
    expect(trust.map(({ platform }) => platform)).toEqual(['gemini', 'codex']);
  });

  test("in OpenCode's style keeps its denials everywhere", async () => {
    const files = {
      'agents/g.md': markdown(
        'description: d\ntools:\n  write: false\n  edit: false\npermission:\n  bash: deny',
      ),
    };
    expect((await installed(files, 'claude')).fields('.claude/agents/g.md').disallowedTools).toBe(
      'Write, Edit, NotebookEdit, Bash',
    );
    const { fields } = await installed(files);
    expect(fields('.opencode/agents/g.md').permission).toEqual({ edit: 'deny', bash: 'deny' });
    for (const file of ['.claude/agents/g.md', '.gemini/agents/g.md', '.github/agents/g.agent.md']) {
      const tools = String(fields(file).tools);
      expect([
        /read/i.test(tools),
        /\b(?:edit|write|bash|execute|replace|write_file|run_shell_command)\b/i.test(tools),
      ]).toEqual([true, false]);
    }
  });

  test.each([
    ['permission: { bash: allow, "*": deny }', { tools: [] }],
    ['permission: { "web*": deny }', { disallowedTools: 'WebFetch, WebSearch' }],
    ['tools: { bash: "false" }', { disallowedTools: 'Bash' }],
    ['permission: { "db_*": deny }', { disallowedTools: 'mcp__db__*' }],
  ])("with OpenCode's %s is as restricted in Claude Code", async (rules, expected) => {
    const { fields } = await installed({ 'agents/g.md': markdown(`description: d\n${rules}`) }, 'claude');
    expect(fields('.claude/agents/g.md')).toEqual({ name: 'g', description: 'd', ...expected });
  });

  test('with rules that only OpenCode has loses them aloud', async () => {
    const { losses } = await installed(
      { 'agents/g.md': markdown('description: d\npermission: { bash: ask, "*_delete": deny }') },
      'claude, opencode',
    );
    expect(losses).toMatch(
      /^Claude Code cannot make the agent ask before it uses Bash.*\nClaude Code cannot deny the tools that match "\*_delete"$/,
    );
  });

  test('whose tools cannot be named gets none, not all', async () => {
    const { fields, losses } = await installed(
      agent('g', 'tools: Bash(git log:*), CronList'),
      'gemini, copilot, opencode',
    );
    expect([fields('.gemini/agents/g.md').tools, fields('.github/agents/g.agent.md').tools]).toEqual([
      [],
      [],
    ]);
    expect(fields('.opencode/agents/g.md').permission).toEqual({
      '*': 'deny',
      bash: { '*': 'deny', 'git log *': 'allow' },
    });
    expect(losses).toContain('cannot grant Bash(git log:*) or CronList');
  });
});

describe('an MCP server', () => {
  test("has its transport and variables in each assistant's syntax", async () => {
    const { project, toml } = await installed('resources');
    const url = 'http://127.0.0.1:9/mcp';
    expect(project.json('.mcp.json').mcpServers.wiki).toEqual({
      type: 'http',
      url,
      headers: { Authorization: 'Bearer ${WIKI_TOKEN}' },
    });
    expect(project.json('opencode.json')).toEqual({
      $schema: 'https://opencode.ai/config.json',
      mcp: {
        tracker: {
          type: 'local',
          command: ['tracker-mcp', '--stdio'],
          environment: { TRACKER_TOKEN: '{env:TRACKER_TOKEN}' },
        },
        wiki: { type: 'remote', url, headers: { Authorization: 'Bearer {env:WIKI_TOKEN}' } },
      },
    });
    expect(toml('.codex/config.toml').mcp_servers).toEqual({
      tracker: { command: 'tracker-mcp', args: ['--stdio'], env_vars: ['TRACKER_TOKEN'] },
      wiki: { url, bearer_token_env_var: 'WIKI_TOKEN' },
    });
    expect(project.json('.cursor/mcp.json').mcpServers.wiki).toEqual({
      url,
      headers: { Authorization: 'Bearer ${env:WIKI_TOKEN}' },
    });
  });

  test.each([
    [{ transport: 'sse', url: 'https://example.com/mcp' }, 'http'],
    [{ url: 'https://example.com/sse' }, 'sse'],
    [{ type: 'sse', url: 'https://example.com/mcp' }, 'sse'],
    [{ transport: 'ws', url: 'wss://example.com' }, 'ws'],
  ])('written as %j is %s', async (definition, type) => {
    expect(
      (await installed(server('s', definition), 'claude')).project.json('.mcp.json').mcpServers.s.type,
    ).toBe(type);
  });

  test('has each field that is not carried over named', async () => {
    expect((await installed(server('s', { command: 'x', excludeTools: ['drop'] }), 'gemini')).losses).toBe(
      'Gemini CLI will not get the field "excludeTools"',
    );
  });

  test('that is disabled starts nowhere', async () => {
    const { project, toml } = await installed(server('s', { command: 'x', disabled: true }));
    expect([
      project.json('opencode.json').mcp.s.enabled,
      toml('.codex/config.toml').mcp_servers.s.enabled,
    ]).toEqual([false, false]);
    expect(project.files()).toEqual(['.codex/config.toml', 'aix.lock', 'aix.yaml', 'opencode.json']);
  });

  test('for another OS is in the lock, but not on this disk', async () => {
    const other = process.platform === 'darwin' ? 'linux' : 'darwin';
    const { project } = await installed(server('s', { command: 'x', platforms: [other] }), 'claude');
    expect([project.has('.mcp.json'), project.json('aix.lock').resources['mcp/s'].entries]).toMatchObject([
      false,
      [{ name: 's', os: [other] }],
    ]);
    await project.ok('sync --check');
  });

  test("joins the user's configs, and leaves them again byte for byte", async () => {
    const { project } = consumer(server('s'), '', { platforms: ALL_PLATFORMS });
    await project.ok('sync');
    const before = project
      .write({
        '.mcp.json': '\ufeff{\r\n\t"mcpServers": {\r\n\t\t"mine": { "command": "m" }\r\n\t}\r\n}',
        'opencode.json':
          '// Mine.\n{\n    "theme": "dark", // why\n    "mcp": {\n        /* kept */\n        "mine": { "type": "local", "command": ["m"] },\n    },\n}\n',
        '.gemini/settings.json': '{ "ui": { "theme": "x" } }\n',
        '.codex/config.toml':
          '# Mine.\nmodel = "x"\n\n[mcp_servers.mine] # why\ncommand = "m"\n\n# The end.\n',
      })
      .state();
    await project.ok('mcp install tools:s');
    expect(Object.keys(parseJsonc(project.read('opencode.json')).mcp)).toEqual(['mine', 's']);
    expect(Object.keys(parseToml(project.read('.codex/config.toml')).mcp_servers)).toEqual(['mine', 's']);
    await project.ok('mcp remove s');
    expect({ ...project.state(), 'aix.yaml': '' }).toEqual({ ...before, 'aix.yaml': '' });
  });
});

test('dropping an assistant takes its files away, and no others', async () => {
  const [all, one] = [await installed('resources'), await installed('resources', 'gemini')];
  await all.project
    .write({ 'aix.yaml': all.project.read('aix.yaml').replace(ALL_PLATFORMS, 'gemini') })
    .ok('sync');
  const installedFiles = ({ project }) => ({ ...project.state(), 'aix.yaml': '', 'aix.lock': '' });
  expect(installedFiles(all)).toEqual(installedFiles(one));
});
