// Asks each client, in one run, which of many skills, commands or agents it loads.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { env, run, writeFiles } from '../harness.js';
import { promptCases, renamed, SKILL } from './prompt-cases.js';

const MANIFEST = { '.claude-plugin/plugin.json': '{ "name": "demo" }\n' };

/** Output goes to a file, as some clients cut it short on a pipe. Input stays open until the output matches `until`. */
async function outputOf(client, args, cwd, { variables, input = [], until } = {}) {
  const file = `${cwd}.out`;
  const child = spawn(client, args, {
    cwd,
    env: { ...env, ...variables },
    stdio: ['pipe', fs.openSync(file, 'w'), 'ignore'],
    timeout: 180_000,
  });
  child.stdin.write(input.map((message) => `${JSON.stringify(message)}\n`).join(''));
  const poll = setInterval(
    () => (!until || until.test(fs.readFileSync(file, 'utf8'))) && child.stdin.end(),
    200,
  );
  await new Promise((done, fail) => child.on('exit', done).on('error', fail)).finally(() =>
    clearInterval(poll),
  );
  return fs.readFileSync(file, 'utf8');
}

const jsonLines = (text) =>
  text.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));

function layOut(cases, project) {
  writeFiles(project, Object.fromEntries(cases.map(({ file, content }) => [file, content])));
  run('git', ['init', '--quiet'], project);
  return project;
}

/** Each gives a text that holds the path of every skill that was loaded. */
const LISTINGS = {
  async codex(project) {
    const input = [
      { id: 1, method: 'initialize', params: { clientInfo: { name: 'oracle', version: '1' } } },
      { method: 'initialized' },
      { id: 2, method: 'skills/list', params: { cwds: [project] } },
    ];
    const output = await outputOf('codex', ['app-server'], project, { input, until: /"id":2[,}].*\n/ });
    return JSON.stringify(jsonLines(output).find(({ id }) => id === 2).result.data[0].skills);
  },
  gemini(project) {
    writeFiles(env.HOME, { '.gemini/trustedFolders.json': JSON.stringify({ [project]: 'TRUST_FOLDER' }) });
    const variables = { GEMINI_API_KEY: 'dummy', GEMINI_CLI_NO_RELAUNCH: 'true' };
    return outputOf('gemini', ['skills', 'list'], project, { variables });
  },
  opencode: (project) =>
    outputOf('opencode', ['debug', 'skill', '--pure'], project, {
      variables: { OPENCODE_DISABLE_MODELS_FETCH: '1', OPENCODE_DISABLE_AUTOUPDATE: '1' },
    }),
  copilot: (project) =>
    outputOf('copilot', ['skill', 'list', '--json'], project, {
      variables: {
        COPILOT_OFFLINE: 'true',
        COPILOT_PROVIDER_BASE_URL: 'http://127.0.0.1:9/v1',
        COPILOT_MODEL: 'mock',
      },
    }),
};

/** The suite for skills in a client's own folder. */
export function skillSuite(client, folder) {
  return {
    client,
    cases: () => promptCases('project', `${folder}/*/SKILL.md`, SKILL),
    async ask(cases, directory) {
      const named = renamed(cases);
      const listing = await LISTINGS[client](layOut(named, path.join(directory, 'project')));
      if (!listing.includes(folder)) throw new Error(`${client} listed no skill: ${listing.slice(0, 500)}`);
      return named.map(({ word }) => (listing.includes(`${folder}/${word}`) ? 'loads' : 'refuses'));
    },
  };
}

async function askClaude(cases, directory, kind) {
  const named = renamed(cases);
  const inProject = ({ file }) => file.startsWith('.claude/');
  const project = layOut(named.filter(inProject), path.join(directory, 'project'));
  const plugin = layOut(
    named.filter((each) => !inProject(each)),
    writeFiles(path.join(directory, 'plugin'), MANIFEST),
  );
  const logFile = path.join(directory, 'log');
  const stream = ['--input-format', 'stream-json', '--output-format', 'stream-json', '--verbose'];
  const output = await outputOf(
    'claude',
    ['-p', ...stream, '--debug-file', logFile, '--plugin-dir', plugin],
    project,
    {
      variables: {
        ANTHROPIC_API_KEY: 'dummy',
        ANTHROPIC_BASE_URL: 'http://127.0.0.1:9',
        CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
      },
      input: [{ type: 'control_request', request_id: 'list', request: { subtype: 'initialize' } }],
      until: /"request_id":"list".*\n/,
    },
  );
  const { agents, commands } = jsonLines(output).find(({ response }) => response?.request_id === 'list')
    .response.response;
  const log = fs.readFileSync(logFile, 'utf8').match(/\[(?:WARN|ERROR)\].*/g) ?? [];
  return named.map(({ word, place, mistake }) => {
    const listed = (kind === 'agent' ? agents : commands).filter((each) =>
      JSON.stringify(each).toLowerCase().includes(word),
    );
    const complaints = log.filter((line) => line.includes(word));
    // This listing leaves out what only the model may start.
    if (listed.length === 0) return place.endsWith('/user-invocable') ? 'ignores' : 'refuses';
    if (listed.some(({ description }) => description.includes(`${word} work`)))
      return complaints.length > 0 ? 'ignores' : 'loads';
    // A prompt whose whole frontmatter is lost is as good as dropped.
    const hadNone =
      mistake === 'no-frontmatter' || (place.endsWith(' /') && ['null', 'empty'].includes(mistake));
    return hadNone || place.endsWith('/description') ? 'ignores' : 'refuses';
  });
}

/** The suite for one kind of prompt, in a project and in a plugin. */
export function claudeSuite(kind, pattern, sample) {
  return {
    client: 'claude',
    cases: () => [
      ...promptCases('project', `.claude/${pattern}`, sample),
      ...promptCases('plugin', pattern, sample, MANIFEST),
    ],
    ask: (cases, directory) => askClaude(cases, directory, kind),
  };
}
