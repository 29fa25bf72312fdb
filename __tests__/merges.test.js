// `sync` after git has merged two branches that both used aix.
import { advised, team } from './support/machine.js';
import { mergeManifest } from './support/merging.js';
import { agent, command, hook, instruction, server, skill, steps } from './support/samples.js';

const ONE = '.claude/skills/one/SKILL.md';
const SOURCE = { ...skill('one', steps()), ...skill('two'), ...command('go'), ...agent('bot') };
const pins = (project) =>
  Object.fromEntries(
    Object.entries(project.json('aix.lock').sources).map(([name, { commit }]) => [name, commit]),
  );

/** Does `theirs` on a branch and `ours` on main, and merges. Returns the files that conflict. */
async function diverge(project, theirs, ours, ...flags) {
  project.commit();
  for (const [branch, work] of [
    [['--create', 'side'], theirs],
    [['main'], ours],
  ]) {
    project.git('switch', '--quiet', ...branch);
    await project.ok('sync');
    await work();
    project.commit();
  }
  return project.merge('side', ...flags);
}

async function expectSettled(project) {
  expect(Object.values(project.state()).join()).not.toMatch(/^(?:<{7}|>{7})/m);
  await project.ok('sync --verify');
  expect(await project.ok('sync --force')).toContain('Up to date');
}

describe.each([
  ['committed', ''],
  ['ignored', '.claude\n'],
])('with installed files %s', (_how, ignored) => {
  async function started() {
    const all = team({ a: SOURCE, b: skill('theirs') }, 'claude', { '.gitignore': ignored });
    await all.project.ok('add ../a one');
    await all.project.edit('aix.yaml', 'skills:', 'commands: []\n\n# Skills\n\nskills:').ok('sync');
    return all;
  }

  test.each([
    ['in the index', [], () => {}],
    ['only as markers', [], (project) => project.commit()],
    ['as markers with their base', ['-c', 'merge.conflictStyle=diff3'], (project) => project.commit()],
  ])('every pin of either side is kept, with the sides %s', async (_where, flags, then) => {
    const { project, a, b } = await started();
    let reviewed;
    const conflicts = await diverge(
      project,
      async () => {
        a.commit(skill('one', steps('Newer.')));
        await project.ok('update');
        await project.ok('add ../b theirs');
        reviewed = pins(project);
      },
      () => project.ok('add ../a two'),
      ...flags,
    );
    expect(conflicts).toContain('aix.lock');
    project.git('checkout', '--theirs', 'aix.yaml');
    project.edit('aix.yaml', '- a:one', '- a:one\n  - a:two');
    then(project);
    for (const source of [a, b])
      source.commit({ ...skill('one', 'Unreviewed.'), ...skill('theirs', 'Unreviewed.') });
    for (const flag of ['--check', '--frozen'])
      expect(await project.refused(`sync ${flag}`)).toContain('merge conflict');
    await project.ok('sync');
    expect(pins(project)).toEqual(reviewed);
    expect(project.read(ONE)).toContain('Newer.');
    expect(Object.keys(project.json('aix.lock').resources)).toEqual([
      'skill/one',
      'skill/theirs',
      'skill/two',
    ]);
    await expectSettled(project);
  });

  test('of two moves of one pin, the descendant is taken, whichever side has it', async () => {
    const { project, a } = await started();
    const [older, newer] = ['Older.', 'Newer.'].map((last) => a.commit(skill('one', steps(last))));
    const updateTo = (commit) => () => (a.git('reset', '--quiet', '--hard', commit), project.ok('update'));
    a.git('branch', 'kept');
    await diverge(project, updateTo(newer), updateTo(older));
    a.git('reset', '--quiet', '--hard', newer);
    expect(await project.ok('sync')).toContain(`${newer.slice(0, 7)} is kept`);
    expect(project.read(ONE)).toContain('Newer.');
    await expectSettled(project);
  });

  test('where neither is the later, it asks', async () => {
    const { project, a } = await started();
    const start = pins(project).a;
    const fork = (name) => () => (
      a.git('switch', '--quiet', '--create', name, start),
      a.commit(skill('one', steps(name))),
      project.ok('update')
    );
    await diverge(project, fork('left'), fork('right'));
    await project.ok(advised(await project.refused('sync'), /theirs/));
    expect(pins(project).a).toBe(a.git('rev-parse', 'left'));
    expect(project.read(ONE)).toMatch(/left\n$/);
  });

  test("one side's patch is merged into the other's update, and its removal holds", async () => {
    const { project, a } = await started();
    await project.ok('add ../a go');
    await diverge(
      project,
      () => (
        a.commit({ ...skill('one', steps('Newer.')), ...command('go', 'Newer.') }),
        project.ok('update')
      ),
      async () => {
        await project.edit(ONE, 'One.', 'One, our way.').ok('patch skill one');
        await project.ok('remove go');
      },
    );
    await project.ok('sync');
    expect(project.read(ONE)).toMatch(/our way[^]*Newer/);
    expect(project.has('.claude/commands')).toBe(false);
    await expectSettled(project);
  });
});

