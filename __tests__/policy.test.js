import fc from 'fast-check';
import { matchesPattern, normalForm, parsePattern } from '../src/config/source-patterns.js';
import { parseAddress } from '../src/git/url.js';
import { sync } from '../src/install/sync.js';
import { consumer, executable, Machine } from './support/machine.js';
import { runs } from './support/properties.js';
import { agent, command, json, marketplace, plugin, server, skill, under } from './support/samples.js';
import { serveHttp } from './support/servers.js';

function allows(pattern, url) {
  const form = normalForm(parseAddress(url, '/project'));
  return form !== undefined && matchesPattern(parsePattern(pattern, '/project'), form);
}

const ACME = 'https://git.example/acme/**';
const HOOKS = { hooks: { Stop: [{ hooks: [{ type: 'command', command: 'echo done' }] }] } };
const SHELL = command('status', 'Now: !`git status`');
const append = (project, text) => project.write({ 'aix.yaml': `${project.read('aix.yaml')}${text}\n` });

/** Runs a command that must be refused and change nothing. Returns its error. */
async function refused(project, args, env) {
  const before = project.state();
  const { code, stderr } = await project.aix(args, env);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('the policy') });
  expect(project.state()).toEqual(before);
  return stderr;
}

/** Puts the line that a refusal shows under "policy", which is last in the file. */
function paste(project, refusal) {
  const [, line, key] = /under "policy": ((\w+): .*)/.exec(refusal);
  project.write({
    'aix.yaml': `${project.read('aix.yaml').replace(new RegExp(`^  ${key}: .*\n`, 'm'), '')}  ${line}\n`,
  });
}

describe('patterns', () => {
  test.each([
    [ACME, 'https://git.example/acme/group/tools', true],
    ['https://git.example/acme/*', 'https://git.example/acme/group/tools', false],
    ['git@git.example:acme/tools.git', 'https://git.example/acme/tools/tree/main/skills', true],
    ['acme/*', 'acme/tools#v1', true],
    ['https://*.example/**', 'https://skills.example', true],
    ['https://*.example/**', 'https://other.test/a.example/b', false],
    [ACME, 'https://git.example.other.test/acme/tools', false],
    [ACME, 'https://git.example@other.test/acme/tools', false],
    [ACME, 'https://git.example:8443/acme/tools', false],
    [ACME, 'git://git.example/acme/tools', false],
    [ACME, 'https://git.example/acme/../other/tools', false],
    [ACME, 'https://git.example/acme/%2e%2E/other/tools', false],
    [ACME, 'https://git.example/acme/..%2fother/tools', false],
    [ACME, 'https://git.example/acme/%252e%252e/other/tools', false],
    [ACME, 'git@git.example:acme/../other/tools', false],
    [ACME, 'https://git.example\\@other.test/acme/tools', false],
    [ACME, 'ssh://other.test%2f@git.example/acme/tools', false],
    [ACME, 'https://git.example/other/tools#/acme/tools', false],
    ['https://git.example/kit/**', 'https://git.example/\u212Ait/tools', false],
    ['npm:@acme/*', 'npm:@acme/tools@^1', true],
    ['npm:@acme/*', 'npm:@acme-x/tools', false],
    ['https://**', 'npm:tools', false],
    ['./vendor/**', './vendor/tools', true],
    ['./vendor/**', './vendor/../tools', false],
  ])('%s on %s is %s', (pattern, url, expected) => expect(allows(pattern, url)).toBe(expected));

  test('the owner decides, however the URL is spelt', () => {
    const spelling = fc.record({
      start: fc.constantFrom(
        'https://H/',
        'https://H:443/',
        'https://me:pw@H/',
        'git@H:',
        'ssh://git@H/',
        'ssh://git@H:22/',
      ),
      host: fc.mixedCase(fc.constant('git.example')),
      owner: fc.mixedCase(
        fc.constantFrom('acme', '%61cme', 'acme-x', 'xacme', 'acme.x', '\u0430cme', 'acme/../x'),
      ),
      end: fc.constantFrom('', '/', '.git', '.git/', '#main', '.git#v1'),
    });
    fc.assert(
      fc.property(spelling, ({ start, host, owner, end }) => {
        const url = `${start.replace('H', host)}${owner}/tools${end}`;
        for (const pattern of [ACME, 'git@git.example:Acme/tools.git'])
          expect([url, allows(pattern, url)]).toEqual([url, /^(?:a|%61)cme$/i.test(owner)]);
      }),
      runs(300),
    );
  });

  test.each([
    ['deny: [hooks]', 'Did you mean "hook"?'],
    ['sources: ["git.example/acme/**"]', 'is no pattern for sources'],
    ['sources: ["https://git.example/acme**"]', 'inside a name'],
    ['allow: [formatter]', 'names no repository'],
  ])('%s is an error', async (line, text) => {
    const { code, stderr } = await new Machine()
      .folder('p', { 'aix.yaml': `policy:\n  ${line}\n` })
      .aix('sync');
    expect([code, stderr]).toEqual([1, expect.stringContaining(text)]);
    expect(stderr).toContain('aix.yaml:2:');
  });
});

