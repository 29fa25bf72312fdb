// What is downloaded from a source, and what happens when a server cannot do that.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { executable, Machine, posixTest, preload } from './support/machine.js';
import { runAction } from './support/runner.js';
import { agent, skill } from './support/samples.js';
import { answerAsGit, gitHttp, passwordOf, serveHttp } from './support/servers.js';

const TOKEN = 'sesame-7d41c0';
const BIG = randomBytes(2_000_000);
const many = (count, make) => Object.assign({}, ...Array.from({ length: count }, (_, index) => make(index)));

/** A private source on a server that allows filters, and a project that takes `wanted` from it. */
async function served(
  files,
  wanted = 'skills: [tools:a]',
  { ref, intercept, settings = {}, init = [] } = {},
) {
  const machine = new Machine();
  const source = machine.folder('tools');
  source.git('init', '--quiet', ...init);
  const config = { 'uploadpack.allowFilter': 'true', 'uploadpack.allowAnySHA1InWant': 'true', ...settings };
  for (const setting of Object.entries(config)) source.git('config', ...setting);
  source.commit(files);
  const traffic = { bytes: 0 };
  const server = await gitHttp(machine, {
    token: TOKEN,
    intercept(request, response) {
      const end = response.end.bind(response);
      response.end = (body) => ((traffic.bytes += body?.length ?? 0), end(body));
      return intercept?.(request, response);
    },
  });
  Object.assign(machine.env, { GITHUB_SERVER_URL: server.url, AIX_GIT_TOKEN: TOKEN });
  const manifest = (pinned = ref) =>
    `version: 1\nplatforms: [claude]\nrepos:\n  tools:\n    url: ${server.url}/tools\n${pinned ? `    ref: ${pinned}\n` : ''}${wanted}\n`;
  const project = machine.folder('project', { 'aix.yaml': manifest() });
  return { machine, source, server, project, traffic, manifest };
}

const cacheFiles = (machine) => machine.home.sub('.cache/aix').files();

describe('one small skill beside large files', () => {
  test.each([
    ['in a folder of their own', { 'assets/big.bin': BIG, 'docs/big.md': BIG.toString('hex') }],
    ['in a plugin that the root is', { '.claude-plugin/plugin.json': '{"name":"p"}', 'assets/big.bin': BIG }],
    [
      'in a skill that is not wanted',
      { 'more/b/SKILL.md': skill('b')['skills/b/SKILL.md'], 'more/b/big.bin': BIG },
    ],
  ])('%s costs little in sync, update and repo add', async (_, files) => {
    const { machine, source, server, project, traffic } = await served({
      ...skill('a'),
      'skills/a/run.sh': executable('echo\n'),
      ...files,
    });
    await project.ok('sync');
    source.commit(skill('a', 'Newer.'));
    machine.home.write({ '.cache': null });
    expect(await project.ok('update')).toMatch(/changed\s+skill\s+(?:p\/)?a/);
    expect(project.read('.claude/skills/a/run.sh')).toBe('echo\n');
    await project.ok(`repo add ${server.url}/tools`);
    await project.ok('repo update');
    expect(await project.ok('search a')).toContain('tools');
    expect(traffic.bytes).toBeLessThan(50_000);
  });

  test('takes as many requests for forty skills as for two', async () => {
    const requests = [];
    for (const count of [2, 40]) {
      const files = many(count, (n) => ({ ...skill(`s${n}`), [`skills/s${n}/notes.txt`]: `${n}\n` }));
      const { server, project } = await served(files, 'skills: ["tools:*"]');
      await project.ok('sync');
      await project.ok(`repo add ${server.url}/tools`);
      expect(project.read(`.claude/skills/s${count - 1}/notes.txt`)).toBe(`${count - 1}\n`);
      requests.push(server.passwords.length);
    }
    expect(requests[1]).toBe(requests[0]);
  });

  test('--offline works from what was fetched, and names the source of what was not', async () => {
    const { server, project } = await served({
      ...skill('a'),
      ...skill('b'),
      'skills/a/x.txt': 'a',
      'skills/b/x.txt': 'b',
    });
    await project.ok('sync');
    const before = project.state();
    server.close();
    await project.write({ '.claude': null }).ok('sync --offline');
    expect(project.state()).toEqual(before);
    project.write({ 'aix.yaml': project.read('aix.yaml').replace('tools:a', 'tools:b') });
    expect(await project.aix('sync --offline')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('it is not in the cache'),
    });
  });

  test("the registry's clone gives no false warning, and the Go CLI's pull brings a new skill", async () => {
    const { machine, source, server, project } = await served({
      ...skill('a', 'See [it](../../docs/guide.md).'),
      'docs/guide.md': 'Text.',
    });
    expect(await project.ok(`repo add ${server.url}/tools`)).not.toContain('does not exist');
    source.commit({ ...skill('b'), 'skills/b/notes.txt': 'b' });
    const clone = machine.home.sub('.cache/aix/repos/tools');
    const header = `http.extraheader=Authorization: Basic ${btoa(`me:${TOKEN}`)}`;
    expect((await machine.run('git', ['-c', header, 'pull', '--ff-only'], clone.path)).code).toBe(0);
    expect(clone.files()).toEqual(['skills/a/SKILL.md', 'skills/b/SKILL.md', 'skills/b/notes.txt']);
  });
});

