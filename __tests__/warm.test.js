// Most tests run the bundles in processes that are used again. Nothing of one run may reach the next.
import { CLI, consumer, Machine, posixTest } from './support/machine.js';
import { skill } from './support/samples.js';

posixTest('a run has its own arguments, directory, environment, modules, output and exit code', async () => {
  const machine = new Machine();
  const program = machine.folder('program', {
    'count.cjs': 'module.exports = { runs: 0 };',
    'main.cjs': `
      const seen = [process.argv.slice(2), process.cwd(), process.env.WORD, ++require('./count.cjs').runs];
      setTimeout(() => console.log(JSON.stringify(seen)), 1);
      if (process.env.WORD) process.exitCode = 3;`,
  });
  const run = (args, { path }, env) => machine.runBundle([program.at('main.cjs'), ...args], path, env);
  const first = await run(['a'], program, { WORD: 'one' });
  const second = await run([], machine.home);
  expect([first.code, JSON.parse(first.stdout)]).toEqual([3, [['a'], program.path, 'one', 1]]);
  expect([second.code, JSON.parse(second.stdout)]).toEqual([0, [[], machine.home.path, null, 1]]);
});

test('a program that crashes reports it, and the next run works', async () => {
  const { machine, path } = new Machine().folder('program', {
    'bad.cjs': 'throw Error("broken")',
    'good.cjs': '',
  });
  expect(await machine.runBundle([`${path}/bad.cjs`], path)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('broken'),
  });
  expect(await machine.runBundle([`${path}/good.cjs`], path)).toEqual({ code: 0, stdout: '', stderr: '' });
});

test('the CLI says and writes the same as in a new process', async () => {
  const { machine, project } = consumer(skill('a'), 'skills: [tools:a]');
  const twin = machine.folder('twin', { 'aix.yaml': project.read('aix.yaml') });
  for (const line of ['sync --check', 'sync', 'sync', 'validate', 'nonsense', '--help', 'skill remove a']) {
    const cold = await machine.run(process.execPath, [CLI, ...line.split(' ')], twin.path);
    expect([await project.aix(line), project.state()]).toEqual([cold, twin.state()]);
  }
});
