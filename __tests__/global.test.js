// --global: installing into the user's home.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { executable, Folder, linkTo, Machine, posixTest, preload } from './support/machine.js';
import {
  agent,
  ALL_PLATFORMS,
  command,
  json,
  marketplace,
  plugin,
  server,
  skill,
  under,
} from './support/samples.js';

const FOUR = { ...skill('a'), ...command('c'), ...agent('g'), ...server('s') };
const STATE = json({ numStartups: 3, mcpServers: { mine: { command: 'm' } } });
const LOCK = '.config/aix/aix.lock';

function user(files = FOUR) {
  const machine = new Machine();
  const [source, project] = [machine.repo('tools', files), machine.folder('project')];
  const adding = (platforms, ...more) => ['add', source.url, '--all', '-p', platforms, ...more];
  const installed = () =>
    machine.home.files().filter((file) => !/^\.(?:cache|config\/aix|gitconfig)/.test(file));
  return { machine, home: machine.home, source, project, adding, installed };
}

test('each assistant gets each resource once, and removal takes all of it away', async () => {
  const { machine, home, project, adding, installed } = user();
  await project.ok(adding(ALL_PLATFORMS, '-g'));
  expect(installed()).toEqual([
    '.claude.json',
    '.claude/agents/g.md',
    '.claude/commands/c.md',
    '.claude/skills/a/SKILL.md',
    '.codex/agents/g.toml',
    '.codex/config.toml',
    '.codex/skills/a/SKILL.md',
    '.codex/skills/c/SKILL.md',
    '.codex/skills/c/agents/openai.yaml',
    '.config/opencode/agents/g.md',
    '.config/opencode/commands/c.md',
    '.config/opencode/opencode.json',
    '.copilot/agents/g.agent.md',
    '.copilot/mcp-config.json',
    '.copilot/skills/a/SKILL.md',
    '.copilot/skills/c/SKILL.md',
    '.cursor/agents/g.md',
    '.cursor/mcp.json',
    '.gemini/agents/g.md',
    '.gemini/commands/c.toml',
    '.gemini/settings.json',
    '.gemini/skills/a/SKILL.md',
  ]);
  expect(project.files()).toEqual([]);
  expect(home.read(LOCK)).toContain('"~claude/skills/a/SKILL.md"');
  expect(home.read(LOCK)).not.toContain(path.basename(machine.root));
  expect(await project.ok('install -g')).toContain('Up to date');
  await project.ok('sync -g --verify');
  expect(JSON.parse(await project.ok('list -g --json')).map(({ state }) => state)).toEqual(
    Array(4).fill('ok'),
  );
  expect(await project.ok('list')).toContain('Nothing is installed');
  await project.ok('skill remove -g a');
  await project.ok('remove -g c g s');
  expect(installed()).toEqual([]);
});

test('init, update and outdated work on the home, and suggest commands that do', async () => {
  const { home, source, project } = user();
  home.write({ '.codex/auth.json': '{}' });
  await project.ok('init -g --dry-run');
  expect(home.has('.config')).toBe(false);
  expect((await project.aix('sync -g')).stderr).toContain('`aix init -g`');
  expect(await project.ok('init -g')).toContain('Set up for Codex');
  await project.ok(['add', '-g', source.url, 'a']);
  source.commit(skill('a', 'Newer.'));
  expect(await project.ok('outdated -g')).toContain('`aix update -g`');
  await project.ok('update -g');
  expect(home.read('.codex/skills/a/SKILL.md')).toContain('Newer.');
});

test('import takes the file to read, and keeps a skill of the home that differs', async () => {
  const { home, source, project } = user();
  project.write({ 'skills-lock.json': json({ skills: { a: { source: source.url, sourceType: 'git' } } }) });
  home.write({ '.claude/skills/a/SKILL.md': 'Mine.' });
  expect((await project.aix('import -g skills-lock.json')).stderr).toContain('was not installed by aix');
  await project.ok('import -g skills-lock.json --force');
  expect(home.read('.claude/skills/a/SKILL.md')).toContain('The steps of a.');
});

