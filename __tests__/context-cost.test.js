import { consumer } from './support/machine.js';

const prompt = (name, description, more = '') =>
  `---\nname: ${name}\ndescription: ${description}\n${more}---\nBody.\n`;
const skills = (count, length) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `skills/s${index}/SKILL.md`,
      prompt(`s${index}`, 'x'.repeat(length + index)),
    ]),
  );
const byPlatform = ({ context }) => Object.fromEntries(context.map((cost) => [cost.platform, cost]));

test('counts what each assistant lists, and says so only when it changes', async () => {
  const { source, project } = consumer(
    {
      'skills/one/SKILL.md': prompt('one', 'x'.repeat(392)),
      'skills/one/agents/notes.md': prompt('notes', 'x'.repeat(400)),
      'commands/go.md': `---\ndescription: ${'x'.repeat(193)}\n---\nGo.\n`,
      'agents/ace.md': prompt('ace', 'x'.repeat(92)),
      'rules/always.md': `${'x'.repeat(799)}\n`,
      'rules/scoped.md': `---\npaths: ['src/**']\n---\n${'x'.repeat(4000)}\n`,
    },
    "skills: ['tools:*']\ncommands: ['tools:*']\nagents: ['tools:*']\ninstructions: ['tools:*']",
    { platforms: 'claude, codex, opencode' },
  );
  const planned = JSON.parse(await project.ok('sync --dry-run --json'));
  const { claude, codex, opencode } = byPlatform(planned);
  expect(claude).toMatchObject({
    skills: 100,
    commands: 50,
    agents: 30,
    instructions: 230,
    tokens: 410,
    before: 0,
  });
  expect(claude.largest[0]).toEqual({ resource: 'instruction/always', tokens: 230 });
  expect(codex).toMatchObject({ skills: 8, commands: 0 });
  expect(opencode).toMatchObject({ skills: 139, commands: 0 });
  for (const { instructions } of [codex, opencode]) expect(instructions).toBeGreaterThan(1200);

  const tableIn = (text) => /^Loaded in every conversation[^]*?\n\n/m.exec(text)?.[0];
  const table = tableIn(await project.ok('sync'));
  expect(table).toMatch(/Claude Code +100 +50 +30 +230 +~410\n/);
  expect(tableIn(await project.ok('list'))).toBe(table);
  expect(JSON.parse(await project.ok('list --json'))[0]).toMatchObject({
    name: 'one',
    tokens: 99,
    context: { claude: 100, codex: 8, opencode: 139 },
  });
  expect(tableIn(await project.ok('sync'))).toBeUndefined();

  source.commit({ 'skills/one/SKILL.md': `${prompt('one', 'x'.repeat(392))}More.\n` });
  expect(tableIn(await project.ok('update'))).toBeUndefined();
  source.commit({
    'skills/one/SKILL.md': prompt('one', 'x'.repeat(392), 'disable-model-invocation: true\n'),
  });
  expect(await project.ok('update')).toMatch(/Claude Code +0 +50 +30 +230 +~310 \(-100\)/);
});

test("counts a plugin's parts once in each assistant", async () => {
  const { project } = consumer(
    {
      '.claude-plugin/plugin.json': '{ "name": "kit" }',
      'skills/one/SKILL.md': prompt('one', 'x'.repeat(392)),
      'agents/ace.md': prompt('ace', 'x'.repeat(92)),
    },
    'plugins: [tools:kit]',
    { platforms: 'claude, opencode, gemini' },
  );
  expect(byPlatform(JSON.parse(await project.ok('sync --json')))).toMatchObject({
    claude: { skills: 100, agents: 30 },
    opencode: { skills: 139, agents: 25 },
    gemini: { skills: 139, agents: 26 },
  });
});

test.each([
  [
    'claude',
    skills(30, 900),
    'skills',
    /Claude Code has room for about 5,750 tokens.*largest: skill s29 \(235\), skill s28/,
  ],
  ['codex', skills(660, 20), 'skills', /Codex has room for about 5,250 tokens.*leave some out/],
  [
    'codex',
    { 'rules/big.md': 'word '.repeat(21_000), 'rules/small.md': 'Small.\n' },
    'instructions',
    /many tokens to every request: about 26,000 in Codex\. The largest: instruction big/,
  ],
])('warns past a budget of %s, and names the largest', async (platforms, files, kind, warning) => {
  const { project } = consumer(files, `${kind}: ['tools:*']`, { platforms });
  expect(await project.ok('sync')).toMatch(warning);
  expect(await project.ok('list')).toMatch(warning);
});
