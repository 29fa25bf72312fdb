import fs from 'node:fs';
import { consumer, executable, posixTest } from './support/machine.js';
import {
  agent,
  ALL_PLATFORMS,
  command,
  json,
  markdown,
  plugin,
  server,
  skill,
  under,
} from './support/samples.js';

const STEPS = 'One.\nTwo.\nThree.\nFour.\nFive.\nSix.\nSeven.\nEight.';
const CLAUDE = '.claude/skills/review/SKILL.md';
const SHARED = '.agents/skills/review/SKILL.md';
const PATCH = 'aix.patches/skill/review.patch';

const release = (from, to) => skill('review', STEPS.replace(from, to));

function edit(project, file, from, to) {
  expect(project.read(file)).toContain(from);
  project.write({ [file]: project.read(file).replace(from, to) });
}

async function installed(files = {}, manifest = 'skills: [tools:review]', platforms = 'claude, codex') {
  const world = consumer({ ...skill('review', STEPS), ...files }, manifest, { platforms });
  await world.project.ok('sync');
  return world;
}

async function patched(...args) {
  const world = await installed(...args);
  edit(world.project, CLAUDE, 'Two.', 'Two, our way.');
  await world.project.ok('patch skill review');
  return world;
}

async function refused(project, args) {
  const before = project.state();
  const { code, stdout, stderr } = await project.aix(args);
  expect([code, project.state()]).toEqual([1, before]);
  return stdout + stderr;
}

test('an edit is shown, becomes a patch for every assistant, and outlives an update and a second round', async () => {
  const { project, source, machine } = await installed();
  edit(project, CLAUDE, 'Two.', 'Two, our way.');
  source.commit(release('Seven.', 'Seven, anew.'));
  for (const args of ['sync', 'update', 'sync --check', 'remove review'])
    expect(await refused(project, args)).toMatch(/- Two\.\n +\+ Two, our way\.[^]*`aix patch skill review`/);
  await project.ok('patch skill review');
  expect(project.read(SHARED)).toContain('Two, our way.');
  expect(await project.ok('list')).toContain('patched');
  const { files } = JSON.parse(await project.ok('update --json'));
  expect(files.map(({ path }) => path)).toContain(PATCH);
  edit(project, SHARED, 'Four.', 'Four, too.');
  await project.ok('patch skill review');
  expect(project.read(CLAUDE)).toMatch(/Two, our way[^]*Four, too[^]*Seven, anew/);

  const second = machine.folder('second');
  for (const file of ['aix.yaml', 'aix.lock', PATCH])
    second.write({ [file]: project.read(file).replaceAll('\n', '\r\n') });
  await second.ok('sync --frozen', { XDG_CACHE_HOME: machine.folder('cache').path });
  expect(second.read(CLAUDE)).toBe(project.read(CLAUDE));
  await second.ok('sync --verify');
});

test.each([
  ['patch', 'Two, our way.'],
  ['source', 'Two, their way.'],
])('a conflict changes nothing, and --prefer %s settles only its lines', async (side, line) => {
  const { project, source } = await patched();
  edit(project, CLAUDE, 'Five.', 'Five, ours.');
  await project.ok('patch skill review');
  source.commit(skill('review', STEPS.replace('Two.', 'Two, their way.').replace('Eight.', 'The end.')));
  const message = await refused(project, 'update');
  expect(message).toMatch(/SKILL\.md:6\n.*\n +Two, our way\.\n +=======\n +Two, their way\./);
  expect(message).toContain(`\`aix update tools --prefer ${side}\``);
  await project.ok(`update tools --prefer ${side}`);
  expect(project.read(SHARED)).toMatch(new RegExp(`One.\n${line}\nThree[^]*Five, ours[^]*The end`));
});

test('a patch that its source has taken in is deleted', async () => {
  const { project, source } = await patched();
  source.commit(release('Two.', 'Two, our way.'));
  expect(await project.ok('update')).toContain('the patch is deleted');
  expect(project.has('aix.patches')).toBe(false);
  expect(project.json('aix.lock').resources['skill/review'].patch).toBeUndefined();
});

posixTest('added, deleted and binary files and modes reach every copy, and git reads the patch', async () => {
  const { project, source } = await installed({
    'skills/review/old.md': 'Old.\n',
    'skills/review/run.sh': 'true\n',
  });
  const logo = Buffer.from([0, 255, 13, 10, 1]);
  project.sub('.claude/skills/review').write({
    'old.md': null,
    'run.sh': executable('true\n'),
    'new dir/é.md': 'No line end',
    'logo.png': logo,
    '.env': 'KEY=1\n',
  });
  expect(await project.ok('patch skill review')).toContain(
    'left out of the patch: .claude/skills/review/.env',
  );
  const copy = project.sub('.agents/skills/review');
  expect(copy.files()).toEqual(['SKILL.md', 'logo.png', 'new dir/é.md', 'run.sh']);
  expect(fs.readFileSync(copy.at('logo.png'))).toEqual(logo);
  expect(copy.isExecutable('run.sh')).toBe(true);
  source.git('apply', '--directory=skills/review', project.at(PATCH));
  expect(source.sub('skills/review').state()).toEqual(copy.state());
});

