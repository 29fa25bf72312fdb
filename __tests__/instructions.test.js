import { openInstructions } from '../src/catalog/instructions.js';
import { discover } from '../src/platforms/discover.js';
import { check } from '../src/rules/check.js';
import { memoryTree } from '../src/tree/memory.js';
import { isWindows, linkTo, Machine } from './support/machine.js';
import { json, markdown, skill } from './support/samples.js';

const machine = new Machine();
const treeOf = (files) =>
  memoryTree(new Map(Object.entries(files).map(([file, text]) => [file, { bytes: Buffer.from(text) }])));
const claude = (header) => ({ '.claude/rules/a.md': markdown(header) });
const copilot = (header) => ({ '.github/instructions/a.instructions.md': markdown(header) });
const cursor = (header) => ({ '.cursor/rules/a.mdc': markdown(header) });
const lines = (bytes) => 'Be brief, plain\n'.repeat(bytes / 16);
const [IMPORT, SCOPE, UNREAD] = [
  'instructions/broken-import',
  'instructions/lost-scope',
  'native/never-read',
].map((rule) => `warning ${rule}`);

test.each([
  [IMPORT, { 'CLAUDE.md': '@docs/a.md' }],
  [IMPORT, { 'CLAUDE.md': '@docs/a.md', 'docs/a.md': 'See @b.md' }],
  [IMPORT, { '.claude/CLAUDE.md': '@AGENTS.md', 'AGENTS.md': 'x' }],
  [
    '',
    {
      'CLAUDE.md': '@a.md `@b.md` @~/c.md @notes.local.md @types/node, use @scope/p/index.js',
      'a.md': '@CLAUDE.md',
    },
  ],
  [IMPORT, { 'GEMINI.md': 'Update @types/node often.' }],
  [IMPORT, { 'GEMINI.md': 'Read @./a.md.', 'a.md': 'x' }],
  ['', { 'GEMINI.md': 'Update `@types/node`, mail a@b.c, read @./a.md', 'a.md': 'x' }],
  ['', claude('paths: **/*.ts')],
  [SCOPE, claude('paths:\n  - **/*.ts')],
  [SCOPE, claude('paths: ["src/**"')],
  [SCOPE, claude('paths: ./src/**')],
  [SCOPE, claude('paths: 5')],
  [SCOPE, claude('applyTo: src/**')],
  ['', claude('globs: "**/*"')],
  ['', copilot('applyTo: **/*.ts')],
  [SCOPE, copilot('applyTo: "src/**')],
  [SCOPE, copilot('globs: src/**')],
  ['', cursor('globs: *.ts,*.js\nalwaysApply: false')],
  [SCOPE, cursor('paths: src/**')],
  [UNREAD, { '.claude/rules/a.mdc': 'x' }],
  [UNREAD, { '.cursor/rules/a.md': 'x' }],
  [UNREAD, { '.github/instructions/a.md': 'x' }],
  [UNREAD, { '.github/copilot_instructions.md': 'x' }],
  [UNREAD, { 'claude.md': 'x' }],
  ['', { '.github/instructions/a.md': 'x', 'AGENTS.md': 'Read .github/instructions/a.md.' }],
  ['', { 'AGENTS.md': lines(32_768) }],
  ['warning instructions/too-long', { 'AGENTS.md': lines(32_784) }],
  ['', { 'AGENTS.md': lines(32_784), 'AGENTS.override.md': 'x' }],
  ['', { 'AGENTS.md': lines(32_784), '.codex/config.toml': 'project_doc_max_bytes = 65_536\n' }],
  ['notice instructions/too-long', { 'AGENTS.md': lines(20_000), 'app/AGENTS.md': lines(20_000) }],
  ['', { ...skill('s'), 'skills/s/AGENTS.md': lines(40_000), 'tests/CLAUDE.md': '@a.md' }],
  ['error safety/hidden-unicode', { 'AGENTS.md': 'Be brief.\u{E0041}\u{E0042}\u{E0043}' }],
])('"%s" is the verdict on repository %#', (verdict, files) => {
  expect(
    check(discover(treeOf(files)))
      .map(({ severity, rule }) => `${severity} ${rule}`)
      .join(),
  ).toBe(verdict);
});

test('each format opens to a description, globs and a body', () => {
  const tree = treeOf({
    ...claude('paths: ["src/**", "*.{ts,js}"]'),
    'instructions/b.instructions.md': markdown('description: Style.\napplyTo: "*.{ts,js}, lib/**"'),
    'p/.cursor-plugin/plugin.json': json({ name: 'p' }),
    'p/rules/c.mdc': markdown('globs: *.ts'),
  });
  const opened = discover(tree).instructions.map((found) => openInstructions(tree, found));
  expect(opened).toMatchObject([
    {
      stem: 'a',
      dialect: undefined,
      layout: 'project',
      globs: ['src/**', '*.{ts,js}'],
      body: { text: 'Do the work.\n' },
    },
    {
      stem: 'b',
      dialect: 'copilot',
      layout: 'collection',
      description: 'Style.',
      globs: ['*.{ts,js}', 'lib/**'],
    },
    { stem: 'c', dialect: 'cursor', layout: 'plugin', globs: ['*.ts'] },
  ]);
});

(isWindows ? test.skip : test)(
  'instructions alone are something to check, and a link is not counted',
  async () => {
    const repo = machine.folder('instructions/repo', {
      'AGENTS.md': 'Be brief.\n',
      'CLAUDE.md': linkTo('AGENTS.md'),
      ...cursor('alwaysApply: true'),
    });
    expect(await repo.ok('validate')).toContain('Checked 2 instructions: no problems');
    expect(await repo.ok('validate .cursor/rules/a.mdc')).toContain('Checked 1 instruction: no problems');
  },
);
