// Servers that Copilot CLI loads, in a config and in an agent alike.
export const SERVERS = {
  local: {
    type: 'local',
    command: 'true',
    args: ['a'],
    env: { KEY: 'a' },
    cwd: 'src',
    tools: ['*'],
    timeout: 900,
  },
  remote: { type: 'http', url: 'http://127.0.0.1:1/mcp', headers: { Key: 'a' }, tools: ['*'] },
};
