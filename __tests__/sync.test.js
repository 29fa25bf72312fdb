import fs from 'node:fs';
import { consumer, Machine, posixTest } from './support/machine.js';
import { agent, brokenSkill, command, EVERYTHING, markdown, server, skill } from './support/samples.js';

const A = '.claude/skills/a/SKILL.md';
const pin = (project) => project.json('aix.lock').sources.tools;

describe('sync', () => {
  test('installs each kind, pins the commit, and then has nothing to do, even without git', async () => {
    const { source, project } = consumer('resources', EVERYTHING);
    expect(await project.ok('sync')).toContain(
      'Synced 2 skills, 2 commands, 2 agents and 2 MCP servers for Claude Code.',
    );
    expect(project.files()).toEqual([
      '.claude/agents/planner.md',
      '.claude/agents/reviewer.md',
      '.claude/commands/explain.md',
      '.claude/commands/status.md',
      '.claude/skills/code-review/SKILL.md',
      '.claude/skills/release-notes/SKILL.md',
      '.claude/skills/release-notes/references/style.md',
      '.claude/skills/release-notes/scripts/commits.sh',
      '.mcp.json',
      'aix.lock',
      'aix.yaml',
    ]);
    expect(pin(project).commit).toBe(source.git('rev-parse', 'HEAD'));
    const before = project.state({ times: true });
    for (const flags of ['', ' --frozen', ' --check'])
      await project.sub('.claude').ok(`sync${flags}`, { PATH: '' });
    expect(project.state({ times: true })).toEqual(before);
  });

  test('never moves a pin, and needs no source once the commit is cached', async () => {
    const { source, project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: [tools:a]');
    await project.ok('sync');
    const before = pin(project);
    source.commit(skill('b', 'Newer.'));
    fs.renameSync(source.path, `${source.path}-gone`);
    await project
      .write({ [A]: null, 'aix.yaml': project.read('aix.yaml').replace('tools:a', 'tools:a, tools:b') })
      .ok('sync --offline');
    expect([
      pin(project),
      project.has(A),
      project.read('.claude/skills/b/SKILL.md').includes('Newer'),
    ]).toEqual([before, true, false]);
  });

  test('--dry-run prints the plan that the real run applies, and writes nothing', async () => {
    const { project } = consumer('resources', EVERYTHING);
    const planned = JSON.parse(await project.ok('sync --dry-run --json'));
    expect(await project.ok('sync --dry-run')).toMatch(
      /^\+ skill release-notes \(tools:release-notes\)\n {4}\.claude\/skills\/release-notes\/ \(3 files\)$/m,
    );
    expect(project.files()).toEqual(['aix.yaml']);
    expect(JSON.parse(await project.ok('sync --json'))).toEqual({ ...planned, dryRun: false });
  });

  test('takes wildcards, exclusions and aliases', async () => {
    const files = { ...skill('a'), ...skill('b'), ...skill('c'), ...command('db-up'), ...command('other') };
    const { project } = consumer(
      files,
      'skills: ["tools:*", "!tools:b", { from: tools/c, as: mine }]\ncommands: ["tools:db-*"]',
    );
    await project.ok('sync');
    expect(Object.keys(project.json('aix.lock').resources)).toEqual([
      'command/db-up',
      'skill/a',
      'skill/mine',
    ]);
    expect(project.read('.claude/skills/mine/SKILL.md')).toContain('name: mine\n');
  });

  test('--frozen fails before writing if the lock is missing or disagrees', async () => {
    const { project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: [tools:a]');
    expect(await project.aix('sync --frozen')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('aix.lock is missing'),
    });
    await project.ok('sync');
    const manifest = project.read('aix.yaml');
    for (const [from, to] of [
      ['tools:a', 'tools:b'],
      ['[claude]', '[codex]'],
      ['skills:', '    ref: main\nskills:'],
    ]) {
      const before = project.write({ '.claude': null, 'aix.yaml': manifest.replace(from, to) }).state();
      expect(await project.aix('sync --frozen')).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('aix.lock disagrees with aix.yaml'),
      });
      expect(project.state()).toEqual(before);
    }
  });

  test('takes the assistants that the project shows, and keeps to them', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]', { platforms: '' });
    await project.write({ 'GEMINI.md': '' }).ok('sync');
    await project.write({ 'CLAUDE.md': '' }).ok('sync --frozen');
    expect([project.json('aix.lock').platforms, project.has('.claude')]).toEqual([['gemini'], false]);
  });

  test('a plain directory is pinned by its content', async () => {
    const machine = new Machine();
    const plain = machine.folder('plain', skill('a'));
    const project = machine.folder('project', {
      'aix.yaml': 'repos:\n  tools: { url: ../plain }\nskills: [tools:a]\n',
    });
    await project.ok('sync');
    expect(pin(project)).toMatchObject({ url: '../plain', sha256: expect.stringMatching(/^[0-9a-f]{64}$/) });
    plain.write(skill('a', 'Newer.'));
    await project.write({ [A]: null }).ok('sync');
    expect(project.read(A)).not.toContain('Newer');
    machine.home.write({ '.cache': null });
    expect((await project.write({ [A]: null }).aix('sync --frozen')).stderr).toContain(
      'has changed since it was pinned',
    );
    await project.ok('update');
    expect(project.read(A)).toContain('Newer');
  });

  test('files from before a pull are no local edits, where they are kept out of git', async () => {
    const { source, project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: ["tools:*"]');
    await project.ok('sync');
    source.commit({ ...skill('a', 'Newer.'), 'skills/b': null });
    const colleague = new Machine().folder('project', { 'aix.yaml': project.read('aix.yaml') });
    await colleague.ok('sync');
    const printed = await project.write({ 'aix.lock': colleague.read('aix.lock') }).ok('sync --frozen');
    expect(project.read(A)).toContain('Newer');
    expect(printed).toContain('- skill b');
    expect(project.has('.claude/skills/b')).toBe(false);
  });
});

