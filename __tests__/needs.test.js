// What a resource needs comes along, and leaves with it.
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { consumer, Machine } from './support/machine.js';
import { agent, brokenSkill, json, marketplace, plugin, skill, under } from './support/samples.js';
import { gitHttp } from './support/servers.js';

const manifestOf = (project, name) => project.json(`.claude/skills/${name}/.claude-plugin/plugin.json`);
const locked = (project) => project.json('aix.lock').resources;
const edit = (project, from, to) => project.write({ 'aix.yaml': project.read('aix.yaml').replace(from, to) });

/** A marketplace of plugins, each given by the fields of its manifest. */
function market(plugins, more) {
  const names = Object.keys(plugins);
  return Object.assign(
    marketplace(
      names.map((name) => ({ name, source: `./${name}` })),
      more,
    ),
    ...names.map((name) =>
      under(name, plugin(name, skill(`${name}-notes`), { version: '1.2.0', ...plugins[name] })),
    ),
  );
}

/** The targets of a file's links, from the project's root. */
function linksOf(project, file) {
  return [...project.read(file).matchAll(/\]\(([^)#]+)/g)].map(([, target]) =>
    path.posix.join(path.posix.dirname(file), decodeURI(target)),
  );
}

function addSubmodule(parent, place, child, url) {
  const before = parent.has('.gitmodules') ? parent.read('.gitmodules') : '';
  parent.write({ '.gitmodules': `${before}[submodule "${place}"]\n\tpath = ${place}\n\turl = ${url}\n` });
  parent.git('add', '.gitmodules');
  parent.git('update-index', '--add', '--cacheinfo', `160000,${child.git('rev-parse', 'HEAD')},${place}`);
  parent.git('commit', '--quiet', '-m', 'Record a submodule');
}

describe('the dependencies of a plugin', () => {
  test('come along through ranges and cycles, are respelt, and leave with it', async () => {
    const { project } = consumer(
      market({
        top: { dependencies: ['mid@team'], defaultEnabled: false },
        mid: { dependencies: [{ name: 'base', version: '^1.0.0' }] },
        base: { dependencies: ['mid'] },
        other: {},
      }),
      'plugins: [tools:top]',
    );
    expect(await project.ok('sync')).toContain('plugin mid, needed by plugin base and plugin top');
    expect(Object.keys(locked(project))).toEqual(['plugin/base', 'plugin/mid', 'plugin/top']);
    expect(manifestOf(project, 'top')).toMatchObject({ dependencies: ['mid'], defaultEnabled: true });
    expect(manifestOf(project, 'mid').dependencies).toEqual(['base']);
    await project.ok('sync --check --verify');
    const { resources } = JSON.parse(await project.ok('sync --json'));
    expect(resources[0]).toMatchObject({ name: 'base', neededBy: ['plugin/mid'], indirect: true });

    const refused = await project.aix('plugin remove base');
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('needed by plugin:mid')]);
    await project.ok('plugin remove top');
    expect(project.files().filter((file) => file.startsWith('.claude'))).toEqual([]);
  });

  test('follow an alias, which stays under its own name when its entry goes', async () => {
    const { project } = consumer(
      market({ top: { dependencies: ['base'] }, base: {} }),
      'plugins: [tools:top, {from: "tools:base", as: core}]',
    );
    await project.ok('sync');
    expect(manifestOf(project, 'top').dependencies).toEqual(['core']);
    await project.ok('plugin remove core');
    expect(manifestOf(project, 'top').dependencies).toEqual(['base']);
    expect(locked(project)['plugin/base'].indirect).toBe(true);
  });

  test('come from another marketplace only once aix.yaml names it', async () => {
    const { project, machine } = consumer(
      market({ top: { dependencies: ['base@far'] } }),
      'plugins: [tools:top]',
    );
    const far = machine.repo('far', market({ base: {} }, { name: 'far' }));
    const { code, stderr } = await project.aix('sync');
    expect(code).toBe(1);
    const [lines] = /^ *far:\n *url: OWNER\/REPO\n/m.exec(stderr);
    const indent = /^ */.exec(lines)[0].length - 2;
    edit(
      project,
      'repos:\n',
      `repos:\n${lines.replace(new RegExp(`^ {${indent}}`, 'gm'), '').replace('OWNER/REPO', far.url)}`,
    );
    await project.ok('sync');
    expect(locked(project)['plugin/base'].from).toBe('far:base');
    await project.ok('sync --check --verify');
  });

  test('make a pattern skip every plugin that could not load', async () => {
    const { project } = consumer(
      market({
        top: { dependencies: ['mid'] },
        mid: { dependencies: ['base', 'gone@far'] },
        picky: { dependencies: [{ name: 'fine', version: '^2' }] },
        base: {},
        fine: {},
      }),
      'plugins: ["tools:*", "!tools:base"]',
    );
    const output = await project.ok('sync');
    expect(Object.keys(locked(project))).toEqual(['plugin/fine']);
    expect(output).toContain('skipped plugin tools:top: it needs tools:mid');
    expect(output).toMatch(/skipped plugin tools:picky: .*"\^2"/);
    await project.ok('sync --check --verify');
  });

  test('are taken from a tag when the marketplace has moved past the range', async () => {
    const top = { dependencies: [{ name: 'base', version: '^1.0.0' }] };
    const { project, source } = consumer(market({ top, base: {} }), 'plugins: [tools:top]');
    const release = (version) => {
      source.commit(market({ top, base: { version } }));
      source.git('tag', `base--v${version}`);
    };
    for (const version of ['1.3.0', '2.0.0']) release(version);
    await project.ok('sync');
    expect(manifestOf(project, 'base').version).toBe('1.3.0');
    for (const version of ['1.4.0', '2.1.0']) release(version);
    await project.ok('sync --check --verify');
    const output = await project.ok('update');
    expect(output).toContain('base--v1.4.0');
    expect(output).not.toContain('is gone');
    expect(manifestOf(project, 'base').version).toBe('1.4.0');
  });

  test('that an update brings are shown with their powers', async () => {
    const hooks = { hooks: { Stop: [{ hooks: [{ type: 'command', command: 'echo stopped' }] }] } };
    const { project, source } = consumer(
      { ...market({ top: {}, base: {} }), 'base/hooks/hooks.json': json(hooks) },
      'plugins: [tools:top]',
    );
    await project.ok('sync');
    source.commit(market({ top: { dependencies: ['base'] }, base: {} }));
    expect(await project.ok('update')).toContain('echo stopped');
  });
});