test('of two versions, the higher is taken', async () => {
  const { project, a } = team({ a: SOURCE });
  const release = (tag) => async () => {
    a.commit(skill('one', tag));
    a.git('tag', tag);
    await project.ok('update');
    a.git('tag', '--delete', tag);
  };
  a.git('tag', 'v1.0.0');
  await project.ok('add ../a one --ref ^1.0.0');
  await diverge(project, release('v1.10.0'), release('v1.9.0'));
  await project.ok('sync');
  expect(project.json('aix.lock').sources.a.tag).toBe('v1.10.0');
});

describe('in shared files', () => {
  const pair = (name) => ({
    ...server(`${name}-db`),
    ...instruction(`${name}-rule`),
    ...hook(`${name}-guard`),
  });
  const adding = (project, name) => () => project.ok(`add ../a ${name}-db ${name}-rule ${name}-guard`);

  async function started() {
    const { project } = team(
      { a: { ...pair('w'), ...pair('x'), ...pair('y') } },
      'claude, gemini, codex, opencode',
      { 'GEMINI.md': 'Mine.\n' },
    );
    await adding(project, 'w')();
    return project;
  }

  test('conflicts among our own entries and blocks are rebuilt', async () => {
    const project = await started();
    const conflicts = await diverge(project, adding(project, 'x'), adding(project, 'y'));
    expect(conflicts).toEqual(expect.arrayContaining(['GEMINI.md', '.mcp.json', '.codex/config.toml']));
    expect(await project.refused('sync')).toMatch(/aix\.yaml:\d+:1: it contains a merge conflict/);
    await mergeManifest(project).ok('sync');
    expect(Object.keys(project.json('.mcp.json').mcpServers).sort()).toEqual(['w-db', 'x-db', 'y-db']);
    expect(
      project
        .read('GEMINI.md')
        .match(/Mine|(?<=begin ).-rule/g)
        .sort(),
    ).toEqual(['Mine', 'w-rule', 'x-rule', 'y-rule']);
    await expectSettled(project);
  });

  test('markers around our blocks are drift, even with a sound lock', async () => {
    const project = await started();
    const sound = project.read('GEMINI.md');
    project.write({
      'GEMINI.md': `${sound.replace('<!-- aix:begin', '<<<<<<< HEAD\n$&')}=======\n>>>>>>> side\n`,
    });
    await project.refused('sync --frozen');
    await project.ok(advised(await project.refused('sync --check')));
    expect(project.read('GEMINI.md')).toBe(sound);
  });

  test("a conflict in the user's own text is named, and --force does not settle it", async () => {
    const project = await started();
    const writing = (name) => async () => (
      await adding(project, name)(),
      project.edit('GEMINI.md', 'Mine.', `Mine,${name === 'x' ? '  ' : ' '}I say.`)
    );
    await diverge(project, writing('x'), writing('y'));
    mergeManifest(project);
    for (const line of ['sync', 'sync --force'])
      expect(await project.refused(line)).toContain(
        'GEMINI.md has a merge conflict at line 1, which is not in what aix installed',
      );
    project.git('checkout', '--ours', 'GEMINI.md');
    await project.ok('sync');
    expect(project.read('GEMINI.md')).toMatch(/Mine, I say[^]*x-rule/);
  });

  test('a text about conflicts is none', async () => {
    const example = '```\n<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> side\n```\n';
    const { project } = team({ a: { ...instruction('git', example), ...skill('git', example) } }, 'gemini', {
      'GEMINI.md': example,
    });
    await project.ok('add ../a --all');
    await project.ok('sync --check');
  });
});