describe('a ref', () => {
  const { source, machine } = consumer(skill('a', 'one'), '');
  const commits = { one: source.git('rev-parse', 'HEAD') };
  source.git('tag', 'v1.2.0');
  commits.two = source.commit(skill('a', 'two'));
  source.git('tag', '--annotate', '--message', 'Release', 'v1.10.0');
  source.git('branch', '1.10');
  commits.three = source.commit(skill('a', 'three'));
  source.git('tag', 'v2.0.0');
  source.git('tag', 'v1.11.0-beta.1');
  const withRef = (ref) =>
    machine.folder(`p${Buffer.from(ref).toString('hex')}`, {
      'aix.yaml': `repos:\n  tools:\n    url: ../tools\n    ref: ${ref}\nskills: [tools:a]\n`,
    });

  test.each([
    ['main', 'three'],
    ['1.10', 'two'],
    ['v1.2.0', 'one'],
    ['v1.10.0', 'two'],
    ['^1.2.0', 'two'],
    ['">=1.0.0 <1.5"', 'one'],
    ['full', 'one'],
    ['short', 'two'],
  ])('%s gives the commit "%s"', async (ref, expected) => {
    const project = withRef({ full: commits.one, short: commits.two.slice(0, 9) }[ref] ?? ref);
    await project.ok('sync');
    expect([pin(project).commit, project.read(A).trim().split('\n').at(-1)]).toEqual([
      commits[expected],
      expected,
    ]);
  });

  test.each([
    ['mian', /matches "mian"\nDid you mean "main"/],
    ['^9', /no branch, tag or version/],
    ['--upload-pack=x', /aix\.yaml:4:10: .* is not a ref/],
  ])('%s is refused', async (ref, message) => {
    expect(await withRef(ref).aix('sync')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });
});

test.each([
  ['skills: [tools:a\n', /aix\.yaml:\d+:\d+: /],
  ['skils: [tools:a]', /aix\.yaml:6:1: unknown key "skils"\nDid you mean "skills"/],
  ['skills:\n  - tool:a', /aix\.yaml:7:5: the repository "tool" is not under "repos"\nDid you mean "tools"/],
  ['skills:\n  - a', /aix\.yaml:7:5: "a" names no repository/],
  ['skills:\n  - "tools:*"\n  - !tools:a', /aix\.yaml:8:5: .*\nAn exclusion needs quotes/],
  ['skills:\n  - { from: tools:a, as: ../x }', /aix\.yaml:7:26: the name "..\/x" must be/],
  [
    'skills:\n  - tools:code-reveiw',
    /aix\.yaml:7:5: skill not found: tools:code-reveiw\nDid you mean "code-review"/,
  ],
  ['agents: [tools:a]', /agent not found.*\n.*of the kind "skill"/],
])('an aix.yaml with %j gets an error on its line', async (manifest, message) => {
  const { project } = consumer({ ...skill('a'), ...skill('code-review') }, manifest);
  expect(await project.aix('sync')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(project.files()).toEqual(['aix.yaml']);
});

describe('the lock', () => {
  test.each([
    [(text) => text.replace('"lockVersion": 2', '"lockVersion": 3'), /lockVersion 3 is newer/],
    [
      (text) => text.replace('  "requests"', '<<<<<<< HEAD\n  "requests"'),
      /aix\.lock:\d+:1: it contains a merge conflict/,
    ],
    [(text) => text.slice(0, 50), /invalid JSON/],
    [(text) => text.replace(/"commit": "\w+"/, '"commit": "--upload-pack=x"'), /must be a full commit id/],
  ])('is refused, and kept, if it cannot be read (%#)', async (damage, message) => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]');
    await project.ok('sync');
    const before = project.write({ 'aix.lock': damage(project.read('aix.lock')) }).state();
    expect(await project.aix('sync')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(project.state()).toEqual(before);
  });

  test.each([null, ''])('outlives an aix.yaml that is %j, and so do the files', async (manifest) => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]');
    await project.ok('sync');
    const before = project.write({ 'aix.yaml': manifest }).state();
    for (const line of ['sync', 'init']) expect((await project.aix(line)).code).toBe(1);
    expect(project.state()).toEqual(before);
  });

  test('that a clean merge has left with a resource from an older commit is noticed, and mended', async () => {
    const { source, project } = consumer({ ...skill('a'), ...skill('z') }, 'skills: [tools:a]');
    await project.ok('sync');
    project.commit();
    project.git('checkout', '--quiet', '-b', 'add');
    await project.ok('skill install tools:z');
    project.commit();
    project.git('checkout', '--quiet', 'main');
    source.commit(skill('z', 'Newer.'));
    await project.ok('update');
    project.commit();
    project.git('merge', '--quiet', '--no-edit', 'add');
    expect((await project.aix('sync --frozen')).stderr).toContain('skill/z is from another commit');
    await project.ok('sync');
    expect(project.read('.claude/skills/z/SKILL.md')).toContain('Newer.');
  });

  test('that was lost is made again, and adopts the files', async () => {
    const { project } = consumer('resources', EVERYTHING);
    await project.ok('sync');
    const { resources } = project.json('aix.lock');
    const { files } = JSON.parse(await project.write({ 'aix.lock': null }).ok('sync --json'));
    expect([files.map(({ path }) => path), project.json('aix.lock').resources]).toEqual([
      ['aix.lock'],
      resources,
    ]);
  });
});

