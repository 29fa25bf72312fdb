// What is found outside the usual layouts, and what is left alone.
import { discover } from '../src/platforms/discover.js';
import { check } from '../src/rules/check.js';
import { memoryTree } from '../src/tree/memory.js';
import { validate } from '../src/validate/validate.js';
import { Machine } from './support/machine.js';
import { json, markdown, marketplace, plugin, skill } from './support/samples.js';

const machine = new Machine();
const catalogOf = (files, options) =>
  discover(
    memoryTree(new Map(Object.entries(files).map(([file, text]) => [file, { bytes: Buffer.from(text) }]))),
    options,
  );
const namesIn = ({ prompts, servers }) =>
  [...prompts, ...servers].map(
    ({ kind, stem, name, copy }) => `${kind} ${stem ?? name}${copy ? ' (copy)' : ''}`,
  );
const verdictOn = (files) =>
  check(catalogOf(files))
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, rule }) => `${severity} ${rule}`)
    .join();
const prompt = (name, body = 'You are a reviewer.') =>
  markdown(`name: ${name}\ndescription: Does ${name}.`, body);
const remote = marketplace([{ name: 'far', source: { source: 'github', repo: 'a/b' } }]);

test.each([
  [
    'beside a marketplace',
    {
      ...remote,
      'commands/git/ship.md': prompt('ship'),
      'agents/a/AGENT.md': prompt('a'),
      'agents/a/b.md': prompt('b'),
    },
    ['command git:ship', 'agent a'],
  ],
  [
    'beside a deep skills folder',
    { 'x/skills/w/s/SKILL.md': prompt('s'), 'x/agents/q/a.md': prompt('a'), 'x/agents/notes.md': 'Notes.' },
    ['skill s', 'agent a'],
  ],
  ['in category folders', { 'design/a.md': prompt('a'), 'design/README.md': 'x' }, ['agent a']],
  ['in categories, beside a skill', { ...skill('s'), 'design/a.md': prompt('a') }, ['skill s']],
  ['in a subfolder of agents', { 'agents/design/a.md': prompt('a') }, ['agent a']],
  [
    'in a translation',
    { ...skill('s'), 'docs/ja-JP/skills/s/SKILL.md': prompt('s'), 'docs/ja-JP/agents/a.md': prompt('a') },
    ['skill s', 'skill s (copy)'],
  ],
  ['only under docs', { 'docs/en/skills/s/SKILL.md': prompt('s') }, ['skill s']],
])('resources %s', (_place, files, names) => {
  expect(namesIn(catalogOf(files))).toEqual(names);
  expect(verdictOn(files)).toBe('');
});

test("an application's folders yield nothing", () => {
  const catalog = catalogOf({
    'package.json': '{}',
    'agents/planner/index.ts': '',
    'agents/planner/prompt.md': 'Plan.',
    'commands/get.md': markdown('title: GET\ndescription: Gets a key.'),
    'skills/search/search.py': '',
    'mcp/server.json': json({ name: 'io.example/search', packages: [] }),
    'people/ann.md': markdown('name: Ann\ndescription: A maintainer.'),
  });
  expect(namesIn(catalog)).toEqual([]);
  expect(check(catalog)).toEqual([]);
});

const described = (more = '') =>
  Object.assign(
    {},
    ...Array.from({ length: 30 }, (_, index) => ({
      [`skills/s${index}/SKILL.md`]: markdown(
        `name: s${index}\ndescription: ${'x'.repeat(900 + index)}${more}`,
      ),
    })),
  );

test.each([
  ['', { ...skill('s'), 'commands/git/ship.toml': 'prompt = "Ship."\n' }],
  ['error agent/missing-file', { 'package.json': '{}', 'agents/a/a.md': prompt('a') }],
  ['', { ...skill('s'), 'docs/fr/skills/s/SKILL.md': markdown('name: s\ndescription: "x', '[a](b.md)') }],
  ['warning link/broken', skill('s', 'Read `references/terms.md` first.')],
  ['', skill('s', 'Write the terms to `references/terms.md`, and read it back.')],
  [
    '',
    { ...skill('s', 'Read `references/terms.md` of t.'), ...skill('t'), 'skills/t/references/terms.md': '' },
  ],
  ['', skill('s', 'See [customers](docs/api/customer).')],
  ['', skill('s', 'Work in a clone of the project. Run `scripts/collect.py`.')],
  ['warning link/broken', { ...skill('s', '- `references/a.md`: terms'), 'skills/s/references/b.md': '' }],
  ['', { ...skill('s', '- Terms go in `references/a.md`'), 'skills/s/references/b.md': '' }],
  ['warning script/missing', skill('s', 'Run `scripts/collect.py`.')],
  ['', skill('s', 'Run `scripts/my_script.py`.')],
  ['', { ...skill('s', 'Run `scripts/check.sh` in each part.'), 'skills/s/db/scripts/check.sh': '' }],
  ['warning organisation/listing-budget', plugin('p', described())],
  ['', plugin('p', described('\ndisable-model-invocation: true'))],
  ['', described()],
])('"%s" is the verdict on repository %#', (verdict, files) => {
  expect(verdictOn(files)).toBe(verdict);
});

test('an overfull listing names its largest entries', () => {
  const { hint } = check(catalogOf(plugin('p', described()))).find(({ rule }) => rule.endsWith('budget'));
  expect(hint).toContain('s29 (932), s28 (931) and s27 (930)');
});

test.each([
  ['.codex/agents/a.toml', {}],
  ['.gemini/commands/git/a.toml', {}],
  ['x/commands/a.toml', { 'x/gemini-extension.json': json({ name: 'x', version: '1.0.0' }) }],
])('%s is checked alone, as its assistant reads it', async (file, others) => {
  const repo = machine.folder(`alone/${file}/repo`, { [file]: 'name = "never closed\n', ...others });
  const { findings } = await validate({ paths: [file], cwd: repo.path });
  expect(findings).toMatchObject([{ file, rule: 'native/syntax' }]);
});