test('copies that are edited in different ways are merged, or refused', async () => {
  const { project } = await installed();
  edit(project, CLAUDE, 'Two.', 'Left.');
  edit(project, SHARED, 'Two.', 'Right.');
  expect(await refused(project, 'patch skill review')).toMatch(/different ways[^]*Left\.[^]*Right\./);
  edit(project, SHARED, 'Right.', 'Two.');
  edit(project, SHARED, 'Six.', 'Right.');
  await project.ok('patch skill review');
  for (const file of [CLAUDE, SHARED]) expect(project.read(file)).toMatch(/Left\.[^]*Right\./);
});

test('the lock covers the patch', async () => {
  const { project } = await patched();
  edit(project, PATCH, 'our way', 'another way');
  for (const flag of ['--frozen', '--check', '--verify'])
    expect(await refused(project, `sync ${flag}`)).toContain('the patch differs from the one in the lock');
  await project.ok('sync');
  expect(project.read(SHARED)).toContain('another way');
  project.write({ [PATCH]: null });
  expect(await refused(project, 'sync --frozen')).toContain('the patch is missing');
  expect(await project.ok('sync')).toContain('installed unpatched');
  expect(project.read(SHARED)).toContain('Two.\n');
});

test('a patch stays inside its resource, and passes the checks', async () => {
  const { project } = await installed(command('ship'), 'skills: [tools:review]\ncommands: [tools:ship]');
  const adding = (path) => `diff --git a/${path} b/${path}\nnew file mode 100644\n@@ -0,0 +1 @@\n+Text.\n`;
  project.write({ [PATCH]: adding('../other/SKILL.md') });
  expect(await refused(project, 'sync')).toContain('is outside the resource');
  project.write({ [PATCH]: null, 'aix.patches/command/ship.patch': adding('other.md') });
  expect(await refused(project, 'sync')).toContain('is the one file commands/ship.md');
  project.write({ 'aix.patches': null });
  edit(project, CLAUDE, 'Two.', 'Two.\u{e0041}\u{e0042}');
  expect(await refused(project, 'patch skill review')).toContain('hidden-unicode');
});

test('a patch follows "as", and a rename upstream', async () => {
  const { project, source } = await patched({}, 'skills: ["tools:*"]');
  source.commit({ 'skills/review': null, ...skill('audit', STEPS) });
  await project.ok('update');
  expect(project.read('.agents/skills/audit/SKILL.md')).toContain('our way');
  edit(project, 'aix.yaml', '"tools:*"', '{ from: "tools:audit", as: ours }');
  await project.ok('sync');
  edit(project, '.claude/skills/ours/SKILL.md', 'Six.', 'Six, too.');
  await project.ok('patch skill ours');
  expect(project.sub('aix.patches').files()).toEqual(['skill/ours.patch']);
  expect(project.read('aix.patches/skill/ours.patch').match(/^\+\w.*/gm)).toEqual([
    '+Two, our way.',
    '+Six, too.',
  ]);
});

test('removing a resource keeps its patch, and --drop deletes it', async () => {
  const { project } = await patched();
  expect(await project.ok('remove review')).toContain(`${PATCH} is kept`);
  await project.ok('skill install tools:review');
  expect(project.read(CLAUDE)).toContain('our way');
  await project.ok('patch skill review --drop');
  expect([project.has('aix.patches'), project.read(CLAUDE).includes('our way')]).toEqual([false, false]);
});

test('an edit of a translation is traced to its source, or the source is given to edit', async () => {
  const { project } = await installed(
    { ...command('ship', STEPS), ...agent('judge'), ...server('docs') },
    'commands: [tools:ship]\nagents: [tools:judge]\nmcp: [tools:docs]',
    ALL_PLATFORMS,
  );
  edit(project, '.gemini/commands/ship.toml', 'Four.', 'Four, ours.');
  await project.ok('patch command ship');
  expect(project.read('.claude/commands/ship.md')).toContain('Four, ours.');
  edit(project, '.codex/agents/judge.toml', 'Acts as', 'Rules as');
  expect(await refused(project, 'patch agent judge')).toContain('Make the edit in .claude/agents/judge.md');
  edit(project, '.claude/agents/judge.md', 'Acts as', 'Rules as');
  await project.ok('patch agent judge');

  edit(project, '.mcp.json', 'docs-mcp', 'our-mcp');
  expect(await refused(project, 'patch mcp docs')).toContain('`aix patch mcp docs --edit`');
  await project.ok('patch mcp docs --edit');
  edit(project, 'aix.patches/mcp/docs.edit/docs.json', 'docs-mcp', 'our-mcp');
  await project.ok('patch mcp docs');
  expect(project.read('.codex/config.toml')).toContain('our-mcp');
  expect(project.sub('aix.patches/mcp').files()).toEqual(['docs.patch']);
  await project.ok('sync --verify');
});

