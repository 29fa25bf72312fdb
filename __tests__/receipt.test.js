import { consumer, Machine } from './support/machine.js';
import { skill } from './support/samples.js';

const A = '.claude/skills/a/SKILL.md';

test('files that a pull brought are no local edits when only the lock is rolled back', async () => {
  const { source, project } = consumer(skill('a', 'Older.'), 'skills: [tools:a]');
  await project.ok('sync');
  const older = project.read('aix.lock');
  source.commit(skill('a', 'Newer.'));
  const colleague = new Machine().folder('project', { 'aix.yaml': project.read('aix.yaml') });
  await colleague.ok('sync');
  project.write({ 'aix.lock': colleague.read('aix.lock'), [A]: colleague.read(A) });
  expect(await project.ok('sync')).toContain('Up to date');
  await project.write({ 'aix.lock': older }).ok('sync');
  expect(project.read(A)).toContain('Older.');
});
