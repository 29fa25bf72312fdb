// The servers of Copilot CLI's .github/mcp.json. All go in one file, and are listed but not started.
import { SERVERS } from '../copilot-samples.js';
import { casesOf } from '../mistakes.js';

export const client = 'copilot';

const file = '.github/mcp.json';

const layOut = (server) => ({ file, files: { [file]: JSON.stringify({ mcpServers: { server } }) } });

const OTHERS = {
  stdio: { type: 'stdio', command: 'true' },
  ...Object.fromEntries(
    ['sse', 'streamable-http', 'ws', 'remote'].map((type) => [type, { ...SERVERS.remote, type }]),
  ),
  variable: { type: 'http', url: '${BASE}/mcp' },
};

export const cases = () => [
  ...Object.entries(SERVERS).flatMap(([name, sample]) => casesOf(name, sample, layOut)),
  ...Object.entries(OTHERS).map(([mistake, server]) => ({ place: 'other', mistake, ...layOut(server) })),
];

export async function ask(cases, directory) {
  const [{ writeFiles }, { copilot }] = [await import('../../harness.js'), await import('../copilot.js')];
  const servers = cases.map(({ files }, index) => [
    `case-${index}`,
    JSON.parse(files[file]).mcpServers.server,
  ]);
  writeFiles(directory, { [file]: JSON.stringify({ mcpServers: Object.fromEntries(servers) }) });
  const listed = JSON.parse((await copilot(['mcp', 'list', '--json'], directory)).stdout).mcpServers;
  return servers.map(([name]) => (name in listed ? 'loads' : 'refuses'));
}
