// Our git calls leave the user's config, credentials, index, refs and history as they were.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, consumer, executable, Machine, posixTest, repository } from './support/machine.js';
import { pullRequest, runAction } from './support/runner.js';
import { brokenSkill, skill } from './support/samples.js';
import { gitHttp, passwordOf } from './support/servers.js';

/** All of a .git directory but its objects, and where a shallow history ends. */
const gitState = (folder) =>
  Object.entries(folder.sub('.git').state()).filter(([file]) => !/^(?:objects\/|shallow$)/.test(file));

describe('a stored credential', () => {
  async function withStore(stored, accepts) {
    const { machine, source, project } = consumer(skill('a'), 'skills: [tools:a]');
    const { url } = await gitHttp(machine, {
      intercept: (request, response) =>
        !accepts(passwordOf(request)) &&
        response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end(),
    });
    const saved = `https://me:other@example.com\n${url.replace('//', `//me:${stored}@`)}\n`;
    machine.home
      .write({ '.git-credentials': saved })
      .git('config', '--global', `credential.${url}.helper`, 'store');
    project.write({ 'aix.yaml': project.read('aix.yaml').replace(source.url, `${url}/tools`) });
    const codes = [];
    for (const command of ['sync', `repo add ${url}/tools`])
      codes.push((await project.aix(command, { GITHUB_SERVER_URL: url, GITHUB_TOKEN: 'expired' })).code);
    expect(machine.home.read('.git-credentials')).toBe(saved);
    return codes;
  }

  test('is used, and kept, when the token in the shell has expired', async () => {
    expect(await withStore('good', (password) => password === 'good')).toEqual([0, 0]);
  });

  test('is kept when a public source needs none', async () => {
    expect(await withStore('good', (password) => password !== 'expired')).toEqual([0, 0]);
  });

  test('is kept when one source refuses it', async () => {
    expect(await withStore('good', () => false)).toEqual([2, 2]);
  });
});

test('a comparison changes nothing in the repository, even with a stale index and a config that prunes', async () => {
  const { checkout, event, base } = pullRequest(new Machine(), skill('a'), skill('b'));
  for (const key of ['fetch.prune', 'fetch.pruneTags', 'fetch.writeCommitGraph'])
    checkout.git('config', key, 'true');
  checkout.git('tag', 'mine');
  fs.utimesSync(checkout.at('skills/a/SKILL.md'), 1, 1);
  const before = gitState(checkout);
  expect((await runAction(checkout, { 'only-new': true }, { event })).summary).toContain('added');
  for (const command of [`validate --base ${base}`, `diff ${base}`, 'validate']) await checkout.ok(command);
  expect(gitState(checkout)).toEqual(before);
});

test('looking for the fork never shortens a deep checkout', async () => {
  const machine = new Machine();
  const origin = machine.repo('origin', skill('a'));
  const commit = (n) =>
    `commit refs/heads/main\ncommitter T <t@example.com> ${1_700_000_000 + n} +0000\ndata 1\nx\n${n ? '' : 'from refs/heads/main^0\n'}\n`;
  execFileSync('git', ['fast-import', '--quiet'], {
    cwd: origin.path,
    env: machine.env,
    input: Array.from({ length: 700 }, (_, n) => commit(n)).join(''),
  });
  origin.git('checkout', '--quiet', '-b', 'feature');
  const head = origin.commit(skill('b'));
  const checkout = machine.folder('checkout');
  checkout.git('clone', '--quiet', '--depth=600', origin.url, '.');
  origin.git('checkout', '--quiet', 'main');
  const event = {
    pull_request: { number: 7, base: { sha: origin.commit(skill('c')) }, head: { sha: head } },
  };
  expect((await runAction(checkout, {}, { event })).summary).toContain('added');
  expect(Number(checkout.git('rev-list', '--count', 'HEAD'))).toBeGreaterThanOrEqual(600);
});