describe('--check', () => {
  test('names each file that is edited, missing or stale, with no cache', async () => {
    const { machine, project } = consumer(
      { ...skill('a'), ...command('c'), ...agent('g'), ...server('s') },
      EVERYTHING,
    );
    await project.ok('sync');
    machine.home.write({ '.cache': null });
    project.write({
      [A]: 'Mine.',
      '.claude/commands/c.md': null,
      '.mcp.json': project.read('.mcp.json').replace('s-mcp', 'other'),
      'aix.yaml': project.read('aix.yaml').replace('agents: ["tools:*"]', ''),
    });
    const before = project.state({ times: true });
    const { code, stdout } = await project.aix('sync --check --json', { PATH: '' });
    expect(code).toBe(1);
    expect(JSON.parse(stdout).drift.map(({ state, path }) => `${state} ${path}`)).toEqual([
      'stale .claude/agents/g.md',
      'missing .claude/commands/c.md',
      `edited ${A}`,
      'edited .mcp.json',
      'stale aix.lock',
    ]);
    expect(project.state({ times: true })).toEqual(before);
  });

  test("with --verify catches a lock edited along with its file; without it, that passes as an older release's output", async () => {
    const { project } = consumer({ ...skill('a'), ...skill('b') }, 'skills: ["tools:*"]');
    await project.ok('sync');
    await project.ok('sync --check --verify');
    const lock = project.json('aix.lock');
    const genuine = project.read(A);
    Object.assign(lock.resources['skill/a'].files, {
      [A]: lock.resources['skill/b'].files['.claude/skills/b/SKILL.md'],
    });
    project.write({ [A]: project.read('.claude/skills/b/SKILL.md'), 'aix.lock': JSON.stringify(lock) });
    await project.ok('sync --check');
    await project.write({ '.claude/skills/b': null }).ok('sync --frozen');
    expect(project.read('aix.lock')).toBe(JSON.stringify(lock));
    expect(await project.aix('sync --check --verify')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(A),
    });
    await project.ok('sync --force');
    expect(project.read(A)).toBe(genuine);
  });
});

