// Gemini CLI on commands, agents, settings and extensions.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';
import { fileCases, json, toml } from '../texts.js';

export const client = 'gemini';

const markdown = (fields) => `---\n${stringify(fields)}---\nReview the change.\n`;
const ADDRESS = 'http://127.0.0.1:9/mcp';
const STDIO = {
  command: 'true',
  args: ['--quiet'],
  env: { MODE: 'fast' },
  cwd: 'tools',
  timeout: 9000,
  trust: false,
  description: 'Notes',
  includeTools: ['find'],
  excludeTools: ['drop'],
};
const NAMED = { name: 'review', description: 'Reviews a change.' };
const AGENT = {
  ...NAMED,
  kind: 'local',
  display_name: 'Review',
  tools: ['read_file', 'mcp_notes_find'],
  model: 'inherit',
  temperature: 1,
  max_turns: 10,
  timeout_mins: 5,
  mcp_servers: {
    one: {
      command: 'true',
      args: ['--quiet'],
      env: { MODE: 'fast' },
      timeout: 9000,
      trust: false,
      include_tools: ['find'],
    },
  },
};
const REMOTE = { ...NAMED, kind: 'remote', agent_card_url: ADDRESS, auth: { type: 'apiKey', key: '$KEY' } };
const HANDLER = { type: 'command', command: 'true', name: 'guard', description: 'Guards.', timeout: 9000 };
const EXTENSION = {
  name: 'notes',
  version: '1.0.0',
  description: 'Drafts notes.',
  contextFileName: './NOTES.md',
  excludeTools: ['glob'],
  settings: [{ name: 'Key', description: 'The key.', envVar: 'KEY', sensitive: false }],
  mcpServers: { one: { command: 'true' } },
};
const TOOLS = [
  '*',
  'mcp_*',
  'mcp_notes_*',
  'mcp_notes',
  'mcp__notes__find',
  'Read',
  'search_file_content',
  'save_memory',
];

const agent = (name, sample, extra) =>
  fileCases(name, '.gemini/agents/review.md', markdown, sample, { loader: 'agent', extra });
const settings = (name, sample, extra) =>
  fileCases(name, '.gemini/settings.json', json, sample, { loader: 'settings', extra });

export const cases = () => [
  ...fileCases(
    'command',
    '.gemini/commands/team/plan.toml',
    toml,
    { description: 'Plans.', prompt: 'Plan {{args}}.' },
    { loader: 'command' },
  ),
  ...agent(
    'agent',
    AGENT,
    Object.fromEntries(TOOLS.map((tool) => [`tool:${tool}`, { ...NAMED, tools: [tool] }])),
  ),
  ...agent('remote-agent', REMOTE, { 'two-agents': [REMOTE, { ...REMOTE, name: 'other' }] }),
  ...settings('stdio', { mcpServers: { one: STDIO } }),
  ...settings('http', { mcpServers: { one: { type: 'http', url: ADDRESS, headers: { Team: 'docs' } } } }),
  ...settings(
    'hooks',
    { hooks: { BeforeTool: [{ matcher: 'glob', sequential: true, hooks: [HANDLER] }] } },
    {
      'no-wrapper': { BeforeTool: [{ hooks: [HANDLER] }] },
      'no-group': { hooks: { BeforeTool: [HANDLER] } },
    },
  ),
  ...fileCases('extension', 'gemini-extension.json', json, EXTENSION, {
    loader: 'extension',
    others: { 'NOTES.md': 'Be brief.\n' },
  }),
];

export async function ask(open, directory) {
  const { env, run, writeFiles } = await import('../../harness.js');
  const program = env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'gemini'))
    .find(fs.existsSync);
  const questions = open.map(({ loader, file, files }, index) => ({
    loader,
    text: files[file],
    root: writeFiles(path.join(directory, String(index)), files),
  }));
  writeFiles(directory, { 'cases.json': JSON.stringify(questions) });
  writeFiles(env.HOME, { '.gemini/trustedFolders.json': json({ [directory]: 'TRUST_FOLDER' }) });
  const script = fileURLToPath(new URL('../gemini-loaders.js', import.meta.url));
  const { status, stderr } = run(
    process.execPath,
    [script, path.dirname(fs.realpathSync(program)), 'cases.json', 'verdicts.json'],
    directory,
  );
  if (status !== 0) throw new Error(`Gemini CLI's loaders failed:\n${stderr.slice(-2000)}`);
  return JSON.parse(fs.readFileSync(path.join(directory, 'verdicts.json'), 'utf8'));
}
