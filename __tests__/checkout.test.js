// What a checkout knows of itself, where installed files are kept out of git.
import fs from 'node:fs';
import { consumer, Machine, team } from './support/machine.js';
import { hook, server, skill } from './support/samples.js';

const A = '.claude/skills/a/SKILL.md';

test('files that a pull brought are no local edits when only the lock is rolled back', async () => {
  const { source, project } = consumer(skill('a', 'Older.'), 'skills: [tools:a]');
  await project.ok('sync');
  const older = project.read('aix.lock');
  source.commit(skill('a', 'Newer.'));
  const colleague = new Machine().folder('project', { 'aix.yaml': project.read('aix.yaml') });
  await colleague.ok('sync');
  project.write({ 'aix.lock': colleague.read('aix.lock'), [A]: colleague.read(A) });
  expect(await project.ok('sync')).toContain('Up to date');
  await project.write({ 'aix.lock': older }).ok('sync');
  expect(project.read(A)).toContain('Older.');
});

const IGNORED = { '.gitignore': '.claude\n.agents\n.mcp.json\n' };

test('a project that has moved, on a machine with no cache, still knows its own files', async () => {
  const { machine, project, source } = team({ source: skill('a', 'Older.') }, 'claude', IGNORED);
  await project.ok('add ../source a');
  project.commit();
  expect(project.git('ls-files').split('\n')).toEqual(['.gitignore', 'aix.lock', 'aix.yaml']);
  const colleague = project.clone('colleague');
  source.commit(skill('a', 'Newer.'));
  await colleague.ok('update');
  colleague.commit();

  fs.renameSync(project.path, `${project.path}-moved`);
  machine.home.write({ '.cache': null });
  const moved = machine.folder('project-moved');
  moved.git('pull', '--quiet', colleague.path, 'main');
  await moved.ok('sync');
  expect(moved.read(A)).toContain('Newer.');
});

describe("another branch's files", () => {
  async function backOnMain() {
    const all = team(
      { source: { ...skill('a'), ...skill('b'), ...server('db'), ...hook('guard') } },
      'claude',
      IGNORED,
    );
    const { project } = all;
    await project.ok('add ../source a');
    project.commit();
    const before = project.state();
    project.git('switch', '--quiet', '--create', 'feature');
    await project.ok('add ../source b db guard');
    project.commit();
    project.git('switch', '--quiet', 'main');
    return { ...all, before };
  }

  test('are drift, and a sync removes them', async () => {
    const { project, before } = await backOnMain();
    expect(await project.refused('sync --check')).toContain('an earlier aix.lock installed mcp/db');
    expect(await project.ok('sync')).not.toContain('WARN');
    expect(project.state()).toEqual(before);
  });

  test('do not block a newer version', async () => {
    const { project, source } = await backOnMain();
    source.commit(server('db', { command: 'newer' }));
    await project.ok('add ../source db --name later');
    expect(project.json('.mcp.json').mcpServers.db.command).toBe('newer');
  });

  test('stay if they are edited, which is said once', async () => {
    const { project } = await backOnMain();
    project.edit('.claude/skills/b/SKILL.md', 'steps', 'ways').edit('.mcp.json', 'db-mcp', 'mine');
    expect(await project.ok('sync')).toMatch(/skills\/b\/SKILL\.md and the server "db"|"db".*skills\/b/);
    expect([
      project.has('.claude/skills/b'),
      project.has('.mcp.json'),
      project.has('.claude/settings.json'),
    ]).toEqual([true, true, false]);
    expect(await project.ok('sync')).not.toContain('WARN');
  });
});

test('a relative URL works in a worktree inside the main checkout', async () => {
  const { project } = team({ source: { ...skill('a'), ...skill('b') } }, 'claude', IGNORED);
  await project.ok('add ../source a');
  project.commit();
  project.git('worktree', 'add', '--quiet', '.claude/worktrees/w');
  const worktree = project.sub('.claude/worktrees/w');
  await worktree.ok('sync --frozen');
  await worktree.ok('add ../../../../source b');
  expect(worktree.read('aix.yaml')).toBe(
    project.read('aix.yaml').replace('source:a', 'source:a\n  - source:b'),
  );
  expect(worktree.has(A)).toBe(true);
});
