// Codex on a marketplace, its own plugins, and Agent Plugins packages.
import path from 'node:path';
import { fileCases, json } from '../texts.js';

export const client = 'codex';

const LISTING = '.agents/plugins/marketplace.json';
const MANIFEST = 'notes/.codex-plugin/plugin.json';
const SCHEMAS = 'https://agent-plugins.org/schemas/1.0.0';
const URL = 'http://127.0.0.1:9/mcp';
const listing = (source) => ({ name: 'team', plugins: [{ name: 'notes', source }] });
const BASE = {
  [LISTING]: json(listing('./notes')),
  'notes/skills/draft/SKILL.md':
    '---\nname: draft\ndescription: Drafts notes. Use when asked.\n---\nDraft them.\n',
};
const OWN = { ...BASE, [MANIFEST]: json({ name: 'notes' }) };
const NEUTRAL = { $schema: `${SCHEMAS}/plugin.schema.json`, name: 'notes' };
const PLUGIN = {
  name: 'notes',
  version: '1.0.0',
  description: 'Drafts notes.',
  keywords: ['notes'],
  skills: './skills/',
  mcpServers: './servers.json',
  hooks: './hooks.json',
  apps: './.app.json',
  interface: {
    displayName: 'Notes',
    shortDescription: 'Notes',
    developerName: 'Team',
    category: 'Productivity',
    capabilities: ['Read'],
    websiteURL: URL,
    defaultPrompt: ['Draft notes'],
    brandColor: '#3B82F6',
    logo: './logo.svg',
    screenshots: ['./logo.svg'],
  },
};
const PARTS = {
  'notes/servers.json': '{}',
  'notes/hooks.json': '{}',
  'notes/.app.json': '{}',
  'notes/logo.svg': '<svg/>',
};
const MARKETPLACE = {
  name: 'team',
  interface: { displayName: 'Team' },
  plugins: [
    {
      name: 'notes',
      source: { source: 'local', path: './notes' },
      policy: { installation: 'AVAILABLE', authentication: 'ON_INSTALL', products: ['CODEX'] },
      category: 'Productivity',
    },
  ],
};
const STDIO = { type: 'stdio', command: 'true', args: ['--quiet'], env: { MODE: 'fast' } };
const neutralServers = (name, one) =>
  fileCases(
    name,
    'notes/mcp.json',
    json,
    { $schema: `${SCHEMAS}/mcp.schema.json`, mcpServers: { one } },
    { others: { ...BASE, 'notes/plugin.json': json(NEUTRAL) }, hasServer: true },
  );

export const cases = () => [
  ...fileCases('plugin', MANIFEST, json, PLUGIN, { others: { ...BASE, ...PARTS } }),
  ...fileCases('marketplace', LISTING, json, MARKETPLACE, {
    others: OWN,
    extra: { 'string-source': listing('./notes'), 'bare-source': listing('notes') },
  }),
  ...Object.entries({
    bare: {},
    category: { category: 'Productivity' },
    described: { description: 'Drafts notes.' },
    versioned: { version: '1.0.0' },
    policy: { policy: { installation: 'AVAILABLE' } },
  }).flatMap(([mistake, fields]) => {
    const files = {
      ...BASE,
      [LISTING]: json({ name: 'team', plugins: [{ name: 'notes', source: './notes', ...fields }] }),
    };
    return [
      { place: 'no manifest', mistake, file: LISTING, files },
      {
        place: 'foreign manifest',
        mistake,
        file: LISTING,
        files: { ...files, 'notes/plugin.json': json({ name: 'notes' }) },
      },
    ];
  }),
  ...fileCases(
    'servers',
    'notes/.mcp.json',
    json,
    { mcpServers: { one: STDIO } },
    {
      others: OWN,
      hasServer: true,
      extra: {
        'no-wrapper': { one: STDIO },
        http: { mcpServers: { one: { type: 'http', url: URL, headers: { A: 'b' } } } },
      },
    },
  ),
  ...fileCases(
    'neutral',
    'notes/plugin.json',
    json,
    {
      ...NEUTRAL,
      version: '1.0.0',
      description: 'Drafts notes.',
      author: { name: 'Team', email: 'team@example.com', url: URL },
      homepage: URL,
      repository: URL,
      license: 'MIT',
      keywords: ['notes'],
      extensions: {},
    },
    { others: BASE },
  ),
  ...neutralServers('neutral-stdio', { ...STDIO, cwd: './skills' }),
  ...neutralServers('neutral-http', { type: 'streamable-http', url: URL, headers: { Team: 'docs' } }),
];

async function judge({ file, files, hasServer }, root, call) {
  const pluginName = /"plugins"[^]*?"name": "(.*)"/.exec(files[LISTING])?.[1] ?? 'notes';
  const params = { marketplacePath: path.join(root, LISTING), pluginName };
  const { result } = await call('plugin/read', params);
  if (hasServer) {
    // Servers are lost if fewer are listed than the file has names for.
    const meant = files[file].match(/^ {4}"(?:one|zzz)"/gm)?.length ?? 1;
    return result.plugin.mcpServers.length >= meant || /^{}|"mcpServers": {}/.test(files[file])
      ? 'loads'
      : 'refuses';
  }
  if (files[LISTING].includes('"plugins": []'))
    return (await call('marketplace/add', { source: root })).error ? 'refuses' : 'loads';
  const { error } = await call('plugin/install', params);
  return error || result?.plugin.skills.length === 0 ? 'refuses' : 'loads';
}

export const ask = async (open, directory) =>
  (await import('../codex-server.js')).askCodex(open, directory, judge);
