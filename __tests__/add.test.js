import { linkTo, Machine, posixTest } from './support/machine.js';
import { agent, command, marketplace, plugin, server, skill, under } from './support/samples.js';

function setUp(files) {
  const machine = new Machine();
  return { machine, source: machine.repo('acme/tools', files), project: machine.repo('project', {}) };
}

const ids = (project) => Object.keys(project.json('aix.lock').resources);

/** Runs the commands that a refusal shows, as a shell would. */
async function paste(project, { stderr }, lines = [0]) {
  const shown = stderr.split('\n').filter((line) => line.startsWith('  aix '));
  for (const index of lines) {
    const words = shown[index].match(/'[^']*'|"[^"]*"|\S+/g).map((word) => word.replace(/^['"]|['"]$/g, ''));
    await project.ok(words.slice(1));
  }
}

describe('aix add', () => {
  test('installs the only resource of a source, with no init and no registry', async () => {
    const { project, source } = setUp(skill('notes'));
    const before = project.state();
    expect(JSON.parse(await project.ok(['add', source.url, '--dry-run', '--json'])).dryRun).toBe(true);
    expect(project.state()).toEqual(before);
    await project.ok(['add', source.url, '-p', 'codex']);
    expect(project.files()).toEqual(['.agents/skills/notes/SKILL.md', 'aix.lock', 'aix.yaml']);
    await project.ok('install --check');
  });

  test('lists what is on offer, writes nothing, and shows lines that work', async () => {
    const { project, source } = setUp({ ...skill('notes'), ...command('ship') });
    const refused = await project.aix(['add', source.url]);
    expect(refused.code).toBe(1);
    expect(refused.stdout).toMatch(/skill:notes .*\ncommand:ship /);
    expect(project.files()).toEqual([]);
    await paste(project, refused, [0, 1]);
    expect(ids(project)).toEqual(['command/ship', 'skill/notes']);
  });

  test('asks for the kind where two share a name, as does remove', async () => {
    const { project, source } = setUp({ ...skill('notes'), ...server('notes') });
    await paste(project, await project.aix(['add', source.url, 'notes']), [0, 1]);
    expect(ids(project)).toEqual(['mcp/notes', 'skill/notes']);
    await paste(project, await project.aix('remove notes'));
    expect(ids(project)).toEqual(['mcp/notes']);
    await project.ok('remove notes');
    expect(ids(project)).toEqual([]);
    expect((await project.aix('remove notes')).stderr).toContain('ErrNotFound');
  });

  test("--all takes a plugin's parts only with the plugin", async () => {
    const { project, source } = setUp({
      ...marketplace([{ name: 'kit', source: './plugins/kit' }]),
      ...under('plugins/kit', plugin('kit', { ...skill('inner'), ...skill('twin') })),
      ...skill('outer'),
      ...skill('twin'),
    });
    await project.ok(['add', source.url, '--all', '-p', 'claude', 'codex']);
    expect(ids(project)).toEqual(['plugin/kit', 'skill/outer']);
  });

  test('reuses the entry of a source, keeps its pin, and adds platforms to those there are', async () => {
    const { project, source } = setUp({ ...skill('one'), ...skill('two') });
    await project.sub('deep').ok(['add', '../../acme/tools', 'one', '--dry-run']);
    await project.ok(['add', '../acme/tools', 'one']);
    const { sources } = project.json('aix.lock');
    source.commit(skill('two', 'Newer.'));
    await project.sub('deep').ok(['add', '../../acme/tools/', 'two', '-p', 'codex']);
    expect(project.json('aix.lock')).toMatchObject({ platforms: ['claude', 'codex'] });
    expect(project.json('aix.lock').sources).toEqual(sources);
    await project.ok('sync --check');
  });

  test('reuses an entry whose URL holds the ref, but only for that ref', async () => {
    const { project, source } = setUp({ ...skill('one'), ...skill('two') });
    source.git('tag', 'v1');
    project.write({ 'aix.yaml': `version: 1\nrepos:\n  old:\n    url: ${source.url}#v1\n` });
    await project.ok(['add', `${source.url}#v1`, 'one']);
    await project.ok(['add', source.url, 'two', '--ref', 'main']);
    const { resources } = project.json('aix.lock');
    expect(Object.values(resources).map(({ from }) => from)).toEqual(['old:one', 'tools:two']);
  });

  test('has a way forward when the names of sources or of resources collide', async () => {
    const { machine, project, source } = setUp(skill('notes'));
    const other = machine.repo('rival/tools', { ...skill('notes', 'Other.'), ...skill('more') });
    await project.ok(['add', source.url]);
    expect((await project.aix(['add', other.url, '--name', 'tools'])).stderr).toContain('--name rival-tools');
    await paste(project, await project.aix(['add', other.url, '--all']), [0, 1]);
    expect(ids(project)).toEqual(['skill/more', 'skill/notes', 'skill/rival-tools-notes']);
  });

  test('takes the ref and the resource from a pasted page', async () => {
    const { machine, project, source } = setUp({ ...skill('one'), ...skill('two') });
    source.git('branch', 'feature/x');
    source.git('clone', '--quiet', '--bare', '.', '../tools.git');
    machine.standInForGitHub(machine.folder('.').url);
    await project.ok('add https://github.com/acme/tools/blob/feature/x/skills/two/SKILL.md');
    expect(ids(project)).toEqual(['skill/two']);
    expect(project.json('aix.lock').sources.tools.ref).toBe('feature/x');
  });
});

