import { executable, Machine, posixTest, repository, startCold } from './support/machine.js';
import { commandsIn } from './support/runner.js';
import {
  agent,
  brokenSkill,
  command,
  FAKE_TOKEN,
  json,
  many,
  markdown,
  marketplace,
  plugin,
  server,
  skill,
  under,
} from './support/samples.js';

startCold();

const rulesOf = (findings) => findings.map(({ rule }) => rule);
const hookPlugin = (script) =>
  plugin('demo', {
    'hooks/hooks.json': json({
      hooks: { Stop: [{ hooks: [{ type: 'command', command: '"${CLAUDE_PLUGIN_ROOT}/stop.sh"' }] }] },
    }),
    'stop.sh': script,
  });

describe('output', () => {
  test('shows the line, a caret and a hint, and counts what was checked', async () => {
    const { code, stdout, stderr } = await new Machine().folder('repo').copy('broken').aix('validate');
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
    expect(stdout).toMatch(/^skills\/deploy\/SKILL\.md\n {2}3:14 {2}error {2}invalid frontmatter: /);
    expect(stdout).toContain(
      '    3 | description: Use when: a release is ready to go out\n      |              ^',
    );
    expect(stdout).toMatch(/hint: .* \(fixable\)/);
    expect(stdout).toMatch(/\nChecked 1 skill: 1 error\.\n$/);
  });

  test('as JSON has the documented shape, sorted', async () => {
    const repo = repository({ ...brokenSkill('b'), 'skills/a/notes.md': 'x', ...agent('x'), ...server('s') });
    const report = JSON.parse((await repo.aix('validate --format json')).stdout);
    expect(report.version).toBe(1);
    expect(report.findings[0]).toMatchObject({
      rule: 'skill/missing-file',
      severity: 'error',
      file: 'skills/a/notes.md',
      line: 1,
      column: 1,
      message: 'skill directory missing SKILL.md',
    });
    expect(report.summary).toEqual({
      errors: 2,
      warnings: 0,
      notices: 0,
      resources: {
        skill: 1,
        command: 0,
        agent: 1,
        mcp: 1,
        plugin: 0,
        marketplace: 0,
        instruction: 0,
        hook: 0,
      },
    });
  });

  test('has paths from the current directory, but from the git root in SARIF and annotations', async () => {
    const inner = repository(under('my tools', brokenSkill('a'))).sub('my tools');
    expect((await inner.findings())[0].file).toBe('skills/a/SKILL.md');
    const [run] = JSON.parse((await inner.aix('validate --format sarif')).stdout).runs;
    expect(run.tool.driver.rules[run.results[0].ruleIndex].id).toBe('frontmatter/invalid');
    expect(run.results[0].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'my%20tools/skills/a/SKILL.md' },
      region: { startLine: 3 },
    });
    expect(commandsIn((await inner.aix('validate --format github')).stdout)).toMatchObject([
      { name: 'error', file: 'my tools/skills/a/SKILL.md', line: '3' },
    ]);
  });

  test('has colour when forced, and none under NO_COLOR', async () => {
    const repo = repository(brokenSkill('a'));
    expect((await repo.aix('validate', { FORCE_COLOR: '1' })).stdout).toContain('\x1b[31m');
    expect((await repo.aix('validate', { FORCE_COLOR: '1', NO_COLOR: '1' })).stdout).not.toContain('\x1b');
    expect((await repo.aix('validate', { CI: 'true' })).stdout).not.toContain('\x1b');
  });

  test('folds notices to a line for each rule, unless verbose', async () => {
    const repo = repository(many(3, (name) => command(name, 'Use $ARGUMENTS.')));
    expect((await repo.ok('validate')).match(/command\/missing-hint/g)).toHaveLength(1);
    expect((await repo.ok('validate --verbose')).match(/command\/missing-hint/g)).toHaveLength(3);
  });

  test.each(['pretty', 'json', 'github', 'sarif'])('as %s never repeats a secret', async (format) => {
    const repo = repository({
      ...skill('a', `See [the key](${FAKE_TOKEN}.md).`),
      'mcp/s.json': JSON.stringify({
        command: 'x',
        env: { DB_PASSWORD: 'k3Jx9Qm2Lp7Vw4Zt8R' },
        bogus: 1,
        args: 3,
      }),
    });
    const { code, stdout } = await repo.aix(`validate --format ${format}`);
    expect(code).toBe(1);
    expect(stdout).toContain('safety/token');
    expect(stdout).not.toMatch(new RegExp(`${FAKE_TOKEN.slice(4, 20)}|k3Jx9Qm2`));
  });

  posixTest.each(['pretty', 'json', 'sarif'])(
    'as %s holds no workflow command or escape code from the repository',
    async (format) => {
      const repo = repository({
        '::error::x\n::stop-commands::y/SKILL.md': markdown('name: "##[error]\\e[2J"\ndescription: d'),
      });
      const { stdout } = await repo.aix(`validate --format ${format}`);
      expect(stdout).toContain('stop-commands');
      expect(commandsIn(stdout)).toEqual([]);
      expect(stdout).not.toContain('\x1b');
    },
  );
});

