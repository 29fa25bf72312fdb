// What Codex and Gemini CLI load. The oracle's records cover each field; these cover how files relate.
import { findingsOn } from '../scripts/oracle/findings.js';
import { TextFile } from '../src/formats/text.js';
import { parseToml } from '../src/formats/toml-read.js';
import { discover } from '../src/platforms/discover.js';
import { memoryTree } from '../src/tree/memory.js';

const json = JSON.stringify;
const SKILL = '---\nname: draft\ndescription: Drafts notes. Use when asked for notes.\n---\nDraft them.\n';
const EXTENSION = { 'gemini-extension.json': json({ name: 'notes', version: '1.0.0' }) };
const CLAUDE = {
  '.claude-plugin/plugin.json': json({
    name: 'notes',
    version: '1.0.0',
    description: 'Notes.',
    author: { name: 'Team' },
  }),
};
const codex = (fields) => ({ '.codex-plugin/plugin.json': json({ name: 'notes', ...fields }) });
const hooks = (event, command, group) =>
  json({ hooks: { [event]: [{ ...group, hooks: [{ type: 'command', command }] }] } });
const catalogOf = (files, options) =>
  discover(
    memoryTree(new Map(Object.entries(files).map(([file, text]) => [file, { bytes: Buffer.from(text) }]))),
    options,
  );

test.each([
  [
    "an application's plugin.json",
    { 'plugin.json': json({ id: 7, name: 'My Panel' }), 'mcp.json': '{', 'skills/draft/SKILL.md': SKILL },
    [],
  ],
  [
    'an agent that config.toml names and describes',
    {
      '.codex/config.toml': '[agents.review]\ndescription = "Reviews."\nconfig_file = "agents/r.toml"\n',
      '.codex/agents/r.toml': 'model = "gpt-5"\n',
    },
    [],
  ],
  [
    'an agent whose file is missing',
    {
      '.codex/config.toml': '[agents.review]\nconfig_file = "r.toml"\n',
      '.agents/skills/draft/SKILL.md': SKILL,
    },
    ['error native/invalid-path .codex/config.toml:2'],
  ],
  [
    'a wrong value in an inline table',
    { '.codex/config.toml': '[mcp_servers.a]\ncommand = "a"\n\nenv = { PORT = 1 }\n' },
    ['error native/invalid-field .codex/config.toml:4'],
  ],
  [
    'a variable that Codex does not expand',
    { '.codex/config.toml': '[mcp_servers.a]\ncommand = "a"\nenv = { KEY = "${KEY}" }\n' },
    ['warning native/invalid-field .codex/config.toml:3'],
  ],
  [
    "Claude Code's variable in a Codex hook",
    { '.codex/hooks.json': hooks('Stop', 'sh "$CLAUDE_PROJECT_DIR"/stop.sh'), 'stop.sh': '#!/bin/sh\n' },
    ['error native/invalid-field .codex/hooks.json:1'],
  ],
  [
    'a skills path that misses the skills',
    { ...codex({ skills: './skill/' }), 'skills/draft/SKILL.md': SKILL },
    ['error native/invalid-path .codex-plugin/plugin.json:1'],
  ],
  ['a skills path in a plugin that has no skills', codex({ skills: './skills/' }), []],
  [
    'skills in category folders of a Codex plugin',
    { ...codex(), 'skills/writing/draft/SKILL.md': SKILL },
    [],
  ],
  [
    'a policy outside "policy"',
    {
      'skills/draft/SKILL.md': SKILL,
      'skills/draft/agents/openai.yaml': 'allow_implicit_invocation: false\n',
    },
    ['warning native/unknown-key skills/draft/agents/openai.yaml:1'],
  ],
  [
    'a Markdown command',
    { '.gemini/commands/plan.md': 'Plan.\n', '.agents/skills/draft/SKILL.md': SKILL },
    ['warning native/never-read .gemini/commands/plan.md:1'],
  ],
  [
    'an unclosed file injection',
    { '.gemini/commands/plan.toml': 'prompt = "!{echo {a}} @{notes.md"\n' },
    ['error native/invalid-field .gemini/commands/plan.toml:1'],
  ],
  [
    "Claude Code's tool in a matcher",
    { '.gemini/settings.json': hooks('BeforeTool', 'true', { matcher: 'Edit|Write' }) },
    ['warning native/invalid-field .gemini/settings.json:1'],
  ],
  [
    "Claude Code's agent in an extension",
    {
      ...EXTENSION,
      'agents/r.md':
        '---\nname: r\ndescription: Reviews a change. Use after an edit.\ncolor: blue\n---\nReview the change.\n',
    },
    ['error native/unknown-key agents/r.md:4'],
  ],
  [
    "hooks that are for Claude Code's plugin in the same directory",
    { ...EXTENSION, ...CLAUDE, 'hooks/hooks.json': hooks('Stop', 'true') },
    ['warning native/invalid-field hooks/hooks.json:1'],
  ],
])('%s', (_, files, expected) => {
  const found = findingsOn({ files }).filter(({ severity }) => severity !== 'notice');
  expect(found.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`)).toEqual(
    expected,
  );
});

test.each([
  ['a Codex plugin', { ...codex(), 'hooks/hooks.json': hooks('Stop', 'sh "${PLUGIN_ROOT}/stop.sh"') }],
  [
    'an extension',
    { ...EXTENSION, 'hooks/hooks.json': hooks('AfterAgent', 'sh "${extensionPath}/stop.sh"') },
  ],
  [
    'a Gemini CLI project',
    { '.gemini/settings.json': hooks('AfterAgent', 'sh "$GEMINI_PROJECT_DIR/stop.sh"') },
  ],
])('the script that a hook of %s runs must exist', (_, files) => {
  const errors = (more) =>
    findingsOn({ files: { ...files, ...more } }).filter(({ severity }) => severity === 'error');
  expect(errors().map(({ message }) => message)).toEqual([expect.stringContaining('stop.sh')]);
  expect(errors({ 'stop.sh': '#!/bin/sh\n' })).toEqual([]);
});

test('a directory with three manifests gives each resource once', () => {
  const files = {
    ...CLAUDE,
    ...EXTENSION,
    ...codex(),
    'skills/draft/SKILL.md': SKILL,
    'commands/team/plan.toml': 'prompt = "Plan."\n',
    '.mcp.json': json({ mcpServers: { one: { command: 'true' } } }),
  };
  const { plugins, prompts, servers } = catalogOf(files);
  expect([plugins.length, servers.length, prompts.map(({ stem }) => stem).sort()]).toEqual([
    1,
    1,
    ['draft', 'team:plan'],
  ]);
});

test('TOML values know their place in every spelling of a table', () => {
  const text = 'a.b = 1\n[[c.d]]\ne = [2, { f = 3 }]\n[[c.d]]\ne = 4\n';
  const { root } = parseToml(new TextFile('a.toml', Buffer.from(text)));
  const paths = [['a', 'b'], ['c', 'd', 0, 'e', 0], ['c', 'd', 0, 'e', 1, 'f'], ['c', 'd', 1, 'e'], ['c']];
  expect(paths.map((path) => root.get(...path).at).map(({ start, end }) => text.slice(start, end))).toEqual([
    '1',
    '2',
    '3',
    '4',
    'c.d',
  ]);
});
