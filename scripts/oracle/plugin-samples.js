// Valid fields of a plugin, which plugin.json and a marketplace entry share, and the files that they name.
import { NAME } from './claude-plugins.js';

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const prompt = (name) => `---\nname: ${name}\ndescription: Drafts notes.\n---\nDraft the notes.\n`;
export const MONITOR = { name: 'log', command: 'true', description: 'The log', when: 'always' };
export const WORKFLOW = "export const meta = { name: 'audit', description: 'Audits.' };\nreturn 1;\n";
export const SKILL = { 'skills/notes/SKILL.md': prompt('notes') };
const OPTION = { type: 'string', title: 'Region', description: 'Where' };
const SERVERS = json({ mcpServers: {} });
const THEME = json({ name: 'Dusk', base: 'dark', overrides: {} });
const URL = 'https://example.com/page';

/** By name: the fields, and the files beside them. */
export const SAMPLES = {
  listing: [
    {
      $schema: URL,
      version: '1.0.0',
      description: 'Notes',
      displayName: 'Notes',
      author: { name: 'Team', email: 'team@example.com', url: URL },
      homepage: URL,
      repository: URL,
      license: 'MIT',
      keywords: ['notes'],
      defaultEnabled: true,
      metadata: { team: 'docs' },
      engines: { node: '>=20' },
      settings: {},
      binaries: {},
      network: {},
      supportUrl: URL,
    },
  ],
  paths: [
    {
      commands: './extra/ship.md',
      agents: ['./extra/judge.md'],
      skills: ['./more'],
      mcpServers: './servers.json',
      lspServers: './languages.json',
      outputStyles: './styles',
      workflows: './flows',
      types: './index.d.ts',
      experimental: { themes: './looks', monitors: './watch.json' },
    },
    {
      'extra/ship.md': prompt('ship'),
      'extra/judge.md': prompt('judge'),
      'more/other/SKILL.md': prompt('other'),
      'servers.json': SERVERS,
      'languages.json': json({ go: { command: 'gopls', extensionToLanguage: { [`.${NAME}`]: 'go' } } }),
      'styles/terse.md': prompt('terse'),
      'flows/audit.js': WORKFLOW,
      'index.d.ts': 'export {};\n',
      'looks/dusk.json': THEME,
      'watch.json': json([MONITOR]),
    },
  ],
  'top-level': [{ themes: './looks', monitors: [MONITOR] }, { 'looks/dusk.json': THEME }],
  monitors: [{ experimental: { monitors: [{ ...MONITOR, when: 'on-skill-invoke:notes' }] } }],
  commands: [
    {
      commands: {
        ship: {
          content: 'Ship.',
          description: 'Ships',
          argumentHint: 'tag',
          model: 'opus',
          allowedTools: ['Read'],
        },
        plan: { source: './extra/plan.md' },
      },
    },
    { 'extra/plan.md': prompt('plan') },
  ],
  options: [
    {
      userConfig: {
        region: { ...OPTION, options: ['eu', 'us'], default: 'eu' },
        limit: { ...OPTION, type: 'number', min: 1, max: 9, default: 2, required: false },
        hosts: { ...OPTION, multiple: true, sensitive: false, default: ['one'] },
      },
    },
  ],
  channels: [
    { channels: [{ server: 'chat', displayName: 'Chat', userConfig: { token: OPTION } }] },
    { '.mcp.json': json({ mcpServers: { chat: { command: 'true' } } }) },
  ],
};

const option = (fields) => [{ userConfig: { region: { ...OPTION, ...fields } } }];
const choice = (fields) => option({ options: ['eu', 'us'], required: true, ...fields });

/** Mistakes that no change to one field of a sample makes. */
export const BY_HAND = {
  'options-required': choice({}),
  'options-multiple': choice({ multiple: true }),
  'options-sensitive': choice({ sensitive: true }),
  'options-number': choice({ type: 'number' }),
  'options-file': choice({ type: 'file' }),
  'options-other-case': choice({ options: ['eu', 'EU'] }),
  'options-padded': choice({ options: [' eu'] }),
  'options-64-long': choice({ options: ['e'.repeat(64)] }),
  'options-65-long': choice({ options: ['e'.repeat(65)] }),
  'options-line-break': choice({ options: ['e\nu'] }),
  'option-min-above-max': option({ type: 'number', min: 9, max: 1 }),
  'option-hyphen': [{ userConfig: { 'api-key': OPTION } }],
  'channel-option-hyphen': [
    { channels: [{ server: 'chat', userConfig: { 'api-key': OPTION } }] },
    SAMPLES.channels[1],
  ],
  'channel-unknown-server': [{ channels: [{ server: 'chat' }] }],
  'command-both': [
    { commands: { ship: { content: 'Ship.', source: './ship.md' } } },
    { 'ship.md': 'Ship.\n' },
  ],
  'command-text-file': [{ commands: './ship.txt' }, { 'ship.txt': 'Ship.\n' }],
  'command-dot': [{ commands: '.' }],
  'agent-capitals': [{ agents: './judge.MD' }, { 'judge.MD': prompt('judge') }],
  'servers-jsonc': [{ mcpServers: './mcp.jsonc' }, { 'mcp.jsonc': SERVERS }],
  'servers-url': [{ mcpServers: 'https://example.com/mcp' }],
  'languages-text': [{ lspServers: './lsp.txt' }, { 'lsp.txt': '{}' }],
  'types-plain': [{ types: './index.ts' }, { 'index.ts': '' }],
  'monitors-text': [{ experimental: { monitors: './watch.txt' } }, { 'watch.txt': json([MONITOR]) }],
  'monitors-both': [{ monitors: [MONITOR], experimental: { monitors: [MONITOR] } }],
  'monitors-no-skill': [{ experimental: { monitors: [{ ...MONITOR, when: 'on-skill-invoke:' }] } }],
  'monitors-top-level-path': [{ monitors: './watch.json' }, { 'watch.json': json([MONITOR]) }],
  'path-there-and-back': [{ skills: './more/../more' }, { 'more/other/SKILL.md': prompt('other') }],
  'styles-file': [{ outputStyles: './terse.md' }, { 'terse.md': prompt('terse') }],
  'servers-bundle-absent': [{ mcpServers: './absent.mcpb' }],
  'agent-there-and-back': [{ agents: './skills/../judge.md' }, { 'judge.md': prompt('judge') }],
  'engine-too-new': [{ engines: { 'claude-code': '>=99' } }],
  'engine-no-range': [{ engines: { 'claude-code': 'latest' } }],
  'engine-number': [{ engines: { 'claude-code': 2 } }],
  'binaries-text': [{ binaries: { tool: 'text' } }],
  'settings-number': [{ settings: { agent: 7 } }],
};

export const manifestOf = (fields) => ({ name: NAME, ...fields });

/** A plugin that is loaded alone has none of its dependencies, which is no fault of its own. */
const UNMET = /^dependency-/;

/** The verdict on a plugin, from what a session reports of it. */
export function verdictOn({ loaded, errors, warnings, log }, { isAlone = false } = {}) {
  if (isAlone && errors.length > 0 && errors.every(({ type }) => UNMET.test(type))) return 'loads';
  const isLost = log.some((line) => /\[(?:WARN|ERROR)\].*(?:not found|Failed to read)/.test(line));
  if (!loaded || errors.length > 0 || isLost) return 'refuses';
  return warnings.length > 0 || log.some((line) => /\[(?:WARN|ERROR)\](?! MCP server)/.test(line))
    ? 'ignores'
    : 'loads';
}