describe('the exit code', () => {
  test('follows --fail-on, and notices never fail', async () => {
    const warned = repository(skill('a', '[gone](gone.md)'));
    const codes = await Promise.all(
      ['error', 'warning', 'never'].map(
        async (level) => (await warned.aix(`validate --fail-on ${level}`)).code,
      ),
    );
    expect(codes).toEqual([0, 1, 0]);
    expect((await repository(brokenSkill('a')).aix('validate --fail-on never')).code).toBe(0);
    expect((await repository(command('a', '$ARGUMENTS')).aix('validate --fail-on warning')).code).toBe(0);
  });

  test.each([
    'validate nowhere',
    'validate --format xml',
    'validate --platform vim',
    'validate --base nope',
    'frobnicate',
    'rules nope/nope',
  ])('is 1, with a cause and a hint on stderr, for "%s"', async (line) => {
    const { code, stdout, stderr } = await repository(skill('a')).aix(line);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/^Error: .+\n.+/);
    expect(stderr).not.toMatch(/\n +at /);
  });
});

describe('discovery', () => {
  test('covers a marketplace, its plugins, the project and loose skills in one run', async () => {
    const repo = repository({
      ...marketplace([{ name: 'one', source: './plugins/one' }]),
      ...under('plugins/one', plugin('one', { ...skill('a'), ...command('c') })),
      ...under('.claude', agent('helper')),
      '.mcp.json': json({ mcpServers: { s: { command: 'x' } } }),
      'extras/writing/b/SKILL.md': markdown('name: b\ndescription: d'),
    });
    expect(await repo.ok('validate')).toBe(
      'Checked 2 skills, 1 command, 1 agent, 1 MCP server, 1 plugin and 1 marketplace: no problems.\n',
    );
  });

  test.each([true, false])(
    'skips ignored paths, dependencies and test folders (in git: %s)',
    async (inGit) => {
      const hidden = ['scratch', 'node_modules/pkg', 'tests/fixtures', 'drafts'].map((directory) =>
        under(directory, brokenSkill('x')),
      );
      const repo = new Machine().folder(
        'repo',
        Object.assign(
          { '.gitignore': 'scratch/\n', 'aix.yaml': 'validate:\n  ignore: [drafts]\n' },
          skill('a'),
          ...hidden,
        ),
      );
      if (inGit) repo.commit();
      expect(await repo.ok('validate')).toContain('Checked 1 skill: no problems');
    },
  );

  test('finding nothing is an error', async () => {
    const repo = repository({ 'README.md': 'Hello', 'docs/a.md': 'x' });
    expect(await repo.findings()).toMatchObject([
      { rule: 'layout/nothing-found', severity: 'error', file: 'README.md' },
    ]);
    expect(rulesOf(await repo.write(skill('a')).findings('docs'))).toEqual(['layout/nothing-found']);
  });

  test.each([true, false])(
    'a file or a folder is checked by the rules of its layout, and alone (in git: %s)',
    async (inGit) => {
      const repo = new Machine().folder('repo', {
        ...brokenSkill('a'),
        ...brokenSkill('b'),
        'agents/c/notes.md': 'x',
      });
      if (inGit) repo.commit();
      const filesOf = async (args) => (await repo.findings(args)).map(({ file }) => file);
      expect(await filesOf('skills/a/SKILL.md')).toEqual(['skills/a/SKILL.md']);
      expect(await filesOf('skills/b agents skills/b')).toEqual(['agents/c/notes.md', 'skills/b/SKILL.md']);
    },
  );

  test('works where git is not installed', async () => {
    expect(await repository(skill('a')).ok('validate', { PATH: '' })).toContain('no problems');
  });

  test("an execute bit is git's, whatever the disk says", async () => {
    const repo = repository(hookPlugin('#!/bin/sh\n'));
    expect(rulesOf(await repo.findings())).toEqual(['script/not-executable']);
    repo.git('update-index', '--chmod=+x', 'stop.sh');
    expect(await repo.findings()).toEqual([]);
  });

  posixTest('a CR is reported if a commit holds it, and not if the checkout added it', async () => {
    expect(rulesOf(await repository(hookPlugin(executable('#!/bin/sh\r\n'))).findings())).toEqual([
      'script/crlf',
    ]);
    const repo = repository(hookPlugin(executable('#!/bin/sh\n')));
    repo.git('config', 'core.autocrlf', 'true');
    repo.write({ 'stop.sh': null }).git('checkout', '--', '.');
    expect(repo.read('stop.sh')).toContain('\r');
    expect(await repo.findings()).toEqual([]);
  });
});

