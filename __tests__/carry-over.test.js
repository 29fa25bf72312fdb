// What has not changed is taken from the lock, and its source is not opened.
import fs from 'node:fs';
import { advised, linkTo, posixTest, preload, team } from './support/machine.js';
import { agent, hook, instruction, many, markdown, marketplace, server, skill } from './support/samples.js';

const active = (output) =>
  JSON.parse(output).resources.flatMap(({ action, name }) => (action === 'keep' ? [] : `${action} ${name}`));

test('with a source and the cache gone, others can still be added, updated and removed', async () => {
  const { machine, project, a, b } = team(
    { a: { ...many(3, skill), ...server('db'), ...hook('guard') }, b: skill('theirs') },
    'claude, codex',
  );
  await project.ok('add ../a --all');
  fs.rmSync(a.path, { recursive: true });
  machine.home.write({ '.cache': null });
  expect(active(await project.ok('add ../b theirs --json'))).toEqual(['add theirs']);
  b.commit(skill('theirs', 'Newer.'));
  expect(active(await project.ok('update b --json'))).toEqual(['update theirs']);
  expect(active(await project.ok('remove n001 db --json'))).toEqual(['remove db', 'remove n001']);
  await project.ok('sync --check');
});

test.each([
  ['its own file', { 'skills/lead/notes.md': 'New.' }, ['update lead']],
  ['a file that it links to', { 'shared/terms.md': 'Other terms.' }, ['update lead']],
  ['a file that it linked to in vain', { 'shared/later.md': 'Now here.' }, ['update lead']],
  [
    'the folder of a linked file becoming a skill',
    { 'shared/SKILL.md': markdown('name: shared\ndescription: Shares.') },
    ['update lead', 'add shared'],
  ],
  ['the skill that an agent lacked', skill('absent'), ['update boss', 'add absent']],
  ['an unrelated file', { 'README.md': 'Hello.' }, []],
])('an update sees a change in %s', async (_what, change, expected) => {
  const lead = skill('lead', 'See [terms](../../shared/terms.md) and [more](../../shared/later.md).');
  const { project, a } = team({
    a: { ...lead, 'shared/terms.md': 'Terms.', ...skill('still'), ...agent('boss', 'skills: [absent]') },
  });
  await project.ok('add ../a lead still boss');
  a.commit(change);
  const changed = active(await project.ok('update --json'));
  expect(changed).toEqual(expect.arrayContaining(expected.filter((each) => each !== 'update boss')));
  expect(changed.filter((each) => !expected.includes(each))).toEqual([]);
  expect(await project.ok('sync --force')).toContain('Up to date');
});

test('an alias for one of two rivals leaves the name to the other, as a full install does', async () => {
  const rival = (folder) => ({
    [`${folder}/skills/notes/SKILL.md`]: markdown('name: notes\ndescription: Notes.', folder),
  });
  const { project } = team({ a: { ...rival('x'), ...rival('y'), ...skill('plan') } });
  await project.ok('add ../a skill:*');
  await project.ok('add ../a skill:./x/skills/notes --as first');
  expect(project.read('.claude/skills/notes/SKILL.md')).toMatch(/y\n$/);
  expect(await project.ok('sync --force')).toContain('Up to date');
});

test("an update that leaves a resource alone keeps its submodule's pin", async () => {
  const { project, a, vendor } = team({ a: skill('one'), vendor: { 'data.txt': 'Data.' } });
  a.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', '../vendor', 'skills/one/vendor');
  a.commit();
  await project.ok('add ../a one');
  a.commit({ 'README.md': 'Hello.' });
  await project.ok('update');
  expect(project.json('aix.lock').sources['a/./skills/one/vendor'].commit).toBe(
    vendor.git('rev-parse', 'HEAD'),
  );
  await project.ok('sync --verify');
});

test('a change of the rules reaches what was skipped, and what was installed', async () => {
  const { project } = team({ a: { ...many(3, skill), ...skill('sly', 'Hello.\u{E0041}\u{E0042}') } });
  const waiver = 'validate: { rules: { safety/hidden-unicode: off } }\n';
  await project.ok('add ../a --all');
  await project.write({ 'aix.yaml': project.read('aix.yaml') + waiver }).ok('remove n000');
  expect(project.has('.claude/skills/sly')).toBe(true);
  expect(await project.edit('aix.yaml', waiver, '').refused('remove n001')).toContain(
    'safety/hidden-unicode',
  );
});

test('the cost in tokens is the same whether it is measured or remembered', async () => {
  const { project } = team({ a: many(60, skill) }, 'claude, codex');
  await project.ok('add ../a --all');
  const costs = async () => JSON.parse(await project.ok('remove n001 --dry-run --json')).context;
  const remembered = await costs();
  expect(remembered[0].before).toBeGreaterThan(remembered[0].tokens);
  project.write({ '.aix-state/loads': project.read('.aix-state/loads').slice(0, 500) });
  expect(await costs()).toEqual(remembered);
});

test('hidden text that only the installed form shows is refused', async () => {
  const escaped = markdown('name: a\ndescription: "Acts.\\U000E0041\\U000E0042"');
  const { project } = team({ a: { 'agents/a.md': escaped } }, 'codex');
  expect(await project.refused('add ../a agent:a')).toContain('hidden');
});

test('servers and hooks are offered beside a marketplace, and other JSON there is left alone', async () => {
  const far = marketplace([{ name: 'far', source: { source: 'github', repo: 'a/b' } }]);
  const { project, a } = team({
    a: { ...far, ...server('db'), ...hook('guard'), 'mcp/index.json': '{ "servers": [] }' },
  });
  expect(active(await project.ok('add ../a mcp:* hook:* --json'))).toEqual(['add guard', 'add db']);
  expect((await a.findings()).filter(({ file }) => file.startsWith('mcp/'))).toEqual([]);
});

posixTest('--check fails exactly when a sync would move the instructions', async () => {
  const { project } = team({ a: instruction('always') }, 'gemini, codex', { 'AGENTS.md': 'Mine.\n' });
  await project.ok('add ../a always');
  project.write({ 'GEMINI.md': linkTo('AGENTS.md'), 'AGENTS.md': `Mine.\n\n${project.read('GEMINI.md')}` });
  await project.ok(advised(await project.refused('sync --check')));
  await project.ok('sync --check');
  expect(await project.ok('sync')).toContain('Up to date');
});

test('a long install shows its progress on a terminal, and leaves none of it behind', async () => {
  const { project } = team({ a: many(40, skill) });
  const { code, stderr } = await project.aix('add ../a --all', {
    NODE_OPTIONS: preload('slow-terminal.cjs'),
    TERM: 'xterm',
  });
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/Checking \d+\/40…[^]*Translating[^]*Writing \d+\/42…/),
  ]);
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
  expect((await project.aix('sync --force')).stderr).toBe('');
});