describe.each([
  ['has no filter', { settings: { 'uploadpack.allowFilter': 'false' } }],
  ['bans our filters', { settings: { 'uploadpackfilter.allow': 'false' } }],
  [
    'filters, but hands out no single object',
    {
      settings: { 'uploadpack.allowAnySHA1InWant': 'false' },
      intercept: (request) => void delete request.headers['git-protocol'],
    },
  ],
  ['holds a SHA-256 repository', { init: ['--object-format=sha256'] }],
])('a server that %s', (_, options) => {
  test('serves sync, verify, an abbreviated ref and the registry', async () => {
    const { source, server, project, manifest } = await served(
      { ...skill('a'), 'skills/a/x.txt': 'a' },
      undefined,
      options,
    );
    const first = source.git('rev-parse', 'HEAD');
    await project.ok('sync');
    source.commit({ 'skills/a/x.txt': 'b' });
    await project.ok('sync --check --verify');
    await project.ok('update');
    expect(project.read('.claude/skills/a/x.txt')).toBe('b');
    await project.write({ 'aix.yaml': manifest(`"${first.slice(0, 10)}"`) }).ok('sync');
    expect([project.read('.claude/skills/a/x.txt'), project.json('aix.lock').sources.tools.commit]).toEqual([
      'a',
      first,
    ]);
    await project.ok(`repo add ${server.url}/tools`);
    await project.ok('repo update');
    expect(await project.ok('search a')).toContain('tools');
  });
});

test('a dumb HTTP server serves sync, repo add and repo update', async () => {
  const machine = new Machine();
  const source = machine.repo('tools', skill('a'));
  source.git('update-server-info');
  const { url } = await serveHttp((request, response) => {
    const file = source.at(`.git${request.url.replace(/^\/tools|\?.*/g, '')}`);
    response.writeHead(fs.existsSync(file) ? 200 : 404).end(fs.existsSync(file) ? fs.readFileSync(file) : '');
  });
  const project = machine.folder('project', {
    'aix.yaml': `version: 1\nplatforms: [claude]\nrepos:\n  tools:\n    url: ${url}/tools\nskills: [tools:a]\n`,
  });
  await project.ok('sync');
  await project.ok(`repo add ${url}/tools`);
  source.commit(skill('b'));
  source.git('update-server-info');
  await project.ok('repo update');
  expect([project.has('.claude/skills/a'), machine.home.has('.cache/aix/repos/tools/skills/b')]).toEqual([
    true,
    true,
  ]);
});

