// The files of Copilot, VS Code, Cursor and OpenCode. The oracle's records cover each field's values.
import { findingsOn } from '../scripts/oracle/findings.js';
import { discover } from '../src/platforms/discover.js';
import { memoryTree } from '../src/tree/memory.js';
import { consumer } from './support/machine.js';
import { EVERYTHING, json, markdown, skill, under } from './support/samples.js';

const AGENT = markdown(
  "name: Careful Reviewer\ndescription: Reviews a change.\ntools: ['read', 'edit/editFiles']",
);
const NOTES = skill('notes');
const hooks = (events) => json({ version: 1, hooks: events });

function resources(files, options) {
  const entries = Object.entries(files).map(([file, text]) => [file, { bytes: Buffer.from(text) }]);
  const { prompts, servers, plugins } = discover(memoryTree(new Map(entries)), options);
  return [...prompts, ...servers, ...plugins].map(({ kind, stem, name, dialect }) =>
    [dialect, kind, stem ?? name].filter(Boolean).join(' '),
  );
}

const problems = (files) =>
  findingsOn({ files })
    .filter(({ rule, severity }) => severity !== 'notice' && rule !== 'layout/nothing-found')
    .map(({ severity, rule }) => `${severity} ${rule}`);

test.each([
  ['an agent by its suffix', { 'agents/review.agent.md': AGENT }, ['copilot agent review']],
  ['a prompt by its suffix', { 'prompts/ship.prompt.md': 'Ship it.\n' }, ['vscode command ship']],
  ["an application's own prompts", { 'src/prompts/ship.prompt.md': 'Ship it.\n' }, []],
  [
    "an application's manifests",
    {
      'plugin.json': json({ id: 'panel', commands: [{ run: 1 }] }),
      'marketplace.json': json({ plugins: [{ title: 'Panel' }] }),
      'tools/plugin.json': '{ broken',
    },
    [],
  ],
  [
    'a plugin for two assistants',
    {
      '.plugin/plugin.json': json({ name: 'notes' }),
      '.cursor-plugin/plugin.json': json({ name: 'notes', agents: 'agents/*.md' }),
      'agents/review.agent.md': AGENT,
      '.mcp.json': json({ mcpServers: { search: { command: 'search' } } }),
      ...NOTES,
    },
    ['skill notes', 'copilot agent review', 'copilot mcp search', 'copilot plugin notes'],
  ],
  [
    "a Cursor marketplace's plugin",
    {
      '.cursor-plugin/marketplace.json': json({
        name: 'team',
        plugins: [{ name: 'notes', source: 'notes' }],
      }),
      ...under('notes', { 'commands/ship.md': 'Ship it.\n' }),
    },
    ['cursor command ship', 'cursor plugin notes'],
  ],
  [
    "OpenCode's singular folders and both forms of servers",
    {
      '.opencode/agent/team/review.md': markdown('description: Use when: asked'),
      '.opencode/opencode.jsonc': `// Ours\n${json({ mcp: { servers: { search: { type: 'local', command: ['search'] } } } })}`,
    },
    ['opencode agent team/review', 'opencode mcp search'],
  ],
])('finds, and has no complaint about, %s', (_, files, expected) => {
  expect(resources(files)).toEqual(expected);
  expect(problems(files)).toEqual([]);
});

test.each([
  [{ '.github/agents/review.md': 'Review it.\n' }, 'warning native/never-read'],
  [{ '.github/prompts/ship.prompt.md': markdown('tools: 3') }, 'warning native/invalid-field'],
  [
    { '.github/hooks/team/a.json': hooks({ sessionStart: [{ bash: './scripts/a.sh' }] }) },
    'warning script/missing',
  ],
  [{ '.github/hooks/a.json': hooks({ userPromptSubmit: [{ bash: 'date' }] }) }, 'error native/unknown-key'],
  [{ '.github/hooks/a.json': hooks({ agentStop: [{ bash: 'date' }], stop: [{ bash: 'date' }] }) }, undefined],
  [{ '.github/mcp.json': '{}', '.mcp.json': json({ mcpServers: {} }) }, 'warning native/never-read'],
  [{ '.vscode/mcp.json': json({ mcpServers: { a: { command: 'a' } } }) }, 'warning native/never-read'],
  [{ '.cursor/mcp.json': json({ mcpServers: { a: {} } }) }, 'warning native/invalid-field'],
  [{ '.cursor/hooks.json': '{' }, 'error native/syntax'],
  [{ '.cursor-plugin/plugin.json': json({ name: 'a', skills: './absent' }) }, 'warning native/invalid-path'],
  [
    {
      'marketplace.json': json({
        name: 'team',
        owner: { name: 'Team' },
        plugins: [{ name: 'a', source: 'a' }],
      }),
    },
    'error native/invalid-path',
  ],
  [{ '.opencode/commands/ship.md': markdown('model: sonnet') }, 'error native/invalid-field'],
  [{ 'opencode.json': json({ provider: { a: { options: { apiKey: '{file:.key}' } } } }) }, undefined],
  [{ 'opencode.json': '{ "server": { "port": {env:PORT} } }' }, undefined],
])('%j draws %s', (files, expected) => {
  expect(problems(files)).toEqual(expected ? [expected] : []);
});

test('what sync writes for them is read back with no finding of theirs', async () => {
  const { project } = consumer('resources', EVERYTHING, { platforms: 'opencode, copilot, cursor' });
  await project.ok('sync');
  const files = Object.fromEntries(project.files().map((file) => [file, project.read(file)]));
  const kinds = new Set(resources(files).map((resource) => resource.split(' ').slice(0, 2).join(' ')));
  expect([...kinds]).toEqual(
    expect.arrayContaining([
      'copilot agent',
      'vscode mcp',
      'cursor command',
      'opencode agent',
      'opencode mcp',
    ]),
  );
  expect(findingsOn({ files }).filter(({ rule }) => rule.startsWith('native/'))).toEqual([]);
});