test('the variables move the roots, and one that changes is noticed', async () => {
  const { machine, project, adding, installed } = user({ ...skill('a'), ...server('s') });
  const moved = machine.folder('moved');
  const env = Object.fromEntries(
    ['CLAUDE_CONFIG_DIR', 'CODEX_HOME', 'GEMINI_CLI_HOME', 'COPILOT_HOME', 'XDG_CONFIG_HOME'].map((name) => [
      name,
      moved.at(name),
    ]),
  );
  await project.ok(adding('claude,opencode,gemini,codex,copilot', '-g'), env);
  expect(installed()).toEqual([]);
  expect(moved.files()).toEqual([
    'CLAUDE_CONFIG_DIR/.claude.json',
    'CLAUDE_CONFIG_DIR/skills/a/SKILL.md',
    'CODEX_HOME/config.toml',
    'CODEX_HOME/skills/a/SKILL.md',
    'COPILOT_HOME/mcp-config.json',
    'COPILOT_HOME/skills/a/SKILL.md',
    'GEMINI_CLI_HOME/.gemini/settings.json',
    'GEMINI_CLI_HOME/.gemini/skills/a/SKILL.md',
    'XDG_CONFIG_HOME/aix/aix.lock',
    'XDG_CONFIG_HOME/aix/aix.yaml',
    'XDG_CONFIG_HOME/opencode/opencode.json',
    'XDG_CONFIG_HOME/opencode/skills/a/SKILL.md',
  ]);
  const changed = { ...env, CODEX_HOME: '' };
  for (const line of ['sync -g', 'remove -g a'])
    expect(await project.aix(line, changed)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('CODEX_HOME has changed'),
    });
  await project.ok('sync -g --force', changed);
  expect(installed()).toEqual(['.codex/config.toml', '.codex/skills/a/SKILL.md']);
  await project.ok('sync -g --check', changed);
});

test('OpenCode gets its own copy of a skill once the root that it borrowed from has moved', async () => {
  const { home, project, adding, installed } = user(skill('a'));
  await project.ok(adding('claude,opencode', '-g'));
  fs.renameSync(home.at('.claude'), home.at('work'));
  await project.ok('sync -g', { CLAUDE_CONFIG_DIR: home.at('work') });
  expect(installed()).toEqual(['.config/opencode/skills/a/SKILL.md', 'work/skills/a/SKILL.md']);
});

test('hooks and instructions install and leave, and a second copy in a project is warned of', async () => {
  const hooks = { SessionStart: [{ hooks: [{ type: 'command', command: 'echo hello' }] }] };
  const { project, adding, installed } = user({
    'hooks/h/hooks.json': json({ hooks }),
    'instructions/i.md': 'Be brief.\n',
  });
  expect(await project.ok(adding(ALL_PLATFORMS, '-g'))).not.toMatch(/adopting|trust the/);
  expect(installed()).toEqual(expect.arrayContaining(['.claude/rules/i.md', '.codex/hooks.json']));
  expect(project.files()).toEqual([]);
  await project.ok('sync -g --verify');
  expect(await project.ok(adding('codex'))).toMatch(/hook h is also in .*Codex may load it twice/);
  await project.ok('remove -g h i');
  expect(installed()).toEqual([]);
});

test("a plugin's files are named by their full path", async () => {
  const { home, project, adding } = user({
    ...marketplace([{ name: 'p', source: './p' }]),
    ...under(
      'p',
      plugin('p', {
        ...skill('a', 'Run ${CLAUDE_PLUGIN_ROOT}/scripts/run.sh, and see [this](../../docs/more.md).'),
        'scripts/run.sh': executable('#!/bin/sh\n'),
        'docs/more.md': 'More.',
        '.mcp.json': json({ mcpServers: { s: { command: '${CLAUDE_PLUGIN_ROOT}/scripts/run.sh' } } }),
      }),
    ),
  });
  await project.ok(adding('gemini,cursor', '-g'));
  const script = home.at('.agents/plugin-files/p/scripts/run.sh').replaceAll(path.sep, '/');
  for (const file of ['.gemini/settings.json', '.cursor/mcp.json'])
    expect(home.json(file).mcpServers.s.command).toBe(script);
  const text = home.read('.gemini/skills/a/SKILL.md');
  expect(text).toContain(`Run ${script},`);
  expect([fs.existsSync(script), fs.readFileSync(decodeURI(/\]\((.*)\)/.exec(text)[1]), 'utf8')]).toEqual([
    true,
    'More.',
  ]);
});

