// Faults that Claude Code was seen to refuse, and look-alikes that work.
import { discover } from '../src/platforms/discover.js';
import { check } from '../src/rules/check.js';
import { memoryTree } from '../src/tree/memory.js';
import { json, markdown, marketplace, plugin, server, skill } from './support/samples.js';

const R = '${CLAUDE_PLUGIN_ROOT}';
const HEX = '9f8e7d6c5b4a39281706f5e4d3c2b1a0';
const hooksFile = (value, files) =>
  plugin('p', { 'hooks/hooks.json': json(value), 'x.sh': '#!/bin/sh\n', 'lib/y.js': '', ...files });
const hook = (handler) =>
  hooksFile({ hooks: { PreToolUse: [{ hooks: [{ type: 'command', ...handler }] }] } });
const projectHook = (command) => ({
  '.claude/settings.json': json({ hooks: { Stop: [{ hooks: [{ type: 'command', command }] }] } }),
});
const projectAgent = (frontmatter) => ({ '.claude/agents/g.md': markdown(frontmatter) });
const remote = (fields) =>
  marketplace([{ name: 'far', source: { source: 'github', repo: 'a/b' }, ...fields }]);
const option = { type: 'string', title: 't', description: 'd' };

test.each([
  ['error file/byte-order-mark', plugin('p', { '.mcp.json': '\ufeff{}' })],
  ['error plugin/invalid-field', plugin('p', {}, { commands: { a: { description: 'x' } } })],
  [
    'error plugin/invalid-field',
    plugin('p', { 'a.md': 'x' }, { commands: { a: { source: './a.md', content: 'x' } } }),
  ],
  ['error plugin/invalid-field', plugin('p', {}, { userConfig: { 'a-b': option } })],
  ['error plugin/invalid-field', plugin('p', {}, { channels: [{}] })],
  ['error plugin/invalid-field', plugin('p', {}, { dependencies: ['a b'] })],
  ['error plugin/invalid-path', plugin('p', {}, { commands: '.' })],
  ['error plugin/invalid-path', plugin('p', { 'h.txt': '{"hooks":{}}' }, { hooks: './h.txt' })],
  [
    '',
    plugin(
      'p',
      { '.mcp.json': json({ b: { command: 'x', env: { T: '${user_config.t}' } } }) },
      { channels: [{ server: 'b', userConfig: { t: option } }] },
    ),
  ],
  ['error hook/invalid', hook({ type: 'http', url: '${URL}' })],
  ['error hook/invalid', plugin('p', {}, { hooks: [{ matcher: 'Bash', hooks: [] }] })],
  ['warning marketplace/unknown-key', remote({ source: { source: 'github', repo: 'a/b', branch: 'x' } })],
  ['warning frontmatter/invalid-field', skill('a', 'x', 'user-invocable: On')],
  ['', { 'skills/a/SKILL.md': markdown(`name: a\ndescription: ${'😀'.repeat(1024)}`) }],
  ['error hook/invalid', hooksFile({ hooks: {}, PreToolUse: [] })],
  ['error hook/invalid', hooksFile({ modules: ['./absent.js'] })],
  ['', hooksFile({ hooks: { _comment: 'x', Stop: [] } })],
  ['warning hook/unknown-event', hooksFile({ hooks: { Later: [{ hooks: [{ type: 'new' }] }] } })],
  ['warning hook/unknown-key', hook({ command: 'true', matcher: 'Bash' })],
  ['warning hook/timeout-unit', hook({ command: 'true', timeout: 3000 })],
  ['', hook({ command: 'true', timeout: 1800 })],
  ['', hook({ command: `chmod +x "${R}/x.sh" && "${R}/x.sh"` })],
  ['', hook({ command: `bash -lc '${R}/x.sh'` })],
  ['', hook({ command: `node "${R}/lib/y"` })],
  ['', hook({ command: `echo "$(cat "${R}/x.sh")"` })],
  ...['bash -e', '/usr/bin/env bash', 'timeout 5 sh', 'npx tsx'].map((runner) => [
    'error script/missing',
    hook({ command: `${runner} "${R}/absent.sh"` }),
  ]),
  ['error script/missing', hook({ command: `"${R}/lib"` })],
  ['warning script/missing', hook({ command: `sh "${R}/../x.sh"` })],
  ['error hook/root-quoting', projectHook("'$CLAUDE_PROJECT_DIR/x.sh'")],
  ['error hook/root-outside-plugin', projectHook('$CLAUDE_PLUGIN_ROOT/x.sh')],
  ['error frontmatter/invalid', projectAgent('name: g\ndescription: Use for:')],
  ['error frontmatter/invalid-field', projectAgent('name: 404\ndescription: d')],
  ['error frontmatter/invalid', { 'agents/g.md': markdown('description: "Hi" there: x') }],
  ['error marketplace/hooks-path', remote({ hooks: [{ Stop: [] }] })],
  ['error hook/event-case', remote({ hooks: { stop: [] } })],
  ['error marketplace/invalid-field', remote({ lspServers: { a: { command: 'x' } } })],
  ['error marketplace/invalid-source', remote({ commands: '../x' })],
  [
    'error marketplace/invalid-source',
    remote({ source: { source: 'archive', url: 'https://[fe80::1]/a.zip' } }),
  ],
  ['error safety/literal-credential', server('s', { url: `https://api.acme.dev/mcp?key=${HEX}` })],
  ['error safety/literal-credential', server('s', { url: `https://${HEX}@api.acme.dev/mcp` })],
  [
    'error safety/literal-credential',
    server('s', {
      url: 'https://api.acme.dev',
      headers: { Authorization: `Basic ${btoa('admin:hunter2')}` },
    }),
  ],
  ['', server('s', { command: 'x', args: null, env: null })],
  ['', skill('a', 'Text.\n\n    [a](absent.md)\n\n\\[a\\](absent.md) and list[i](x.y)')],
])('"%s" is the verdict on %j', (verdict, files) => {
  const tree = memoryTree(
    new Map(Object.entries(files).map(([file, text]) => [file, { bytes: Buffer.from(text) }])),
  );
  const findings = check(discover(tree)).filter(({ severity }) => severity !== 'notice');
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`).join()).toBe(verdict);
});
