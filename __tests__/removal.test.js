// What `remove` leaves in aix.yaml.
import { parse } from 'yaml';
import { advised, team } from './support/machine.js';
import { agent, command, many, marketplace, plugin, skill, under } from './support/samples.js';

const SOURCE = { ...skill('one'), ...skill('two'), ...skill('other'), ...command('go') };
const lists = (project) => {
  const { skills = [], commands = [] } = parse(project.read('aix.yaml'));
  return [...skills, ...commands.map((entry) => `command ${entry}`)];
};

async function added(words, files = SOURCE) {
  const all = team({ a: files, b: skill('theirs') });
  await all.project.ok(`add ../a ${words}`);
  return all;
}

test("a pattern's last member takes the pattern and its exclusions along", async () => {
  const { project, a } = await added('--all');
  await project.ok('remove one');
  expect(lists(project)).toEqual(['a:*', '!a:one', 'command a:*']);
  await project.ok('remove two other');
  expect(lists(project)).toEqual(['command a:*']);
  a.commit(skill('three'));
  await project.ok('update');
  expect(project.has('.claude/skills')).toBe(false);
});

test('a pattern stays while it covers anything, and keeps its own exclusions', async () => {
  const { project } = await added('skill:o* skill:t* one');
  await project.ok('remove other');
  await project.ok('remove two');
  expect(lists(project)).toEqual(['a:o*', 'a:one', '!a:other']);
});

test('a pattern is removed as it is written, in every kind', async () => {
  const { project } = await added('--all !two one');
  await project.ok('remove a:*');
  expect(lists(project)).toEqual(['a:one']);
  expect(Object.keys(project.json('aix.lock').resources)).toEqual(['skill/one']);
});

test('many entries go in one command, and the comments stay', async () => {
  const names = Object.keys(many(30, (name) => ({ [name]: 0 })));
  const { project } = await added(names.join(' '), many(30, skill));
  project.edit('aix.yaml', '  - a:n010', '  # Ours.\n  - a:n010');
  await project.ok(['remove', ...names.filter((name) => name !== 'n010')]);
  expect(project.read('aix.yaml')).toMatch(/\nskills:\n {2}# Ours\.\n {2}- a:n010\n$/);
});

test.each(['a', '../a'])('`remove %s --all` undoes the add, and touches no other source', async (source) => {
  const { project } = team({ a: SOURCE, b: skill('theirs') });
  await project.ok('add ../b theirs');
  const before = project.state();
  await project.ok('add ../a skill:* !two');
  await project.ok('add ../a one --as first');
  await project.ok(`remove ${source} --all`);
  expect(project.state()).toEqual(before);
});

test("a source's name leads to that command, and an edit stops it", async () => {
  const { project } = await added('--all');
  const line = advised(await project.refused('remove a'));
  await project.edit('.claude/commands/go.md', 'Run', 'Walk').refused(line);
  await project.ok([...line, '--force']);
  expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
  expect(await project.refused('remove a --all')).toContain('source not found: a');
});

test("a source stays while another's plugin needs it", async () => {
  const market = (name, manifest) => ({
    ...marketplace([{ name, source: './p' }], { name: `of-${name}` }),
    ...under('p', plugin(name, command(name), manifest)),
  });
  const { project } = team({ a: market('base'), b: market('kit', { dependencies: ['base'] }) });
  await project.ok('add ../a plugin:base');
  await project.ok('add ../b plugin:kit');
  await project.ok(advised(await project.refused('remove a --all')));
  await project.ok('remove a b --all');
  expect(project.json('aix.lock').sources).toEqual({});
});

test.each([
  ['plugin:kit !agent:bot', plugin('kit', agent('bot')), 'part of the plugin kit, which is installed whole'],
  ['--all !bot', plugin('kit', agent('bot')), 'part of the plugin kit, which is installed whole'],
  ['one !two', SOURCE, 'an exclusion limits patterns'],
])('`add %s` says that the exclusion has no effect', async (words, files, reason) => {
  expect(await team({ a: files }).project.ok(`add ../a ${words}`)).toContain(reason);
});
