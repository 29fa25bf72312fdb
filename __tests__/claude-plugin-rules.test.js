// What the oracle cannot show: advice on plugins and marketplaces, and where it must stay silent.
import { closest } from '../src/base/phrases.js';
import { GOOD_SKILL, markdown, marketplace, plugin, skill } from '../src/rules/examples.js';
import { validate } from '../src/validate/validate.js';
import { Machine } from './support/machine.js';

const machine = new Machine();
const json = JSON.stringify;
const PROMPT = markdown(GOOD_SKILL);
const SERVERS = json({ mcpServers: { search: { command: 'search-server' } } });
const HOOKS = json({ hooks: { Stop: [{ hooks: [{ type: 'command', command: 'true' }] }] } });
const remote = (name, fields) => ({ name, source: { source: 'github', repo: `acme/${name}` }, ...fields });
const needs = (dependency, top) =>
  marketplace([remote('demo', { dependencies: [dependency] }), remote('base', { version: '1.2.0' })], top);

async function rulesIn(folder) {
  const { findings } = await validate({ paths: ['.'], cwd: folder.path });
  return findings.filter(({ severity }) => severity !== 'notice').map(({ rule }) => rule);
}

test.each([
  ['hooks at the root', plugin({}, { 'hooks.json': HOOKS }), ['plugin/unread-file']],
  [
    'hooks at the root that the manifest names',
    plugin({ hooks: './hooks.json' }, { 'hooks.json': HOOKS }),
    [],
  ],
  ['mcp.json beside .mcp.json', plugin({}, { 'mcp.json': SERVERS, '.mcp.json': SERVERS }), []],
  ['an mcp.json of another kind', plugin({}, { 'mcp.json': json({ port: 80 }) }), []],
  ['command/', plugin({}, { 'command/review.md': PROMPT }), ['plugin/unread-file']],
  ['an agent/ of source code', plugin({}, { 'agent/main.py': '', 'agent/notes.md': 'Notes.\n' }), []],
  [
    'a workflow after comments',
    plugin({}, { 'workflows/a.js': '// A.\n/* B. */\nexport const meta = {};\n' }),
    [],
  ],
  [
    'a hidden style',
    plugin({ outputStyles: './a.md' }, { 'a.md': PROMPT, 'output-styles/b.md': PROMPT }),
    ['plugin/hidden-default'],
  ],
  [
    'styles in their default folder',
    plugin({ outputStyles: './output-styles/' }, { 'output-styles/b.md': PROMPT }),
    [],
  ],
  [
    'skills that the manifest leaves out',
    plugin(
      { skills: ['./skills/new/review'] },
      { 'skills/new/review/SKILL.md': PROMPT, 'skills/old/README.md': 'None.\n' },
    ),
    [],
  ],
  [
    'skills that lie too deep',
    plugin({}, { 'skills/new/review/SKILL.md': PROMPT }),
    ['skill/category-folder'],
  ],
  [
    'an alias entry',
    { ...marketplace(['demo', 'former'].map((name) => ({ name, source: './' }))), ...plugin() },
    [],
  ],
  [
    'a lone entry of another name',
    { ...marketplace([{ name: 'former', source: './' }]), ...plugin() },
    ['marketplace/manifest-mismatch'],
  ],
  ['a dependency elsewhere', needs('absent@other'), []],
  ['an absent dependency in this marketplace', needs('absent@team'), ['marketplace/missing-dependency']],
  ['a range that is met', needs({ name: 'base', version: '^1.0.0' }), []],
  ['a chain of renames', needs('base', { renames: { one: 'two', two: 'base', gone: null } }), []],
  ['a rename to itself', needs('base', { renames: { one: 'one' } }), ['marketplace/broken-rename']],
  [
    "a remote entry's server with no type",
    marketplace([remote('demo', { mcpServers: { search: { url: 'https://example.com/mcp' } } })]),
    ['marketplace/invalid-field'],
  ],
  ['a list under "agents" in a skill', skill(`${GOOD_SKILL}\nagents: [codex]`), []],
])('%s', async (name, files, expected) => {
  expect(await rulesIn(machine.folder(name.replace(/\W+/g, '-'), files))).toEqual(expected);
});

test.each([
  ['https://github.com/anthropics/skills', []],
  ['git@github.com:anthropics/skills.git', []],
  ['https://github.com/anthropics-fans/skills', ['marketplace/reserved-name']],
  ['https://example.com/github.com/anthropics/skills', ['marketplace/reserved-name']],
])('a reserved name in a clone of %s', async (origin, expected) => {
  const folder = machine.folder(origin.replace(/\W+/g, '-'), {});
  folder.commit(marketplace([remote('demo')], { name: 'agent-skills' }));
  folder.git('remote', 'add', 'origin', origin);
  expect(await rulesIn(folder)).toEqual(expected);
});

test.each([
  ['modle', 'model'],
  ['descripton', 'description'],
  ['mode', undefined],
  ['session', undefined],
])('"%s" is a slip for %s', (word, meant) => {
  expect(closest(word, ['model', 'description', 'version'])).toBe(meant);
});
