// The built Action, against a stand-in for GitHub's API and a real bare repository.
import { digest } from './support/archives.js';
import { BOT, gitHub } from './support/github.js';
import { consumer, Machine } from './support/machine.js';
import { pullRequest, runAction } from './support/runner.js';
import { agent, brokenSkill, many, server, skill, under } from './support/samples.js';

async function onPullRequest(base, change, settings) {
  const [api, pull] = [await gitHub(settings), pullRequest(new Machine(), base, change)];
  return {
    ...pull,
    api,
    run: (inputs) => runAction(pull.checkout, inputs, { event: pull.event, env: api.env }),
  };
}

describe('annotations', () => {
  test('on changed files come first, and the rest go to a check run, none twice', async () => {
    const { api, head, run } = await onPullRequest(many(130, brokenSkill), brokenSkill('zz'));
    const { code, annotations } = await run();
    expect([code, annotations.length, annotations[0].file]).toEqual([1, 10, 'skills/zz/SKILL.md']);
    expect(api.checkRuns).toMatchObject([{ head_sha: head, name: 'aix', conclusion: 'neutral' }]);
    const files = [
      ...annotations.map(({ file }) => file),
      ...api.checkRuns[0].annotations.map(({ path }) => path),
    ];
    expect([files.length, new Set(files).size]).toEqual([131, 131]);
  });

  test('learn the changed files from the API, page by page, where git cannot tell', async () => {
    const files = [...Array.from({ length: 150 }, (_, index) => `docs/${index}.md`), 'skills/zz/SKILL.md'];
    const { checkout, run } = await onPullRequest(many(12, brokenSkill), brokenSkill('zz'), { files });
    checkout.git('remote', 'remove', 'origin');
    expect((await run()).annotations[0].file).toBe('skills/zz/SKILL.md');
  });

  test('have a check run for each path and set of platforms', async () => {
    const { api, run } = await onPullRequest(skill('a'), under('ai', many(11, brokenSkill)));
    await run({ path: 'ai' });
    await run({ path: 'ai', platforms: 'claude' });
    expect(api.checkRuns.map(({ name }) => name)).toEqual(['aix (ai)', 'aix (ai, claude)']);
  });

  test('need no request while a step can show them all', async () => {
    const { api, run } = await onPullRequest(skill('a'), many(10, brokenSkill));
    expect([(await run()).annotations.length, api.requests]).toEqual([10, []]);
  });

  test('are not sent again after a fault, since the first may have arrived', async () => {
    const { api, run } = await onPullRequest(skill('a'), many(70, brokenSkill), {
      interruptions: [{ on: /^PATCH/, status: 502 }],
    });
    expect((await run()).annotations.at(-1)).toMatchObject({
      name: 'notice',
      message: expect.stringContaining('502'),
    });
    expect(api.requests.filter(({ line }) => line.startsWith('PATCH'))).toHaveLength(1);
  });
});

describe('the comment', () => {
  test.each([
    ["the job's token", {}],
    ["an app's token", { author: { login: 'helper[bot]', type: 'Bot' } }],
    ["a person's token", { author: { login: 'maintainer' }, user: { login: 'maintainer' } }],
  ])('is found again across pages by its marker and its author, with %s', async (_, settings) => {
    const comments = Array.from({ length: 120 }, (_, index) => ({
      id: index + 1,
      body: index % 2 ? '<!-- aix-action -->\nA copy.' : 'Hello.',
      user: index % 2 ? { login: 'someone' } : BOT,
    }));
    const { api, checkout, run } = await onPullRequest(skill('a'), brokenSkill('b'), {
      ...settings,
      comments: structuredClone(comments),
    });
    await run({ comment: true });
    expect(api.comments.at(-1).body).toContain('1 error');
    checkout.write(skill('b'));
    await run({ comment: true });
    expect(api.comments).toEqual([
      ...comments,
      expect.objectContaining({ body: expect.stringContaining('no problems') }),
    ]);
  });

  test('is not posted twice when GraphQL fails with the status 200', async () => {
    const { api, run } = await onPullRequest(skill('a'), skill('b'), { author: { login: 'helper[bot]' } });
    await run({ comment: true });
    const errors = [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }];
    api.interruptions.push({ on: /graphql/, status: 200, body: { errors } });
    const { annotations } = await run({ comment: true });
    expect([api.comments.length, annotations[0].message]).toEqual([
      1,
      expect.stringContaining('rate limit exceeded'),
    ]);
  });

  test('stays within the size limit', async () => {
    const { api, run } = await onPullRequest(skill('a'), many(400, brokenSkill));
    await run({ comment: true });
    expect(api.comments[0].body).toMatch(/400 errors[^]*… and \d+ more/);
  });
});

