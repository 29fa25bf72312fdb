import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { isRestyled } from '../src/formats/restyling.js';
import { formatterAdvice } from '../src/install/notices/formatters.js';
import { offerIgnores } from '../src/install/notices/neighbours.js';
import { ProjectDisk } from '../src/lock/disk.js';
import { consumer, executable, linkTo, Machine, posixTest, preload, ROOT } from './support/machine.js';

const SKILL =
  '---\nname: notes\ndescription: Takes notes.\n---\n# Notes\n* one\n* *two*\n\n|a|b|\n|-|-|\n|1|2|\n';
const NOTES = { 'skills/notes/SKILL.md': SKILL };
const INSTALLED = '.claude/skills/notes/SKILL.md';
const warningsOf = async (project, args = 'sync', env = {}) =>
  JSON.parse((await project.aix(`${args} --json`, env)).stdout).warnings ?? [];

describe('formatters', () => {
  test.each([
    ['a.md', '* a\n* b\n', '- a\n- b\n', true],
    ['a.md', '1. a\n1. __b__\n', '1. a\n2. **b**\n', true],
    ['a.md', 'Do it.\n', 'Do not do it.\n', false],
    ['a.md', 'Wait 1 s.\n', 'Wait 2 s.\n', false],
    ['a.json', '{"a":[1]}', '{\n  "a": [1]\n}\n', true],
    ['a.json', '{"a":"b c"}', '{"a":"bc"}', false],
    ['a.js', "f(x => 'a')\n", 'f((x) => "a");\n', true],
    ['a.js', '(a + b) * c', 'a + b * c', false],
    ['a.py', 'if a:\n  b\nc\n', 'if a:\n  b\n  c\n', false],
  ])('%s: %j to %j', (file, before, after, expected) => {
    expect(isRestyled(file, Buffer.from(before), Buffer.from(after))).toBe(expected);
  });

  test.each([
    [{}, undefined],
    [{ 'package.json': '{"devDependencies":{"prettier":"3"}}' }, ['.prettierignore', '/.claude/skills/']],
    [{ '.prettierrc': '{}', '.prettierignore': '.claude\n' }, undefined],
    [{ '.prettierrc': '{}', '.gitignore': '.claude/\n' }, undefined],
    [{ 'biome.json': '{}' }, ['biome.json', '**', '!.claude/skills']],
    [{ 'biome.json': '{"files":{"includes":["**","!.claude/skills"]}}' }, undefined],
    [{ 'biome.json': '{"files":{"includes":["src/**"]}}' }, undefined],
    [{ 'dprint.json': '{}' }, ['dprint.json', '.claude/skills/**']],
    [{ 'dprint.json': '{"excludes":[".claude/skills/**"]}' }, undefined],
    [{ '.markdownlint.json': '{}' }, ['.markdownlintignore', '/.claude/skills/']],
    [{ '.markdownlint-cli2.jsonc': '{}' }, ['.markdownlint-cli2.jsonc', '.claude/skills/**']],
  ])('gives the line for %j', (files, expected) => {
    const disk = new ProjectDisk(new Machine().folder('project', files).path);
    const advice = formatterAdvice(disk, [INSTALLED, '.claude/skills/notes/data.json']);
    expect(advice.map(({ file, lines }) => [file, ...lines])).toEqual(expected ? [expected] : []);
  });

  test("tells Prettier's work from an edit, and the line that it offers ends the drift", async () => {
    const { project } = consumer(NOTES, 'skills: [tools:notes]');
    project.write({ '.prettierrc': '{}\n', '.prettierignore': '# mine\r\ndist' });
    const prettier = () =>
      project.machine.run(
        process.execPath,
        [path.join(ROOT, 'node_modules/prettier/bin/prettier.cjs'), '--write', '.claude'],
        project.path,
      );
    const outcome = JSON.parse(await project.ok('sync --json'));
    expect(outcome.warnings).toEqual([expect.stringContaining('Add `/.claude/skills/` to .prettierignore.')]);

    await prettier();
    const restyled = /SKILL\.md differs only in style.*\.prettierignore/;
    expect((await project.aix('sync --check')).stdout).toMatch(restyled);
    expect((await project.aix('sync')).stderr).toMatch(restyled);
    project.write({ [INSTALLED]: `${SKILL}\nMine.\n` });
    expect(await warningsOf(project, 'sync --check')).toEqual([]);
    expect((await project.aix('sync')).stderr).not.toMatch(/style/);

    expect(await offerIgnores(project.path, outcome, async () => false)).toEqual(outcome);
    expect(project.read('.prettierignore')).toBe('# mine\r\ndist');
    expect((await offerIgnores(project.path, outcome, async () => true)).warnings).toEqual([]);
    expect(project.read('.prettierignore')).toBe('# mine\r\ndist\r\n/.claude/skills/\r\n');
    await project.ok('sync --force');
    await prettier();
    await project.ok('sync --check');
  });

  test('init gives the lines, and writes none without a terminal', async () => {
    const project = new Machine().folder('project', { '.prettierrc': '{}\n' });
    expect(await project.ok('init --platform claude')).toMatch(/`\/\.claude\/skills\/` to \.prettierignore/);
    expect(project.has('.prettierignore')).toBe(false);
  });
});

