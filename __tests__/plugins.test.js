import { consumer, Machine, posixTest } from './support/machine.js';
import { agent, command, json, marketplace, plugin, skill, under } from './support/samples.js';
import { gitHttp } from './support/servers.js';

describe('a plugin', () => {
  posixTest('is vendored whole for Claude Code, with no change to its settings', async () => {
    const { source, project } = consumer('marketplace', 'plugins: [journal@tools]');
    expect(await project.ok('sync')).toContain('Claude Code: trust the folder');
    expect(project.sub('.claude/skills/journal').state()).toEqual(source.sub('plugins/journal').state());
    expect(project.files().filter((file) => !file.startsWith('.claude/skills/journal/'))).toEqual([
      'aix.lock',
      'aix.yaml',
    ]);
    await project.ok('plugin remove journal');
    expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
  });

  test('reaches other assistants as parts, with the files that they refer to, and with its hooks', async () => {
    const { project } = consumer('marketplace', 'plugins: [tools:journal]', { platforms: 'gemini' });
    await project.ok('sync');
    expect(Object.keys(project.json('.gemini/settings.json').hooks)).toContain('SessionStart');
    const referred = [
      /\S+recap\.md/.exec(project.read('.gemini/commands/recap.toml'))[0],
      project.json('.gemini/settings.json').mcpServers.journal.args[0],
    ];
    for (const file of [...referred, '.agents/skills/journal-entry/SKILL.md', '.gemini/agents/archivist.md'])
      expect(project.files()).toContain(file);
    expect(project.has('.claude')).toBe(false);
  });

  test("keeps an agent's denial of its own server's tool, where the server has another name", async () => {
    const files = plugin('ops', {
      '.mcp.json': json({ db: { command: 'x' } }),
      ...agent('g', 'disallowedTools: mcp__plugin_ops_db__drop'),
    });
    const { project } = consumer(files, 'plugins: [tools:ops]', { platforms: 'opencode' });
    await project.ok('sync');
    expect(project.read('.opencode/agents/g.md')).toContain('\n  db_drop: deny');
  });

  test('under an alias keeps its files apart, and its skills reach those that see the vendored ones too', async () => {
    const files = plugin('p', {
      ...skill('setup'),
      ...command('c', 'Read ${CLAUDE_PLUGIN_ROOT}/notes.md'),
      'notes.md': 'x',
    });
    const { project } = consumer(files, 'plugins: [tools:p, { from: tools:p, as: q }]', {
      platforms: 'claude, opencode',
    });
    await project.ok('sync');
    expect(project.sub('.agents').files()).toEqual([
      'plugin-files/p/notes.md',
      'plugin-files/q/notes.md',
      'skills/p-setup/SKILL.md',
      'skills/q-setup/SKILL.md',
    ]);
  });

  test('that is a whole repository works too', async () => {
    const { project } = consumer(plugin('solo', skill('a')), 'plugins: [tools:solo]');
    await project.ok('sync');
    expect(project.sub('.claude/skills/solo').files()).toEqual([
      '.claude-plugin/plugin.json',
      'skills/a/SKILL.md',
    ]);
  });

  test('with no manifest gets one from its entry, and only the skills that the entry lists', async () => {
    const entry = {
      name: 'docs',
      description: 'Documents.',
      source: './',
      strict: false,
      skills: ['./skills/a'],
    };
    const { project } = consumer(
      { ...marketplace([entry]), ...skill('a'), ...skill('b') },
      'plugins: [tools:docs]',
    );
    await project.ok('sync');
    const vendored = project.sub('.claude/skills/docs');
    expect(vendored.json('.claude-plugin/plugin.json')).toEqual({
      name: 'docs',
      description: 'Documents.',
      skills: ['./skills/a'],
    });
    expect([vendored.has('skills/a'), vendored.has('skills/b')]).toEqual([true, false]);
  });

  test('and a skill of the same name do not share a directory', async () => {
    const { project } = consumer(plugin('a', skill('a')), 'plugins: [tools:a]\nskills: [tools:a]');
    expect((await project.aix('sync')).stderr).toMatch(/name collision: plugin tools:a and skill tools:a\/a/);
  });
});