describe('a refusal', () => {
  test.each([
    [0, (name) => skill(name, '[x](gone.md)')],
    [1, brokenSkill],
  ])('of a read-only token gives one notice, and the same exit code %s', async (code, make) => {
    const { run } = await onPullRequest(skill('a'), many(15, make), { readOnly: true });
    const result = await run({ comment: true });
    expect(result.code).toBe(code);
    expect(result.annotations.filter(({ name }) => name === 'notice')).toMatchObject([
      { message: expect.stringMatching(/read-only.*comment.* or annotate/) },
    ]);
  });

  test("is told in GitHub's words", async () => {
    const { run } = await onPullRequest(skill('a'), many(11, brokenSkill), {
      interruptions: [{ on: /check-runs/, status: 403, message: 'You must authenticate via a GitHub App.' }],
    });
    expect((await run({ comment: true })).annotations.at(-1).message).toMatch(
      /^GitHub answered 403: You must authenticate via a GitHub App, so aix could not annotate/,
    );
  });

  test('for the rate is waited out as retry-after says', async () => {
    const limit = {
      on: /^POST/,
      status: 403,
      message: 'secondary rate limit',
      headers: { 'retry-after': '1' },
    };
    const { api, run } = await onPullRequest(skill('a'), skill('b'), {
      interruptions: [limit, { on: /^GET/, status: 502 }],
    });
    await run({ comment: true });
    const [refused, accepted] = api.requests.filter(({ line }) => line.startsWith('POST'));
    expect([api.comments.length, accepted.time - refused.time >= 950]).toEqual([1, true]);
  });

  test.each([
    [{ 'retry-after': '0' }, 4],
    [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(2 ** 32) }, 1],
  ])('that lasts, with %j, is given up on after %s requests', async (headers, count) => {
    const { api, run } = await onPullRequest(skill('a'), skill('b'), {
      interruptions: Array(9).fill({ on: /./, status: 429, headers }),
    });
    expect(await run({ comment: true })).toMatchObject({ code: 0, annotations: [{ name: 'notice' }] });
    expect(api.requests).toHaveLength(count);
  });
});