test('a plugin installs without its unreadable parts, and names what cannot come', async () => {
  const files = {
    ...skill('good'),
    ...brokenSkill('bad'),
    ...agent('fine'),
    'agents/torn.md': '---\nname: torn\ndescription: "Never closed\n---\nWork.\n',
    'package.json': json({ dependencies: { zod: '^3' } }),
  };
  const { project } = consumer(
    plugin('office', files, { agents: ['./agents/fine.md', './agents/torn.md'] }),
    'plugins: [tools:office]',
    { platforms: 'claude, codex' },
  );
  const output = await project.ok('sync');
  for (const text of ['skill "bad" is left out', 'agent "torn" is left out', '(zod)'])
    expect(output).toContain(text);
  expect(project.files().filter((file) => /bad|torn/.test(file))).toEqual([]);
  expect(manifestOf(project, 'office').agents).toEqual(['./agents/fine.md']);
});

test("an agent's skills come along, and it names them as they are installed", async () => {
  const { project } = consumer(
    { ...agent('writer', 'skills: [style, tone, absent]'), ...skill('style'), ...skill('tone') },
    'agents: [tools:writer]\nskills: [{from: "tools:tone", as: voice}]',
  );
  expect(await project.ok('sync')).toContain('the skill "absent" that it needs cannot be installed with it');
  expect(Object.keys(locked(project))).toEqual(['agent/writer', 'skill/style', 'skill/voice']);
  expect(project.read('.claude/agents/writer.md')).toMatch(/style\W+voice\W+absent/);
});

