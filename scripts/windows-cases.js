// What `npm run test:windows` tries. Where it can, a case holds Windows to what Linux does with the same files.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { CLI, env, ROOT, run, writeFiles } from './harness.js';
import { onHost, onWindows, startWine, windowsAix, windowsNode } from './wine.js';

startWine();
// The cases block, and without a pause no result is shown, and no Ctrl+C heard, until the last.
afterEach(() => setTimeout(10));

const skill = (name, body = 'Do the work.') => ({
  [`skills/${name}/SKILL.md`]: `---\nname: ${name}\ndescription: Use when asked for ${name}.\n---\n\n${body}\n`,
});
const read = (directory, file) => fs.readFileSync(path.join(directory, file), 'utf8');
const isExecutable = (directory, file) => (fs.statSync(path.join(directory, file)).mode & 0o100) !== 0;

/** Every file below a directory, with its text. */
function state(directory) {
  const files = fs
    .readdirSync(directory, { recursive: true })
    .filter((file) => fs.statSync(path.join(directory, file)).isFile());
  return Object.fromEntries(files.map((file) => [file, read(directory, file)]));
}

function copy(from, to) {
  fs.cpSync(path.resolve(ROOT, 'fixtures', from), to, { recursive: true });
  return to;
}

let count = 0;

/** A new folder with spaces and an accent in its path, and the CLI of each OS with an empty registry and cache. */
function setUp(drive = 'C') {
  const base = writeFiles(onHost(`${drive}:\\My Projects\\caf\u00e9 ${++count}`), {});
  const local = path.join(base, 'App Data');
  const expecting =
    (start) =>
    (line, cwd, status = 0, extra = {}) => {
      const result = start(Array.isArray(line) ? line : line.split(' '), cwd, extra);
      const output = result.stdout + result.stderr;
      assert.equal(result.status, status, `aix ${line} exited ${result.status}:\n${output}`);
      return status === 0 ? result.stdout : output;
    };
  fs.rmSync(path.join(env.HOME, '.cache'), { recursive: true, force: true });
  return {
    at: (name) => path.join(base, name),
    windows: expecting((args, cwd, extra) =>
      windowsAix(args, cwd, {
        XDG_CONFIG_HOME: onWindows(local),
        XDG_CACHE_HOME: onWindows(path.join(local, 'cache')),
        ...extra,
      }),
    ),
    linux: expecting((args, cwd) => run(process.execPath, [CLI, ...args], cwd)),
  };
}

function manifest(lists, platforms = 'claude') {
  return { 'aix.yaml': `platforms: [${platforms}]\nrepos:\n  tools: { url: ../tools }\n${lists}\n` };
}

test('this is Windows', () => {
  const { stdout } = windowsNode(['-p', 'process.platform + " " + process.cwd()'], onHost('D:\\'));
  assert.equal(stdout.trim(), 'win32 D:\\');
});

test('validation gives what it gives on Linux, in each format', () => {
  const { at, windows, linux } = setUp();
  for (const name of ['resources', 'marketplace', 'broken']) copy(name, at(name));
  for (const format of ['pretty', 'json', 'github', 'sarif']) {
    const line = `validate resources marketplace broken --format ${format}`;
    assert.equal(windows(line, at('.'), 1), linux(line, at('.'), 1));
  }
});

test('validation takes a path in any spelling', () => {
  const { at, windows, linux } = setUp();
  const root = writeFiles(at('repo'), { ...skill('good'), 'skills/bad/SKILL.md': '---\nname: [\n---\n' });
  const expected = linux('validate --json skills/bad', root, 1);
  const full = onWindows(path.join(root, 'skills/bad'));
  const spellings = ['.\\skills\\bad\\', 'skills\\bad\\SKILL.md', 'SKILLS\\Bad', 'skills\\bad\\skill.md'];
  for (const given of [...spellings, full, full.toLowerCase(), full.replaceAll('\\', '/'), `\\\\?\\${full}`])
    assert.equal(windows(['validate', '--json', given], root, 1), expected, given);
  assert.match(windows('validate skills\\absent', root, 1), /does not exist/);
});

test('validation reaches another drive', () => {
  const { at, windows } = setUp();
  const far = onWindows(copy('broken', setUp('D').at('broken')));
  const [{ file }] = JSON.parse(windows(['validate', '--json', far], at('.'), 1)).findings;
  assert.ok(fs.existsSync(onHost(file)), file);
});