describe('configuration', () => {
  const linked = skill('a', '[one](one.md)\n[two](two.md)');

  test('sets a rule, or a group', async () => {
    const repo = repository({ ...linked, 'aix.yaml': 'validate:\n  rules: { link/broken: error }\n' });
    expect((await repo.findings()).map(({ severity }) => severity)).toEqual(['error', 'error']);
    expect(await repo.write({ 'aix.yaml': 'validate:\n  rules: { link/*: off }\n' }).findings()).toEqual([]);
  });

  test('a comment suppresses a rule on a line, or in its file', async () => {
    const repo = repository(
      skill('a', '<!-- aix-disable-next-line link/broken -->\n[one](one.md)\n[two](two.md)'),
    );
    expect((await repo.findings()).map(({ line }) => line)).toEqual([7]);
    expect(await repo.write(skill('a', '[one](one.md)', '# aix-disable link/broken')).findings()).toEqual([]);
  });

  test('a broken aix.yaml is a finding, and hides no other', async () => {
    const findings = await repository({
      ...brokenSkill('a'),
      'aix.yaml': 'version: 1\nvalidate: [\n',
    }).findings();
    expect(rulesOf(findings)).toEqual(['config/invalid', 'frontmatter/invalid']);
  });

  test('a platform brings its losses, on the line that causes them', async () => {
    const repo = repository(server('events', { type: 'sse', url: 'https://example.com/sse' }));
    expect(await repo.findings()).toEqual([]);
    const loss = {
      severity: 'warning',
      file: 'mcp/events.json',
      line: 3,
      message: 'Codex cannot run this SSE server',
    };
    expect(await repo.findings('--platform claude codex mcp')).toMatchObject([loss]);
    expect(await repo.write({ 'aix.yaml': 'platforms: [codex]\n' }).findings()).toMatchObject([loss]);
  });
});

test('`aix rules` lists the rules and explains one', async () => {
  const { home } = new Machine();
  expect(await home.ok('rules')).toMatch(/^skill\/name-mismatch +warning +\w/m);
  expect(await home.ok('rules skill/name-mismatch')).toContain('This breaks it:');
  expect(JSON.parse(await home.ok('rules hook --json')).every(({ id }) => id.startsWith('hook/'))).toBe(true);
});