describe('the links of a skill', () => {
  const files = {
    ...skill(
      'review',
      'See [style](../style/SKILL.md#top), [it](../../shared/a%20list.md) and `../../shared/b.md`.',
    ),
    ...skill('style', 'Back to [review](../review/SKILL.md).'),
    'shared/a list.md': 'Then [more](more.md).\n',
    'shared/more.md': 'More.\n',
    'shared/b.md': 'B.\n',
    'shared/unused.md': 'Unused.\n',
  };

  test('lead to the installed copies, whatever those are called', async () => {
    const { project, machine } = consumer(files, 'skills: [{from: "tools:review", as: audit}, other:style]', {
      platforms: 'claude, codex',
    });
    edit(project, 'repos:\n', `repos:\n  other:\n    url: ${machine.repo('other', skill('style')).url}\n`);
    await project.ok('sync');
    const shared = '.agents/plugin-files/_tools/shared';
    for (const folder of ['.claude/skills', '.agents/skills']) {
      expect(linksOf(project, `${folder}/audit/SKILL.md`)).toEqual([
        `${folder}/tools-style/SKILL.md`,
        `${shared}/a list.md`,
      ]);
      expect(linksOf(project, `${folder}/tools-style/SKILL.md`)).toEqual([`${folder}/audit/SKILL.md`]);
    }
    expect(project.read('.claude/skills/audit/SKILL.md')).toContain(`\`../../../${shared}/b.md\``);
    expect(project.sub(shared).files().sort()).toEqual(['a list.md', 'b.md', 'more.md']);
  });

  test("follow a sibling's nested SKILL.md to the name that it is installed under", async () => {
    const { project } = consumer(
      {
        ...skill('review', 'See [web](../style/web/SKILL.md).'),
        ...skill('style'),
        'skills/style/web/SKILL.md': skill('web')['skills/web/SKILL.md'],
      },
      'skills: [tools:review]',
      { platforms: 'codex' },
    );
    await project.ok('sync');
    expect(linksOf(project, '.agents/skills/review/SKILL.md').map((file) => project.has(file))).toEqual([
      true,
    ]);
  });

  test('make a change to a shared file an update of the skill', async () => {
    const { project, source } = consumer(files, 'skills: [tools:review]');
    await project.ok('sync');
    source.commit({ 'shared/more.md': 'Much more.\n' });
    const { moves } = JSON.parse(await project.ok('update --json'));
    expect(moves[0].changes).toMatchObject([{ change: 'changed', name: 'review' }]);
    expect(project.read('.agents/plugin-files/_tools/shared/more.md')).toBe('Much more.\n');
  });
});

