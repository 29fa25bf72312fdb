// A full disk, a kill and a power cut, at each write of an update in turn.
import fs from 'node:fs';
import path from 'node:path';
import { consumer, executable, posixTest, preload } from './support/machine.js';
import { agent, EVERYTHING, many, server, skill } from './support/samples.js';

const LONG = 'A line of a file that fills several pages.\n'.repeat(300);

/** An update that creates, replaces and deletes files, turns a file into a directory, and edits a shared config. */
async function pendingUpdate() {
  const { machine, source, project } = consumer(
    { ...skill('a'), 'skills/a/x': 'file', ...agent('gone'), ...server('s') },
    EVERYTHING,
  );
  await project.write({ '.mcp.json': '{ "mcpServers": { "mine": { "command": "m" } } }\n' }).ok('sync');
  source.commit({
    ...skill('a', 'Newer.'),
    'skills/a/x': null,
    agents: null,
    ...server('s', { command: 'other' }),
  });
  source.commit({ 'skills/a/x/run.sh': executable(`#!/bin/sh\n${LONG}`) });
  const copy = () => {
    const folder = machine.folder('.').write({ copy: null }).sub('copy');
    fs.cpSync(project.path, folder.path, { recursive: true });
    return folder;
  };
  const done = copy();
  await done.ok('update');
  return { copy, before: project.state(), after: done.state() };
}

/** Yields the project and the result for a fault at the first write, then the second, until a run meets none. */
async function* faults(copy, kind) {
  for (let at = 1; ; at++) {
    const project = copy();
    const result = await project.aix('update', {
      NODE_OPTIONS: preload('faults.cjs'),
      FAULT_AT: at,
      FAULT_KIND: kind,
      FAULT_BELOW: project.path + path.sep,
    });
    if (!result.stderr.includes('FAULT')) return expect(at).toBeGreaterThan(20);
    yield { project, result };
  }
}

posixTest('a failure at any write leaves the old project', async () => {
  const { copy, before, after } = await pendingUpdate();
  for await (const { project, result } of faults(copy, 'error')) {
    // Once the journal is gone the update has happened, and only its staging folder is left to clear.
    if (result.code === 0) await project.ok('sync');
    else expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('Free some disk space') });
    expect(project.state()).toEqual(result.code === 0 ? after : before);
  }
});

posixTest('a kill at any write is mended by the next run', async () => {
  const { copy, before, after } = await pendingUpdate();
  for await (const { project, result } of faults(copy, 'kill')) {
    expect(result.code).toBe('SIGKILL');
    project.git('init', '--quiet');
    const untracked = project.git('ls-files', '--others', '--exclude-standard');
    // The kill may cut short the very file that hides the folder, which is then all that it holds.
    expect(untracked.replace('.aix-staging/.gitignore', '')).not.toContain('.aix-');
    await project.ok('sync --frozen');
    expect([before, after]).toContainEqual(project.state());
  }
});

posixTest('a journal that was committed is not replayed in a clone', async () => {
  const { copy } = await pendingUpdate();
  const lock = copy().read('aix.lock');
  for await (const { project } of faults(copy, 'kill')) {
    if (!project.has('.aix-staging/journal.json') || project.read('aix.lock') === lock) continue;
    project.commit({ '.aix-staging/.gitignore': null });
    const clone = project.machine.folder('clone');
    clone.git('clone', '--quiet', project.path, '.');
    expect(await clone.ok('sync --frozen')).toContain('copies of ignored config files');
    return expect(clone.git('status', '--short').replace(/^ ?D \.aix-staging.*\n?/gm, '')).toBe('');
  }
  throw new Error('no kill came after the lock was replaced');
});

posixTest('an edit made after a kill is not undone', async () => {
  const { copy } = await pendingUpdate();
  const file = '.claude/skills/a/SKILL.md';
  for await (const { project } of faults(copy, 'kill')) {
    if (!project.read(file).includes('Newer.')) continue;
    expect((await project.aix('sync --check')).stdout).toContain('interrupted');
    expect((await project.write({ [file]: 'Mine.' }).aix('sync')).stderr).toContain('has been edited');
    return expect(project.read(file)).toBe('Mine.');
  }
  throw new Error('no kill came after the file was replaced');
});

/** Runs a command, and returns each state in which a power cut could leave the folder, and how many flushes it took. */
async function powerCuts(folder, command) {
  const into = folder.machine.folder('.').write({ cuts: null }).sub('cuts');
  await folder.ok(command, {
    NODE_OPTIONS: preload('power-cuts.cjs'),
    CUT_BELOW: folder.path,
    CUT_INTO: into.path,
  });
  const { during, afterwards, flushes } = into.json('report.json');
  return {
    during: during.map((name) => into.sub(name)),
    afterwards: afterwards.map((name) => into.sub(name)),
    flushes,
  };
}

describe('a power cut', () => {
  posixTest('at any point of an update leaves the old project or the new one, once synced', async () => {
    const { copy, before, after } = await pendingUpdate();
    const { during, afterwards } = await powerCuts(copy(), 'update');
    expect(during.length).toBeGreaterThan(20);
    for (const project of [...during, ...afterwards]) {
      await project.ok('sync --frozen');
      expect(afterwards.includes(project) ? [after] : [before, after]).toContainEqual(project.state());
    }
  });

  posixTest('in a first sync costs nothing that a second does not bring back', async () => {
    const { project } = consumer(skill('a', LONG), EVERYTHING);
    const { during, afterwards } = await powerCuts(project, 'sync');
    for (const cut of [...during, ...afterwards]) {
      await cut.ok('sync');
      expect(cut.state()).toEqual(project.state());
    }
  });

  posixTest('is guarded against with no more flushes for many new skills than for one', async () => {
    const flushes = async (files) => (await powerCuts(consumer(files, EVERYTHING).project, 'sync')).flushes;
    expect(await flushes(many(5, skill))).toBe(await flushes(skill('a')));
  });

  posixTest('leaves the old registry or the new one', async () => {
    const { machine, source } = consumer(skill('a'), '');
    const folder = machine.folder('config', { 'config.yaml': 'version: 1\n' });
    machine.env.AIX_CONFIG_DIR = folder.path;
    const { during, afterwards } = await powerCuts(folder, ['repo', 'add', source.url]);
    const texts = (cuts) => [...new Set(cuts.map((cut) => cut.read('config.yaml')))];
    expect(texts([...during, ...afterwards])).toEqual(['version: 1\n', folder.read('config.yaml')]);
    expect(texts(afterwards)).toEqual([folder.read('config.yaml')]);
  });

  test('is told from an edit that shortens a file', async () => {
    const { project } = consumer(skill('a', LONG), EVERYTHING);
    const file = '.claude/skills/a/SKILL.md';
    await project.ok('sync');
    const whole = project.read(file);
    const mended = await project.write({ [file]: whole.slice(0, 8192) }).aix('sync');
    expect([mended.stdout + mended.stderr, project.read(file)]).toEqual([
      expect.stringContaining('power cut'),
      whole,
    ]);
    for (const edit of [whole.slice(0, 8000), `!${whole.slice(1, 8192)}`]) {
      expect((await project.write({ [file]: edit }).aix('sync')).stderr).toContain('has been edited');
      expect(project.read(file)).toBe(edit);
    }
  });
});