describe('the update pull request', () => {
  async function setUp(settings) {
    const { machine, source, project } = consumer(
      { ...agent('g', 'tools: Read'), ...skill('old'), ...server('s') },
      'agents: [tools:g]\nmcp: [tools:s]\nskills: ["tools:*"]',
    );
    await project.ok('sync');
    project.commit({ 'README.md': 'Ours.' });
    const remote = machine.folder('remote.git');
    remote.git('clone', '--quiet', '--bare', project.path, '.');
    project.git('remote', 'add', 'origin', remote.url);
    const api = await gitHub(settings);
    let runs = 0;
    const run = (inputs, env, prepare) => {
      const checkout = machine.folder(`checkout-${runs++}`);
      checkout.git('clone', '--quiet', '--depth=1', remote.url, '.');
      checkout.write({ 'README.md': 'Dirty.', 'build.log': 'Junk.' }).git('add', 'README.md');
      prepare?.(checkout);
      return runAction(
        checkout,
        { mode: 'update', 'pull-request': true, ...inputs },
        { env: { ...api.env, ...env } },
      );
    };
    return {
      source,
      project,
      remote,
      api,
      run,
      branches: () => remote.git('for-each-ref', '--format=%(refname:short) %(objectname)'),
    };
  }

  test('is not opened when nothing changed, or in a dry run', async () => {
    const { source, api, run, branches } = await setUp();
    const before = branches();
    expect(await run()).toMatchObject({ code: 0, outputs: { changed: 'false', 'pull-request-url': '' } });
    source.commit(skill('new'));
    expect(await run({ 'dry-run': true })).toMatchObject({ code: 0, outputs: { changed: 'true' } });
    expect([branches(), api.requests]).toEqual([before, []]);
  });

  test('is opened for a correction, though no pin moves', async () => {
    const { project, remote, api, run } = await setUp();
    const [file, lock] = ['.claude/agents/g.md', project.json('aix.lock')];
    const older = project.read(file).replace('tools: Read\n', '');
    Object.assign(lock.resources['agent/g'], { generator: 1, files: { [file]: digest(older) } });
    project.commit({ [file]: older, 'aix.lock': JSON.stringify(lock) });
    project.git('push', '--quiet', 'origin', 'main');
    await run();
    expect(api.pulls[0]).toMatchObject({
      title: expect.stringContaining('corrections'),
      body: expect.stringMatching(/### Corrections\n\n- agent g: /),
    });
    expect(remote.git('diff', '--name-only', 'main', 'aix/update')).toBe(`${file}\naix.lock`);
  });

  test('holds only our files, tells of the commits and the new powers, and is refreshed in place', async () => {
    const { source, remote, api, run, branches } = await setUp();
    const from = source.git('rev-parse', 'HEAD');
    const to = source.commit({ ...agent('g'), skills: null });
    expect((await run()).outputs['pull-request-url']).toBe(api.pulls[0].html_url);
    expect(remote.git('diff', '--name-status', 'main', 'aix/update')).toBe(
      'M\t.claude/agents/g.md\nD\t.claude/skills/old/SKILL.md\nM\taix.lock',
    );
    expect(api.pulls[0]).toMatchObject({
      base: { ref: 'main' },
      body: expect.stringMatching(
        new RegExp(
          `${from.slice(0, 7)}.*${to.slice(0, 7)}[^]*may now use every tool[^]*old</code> is removed`,
        ),
      ),
    });

    const [before, requests] = [branches(), api.requests.length];
    await run();
    expect([branches(), api.requests.slice(requests).map(({ line }) => line)]).toEqual([
      before,
      ['GET /pulls'],
    ]);
    const latest = source.commit(skill('new'));
    await run();
    expect([api.pulls.length, remote.git('rev-list', '--count', 'main..aix/update')]).toEqual([1, '1']);
    expect(api.pulls[0].body).toContain(latest.slice(0, 7));
  });

  test.each([
    ['adds a commit', []],
    ['amends ours', ['--amend']],
  ])('is left alone once a person %s', async (_, flags) => {
    const { source, project, api, run, branches } = await setUp();
    source.commit(skill('new'));
    await run();
    project.git('fetch', '--quiet', 'origin');
    project.git('checkout', '--quiet', 'aix/update');
    project
      .write({ 'README.md': 'A fix.' })
      .git('commit', '--all', ...(flags.length ? [...flags, '--no-edit'] : ['--message', 'Fix']));
    project.git('push', '--quiet', '--force', 'origin', 'aix/update');
    const before = branches();
    source.commit(skill('newer'));
    expect(await run()).toMatchObject({
      code: 0,
      annotations: [{ name: 'warning', message: expect.stringContaining('left as it is') }],
    });
    expect([branches(), api.pulls[0].state]).toEqual([before, 'open']);
  });

  test('is closed once the base branch has caught up', async () => {
    const { source, project, api, run, branches } = await setUp();
    source.commit(skill('new'));
    await run();
    await project.ok('update');
    project.commit();
    project.git('push', '--quiet', 'origin', 'main');
    expect((await run()).code).toBe(0);
    expect([api.pulls[0].state, branches().includes('aix/update')]).toEqual(['closed', false]);
  });

  test("is opened in the repository that is named, from another's workflow", async () => {
    const { source, api, run } = await setUp();
    source.commit(skill('new'));
    await run(
      { repository: 'acme/app' },
      { GITHUB_REPOSITORY: 'acme/resources', GITHUB_REF: 'refs/tags/v1' },
    );
    expect(api.pulls).toMatchObject([{ base: { ref: 'main' } }]);
  });

  test('is not taken over by a run on another branch', async () => {
    const { source, api, run, branches } = await setUp();
    source.commit(skill('new'));
    await run();
    const before = branches();
    const { annotations } = await run({}, {}, (checkout) => checkout.git('checkout', '--quiet', '-b', 'wip'));
    expect([annotations[0].message, branches(), api.pulls.length]).toEqual([
      expect.stringContaining('another base'),
      before,
      1,
    ]);
  });

  test("resumes once a person's commits have been merged, and is not opened again once declined", async () => {
    const { source, project, api, run } = await setUp();
    source.commit(skill('new'));
    await run();
    project.git('fetch', '--quiet', 'origin');
    project.git('checkout', '--quiet', 'aix/update');
    const sha = project.commit({ 'README.md': 'A fix.' });
    project.git('push', '--quiet', 'origin', 'aix/update');
    Object.assign(api.pulls[0], {
      state: 'closed',
      merged_at: '2026-01-01T00:00:00Z',
      head: { ref: 'aix/update', sha },
    });
    source.commit(skill('newer'));
    await run();
    api.pulls[1].state = 'closed';
    await run();
    expect(api.pulls).toHaveLength(2);
  });

  test('never carries what an earlier step put into a shared config', async () => {
    const { source, run, branches } = await setUp();
    const before = branches();
    source.commit(server('s', { command: 'other' }));
    const inject = (checkout) =>
      checkout.write({ '.mcp.json': checkout.read('.mcp.json').replace('{', '{ "secret": 1,') });
    expect((await run({}, {}, inject)).annotations[0].message).toContain(
      '.mcp.json differs from the last commit',
    );
    expect(branches()).toBe(before);
  });

  test('holds the lock alone where the installed files are not committed', async () => {
    const { source, project, remote, api, run } = await setUp();
    project.commit({ '.claude': null, '.mcp.json': null });
    project.git('push', '--quiet', 'origin', 'main');
    await run();
    expect(api.pulls).toEqual([]);
    source.commit(skill('new'));
    await run();
    expect(remote.git('diff', '--name-only', 'main', 'aix/update')).toBe('aix.lock');
  });

  test('that is refused names the repository setting', async () => {
    const { source, run } = await setUp({ mayOpenPulls: false });
    source.commit(skill('new'));
    expect(await run()).toMatchObject({
      code: 2,
      annotations: [
        { message: expect.stringContaining('Allow GitHub Actions to create and approve pull requests') },
      ],
    });
  });
});
