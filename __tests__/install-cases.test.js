// Small repositories in the shapes that real ones have. A case holds if the sync succeeds with one of its `right`
// outcomes: `has` and `lacks` list paths, `matches` maps a path to a pattern, and `says` is one for the output.
import fs from 'node:fs';
import path from 'node:path';
import { executable, Machine, ROOT } from './support/machine.js';

const CASES = JSON.parse(fs.readFileSync(path.join(ROOT, 'fixtures/install-cases.json'), 'utf8'));

test.concurrent.each(CASES)('$id', async ({ files, wants, platforms = 'claude, codex, opencode', right }) => {
  const machine = new Machine();
  const contents = Object.entries(files).map(([file, text]) => [
    file,
    text.startsWith('#!') ? executable(text) : text,
  ]);
  const source = machine.repo('suite', Object.fromEntries(contents));
  const project = machine.folder('project', {
    'aix.yaml': `version: 1\nplatforms: [${platforms}]\nrepos:\n  r:\n    url: ${source.url}\n${wants}\n`,
  });
  const { code, stdout, stderr } = await project.aix('sync --verbose');
  expect({ code, stderr }).toMatchObject({ code: 0 });

  const exists = (file) => fs.existsSync(project.at(file));
  const unmet = ({ has = [], lacks = [], matches = {}, says = '' }) => [
    ...has.filter((file) => !exists(file)).map((file) => `no ${file}`),
    ...lacks.filter(exists).map((file) => `unwanted ${file}`),
    ...Object.entries(matches)
      .filter(([file, pattern]) => !exists(file) || !new RegExp(pattern, 'm').test(project.read(file)))
      .map(([file, pattern]) => `no ${pattern} in ${file}`),
    ...(new RegExp(says, 'i').test(stdout + stderr) ? [] : [`no ${says} in the output`]),
  ];
  expect(right.map(unmet)).toContainEqual([]);
});
