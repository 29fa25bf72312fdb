// A full disk, and a kill, at each write of an update in turn.
import fs from 'node:fs';
import path from 'node:path';
import { consumer, executable, posixTest, ROOT } from './support/machine.js';
import { agent, EVERYTHING, server, skill } from './support/samples.js';

const PRELOAD = `--require ${JSON.stringify(path.join(ROOT, '__tests__/support/faults.cjs'))}`;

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
  source.commit({ 'skills/a/x/run.sh': executable('#!/bin/sh\n') });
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
      NODE_OPTIONS: PRELOAD,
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
    await project.ok('sync --frozen');
    expect([before, after]).toContainEqual(project.state());
  }
});

posixTest('an edit made after a kill is not undone', async () => {
  const { copy } = await pendingUpdate();
  const file = '.claude/skills/a/SKILL.md';
  for await (const { project } of faults(copy, 'kill')) {
    if (!project.read(file).includes('Newer.')) continue;
    expect((await project.aix('sync --check')).stdout).toContain('cut off');
    expect((await project.write({ [file]: 'Mine.' }).aix('sync')).stderr).toContain('has been edited');
    return expect(project.read(file)).toBe('Mine.');
  }
  throw new Error('no kill came after the file was replaced');
});
