// `init`, `<kind> install` and `<kind> remove`.
import { parse } from 'yaml';
import { consumer, Machine, startCold } from './support/machine.js';
import { brokenSkill, json, marketplace, plugin, server, skill, under } from './support/samples.js';

startCold();

async function withRegistry(repositories) {
  const machine = new Machine();
  const sources = {};
  for (const [name, files] of Object.entries(repositories)) {
    sources[name] = machine.repo(name, files);
    await machine.home.ok(['repo', 'add', sources[name].url]);
  }
  return { machine, sources, project: machine.folder('project') };
}

describe('init', () => {
  test('detects the assistants in use, and never overwrites', async () => {
    const project = new Machine().folder('project', { 'opencode.json': '{}', '.codex/config.toml': '' });
    await project.ok('init --dry-run');
    expect(project.has('aix.yaml')).toBe(false);
    await project.ok('init');
    const text = project.read('aix.yaml');
    expect(parse(text)).toEqual({ version: 1, platforms: ['opencode', 'codex'] });
    expect(await project.aix('init')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('already exists'),
    });
    expect(project.read('aix.yaml')).toBe(text);
  });

  test('offers to pin the plugins that the settings enable, and asks nothing without a terminal', async () => {
    const machine = new Machine();
    const market = machine.repo('market', {
      ...marketplace([{ name: 'one', source: './one' }]),
      ...under('one', plugin('one', skill('a'))),
    });
    const settings = json({
      extraKnownMarketplaces: { team: { source: { source: 'git', url: market.url, ref: 'main' } } },
      enabledPlugins: { 'one@team': true, 'off@team': false, 'lost@elsewhere': true },
    });
    const project = machine.folder('project', { '.claude/settings.json': settings });
    expect(await project.ok('init')).toMatch(
      /"lost@elsewhere" cannot be pinned[^]*enables team:one, unpinned\. `aix init --yes`/,
    );
    await project.ok('init --yes');
    expect(parse(project.read('aix.yaml'))).toMatchObject({
      repos: { team: { url: market.url, ref: 'main' } },
      plugins: ['team:one'],
    });
    expect([
      project.has('.claude/skills/one/skills/a/SKILL.md'),
      project.read('.claude/settings.json'),
    ]).toEqual([true, settings]);
  });
});

describe('install', () => {
  test('adds the entry and its repository, after which no registry is needed', async () => {
    const { sources, project } = await withRegistry({ tools: { ...skill('a'), ...server('s') } });
    await project.ok('skill install tools:a');
    await project.ok('mcp install tools/s --as mine');
    expect(parse(project.read('aix.yaml'))).toEqual({
      version: 1,
      platforms: ['claude'],
      repos: { tools: { url: sources.tools.url } },
      skills: ['tools:a'],
      mcp: [{ from: 'tools:s', as: 'mine' }],
    });
    expect(await project.ok('skill install tools:a')).toContain('Up to date');
    const elsewhere = new Machine().folder('project', {
      'aix.yaml': project.read('aix.yaml'),
      'aix.lock': project.read('aix.lock'),
    });
    await elsewhere.ok('sync --frozen');
    expect(elsewhere.state()).toEqual(project.state());
    expect(JSON.parse(await elsewhere.ok('mcp list --json'))).toMatchObject([
      { name: 'mine', from: 'tools:s' },
    ]);
    expect(await elsewhere.ok('skill show a')).toContain('.claude/skills/a/SKILL.md');
  });

  test('takes a bare name from the repository that was registered first, and names the others', async () => {
    const { project } = await withRegistry({
      zed: skill('a', 'From zed.'),
      alpha: skill('a', 'From alpha.'),
    });
    expect(await project.ok('skill install a')).toContain('"a" was taken from zed:a; it is also alpha:a');
    expect(project.read('.claude/skills/a/SKILL.md')).toContain('From zed.');
  });

  test.each([
    ['skill install tools:broken', 'cannot be installed'],
    ['skill install tools:absent', 'skill not found: tools:absent'],
    ['skill install absent', 'skill not found: absent'],
    ['skill install nope:a', 'repository not found: nope'],
    ['skill install tools:a --as ../b', 'must be lowercase'],
    ['skill remove a', 'skill not found: a'],
  ])('"%s" fails and leaves no trace', async (line, message) => {
    const { project } = await withRegistry({ tools: { ...skill('a'), ...brokenSkill('broken') } });
    expect(await project.aix(line)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(project.state()).toEqual({});
  });

  test("--force moves the pin, and overwrites that resource's edits but no other's", async () => {
    const { source, project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: [tools:a, tools:b]');
    const [a, b] = ['a', 'b'].map((name) => `.claude/skills/${name}/SKILL.md`);
    await project.ok('sync');
    source.commit(skill('a', 'Newer.'));
    const original = project.read(b);
    expect(
      (await project.write({ [a]: 'Mine.', [b]: 'Mine.' }).aix('skill install tools:a --force')).stderr,
    ).toContain(`Error: ${b} has been edited`);
    await project.write({ [b]: original }).ok('skill install tools:a --force');
    expect(project.read(a)).toContain('Newer.');
  });
});

describe('remove', () => {
  test.each([
    'skills:\n  # Why we take it.\n  - tools:a # the first\n\n# The end.',
    'skills: [ "tools:a" ]   # inline',
    'skills:\r\n    -   tools:a\r',
  ])('undoes an install byte for byte in %j', async (list) => {
    const { project } = consumer({ ...skill('a'), ...skill('b') }, list);
    await project.ok('sync');
    const before = project.state();
    await project.ok('skill install tools:b');
    expect(project.has('.claude/skills/b/SKILL.md')).toBe(true);
    await project.ok('skill remove b');
    expect(project.state()).toEqual(before);
  });

  test('excludes what a wildcard brought, and install takes the exclusion back', async () => {
    const { project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: ["tools:*"]');
    await project.ok('sync');
    await project.ok('skill remove tools:b');
    expect([parse(project.read('aix.yaml')).skills, project.has('.claude/skills/b')]).toEqual([
      ['tools:*', '!tools:b'],
      false,
    ]);
    await project.ok('skill install tools:b');
    expect(project.has('.claude/skills/b')).toBe(true);
  });

  test('tells an alias from the resource under its own name', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a, { from: tools:a, as: twin }]');
    await project.ok('sync');
    await project.ok('skill remove a');
    expect(Object.keys(project.json('aix.lock').resources)).toEqual(['skill/twin']);
    await project.ok('skill remove twin');
    expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
  });

  test('keeps an edited file unless forced', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]');
    await project.ok('sync');
    const before = project.write({ '.claude/skills/a/SKILL.md': 'Mine.' }).state();
    expect((await project.aix('skill remove a')).code).toBe(1);
    expect(project.state()).toEqual(before);
    await project.ok('skill remove a --force');
    expect(project.has('.claude')).toBe(false);
  });
});