test("a plugin's parts, an instruction and a hook take patches", async () => {
  const hooks = { Stop: [{ hooks: [{ type: 'command', command: 'echo done' }] }] };
  const { project } = await installed(
    {
      ...under('plugins/kit', plugin('kit', { ...skill('lint', STEPS), ...command('ship', STEPS) })),
      'instructions/style.md': markdown('description: Style.', STEPS),
      'hooks/bell/hooks.json': json({ hooks }),
    },
    'plugins: [tools:kit]\ninstructions: [tools:style]\nhooks: [tools:bell]',
  );
  edit(project, '.agents/skills/lint/SKILL.md', 'Two.', 'Ours.');
  edit(project, '.claude/skills/kit/commands/ship.md', 'Two.', 'Ours.');
  edit(project, '.claude/rules/style.md', 'Two.', 'Ours.');
  edit(project, '.claude/skills/hook-bell/hooks.json', 'echo done', 'echo Ours.');
  for (const name of ['plugin kit', 'instruction style', 'hook bell']) await project.ok(`patch ${name}`);
  for (const file of [
    '.claude/skills/kit/skills/lint/SKILL.md',
    '.codex/skills/ship/SKILL.md',
    '.codex/config.toml',
  ])
    expect(project.read(file)).toContain('Ours.');
  expect(project.read('aix.patches/hook/bell.patch')).toContain('echo Ours.');
  await project.ok('sync --verify');
});

test("a part that a patch adds does not replace someone's own file", async () => {
  const { project } = await installed(
    under('plugins/kit', plugin('kit', skill('lint'))),
    'plugins: [tools:kit]',
  );
  project.sub('.claude/skills/kit').write(skill('extra'));
  project.sub('.agents').write(skill('extra', 'Mine.'));
  expect(await project.ok('patch plugin kit')).toContain('its skill "extra" is "kit-extra"');
  expect(project.read('.agents/skills/extra/SKILL.md')).toContain('Mine.');
  expect(project.read('.agents/skills/kit-extra/SKILL.md')).toContain('The steps of extra.');
});

test('an edit can be kept after aix.yaml has been given another ref, and merges back to it', async () => {
  const { project, source } = await installed();
  source.git('tag', 'v1');
  source.commit(release('Four.', 'Four, anew.'));
  await project.ok('update');
  edit(project, CLAUDE, 'Two.', 'Two, our way.');
  edit(project, 'aix.yaml', '\nskills:', '\n    ref: v1\nskills:');
  await project.ok('patch skill review');
  await project.ok('sync');
  expect(project.read(SHARED)).toContain('Two, our way.\nThree.\nFour.\n');
});

test('in the home, from a directory, a patch is merged though the old content is gone', async () => {
  const { machine, project } = consumer({}, '');
  const folder = machine.folder('plain', skill('review', STEPS));
  await project.ok(['add', '-g', folder.path, 'review', '-p', 'claude']);
  edit(machine.home, CLAUDE, 'Two.', 'Two, our way.');
  await project.ok('patch -g skill review');
  folder.write(release('Eight.', 'The end.'));
  await project.ok('update -g', { XDG_CACHE_HOME: machine.folder('cache').path });
  expect(machine.home.read(CLAUDE)).toMatch(/our way[^]*The end/);
});

test('a skill that came along takes a patch in a CRLF checkout, and a binary conflict has a way on', async () => {
  const logo = (byte) => ({ 'logo.png': Buffer.from([0, byte]) });
  const { project, source } = await installed(
    { ...agent('judge', 'skills: [review]'), ...under('skills/review', logo(1)) },
    'agents: [tools:judge]',
  );
  project.write({ [CLAUDE]: project.read(CLAUDE).replace('Two.', 'Ours.').replaceAll('\n', '\r\n') });
  project.sub('.claude/skills/review').write(logo(2));
  await project.ok('patch skill review');
  expect(project.read(PATCH).match(/^\+\w.*\r?/gm)).toEqual(['+Ours.']);
  source.commit(under('skills/review', logo(3)));
  expect(await refused(project, 'update')).toContain('skills/review/logo.png');
  await project.ok('update --prefer source');
  expect(project.read('.agents/skills/review/logo.png')).toBe('\0\x03');
  expect(project.read(SHARED)).toContain('Ours.');
});
