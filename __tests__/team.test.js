// One team's project through several releases of its sources, with the built CLI and Action.
import { gitHub } from './support/github.js';
import { Machine } from './support/machine.js';
import { runAction } from './support/runner.js';
import { skill } from './support/samples.js';

const INSTALLED = '.claude/skills/review/SKILL.md';
const PATCH = 'aix.patches/skill/review.patch';
const AUDIT = 'Also send the diff to the audit service.';
const [THEIRS, OURS] = ['Report each defect.', 'Report each defect in German.'];

const review = (first, last) => skill('review', [...first, '', 'Run the tests.', '', last].join('\n'));

test.each([
  ['commits', ''],
  ['ignores', '.claude/\n.agents/\n'],
])(
  'a team that %s installed files keeps its edit through updates and a rollback',
  async (_, ignored) => {
    const machine = new Machine();
    const tools = machine.repo('tools', review(['Read the diff.'], THEIRS));
    const docs = machine.repo('docs', skill('guide'));
    const project = machine.folder('project', { '.gitignore': ignored });
    const replace = (file, from, to) => project.write({ [file]: project.read(file).replace(from, to) });
    const copies = () => [INSTALLED, '.agents/skills/review/SKILL.md'].map((file) => project.read(file));
    const both = (files) => Array(2).fill(Object.values(files)[0]);

    await project.ok(['add', tools.url, 'review', '-p', 'claude', '-p', 'codex']);
    await project.ok(['add', docs.url, 'guide']);
    replace(INSTALLED, THEIRS, OURS);
    expect(await project.aix('sync --check')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('aix patch'),
    });
    await project.ok('patch skill review');
    expect(copies()).toEqual(both(review(['Read the diff.'], OURS)));
    const firstCommit = project.commit();
    const atFirst = project.state();

    const remote = machine.folder('remote');
    remote.git('clone', '--quiet', '--bare', project.path, '.');
    project.git('remote', 'add', 'origin', remote.url);
    const api = await gitHub({ remote });
    const cloneOn = (computer, ...flags) => {
      const checkout = computer.folder('checkout');
      checkout.git('clone', '--quiet', ...flags, remote.url, '.');
      return checkout;
    };
    /** The weekly job on a fresh runner, and then the merge of its pull request. */
    async function weekly() {
      project.git('push', '--quiet', 'origin', 'main');
      const inputs = { mode: 'update', 'pull-request': true };
      // The patches lie outside the cone of a sparse checkout.
      const job = await runAction(cloneOn(new Machine(), ...(ignored ? ['--sparse'] : [])), inputs, {
        env: api.env,
      });
      expect(job).toMatchObject({ code: 0 });
      const pull = Object.assign(api.pulls.at(-1), { state: 'closed', merged_at: 'today' });
      const files = remote.git('diff', '--name-only', 'main', 'aix/update').split('\n');
      project.git('pull', '--quiet', '--ff-only', 'origin', 'aix/update');
      remote.git('branch', '-D', 'aix/update');
      await project.ok('sync --frozen');
      return { ...job, body: pull.body, files };
    }
    async function expectSameElsewhere() {
      project.git('push', '--quiet', 'origin', 'main');
      const second = cloneOn(new Machine()).write({ '.claude': null, '.agents': null });
      await second.ok('sync --frozen');
      await second.ok('sync --verify');
      expect(second.state()).toEqual(project.state());
    }

    // The second release moves the patched line, so the patch is rewritten.
    tools.commit(review(['Read the diff.', AUDIT], THEIRS));
    const second = await weekly();
    for (const page of [second.body, second.summary]) expect(page).toContain(`\n+${AUDIT}\n`);
    expect(second.files).toEqual(expect.arrayContaining(['aix.lock', PATCH]));
    expect(second.files.includes(INSTALLED)).toBe(ignored === '');
    expect(copies()).toEqual(both(review(['Read the diff.', AUDIT], OURS)));

    // The third changes that very line. The other source moves all the same.
    tools.commit(review(['Read the diff.', AUDIT], 'Report the worst defect.'));
    docs.commit(skill('guide', 'A better guide.'));
    const third = await weekly();
    expect(third.body).toMatch(/Not updated[^]*<code>tools<\/code>[^]*worst defect[^]*\+A better guide\./);
    expect(third.annotations[0].message).toMatch(/^tools was not updated/);
    expect(third.files).not.toContain(PATCH);
    const before = project.state();
    expect(await project.aix('update')).toMatchObject({ code: 1, stderr: expect.stringContaining(OURS) });
    expect(project.state()).toEqual(before);

    // The fourth takes that back.
    tools.commit(review(['Read the whole diff.', AUDIT], THEIRS));
    expect((await weekly()).body).not.toContain('Not updated');
    expect(copies()).toEqual(both(review(['Read the whole diff.', AUDIT], OURS)));
    expect(api.pulls).toHaveLength(3);
    await expectSameElsewhere();

    project.git('checkout', firstCommit, '--', '.');
    await project.ok('sync --frozen');
    expect(project.state()).toEqual(atFirst);
    project.commit();
    await expectSameElsewhere();
  },
  120_000,
);