describe('sources', () => {
  test('no command contacts a source that is not allowed', async () => {
    let requests = 0;
    const { url, close } = await serveHttp((_, response) => response.writeHead(404).end(String(++requests)));
    const policy = 'version: 1\npolicy:\n  sources: ["./vendor/**"]\n';
    const project = new Machine().folder('project', {
      'aix.yaml': policy,
      'apm.yml': `dependencies:\n  apm:\n    - git: ${url}/o/r.git\n`,
    });
    const env = { npm_config_registry: url };
    try {
      for (const source of [`${url}/o/r/tree/main/skills/a`, `${url}/a.zip`, 'npm:tools'])
        expect(await refused(project, ['add', source, '--all'], env)).toContain('aix.yaml:3:3');
      expect(await refused(project, 'import')).toContain(`sources: ["./vendor/**", "${url}/o/r.git"]`);
      append(project, `repos:\n  far:\n    url: ${url}/o/r.git`);
      for (const args of ['sync', 'sync --check', 'update', 'skill install far:a'])
        await refused(project, args);
    } finally {
      await close();
    }
    expect(requests).toBe(0);
  });

  test('a dependency with a remote source needs a line of its own', async () => {
    const { machine, source, project } = consumer(skill('a'), 'plugins: [tools:kit]');
    const far = machine.repo('far', plugin('far', skill('b')));
    source.commit({
      ...marketplace([
        { name: 'kit', source: './kit' },
        { name: 'far', source: { source: 'url', url: far.url } },
      ]),
      ...under('kit', plugin('kit', skill('c'), { dependencies: ['far'] })),
    });
    append(project, `policy:\n  sources: ["${source.url}"]`);
    const refusal = await refused(project, 'sync');
    expect(refusal).toContain('(the plugin tools:far)');
    paste(project, refusal);
    await project.ok('sync');
    project.write({ 'aix.yaml': project.read('aix.yaml').replace(`, "${far.url}"`, '') });
    await refused(project, 'sync');
    await refused(project, 'sync --check --verify');
    expect(await project.ok('sync --check')).toContain('--verify checks it');
  });

  test('so does a submodule', async () => {
    const { machine, source, project } = consumer(skill('a'), 'skills: ["tools:*"]');
    const far = machine.repo('far', { 'notes.md': 'Notes.\n' });
    source.git('-c', 'protocol.file.allow=always', 'submodule', 'add', far.url, 'skills/a/far');
    source.commit();
    append(project, `policy:\n  sources: ["${source.url}"]`);
    const refusal = await refused(project, 'sync');
    expect(refusal).toContain('(the submodule skills/a/far of tools)');
    paste(project, refusal);
    await project.ok('sync');
    expect(project.has('.claude/skills/a/far/notes.md')).toBe(true);
  });
});

