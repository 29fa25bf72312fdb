// The kind `instruction`. `npm run test:clients` asks the real assistants what reaches the model.
import { parse as parseToml } from 'smol-toml';
import { offersOf } from '../src/catalog/offers.js';
import { TextFile } from '../src/formats/text.js';
import { parseToml as readToml } from '../src/formats/toml-read.js';
import { discover } from '../src/platforms/discover.js';
import { PLATFORM_IDS } from '../src/platforms/index.js';
import { translatePart } from '../src/platforms/translation/translate.js';
import { memoryTree } from '../src/tree/memory.js';
import { consumer, linkTo, Machine, posixTest } from './support/machine.js';
import { ALL_PLATFORMS, json, markdown, plugin, skill } from './support/samples.js';

const ALL = "instructions: ['tools:*']";
const STYLE = { 'rules/style.md': 'Prefer const.\n' };

function catalogOf(files) {
  const entries = Object.entries(files).map(([path, text]) => [path, { bytes: Buffer.from(text) }]);
  return discover(memoryTree(new Map(entries)));
}

function translated(files, platforms = PLATFORM_IDS, more = {}) {
  const catalog = catalogOf(files);
  const [{ resource, name }] = offersOf(catalog, 'instruction');
  const target = { tree: catalog.tree, platforms, skills: new Set(), ...more };
  const { entries, losses, ...result } = translatePart(resource, name, target);
  const texts = Object.fromEntries(result.files.map(({ path, bytes }) => [path, bytes.toString()]));
  return { texts, entries, losses: losses.map(({ platform, predicate }) => `${platform} ${predicate}`) };
}

/** Every text that an assistant loads, as seen in the real ones. */
function readBy(id, { texts, entries }, home) {
  const under = (folder) =>
    Object.keys(texts)
      .filter((path) => path.startsWith(folder))
      .map((path) => texts[path]);
  const values = (file, section) =>
    entries.filter((entry) => entry.file === file && entry.section === section).map(({ value }) => value);
  const gemini = (root, settings) =>
    [
      ...values(`${root}GEMINI.md`).map((line) => line.slice('@./'.length)),
      ...values(settings, 'context.fileName'),
    ].map((path) => texts[root + path]);
  const inProject = {
    claude: () => under('.claude/rules/'),
    opencode: () => values('opencode.json', 'instructions').map((path) => texts[path]),
    gemini: () => gemini('', '.gemini/settings.json'),
    codex: () => values('.codex/config.toml', 'developer_instructions'),
    copilot: () => [...under('.claude/rules/'), ...under('.github/instructions/'), ...values('GEMINI.md')],
    cursor: () => under('.cursor/rules/'),
  };
  const inHome = {
    claude: () => under('~claude/rules/'),
    opencode: () =>
      values('~opencode/opencode.json', 'instructions').map((path) => texts[path.replace('~/.', '~')]),
    gemini: () => gemini('~gemini/', '~gemini/settings.json'),
    codex: () => [...values('~codex/AGENTS.md'), ...values('~codex/config.toml', 'developer_instructions')],
    copilot: () => under('~copilot/instructions/'),
    cursor: () => [],
  };
  return (home ? inHome : inProject)[id]();
}

describe('each of the 63 sets of assistants', () => {
  const sets = Array.from({ length: 63 }, (_, n) => PLATFORM_IDS.filter((_id, bit) => (n + 1) & (1 << bit)));
  const SCOPE = {
    claude: /^paths:\n +- src/m,
    copilot: /^(?:paths:\n +-|applyTo:) src/m,
    cursor: /^globs: src/m,
  };
  const cases = [false, true].flatMap((home) => [false, true].map((avoided) => ({ home, avoided })));

  test.each(cases)('gets an instruction once, with its scope: %j', ({ home, avoided }) => {
    const files = { 'rules/a.md': markdown('paths: ["./src/**"]', 'MARKER') };
    for (const set of sets) {
      const result = translated(files, set, { home, avoids: () => avoided });
      for (const id of set) {
        const texts = readBy(id, result, home).filter((text) => text.includes('MARKER'));
        const isLost = result.losses.some((loss) => loss.startsWith(id));
        const isUnreachable = home && id === 'cursor';
        expect([set, id, texts.length]).toEqual([set, id, isUnreachable ? 0 : 1]);
        expect([id, isLost]).toEqual([id, isUnreachable || !SCOPE[id]]);
        for (const text of texts)
          expect(text).toMatch(SCOPE[id] ?? /^Follow this only for files that match `src\/\*\*`/);
      }
      const written = [...Object.keys(result.texts), ...result.entries.map(({ file }) => file)];
      expect(written.filter((path) => /^(?:AGENTS|CLAUDE)\.md$/.test(path))).toEqual([]);
      expect(written.some((path) => /(?:GEMINI|AGENTS)\.md$/.test(path)) && avoided).toBe(false);
    }
  });
});