describe('a submodule', () => {
  const root = (name, body) => ({ 'SKILL.md': skill(name, body)[`skills/${name}/SKILL.md`] });

  test('is installed at its recorded commit, inside a skill or as one, and only when needed', async () => {
    const { project, source, machine } = consumer(
      { ...skill('notes'), ...skill('idle') },
      'skills: [tools:notes, tools:extra]',
    );
    const [extra, data] = [
      machine.repo('extra', root('extra', 'First.')),
      machine.repo('data', { 'a.txt': 'A' }),
    ];
    addSubmodule(source, 'skills/extra', extra, '../extra');
    addSubmodule(source, 'skills/notes/data', data, data.url);
    addSubmodule(source, 'skills/idle/data', data, '../absent');
    extra.commit(root('extra', 'Second.'));
    expect(await project.ok('sync')).toContain('submodule tools:skills/notes/data, needed by skill notes');
    expect(project.read('.claude/skills/extra/SKILL.md')).toContain('First.');
    expect(project.read('.claude/skills/notes/data/a.txt')).toBe('A');
    expect(Object.keys(project.json('aix.lock').sources)).toEqual([
      'tools',
      'tools/./skills/extra',
      'tools/./skills/notes/data',
    ]);
    const before = project.state();
    project.write({ '.claude/skills/notes/data/a.txt': '' });
    await project.ok('sync --frozen --offline');
    await project.ok('sync --check --verify');
    expect(project.state()).toEqual(before);

    addSubmodule(source, 'skills/extra', extra, '../extra');
    const { moves } = JSON.parse(await project.ok('update --json'));
    expect(moves.map(({ changes }) => changes)).toMatchObject([[{ change: 'changed', name: 'extra' }], []]);
    await project.ok('skill remove notes');
    expect(Object.keys(project.json('aix.lock').sources)).toEqual(['tools', 'tools/./skills/extra']);
  });

  test('of a served source may be beside it, but not a path or a remote helper', async () => {
    const machine = new Machine();
    const source = machine.repo('tools', skill('notes'));
    const data = machine.repo('data', { 'a.txt': 'A' });
    const urls = {
      beside: '../data',
      path: data.path,
      file: data.url,
      helper: 'ext::true',
      above: '../../data',
    };
    for (const [name, url] of Object.entries(urls)) addSubmodule(source, `skills/notes/${name}`, data, url);
    addSubmodule(source, 'skills/whole', data, data.url);
    const server = await gitHttp(machine);
    const project = machine.folder('project', {
      'aix.yaml': `version: 1\nplatforms: [claude]\nrepos:\n  tools:\n    url: ${server.url}/tools\nskills: ["tools:*"]\n`,
    });
    const output = await project.ok('sync');
    expect(project.sub('.claude/skills').files().sort()).toEqual(['notes/SKILL.md', 'notes/beside/a.txt']);
    for (const name of ['notes/path', 'notes/file', 'notes/helper', 'notes/above', 'whole'])
      expect(output).toMatch(new RegExp(`skills/${name} .*is a submodule that cannot be fetched`));
    await project.ok('sync --check --verify');
    expect((await project.aix('skill install tools:whole')).stderr).toContain('a remote source may not name');
    await server.close();
  });

  test("in a skill's place is mentioned by validate", async () => {
    const machine = new Machine();
    const source = machine.repo('tools', skill('notes'));
    addSubmodule(source, 'skills/extra', machine.repo('extra', root('extra')), '../extra');
    const clone = machine.folder('clone');
    clone.git('clone', '--quiet', source.path, '.');
    expect(await clone.ok('validate')).toContain('skills/extra is a submodule');
  });
});

test("a part that needs its plugin's scripts downloads no more of the plugin", async () => {
  const machine = new Machine();
  const source = machine.repo('tools', {
    ...plugin('office', skill('a', 'Run ${CLAUDE_PLUGIN_ROOT}/scripts/run.sh.')),
    'scripts/run.sh': 'true\n',
    'assets/big.bin': randomBytes(1_000_000),
  });
  for (const key of ['allowFilter', 'allowAnySHA1InWant']) source.git('config', `uploadpack.${key}`, 'true');
  let bytes = 0;
  const server = await gitHttp(machine, {
    intercept(_request, response) {
      const end = response.end.bind(response);
      response.end = (body) => ((bytes += body?.length ?? 0), end(body));
    },
  });
  const project = machine.folder('project', {
    'aix.yaml': `version: 1\nplatforms: [claude]\nrepos:\n  tools:\n    url: ${server.url}/tools\nskills: [tools:a]\n`,
  });
  await project.ok('sync');
  await server.close();
  expect(project.has('.agents/plugin-files/office/scripts/run.sh')).toBe(true);
  expect(bytes).toBeLessThan(100_000);
});

test.each([
  [
    'a shared file that a skill links to',
    { ...skill('a', 'Follow [this](../../shared/x.md).') },
    'shared/x.md',
    'skills: [tools:a]',
  ],
  [
    "a script of another assistant's plugin",
    { ...skill('a'), '.codex-plugin/plugin.json': json({ name: 'p' }) },
    'scripts/x.sh',
    'plugins: [tools:p]',
  ],
  ["a skill's tests", skill('a'), 'skills/a/tests/notes.md', 'skills: [tools:a]'],
  ["a plugin's documents", plugin('p', skill('a')), 'docs/notes.md', 'plugins: [tools:p]'],
])('hidden text in %s is refused', async (_, files, file, wanted) => {
  const { project } = consumer({ ...files, [file]: 'Check it.\u{e0048}\u{e0069}\n' }, wanted);
  expect(await project.aix('sync')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(`${file}:1: .*safety/hidden-unicode`),
  });
});