test("one side's alias takes a resource from the other's pattern", async () => {
  const { project } = team({ a: SOURCE });
  await project.ok('add ../a go');
  await diverge(
    project,
    () => project.ok('add ../a skill:*'),
    () => project.ok('add ../a one --as first'),
  );
  await mergeManifest(project).ok('sync');
  expect(Object.keys(project.json('aix.lock').resources)).toEqual(['command/go', 'skill/first', 'skill/two']);
  await expectSettled(project);
});

test('an edit stops a merge with advice that works while the lock has its conflict', async () => {
  const { project, a } = team({ a: SOURCE });
  await project.ok('add ../a one go');
  const updating = (text) => () => (a.commit(command('go', text)), project.ok('update'));
  await diverge(project, updating('Older.'), updating('Newer.'));
  await project.ok(advised(await project.edit(ONE, 'One.', 'Mine.').refused('sync')));
  await expectSettled(project);
});

test('two sources that each side gave one name keep their pins under new names', async () => {
  const { project, a, b } = team({ a: SOURCE, b: skill('theirs') });
  await project.ok('sync');
  await diverge(
    project,
    () => project.ok('add ../b theirs --name tools'),
    () => project.ok('add ../a one --name tools'),
  );
  const reviewed = { tools: a.git('rev-parse', 'HEAD'), other: b.git('rev-parse', 'HEAD') };
  b.commit(skill('theirs', 'Unreviewed.'));
  await project
    .write({
      'aix.yaml':
        'repos:\n  tools: { url: ../a }\n  other: { url: ../b }\nskills: [tools:one, other:theirs]\n',
    })
    .ok('sync');
  expect(pins(project)).toEqual(reviewed);
  await expectSettled(project);
});

test("one side's patch follows the other's alias", async () => {
  const { project } = team({ a: SOURCE });
  await project.ok('add ../a one');
  await diverge(
    project,
    () => project.edit('aix.yaml', 'a:one', '{ from: a:one, as: first }').ok('sync'),
    () => project.edit(ONE, 'Five.', 'Five, our way.').ok('patch skill one'),
  );
  await project.ok('sync');
  expect(project.read('.claude/skills/first/SKILL.md')).toContain('our way');
  await expectSettled(project);
});

test('what was typed into a file with markers is not lost', async () => {
  const { project, a } = team({ a: SOURCE });
  await project.ok('add ../a one');
  const updating = (text) => () => (a.commit(skill('one', steps(text))), project.ok('update'));
  await diverge(project, updating('Older.'), updating('Newer.'));
  expect(await project.edit(ONE, 'Two.', 'Two. A note.').refused('sync')).toContain('has been edited since');
});

test('a shared file that one side deleted and the other changed does not stay behind', async () => {
  const { project } = team({ a: { ...SOURCE, ...hook('first'), ...hook('last') } }, 'claude, codex');
  await project.ok('add ../a first one');
  const conflicts = await diverge(
    project,
    () => project.ok('add ../a last'),
    () => project.edit('aix.yaml', 'claude, codex', 'claude').ok('sync'),
  );
  expect(conflicts).toEqual(['.codex/hooks.json']);
  await project.ok('sync');
  expect(project.has('.codex')).toBe(false);
});

test('a source keeps its reviewed pin even where the lock is taken from the other side', async () => {
  const { project, b } = team({ a: SOURCE, b: skill('theirs') });
  await project.ok('add ../a one');
  await diverge(
    project,
    () => project.ok('add ../b theirs'),
    () => project.ok('add ../a two'),
  );
  b.commit(skill('theirs', 'Unreviewed.'));
  mergeManifest(project).git('checkout', '--ours', 'aix.lock');
  await project.ok('sync');
  expect(pins(project).b).toBe(b.git('rev-parse', 'HEAD^'));
});

test('a merge that git finds clean is still put right', async () => {
  const { project, a } = team({ a: { ...SOURCE, ...skill('zeta') } });
  await project.ok('add ../a bot one');
  const conflicts = await diverge(
    project,
    () => (a.commit(skill('zeta', 'Newer.')), project.ok('update')),
    () => project.ok('add ../a zeta'),
  );
  expect(conflicts).toEqual([]);
  await project.ok(advised(await project.refused('sync --check')));
  expect(project.read('.claude/skills/zeta/SKILL.md')).toContain('Newer.');
});