test.each([['sync'], ['repo add URL']])(
  '%s past the size limit says how to raise it, and leaves nothing',
  async (line) => {
    const { machine, server, project } = await served({ ...skill('a'), 'skills/a/big.bin': BIG });
    const command = line.replace('URL', `${server.url}/tools`);
    expect(await project.aix(command, { AIX_FETCH_LIMIT: '1' })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/limit of 1 MiB[^]*AIX_FETCH_LIMIT/),
    });
    const sizes = cacheFiles(machine).map((file) => fs.statSync(machine.home.at(`.cache/aix/${file}`)).size);
    expect(Math.max(0, ...sizes)).toBeLessThan(10_000);
    await project.ok(command, { AIX_FETCH_LIMIT: '3' });
  },
);

describe('a slow download', () => {
  const PIECES = 10;
  /** Syncs with a timeout of 3 s. The large answer comes in pieces, a second apart on the CLI's clock, or stops at `stallAt`. */
  async function syncSlowly(stallAt) {
    let isOver = false;
    const tick = () => (fs.appendFileSync(machine.home.at('clock'), '.'), sleep(100));
    const stored = () =>
      fs
        .readdirSync(machine.home.at('.cache/aix'), { recursive: true })
        .map(
          (file) => fs.statSync(machine.home.at(`.cache/aix/${file}`), { throwIfNoEntry: false })?.size ?? 0,
        )
        .reduce((sum, size) => sum + size, 0);
    const intercept = (_, response) => {
      const end = response.end;
      response.end = async (body) => {
        if (!(body?.length > BIG.length)) return end(body);
        const step = Math.ceil(body.length / PIECES);
        for (let index = 0; index < PIECES - 1; index++) {
          while (index === stallAt && !isOver) await tick();
          if (isOver) return;
          const before = stored();
          response.write(body.subarray(index * step, (index + 1) * step));
          while (!isOver && stored() < before + step / 4) await sleep(20);
          await tick();
        }
        end(body.subarray((PIECES - 1) * step));
      };
    };
    const { machine, project } = await served({ ...skill('a'), 'skills/a/big.bin': BIG }, undefined, {
      intercept,
    });
    const result = await project.aix('sync', {
      AIX_GIT_TIMEOUT: '3',
      NODE_OPTIONS: preload('clock.cjs'),
      CLOCK_FILE: machine.home.write({ clock: '' }).at('clock'),
    });
    isOver = true;
    return { machine, project, result };
  }

  test('outlasts the timeout while data arrives', async () => {
    const { machine, project, result } = await syncSlowly();
    expect([result, machine.home.read('clock').length]).toMatchObject([{ code: 0 }, PIECES - 1]);
    expect(fs.readFileSync(project.at('.claude/skills/a/big.bin')).equals(BIG)).toBe(true);
  });

  test('that stalls is ended, and leaves no part of its pack', async () => {
    const { machine, result } = await syncSlowly(2);
    expect(result.stderr).toContain('no answer within 3 s');
    expect(cacheFiles(machine).filter((file) => /tmp_|\.lock|\.keep/.test(file))).toEqual([]);
  });
});

describe('refs', () => {
  test.each([[undefined], ['main']])('of pull requests are not listed for the ref %s', async (ref) => {
    const { source, server, project, traffic } = await served(skill('a'), undefined, { ref });
    const tip = source.git('rev-parse', 'HEAD');
    source.write({
      '.git/packed-refs': Array.from({ length: 2000 }, (_, n) => `${tip} refs/pull/${1000 + n}/head\n`).join(
        '',
      ),
    });
    for (const command of ['sync', 'outdated', `repo add ${server.url}/tools`, 'repo update'])
      await project.ok(command);
    expect(traffic.bytes).toBeLessThan(20_000);
  });

  test("an annotated tag's id gives the commit, from a cold cache and a warm one", async () => {
    const { machine, source, manifest } = await served(skill('a'));
    source.git('tag', '--annotate', '--message', 'One', 'v1');
    for (const name of ['cold', 'warm']) {
      const project = machine.folder(name, { 'aix.yaml': manifest(`"${source.git('rev-parse', 'v1')}"`) });
      await project.ok('sync');
      expect(project.json('aix.lock').sources.tools.commit).toBe(source.git('rev-parse', 'HEAD'));
    }
  });

  test('a branch that became a folder of branches does not stop an abbreviated ref', async () => {
    const { source, project, manifest } = await served(skill('a'));
    source.git('branch', 'release');
    await project
      .write({ 'aix.yaml': manifest(`"${source.git('rev-parse', '--short', 'HEAD')}"`) })
      .ok('sync');
    source.git('branch', '--move', 'release', 'release/1');
    await project
      .write({ 'aix.yaml': manifest(`"${source.commit(skill('a', 'Newer.')).slice(0, 9)}"`) })
      .ok('sync');
    expect(project.read('.claude/skills/a/SKILL.md')).toContain('Newer.');
  });
});

