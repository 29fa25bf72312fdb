// How the update's commit reaches its branch: under branch rules, and from the checkouts that runners make.
import { gitHub } from './support/github.js';
import { consumer, executable, isWindows, linkTo } from './support/machine.js';
import { runAction } from './support/runner.js';
import { server, skill } from './support/samples.js';
import { gitHttp, passwordOf } from './support/servers.js';

// The rules are hooks, and the filters are shell commands.
const describePosix = isWindows ? describe.skip : describe;

async function setUp({ files, platforms, own, ...settings } = {}) {
  const { machine, source, project } = consumer(
    { ...skill('a'), ...skill('old'), ...files },
    `skills: ["tools:*"]${files ? '\nmcp: ["tools:*"]' : ''}`,
    { platforms },
  );
  await project.write(own ?? {}).ok('sync');
  project.commit({ 'assets/big.bin': 'Outside the cone.', 'README.md': 'Ours.' });
  const remote = machine.folder('remote');
  remote.git('clone', '--quiet', '--bare', project.path, '.');
  remote.git('config', 'uploadpack.allowFilter', 'true');
  const api = await gitHub({ remote, ...settings });
  let count = 0;
  const clone = (...flags) => {
    const checkout = machine.folder(`checkout-${count++}`);
    checkout.git('clone', '--quiet', '--depth=1', ...flags, remote.url, '.');
    return checkout;
  };
  const run = (checkout = clone(), env = {}) =>
    runAction(checkout, { mode: 'update', 'pull-request': true }, { env: { ...api.env, ...env } });
  /** Refuses a push in GitHub's words. */
  const rule = (reason) =>
    remote.write({
      'hooks/pre-receive': executable(
        `#!/bin/sh\nprintf 'error: GH013: Repository rule violations found.\\nReview all repository rules.\\n\\n- ${reason}\\n' >&2\nexit 1\n`,
      ),
    });
  /** Serves the remote as a private repository, and makes it the checkout's origin. */
  const serve = async (checkout, options = { token: 'job-token' }) => {
    const { url, passwords } = await gitHttp(machine, options);
    checkout.git('remote', 'set-url', 'origin', `${url}/remote`);
    return { env: { GITHUB_SERVER_URL: url }, url, passwords };
  };
  const changes = () => remote.git('diff', '--name-status', '--no-renames', 'main...aix/update').split('\n');
  const isSigned = () => remote.git('cat-file', 'commit', 'aix/update').includes('\ngpgsig ');
  return { source, project, remote, api, clone, run, rule, serve, changes, isSigned };
}

