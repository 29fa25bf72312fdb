// What is shipped, and what the docs tell people to paste.
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { TextFile } from '../src/formats/text.js';
import { parseManifest } from '../src/config/manifest.js';
import { Machine, posixTest, ROOT } from './support/machine.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const filesIn = (directory) =>
  fs.readdirSync(path.join(ROOT, directory)).map((name) => `${directory}/${name}`);
const PAGES = ['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];
const BLOCKS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text], index) => [
    `${page}, block ${index + 1}`,
    text,
  ]),
);
const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

describe('installed outside the checkout, the package validates a repository', () => {
  const offline = ['--offline', '--no-audit', '--no-fund'];

  async function expectToWork(machine, spec, flags = []) {
    const project = machine.folder('project', { 'package.json': '{}' }).copy('broken');
    expect(await machine.run('npm', ['install', ...offline, ...flags, spec], project.path)).toMatchObject({
      code: 0,
    });
    expect(await machine.run('npx', ['--offline', 'aix-action', 'validate'], project.path)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('invalid frontmatter'),
    });
    expect(project.has('node_modules/aix-action/schemas/aix.schema.json')).toBe(true);
  }

  posixTest('from npm pack', async () => {
    const machine = new Machine();
    const { stdout } = await machine.run(
      'npm',
      ['pack', ...offline, '--pack-destination', machine.root],
      ROOT,
    );
    await expectToWork(machine, path.join(machine.root, stdout.trim()));
  });

  posixTest('from a git URL', async () => {
    const machine = new Machine();
    const clone = machine.folder('clone');
    for (const entry of ['package.json', 'dist', 'schemas'])
      fs.cpSync(path.join(ROOT, entry), clone.at(entry), { recursive: true });
    clone.commit();
    await expectToWork(machine, `git+${clone.url}`, ['--allow-git=all']);
  });
});

test('--version is that of package.json', async () => {
  expect(await new Machine().home.ok('--version')).toBe(`${JSON.parse(read('package.json')).version}\n`);
});

test('action.yml is valid', () => {
  expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
  expect(errorsOf(parseAction, read('action.yml').replace('runs:', 'run:'))).not.toEqual([]);
});

test.each([
  ...filesIn('.github/workflows').map((file) => [file, read(file)]),
  ...BLOCKS.filter(([, text]) => /^jobs:/m.test(text)),
])('the workflow in %s is valid, states its permissions, and passes only our inputs', (_, text) => {
  expect(errorsOf(parseWorkflow, text)).toEqual([]);
  const { jobs, permissions } = parse(text);
  expect(permissions).toBeDefined();
  const ours = Object.values(jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses = '' }) => /^\.\/$|aix-action@/.test(uses));
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(
    expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with ?? {}))),
  );
});

test.each(BLOCKS.filter(([, text]) => /^(?:version: 1|validate:)/m.test(text)))(
  'the aix.yaml in %s is valid',
  (_, text) => {
    expect(
      parseManifest(new TextFile('aix.yaml', Buffer.from(text)), ROOT).problems.map(({ message }) => message),
    ).toEqual([]);
  },
);

test.each(PAGES)('the links of %s lead to files', (page) => {
  const prose = read(page).replace(/^(`{3,4})[^]*?^\1$/gm, '');
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    path.join(ROOT, path.dirname(page), target),
  );
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

test("the README's first command prints what the README shows", async () => {
  const { stdout } = await new Machine().run(
    process.execPath,
    ['dist/cli/index.js', 'validate', 'fixtures/broken'],
    ROOT,
  );
  expect(read('README.md')).toContain(stdout);
});

describe('files of version 1', () => {
  test('install as they are, frozen and verified', async () => {
    const machine = new Machine();
    Object.assign(machine.env, {
      GIT_AUTHOR_DATE: '2026-01-01T00:00:00Z',
      GIT_COMMITTER_DATE: '2026-01-01T00:00:00Z',
    });
    machine.folder('tools').copy('v1/source').commit();
    machine.folder('tools').git('tag', 'v1.0.0');
    machine.folder('plain').copy('v1/source');
    const project = machine.folder('project', {
      'aix.yaml': read('fixtures/v1/aix.yaml'),
      'aix.lock': read('fixtures/v1/aix.lock'),
    });
    expect(await project.ok('sync --frozen')).toContain(
      'Synced 2 skills, 1 agent and 1 MCP server for Claude Code and Codex.',
    );
    await project.ok('sync --check --verify');
    expect(project.read('aix.lock')).toBe(read('fixtures/v1/aix.lock'));
  });

  test('include the registry', async () => {
    const { home } = new Machine();
    const listed = await home
      .write({ '.config/aix/config.yaml': read('fixtures/v1/config.yaml') })
      .ok('repo list --json');
    expect(JSON.parse(listed)).toEqual(Object.values(parse(read('fixtures/v1/config.yaml')).repos));
  });
});
