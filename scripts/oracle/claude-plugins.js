// Asks Claude Code about a batch of plugins in one session.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { env, writeFiles } from '../harness.js';

/** Stands for the plugin's name in a file. Plugins of one session need distinct names, so each gets its own. */
export const NAME = 'demo-plugin';

const LISTS = ['skills', 'slash_commands', 'agents'];
const BATCH = 500;

/** Runs Claude Code with a home of its own. Nothing listens on the API's port, so a turn ends at once. */
export function runClaude(args, { cwd, home, input }) {
  fs.mkdirSync(home, { recursive: true });
  const result = spawnSync('claude', args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    timeout: 300_000,
    env: {
      ...env,
      HOME: home,
      ANTHROPIC_BASE_URL: 'http://127.0.0.1:9',
      ANTHROPIC_API_KEY: 'unused',
      CLAUDE_CODE_MAX_RETRIES: '0',
      DISABLE_AUTOUPDATER: '1',
    },
  });
  if (result.error) throw result.error;
  return result;
}

/** One session in `directory`/project, with `directory`/home: its `init` event, its answer to `initialize`, and its log. */
export function session(directory, args = []) {
  const log = path.join(directory, 'debug.log');
  const input = [
    { type: 'control_request', request_id: 'first', request: { subtype: 'initialize' } },
    { type: 'user', message: { role: 'user', content: 'Hello' } },
  ];
  const streams = ['--input-format', 'stream-json', '--output-format', 'stream-json', '--verbose'];
  const { stdout, stderr } = runClaude(['-p', ...streams, '--debug-file', log, ...args], {
    cwd: writeFiles(path.join(directory, 'project'), {}),
    home: path.join(directory, 'home'),
    input: input.map((message) => `${JSON.stringify(message)}\n`).join(''),
  });
  const events = stdout.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  const init = events.find(({ subtype }) => subtype === 'init');
  if (!init) throw new Error(`Claude Code did not start:\n${stderr}${stdout.slice(0, 2000)}`);
  return {
    init,
    initialized: events.find(({ type }) => type === 'control_response')?.response.response ?? {},
    // These two lines speak of every plugin at once.
    log: fs
      .readFileSync(log, 'utf8')
      .split('\n')
      .filter((line) => !/Plugin loading errors:|is a folder of plugins/.test(line)),
  };
}

export const nameAt = (index) => `p${String(index).padStart(5, '0')}x`;

/** The files, with `name` in place of NAME. */
export function named(files, name) {
  return Object.fromEntries(
    Object.entries(files).map(([file, content]) => [
      file.replaceAll(NAME, name),
      typeof content === 'string' ? content.replaceAll(NAME, name) : content,
    ]),
  );
}

/** What a session says of one plugin. */
export function reportOn(name, { init, initialized, log }) {
  const about = (items = []) => items.filter((item) => JSON.stringify(item).toLowerCase().includes(name));
  return {
    name,
    loaded: about(init.plugins).length > 0,
    errors: about(init.plugin_errors),
    warnings: about(init.plugin_warnings),
    ...Object.fromEntries(LISTS.map((list) => [list, about(init[list])])),
    servers: about(init.mcp_servers),
    described: about([...(initialized.commands ?? []), ...(initialized.agents ?? [])]),
    log: log.filter((line) => line.includes(name)),
  };
}

/**
 * `plugins` is a list of file maps, each of which calls its plugin NAME. Gives, for each,
 * { name, loaded, errors, warnings, skills, slash_commands, agents, servers, described, log }.
 */
export function askAboutPlugins(plugins, directory) {
  const reports = [];
  for (let start = 0; start < plugins.length; start += BATCH) {
    const batch = fs.mkdtempSync(path.join(directory, 'batch-'));
    const names = plugins.slice(start, start + BATCH).map((files, index) => {
      const name = nameAt(start + index);
      const root = writeFiles(path.join(batch, 'plugins', name), named(files, name));
      for (const [file, content] of Object.entries(files))
        if (String(content).startsWith('#!')) fs.chmodSync(path.join(root, file), 0o755);
      return name;
    });
    const answers = session(batch, ['--plugin-dir', path.join(batch, 'plugins')]);
    reports.push(...names.map((name) => reportOn(name, answers)));
  }
  return reports;
}
