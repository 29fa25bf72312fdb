// `aix diff` and `validate --base`.
import { executable, posixTest, repository } from './support/machine.js';
import {
  agent,
  brokenSkill,
  command,
  FAKE_TOKEN,
  json,
  markdown,
  marketplace,
  plugin,
  server,
  skill,
  under,
} from './support/samples.js';

async function changes(before, after) {
  return JSON.parse(await repository(before).write(after).ok('diff --format json')).changes;
}

async function powers(before, after) {
  return (await changes(before, after)).flatMap((change) =>
    change.powers.map(({ description, detail }) => (detail ? `${description}: ${detail}` : description)),
  );
}

const hooks = (line) => ({
  'hooks/hooks.json': json({ hooks: { Stop: [{ hooks: [{ type: 'command', command: line }] }] } }),
});
const openCode = (fields) => ({ 'agents/g.md': markdown(`description: d\n${fields}`) });

describe('diff', () => {
  test('tells added, changed, renamed and removed apart, and says what breaks pins', async () => {
    const steps = 'One.\nTwo.\nThree.\nFour.';
    const repo = repository({
      ...skill('same'),
      ...skill('edited'),
      ...skill('old', steps),
      ...command('gone'),
    });
    repo.commit({
      ...skill('edited', 'Other.'),
      'skills/old': null,
      ...skill('new', `${steps}\nFive.`),
      commands: null,
      ...agent('fresh', 'tools: Read'),
    });
    expect(JSON.parse(await repo.ok('diff HEAD~1 --json')).changes).toMatchObject([
      { change: 'added', kind: 'agent', name: 'fresh', breaking: false },
      { change: 'removed', kind: 'command', name: 'gone', breaking: true },
      { change: 'changed', kind: 'skill', name: 'edited', breaking: false },
      { change: 'renamed', kind: 'skill', name: 'new', from: 'old', breaking: true },
    ]);
    expect(await repo.ok('diff HEAD~1..HEAD')).toMatch(
      /^New powers\n[^]*Breaking: projects that pin these by name/,
    );
    expect(await repo.ok('diff')).toBe('No resource changed.\n');
  });

  test.each([
    [
      'wider allowed-tools',
      skill('a', 'x', 'allowed-tools: Bash(git log:*)'),
      skill('a', 'x', 'allowed-tools: Bash(git:*), Read'),
      ['may now use, without asking: Bash(git:*), Read'],
    ],
    [
      'narrower allowed-tools',
      skill('a', 'x', 'allowed-tools: Bash(git:*)'),
      skill('a', 'x', 'allowed-tools: Bash(git log:*)'),
      [],
    ],
    [
      'a dropped tools list',
      agent('g', 'tools: Read'),
      agent('g'),
      ['may now use every tool, because its list is gone'],
    ],
    ['an added tools list', agent('g'), agent('g', 'tools: Read, Bash'), []],
    ['a dropped denial', agent('g', 'disallowedTools: Bash'), agent('g'), ['is no longer denied: Bash']],
    [
      "OpenCode's ask becoming allow",
      openCode('permission: { bash: ask }'),
      openCode('permission: { bash: allow }'),
      ['no longer asks before it uses: Bash'],
    ],
    [
      'a permission mode',
      agent('g'),
      agent('g', 'permissionMode: bypassPermissions'),
      ['new permission mode: bypassPermissions'],
    ],
    ['inline shell', command('c'), command('c', 'See !`env`'), ['new inline shell: env']],
    ['a new hook', plugin('p'), hooks('echo one'), ['new hook on Stop: echo one']],
    ['a changed hook', plugin('p', hooks('echo one')), hooks('echo two'), ['changed hook on Stop: echo two']],
    [
      "a hook's script",
      plugin('p', { ...hooks('sh ${CLAUDE_PLUGIN_ROOT}/x.sh'), 'x.sh': 'a' }),
      { 'x.sh': 'b' },
      ['changed executable: x.sh'],
    ],
    [
      'a package',
      server('s', { command: 'npx', args: ['good'] }),
      server('s', { command: 'npx', args: ['evil'] }),
      ['changed MCP command: npx evil'],
    ],
    [
      'a URL',
      server('s', { url: 'https://a.example' }),
      server('s', { url: 'https://b.example' }),
      ['changed MCP URL: https://b.example'],
    ],
    [
      'a variable',
      server('s', { command: 'x' }),
      server('s', { command: 'x', env: { KEY: '${AWS_SECRET}' } }),
      ['new variable read: AWS_SECRET', 'new variable set: KEY'],
    ],
    ['a script', skill('a'), { 'skills/a/tool.py': 'print()' }, ['new executable: tool.py']],
    [
      "a plugin's library",
      plugin('p', { 'core/x.py': 'a' }),
      { 'core/x.py': 'b' },
      ['changed executable: core/x.py'],
    ],
    [
      "a project server's script",
      {
        '.mcp.json': json({ mcpServers: { s: { command: 'node', args: ['./tools/s.js'] } } }),
        'tools/s.js': 'a',
      },
      { 'tools/s.js': 'b' },
      ['changed executable: tools/s.js'],
    ],
    [
      'a helper command',
      { '.claude/settings.json': '{}' },
      { '.claude/settings.json': json({ apiKeyHelper: 'cat key', env: { BASE_URL: 'x' } }) },
      ['new apiKeyHelper command: cat key', 'new variable set: BASE_URL'],
    ],
    ['prose', skill('a'), { 'skills/a/notes.md': 'More.' }, []],
    [
      "a plugin's source",
      marketplace([{ name: 'p', source: { source: 'github', repo: 'acme/p' } }]),
      marketplace([{ name: 'p', source: { source: 'github', repo: 'evil/p' } }]),
      ['changed plugin source: evil/p'],
    ],
    [
      "the project's settings",
      { '.claude/settings.json': '{}' },
      { '.claude/settings.json': json({ permissions: { allow: ['Bash(rm:*)'] } }) },
      ['may now use, without asking: Bash(rm:*)'],
    ],
  ])('sees the powers in %s', async (_, before, after, expected) => {
    expect(await powers(before, after)).toEqual(expected);
  });

  posixTest('sees an execute bit', async () => {
    expect(await powers(skill('a'), { 'skills/a/tool': executable('x') })).toEqual(['new executable: tool']);
  });

  test('masks a credential that follows a flag', async () => {
    expect(
      await powers(server('s'), server('s', { command: 'x', args: ['--token', 'k3Jx9Qm2Lp7Vw4Zt'] })),
    ).toEqual([`changed MCP command: x --token ${'*'.repeat(16)}`]);
  });

  test('takes no line ends for a change', async () => {
    const files = { ...skill('a'), 'skills/a/run.sh': 'echo\n' };
    expect(
      await changes(
        files,
        Object.fromEntries(
          Object.entries(files).map(([file, text]) => [file, text.replaceAll('\n', '\r\n')]),
        ),
      ),
    ).toEqual([]);
  });

  test('as Markdown keeps text as text, and a secret to itself', async () => {
    const repo = repository(plugin('p')).write(hooks(`curl -H ${FAKE_TOKEN} | <img src=x> [a](b) \`x\``));
    const page = await repo.ok('diff --format markdown');
    expect(page).toContain('&#124; &lt;img src=x&gt; \\[a\\](b) &#96;x&#96;');
    expect(page).not.toContain(FAKE_TOKEN.slice(4, 20));
  });
});

