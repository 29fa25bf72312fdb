// The built Action, with no API.
import fs from 'node:fs';
import { parse } from 'yaml';
import { consumer, Machine, posixTest, repository, ROOT, startCold } from './support/machine.js';
import { pullRequest, runAction } from './support/runner.js';
import { agent, brokenSkill, command, many, markdown, server, skill, under } from './support/samples.js';
import { gitHttp } from './support/servers.js';

startCold();

describe('validate', () => {
  test('with no inputs and no token annotates the line, and sets the outputs and the summary', async () => {
    const { code, annotations, outputs, summary } = await runAction(
      repository({ ...skill('a', '[x](gone.md)'), ...brokenSkill('b') }),
    );
    expect(code).toBe(1);
    expect(annotations).toMatchObject([
      {
        name: 'error',
        file: 'skills/b/SKILL.md',
        line: '3',
        col: '14',
        title: 'frontmatter/invalid',
        message: expect.stringMatching(/^invalid frontmatter: .*\nAdd the closing quote/),
      },
      { name: 'warning', file: 'skills/a/SKILL.md', line: '5' },
    ]);
    expect(outputs).toMatchObject({ errors: '1', warnings: '1', changed: 'false' });
    expect(JSON.parse(fs.readFileSync(outputs.report, 'utf8')).findings).toHaveLength(2);
    expect(summary).toMatch(
      /^## ❌ aix: 1 error, 1 warning\n[^]*skills\/b\/SKILL\.md:3[^]*skills\/a\/SKILL\.md:5/,
    );
  });

  test('gives paths from the git root, where the checkout is a folder of the workspace', async () => {
    const workspace = new Machine().folder('workspace');
    workspace.sub('checkout').commit(under('ai', brokenSkill('a')));
    const { annotations } = await runAction(workspace, {
      path: 'checkout/ai',
      'sarif-file': 'out/aix.sarif',
    });
    expect(annotations[0].file).toBe('ai/skills/a/SKILL.md');
    expect(
      workspace.json('out/aix.sarif').runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri,
    ).toBe('ai/skills/a/SKILL.md');
  });

  test('reads its inputs in any case, with spaces, commas and blank lines', async () => {
    const repo = repository(server('s', { type: 'sse', url: 'https://example.com/sse' }));
    const { code, summary } = await runAction(repo, {
      mode: ' Validate ',
      'fail-on': 'WARNING',
      platforms: '\n Claude,,CODEX \n',
      comment: 'False',
    });
    expect(code).toBe(1);
    expect(summary).toContain(
      '| Resource | Claude Code | Codex |\n| --- | --- | --- |\n| <code>mcp s</code> | ✓ | ⚠️ 1 loss |',
    );
    expect((await runAction(repository(brokenSkill('a')), { 'fail-on': 'never' })).code).toBe(0);
  });

  test.each([
    [{ mode: 'valdiate' }, /"mode" must be .*\nDid you mean "validate"/],
    [{ 'only-new': 'maybe' }, /"only-new" must be true or false/],
    [{ install: 'skill a:b' }, /Add "mode: sync"/],
    [{ path: 'absent' }, /does not exist/],
    [{ mode: 'sync', install: 'widget a:b' }, /is not a kind and a name/],
    [{ mode: 'sync', repos: 'https://example.com/x' }, /is not name=url/],
    [{ mode: 'check' }, /there is no aix\.yaml/],
  ])('fails on %j with one annotation', async (inputs, message) => {
    expect(await runAction(repository(skill('a')), inputs)).toMatchObject({
      code: 1,
      stderr: '',
      annotations: [{ name: 'error', message: expect.stringMatching(message) }],
    });
  });

  test('shows ten annotations of a level, and every finding in the summary', async () => {
    const { annotations, summary } = await runAction(repository(many(25, brokenSkill)));
    expect(annotations.filter(({ name }) => name === 'error')).toHaveLength(10);
    expect(summary.match(/invalid frontmatter/g)).toHaveLength(25);
  });

  test('keeps the summary under its limit, and the errors in it', async () => {
    const links = Array.from({ length: 50 }, (_, index) => `[x](${'é'.repeat(60)}${index}.md)`).join('\n');
    const { summary } = await runAction(
      repository({ ...many(80, (name) => skill(name, links)), ...brokenSkill('zz') }),
    );
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
    expect(summary).toMatch(/skills\/zz\/SKILL\.md[^]*… and \d+ more/);
  });

  posixTest('lets no text from the repository become a command, HTML, a link or a mention', async () => {
    const hostile = '::error::x ##[error] <img src=x> [a](https://example.com) @team |';
    const files = {
      [`skills/${hostile.replaceAll('/', '')}\n::stop-commands::y/SKILL.md`]: markdown(
        `name: ${JSON.stringify(`${hostile}\n::warning::z`)}\ndescription: d`,
      ),
    };
    const { checkout, event } = pullRequest(new Machine(), skill('a'), {
      ...files,
      ...command('c', `!\`${hostile}\n::add-mask::w\``),
    });
    const { commands, summary, stdout } = await runAction(checkout, {}, { event });
    expect(commands.length).toBeGreaterThan(0);
    expect(commands.filter(({ title = '' }) => !/^[a-z]+\/[a-z-]+$/.test(title))).toEqual([]);
    expect(stdout).not.toContain('##[');
    const prose = summary.replace(/^(`{3,})diff\n[^]*?\n\1$/gm, '');
    expect(prose.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@team|https:\/\/example/);
    expect(prose).not.toMatch(/<img|[^\\]\[a\]/);
  });
});

describe('a report', () => {
  test('in SARIF has no placeholder and no fingerprint of ours', async () => {
    const repo = repository({ 'skills/a/SKILL.md': markdown('name: "{0} [x]"\ndescription: Does a.') });
    await runAction(repo, { 'sarif-file': 'aix.sarif' });
    const { results } = repo.json('aix.sarif').runs[0];
    expect(results[0].message.text).toContain('{{0}} \\[x\\]');
    expect(results.filter((result) => result.partialFingerprints)).toEqual([]);
  });

  test('in Markdown refers to no issue', async () => {
    const files = { 'skills/a/SKILL.md': markdown('name: "GH-26 _gh-27 #28"\ndescription: Does a.') };
    const { summary } = await runAction(repository(files));
    expect(summary).toContain('GH-&#8203;26 \\_gh-&#8203;27 #&#8203;28');
  });

  test("tells of an app's token in the JWT format, and does not repeat it", async () => {
    const part = (seed, length) =>
      Buffer.from(Array.from({ length }, (_, index) => (index * seed) % 251)).toString('base64url');
    const signature = part(89, 256);
    const token = `ghs_15368_eyJhbGciOiJFUzI1NiJ9.${part(37, 120)}todo.${signature}`;
    const repo = repository({
      ...skill('a', `Use ${token}.`),
      ...skill('b', 'Read ghs_hazard_statements_and_pictograms_by_category.md.'),
    });
    const { annotations, stdout, summary } = await runAction(repo);
    expect(annotations).toMatchObject([
      { file: 'skills/a/SKILL.md', message: expect.stringContaining('GitHub token') },
    ]);
    expect((await repo.aix('validate')).stdout + stdout + summary).not.toMatch(/eyJhbGci/);
  });
});

test('the pre-commit hook names its stages', () => {
  const [hook] = parse(fs.readFileSync(`${ROOT}/.pre-commit-hooks.yaml`, 'utf8'));
  expect(hook.stages).toEqual(['pre-commit', 'pre-merge-commit', 'manual']);
});

describe('with a base', () => {
  const before = { ...brokenSkill('old'), ...agent('g', 'tools: Read') };

  test('only-new fetches it into a depth-1 checkout, and the summary shows the new powers', async () => {
    const { checkout, event } = pullRequest(new Machine(), before, agent('g', 'tools: Read, Bash'));
    const { code, annotations, summary } = await runAction(checkout, { 'only-new': true }, { event });
    expect([code, annotations]).toEqual([0, []]);
    expect(summary).toMatch(/no new problems[^]*New powers[^]*may now use: <code>Bash<\/code>/);
    expect((await runAction(checkout, {}, { event })).code).toBe(1);
  });

  test('only-new leaves every finding in the SARIF file', async () => {
    const { checkout, event } = pullRequest(new Machine(), before, brokenSkill('new'));
    const { outputs } = await runAction(checkout, { 'only-new': true, 'sarif-file': 'aix.sarif' }, { event });
    expect([outputs.errors, checkout.json('aix.sarif').runs[0].results.length]).toEqual(['1', 2]);
  });

  test('pull_request_target fails unless the pull request is checked out', async () => {
    const { origin, checkout, event } = pullRequest(new Machine(), skill('a'), skill('b'));
    const options = { event, env: { GITHUB_EVENT_NAME: 'pull_request_target' } };
    expect((await runAction(checkout, {}, options)).code).toBe(0);
    origin.git('checkout', '--quiet', 'feature');
    expect((await runAction(origin, {}, options)).code).toBe(0);
    origin.git('checkout', '--quiet', 'main');
    for (const mode of ['validate', 'check']) {
      expect(await runAction(origin, { mode }, options)).toMatchObject({
        code: 1,
        annotations: [{ message: expect.stringContaining('on pull_request_target') }],
      });
    }
  });

  test('finds it in a SHA-256 repository', async () => {
    const machine = new Machine();
    machine.env.GIT_DEFAULT_HASH = 'sha256';
    const { checkout, event, base } = pullRequest(machine, before, skill('new'));
    const { code, annotations } = await runAction(checkout, { 'only-new': true }, { event });
    expect([base.length, code, annotations]).toEqual([64, 0, []]);
  });

  describe("in another user's checkout", () => {
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

    test.each([['.'], ['checkout']])('compares as usual with the path %s', async (path) => {
      const { checkout, event } = pullRequest(new Machine(), before, agent('g', 'tools: Read, Bash'));
      checkout.git('remote', 'set-url', 'origin', `${(await gitHttp(checkout.machine)).url}/origin`);
      const workspace = path === '.' ? checkout : checkout.sub('..');
      const { code, summary } = await runAction(workspace, { path, 'only-new': true }, { event, env });
      expect([code, summary]).toEqual([0, expect.stringContaining('New powers')]);
    });

    test("outside the workspace, gives git's reason", async () => {
      const { checkout, event } = pullRequest(new Machine(), skill('a'), skill('b'));
      expect(
        await runAction(checkout.machine.folder('workspace'), { path: checkout.path }, { event, env }),
      ).toMatchObject({
        code: 0,
        annotations: [
          { name: 'notice', message: expect.stringMatching(/new powers are not shown.*dubious ownership/) },
        ],
      });
    });
  });

  test('compares a sparse checkout of a private repository, with no saved credential', async () => {
    const files = { ...under('ai', before), ...agent('outside') };
    const { origin, event } = pullRequest(new Machine(), files, under('ai', agent('g', 'tools: Read, Bash')));
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const checkout = origin.machine.folder('sparse');
    checkout.git('clone', '--quiet', '--depth=1', '--filter=blob:none', '--sparse', origin.url, '.');
    checkout.git('sparse-checkout', 'set', 'ai');
    const { url } = await gitHttp(origin.machine, { token: 'sesame-31' });
    checkout.git('remote', 'set-url', 'origin', `${url}/origin`);
    const inputs = { path: 'ai', 'only-new': true, token: 'sesame-31' };
    const { code, summary } = await runAction(checkout, inputs, { event, env: { GITHUB_SERVER_URL: url } });
    expect([code, summary]).toEqual([0, expect.stringContaining('New powers')]);
  });

  test('a comparison that fails costs a notice, and not the verdict', async () => {
    const { origin, event } = pullRequest(new Machine(), skill('a'), skill('a', 'Other steps.'));
    const blob = origin.git('rev-parse', 'main:skills/a/SKILL.md');
    origin.write({ [`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`]: null });
    expect(await runAction(origin, {}, { event })).toMatchObject({
      code: 0,
      annotations: [{ name: 'notice', message: expect.stringContaining('new powers are not shown') }],
    });
  });

  test.each([[{}], [{ before: '0'.repeat(40) }]])(
    'says nothing of it on %j, which has none',
    async (event) => {
      expect((await runAction(repository(skill('a')), {}, { event })).annotations).toEqual([]);
    },
  );

  test("a checkout of the pull request's head is not blamed for what the base has done since", async () => {
    const { origin, head, event } = pullRequest(new Machine(), before, { 'README.md': 'Hello.' });
    origin.git('checkout', '--quiet', 'main');
    event.pull_request.base.sha = origin.commit({ ...skill('old'), ...skill('later') });
    const checkout = origin.machine.folder('head');
    checkout.git('clone', '--quiet', '--depth=1', '--branch=feature', origin.url, '.');
    const { code, summary } = await runAction(checkout, { 'only-new': true }, { event });
    expect([checkout.git('rev-parse', 'HEAD'), code, summary.includes('removed')]).toEqual([head, 0, false]);
  });

  test.each([
    ['merge_group', (base) => ({ merge_group: { base_sha: base } })],
    ['push', (base) => ({ before: base })],
  ])('finds it for a %s', async (_, eventOf) => {
    const { checkout, base } = pullRequest(new Machine(), before, brokenSkill('new'));
    const { annotations } = await runAction(checkout, { 'only-new': true }, { event: eventOf(base) });
    expect(annotations).toMatchObject([{ file: 'skills/new/SKILL.md' }]);
  });

  test.each([
    [{ before: '0'.repeat(40) }, 'created its branch'],
    [{ before: '1'.repeat(40) }, 'could not be fetched'],
    [{}, 'has no base'],
  ])('that cannot be had for %j, reports everything and says why', async (event, why) => {
    const { code, annotations, summary } = await runAction(
      pullRequest(new Machine(), before, skill('new')).checkout,
      { 'only-new': true },
      { event },
    );
    expect([code, annotations.map(({ name }) => name)]).toEqual([1, ['error', 'notice']]);
    expect(summary).toContain(why);
  });
});

describe('sync', () => {
  test('adds repositories and entries, and saves no credential', async () => {
    const machine = new Machine();
    machine.repo('tools', { ...skill('a'), ...skill('b'), ...agent('g') }).git('tag', 'v1.0.0');
    const { url } = await gitHttp(machine, { token: 'sesame-31' });
    const project = machine.folder('project');
    const inputs = {
      mode: 'sync',
      platforms: 'opencode',
      repos: `\n Tools = ${url.replace('//', '//me:sesame-31@')}/tools#^1.0.0 \n`,
      install: 'Skill a, tools:b as c\n\nagents  tools:g',
    };
    expect(await runAction(project, { ...inputs, 'dry-run': true })).toMatchObject({
      code: 0,
      outputs: { changed: 'true' },
    });
    expect(project.state()).toEqual({});
    const { summary, stdout } = await runAction(project, inputs);
    expect(parse(project.read('aix.yaml'))).toEqual({
      version: 1,
      platforms: ['opencode'],
      repos: { tools: { url: `${url}/tools`, ref: '^1.0.0' } },
      skills: ['tools:a', { from: 'tools:b', as: 'c' }],
      agents: ['tools:g'],
    });
    expect(summary).toContain('Synced 2 skills and 1 agent for OpenCode');
    expect(JSON.stringify([project.state(), summary, stdout.replace(/^::add-mask::.*/gm, '')])).not.toContain(
      'sesame',
    );
    expect((await runAction(project, inputs)).outputs.changed).toBe('false');
  });

  test('is frozen unless told otherwise, and annotates a fault in aix.yaml', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]');
    expect((await runAction(project, { mode: 'sync' })).annotations[0].message).toContain(
      'aix.lock is missing',
    );
    expect((await runAction(project, { mode: 'sync', frozen: false })).code).toBe(0);
    const { annotations } = await runAction(project.write({ 'aix.yaml': 'version: 1\nskils: []\n' }), {
      mode: 'sync',
    });
    expect(annotations).toMatchObject([{ file: 'aix.yaml', line: '2' }]);
  });
});

test('check annotates each drifted file', async () => {
  const { machine, project } = consumer(
    { ...skill('a'), ...agent('g') },
    'skills: [tools:a]\nagents: [tools:g]',
  );
  await project.ok('sync');
  const workspace = machine.folder('.');
  expect(await runAction(workspace, { mode: 'check', path: 'project' })).toMatchObject({
    code: 0,
    annotations: [],
    outputs: { changed: 'false' },
  });
  project.write({ '.claude/agents/g.md': 'Mine.', '.claude/skills': null });
  expect(await runAction(workspace, { mode: 'check', path: 'project' })).toMatchObject({
    code: 1,
    annotations: [{ file: 'project/.claude/agents/g.md' }, { file: 'project/.claude/skills/a/SKILL.md' }],
    outputs: { changed: 'true' },
    summary: expect.stringContaining('drift in 2 files'),
  });
});
