// Settings, hooks and servers, where the recorded verdicts of the client say too little: the rule, and the words.
import { discover } from '../src/platforms/discover.js';
import { check } from '../src/rules/check.js';
import { aixServer, hook, markdown, plugin, server, settings, skill } from '../src/rules/examples.js';
import { memoryTree } from '../src/tree/memory.js';

const treeOf = (files) =>
  memoryTree(new Map(Object.entries(files).map(([path, text]) => [path, { bytes: Buffer.from(text) }])));
const said = (files, options) =>
  check(discover(treeOf(files)), options)
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);

const deny = (...rules) => settings({ permissions: { deny: rules } });
const projectHook = (handler, event = 'Stop') =>
  settings({ hooks: { [event]: [{ hooks: [{ type: 'command', ...handler }] }] } });
const agentWith = (fields) => markdown(`name: review\ndescription: Reviews a change.\n${fields}`);
const projectAgent = (fields) => ({ '.claude/agents/review.md': agentWith(fields) });
const ownServer = server({ command: 'search-server' });
const secret = 'made4Up7Key2For9The5Docs';

test.each([
  [settings({ cleanupPeriodDays: '30' }), /^error settings\/invalid-field: .*drops the whole file$/],
  [{ '.claude/settings.local.json': '{ "model": null }' }, /^error settings\/invalid-field/],
  [settings({ effortLevel: 'most' }), /^warning settings\/invalid-field: .*ignores it$/],
  [settings({ permissions: { denny: [] } }), /^warning settings\/misspelt-key/],
  [settings({ mcpServers: {} }), /^warning settings\/misspelt-key: "mcpServers" is not read here/],
  [deny('Bash(rm *'), /^error settings\/invalid-permission: .*skips this deny rule$/],
  [deny('Write(.env)'), /^warning settings\/dead-permission: .*Edit rules/],
  [deny('Raed(.env)'), /^warning settings\/dead-permission: .*names no tool/],
  [deny('Bash(git * --force:*)'), /^warning settings\/dead-permission/],
  [deny('Read(/etc/passwd)'), /^warning settings\/dead-permission/],
  [{ '.claude/.mcp.json': '{}' }, /^warning native\/never-read/],
  [{ '.claude/hooks/hooks.json': '{}' }, /^warning native\/never-read/],
  [projectHook({}, 'PreToolUse'), /^error hook\/invalid: .*drops the whole file$/],
  [projectHook({}), /^error hook\/invalid: .*skips this hook$/],
  [
    projectAgent('hooks: { PreToolUse: [{ hooks: [{ type: command }] }] }'),
    /^error hook\/invalid: .*drops the agent$/,
  ],
  [projectHook({ command: 'cat $CLAUDE_PROJECT_DIR/notes' }), /^warning hook\/root-quoting/],
  [hook({ command: 'node /home/me/check.js' }), /^warning hook\/machine-path: .*one computer/],
  [
    hook({ command: 'node "${CLAUDE_PLUGIN_ROOT}\\hooks\\check.js"' }),
    /^warning hook\/machine-path: .*backslashes/,
  ],
  [
    { ...hook({}, 'PreToolUse', 'mcp__search__.*'), ...ownServer },
    /^warning hook\/dead-matcher: .*mcp__plugin_demo_search__/,
  ],
  [
    plugin({}, { ...ownServer, 'agents/review.md': agentWith('tools: mcp__search__find') }),
    /^warning tool\/unknown: .*mcp__plugin_demo_search__/,
  ],
  [projectAgent('mcpServers: [{ search: { command: 7 } }]'), /^warning mcp\/invalid-field/],
  [
    projectAgent('mcpServers: [{ search: { type: http, url: "http://example.com" } }]'),
    /^warning safety\/insecure-url/,
  ],
  [
    aixServer({ command: 'search-server', args: ['${workspaceFolder}'] }),
    /^warning mcp\/unexpanded-variable/,
  ],
  [
    settings({
      additionalMarketplaces: { team: { source: { source: 'git', url: 'http://example.com/a.git' } } },
    }),
    /^warning safety\/insecure-url/,
  ],
])('%j draws one finding', (files, expected) => {
  expect(said(files)).toEqual([expect.stringMatching(expected)]);
});

test.each([
  [settings({ env: { PORT: 8080 }, attribution: false, _comment: 'Ours', aSettingOfNextYear: true })],
  [deny('Write(.env)', 'Edit(.env)', 'Read(//etc/passwd)', 'mcp__*', 'Bash(echo (a))')],
  [projectHook({ command: 'ROOT=$CLAUDE_PROJECT_DIR make check' })],
  [hook({ command: '/usr/bin/env true' })],
  [{ ...hook({}, 'PreToolUse', 'mcp__search__.*|mcp__plugin_demo_search__.*'), ...ownServer }],
  [plugin({}, server({ type: 'http', url: '' }))],
  [projectAgent('mcpServers: [github, { search: { command: search-server } }]')],
  [skill(undefined, `As in ${['glpat', 'a1b2c3d4e5f6g7h8i9j0k1'].join('-')}.`)],
])('%j is sound', (files) => {
  expect(said(files)).toEqual([]);
});

test.each([
  [server({ type: 'http', url: '${SEARCH_BASE}/mcp' })],
  [server({ type: 'http', url: 'https://example.com:${PORT:-443}/mcp' })],
  [projectHook({ type: 'prompt', prompt: 'Is it done?' })],
])('%j is a warning only for those who chose Copilot', (files) => {
  expect(said(files)).toEqual([]);
  expect(said(files, { platforms: ['copilot'] })).toContainEqual(
    expect.stringMatching(/^warning (?:mcp|hook)\/.*Copilot/),
  );
});

test("another assistant's servers are searched for credentials and plain URLs", () => {
  const definition = { httpUrl: 'http://example.com/mcp', headers: { Authorization: `Bearer ${secret}` } };
  const found = said({ '.gemini/settings.json': JSON.stringify({ mcpServers: { search: definition } }) });
  expect(found.map((line) => line.split(':')[0]).sort()).toEqual([
    'error safety/literal-credential',
    'warning safety/insecure-url',
  ]);
});

test('the waiver that a token finding names works', () => {
  const text = `Sign in with ${['glpat', secret].join('-')}.`;
  const { hint } = check(discover(treeOf(skill(undefined, text)))).find(
    ({ rule }) => rule === 'safety/token',
  );
  expect(said(skill(undefined, `${/<!--.*-->/.exec(hint)[0]}\n\n${text}`))).toEqual([]);
});