test('aix remove says who needs a resource that came along', async () => {
  const { project, source } = setUp({ ...skill('notes'), ...agent('scribe', 'skills: [notes]') });
  await project.ok(['add', source.url, 'scribe']);
  expect((await project.aix('remove notes')).stderr).toContain('`aix remove agent:scribe`');
  await project.ok('remove agent:scribe');
  expect(ids(project)).toEqual([]);
});

test('aix list shows state and cost without the source, and search covers aix.yaml', async () => {
  const { project, source } = setUp({ ...skill('one'), ...skill('two'), ...skill('spare'), ...server('db') });
  await project.ok(['add', source.url, 'one', 'two', 'db', '-p', 'claude', 'codex']);
  expect(await project.ok('search spare')).toMatch(/skill +tools +spare/);
  expect(await project.ok('skill list --source=repos --repo tools')).toContain('spare');
  expect(await project.ok('skill show spare')).toContain('The steps of spare.');
  const description = 'x'.repeat(397);
  project.write({
    '.claude/skills/one/SKILL.md': `---\nname: one\ndescription: ${description}\n---\nMine.\n`,
    '.agents/skills/one/SKILL.md': `---\nname: one\ndescription: ${description}\n---\nMine.\n`,
    '.agents/skills/two': null,
  });
  const pin = source.git('rev-parse', 'HEAD');
  source.write({ '.git': null });
  expect(JSON.parse(await project.ok('list --json'))).toMatchObject([
    { type: 'skill', name: 'one', from: 'tools:one', pin, state: 'edited', tokens: 100 },
    { type: 'skill', name: 'two', state: 'missing' },
    { type: 'mcp', name: 'db', state: 'ok', tokens: null },
  ]);
});