describe('powers', () => {
  const listed = (files, entry) => ({
    ...marketplace([{ name: 'kit', source: './kit', ...entry }]),
    ...under('kit', plugin('kit', files)),
  });
  test.each([
    ['shell', 'commands: [tools:status]', SHELL],
    ['tools', 'agents: [tools:a]', agent('a')],
    ['mcp', 'mcp: [tools:a]', server('a')],
    ['executable', 'skills: [tools:a]', { ...skill('a'), 'skills/a/run.sh': executable('#!/bin/sh\n') }],
    ['instruction', 'instructions: [tools:a]', { 'instructions/a.md': 'Be brief.\n' }],
    ['hook', 'hooks: [tools:a]', { 'hooks/a/hooks.json': json(HOOKS) }],
    ['hook', 'plugins: [tools:kit]', listed({ 'hooks/hooks.json': json(HOOKS) })],
    ['hook', 'plugins: [tools:kit]', listed(skill('a'), HOOKS)],
    ['shell', 'plugins: [tools:kit]', listed(SHELL)],
    [
      'shell',
      'plugins: [tools:kit]',
      { ...listed(SHELL), 'aix.yaml': 'validate:\n  ignore: [kit/commands]\n' },
    ],
    [
      'hook',
      'skills: [tools:a]',
      { ...skill('a'), ...under('skills/a', plugin('a', { 'hooks/hooks.json': json(HOOKS) })) },
    ],
    ['shell', 'commands: ["tools:kit/*"]', listed(SHELL)],
  ])('%s is denied in %s, until the line is pasted', async (kind, wanted, files) => {
    const { project } = consumer(files, `${wanted}\npolicy:\n  deny: [${kind}]`);
    const refusal = await refused(project, 'sync');
    expect(refusal).toContain(`has "${kind}", denied on line 8`);
    paste(project, refusal);
    await project.ok('sync');
  });

  test('a policy that comes later is enforced from the lock, with no git', async () => {
    const { project } = consumer(SHELL, 'commands: [tools:status]');
    const noGit = { PATH: '' };
    await project.ok('sync');
    expect(project.read('aix.lock')).not.toContain('powers');
    append(project, 'policy:\n  deny: [hook]');
    expect(await project.aix('sync --check', noGit)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('does not list the powers'),
    });
    await project.ok('sync');
    await project.ok('sync --check', noGit);
    const lock = project.json('aix.lock');
    expect(lock.resources['command/status'].powers).toEqual(['shell']);

    lock.resources['command/status'].powers = [];
    const honest = project.read('aix.lock');
    project.write({ 'aix.lock': json(lock) });
    expect((await project.aix('sync --check --verify')).stdout).toContain(
      'are not those of the pinned commit',
    );
    project.write({ 'aix.lock': honest, 'aix.yaml': project.read('aix.yaml').replace('[hook]', '[shell]') });
    for (const args of ['sync', 'sync --frozen', 'sync --check']) await refused(project, args, noGit);
    await project.ok('remove command:status');
  });

  test('a patch cannot bring in a denied power', async () => {
    const { project } = consumer(skill('a'), 'skills: [tools:a]\npolicy:\n  deny: [shell]');
    await project.ok('sync');
    const file = '.claude/skills/a/SKILL.md';
    project.write({ [file]: `${project.read(file)}Now: !\`git status\`\n` });
    expect(await refused(project, 'patch skill a')).toContain('inline shell: git status');
  });

  test('an update that gains a power is refused, and names its repository', async () => {
    const { project, source } = consumer(
      command('status'),
      'commands: [tools:status]\npolicy:\n  deny: [shell]',
    );
    await project.ok('sync');
    source.commit(SHELL);
    expect(await refused(project, 'update')).toContain('inline shell: git status');
    const saved = process.env.XDG_CACHE_HOME;
    process.env.XDG_CACHE_HOME = project.machine.home.at('.cache');
    const error = await sync(project.path, { move: [], network: {} }).catch((thrown) => thrown);
    if (saved === undefined) delete process.env.XDG_CACHE_HOME;
    else process.env.XDG_CACHE_HOME = saved;
    expect(error.repos).toEqual(['tools']);
  });

  test('`add` names the line of the saved file, and its exception works before the repository is listed', async () => {
    const machine = new Machine();
    machine.repo('tools', SHELL);
    const project = machine.folder('project', {
      'aix.yaml': 'version: 1\nrepos: {}\npolicy:\n  deny: [shell]\n',
    });
    const refusal = await refused(project, 'add ../tools status');
    expect(refusal).toContain('aix.yaml:4:10');
    paste(project, refusal);
    await project.ok('add ../tools status');
  });
});