describe('--verify', () => {
  /** Swaps the pin for a commit that only a pull request holds, with the files to match. */
  async function forged(ref, change = {}) {
    const { source, project, manifest, machine } = await served(skill('a'), undefined, { ref });
    source.git('tag', 'v1.0.0');
    await project.ok('sync');
    source.git('checkout', '--quiet', '--detach');
    const outsider = source.commit(skill('a', 'Never merged.'));
    source.git('update-ref', 'refs/pull/7/head', outsider);
    source.git('tag', 'v2.0.0');
    source.git('checkout', '--quiet', 'main');
    source.commit(skill('b'));
    await project.ok('sync --check --verify');
    const side = machine.folder('side', { 'aix.yaml': manifest(`"${outsider}"`) });
    await side.ok('sync');
    const sources = { tools: { ...project.json('aix.lock').sources.tools, commit: outsider, ...change } };
    const file = '.claude/skills/a/SKILL.md';
    return project.write({
      'aix.lock': JSON.stringify({ ...side.json('aix.lock'), sources }),
      [file]: side.read(file),
    });
  }

  test.each([
    [undefined, {}, 'not in the history of the default branch'],
    ['main', {}, 'not in the history of the branch "main"'],
    ['main', { tag: 'v2.0.0' }, 'does not match the ref'],
    ['^1.0.0', {}, 'the tag "v1.0.0" is at'],
    ['^1.0.0', { tag: 'v2.0.0' }, 'does not match the ref'],
    ['^1.0.0', { tag: 'v1.5.0' }, 'has no tag "v1.5.0"'],
    ['v1.0.0', { tag: undefined }, 'means a tag'],
  ])('refuses a commit that the ref %s never gave, with %j', async (ref, change, reason) => {
    const project = await forged(ref, change);
    await project.ok('sync --check');
    expect(await project.aix('sync --check --verify')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(reason),
    });
    await project.ok('update');
    await project.ok('sync --check --verify');
  });

  test('says offline what it could not check', async () => {
    const { project } = await served(skill('a'));
    await project.ok('sync');
    expect(await project.ok('sync --check --verify --offline')).toContain(
      'cannot be checked against its ref',
    );
  });
});

