// Gemini CLI's MCP servers, in its settings or an extension.
import { quote } from '../../base/phrases.js';
import { type Fault, shapeFaults } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';

function transportFaults(server: Field): Fault[] {
  const dropped = { kind: 'invalid-field', consequence: 'drops-entry', noun: 'server' } as const;
  const transport = ['httpUrl', 'url', 'command', 'tcp']
    .map((key) => server.get(key))
    .find(({ value }) => value);
  if (!transport)
    return [
      {
        ...dropped,
        at: server.keyAt,
        message: 'the server has no "command", "url" or "httpUrl"',
        hint: 'Add one of them.',
      },
    ];
  const { key, string: text, at } = transport;
  return /url$/i.test(key) && text !== undefined && !text.includes('$') && !URL.canParse(text)
    ? [{ ...dropped, at, message: `${quote(text)} is not a URL`, hint: 'Write it in full, from https://.' }]
    : [];
}

export function serverFaults(servers: Field): Fault[] {
  return servers.members.flatMap((server) => [
    ...shapeFaults('gemini.server', server, 'drops-entry', 'server'),
    ...(server.isMap ? transportFaults(server) : []),
  ]);
}
