// `validate --fix` and `<kind> init`.
import { Machine, posixTest, repository } from './support/machine.js';
import { agent, brokenSkill, json, marketplace, plugin, skill, under } from './support/samples.js';

describe('--fix', () => {
  const hooks = (event) =>
    `{ "hooks": {\r\n\t"${event}": [{ "hooks": [{ "type": "command", "command": "\\"\${CLAUDE_PLUGIN_ROOT}/stop.sh\\"" }] }] } }`;
  const manifest = (path) => `{"name":"p",   "skills": "${path}"}`;
  const faulty = {
    'skills/a/skill.md': '\ufeff---\r\nname: a   \r\ndescription: Use when: "asked" # é\r\n---\r\nBody.  ',
    ...under('p', {
      '.claude-plugin/plugin.json': manifest('extra'),
      'extra/b/SKILL.md': skill('b')['skills/b/SKILL.md'],
      'hooks/hooks.json': hooks('stop'),
      'stop.sh': '#!/bin/sh\n',
    }),
  };

  posixTest('makes each safe edit, keeps every other byte, and is idempotent', async () => {
    const repo = repository(faulty);
    expect(await repo.ok('validate --fix')).toMatch(/no problems/);
    expect(repo.read('skills/a/SKILL.md')).toBe(
      '---\r\nname: a   \r\ndescription: "Use when: \\"asked\\" # é"\r\n---\r\nBody.  ',
    );
    expect([repo.read('p/.claude-plugin/plugin.json'), repo.read('p/hooks/hooks.json')]).toEqual([
      manifest('./extra'),
      hooks('Stop'),
    ]);
    expect([
      repo.isExecutable('p/stop.sh'),
      repo.git('ls-files', '--stage', 'p/stop.sh').slice(0, 6),
    ]).toEqual([true, '100755']);
    const after = repo.state({ times: true });
    expect(await repo.ok('validate --fix')).toMatch(/^Nothing to fix\.\n\n.*no problems/);
    expect(repo.state({ times: true })).toEqual(after);
  });

  test('with --dry-run shows the diff, and writes nothing', async () => {
    const repo = repository(faulty);
    const before = repo.state();
    const { stdout } = await repo.aix('validate --fix --dry-run');
    expect(stdout).toContain('--- skills/a/skill.md\n+++ skills/a/SKILL.md\n');
    expect(stdout).toContain(`-${manifest('extra')}\n`);
    expect(repo.state()).toEqual(before);
  });

  test.each([
    ['disallowedTools: [Bash, Write', 'disallowedTools: [Bash, Write'],
    ['tools: * # all', 'tools: "*" # all'],
    ['x: &n a\ny: *n\nz: a: b\nw: |\n  \tkept', 'x: &n a\ny: *n\nz: "a: b"\nw: |\n  \tkept'],
  ])('changes the meaning of no line in %j', async (before, after) => {
    const repo = new Machine().folder('repo', agent('g', before));
    await repo.aix('validate --fix');
    expect(repo.read('agents/g.md')).toBe(agent('g', after)['agents/g.md']);
  });

  test('leaves alone what it would have to guess at, and keeps stdout to JSON', async () => {
    const repo = repository(brokenSkill('a'));
    const before = repo.state();
    const { code, stdout } = await repo.aix('validate --fix --format json');
    expect([code, JSON.parse(stdout).findings[0].fixable, repo.state()]).toEqual([1, false, before]);
  });
});

describe('init', () => {
  test.each([
    ['an empty directory', {}, ['agents/x.md', 'commands/y.md', 'mcp/x.json', 'skills/x/SKILL.md']],
    ['a plugin', plugin('p'), ['.mcp.json', 'agents/x.md', 'commands/y.md', 'skills/x/SKILL.md']],
    [
      'a project',
      { '.claude/settings.json': '{}' },
      ['.claude/agents/x.md', '.claude/commands/y.md', '.claude/skills/x/SKILL.md', '.mcp.json'],
    ],
  ])('in %s writes each kind in its place, clean, and never over a file', async (_, files, expected) => {
    const repo = new Machine().folder('repo', files);
    const lines = ['skill init x', 'command init y', 'agent init x', 'mcp init x'];
    for (const line of lines) await repo.ok(line);
    expect(repo.files().filter((file) => !(file in files))).toEqual(expected);
    expect(await repo.findings()).toEqual([]);
    const before = repo.state();
    for (const line of lines)
      expect(await repo.aix(line)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('already exists'),
      });
    expect(repo.state()).toEqual(before);
  });

  test('starts a marketplace, and adds a plugin with every component to its list', async () => {
    const repo = new Machine().folder('repo');
    await repo.ok('marketplace init acme');
    await repo.ok('plugin init full --with skills,commands agents hooks mcp');
    expect(repo.json('.claude-plugin/marketplace.json').plugins.at(-1)).toEqual({
      name: 'full',
      source: './plugins/full',
    });
    expect(await repo.ok('validate')).toBe(
      'Checked 2 skills, 1 command, 1 agent, 1 MCP server, 2 plugins and 1 marketplace: no problems.\n',
    );
  });

  test('starts no marketplace over resources that it would hide', async () => {
    const repo = new Machine().folder('repo', skill('a'));
    expect((await repo.aix('marketplace init acme')).stderr).toContain('would no longer be checked');
  });

  test("keeps a marketplace's pluginRoot and its own text", async () => {
    const files = marketplace([], { metadata: { pluginRoot: './packages' } });
    const repo = new Machine().folder('repo', files);
    await repo.ok('plugin init p --dry-run');
    expect(repo.files()).toEqual(Object.keys(files));
    await repo.ok('plugin init p');
    expect(repo.read('.claude-plugin/marketplace.json')).toBe(
      json({ ...JSON.parse(Object.values(files)[0]), plugins: [{ name: 'p', source: './packages/p' }] }),
    );
  });

  test.each([
    'skill init ../x',
    'skill init My_Skill',
    'plugin init claude-tools',
    'marketplace init agent-skills',
    'plugin init p --with themes',
  ])('refuses "%s"', async (line) => {
    const repo = new Machine().folder('repo');
    expect([(await repo.aix(line)).code, repo.state()]).toEqual([1, {}]);
  });
});