test("no lock reaches outside the assistants' paths, and a project's does not reach the home", async () => {
  const { home, project, adding } = user(skill('a'));
  await project.ok(adding('claude', '-g'));
  const lock = home.read(LOCK);
  for (const file of [
    '~claude/skills/../../.gitconfig',
    '~claude/.credentials.json',
    '~/.gitconfig',
    '.claude/skills/a/SKILL.md',
  ]) {
    home.write({ [LOCK]: lock.replace('~claude/skills/a/SKILL.md', file) });
    expect((await project.aix('remove -g a --force')).stderr).toContain("outside the assistants'");
  }
  project.write({ 'aix.yaml': 'version: 1\n', 'aix.lock': lock });
  expect((await project.aix('sync --force')).stderr).toContain('a project cannot write to');
  expect(home.has('.claude/skills/a/SKILL.md')).toBe(true);
});

test('what the Go CLI installed is adopted if it is identical, and otherwise kept', async () => {
  const { home, project, adding } = user(skill('a'));
  home.write({ '.claude/skills/a/SKILL.md': 'Mine.' });
  expect((await project.aix(adding('claude', '-g'))).stderr).toContain('was not installed by aix');
  home.write(under('.claude', skill('a')));
  expect(await project.ok(adding('claude', '-g'))).toMatch(/adopting .*~claude\/skills\/a/);
  expect(await project.ok('sync -g --force')).not.toContain('adopting');
});

test('a name in both the home and a project is warned of, whichever came first', async () => {
  const { home, project, adding } = user();
  const remote = '[mcp_servers.s]\nurl = "http://127.0.0.1:9/mcp"\n';
  project.write({ ...under('.claude', skill('a')), '.codex/config.toml': remote });
  const first = await project.ok(adding('claude,codex', '-g'));
  expect(first).toMatch(/skill a is also in .*Claude Code will use only the one in your home/);
  expect(first).toMatch(/server s is also in .*Codex merges the two, and will not start/);

  const second = await project.write({ '.claude': null, '.codex': null }).ok(adding('claude,codex'));
  expect(second).toMatch(/agent g is also in .*Claude Code and Codex will use only the one in the project/);
  expect(await project.ok('sync')).not.toContain('also in');
  home.write({ '.codex/config.toml': remote });
  expect(await project.ok('sync')).toContain('will not start');
});

posixTest('a journal does not reach across, in either direction', async () => {
  const { home, project, adding } = user(skill('a'));
  await project.ok(adding('claude', '-g'));
  await project.ok('init');
  const staged = (...paths) => ({
    '.aix-staging/journal.json': json(paths.map((file) => ({ path: file }))),
    ...Object.fromEntries(paths.map((_, index) => [`.aix-staging/${index}.old`, 'Planted.'])),
  });
  const before = home.files();
  await project.write(staged('~claude/skills/x/SKILL.md', '~claude.json')).ok('sync');
  home
    .sub('.config/aix')
    .write(staged('~claude/../planted', '~claude/planted', '.claude/skills/x/SKILL.md', home.at('planted')));
  await project.ok('sync -g');
  expect([home.files(), project.files()]).toEqual([before, ['aix.lock', 'aix.yaml']]);
});

describe("Claude Code's state file", () => {
  posixTest('keeps its other keys and its mode, and a new one is private', async () => {
    const { home, project, adding } = user(server('s'));
    const mode = () => fs.statSync(home.at('.claude.json')).mode & 0o777;
    await project.ok(adding('claude', '-g'));
    expect(mode()).toBe(0o600);
    await project.ok('remove -g s');
    home.write({ '.claude.json': { text: STATE, mode: 0o640 } });
    await project.ok('mcp install -g tools:s');
    expect([Object.keys(home.json('.claude.json').mcpServers), mode()]).toEqual([['mine', 's'], 0o640]);
    await project.ok('remove -g s');
    expect([home.read('.claude.json'), mode()]).toEqual([STATE, 0o640]);
  });

  test('is written in turn with Claude Code', async () => {
    const { home, project, adding } = user(server('s'));
    home.write({ '.claude.json': STATE }).sub('.claude.json.lock');
    const run = project.ok(adding('claude', '-g'));
    // The record of the roots is the last thing that is written before the wait.
    const touch = () => fs.utimesSync(home.at('.claude.json.lock'), new Date(), new Date());
    for (; !home.has('.cache/aix/receipts'); touch()) await sleep(20);
    await sleep(100);
    expect(home.read('.claude.json')).toBe(STATE);
    home.write({ '.claude.json': STATE.replace('3', '4'), '.claude.json.lock': null });
    await run;
    expect(home.json('.claude.json')).toMatchObject({ numStartups: 4, mcpServers: { s: {}, mine: {} } });
  });

  test('keeps a write that takes no lock, as do the other shared configs', async () => {
    for (const file of ['.claude.json', '.gemini/settings.json']) {
      const { home, project, adding } = user(server('s'));
      home.write({ [file]: STATE });
      await project.ok(adding('claude,gemini', '-g'), {
        NODE_OPTIONS: preload('meanwhile.cjs'),
        MEANWHILE_FILE: home.at(file),
        MEANWHILE_TEXT: STATE.replace('3', '4'),
      });
      expect(home.json(file)).toMatchObject({ numStartups: 4, mcpServers: { s: {}, mine: {} } });
      await project.ok('sync -g --check');
    }
  });
});