test('fixes match those on Linux, with CRLF and a rename of letter case alone', () => {
  const { at, windows, linux } = setUp();
  const files = {
    'skills/lower/skill.md': skill('lower')['skills/lower/SKILL.md'],
    'skills/colon/SKILL.md': '---\r\nname: colon\r\ndescription: Use when: asked.\r\n---\r\n\r\nWork.\r\n',
  };
  const [here, there] = ['windows', 'linux'].map((name) => writeFiles(at(name), files));
  assert.equal(
    windows('validate --dry-run --fail-on never', here),
    linux('validate --dry-run --fail-on never', there),
  );
  assert.equal(windows('validate --fix', here), linux('validate --fix', there));
  assert.deepEqual(state(here), state(there));
  assert.ok('skills/lower/SKILL.md' in state(here));
});

test('scaffolds match those on Linux, and are valid', () => {
  const { at, windows, linux } = setUp();
  const [here, there] = ['windows', 'linux'].map((name) => writeFiles(at(name), {}));
  const steps = [
    ['marketplace init team', '.'],
    ['plugin init full --with skills commands agents hooks mcp', '.'],
    ...['skill', 'command', 'agent', 'mcp'].map((kind) => [`${kind} init new-${kind}`, 'plugins/full']),
  ];
  for (const [line, cwd] of steps)
    assert.equal(windows(line, path.join(here, cwd)), linux(line, path.join(there, cwd)));
  assert.deepEqual(state(here), state(there));
  windows('validate --fail-on warning', here);
});

test('a scaffold refuses a reserved name, and one that is there in another case', () => {
  const { at, windows } = setUp();
  const root = writeFiles(at('repo'), { 'commands/Deploy.md': 'Mine.' });
  for (const name of ['con', 'CON', 'aux.md', 'com1', 'dot.', 'a:b', 'a\\b'])
    assert.match(windows(['skill', 'init', name], root, 1), /invalid name/);
  assert.match(windows('command init deploy', root, 1), /already exists/);
  assert.deepEqual(state(root), { 'commands/Deploy.md': 'Mine.' });
});

test('the registry is under %LOCALAPPDATA%', () => {
  const { at } = setUp();
  writeFiles(at('tools'), skill('a'));
  const local = onHost(windowsNode(['-p', 'process.env.LOCALAPPDATA']).stdout.trim());
  assert.equal(windowsAix(['repo', 'add', '.\\tools\\'], at('.')).status, 0);
  assert.ok(read(local, 'aix/config.yaml').includes(onWindows(at('tools'))));
  assert.deepEqual(state(path.join(local, 'cache/aix/repos/tools')), skill('a'));
  assert.equal(windowsAix(['repo', 'remove', 'tools'], at('.')).status, 0);
  assert.deepEqual(fs.readdirSync(path.join(local, 'cache/aix/repos')), []);
});

test('the registry refuses a reserved name', () => {
  const { at, windows } = setUp();
  writeFiles(at('tools'), skill('a'));
  assert.match(windows('repo add .\\tools --name nul', at('.'), 1), /reserved device name/);
});

test('the whole life of a project, with its source on another drive', () => {
  const { at, windows } = setUp();
  const source = copy('resources', setUp('D').at('Tools'));
  const project = writeFiles(at('project'), { '.mcp.json': '{\r\n  "mcpServers": {}\r\n}\r\n' });
  const before = state(project);
  const main = '.claude/skills/release-notes/SKILL.md';
  windows('init -p claude opencode gemini codex copilot cursor', project);
  windows(['repo', 'add', onWindows(source)], project);
  assert.match(windows('search release', project), /release-notes/);
  for (const kind of ['skill', 'command', 'agent', 'mcp']) windows(`${kind} install tools:*`, project);
  const installed = state(project);
  assert.doesNotMatch(installed['aix.lock'], /\\\\|My Projects/);
  assert.doesNotMatch(installed['.mcp.json'], /[^\r]\n/);
  for (const line of ['sync', 'sync --frozen', 'sync --check', 'sync --verify']) windows(line, project);

  writeFiles(project, { [main]: installed[main].replaceAll('\n', '\r\n') });
  windows('sync --check', project);
  writeFiles(project, { [main]: 'Mine.' });
  assert.ok(windows('sync --check', project, 1).includes(main));
  assert.match(windows('sync', project, 1), /has been edited/);
  windows('sync --force', project);
  fs.rmSync(path.join(project, '.claude'), { recursive: true });
  windows('sync --frozen --offline', project);
  assert.deepEqual(state(project), installed);

  writeFiles(source, skill('release-notes', 'Newer.'));
  assert.match(windows('outdated', project), /release-notes/);
  windows('repo update', project);
  windows('update', project);
  assert.match(read(project, main), /Newer/);

  for (const kind of ['skill', 'command', 'agent', 'mcp']) windows(`${kind} remove tools:*`, project);
  for (const file of ['aix.yaml', 'aix.lock']) fs.rmSync(path.join(project, file));
  assert.deepEqual(state(project), before);
});