test('a damaged clone does not hand its reset to the repository above it', async () => {
  const machine = new Machine();
  const source = machine.repo('tools', skill('a'));
  machine.home.git('init', '--quiet');
  machine.home.git('remote', 'add', 'origin', source.url);
  machine.home.git('pull', '--quiet', '--set-upstream', 'origin', 'main');
  await machine.home.ok(['repo', 'add', source.url]);
  machine.home.write({ 'skills/a/SKILL.md': 'My edit.', '.cache/aix/repos/tools/.git/HEAD': null });
  const before = gitState(machine.home);
  await machine.home.ok('repo update');
  expect([machine.home.read('skills/a/SKILL.md'), gitState(machine.home)]).toEqual(['My edit.', before]);
});

posixTest("the registry's clone runs no filter", async () => {
  const machine = new Machine();
  const source = machine.repo('tools', {
    ...skill('a'),
    '.gitattributes': '*.mp4 filter=lfs\n',
    'demo.mp4': 'one',
  });
  machine.home.git('config', '--global', 'filter.lfs.smudge', `touch "${machine.home.at('ran')}"; false`);
  machine.home.git('config', '--global', 'filter.lfs.clean', 'cat');
  machine.home.git('config', '--global', 'filter.lfs.required', 'true');
  await machine.home.ok(['repo', 'add', source.url]);
  source.commit({ 'demo.mp4': 'two' });
  await machine.home.ok('repo update');
  expect([machine.home.has('ran'), machine.home.read('.cache/aix/repos/tools/demo.mp4')]).toEqual([
    false,
    'two',
  ]);
});

test('repo add moves aside a directory that --keep-files kept', async () => {
  const machine = new Machine();
  const add = ['repo', 'add', machine.repo('tools', skill('a')).url];
  await machine.home.ok(add);
  machine.home.write({ '.cache/aix/repos/tools/notes.txt': 'Mine.' });
  await machine.home.ok('repo remove tools --keep-files');
  expect(await machine.home.ok(add)).toMatch(/was moved to \S+tools\.kept-1/);
  expect(machine.home.read('.cache/aix/repos/tools.kept-1/notes.txt')).toBe('Mine.');
});

posixTest('a git that is too old is named as the cause', async () => {
  const { machine, project } = consumer(skill('a'), 'skills: [tools:a]');
  const old = machine.folder('old', {
    git: executable(
      `#!/bin/sh\n[ "$1" = version ] && echo "git version 2.30.2" && exit\nPATH="${machine.env.PATH}" exec git "$@"\n`,
    ),
  });
  expect(
    await project.aix('sync', { PATH: `${old.path}${path.delimiter}${machine.env.PATH}` }),
  ).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/git 2\.30\.2 is too old[^]*2\.31/),
  });
});

describe('in a pre-commit hook', () => {
  const hooks = JSON.stringify({
    hooks: { Stop: [{ hooks: [{ type: 'command', command: '"${CLAUDE_PLUGIN_ROOT}/x.sh"' }] }] },
  });
  const manifest = { '.claude-plugin/plugin.json': '{"name":"p"}' };
  async function commits(files, change, ...args) {
    const repo = repository({ ...manifest, ...files });
    repo.write({
      '.git/hooks/pre-commit': executable(`#!/bin/sh\nexec "${process.execPath}" "${CLI}" validate\n`),
      ...change,
    });
    repo.git('add', '--', ...Object.keys(change).filter((file) => file.endsWith('.json')), '.claude-plugin');
    return (
      (await repo.machine.run('git', ['commit', '--allow-empty', '--message', 'Change', ...args], repo.path))
        .code === 0
    );
  }

  posixTest('the modes are those of the commit being made', async () => {
    const [plain, runnable] = [{ 'x.sh': '#!/bin/sh\n' }, { 'x.sh': executable('#!/bin/sh\n') }];
    expect(await commits({ 'hooks/hooks.json': hooks, ...plain }, runnable, '--all')).toBe(true);
    expect(await commits({ 'hooks/hooks.json': hooks, ...runnable }, plain, '--all')).toBe(false);
  });

  posixTest('an untracked file is no part of the commit', async () => {
    expect(await commits({}, { 'hooks/hooks.json': hooks, 'x.sh': executable('#!/bin/sh\n') })).toBe(false);
    expect(await commits({}, brokenSkill('draft'))).toBe(true);
  });
});