/** A folder on another file system than the home, where the machine has one. */
function dotfilesFor(machine) {
  const directory = fs.mkdtempSync(
    path.join(fs.existsSync('/dev/shm') ? '/dev/shm' : machine.root, 'aix-test-'),
  );
  made.push(directory);
  return new Folder(machine, directory);
}
const made = [];
afterAll(() => made.forEach((directory) => fs.rmSync(directory, { recursive: true, force: true })));

posixTest('links into a dotfiles repository are kept', async () => {
  const { machine, home, project, adding } = user();
  const dotfiles = dotfilesFor(machine).write({
    'config.toml': 'model = "m"\n',
    'claude/CLAUDE.md': 'Mine.',
  });
  const links = {
    '.claude': 'claude',
    '.codex/skills': 'skills',
    '.codex/config.toml': 'config.toml',
    '.config/aix': 'aix',
  };
  for (const name of ['skills', 'aix']) dotfiles.sub(name);
  for (const [link, target] of Object.entries(links)) home.write({ [link]: linkTo(dotfiles.at(target)) });
  const before = dotfiles.state();
  await project.ok(adding('claude,codex', '-g'));
  expect(dotfiles.files()).toEqual(
    expect.arrayContaining(['aix/aix.lock', 'claude/skills/a/SKILL.md', 'skills/a/SKILL.md']),
  );
  expect(dotfiles.read('config.toml')).toContain('[mcp_servers.s]');
  await project.ok('remove -g a c g s');
  expect(dotfiles.write({ 'aix/aix.lock': null, 'aix/aix.yaml': null }).state()).toEqual(before);
  for (const [link, target] of Object.entries(links))
    expect(fs.readlinkSync(home.at(link))).toBe(dotfiles.at(target));
});

posixTest(
  'a kill at any write is mended by the next run, which keeps what Claude Code wrote since',
  async () => {
    const { machine, home, source, project, adding } = user({
      ...skill('a'),
      ...agent('gone'),
      ...server('s'),
    });
    const dotfiles = dotfilesFor(machine);
    home.write({ '.claude.json': STATE, '.claude': linkTo(dotfiles.path) });
    await project.ok(adding('claude', '-g'));
    source.commit({ ...skill('b'), agents: null, ...server('s', { command: 'other' }) });
    const saved = Object.fromEntries(['.claude.json', LOCK].map((file) => [file, home.read(file)]));
    const copy = machine.folder('copy');
    fs.cpSync(dotfiles.path, copy.path, { recursive: true });
    const startClaude = () =>
      home.write({
        '.claude.json': home.read('.claude.json').replace('"numStartups": 3', '"numStartups": 4'),
        '.claude.json.lock': null,
      });
    const state = () => [dotfiles.state(), home.sub('.config').state(), home.read('.claude.json')];
    startClaude();
    const before = state();
    await project.ok('update -g');
    const after = state();
    for (let at = 1; ; at++) {
      home.write(saved);
      fs.cpSync(copy.path, dotfiles.write({ skills: null, agents: null }).path, { recursive: true });
      const { code } = await project.aix('update -g', {
        NODE_OPTIONS: preload('faults.cjs'),
        FAULT_AT: at,
        FAULT_KIND: 'kill',
        FAULT_BELOW: home.at('.config'),
      });
      if (code === 0) return expect(at).toBeGreaterThan(15);
      startClaude();
      await project.ok('sync -g --frozen');
      expect([before, after]).toContainEqual(state());
    }
  },
);
