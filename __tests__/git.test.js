import fs from 'node:fs';
import path from 'node:path';
import { consumer, executable, Machine, posixTest } from './support/machine.js';
import { runAction } from './support/runner.js';
import { ALL_PLATFORMS, EVERYTHING, skill } from './support/samples.js';
import { gitDaemon, gitHttp, serveHttp } from './support/servers.js';

const TOKEN = 'sesame-7d41c0';

/** A project that takes everything from the source at this URL. */
function pointAt(project, source, url) {
  return project.write({ 'aix.yaml': project.read('aix.yaml').replace(source.url, url) });
}

describe.each([
  ['git daemon', (machine) => gitDaemon(machine), posixTest],
  ['smart HTTP with a token', (machine) => gitHttp(machine, { token: TOKEN }), test],
])('over %s', (_, serve, check) => {
  check('the CLI installs, and the Action on a second machine reproduces it byte for byte', async () => {
    const { machine, source, project } = consumer('resources', EVERYTHING, { platforms: ALL_PLATFORMS });
    const { url } = await serve(machine);
    await pointAt(project, source, `${url}/tools`).ok('sync', {
      GITHUB_SERVER_URL: url,
      AIX_GIT_TOKEN: TOKEN,
    });
    source.commit(skill('code-review', 'Newer.'));
    const second = new Machine().folder('project', {
      'aix.yaml': project.read('aix.yaml'),
      'aix.lock': project.read('aix.lock'),
    });
    const run = () =>
      runAction(second, { mode: 'sync', 'git-token': TOKEN }, { env: { GITHUB_SERVER_URL: url } });
    expect(await run()).toMatchObject({ code: 0, outputs: { changed: 'true' } });
    expect(second.state()).toEqual(project.state());
    expect(await run()).toMatchObject({ code: 0, outputs: { changed: 'false' } });
  });
});

describe('a token', () => {
  posixTest('reaches neither argv, the disk nor the output, and the blobs come in a few calls', async () => {
    const { machine, source, project } = consumer('resources', EVERYTHING);
    const { url } = await gitHttp(machine, { token: TOKEN });
    const spy = machine.folder('spy', {
      git: executable(
        `#!/bin/sh\necho "$*" >> "${machine.root}/spy/calls"\nPATH="${machine.env.PATH}" exec git "$@"\n`,
      ),
    });
    const env = {
      GITHUB_SERVER_URL: url,
      AIX_GIT_TOKEN: TOKEN,
      PATH: `${spy.path}${path.delimiter}${machine.env.PATH}`,
    };
    const printed = await pointAt(project, source, `${url}/tools`).ok('sync', env);
    const traces = JSON.stringify([printed, spy.read('calls'), project.state(), machine.home.state()]);
    for (const form of [TOKEN, Buffer.from(`x-access-token:${TOKEN}`).toString('base64')])
      expect(traces).not.toContain(form);
    expect(
      spy
        .read('calls')
        .trim()
        .split('\n')
        .map((line) => line.split(' ')[0])
        .sort(),
    ).toEqual(['cat-file', 'cat-file', 'check-ignore', 'fetch', 'init', 'ls-tree', 'rev-list', 'version']);
  });

  test('is sent to no other host, not even along a redirect', async () => {
    const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
    const other = await gitHttp(machine);
    const home = await serveHttp((request, response) =>
      response.writeHead(302, { location: other.url + request.url }).end(),
    );
    pointAt(project, source, `${home.url}/tools`).write({
      'aix.yaml': project
        .read('aix.yaml')
        .replace('skills:', `  more: { url: "${other.url}/tools" }\nskills:`),
    });
    await project.ok('sync', { GITHUB_SERVER_URL: home.url, AIX_GIT_TOKEN: TOKEN });
    expect(new Set(other.passwords)).toEqual(new Set([undefined]));
  });

  test('typed into a URL is used, and is kept out of the lock and of errors', async () => {
    const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
    const server = await gitHttp(machine, { token: TOKEN });
    const printed = await pointAt(project, source, `${server.url.replace('//', `//me:${TOKEN}@`)}/tools`).ok(
      'sync',
    );
    server.close();
    const failed = await project.aix('update');
    expect(failed.code).toBe(2);
    expect(JSON.stringify([printed, failed, project.read('aix.lock'), machine.home.state()])).not.toContain(
      TOKEN,
    );
  });

  test('that is missing fails at once, with no prompt', async () => {
    const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
    const { url } = await gitHttp(machine, { token: TOKEN });
    expect(await pointAt(project, source, `${url}/tools`).aix('sync')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('A private repository needs'),
    });
  });
});

describe('a server that misbehaves', () => {
  test.each([
    [2, 0],
    [Infinity, 2],
  ])('with %s faults in a row ends in exit code %s, after bounded retries', async (faults, code) => {
    const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
    let seen = 0;
    const { url } = await gitHttp(machine, {
      intercept: (_, response) => seen < faults && ++seen && response.writeHead(503).end(),
    });
    expect((await pointAt(project, source, `${url}/tools`).aix('sync')).code).toBe(code);
    expect(seen).toBe(Math.min(faults, 3));
  });

  test('by never answering is given up on', async () => {
    const { source, project } = consumer(skill('a'), 'skills: [tools:a]');
    const { url } = await serveHttp(() => {});
    const result = await pointAt(project, source, `${url}/tools`).aix('sync', { AIX_GIT_TIMEOUT: '1' });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('no answer within 1 s') });
  });

  test('by handing out only the tips of its branches still yields an older pin', async () => {
    const { machine, source, project } = consumer(skill('a', 'Old.'), 'skills: [tools:a]');
    const { url } = await gitHttp(machine, {
      intercept: (request) => void delete request.headers['git-protocol'],
    });
    await pointAt(project, source, `${url}/tools`).ok('sync');
    source.commit(skill('a', 'New.'));
    machine.home.write({ '.cache': null });
    await project.write({ '.claude': null }).ok('sync --frozen');
    expect(project.read('.claude/skills/a/SKILL.md')).toContain('Old.');
  });
});

test('--offline makes no request, and says what the cache lacks', async () => {
  const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
  const { url, passwords } = await gitHttp(machine);
  expect(await pointAt(project, source, `${url}/tools`).aix('sync --offline')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('it is not in the cache'),
  });
  expect(passwords).toEqual([]);
});

test("a lock file that a killed git left in the cache is cleared, and a hook's GIT_DIR is not obeyed", async () => {
  const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
  await project.ok('sync');
  const objects = machine.home.sub('.cache/aix/objects');
  objects.write({ [`${fs.readdirSync(objects.path)[0]}/shallow.lock`]: '' });
  source.commit(skill('a', 'Newer.'));
  await project.ok('update', { GIT_DIR: machine.repo('other', {}).at('.git') });
  expect(project.read('.claude/skills/a/SKILL.md')).toContain('Newer.');
});
