// OpenCode's config, agents and commands. One server is asked for the config of each case's directory.
import { spawn } from 'node:child_process';
import { stringify } from 'yaml';
import { casesOf } from '../mistakes.js';

export const client = 'opencode';

const AGENT = {
  description: 'Reviews a change.',
  mode: 'subagent',
  model: 'acme/large',
  variant: 'high',
  temperature: 1,
  top_p: 1,
  steps: 5,
  color: 'accent',
  hidden: false,
  disable: false,
  options: {},
  tools: { write: false },
  permission: { webfetch: 'deny', bash: { 'git *': 'allow' } },
};
const COMMAND = {
  description: 'Ships it.',
  agent: 'build',
  model: 'acme/large',
  variant: 'high',
  subtask: true,
};
/** Each is a config of its own, which keeps a case small. */
const SETTINGS = {
  shell: 'sh',
  logLevel: 'WARN',
  share: 'manual',
  autoupdate: false,
  snapshot: false,
  model: 'acme/large',
  instructions: ['notes.md'],
  disabled_providers: ['acme'],
  plugin: [],
  permission: 'ask',
  tools: { write: false },
  server: { port: 4096 },
  skills: { paths: [] },
  compaction: { auto: true, reserved: 9 },
  command: { ship: { template: 'Ship it.' } },
  agent: { review: { mode: 'all' } },
  provider: {
    acme: { options: { baseURL: 'text' }, models: { large: { limit: { context: 9, output: 9 } } } },
  },
  formatter: { tidy: { command: ['tidy'] } },
  lsp: { tidy: { command: ['tidy'], extensions: ['.x'] } },
  mcp: {
    local: { type: 'local', command: ['true'], environment: { KEY: 'a' }, timeout: 900 },
    switched: { type: 'local', command: ['true'], enabled: true },
    remote: { type: 'remote', url: 'http://127.0.0.1:1/mcp', headers: { Key: 'a' }, oauth: { scope: 'a' } },
  },
};
/** These change text into other text, which only the fields that take a fixed set of words mind. */
const isAsked = ({ place, mistake }) =>
  /(?:mode|color|share|logLevel|type|permission)$/.test(place) ||
  !/^(?:capitalised|spaced|boolean|map|repeated|yes)$/.test(mistake);

const one = (file, text) => ({ file, files: { [file]: text } });
const markdown = (file) => (value) => one(file, `---\n${stringify(value)}---\nDo it.\n`);

export const cases = () =>
  [
    ...casesOf('agent', AGENT, markdown('.opencode/agents/review.md')),
    ...casesOf('command', COMMAND, markdown('.opencode/commands/ship.md')),
    ...Object.entries(SETTINGS).flatMap(([key, sample]) =>
      casesOf(`config.${key}`, sample, (value) => one('opencode.json', JSON.stringify({ [key]: value }))),
    ),
    ...Object.entries({
      'unknown-key': one('opencode.json', '{ "zzz": 1 }'),
      comment: one('opencode.json', '{ // none\n}'),
      empty: one('opencode.json', ''),
      unclosed: one('opencode.json', '{'),
      'absent-file': one('opencode.json', '{ "agent": { "a": { "prompt": "{file:./absent.txt}" } } }'),
      permissions: one('opencode.json', '{ "agent": { "a": { "permissions": {} } } }'),
      'only-enabled': one('opencode.json', '{ "mcp": { "a": { "enabled": false } } }'),
      'claude-server': one('opencode.json', '{ "mcp": { "a": { "command": "true" } } }'),
      'unquoted-colon': one('.opencode/agents/review.md', '---\ndescription: Use when: asked\n---\nDo it.\n'),
    }).map(([mistake, files]) => ({ place: 'text', mistake, ...files })),
  ].filter(isAsked);

export async function ask(cases, directory) {
  const { env, writeFiles } = await import('../../harness.js');
  const offline = {
    OPENCODE_DISABLE_MODELS_FETCH: '1',
    OPENCODE_DISABLE_AUTOUPDATE: '1',
    npm_config_offline: 'true',
  };
  const server = spawn('opencode', ['serve', '--pure', '--hostname', '127.0.0.1', '--port', '18766'], {
    cwd: directory,
    env: { ...env, ...offline },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await new Promise((done, fail) => {
    server.on('exit', fail).stdout.on('data', (text) => String(text).includes('listening') && done());
  });
  const verdicts = [];
  try {
    for (const [index, { files }] of cases.entries()) {
      const query = new URLSearchParams({ directory: writeFiles(`${directory}/${index}`, files) });
      const response = await fetch(`http://127.0.0.1:18766/config?${query}`);
      const config = await response.json();
      const [, kind] = /^\.opencode\/(\w+)s\//.exec(Object.keys(files)[0]) ?? [];
      // What is left of a wrong server that has `enabled` is that key alone.
      const lostServer = config.mcp?.switched && !config.mcp.switched.type;
      verdicts.push(
        response.ok && !lostServer && (!kind || Object.keys(config[kind] ?? {}).length > 0)
          ? 'loads'
          : 'refuses',
      );
    }
  } finally {
    server.kill();
  }
  return verdicts;
}