test('a plugin installs from a marketplace.json, given by path or by URL', () => {
  for (const prefix of ['', 'file:///']) {
    const { at, windows } = setUp();
    const file = onWindows(path.join(copy('marketplace', at('market')), '.claude-plugin/marketplace.json'));
    const project = writeFiles(at('project'), {});
    windows('init -p claude', project);
    windows(['marketplace', 'add', prefix + file, '--name', 'market'], project);
    windows('plugin install journal@market', project);
    assert.match(read(project, '.claude/skills/journal/hooks/start.sh'), /^#!/);
    windows('sync --verify', project);
  }
});

test('a skill is not installed onto its own source, in any letter case', () => {
  const { at, windows } = setUp();
  const project = writeFiles(at('project'), {
    'aix.yaml': 'platforms: [claude]\nrepos:\n  tools: { url: .\\.CLAUDE }\nskills: [tools:a]\n',
  });
  writeFiles(at('project/.claude'), skill('a'));
  assert.match(windows('sync', project, 1), /onto its own source/);
});

test('a path longer than 260 characters is installed and removed', () => {
  const { at, windows } = setUp();
  const deep = `skills/a/${'a-long-folder-name/'.repeat(15)}notes.md`;
  writeFiles(at('tools'), { ...skill('a'), [deep]: 'Deep.' });
  const project = writeFiles(at('project'), manifest('skills: [tools:a]'));
  windows('sync', project);
  assert.equal(read(project, `.claude/${deep}`), 'Deep.');
  windows('skill remove a', project);
  assert.deepEqual(Object.keys(state(project)), ['aix.lock', 'aix.yaml']);
});

test('a source inside the project is written so that Linux can use it', () => {
  const { at, windows, linux } = setUp();
  const project = writeFiles(at('project'), {});
  writeFiles(at('project/vendor/tools'), skill('a'));
  windows('init -p claude', project);
  windows('repo add .\\vendor\\tools', project);
  windows('skill install a', project);
  assert.match(read(project, 'aix.yaml'), /\.\/vendor\/tools/);
  linux('sync --verify', project);
});

for (const [fixture, lists, script] of [
  ['resources', "skills: ['tools:*']\nagents: ['tools:*']", 'skills/release-notes/scripts/commits.sh'],
  ['marketplace', 'plugins: [tools:journal]', 'skills/journal/hooks/start.sh'],
]) {
  test(`both systems write one lock for ${fixture}`, () => {
    const { at, windows, linux } = setUp();
    copy(fixture, at('tools'));
    const [here, there] = ['a', 'b'].map((name) => writeFiles(at(name), manifest(lists, 'claude, codex')));
    const printed = windows('sync', here);
    const warning = /\[WARN\] the hooks of .* need a POSIX shell.*\n\n/;
    assert.equal(warning.test(printed), fs.existsSync(path.join(here, '.codex/hooks.json')));
    assert.equal(printed.replace(warning, ''), linux('sync', there));
    assert.deepEqual(state(here), state(there));
    assert.ok(isExecutable(there, `.claude/${script}`));
  });
}

for (const [first, second] of [
  ['linux', 'windows'],
  ['windows', 'linux'],
]) {
  test(`a lock from ${first} holds on ${second}, whatever the execute bits`, () => {
    const { at, ...systems } = setUp();
    const scripts = {
      'skills/a/run.sh': '#!/bin/sh\n',
      'skills/a/tool': 'echo\n',
      'skills/a/lib.py': '#!/bin/py\n',
    };
    const source = writeFiles(at('tools'), { ...skill('a'), ...scripts });
    for (const file of ['run.sh', 'tool']) fs.chmodSync(path.join(source, 'skills/a', file), 0o755);
    const project = writeFiles(at('project'), manifest('skills: [tools:a]'));
    systems[first]('sync', project);
    const made = state(project);
    for (const line of ['sync --frozen', 'sync', ...(second === 'windows' ? ['update'] : [])]) {
      fs.rmSync(path.join(project, '.claude'), { recursive: true });
      systems[second](line, project);
      assert.deepEqual(state(project), made);
    }
    systems[second]('sync --verify', project);
    if (second === 'linux')
      for (const file of ['run.sh', 'tool']) assert.ok(isExecutable(project, `.claude/skills/a/${file}`));
  });
}

test('the locks of an earlier release hold, unchanged', () => {
  for (const lock of ['with-bits.lock', 'without-bits.lock']) {
    const { at, windows } = setUp();
    const root = copy('directory-source', at('.'));
    const project = writeFiles(at('project'), {
      'aix.yaml': read(root, 'aix.yaml'),
      'aix.lock': read(root, lock),
    });
    for (const line of ['sync --frozen', 'sync --force', 'sync --verify']) windows(line, project);
    assert.equal(read(project, 'aix.lock'), read(root, lock));
  }
});

test('a file that Windows cannot store stops a sync, and nothing is written', () => {
  for (const name of ['aux.md', 'CON', 'dot.', 'space ', 'note:1.md', 'what?.md']) {
    const { at, windows } = setUp();
    writeFiles(at('tools'), { ...skill('a'), [`skills/a/${name}`]: 'Text.' });
    const project = writeFiles(at('project'), manifest('skills: [tools:a]'));
    assert.match(windows('sync', project, 1), /Windows/, name);
    assert.deepEqual(fs.readdirSync(project), ['aix.yaml']);
  }
});

test('a resource cannot be installed under a reserved name', () => {
  const { at, windows } = setUp();
  writeFiles(at('tools'), skill('a'));
  const project = writeFiles(at('project'), manifest(''));
  assert.match(windows('skill install tools:a --as con', project, 1), /reserved device name/);
  assert.deepEqual(state(project), manifest(''));
});

test("letter case: an update follows a rename, and the user's file is not replaced", () => {
  const { at, windows } = setUp();
  const source = writeFiles(at('tools'), {
    ...skill('a'),
    'skills/a/Notes.md': 'n',
    'skills/a/Docs/x.md': 'x',
  });
  const project = writeFiles(at('project'), manifest('skills: [tools:a]'));
  windows('sync', project);
  for (const name of ['Notes.md', 'Docs'])
    fs.renameSync(path.join(source, 'skills/a', name), path.join(source, 'skills/a', name.toLowerCase()));
  windows('update', project);
  assert.deepEqual(state(path.join(project, '.claude')), state(source));

  writeFiles(source, { 'skills/a/mine.md': 'Theirs.' });
  writeFiles(project, { '.claude/skills/a/MINE.md': 'Mine.' });
  assert.match(windows('update', project, 1), /mine\.md/);
  assert.equal(read(project, '.claude/skills/a/MINE.md'), 'Mine.');
});

test('a source that holds the project is refused in any letter case', () => {
  const { at, windows } = setUp();
  writeFiles(at('tools'), skill('a'));
  const project = writeFiles(at('tools/project'), {
    'aix.yaml': 'platforms: [claude]\nrepos:\n  tools: { url: ..\\..\\TOOLS }\nskills: [tools:a]\n',
  });
  assert.match(windows('sync', project, 1), /contains this project/);
});

test('a run that is cut off at any write is undone by the next', () => {
  const { at, windows } = setUp();
  const source = writeFiles(at('tools'), { ...skill('a'), 'skills/a/gone.md': 'Old.' });
  const project = writeFiles(at('project'), manifest('skills: [tools:a]'));
  windows('sync', project);
  fs.rmSync(path.join(source, 'skills/a/gone.md'));
  writeFiles(source, { ...skill('a', 'Newer.'), 'skills/a/new.md': 'New.' });
  const done = copy(project, at('done'));
  windows('update', done);
  const faults = onWindows(path.join(ROOT, '__tests__/support/faults.cjs'));
  for (let write = 1; ; write++) {
    const cut = copy(project, at(`cut ${write}`));
    const { stderr } = windowsAix(['update'], cut, {
      XDG_CACHE_HOME: onWindows(at('App Data/cache')),
      NODE_OPTIONS: `--require ${JSON.stringify(faults)}`,
      FAULT_AT: String(write),
      FAULT_KIND: 'kill',
      FAULT_BELOW: `${onWindows(cut)}\\`,
    });
    if (!stderr.includes('FAULT')) return assert.ok(write > 10, `only ${write} writes were seen`);
    windows('sync --frozen', cut);
    assert.deepEqual(state(cut), state(read(cut, 'aix.lock') === read(done, 'aix.lock') ? done : project));
  }
});

test('without git, a git source says what to install', () => {
  const { at, windows } = setUp();
  assert.match(windows('repo add http://127.0.0.1:9/tools.git', at('.'), 2), /git.*install/is);
});
