// The ways in which installers have lost their users' files.
import fs from 'node:fs';
import { consumer, executable, linkTo, Machine, posixTest } from './support/machine.js';
import { agent, ALL_PLATFORMS, EVERYTHING, json, markdown, server, skill } from './support/samples.js';

const A = '.claude/skills/a/SKILL.md';

/** The command must fail as the input's fault, say `message`, and change nothing. */
async function expectRefusal(project, line, message) {
  const before = project.state();
  expect(await project.aix(line)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(project.state()).toEqual(before);
}

describe('the lock is the same everywhere', () => {
  test('whatever git would do to line ends, and with no time or path in it', async () => {
    const files = {
      ...skill('a', '$Id$'),
      ...skill('b'),
      'skills/a/Z.txt': 'z\n',
      '.gitattributes': '*.txt eol=crlf\n*.md ident\nskills/b export-ignore\n',
    };
    const { source, project } = consumer(files, 'skills: ["tools:*"]');
    await project.ok('sync');
    const windows = new Machine().folder('elsewhere', { 'aix.yaml': project.read('aix.yaml') });
    windows.git('config', '--global', 'core.autocrlf', 'true');
    await windows.ok('sync', { LANG: 'sv_SE.UTF-8', TZ: 'Asia/Tokyo' });
    expect(windows.state()).toEqual(project.state());
    expect([project.read('.claude/skills/a/Z.txt'), project.read(A)]).toEqual([
      'z\n',
      files['skills/a/SKILL.md'],
    ]);
    expect(project.read('aix.lock')).not.toMatch(
      new RegExp(`\r|\\d{4}-\\d\\d-\\d\\d|${source.machine.root.replace(/\W/g, '.')}`),
    );
  });

  test('even for a source that is a folder of the checkout', async () => {
    const project = new Machine().folder('project', {
      'aix.yaml': 'repos:\n  own: { url: ./res }\nskills: [own:a]\n',
      'res/skills/a/SKILL.md': markdown('name: a\ndescription: d'),
    });
    await project.ok('sync');
    const windows = new Machine().folder(
      'project',
      Object.fromEntries(
        ['aix.yaml', 'aix.lock', 'res/skills/a/SKILL.md'].map((file) => [
          file,
          project.read(file).replaceAll('\n', '\r\n'),
        ]),
      ),
    );
    expect(JSON.parse(await windows.ok('update --json')).files.map(({ path }) => path)).toEqual([A]);
  });

  test('and a CRLF checkout is no edit', async () => {
    const { project } = consumer('resources', EVERYTHING, { platforms: ALL_PLATFORMS });
    await project.ok('sync');
    for (const file of project.files())
      fs.writeFileSync(project.at(file), project.read(file).replaceAll('\n', '\r\n'));
    await project.ok('sync --check');
    expect(JSON.parse(await project.ok('update --json')).files).toEqual([]);
  });
});

describe('a frozen install takes nothing newer', () => {
  async function pinnedAt(ref) {
    const { machine, source, project } = consumer(skill('a', 'Old.'), 'skills: [tools:a]', { ref });
    source.git('tag', 'v1');
    await project.ok('sync');
    machine.home.write({ '.cache': null });
    return { source, project: project.write({ '.claude': null }) };
  }

  test('when the tag has moved, and says so', async () => {
    const { source, project } = await pinnedAt('v1');
    source.commit(skill('a', 'New.'));
    source.git('tag', '--force', 'v1');
    expect(await project.ok('sync --frozen')).toContain('the tag v1 of tools has moved');
    expect(project.read(A)).toContain('Old.');
    expect(await project.ok('update')).toContain('The tag v1 of tools has moved');
  });

  test('when the commit has vanished, and says so', async () => {
    const { source, project } = await pinnedAt('main');
    source.write({ '.git': null }).commit(skill('a', 'New.'));
    await expectRefusal(project, 'sync --frozen', /commit \w{40} is not in .*\n.*no longer exists upstream/);
    expect(await project.ok('update')).toContain('The old content of tools is gone');
  });
});

posixTest('assets keep their bytes, modes and names, and what cannot be a file is named', async () => {
  const image = Buffer.from(Array.from({ length: 70_000 }, (_, index) => [13, 10, 0, 255, index][index % 5]));
  const { source, project } = consumer(
    {
      ...skill('a'),
      'skills/a/logo.png': image,
      'skills/a/run.sh': executable('#!/bin/sh\n'),
      'skills/a/mon résumé "1".md': 'é\r\n',
      'skills/a/.hidden': '',
      'skills/a/shared': linkTo('../../shared'),
      'shared/terms.md': 'Terms.',
      'skills/a/escape': linkTo('../../../home/.gitconfig'),
      'skills/a/model.bin': `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`,
    },
    'skills: [tools:a]',
  );
  source.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},skills/a/vendor`);
  source.git('commit', '--message', 'Add a submodule');
  const printed = await project.ok('sync');
  const installed = project.sub('.claude/skills/a');
  expect(installed.files()).toEqual([
    '.hidden',
    'SKILL.md',
    'logo.png',
    'mon résumé "1".md',
    'run.sh',
    'shared/terms.md',
  ]);
  expect(fs.readFileSync(installed.at('logo.png')).equals(image)).toBe(true);
  expect([
    installed.read('mon résumé "1".md'),
    installed.isExecutable('run.sh'),
    installed.isExecutable('logo.png'),
  ]).toEqual(['é\r\n', true, false]);
  for (const line of [
    'escape is a link that leaves',
    'model.bin is a Git LFS pointer',
    'vendor is a submodule',
  ])
    expect(printed).toContain(line);

  fs.chmodSync(installed.at('run.sh'), 0o644);
  expect((await project.aix('sync --check')).stdout).toContain('lost its execute bit');
  await project.ok('sync');
  expect(installed.isExecutable('run.sh')).toBe(true);
});

describe("a user's work stays", () => {
  test('an edit stops an update, and a file beside ours outlives even a removal', async () => {
    const { source, project } = consumer(skill('a'), 'skills: [tools:a]');
    await project.ok('sync');
    source.commit(skill('a', 'Newer.'));
    await expectRefusal(
      project.write({ [A]: 'Mine.', '.claude/skills/a/notes.md': 'Notes.' }),
      'update',
      /SKILL\.md has been edited[^]*\+ Mine\.\n.*aix patch skill a.*--force/,
    );
    await project.ok('update --force');
    await project.ok('skill remove a');
    expect(project.files()).toEqual(['.claude/skills/a/notes.md', 'aix.lock', 'aix.yaml']);
  });

  test.each([
    ['claude', A, 'Mine.'],
    ['claude', '.claude/skills/a/.claude-plugin/plugin.json', '{}'],
    ['claude', '.mcp.json', json({ mcpServers: { s: { command: 'mine' } } })],
    ['codex', '.codex/config.toml', '[mcp_servers.s]\ncommand = "mine"\n'],
    ['opencode', 'opencode.jsonc', json({ mcp: { s: { type: 'local', command: ['mine'] } } })],
  ])('for %s, their own %s of the same name is not replaced', async (platforms, file, text) => {
    const { project } = consumer({ ...skill('a'), ...server('s') }, 'skills: [tools:a]\nmcp: [tools:s]', {
      platforms,
    });
    await expectRefusal(project.write({ [file]: text }), 'sync', /was not installed by aix/);
  });

  test.each([
    ['claude', '.mcp.json', '{ "mcpServers": { "mine": '],
    ['claude', '.mcp.json', '{ "mcpServers": {}, }'],
    ['claude', '.mcp.json', '{ "mcpServers": [] }'],
    ['gemini', '.gemini/settings.json', '[]'],
    ['codex', '.codex/config.toml', 'model = \n'],
  ])('for %s, a %s that reads %j is not rewritten, even by force', async (platforms, file, text) => {
    const { project } = consumer({ ...skill('a'), ...server('s') }, 'skills: [tools:a]\nmcp: [tools:s]', {
      platforms,
    });
    await expectRefusal(
      project.write({ [file]: text }),
      'sync --force',
      new RegExp(`${file}:\\d+:\\d+: it does not parse`),
    );
  });

  test('their servers in a file that ours would hide stop the run, and a skill that ours may hide is named', async () => {
    const { project } = consumer({ ...skill('a'), ...server('s') }, 'skills: [tools:a]\nmcp: [tools:s]', {
      platforms: 'copilot',
    });
    project.write({
      '.github/mcp.json': json({ mcpServers: { mine: { command: 'm' } } }),
      '.github/skills/a/SKILL.md': 'Mine.',
    });
    await expectRefusal(
      project,
      'sync',
      /\.github\/mcp\.json is not read by Copilot once \.mcp\.json exists/,
    );
    expect(await project.ok('sync --force')).toContain('.github/skills/a/SKILL.md has the name of a skill');
  });

  test('remove --force discards the edits of what it names, and of nothing else', async () => {
    const { project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: [tools:a, tools:b]');
    await project.ok('sync');
    await expectRefusal(
      project.write({ [A]: 'Mine.', 'aix.yaml': project.read('aix.yaml').replace('tools:a, ', '') }),
      'skill remove b --force',
      /has been edited/,
    );
  });

  test('a list that aix.yaml shares by an anchor is not edited', async () => {
    const { project } = consumer({ ...skill('a'), ...agent('a') }, 'skills: &all ["tools:*"]\nagents: *all');
    await project.ok('sync');
    for (const line of ['skill remove a', 'agent remove a'])
      await expectRefusal(project, line, /anchor "all"/);
  });

  test('a directory of theirs where our file belongs is not deleted, even by force', async () => {
    const { project } = consumer(agent('g'), 'agents: [tools:g]');
    await expectRefusal(
      project.write({ '.claude/agents/g.md/notes': 'Mine.' }),
      'sync --force',
      /is a directory where a file belongs/,
    );
    await expectRefusal(
      project.write({ '.claude': 'Mine.' }),
      'sync --force',
      /\.claude is a file where a directory belongs/,
    );
  });

  posixTest('a shared config keeps its mode', async () => {
    const { project } = consumer(server('s'), 'mcp: [tools:s]');
    await project.write({ '.mcp.json': { text: '{}\n', mode: 0o600 } }).ok('sync');
    expect(fs.statSync(project.at('.mcp.json')).mode & 0o777).toBe(0o600);
  });
});

test.each([
  ['skills', skill('a'), skill('a'), 'a'],
  ['mcp', server('Wiki'), server('wiki'), 'wiki'],
])('two sources with one name among their %s fail, naming both', async (list, first, second, name) => {
  const { machine, project } = consumer(first, `  more: { url: ../more }\n${list}: ["tools:*", "more:*"]`);
  machine.repo('more', second);
  await expectRefusal(project, 'sync', new RegExp(`(?=.*tools:${name})(?=.*more:${name}).*\\n.*"as"`, 'i'));
  await project
    .write({
      'aix.yaml': project.read('aix.yaml').replace('"more:*"', `{ from: "more:${name}", as: other }`),
    })
    .ok('sync');
});

test('what is renamed upstream is renamed here, be it a resource, a file or a directory', async () => {
  const { source, project } = consumer(
    {
      ...skill('old'),
      ...skill('a'),
      'skills/a/Notes.md': 'n',
      'skills/a/x': 'file',
      'skills/a/y/inner': 'i',
    },
    'skills: ["tools:*"]',
  );
  await project.ok('sync');
  source.commit({ 'skills/old': null, 'skills/a/Notes.md': null, 'skills/a/x': null });
  source.commit({
    ...skill('new', 'The steps of old.'),
    'skills/a/notes.md': 'n',
    'skills/a/x/inner': 'i',
    'skills/a/y': 'file',
  });
  expect(await project.ok('update')).toContain('old → new');
  expect(project.sub('.claude/skills').state()).toEqual(source.sub('skills').state());
});

describe('links and overlaps', () => {
  posixTest('a link that stays in the project is followed, even before its target exists', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]', { platforms: 'claude, codex' });
    await project.write({ '.claude/skills': linkTo('../.agents/skills') }).ok('sync');
    expect(project.files()).toEqual(['.agents/skills/a/SKILL.md', '.claude/skills', 'aix.lock', 'aix.yaml']);
    await project.ok('sync --check');
    await project.ok('skill remove a');
    expect(fs.readdirSync(project.at('.claude/skills'))).toEqual([]);
  });

  posixTest.each([
    ['.claude/skills', '../../outside', /leaves the project/],
    ['.claude', '../outside/not-yet', /leaves the project/],
    ['.mcp.json', '../outside/mcp.json', /leaves the project/],
    ['aix.lock', '../outside/lock', /leaves the project/],
    ['.claude/skills', '../.git/hooks', /into \.git/],
    ['.claude', '.claude', /loops/],
  ])('%s as a link to %s is refused', async (link, target, message) => {
    const { machine, project } = consumer(
      { ...skill('a'), ...server('s') },
      'skills: [tools:a]\nmcp: [tools:s]',
    );
    const outside = machine.folder('outside');
    await expectRefusal(project.write({ [link]: linkTo(target) }), 'sync --force', message);
    expect(outside.state()).toEqual({});
  });

  posixTest('a link in the place of our file is replaced, never written through', async () => {
    const { machine, project } = consumer(skill('a'), 'skills: [tools:a]');
    const outside = machine.folder('outside', { precious: 'Mine.' });
    await project.write({ [A]: linkTo(outside.at('precious')) }).ok('sync --force');
    expect([outside.read('precious'), project.read(A).includes('name: a')]).toEqual(['Mine.', true]);
  });

  posixTest.each([
    ['directly', { [A]: skill('a')['skills/a/SKILL.md'] }],
    ['through a link', { ...skill('a'), '.claude/skills': linkTo('../skills') }],
  ])('a resource is not installed onto itself %s', async (_, files) => {
    const project = new Machine().repo('project', {
      ...files,
      'aix.yaml': 'repos:\n  self: { url: . }\nskills: [self:a]\n',
    });
    await expectRefusal(project, 'sync --force', /onto its own source/);
  });
});

test('a variable is translated, never expanded', async () => {
  const { project } = consumer('resources', EVERYTHING, { platforms: ALL_PLATFORMS });
  const printed = await project.ok('sync', { TRACKER_TOKEN: 'hunter2', WIKI_TOKEN: 'hunter2' });
  expect(JSON.stringify([project.state(), printed])).not.toContain('hunter2');
  expect(project.json('.mcp.json').mcpServers.tracker.env).toEqual({ TRACKER_TOKEN: '${TRACKER_TOKEN}' });
});

test('runs that share a project and a cache wait their turn', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const { machine, project } = consumer(Object.assign({}, ...names.map((name) => skill(name))), '');
  const other = machine.folder('other', { 'aix.yaml': `${project.read('aix.yaml')}skills: ["tools:*"]\n` });
  await Promise.all([...names.map((name) => project.ok(`skill install tools:${name}`)), other.ok('sync')]);
  await project.ok('sync --check');
  expect(project.sub('.claude').state()).toEqual(other.sub('.claude').state());
});

describe("nothing is written or deleted outside the assistants' folders", () => {
  test('whatever name a source declares', async () => {
    const files = {
      'agents/g.md': markdown('name: ../../../evil\ndescription: d'),
      'mcp/s.json': json({ name: '../x"]\n[y', command: 'x' }),
    };
    const { machine, project } = consumer(
      { ...files, 'aix.yaml': 'validate:\n  rules: { agent/*: off }\n' },
      'agents: ["tools:*"]\nmcp: ["tools:*"]',
    );
    await project.ok('sync');
    expect(
      project.files().filter((file) => !/^(?:\.claude\/agents\/g\.md|\.mcp\.json|aix\.\w+)$/.test(file)),
    ).toEqual([]);
    expect(fs.readdirSync(machine.root).sort()).toEqual(['home', 'project', 'tools']);
  });

  test.each([
    'README.md',
    '../home/.gitconfig',
    '.claude/skills/../../README.md',
    '.claude/settings.json',
    '.claude/skills/..\\..\\README.md',
    '.github/workflows/ci.yml',
  ])('if the lock lists %s', async (path) => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]');
    await project.ok('sync');
    const lock = project.json('aix.lock');
    lock.resources['skill/a'].files[path] = lock.resources['skill/a'].files[A];
    await expectRefusal(
      project.write({ 'README.md': project.read(A), 'aix.lock': json(lock) }),
      'sync --force',
      /outside the assistants' own paths/,
    );
  });

  test('if a journal that came with the checkout says so', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]');
    await project
      .write({ '.aix-staging/journal.json': json([{ path: 'planted.sh' }]), '.aix-staging/0.old': 'echo' })
      .ok('sync');
    expect(project.files()).toEqual([A, 'aix.lock', 'aix.yaml']);
  });
});
