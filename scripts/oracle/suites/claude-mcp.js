// A plugin's .mcp.json.
import { inPlugin, refusedIfLogged } from '../claude-plugin-file.js';
import { casesOf } from '../mistakes.js';

export const client = 'claude';

const url = 'http://127.0.0.1:9/mcp';
const shared = { timeout: 5000, alwaysLoad: true, bareElicitationCapability: true };
const SAMPLES = {
  stdio: { type: 'stdio', command: 'true', args: ['fast'], env: { MODE: 'fast' }, ...shared },
  http: {
    type: 'http',
    url,
    headers: { team: 'docs' },
    headersHelper: 'true',
    oauth: {
      clientId: 'docs',
      callbackPort: 8080,
      scopes: 'read',
      authServerMetadataUrl: 'https://127.0.0.1:9/a',
    },
    tools: [{ name: 'find', permission_policy: 'always_ask' }],
    toolPermissions: { find: 'ask' },
    discoveryCache: true,
    ...shared,
  },
  sse: { type: 'sse', url },
  ws: { type: 'ws', url: 'ws://127.0.0.1:9/mcp' },
};
const layOut = inPlugin('.mcp.json');
const local = { command: 'true' };
const BY_HAND = {
  'bare-map': { search: local },
  'schema-in-bare-map': { $schema: 'mcp', search: local },
  'schema-beside-wrapper': { $schema: 'mcp', mcpServers: { search: local } },
  'servers-key': { servers: { search: local } },
  'remote-keys-on-local': {
    search: { ...local, url: '', headers: 7, tools: ['*'], oauth: 7, description: 7 },
  },
  'url-beside-command': { search: { ...local, url } },
  'local-keys-on-remote': { search: { type: 'http', url, command: 7, args: 7, env: 7 } },
  'every-tool': { search: { type: 'http', url, tools: ['*'] } },
  'oauth-on-socket': { search: { ...SAMPLES.ws, oauth: 7, tools: ['*'] } },
};

export const cases = () => [
  ...Object.entries(SAMPLES).flatMap(([name, search]) =>
    casesOf(name, { mcpServers: { search } }, layOut).filter(
      ({ place, mistake }) => name === 'stdio' || place.includes('search/') || mistake === 'none',
    ),
  ),
  ...Object.entries(BY_HAND).map(([mistake, value]) => ({ place: 'keys', mistake, ...layOut(value) })),
];

export const ask = refusedIfLogged(/Invalid MCP server config|mcp-config-invalid|Failed to load MCP/);