describe('an address', () => {
  test('that was renamed is followed with the token, and the move is reported', async () => {
    const { project } = await served(skill('a'), undefined, {
      intercept: (request, response) =>
        request.url.startsWith('/old/') &&
        passwordOf(request) === TOKEN &&
        response.writeHead(301, { location: request.url.replace('old', 'tools') }).end(),
    });
    project.write({ 'aix.yaml': project.read('aix.yaml').replace('/tools', '/old') });
    expect(await project.ok('sync')).toMatch(/\/old has moved to \S+\/tools/);
  });

  posixTest.each([['git@127.0.0.1:tools.git'], ['ssh://git@127.0.0.1/tools.git']])(
    "on the job's own host, such as %s, uses the token where SSH is refused",
    async (url) => {
      const { machine, server, project } = await served(skill('a'));
      const ssh = machine
        .folder('bin', {
          ssh: executable('#!/bin/sh\necho "Permission denied (publickey)." >&2\nexit 255\n'),
        })
        .at('ssh');
      project.write({ 'aix.yaml': project.read('aix.yaml').replace(`${server.url}/tools`, url) });
      const result = await runAction(
        project,
        { mode: 'sync', frozen: false, 'git-token': TOKEN },
        { env: { GIT_SSH: ssh } },
      );
      expect([result.code, project.json('aix.lock').sources.tools.url]).toEqual([0, url]);
    },
  );

  posixTest('of SSH may be an alias with no user', async () => {
    const machine = new Machine();
    machine.repo('acme/tools', skill('a'));
    const ssh = machine
      .folder('bin', { ssh: executable(`#!/bin/sh\ncd "${machine.root}" && exec sh -c "$2"\n`) })
      .at('ssh');
    expect(
      await machine.home.ok('repo add work:acme/tools', { GIT_SSH: ssh, GIT_SSH_VARIANT: 'simple' }),
    ).toContain("'tools' added");
    expect((await machine.home.aix('repo add tools:review')).stderr).toContain('ErrInvalidURL');
  });

  test("of a marketplace's `github` source is github.com on any server, and an older lock's spelling holds", async () => {
    const entry = { name: 'p', source: { source: 'github', repo: 'vendor/plug' } };
    const marketplace = JSON.stringify({ name: 'm', owner: { name: 'o' }, plugins: [entry] });
    const { machine, project } = await served(
      { '.claude-plugin/marketplace.json': marketplace },
      'plugins: [tools:p]',
    );
    machine.repo('public/vendor/plug', { '.claude-plugin/plugin.json': '{"name":"p"}', ...skill('a') });
    const other = await serveHttp((request, response) => answerAsGit(machine, request, response));
    machine.standInForGitHub(`${other.url}/public`);
    await project.ok('sync');
    expect(project.json('aix.lock').sources['tools/p'].url).toBe('https://github.com/vendor/plug.git');
    const older = project.read('aix.lock').replace('https://github.com/vendor/plug.git', 'vendor/plug');
    await project.write({ 'aix.lock': older, '.claude': null }).ok('sync');
    expect(project.read('aix.lock')).toBe(older);
  });
});

describe('a partial checkout of a private repository', () => {
  async function checkedOut(filter, cone) {
    const files = {
      ...skill('a', 'See [it](../../docs/guide.md).'),
      ...agent('x'),
      'docs/guide.md': 'Text.',
      ...many(30, (n) => ({ [`app/${n}.js`]: `${n}` })),
    };
    const { machine, source, server } = await served(files);
    const before = source.git('rev-parse', 'HEAD');
    source.commit(skill('a', 'Changed. See [it](../../docs/guide.md).'));
    const checkout = machine.folder('checkout');
    const header = `http.extraheader=Authorization: Basic ${btoa(`me:${TOKEN}`)}`;
    const git = async (...args) =>
      expect((await machine.run('git', ['-c', header, ...args], checkout.path)).code).toBe(0);
    await git(
      'clone',
      '--quiet',
      '--depth=1',
      `--filter=${filter}`,
      ...(cone ? ['--sparse'] : []),
      `${server.url}/tools`,
      '.',
    );
    if (cone) await git('sparse-checkout', 'set', cone);
    server.passwords.length = 0;
    return { checkout, server, before };
  }

  test.each([
    ['blob:none', 'skills'],
    ['blob:none', undefined],
    ['tree:0', 'skills'],
  ])('with %s and the cone %s is compared in a few requests', async (filter, cone) => {
    const { checkout, server, before } = await checkedOut(filter, cone);
    const result = await runAction(checkout, { token: TOKEN, 'only-new': true }, { event: { before } });
    expect([result.code, result.annotations]).toEqual([0, []]);
    expect(
      JSON.parse(fs.readFileSync(result.outputs.report, 'utf8')).changes.map(
        ({ change, name }) => `${change} ${name}`,
      ),
    ).toEqual(['changed a']);
    expect(server.passwords.length).toBeLessThan(15);
  });
});