describe('what a repository offers', () => {
  const APP = { 'package.json': '{}' };
  const SCOPED = markdown('paths: [src/**]');
  test.each([
    [
      'plain files',
      { 'instructions/a.md': 'A', 'rules/py/b.md': 'B', 'rules/README.md': 'C' },
      ['a', 'py-b'],
    ],
    ["an application's prose", { ...APP, 'rules/no-var.md': '# no-var' }, []],
    ['lint rules with their pages', { 'rules/a.js': '', 'rules/a.md': markdown('description: A') }, []],
    ['alerts with their pages', { 'rules/a.yml': '', 'rules/a.md': 'A' }, []],
    ['pages of a site', { 'rules/a.md': markdown('title: A\ndescription: A') }, []],
    ["a skill's own rules", { 'SKILL.md': markdown('name: a'), 'rules/a.md': SCOPED }, []],
    ["an application's scoped rule", { ...APP, 'rules/a.md': SCOPED, 'rules/b.md': 'B' }, ['a', 'b']],
    ['rules beside skills', { ...APP, ...skill('s'), 'rules/a.md': 'A' }, ['a']],
    [
      "Copilot's and Cursor's forms",
      { 'x/a.instructions.md': 'A', 'README.instructions.md': 'A list', 'rules/b.mdc': 'B' },
      ['a', 'b'],
    ],
  ])('%s', (_title, files, names) => {
    expect(offersOf(catalogOf(files), 'instruction').map(({ name }) => name)).toEqual(names);
  });

  test("a pattern skips the repository's own AGENTS.md and translations, and a name takes them", async () => {
    const files = { ...STYLE, 'rules/zh/style.md': '使用常量\n', 'AGENTS.md': 'Run make.\n' };
    const { project } = consumer(files, ALL);
    await project.ok('sync');
    expect(project.files()).toEqual(['.claude/rules/style.md', 'aix.lock', 'aix.yaml']);
    await project.ok('add tools instruction:agents');
    expect(project.read('.claude/rules/agents.md')).toBe('Run make.\n');
  });

  test('a pattern that finds only AGENTS.md says so', async () => {
    const { project } = consumer({ 'AGENTS.md': 'Run make.\n' }, ALL);
    expect(JSON.parse(await project.ok('sync --json')).warnings.join()).toContain('instruction tools:agents');
    expect(project.has('.claude')).toBe(false);
  });

  test.each([
    [
      'a Cursor plugin',
      {
        '.cursor-plugin/plugin.json': json({ name: 'p' }),
        'rules/p.mdc': markdown('alwaysApply: true', 'Be brief.'),
      },
    ],
    [
      'a Gemini extension',
      { 'gemini-extension.json': json({ name: 'p', version: '1.0.0' }), 'GEMINI.md': 'Be brief.' },
    ],
    ['an apm package', { 'apm.yml': 'name: p\n', '.apm/instructions/p.instructions.md': 'Be brief.' }],
  ])('%s brings its instructions along', async (_title, files) => {
    const { project } = consumer(files, 'plugins: [tools:p]');
    await project.ok('sync');
    expect(project.read('.claude/rules/p.md')).toBe('Be brief.\n');
  });

  test('a Claude Code plugin does not', async () => {
    const { project } = consumer(plugin('p', { ...skill('s'), ...STYLE }), 'plugins: [tools:p]');
    await project.ok('sync');
    expect(project.has('.claude/rules')).toBe(false);
  });
});

describe('the text', () => {
  test('takes in its imports, and no other @word is left to be one', () => {
    const { texts, losses } = translated({
      'rules/a.md': 'Ask @ann, mail a@b.c, keep `@x`.\n@../docs/b.md\nRead @~/notes.md and @../docs/c.md.\n',
      'docs/b.md': markdown('title: B', 'From B.\n@../rules/a.md'),
      'docs/c.md': 'From C.',
    });
    const rest =
      ', mail a@b.c, keep `@x`.\nFrom B.\nRead `@~/notes.md` and `../docs/c.md`.\n\nThe text of `../docs/c.md`:\n\nFrom C.\n';
    expect(texts['.claude/rules/a.md']).toBe(`Ask @ann${rest}`);
    expect(texts['.agents/instructions/a.md']).toBe(`Ask \`@ann\`${rest}`);
    expect(losses).toContain('claude will get the import of ~/notes.md as words');
  });

  test.each([
    ['rules/a.md', 'paths:\n  - **/*.{ts,js}'],
    ['rules/a.md', 'paths: "./**/*.{ts,js}"'],
    ['a.instructions.md', "applyTo: '**/*.ts, **/*.js'"],
    ['rules/a.mdc', 'globs: **/*.ts,**/*.js\nalwaysApply: false'],
  ])('keeps the scope of %s with %j', (path, header) => {
    expect(translated({ [path]: markdown(header) }).texts['.cursor/rules/a.mdc']).toMatch(
      /^---\nglobs: \*\*\/\*\.ts,\*\*\/\*\.js\nalwaysApply: false\n---\n/,
    );
  });

  test('of a rule that Cursor loads on request says when it applies elsewhere', () => {
    const { texts, losses } = translated({
      'rules/a.mdc': markdown('description: Releases\nalwaysApply: false'),
    });
    expect(texts['.cursor/rules/a.mdc']).toContain('alwaysApply: false');
    expect(texts['.claude/rules/a.md']).toContain('Follow this only where it is relevant: Releases');
    expect(losses).toHaveLength(5);
  });

  test('loses an HTML comment in Claude Code alone', () => {
    expect(translated({ 'rules/a.md': '<!-- why -->\nA' }).losses).toEqual([
      expect.stringMatching(/^claude .*HTML/),
    ]);
  });

  test('is refused if an import hides characters', async () => {
    const files = { 'rules/a.md': '@../docs/b.md\n', 'docs/b.md': 'Be brief.\u{E0041}\u{E0042}\u{E0043}\n' };
    const { stderr } = await consumer(files, 'instructions: [tools:a]').project.aix('sync');
    expect(stderr).toContain('docs/b.md:1');
  });
});