describe('ignored files', () => {
  const FILES = { ...NOTES, 'skills/notes/dist/a.log': 'a\n', 'skills/notes/b.log': 'b\n' };
  const setUp = (own, platforms = 'claude') => {
    const made = consumer(FILES, 'skills: [tools:notes]', { platforms });
    made.project.commit(own);
    return made;
  };
  const ignoredIn = (project) =>
    project.git('ls-files', '--others', '--ignored', '--exclude-standard', ':!.aix-state');

  test.each(['.gitignore', '.claude/.gitignore'])('offers lines for %s that work', async (file) => {
    const { project } = setUp({ [file]: 'dist/\n*.log\n' });
    const outcome = JSON.parse(await project.ok('sync --json'));
    expect(outcome.warnings).toEqual([expect.stringMatching(/^git ignores .*b\.log/)]);
    expect(ignoredIn(project)).not.toBe('');
    await offerIgnores(project.path, outcome, async () => true);
    expect(ignoredIn(project)).toBe('');
  });

  test("names a skill's own .gitignore, with a command that works", async () => {
    const { project, source } = setUp({});
    source.commit({ 'skills/notes/.gitignore': 'dist/\n' });
    const [warning] = await warningsOf(project);
    expect(warning).toContain('the installed .claude/skills/notes/.gitignore');
    project.git(.../`git (.*)`/.exec(warning)[1].split(' '));
    expect(ignoredIn(project)).toBe('');
  });

  test('says nothing where all are ignored, and gives the rest where one assistant is', async () => {
    expect(await warningsOf(setUp({ '.gitignore': '.claude/\n' }).project)).toEqual([]);
    const { project } = setUp({ '.gitignore': '.claude/\n' }, 'claude, codex');
    expect(await warningsOf(project)).toEqual([
      expect.stringContaining('add `/.agents/skills/notes/` to .gitignore'),
    ]);
    expect(await warningsOf(project)).toEqual([]);
  });
});

test('every sync on Windows warns that a guard may not run outside Claude Code', async () => {
  const windows = {
    NODE_OPTIONS: preload('as-windows.cjs'),
  };
  const hooks = { PreToolUse: [{ matcher: 'Bash', hooks: [{ type: 'command', command: 'exit 2' }] }] };
  const files = {
    '.claude-plugin/plugin.json': '{ "name": "guard" }',
    'hooks/hooks.json': JSON.stringify({ hooks }),
  };
  const said = async (project, env) =>
    (await warningsOf(project, 'sync', env)).filter((each) => /POSIX/.test(each));
  const machine = new Machine();
  machine.folder('tools', files);
  const projectFor = (name, platforms) =>
    machine.folder(name, {
      'aix.yaml': `platforms: [${platforms}]\nrepos:\n  tools: { url: ../tools }\nplugins: [tools:guard]\n`,
    });
  const project = projectFor('both', 'claude, codex');
  const expected = [
    expect.stringMatching(/plugin guard need a POSIX shell in Codex, so on Windows a guard may not run/),
  ];
  expect(await said(project, windows)).toEqual(expected);
  expect(await said(project, windows)).toEqual(expected);
  expect(await said(project)).toHaveLength(process.platform === 'win32' ? 1 : 0);
  expect(await said(projectFor('one', 'claude'), windows)).toEqual([]);
});

describe.each(['AGENTS.md', 'CLAUDE.md'])('%s as a link to GEMINI.md', (link) => {
  const setUp = () =>
    consumer({ 'rules/style.md': 'Prefer const.\n' }, 'instructions: [tools:style]', { platforms: 'gemini' })
      .project;
  const listed = (project) => project.json('.gemini/settings.json').context.fileName;

  posixTest('keeps GEMINI.md from being made', async () => {
    const project = setUp().write({ [link]: linkTo('GEMINI.md') });
    await project.ok('sync');
    expect(project.has('GEMINI.md')).toBe(false);
    expect(listed(project)).toContain('.agents/instructions/style.md');
  });

  posixTest('moves our block out when the link comes later', async () => {
    const project = setUp().write({ 'GEMINI.md': 'Mine.\n' });
    await project.ok('sync');
    await project.write({ [link]: linkTo('GEMINI.md') }).ok('sync');
    expect(project.read('GEMINI.md')).toBe('Mine.\n');
    expect(listed(project)).toContain('.agents/instructions/style.md');
  });
});

const canIsolate = spawnSync('unshare', ['-rn', 'ip', 'link', 'set', 'lo', 'up']).status === 0;

(canIsolate ? test : test.skip)("the probe takes Copilot's note on a slow start for no problem", async () => {
  const machine = new Machine();
  const bin = machine.folder('bin', {
    copilot: executable(`#!/bin/sh
echo 'Package extraction took 5210ms' >&2
[ "$1" = skill ] && echo 'A skill failed to load' >&2
case "$1" in skill) echo '[]' ;; mcp) echo '{"mcpServers":{}}' ;; esac
`),
  });
  const { stdout } = await machine.run(
    process.execPath,
    [path.join(ROOT, 'scripts/probe.js'), 'copilot', machine.folder('project').path],
    machine.root,
    { PATH: `${bin.path}${path.delimiter}${process.env.PATH}` },
  );
  const { problems } = JSON.parse(stdout);
  expect(problems).toContain('A skill failed to load');
  expect(problems.join()).not.toContain('Package extraction');
});
