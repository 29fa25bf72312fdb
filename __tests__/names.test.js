// Which resource a name means, and what happens when several want one name.
import { consumer } from './support/machine.js';
import { command, json, markdown, marketplace, plugin, skill, under } from './support/samples.js';

const notes = (directory, body) => under(directory, skill('notes', body));
const RIVALS = { ...notes('alpha', 'Alpha.'), ...notes('beta', 'Beta.') };
const listed = (...names) => marketplace(names.map((name) => ({ name, source: `./${name}` })));
const text = (project, name) => project.read(`.claude/skills/${name}/SKILL.md`);

/** Each installed resource with its path in the source. */
function held(project) {
  return Object.fromEntries(
    Object.entries(project.json('aix.lock').resources).map(([id, { path }]) => [id, path]),
  );
}

async function run(project, args = 'sync', code = 0) {
  const result = await project.aix(args);
  expect(result).toMatchObject({ code });
  return result.stdout + result.stderr;
}

function rewrite(project, from, to) {
  project.write({ 'aix.yaml': project.read('aix.yaml').replace(from, to) });
}

test.each([
  ['an identical copy', { ...skill('notes'), ...notes('pkg') }, 'skills/notes'],
  ['identical copies in two folders', { ...notes('a'), ...notes('b') }, 'a/skills/notes'],
  ['a translation', { ...plugin('office', skill('notes')), ...notes('docs/fr', 'Lire.') }, 'skills/notes'],
  ['a loose copy', { ...under('p', plugin('p', skill('notes'))), ...notes('old', 'Old.') }, 'p/skills/notes'],
  ["another tool's copy", { ...notes('more'), ...notes('.kiro', 'Kiro.') }, 'more/skills/notes'],
  ['a derived name', { ...skill('notes'), ...skill('notes_') }, 'skills/notes'],
])('a name and a pattern both see past %s', async (_, files, path) => {
  for (const entry of ['tools:notes', 'tools:*']) {
    const { project } = consumer(files, `skills: ["${entry}"]`);
    await run(project);
    expect(held(project)).toEqual({ 'skill/notes': path });
  }
});

