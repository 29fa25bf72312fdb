// In a file that we share, only our part is ours.
import { consumer, linkTo, posixTest } from './support/machine.js';
import { server } from './support/samples.js';

const CODEX = '.codex/hooks.json';
const GEMINI = '.gemini/settings.json';
const group = (command, matcher = 'Bash') => ({ matcher, hooks: [{ type: 'command', command }] });
const hook = (name, ...groups) => ({
  [`hooks/${name}/hooks.json`]: JSON.stringify({ hooks: { PreToolUse: groups } }),
});
const rule = (name, text = 'Be brief.') => ({ [`instructions/${name}.md`]: `${text}\n` });
const ask = (project, wishes) =>
  project.write({
    'aix.yaml': project.read('aix.yaml').replace(/^(?:hooks|instructions|mcp):[^]*/m, '') + wishes,
  });
const said = ({ stdout, stderr }) => stdout + stderr;
const theirs = (project) =>
  Object.entries(project.state()).filter(([file]) => !['aix.yaml', 'aix.lock'].includes(file));

describe('hooks in a list', () => {
  test.each([
    ['no files', {}],
    ['no sections', { [GEMINI]: '// mine\r\n{\r\n\t"ui": {}\r\n}', [CODEX]: '{}' }],
    [
      'empty sections',
      { [GEMINI]: '{ "hooks": {}, "mcpServers": {} }', [CODEX]: '{"hooks":{"PreToolUse":[]}}' },
    ],
  ])('share a step with a server, and leave a project with %s as it was', async (_what, files) => {
    const { project } = consumer(
      { ...hook('g', group('echo 1'), group('echo 2', 'Write')), ...server('s') },
      'hooks: [tools:g]\nmcp: [tools:s]',
      { platforms: 'gemini, codex, cursor' },
    );
    const before = theirs(project.write(files));
    await project.ok('sync');
    expect(project.json('.cursor/hooks.json').version).toBe(1);
    expect(project.read(GEMINI)).toMatch(/BeforeTool/);
    await project.ok('sync --check');
    await ask(project, 'mcp: [tools:s]\n').ok('sync');
    expect(project.read(GEMINI)).not.toMatch(/BeforeTool/);
    await ask(project, '').ok('sync');
    expect(theirs(project)).toEqual(before);
  });

  test('an edited one is reported, is replaced in place, and its removal warns of lost trust', async () => {
    const { project } = consumer(hook('g', group('echo 1')), 'hooks: [tools:g]', { platforms: 'codex' });
    const groups = () => project.json(CODEX).hooks.PreToolUse;
    const write = (...list) => project.write({ [CODEX]: JSON.stringify({ hooks: { PreToolUse: list } }) });
    await write(group('first')).ok('sync');
    const [, ours] = groups();
    write(group('first'), { ...ours, matcher: 'Other' }, group('last'));
    expect(said(await project.aix('sync --check'))).toMatch(/edited.*the hook "hook-g" differs/);
    expect(said(await project.aix('sync'))).toContain('has a hook "hook-g" that has been edited');
    await project.ok('sync --force');
    expect(groups()).toEqual([group('first'), ours, group('last')]);
    expect(said(await ask(project, '').aix('sync'))).toContain('Codex trusts a hook by its position');
    expect(groups()).toEqual([group('first'), group('last')]);
  });
});

describe('instructions', () => {
  const setUp = (platforms) =>
    consumer({ ...rule('a'), ...rule('b', 'Say "it\'s" \\ é.') }, 'instructions: ["tools:*"]', { platforms })
      .project;

  test.each([
    ['no files', {}],
    [
      'values of its own',
      {
        'GEMINI.md': '\ufeff# Mine\r\n\r\nNo final line break',
        '.codex/config.toml': "developer_instructions = 'C:\\mine' # why\n\n[t]\n",
        'opencode.json': '{\n  // mine\n  "instructions": ["mine.md"]\n}\n',
      },
    ],
    ['empty files', { 'GEMINI.md': '', '.codex/config.toml': '', 'opencode.json': '{}' }],
  ])('leave a project with %s as it was', async (_what, files) => {
    const project = setUp('claude, gemini, codex, opencode').write(files);
    const before = theirs(project);
    await project.ok('sync');
    expect(project.read('.codex/config.toml')).toContain('Be brief.');
    await project.ok('sync --check');
    await ask(project, 'instructions: [tools:b]\n').ok('sync');
    await ask(project, '').ok('sync');
    expect(theirs(project)).toEqual(before);
  });

  test('an item that the user already has is neither doubled nor taken away', async () => {
    const project = setUp('claude, opencode');
    const mine = '{ "instructions": [".agents/instructions/a.md"] }\n';
    await project.write({ 'opencode.json': mine }).ok('sync');
    expect(project.json('opencode.json').instructions).toEqual([
      '.agents/instructions/a.md',
      '.agents/instructions/b.md',
    ]);
    await ask(project, '').ok('sync');
    expect(project.read('opencode.json')).toBe(mine);
  });

  test('a damaged marker stops the run, and names its line', async () => {
    const project = setUp('gemini');
    await project.write({ 'GEMINI.md': 'Mine.\n' }).ok('sync');
    const damaged = project.read('GEMINI.md').replace(/<!-- aix:end .*\n/, '');
    const result = await ask(project.write({ 'GEMINI.md': damaged }), '').aix('sync --force');
    expect(said(result)).toMatch(/GEMINI\.md:3[^]*is not closed by/);
    expect(project.read('GEMINI.md')).toBe(damaged);
  });

  posixTest('GEMINI.md as a link is not written through, and a single file name is kept', async () => {
    const project = setUp('gemini').write({
      'AGENTS.md': 'Mine.\n',
      'GEMINI.md': linkTo('AGENTS.md'),
      [GEMINI]: '{ "context": { "fileName": "NOTES.md" } }\n',
    });
    const before = theirs(project);
    await project.ok('sync');
    expect(project.read('AGENTS.md')).toBe('Mine.\n');
    expect(project.json(GEMINI).context.fileName).toEqual([
      'NOTES.md',
      expect.stringMatching(/a\.md$/),
      expect.stringMatching(/b\.md$/),
    ]);
    await ask(project, '').ok('sync');
    expect(theirs(project)).toEqual(before);
  });
});