describe('aix import', () => {
  const both = { ...skill('one'), ...skill('two') };
  const skillsLock = (url, names) =>
    JSON.stringify({
      version: 1,
      skills: Object.fromEntries(
        names.map((name) => [name, { source: url, sourceType: 'git', skillPath: `skills/${name}/SKILL.md` }]),
      ),
    });

  posixTest('adopts what skills linked, and names what is edited or gone', async () => {
    const { project, source } = setUp(both);
    project.write({
      ...under('.agents', { ...skill('one'), ...skill('two', 'Mine.') }),
      '.claude/skills/one': linkTo('../../.agents/skills/one'),
      '.claude/skills/two': linkTo('../../.agents/skills/two'),
      'skills-lock.json': skillsLock(source.url, ['one', 'two', 'gone']),
    });
    const before = project.state();
    const said = await project.ok('import');
    expect(said).toMatch(/not imported: skill two: .*aix import --force/);
    expect(said).toContain('not imported: skill gone');
    expect(project.state()).toMatchObject(before);
    expect(ids(project)).toEqual(['skill/one']);
    await project.ok('import --force');
    expect(ids(project)).toEqual(['skill/one', 'skill/two']);
    await project.ok('sync --check');
  });

  posixTest("pins dotagents' commit, and keeps its ref for the next update", async () => {
    const { project, source } = setUp(both);
    const commit = source.git('rev-parse', 'HEAD');
    source.commit(skill('one', 'Newer.'));
    const from = `source = "git:${source.url}"`;
    project.write({
      ...under('.agents', skill('one')),
      '.claude/skills': linkTo('../.agents/skills'),
      'agents.toml': `version = 1\nagents = ["claude"]\n[[skills]]\nname = "*"\n${from}\nref = "main"\nexclude = ["two"]\n[[mcp]]\nname = "db"\ncommand = "db"\n`,
      'agents.lock': `version = 1\n[skills.one]\n${from}\nresolved_path = "skills/one"\nresolved_ref = "main"\nresolved_commit = "${commit}"\n`,
    });
    expect(await project.ok('import agents.toml')).toContain('not imported: mcp db');
    expect(project.json('aix.lock').sources.tools).toMatchObject({ ref: 'main', commit });
    expect(ids(project)).toEqual(['skill/one']);
    await project.ok('update');
    expect(project.read('.agents/skills/one/SKILL.md')).toContain('Newer.');
  });

  test("pins the commit of apm's lock", async () => {
    const { machine, project, source } = setUp(both);
    const commit = source.git('rev-parse', 'HEAD');
    source.commit(skill('one', 'Newer.'));
    source.git('clone', '--quiet', '--bare', '.', '../tools.git');
    machine.standInForGitHub(machine.folder('.').url);
    project.write({
      'apm.yml': 'dependencies:\n  apm:\n    - acme/tools/skills/one#main\n',
      'apm.lock.yaml': `dependencies:\n- repo_url: acme/tools\n  host: github.com\n  virtual_path: skills/one\n  resolved_commit: "${commit}"\n`,
    });
    await project.ok('import', { GITHUB_SERVER_URL: 'https://github.com' });
    expect(project.json('aix.lock').sources.tools).toMatchObject({ url: 'acme/tools', ref: 'main', commit });
    expect(ids(project)).toEqual(['skill/one']);
  });

  test('replaces a copy of gh skill only where its metadata is all that differs', async () => {
    const { project, source } = setUp(both);
    const notes = (name) =>
      `metadata:\n  github-repo: ${source.url}\n  github-ref: refs/heads/main\n  github-path: skills/${name}\n`;
    project.write(
      under('.claude', { ...skill('one', undefined, notes('one')), ...skill('two', 'Mine.', notes('two')) }),
    );
    expect(await project.ok('import')).toContain('not imported: skill two');
    expect(ids(project)).toEqual(['skill/one']);
    expect(project.read('.claude/skills/two/SKILL.md')).toContain('Mine.');
  });

  test.each([
    [{}, /nothing to import/],
    [{ 'skills-lock.json': '{' }, /skills-lock\.json:1:/],
    [{ 'skills-lock.json': skillsLock('./nowhere', ['one']) }, /nothing could be imported\n +skill one/],
  ])('writes nothing for %j', async (files, message) => {
    const project = new Machine().repo('project', files);
    expect(await project.aix('import')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(project.files()).toEqual(Object.keys(files));
  });
});
