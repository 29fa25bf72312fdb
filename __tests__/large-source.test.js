// A large source is not held in memory, and must install the same bytes as a small one.
import fs from 'node:fs';
import { consumer, executable } from './support/machine.js';
import { agent, ALL_PLATFORMS, command, many, skill } from './support/samples.js';

const MANIFEST = 'skills: [{ from: tools:first, as: renamed }]\nagents: [tools:lead]\ncommands: [tools:ship]';
const RESOURCES = {
  ...skill('first', 'Read [the second](../second/SKILL.md) and [the terms](../../terms.md). Größe: 5 €.'),
  'skills/first/run.sh': executable('#!/bin/sh\n'),
  'skills/first/empty.txt': '',
  'skills/first/data.bin': Buffer.from(Array.from({ length: 200_000 }, (_, index) => index % 251)),
  ...skill('second'),
  ...skill('third'),
  ...agent('lead', 'skills: [first, third]'),
  ...command('ship'),
  'terms.md': 'Terms.\r\n',
};
/** More prompts than keep their text, and first of all, more bytes than stay in memory. */
const BALLAST = {
  ...many(10, (name) => ({ [`assets/${name}`]: Buffer.alloc(900_000, name) })),
  ...many(1000, (name) => command(name)),
};

function installed(project) {
  const pinned = ['aix.yaml', 'aix.lock'];
  const { resources } = project.json('aix.lock');
  return {
    files: Object.entries(project.state()).filter(([file]) => !pinned.includes(file)),
    resources: Object.entries(resources).map(([id, resource]) => [
      id,
      { ...resource, pin: undefined, context: undefined, inputs: undefined },
    ]),
  };
}

test('a large source installs the same bytes as a small one, with or without a temporary directory', async () => {
  const small = consumer(RESOURCES, MANIFEST, { platforms: ALL_PLATFORMS }).project;
  const { project, machine } = consumer({ ...RESOURCES, ...BALLAST }, MANIFEST, { platforms: ALL_PLATFORMS });
  const temporary = machine.folder('temporary');
  const inside = (directory) => ({ TMPDIR: directory, TEMP: directory });
  fs.utimesSync(temporary.path, 0, 0);
  await Promise.all([small.ok('sync'), project.ok('sync', inside(temporary.path))]);
  expect(project.read('.claude/agents/lead.md')).toContain('- renamed\n  - third');
  expect(installed(project)).toEqual(installed(small));
  // The directory was used, and nothing is left in it.
  expect(fs.statSync(temporary.path).mtimeMs).toBeGreaterThan(0);
  expect(temporary.files()).toEqual([]);

  project.write({ '.claude': null, '.agents': null });
  await project.ok('sync', inside(temporary.at('missing')));
  expect(installed(project)).toEqual(installed(small));
});