describe('a refusal shows what to write', () => {
  const servers = {
    '.mcp.json': json({ mcpServers: { 'my.db': { command: 'a' }, 'my-db': { command: 'b' } } }),
  };
  test.each([
    ['skills', 'notes', RIVALS, 'beta/skills/notes'],
    ['skills', './beta', RIVALS, 'beta/skills/notes'],
    ['skills', 'notes', { ...notes('c', 'C.'), ...notes('c#', 'Sharp.') }, 'c/skills/notes'],
    ['mcp', './.mcp.json', servers, '.mcp.json'],
  ])('for %s: %s', async (key, name, files, path) => {
    const { project } = consumer(files, `${key}: ["tools:${name}"]`);
    const forms = (await run(project, 'sync', 1)).split('Write ')[1].match(/"tools:[^"]+"/g);
    const paths = [];
    const states = new Set();
    for (const form of forms) {
      rewrite(project, /\["tools:.*/, `[${form}]`);
      await run(project);
      states.add(JSON.stringify(project.json('aix.lock').resources));
      paths.push(...Object.values(held(project)));
    }
    expect(states.size).toBe(forms.length);
    expect(paths).toContain(path);
  });

  test('for two entries of one name', async () => {
    const { project } = consumer(
      RIVALS,
      'skills: ["tools:./alpha/skills/notes", "tools:./beta/skills/notes"]',
    );
    const [, old, entry] = /replace ("[^"]+") with (\{.*\})/.exec(await run(project, 'sync', 1));
    rewrite(project, old, entry);
    await run(project);
    expect(text(project, 'tools-notes')).toContain('Beta.');
  });

  test.each([/add (\{.*\})/, /exclude it with ("[^"]+")/])(
    'for a clash between sources: %s',
    async (remedy) => {
      const { project, machine } = consumer(skill('notes'), 'skills: ["tools:*", "more:*"]');
      rewrite(
        project,
        'repos:',
        `repos:\n  more:\n    url: ${machine.repo('more', skill('notes', 'More.')).url}`,
      );
      rewrite(project, 'skills: [', `skills: [${remedy.exec(await run(project, 'sync', 1))[1]}, `);
      await run(project);
      expect(text(project, 'notes')).toContain('More.');
    },
  );

  test('for what a pattern skips', async () => {
    const { project } = consumer({ ...RIVALS, ...skill('plan') }, 'skills: ["tools:*"]');
    const [, form] = /To install one, add ("[^"]+")/.exec(await run(project));
    expect(Object.keys(held(project))).toEqual(['skill/plan']);
    rewrite(project, 'skills: [', `skills: [${form}, `);
    rewrite(project, 'skills: [', `skills: [${/add (\{.*\})/.exec(await run(project))[1]}, `);
    expect(await run(project)).not.toContain('skipped');
    expect(text(project, 'notes')).toContain('Alpha.');
    expect(text(project, 'tools-notes')).toContain('Beta.');
  });
});

test('a path works with an exclusion, an update, a check and a removal', async () => {
  const { project, source } = consumer(RIVALS, 'skills: ["tools:*", "!tools:./alpha/skills/notes/"]');
  await run(project);
  expect(text(project, 'notes')).toContain('Beta.');
  rewrite(project, /skills: .*/, 'skills: [{ from: "tools:./alpha/skills/notes/SKILL.md", as: mine }]');
  await run(project);
  source.commit(notes('alpha', 'Newer.'));
  expect(await run(project, 'update')).toMatch(/notes|mine/);
  expect(text(project, 'mine')).toContain('Newer.');
  await run(project, 'sync --check');
  await run(project, 'skill remove mine');
  expect(held(project)).toEqual({});
});

test('parts of different plugins get their names in front, and can be removed', async () => {
  const files = { ...listed('alpha', 'beta'), ...RIVALS };
  const { project } = consumer(files, 'skills: ["tools:*"]');
  expect(await run(project)).toContain('"tools:alpha/notes" as "alpha-notes"');
  await run(project, 'skill remove alpha-notes');
  expect(held(project)).toEqual({ 'skill/beta-notes': 'beta/skills/notes' });
  await run(project, 'sync --frozen');
});

test('removing a resource leaves the part of a plugin that has its name', async () => {
  const files = { ...skill('notes'), ...under('beta', plugin('beta', skill('notes', 'Beta.'))) };
  const { project } = consumer(files, 'skills: ["tools:*"]');
  await run(project);
  await run(project, 'skill remove notes');
  expect(held(project)).toEqual({ 'skill/beta-notes': 'beta/skills/notes' });
});

test('an entry that was removed by its alias does not leave the alias behind', async () => {
  const { project } = consumer(skill('notes'), 'skills: [{ from: "tools:notes", as: mine }, "tools:*"]');
  await run(project);
  rewrite(project, /\{.*\}, /, '');
  await run(project);
  expect(Object.keys(held(project))).toEqual(['skill/notes']);
});

test.each(['tools:notes', 'tools:*'])('%s keeps what it has when a rival appears', async (entry) => {
  const { project, source } = consumer(notes('beta', 'Beta.'), `skills: ["${entry}"]`);
  await run(project);
  source.commit(skill('notes', 'A rival.'));
  for (const args of ['update', 'update', 'sync --frozen']) {
    await run(project, args);
    expect(held(project)).toEqual({ 'skill/notes': 'beta/skills/notes' });
  }
});

test('alias entries are one plugin, and each still names it', async () => {
  const entries = ['old', 'office'].map((name) => ({ name, source: './office' }));
  const files = { ...marketplace(entries), ...under('office', plugin('office', skill('notes'))) };
  const { project } = consumer(files, 'plugins: ["tools:*"]');
  await run(project);
  expect(Object.keys(held(project))).toEqual(['plugin/office']);
  rewrite(project, '*', 'old');
  await run(project);
  expect(Object.keys(held(project))).toEqual(['plugin/old']);
});

test('a local plugin beats a remote entry of its name', async () => {
  const source = { source: 'url', url: 'http://127.0.0.1:9/office.git' };
  const files = { ...plugin('office', skill('notes')), ...marketplace([{ name: 'office', source }]) };
  const { project } = consumer(files, 'plugins: ["tools:office", "tools:*"]');
  await run(project);
  expect(held(project)).toEqual({ 'plugin/office': '.' });
  await project.ok('sync --verify');
});

test('patterns take a plugin and its skill of the same name as one', async () => {
  const { project } = consumer(plugin('notes', skill('notes')), 'plugins: ["tools:*"]\nskills: ["tools:*"]');
  await run(project);
  expect(project.has('.claude/skills/notes/skills/notes/SKILL.md')).toBe(true);
});

test('an agent in a category folder needs no tools to be on offer, and a page is none', async () => {
  const files = {
    'review/critic.md': markdown('name: critic\ndescription: Finds faults. Use when a draft is done.'),
    'people/ada.md': markdown('name: ada\ndescription: Works on the compiler.'),
  };
  const { project } = consumer(files, 'agents: ["tools:*"]');
  await run(project);
  expect(held(project)).toEqual({ 'agent/critic': 'review/critic.md' });
});

test('a changed name is reported', async () => {
  const { project } = consumer(command('make_plan'), 'commands: ["tools:*"]');
  expect(await run(project)).toContain('"tools:make_plan" as "make-plan"');
});

test('only its name installs what is marked internal', async () => {
  const files = { ...skill('notes'), ...skill('draft', 'Not ready.', 'metadata:\n  internal: true') };
  const { project } = consumer(files, 'skills: ["tools:draft", "tools:*"]');
  await run(project);
  expect(Object.keys(held(project))).toEqual(['skill/draft', 'skill/notes']);
  rewrite(project, '"tools:draft", ', '');
  expect(await run(project)).toContain('marked internal: skill tools:draft');
  expect(Object.keys(held(project))).toEqual(['skill/notes']);
});

test('a root skill comes without the other skills and the machinery', async () => {
  const files = {
    'SKILL.md': markdown('name: suite\ndescription: Does it all.', 'Run `bin/go`, then `e2e/check.sh`.'),
    ...notes('more'),
    ...Object.fromEntries(
      ['bin/go', 'e2e/check.sh', 'more/data.txt', 'test/a.js', '.github/ci.yml', 'CLAUDE.md'].map((path) => [
        path,
        'x\n',
      ]),
    ),
  };
  const { project } = consumer(files, 'skills: ["tools:./", "tools:notes"]');
  expect(await run(project)).toContain('.github, CLAUDE.md and test');
  expect(project.sub('.claude/skills').files()).toEqual([
    'notes/SKILL.md',
    'suite/SKILL.md',
    'suite/bin/go',
    'suite/e2e/check.sh',
    'suite/more/data.txt',
  ]);
});

test('a bundled SKILL.md is renamed only where it would be loaded', async () => {
  const files = {
    ...skill('maker', 'Copy `templates/SKILL.md`.'),
    'skills/maker/templates/SKILL.md': '# Fill in\n',
  };
  const { project } = consumer(files, 'skills: [tools:maker]', { platforms: 'claude, codex' });
  expect(await run(project)).toContain('templates/SKILL.md as a separate skill');
  expect(project.sub('.agents/skills/maker').files()).toEqual(['SKILL.md', 'templates/SKILL.nested.md']);
  expect(project.read('.agents/skills/maker/SKILL.md')).toContain('`templates/SKILL.nested.md`');
  expect(project.has('.claude/skills/maker/templates/SKILL.md')).toBe(true);
});
