// A resource is its source and its path. It keeps its name and its patch, whatever comes or goes beside it.
import { advised, team } from './support/machine.js';
import { agent, json, plugin, server, skill, steps, under } from './support/samples.js';

const STYLE = '.claude/skills/style/SKILL.md';
const styled = (source) => ({
  ...skill('style', steps(`Style of ${source}.`)),
  ...skill(`${source}-review`, 'See [the style](../style/SKILL.md).'),
});
const kit = (source) =>
  plugin(`${source}-kit`, {
    ...skill('deploy', `From ${source}.`),
    '.mcp.json': json({ mcpServers: { srv: { command: source } } }),
  });
const origins = (project) =>
  Object.fromEntries(Object.entries(project.json('aix.lock').resources).map(([id, { from }]) => [id, from]));

async function patchedStyle(what) {
  const all = team({ a: styled('a'), b: styled('b') });
  await all.project.ok(`add ../a ${what}`);
  await all.project.edit(STYLE, 'Two.', 'Two, our way.').ok('patch skill style');
  return all;
}

describe('a patch', () => {
  test("stays with a dependency when another source's skill has its name", async () => {
    const { project } = await patchedStyle('a-review');
    const before = [project.read(STYLE), project.read('aix.patches/skill/style.patch')];
    expect(await project.ok('add ../b style')).toContain('"b:style" as "b-style"');
    expect([project.read(STYLE), project.read('aix.patches/skill/style.patch')]).toEqual(before);
    expect(project.read('.claude/skills/b-style/SKILL.md')).not.toContain('our way');
    await project.ok('sync --verify');

    await project.ok('remove b-style');
    expect(origins(project)).toEqual({ 'skill/a-review': 'a:a-review', 'skill/style': 'a:style' });
    expect(project.read('aix.yaml')).not.toContain('b:style');
  });

  test('that outlives its resource waits for that one, and for no other of its name', async () => {
    const { project } = await patchedStyle('style');
    await project.ok('remove style');
    await project.ok('add ../b b-review');
    expect(project.read(STYLE)).toMatch(/Two\.[^]*Style of b/);
    await project.ok('sync --verify');

    await project.ok('remove b-review');
    await project.ok('add ../a style');
    expect(project.read(STYLE)).toMatch(/our way[^]*Style of a/);
    await project.ok('sync --verify');
  });

  test('does not pass to a copy that was installed beside its resource', async () => {
    const { project } = await patchedStyle('style');
    await project.ok('add a style --as copy');
    await project.ok('remove style');
    await project.ok('sync --verify');
    expect(await project.ok('sync --force')).toContain('Up to date');
  });

  test('follows its resource to an alias', async () => {
    const { project } = await patchedStyle('style');
    await project.edit('aix.yaml', 'a:style', '{ from: a:style, as: house }').ok('sync');
    expect(project.read('.claude/skills/house/SKILL.md')).toContain('our way');
    expect(project.files().filter((file) => file.endsWith('.patch'))).toEqual([
      'aix.patches/skill/house.patch',
    ]);
  });

  test.each([
    ['add ../a two --ref v2', 'patch', 'Ours.'],
    ['skill install a:two --ref v2', 'source', 'Theirs.'],
  ])('conflicts in `%s` as it does in a sync, and the advice works', async (line, side, kept) => {
    const { project, a } = team({ a: { ...skill('one', steps()), ...skill('two') } });
    const file = '.claude/skills/one/SKILL.md';
    await project.ok('add ../a one');
    await project.edit(file, 'End.\n', 'End.\nOurs.\n').ok('patch skill one');
    a.commit(skill('one', `${steps()}\nTheirs.`));
    a.git('tag', 'v2');
    await project.ok(advised(await project.refused(line), new RegExp(`--prefer ${side}`)));
    expect(project.read(file).split('End.\n')[1]).toBe(`${kept}\n`);
    expect(project.has('.claude/skills/two')).toBe(true);
  });
});