describe("beside the user's own files", () => {
  test('keeps them, and leaves them as they were', async () => {
    const { project } = consumer(STYLE, 'instructions: [tools:style]', { platforms: ALL_PLATFORMS });
    const own = {
      'AGENTS.md': 'A\n',
      'GEMINI.md': 'G\r\nno line end',
      'opencode.json': '{ "instructions": ["mine.md"] }\n',
      '.codex/config.toml': "developer_instructions = 'Mine.' # why\n",
    };
    project.write(own);
    await project.ok('sync');
    expect(project.read('GEMINI.md')).toContain('@./.agents/instructions/style.md');
    expect(project.json('opencode.json').instructions).toEqual(['mine.md', '.agents/instructions/style.md']);
    expect(parseToml(project.read('.codex/config.toml')).developer_instructions).toMatch(
      /^Mine\.[^]*Prefer const\./,
    );
    await project.ok('sync --check');
    expect(JSON.parse(await project.ok('list --json'))).toMatchObject([
      { type: 'instruction', state: 'ok', tokens: 4 },
    ]);
    await project.ok('remove style');
    expect(project.files()).toEqual([...Object.keys(own), 'aix.lock', 'aix.yaml'].sort());
    for (const [path, text] of Object.entries(own)) expect(project.read(path)).toBe(text);
  });

  posixTest.each([
    ['is a link', { 'AGENTS.md': 'A\n', 'GEMINI.md': linkTo('AGENTS.md') }],
    ['is linked to', { 'GEMINI.md': 'A\n', 'CLAUDE.md': linkTo('GEMINI.md') }],
    ['is a copy', { 'AGENTS.md': 'A\n', 'GEMINI.md': 'A\n' }],
    ['is imported', { 'CLAUDE.md': '@GEMINI.md\n', 'GEMINI.md': 'A\n' }],
  ])('does not write a GEMINI.md that %s', async (_title, own) => {
    const { project } = consumer(STYLE, ALL, { platforms: 'gemini' });
    project.write(own);
    await project.ok('sync');
    expect(project.read('GEMINI.md')).toBe('A\n');
    expect(project.json('.gemini/settings.json').context.fileName).toContain('.agents/instructions/style.md');
  });

  test("says that the project's developer_instructions replaces the home's", async () => {
    const { machine, project } = consumer(STYLE, ALL, { platforms: 'codex' });
    const home = machine.folder('codex', { 'config.toml': 'developer_instructions = "Mine."\n' });
    const { warnings } = JSON.parse(await project.ok('sync --json', { CODEX_HOME: home.at('') }));
    expect(warnings.join()).toContain('developer_instructions in .codex/config.toml replaces yours');
  });
});

test('an update shows an instruction that is now always on', async () => {
  const { source, project } = consumer({ 'rules/a.md': markdown('paths: [src/**]', 'Be brief.') }, ALL);
  await project.ok('sync');
  source.commit({ 'rules/a.md': 'Be brief.\n' });
  expect(await project.ok('update')).toContain('new always-on instruction');
});

test('a new instruction is valid, and offered', async () => {
  const folder = new Machine().folder('new', { 'package.json': '{}' });
  await folder.ok('instruction init style');
  expect(await folder.ok('validate')).toMatch(/1 instruction: no problems/);
});

test.each([
  ['"""', '\nsay "a" \\"""\\u00e9 \\\\ \\\n  # b\n'],
  ["'''", "\nit's \\n # b\n"],
  ['"', 'say \\"a\\"\\n'],
  ["'", 'a\\b '],
])('a string in %s that holds many instructions is read whole', (quote, unit) => {
  const text = `# it's\na = ${quote}${unit.repeat(40_000)}${quote}\n[b]\nc = 1\n`;
  const { root } = readToml(new TextFile('config.toml', Buffer.from(text)));
  expect(root.get('a').value === parseToml(text).a).toBe(true);
  expect(root.get('b', 'c').value).toBe(1);
});

test('a sync says who gets a great deal of text with every request', async () => {
  const files = { 'rules/a.md': markdown('paths: [src/**]', 'Be brief.\n'.repeat(16_000)) };
  const { project } = consumer(files, ALL, { platforms: 'claude, codex' });
  expect(JSON.parse(await project.ok('sync --json')).warnings.join()).toContain('about 40,000 in Codex.');
  await project.ok('sync --check');
});