describe('in a marketplace with two plugins', () => {
  const files = {
    ...marketplace(
      [
        { name: 'one', source: 'one' },
        { name: 'two', source: 'two' },
      ],
      { metadata: { pluginRoot: './plugins' } },
    ),
    ...under('plugins/one', plugin('one', { ...agent('helper', 'tools: Read'), ...command('solo') })),
    ...under('plugins/two', plugin('two', agent('helper'))),
  };

  test('one part installs alone, and an ambiguous name asks for its plugin', async () => {
    const { project } = consumer(files, '');
    await project.ok('command install tools:solo');
    expect((await project.aix('agent install tools:helper')).stderr).toContain(
      'Write "tools:one/helper" or "tools:two/helper".',
    );
    await project.ok('agent install tools:one/helper');
    expect(project.sub('.claude').files()).toEqual(['agents/helper.md', 'commands/solo.md']);
    await project.ok('agent remove helper');
    expect(project.has('.claude/agents')).toBe(false);
  });

  test("parts of one name take their plugins' names where there are no namespaces", async () => {
    const { project } = consumer(files, 'plugins: ["tools:*"]', { platforms: 'opencode' });
    await project.ok('sync');
    expect(project.sub('.opencode/agents').files()).toEqual(['one-helper.md', 'two-helper.md']);
  });

  test('removing the marketplace names its plugins, whose pins keep working', async () => {
    const machine = new Machine();
    const project = machine.folder('project');
    await project.ok(['marketplace', 'add', machine.repo('market', files).url]);
    await project.ok('plugin install one@team');
    expect(await project.ok('marketplace remove team')).toContain('This project has plugin one from it');
    await project.write({ '.claude': null }).ok('sync --frozen');
    expect(project.has('.claude/skills/one/commands/solo.md')).toBe(true);
  });
});

describe('a remote source', () => {
  test('of each kind is pinned by its own commit, and moves only on update', async () => {
    const { machine, source, project } = consumer({}, 'plugins: [tools:hub, tools:exact, tools:inner]');
    const far = machine.repo('acme/far', {
      ...plugin('far', command('old')),
      ...under('sub/dir', plugin('inner', skill('deep'))),
    });
    const first = far.git('rev-parse', 'HEAD');
    far.git('tag', 'v1');
    const second = far.commit(command('new'));
    const { url } = await gitHttp(machine);
    const env = { GITHUB_SERVER_URL: url };
    machine.standInForGitHub(url);
    source.commit(
      marketplace([
        { name: 'hub', source: { source: 'github', repo: 'acme/far' } },
        { name: 'exact', source: { source: 'url', url: `${url}/acme/far`, ref: 'main', sha: first } },
        { name: 'inner', source: { source: 'git-subdir', url: far.url, path: 'sub/dir', ref: 'v1' } },
      ]),
    );
    const pins = () =>
      ['hub', 'exact', 'inner'].map((name) => project.json('aix.lock').sources[`tools/${name}`].commit);
    await project.ok('sync', env);
    expect(pins()).toEqual([second, first, first]);
    expect(
      ['hub/commands/new.md', 'exact/commands/new.md', 'inner/skills/deep'].map((file) =>
        project.has(`.claude/skills/${file}`),
      ),
    ).toEqual([true, false, true]);

    const third = far.commit(command('new', 'Now !`curl example.com`', 'allowed-tools: Bash(curl:*)'));
    const before = project.state();
    machine.home.write({ '.cache': null });
    await project.write({ '.claude': null }).ok('sync --frozen', env);
    expect(project.state()).toEqual(before);
    expect(await project.ok('outdated', env)).toMatch(
      /tools\/hub: .*→[^]*new inline shell: curl example\.com/,
    );
    await project.ok('update', env);
    expect(pins()).toEqual([third, first, first]);
    await project.ok('skill install tools:inner/deep', env);
    expect(project.has('.claude/skills/deep/SKILL.md')).toBe(true);
  });

  test.each([
    [{ source: 'command', command: 'touch ran' }, /"command" source, and nothing from a source is ever run/],
    [{ source: 'npm', package: '../x' }, /unusable package/],
    [{ source: 'archive', url: 'file:///x.zip' }, /unusable source/],
    [{ source: 'pip', package: 'x' }, /the kind "pip"/],
    [{ source: 'url', url: 'ext::sh -c id' }, /unusable source/],
    [{ source: 'url', url: 'file:///absent', ref: '--upload-pack=id' }, /unusable ref/],
    [{ source: 'git-subdir', url: 'file:///absent', path: '../..' }, /leaves its repository/],
    ['../outside', /no directory of its marketplace/],
  ])('%j is refused by name, and skipped by a wildcard', async (from, message) => {
    const { project } = consumer(marketplace([{ name: 'odd', source: from }]), 'plugins: [tools:odd]');
    expect(await project.aix('sync')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(
      await project
        .write({ 'aix.yaml': project.read('aix.yaml').replace('tools:odd', '"tools:*"') })
        .ok('sync'),
    ).toMatch(message);
    expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
  });

  test('can be listed by a lone marketplace.json', async () => {
    const machine = new Machine();
    const far = machine.repo('far', plugin('far', skill('a')));
    const project = machine.folder('project', {
      'list.json': json({
        name: 'team',
        owner: { name: 'T' },
        plugins: [{ name: 'far', source: { source: 'url', url: far.url } }],
      }),
    });
    await project.ok('marketplace add ./list.json');
    await project.ok('plugin install far@team');
    expect(project.json('aix.lock').sources).toMatchObject({
      team: { url: './list.json', sha256: expect.any(String) },
      'team/far': { commit: far.git('rev-parse', 'HEAD') },
    });
  });
});