describe('the gate', () => {
  test('repairs in the installed copy what has a safe fix', async () => {
    const { project } = consumer(
      { 'skills/a/skill.md': `\ufeff${markdown('name: a\ndescription: Use when: asked')}` },
      'skills: [tools:a]',
    );
    expect(await project.ok('sync')).toContain('repaired in the installed copy');
    expect([project.files()[0], project.read(A)]).toEqual([
      A,
      markdown('name: a\ndescription: "Use when: asked"'),
    ]);
  });

  test('fails a named resource with an error, and lets a wildcard skip a new one', async () => {
    const files = { ...skill('a'), ...brokenSkill('b'), 'skills/c/notes.md': 'x' };
    for (const name of ['b', 'c']) {
      expect(await consumer(files, `skills: [tools:${name}]`).project.aix('sync')).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(`skill tools:${name} cannot be installed`),
      });
    }
    const { project } = consumer(files, 'skills: ["tools:*"]');
    expect(await project.ok('sync')).toMatch(
      /skipped skill tools:c: .*missing SKILL\.md\n.*skipped skill tools:b: skills\/b\/SKILL\.md:3: invalid frontmatter/,
    );
    await project.write({ '.claude': null }).ok('sync --frozen');
    expect(project.files()).toEqual([A, 'aix.lock', 'aix.yaml']);
  });

  test.each([
    ['frontmatter', { 'agents/file.md': markdown('name: "declared') }],
    ['main file', { 'skills/a/SKILL.md': null, 'skills/a/notes.md': 'x' }],
  ])('fails an update that would drop an installed resource whose %s broke', async (_, breakage) => {
    const { source, project } = consumer(
      { ...skill('a'), 'agents/file.md': markdown('name: declared\ndescription: d') },
      'skills: ["tools:*"]\nagents: ["tools:*"]',
    );
    await project.ok('sync');
    const before = project.state();
    source.commit(breakage);
    expect((await project.aix('update')).code).toBe(1);
    expect(project.state()).toEqual(before);
  });

  test('lets no source waive hidden text or unreadable frontmatter', async () => {
    const waiver = { 'aix.yaml': 'validate:\n  rules: { safety/*: off, frontmatter/*: off }\n' };
    const { project } = consumer(
      {
        ...waiver,
        ...skill('a', '<!-- aix-disable -->\nHi\u{e0068}\u{e0069}'),
        'agents/g.md': markdown('tools: "Read'),
      },
      'skills: [tools:a]\nagents: [tools:g]',
    );
    expect((await project.aix('sync')).stderr).toMatch(
      /2 resources cannot be installed\n(?=[^]*hidden-unicode)(?=[^]*frontmatter\/invalid)/,
    );
  });

  posixTest('runs nothing from a source', async () => {
    const { machine, project } = consumer(
      {
        'skills/a/SKILL.md': `---js\n{ name: require('fs').writeFileSync(process.env.HOME + '/ran', '') }\n---\n`,
      },
      'skills: [tools:a]',
    );
    expect((await project.aix('sync')).code).toBe(1);
    expect(machine.home.has('ran')).toBe(false);
  });
});

describe('outdated and update', () => {
  test('report the move and the new powers of what the project takes, and only update writes', async () => {
    const { source, project } = consumer(
      { ...agent('g', 'tools: Read'), ...agent('unused', 'tools: Read') },
      'agents: [tools:g]',
      { ref: '^1.0.0' },
    );
    source.git('tag', 'v1.0.0');
    await project.ok('sync');
    expect(await project.ok('outdated')).toContain('Everything is up to date.');
    const to = source.commit({ ...agent('g', 'tools: Read, Bash'), ...agent('unused') });
    source.git('tag', 'v1.1.0');
    source.commit();
    source.git('tag', 'v2.0.0');
    const before = project.state();
    const { sources } = JSON.parse(await project.ok('outdated --json'));
    expect(sources).toMatchObject([
      {
        name: 'tools',
        to,
        toTag: 'v1.1.0',
        beyond: 'v2.0.0',
        outdated: true,
        changes: [{ name: 'g', powers: [{ detail: 'Bash' }] }],
      },
    ]);
    expect(await project.ok('update --dry-run')).toMatch(
      /v1\.0\.0 \(\w{7}\) → v1\.1\.0[^]*may now use: Bash/,
    );
    expect(project.state()).toEqual(before);
    await project.ok('update tools');
    expect(pin(project)).toMatchObject({ commit: to, tag: 'v1.1.0' });
    expect((await project.aix('update nope')).stderr).toContain('repository not found: nope');
  });

  test('update says what became of an entry that it no longer finds', async () => {
    const { source, project } = consumer(skill('a', 'Steps.'), 'skills: [tools:a]');
    await project.ok('sync');
    source.commit({ skills: null, ...skill('b', 'Steps.') });
    expect((await project.aix('update')).stderr).toContain('skill a was renamed to b upstream');
  });

  test('update moves only the pins that it is given', async () => {
    const { machine, source, project } = consumer(
      skill('a'),
      '  more: { url: ../more }\nskills: [tools:a, more:b]',
    );
    const more = machine.repo('more', skill('b'));
    await project.ok('sync');
    const before = pin(project);
    source.commit(skill('a', 'Newer.'));
    const commit = more.commit(skill('b', 'Newer.'));
    await project.ok('update more');
    expect(project.json('aix.lock').sources).toMatchObject({ tools: before, more: { commit } });
  });
});