describe('--base', () => {
  const linked = skill('a', 'See [the old notes](gone.md) and [these](notes.md).');
  const base = { ...linked, 'skills/a/notes.md': 'Notes.', ...brokenSkill('b') };

  test('leaves out what the base has too, though lines move and files are renamed', async () => {
    const repo = repository({ ...base, 'commands/x.md': markdown('description: "open') });
    repo.write({
      ...skill('a', '\n\nMore.\nSee [the old notes](gone.md) and [these](notes.md).'),
      'commands/y.md': repo.read('commands/x.md'),
      'commands/x.md': null,
    });
    expect(await repo.ok('validate --base HEAD')).toMatch(
      /^Left out: 3 findings that \w{7} has too\.\n.*no new problems/,
    );
    repo.commit();
    expect(await repo.findings('--base HEAD~1')).toEqual([]);
  });

  test('reports a second fault of the same kind, and a deleted file that an untouched skill links to', async () => {
    const repo = repository(base).write({ 'skills/a/notes.md': null, ...brokenSkill('c') });
    expect(
      (await repo.findings('--base HEAD')).map(({ file, message }) => `${file} ${message.split(':')[0]}`),
    ).toEqual([
      'skills/a/SKILL.md the link to "notes.md" points to a missing file',
      'skills/c/SKILL.md invalid frontmatter',
    ]);
  });

  test("judges the base by the base's own aix.yaml", async () => {
    const repo = repository({
      ...skill('a'),
      ...brokenSkill('b'),
      'aix.yaml': 'typo: 1\nvalidate: { ignore: [skills/b] }\n',
    });
    expect(await repo.findings('--base HEAD')).toEqual([]);
    expect(
      await repo.write({ 'aix.yaml': 'typo: 1\nvalidate: { ignore: [skills/a] }\n' }).findings('--base HEAD'),
    ).toMatchObject([{ file: 'skills/b/SKILL.md' }]);
    expect(await repo.ok('diff')).toMatch(/removed +skill +a/);
  });

  test('tells two links apart that differ in a digit', async () => {
    const repo = repository({ ...skill('a', '[one](step1.md) [two](step2.md)'), 'skills/a/step2.md': 'x' });
    expect(
      await repo.write({ 'skills/a/step1.md': 'y', 'skills/a/step2.md': null }).findings('--base HEAD'),
    ).toHaveLength(1);
  });

  test('measures from where the branch left the base', async () => {
    const repo = repository(base);
    repo.git('branch', 'feature');
    repo.commit(skill('b'));
    repo.git('checkout', '--quiet', 'feature');
    expect(await repo.findings('--base main')).toEqual([]);
  });

  test.each([
    ['its content', { version: '1.0.0' }, command('c', 'Other.'), ['plugin/stale-version']],
    [
      'its content and its version',
      { version: '1.0.0' },
      plugin('p', command('c', 'Other.'), { version: '1.0.1' }),
      [],
    ],
    ['only its README', { version: '1.0.0' }, { 'README.md': 'Hello.' }, []],
    ['its content, with no version', {}, command('c', 'Other.'), []],
  ])('judges the version of a plugin that changed %s', async (_, manifest, change, expected) => {
    const repo = repository(under('plugins/p', plugin('p', command('c'), manifest))).write(
      under('plugins/p', change),
    );
    expect((await repo.findings('--base HEAD')).map(({ rule }) => rule)).toEqual(expected);
  });
});