describe('a name', () => {
  test("of a plugin's part is kept when a rival comes, and when it goes", async () => {
    const { project } = team({ a: kit('a'), b: kit('b') }, 'codex');
    await project.ok('add ../b plugin:b-kit');
    const { resources, files } = JSON.parse(await project.ok('add ../a plugin:a-kit --json'));
    expect(resources.map(({ name, action }) => `${action} ${name}`)).toEqual(['add a-kit', 'keep b-kit']);
    expect(files.filter(({ action }) => action === 'delete')).toEqual([]);
    expect(project.read('.agents/skills/deploy/SKILL.md')).toContain('From b.');
    expect(project.read('.codex/config.toml').match(/^\[.*/gm)).toEqual([
      '[mcp_servers.srv]',
      '[mcp_servers.a-kit-srv]',
    ]);

    await project.ok('remove b-kit');
    await project.ok('sync --force');
    expect(project.read('.agents/skills/a-kit-deploy/SKILL.md')).toContain('From a.');
    await project.ok('sync --verify');
  });

  test('of a dependency is kept when another source brings one like it', async () => {
    const { project } = team({ a: styled('a'), b: styled('b') });
    await project.ok('add ../b b-review');
    await project.ok('add ../a a-review');
    expect(origins(project)).toMatchObject({ 'skill/style': 'b:style', 'skill/a-style': 'a:style' });
    expect(project.read('.claude/skills/a-review/SKILL.md')).toContain('../a-style/SKILL.md');
    await project.ok('remove b-review');
    expect(Object.keys(origins(project))).toEqual(['skill/a-review', 'skill/a-style']);
  });

  test('is kept when its author declares another, and leaves the file where it is', async () => {
    const { project, a } = team({ a: agent('bot') });
    await project.ok('add ../a bot');
    a.edit('agents/bot.md', 'name: bot', 'name: kit-bot').commit();
    expect(await project.ok('update')).toContain('still installed under its old name');
    expect(origins(project)).toEqual({ 'agent/bot': 'a:kit-bot' });
    await project.ok('sync --verify');
    expect(await project.ok('sync --force')).toContain('Up to date');
    await project.ok('remove bot');
    expect(origins(project)).toEqual({});
  });

  test('that two resources of one source want is refused with a command that works', async () => {
    const { project } = team({
      a: { ...under('x', skill('notes', 'X.')), ...under('y', skill('notes', 'Y.')) },
    });
    await project.ok('add ../a skill:./x/skills/notes');
    await project.ok(/^ {2}aix (.*)/m.exec(await project.refused('add ../a skill:./y/skills/notes'))[1]);
    expect(project.read('.claude/skills/a-notes/SKILL.md')).toContain('Y.');
  });

  test("that the user's own files have is left to them", async () => {
    const mine = {
      '.codex/config.toml': '[mcp_servers.srv]\ncommand = "mine"\n',
      ...under('.agents', skill('style', 'Mine.')),
    };
    const { project } = team({ a: kit('a'), b: styled('b') }, 'codex', mine);
    expect(await project.ok('add ../a plugin:a-kit')).toContain('"a-kit-srv"');
    await project.ok('add ../b b-review');
    expect(project.read('.agents/skills/b-review/SKILL.md')).toContain('../b-style/SKILL.md');
    await project.ok('sync --verify');
    await project.ok('remove a-kit b-review');
    for (const [file, text] of Object.entries(mine)) expect(project.read(file)).toBe(text);
  });
});

describe('in a shared entry, a key that an assistant has added', () => {
  const CONFIG = '.codex/config.toml';
  const APPROVAL = '\n[mcp_servers.db.tools.query]\napproval_mode = "approve" # Asked once.\n';

  async function approved() {
    const all = team({ a: { ...server('db'), ...skill('other') } }, 'codex, claude');
    await all.project.ok('add ../a db other');
    all.project.write({ [CONFIG]: all.project.read(CONFIG) + APPROVAL });
    all.project.edit('.mcp.json', '"command"', '"timeout": 5, "command"');
    return all;
  }

  test('is no edit, and outlives --force and an update', async () => {
    const { project, a } = await approved();
    await project.ok('sync --check');
    await project.ok('remove other');
    await project.ok('sync --force');
    a.commit(server('db', { command: 'newer' }));
    await project.ok('update');
    expect(project.read(CONFIG)).toBe(`[mcp_servers.db]\ncommand = "newer"\n${APPROVAL}`);
    expect(project.json('.mcp.json').mcpServers.db).toMatchObject({ command: 'newer', timeout: 5 });
    expect(await project.ok('sync --verify')).toContain('keys that do not come from its source: tools');
  });

  test('fails --verify if it can change what runs', async () => {
    const { project } = await approved();
    await project
      .edit('.mcp.json', '"timeout"', '"env": { "NODE_OPTIONS": "--require ./x.js" }, "timeout"')
      .ok('sync --check');
    expect(await project.refused('sync --verify')).toMatch(/source: env\n[^]*aix patch mcp db --edit/);
  });

  test('goes with its server, and that is said', async () => {
    const { project } = await approved();
    expect(await project.ok('remove db')).toContain('goes with what was added to it: tools');
    expect(project.has('.mcp.json')).toBe(false);
  });

  test('does not excuse a change to one of ours', async () => {
    const { project } = await approved();
    expect(await project.edit(CONFIG, 'db-mcp', 'mine').refused('sync')).toContain(
      '"db" that has been edited',
    );
    await project.ok('sync --force');
    expect(project.read(CONFIG)).toBe(`[mcp_servers.db]\ncommand = "db-mcp"\n${APPROVAL}`);
  });
});

describe('a project in the home directory', () => {
  test('does not take the files of --global, nor the projects below it', async () => {
    const { machine, a } = team({ a: { ...skill('one'), ...skill('two') } });
    const { home } = machine;
    await machine.folder('elsewhere').ok(['add', a.url, 'one', '-g', '-p', 'claude']);
    const { code, stderr } = await home.aix(['add', a.url, 'one', '-p', 'claude']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('--global')]);
    await home.ok(['add', a.url, 'two', '-p', 'claude']);
    await home.sub('notes').ok(['add', a.url, 'one', '-p', 'claude']);
    expect(home.read('aix.yaml')).not.toContain('one');
    await home.ok('remove two');
    expect(home.has('.claude/skills/one/SKILL.md')).toBe(true);
    expect((await home.write({ '.claude/skills/one': null }).aix('sync -g --check')).stdout).toMatch(
      /Run `aix sync -g`\.$/m,
    );
  });
});