describePosix('where commits must be signed', () => {
  const SIGNATURES = 'Commits must have verified signatures.';

  test('GitHub makes the commit, with its modes, deletions and bytes, and it is refreshed as ours', async () => {
    const { source, remote, api, run, rule, changes, isSigned } = await setUp();
    rule(SIGNATURES);
    source.commit({
      'skills/old': null,
      'skills/a/run.sh': executable('#!/bin/sh\n'),
      'skills/a/logo.png': Buffer.from([137, 80, 0, 255, 13, 10]),
    });
    expect(await run()).toMatchObject({ code: 0, annotations: [] });
    expect([isSigned(), ...changes()]).toEqual([
      true,
      'A\t.claude/skills/a/logo.png',
      'A\t.claude/skills/a/run.sh',
      'D\t.claude/skills/old/SKILL.md',
      'M\taix.lock',
    ]);
    expect(remote.git('ls-tree', 'aix/update:.claude/skills/a')).toBe(source.git('ls-tree', 'HEAD:skills/a'));

    source.commit(skill('new'));
    expect(await run()).toMatchObject({ code: 0, annotations: [] });
    expect(changes()).toContain('A\t.claude/skills/new/SKILL.md');
    expect([isSigned(), api.pulls.length, remote.git('rev-list', '--count', 'main..aix/update')]).toEqual([
      true,
      1,
      '1',
    ]);
  });

  test.each([
    ['a ruleset', { rules: { main: ['deletion', 'required_signatures'] } }],
    ['branch protection', { protectedBySignatures: 'refs/heads/main' }],
  ])('by %s of the base alone, the commit is signed too', async (_, settings) => {
    const { source, run, isSigned } = await setUp(settings);
    source.commit(skill('new'));
    expect([(await run()).code, isSigned()]).toEqual([0, true]);
  });

  test.each([[false], [true]])(
    'a push that comes in between is kept (no updateRefs: %s)',
    async (lacksUpdateRefs) => {
      const { source, remote, api, run, changes } = await setUp({
        rules: { main: ['required_signatures'] },
        lacksUpdateRefs,
      });
      for (const name of ['first', 'second']) {
        source.commit(skill(name));
        await run();
        expect(changes()).toContain(`A\t.claude/skills/${name}/SKILL.md`);
      }
      source.commit(skill('third'));
      api.afterCommit = () => remote.git('update-ref', 'refs/heads/aix/update', 'main');
      expect(await run()).toMatchObject({
        code: 2,
        annotations: [{ message: expect.stringContaining('Someone pushed') }],
      });
      expect(changes()).toEqual(['']);
    },
  );

  test("a person's token is told why it cannot sign", async () => {
    const { source, run, rule } = await setUp({
      user: { login: 'maintainer' },
      rules: { main: ['required_signatures'] },
    });
    source.commit(skill('new'));
    expect(await run()).toMatchObject({
      code: 0,
      annotations: [{ name: 'warning', message: expect.stringContaining('the update is not signed') }],
    });
    rule(SIGNATURES);
    source.commit(skill('newer'));
    expect(await run()).toMatchObject({
      code: 2,
      annotations: [{ message: expect.stringMatching(/verified signatures[^]*not for a person's/) }],
    });
  });
});

describePosix('the push', () => {
  test('that a rule refuses names the rule, and no permission', async () => {
    const { source, run, rule } = await setUp();
    rule('Cannot create ref due to creations being restricted.');
    source.commit(skill('new'));
    const [{ message }] = (await run()).annotations;
    expect(message).toMatch(/creations being restricted[^]*A rule of the repository/);
    expect(message).not.toContain('contents: write');
  });

  test("does not fall back to the checkout's credential", async () => {
    const { source, remote, clone, run, serve } = await setUp();
    source.commit(skill('new'));
    const checkout = clone();
    const intercept = (request, response) =>
      request.url.includes('receive-pack') &&
      passwordOf(request) === 'job-token' &&
      response.writeHead(403).end();
    const { env, url } = await serve(checkout, { intercept });
    checkout.git(
      'config',
      `http.${url}/.extraheader`,
      `Authorization: basic ${btoa('x-access-token:saved')}`,
    );
    expect(await run(checkout, env)).toMatchObject({
      code: 2,
      annotations: [{ message: expect.stringContaining('contents: write') }],
    });
    expect(remote.git('branch', '--list', 'aix/*')).toBe('');
  });

  test("works in another user's checkout, as in a container job", async () => {
    const { source, project, remote, api, clone, run, serve } = await setUp();
    // The switch below disowns every repository, so the source must be remote.
    const { url } = await gitHttp(source.machine);
    project.write({ 'aix.yaml': project.read('aix.yaml').replace(source.url, `${url}/tools`) });
    await project.ok('sync');
    project.commit();
    project.git('push', '--quiet', remote.url, 'main');
    const checkout = clone();
    const { env } = await serve(checkout);
    source.commit(skill('new'));
    const { annotations } = await run(checkout, { ...env, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' });
    expect([annotations, api.pulls.length]).toEqual([[], 1]);
  });

  test("leaves the checkout's index, config and refs alone, and runs no filter on other files", async () => {
    const { source, remote, clone, run } = await setUp();
    source.commit(skill('new'));
    const checkout = clone();
    checkout.git('tag', '--annotate', '--message', 'Mine', 'mine');
    checkout.write({ '.git/info/attributes': 'README.md filter=spy\n', 'README.md': 'Ours.' });
    const settings = {
      'core.splitIndex': 'true',
      'core.untrackedCache': 'true',
      'filter.spy.clean': 'touch .git/filtered; cat',
      'push.followTags': 'true',
      'push.gpgSign': 'true',
      'push.recurseSubmodules': 'only',
      'remote.origin.fetch': '+refs/heads/*:refs/remotes/origin/*',
      'remote.origin.mirror': 'true',
    };
    for (const setting of Object.entries(settings)) checkout.git('config', ...setting);
    const state = () =>
      Object.entries(checkout.sub('.git').state()).filter(([file]) => !file.startsWith('objects/'));
    const before = state();
    expect((await run(checkout)).annotations).toEqual([]);
    expect(state()).toEqual(before);
    expect(remote.git('for-each-ref', '--format=%(refname)')).toBe('refs/heads/aix/update\nrefs/heads/main');
  });
});

describePosix('from a sparse checkout of a private repository, with no saved credential', () => {
  async function sparse({ clone, serve, run }, ...flags) {
    const checkout = clone('--filter=blob:none', '--sparse');
    checkout.git('sparse-checkout', 'set', ...flags, 'docs');
    const { env } = await serve(checkout);
    const big = checkout.git('rev-parse', 'HEAD:assets/big.bin');
    const holdsBig = () => checkout.git('cat-file', '--batch-all-objects', '--batch-check').includes(big);
    return { update: () => run(checkout, env), holdsBig };
  }

  test.each([['--no-sparse-index'], ['--sparse-index']])(
    'with %s, the commit is that of a full checkout',
    async (flag) => {
      const world = await setUp({
        files: server('s'),
        platforms: 'claude, codex',
        own: { '.codex/config.toml': 'model = "mine"\n' },
      });
      const { source, remote, run } = world;
      source.commit({ 'skills/old': null, ...skill('new'), ...server('s', { command: 'other' }) });
      await run();
      const tree = remote.git('rev-parse', 'aix/update^{tree}');
      remote.git('branch', '--delete', '--force', 'aix/update');
      const { update, holdsBig } = await sparse(world, flag);
      expect((await update()).code).toBe(0);
      expect([remote.git('rev-parse', 'aix/update^{tree}'), holdsBig()]).toEqual([tree, false]);
    },
  );

  test('a shared file that is a link is followed, though neither end is checked out', async () => {
    const world = await setUp({
      files: server('s'),
      platforms: 'codex',
      own: { '.codex/config.toml': linkTo('../shared/codex.toml'), 'shared/codex.toml': 'model = "mine"\n' },
    });
    world.source.commit(server('s', { command: 'other' }));
    expect((await (await sparse(world)).update()).code).toBe(0);
    expect(world.changes()).toEqual(['M\taix.lock', 'M\tshared/codex.toml']);
    expect(world.remote.git('show', 'aix/update:shared/codex.toml')).toMatch(/^model = "mine"\n[^]*other/);
  });

  test('nothing else is fetched when the branch is refreshed and the base has moved on', async () => {
    const world = await setUp();
    const { source, project, remote, run, changes } = world;
    project.commit({ 'README.md': 'Later.' });
    source.commit(skill('new'));
    await run();
    project.git('push', '--quiet', remote.url, 'main');
    const { update, holdsBig } = await sparse(world);
    project.commit({ 'README.md': 'Later still.' });
    project.git('push', '--quiet', remote.url, 'main');
    source.commit(skill('newer'));
    expect([(await update()).annotations, holdsBig()]).toEqual([[], false]);
    expect(changes()).toContain('A\t.claude/skills/newer/SKILL.md');
  });

  test('nothing else is fetched when the base has moved on before the first push', async () => {
    const world = await setUp();
    const { update, holdsBig } = await sparse(world);
    world.project.commit({ 'README.md': 'Later.' });
    world.project.git('push', '--quiet', world.remote.url, 'main');
    world.source.commit(skill('new'));
    expect([(await update()).annotations, holdsBig()]).toEqual([[], false]);
  });

  test("a person's file outside the cone is not replaced", async () => {
    const world = await setUp({ own: { '.claude/skills/new/SKILL.md': 'Mine.' } });
    world.source.commit(skill('new'));
    expect(await (await sparse(world)).update()).toMatchObject({
      code: 1,
      annotations: [{ message: expect.stringContaining('outside the sparse checkout') }],
    });
  });
});
