// Files in the forms that editors and Windows give them, and files that are far too much.
import { consumer, linkTo, Machine, posixTest, repository } from './support/machine.js';
import { json, markdown, marketplace, plugin, server, skill, under } from './support/samples.js';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const FORMS = {
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '  \n\n')}`,
  'no last line break': (text) => text.trimEnd(),
};

describe.each(Object.entries(FORMS))('with %s', (_, save) => {
  test('aix.yaml and aix.lock mean the same, and an edit keeps the form', async () => {
    const { project } = consumer({ ...skill('a'), ...skill('b') }, '# é\nskills:\n  - tools:a');
    await project.ok('sync');
    project.write({ 'aix.yaml': save(project.read('aix.yaml')), 'aix.lock': save(project.read('aix.lock')) });
    const before = project.state()['aix.yaml'];
    expect(await project.ok('sync --frozen')).toContain('Up to date: 1 skill');
    await project.ok('skill install tools:b');
    await project.ok('skill remove b');
    expect(project.state()['aix.yaml']).toBe(before);
  });

  test('config.yaml means the same', async () => {
    const machine = new Machine();
    const { url } = machine.repo('tools', skill('a'));
    const { home } = machine;
    await home.ok(['repo', 'add', url]);
    const listed = await home.ok('repo list --json');
    expect(
      await home
        .write({ '.config/aix/config.yaml': save(home.read('.config/aix/config.yaml')) })
        .ok('repo list --json'),
    ).toBe(listed);
    await home.ok(['repo', 'add', url, '-n', 'more']);
    await home.ok('repo remove more');
    expect(await home.ok('repo list --json')).toBe(listed);
  });
});

describe('a resource that an assistant cannot read gets one finding, which names the cause', () => {
  const JSON_FILES = [
    server('s'),
    plugin('p'),
    marketplace([{ name: 'p', source: { source: 'github', repo: 'a/b' } }]),
  ].flatMap(Object.entries);
  const JSON_FAULTS = [
    ['UTF-16', utf16],
    ['curly quotes', (text) => text.replace('"name"', '“name”')],
    ['comments', (text) => `// Mine.\n${text}`],
    ['trailing comma', (text) => text.replace(/\n}\n$/, ',\n}\n')],
  ];
  const skillText = markdown('name: a\ndescription: Café menus.');

  test.each([
    ...JSON_FILES.flatMap(([file, text]) => JSON_FAULTS.map(([cause, save]) => [file, cause, save(text)])),
    ['skills/a/SKILL.md', 'UTF-16', utf16(skillText)],
    ['skills/a/SKILL.md', 'legacy code page', Buffer.from(skillText, 'latin1')],
    ['skills/a/SKILL.md', 'curly quotes', skillText.replace('name: a', 'name: “a”')],
    ['skills/a/SKILL.md', 'lone CR', skillText.replaceAll('\n', '\r')],
    ['skills/a/SKILL.md', 'very start', `\n${skillText}`],
  ])('%s: %s', async (file, cause, content) => {
    expect(await new Machine().folder('repo', { [file]: content }).findings()).toMatchObject([
      { file, message: expect.stringContaining(cause) },
    ]);
  });
});

describe('under a cap on memory', () => {
  const findingsOf = async (files) => {
    const { stdout } = await new Machine()
      .folder('repo', files)
      .aix('validate --format json', { NODE_OPTIONS: '--max-old-space-size=200' });
    return JSON.parse(stdout).findings;
  };
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `k${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : 'x')}]`,
  ).join('\n');

  test.each([
    ['a file of 5 MiB', skill('a', 'x'.repeat(5 << 20))],
    ['frontmatter of 100 KiB', skill('a', 'x', `note: ${'x'.repeat(100_000)}`)],
    ['aliases that multiply', skill('a', 'x', bomb)],
    ['an alias of itself', skill('a', 'x', 'loop: &a [*a]')],
    ['deep YAML', skill('a', 'x', `deep: ${'['.repeat(20_000)}${']'.repeat(20_000)}`)],
    ['deep JSON', { 'mcp/s.json': '['.repeat(1_000_000) }],
  ])('%s is refused by the name of its limit', async (_, files) => {
    expect(await findingsOf(files)).toMatchObject([
      { rule: 'file/too-large', message: expect.stringContaining('limit of') },
    ]);
  });

  posixTest('links that loop or multiply come to an end', async () => {
    const levels = Array.from({ length: 30 }, (_, level) =>
      under(`d${level}`, { x: linkTo(`../d${level + 1}`), y: linkTo(`../d${level + 1}`) }),
    );
    const files = Object.assign(
      {
        ...skill('a'),
        ...skill('b'),
        'skills/a/self': linkTo('.'),
        'skills/a/p': linkTo('q'),
        'skills/a/q': linkTo('p'),
        'skills/b/in': linkTo('../../d0'),
        'd30/f': '',
      },
      ...levels,
    );
    expect((await findingsOf(files)).map(({ rule }) => rule)).toEqual([
      ...Array(3).fill('file/not-installable'),
      'file/too-large',
    ]);
  });

  // A pattern that backtracks would run for hours on these, far past the suite's timeout.
  test.each([
    ' ',
    '`',
    '[',
    '](',
    '](<',
    '!`',
    '@a',
    '<!--',
    '$',
    '${',
    'a',
    'a=',
    'token:',
    '://',
    '\t',
    '\n',
    '- ',
    'scripts/',
    '"',
    '\\',
  ])('a very long run of %j is read to its end', async (unit) => {
    const run = unit.repeat(400_000 / unit.length);
    const hooks = json({
      hooks: { PreToolUse: [{ matcher: run, hooks: [{ type: 'command', command: run }] }] },
    });
    const files = plugin('p', {
      ...skill('a', `${run}\n\n\u202e`),
      'commands/c.md': markdown(
        `description: x${run.slice(0, 30_000)}\nallowed-tools: x${run.slice(0, 30_000)}`,
        run,
      ),
      'hooks/hooks.json': hooks,
      '.mcp.json': json({
        s: { command: run, args: [run], env: { KEY: run } },
        t: { type: 'http', url: run },
      }),
    });
    expect(
      (await findingsOf({ ...files, 'aix.yaml': 'platforms: [opencode, gemini, codex]\n' })).map(
        ({ rule }) => rule,
      ),
    ).toContain('safety/hidden-unicode');
  });

  test("a hook's matcher is compiled, and never run", async () => {
    const hooks = json({
      hooks: {
        PreToolUse: [
          { matcher: '^(.*)*(.*)*(.*)*(.*)*(.*)*!$', hooks: [{ type: 'command', command: 'true' }] },
        ],
      },
    });
    expect(await repository(plugin('p', { 'hooks/hooks.json': hooks })).findings()).toEqual([]);
  });
});
