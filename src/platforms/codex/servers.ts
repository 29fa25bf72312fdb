// Codex's MCP servers, in a config, an agent or a plugin.
import { quote } from '../../base/phrases.js';
import type { Consequence } from '../../catalog/audience.js';
import { type Fault, shapeFaults } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';

const ONLY_WITH = {
  command: ['args', 'env', 'env_vars', 'cwd'],
  url: [
    'url',
    'bearer_token_env_var',
    'http_headers',
    'env_http_headers',
    'http_headers_helper',
    'oauth',
    'oauth_resource',
    'auth',
  ],
};

/** Keys that come along when a server is copied from another assistant. */
const INSTEAD = new Map([
  ['headers', 'Rename it to "http_headers".'],
  ['type', 'Remove it: "command" or "url" chooses the transport.'],
  ['disabled', 'Write enabled = false.'],
  ['timeout', 'Use "startup_timeout_sec" or "tool_timeout_sec".'],
]);

function transportFaults(server: Field, consequence: Consequence, noun?: string): Fault[] {
  const fault = ({ keyAt }: Field, message: string, hint: string): Fault[] => [
    { kind: 'invalid-field', at: keyAt, message, hint, consequence, noun },
  ];
  const has = (key: string): boolean => (server.get(key).value ?? null) !== null;
  if (has('bearer_token'))
    return fault(
      server.get('bearer_token'),
      '"bearer_token" is not allowed',
      'Put the token in a variable, and name that in "bearer_token_env_var".',
    );
  if (!has('command') && !has('url'))
    return fault(server, 'the server has neither "command" nor "url"', 'Add one of them.');
  const [own, other] = has('command') ? (['command', 'url'] as const) : (['url', 'command'] as const);
  return ONLY_WITH[other]
    .filter(has)
    .flatMap((key) =>
      fault(server.get(key), `"${key}" cannot be combined with "${own}"`, 'Remove one of the two.'),
    );
}

/** A variable in `args` may be for a shell, but nothing expands one in these. */
export function variableFaults(servers: Field): Fault[] {
  const instead = {
    env: 'List the variable in "env_vars".',
    http_headers: 'Use "bearer_token_env_var" or "env_http_headers".',
    url: 'Write the URL in full.',
  };
  return servers.members.flatMap((server) =>
    Object.entries(instead).flatMap(([key, hint]) =>
      server.get(key).strings.flatMap(({ string: text = '', at }): Fault[] => {
        const variable = /\$\{\w{1,99}(?::-[^}]{0,99})?\}/.exec(text)?.[0];
        if (variable === undefined) return [];
        return [
          {
            kind: 'invalid-field',
            at,
            message: `${quote(variable)} is passed on as plain text`,
            hint,
            consequence: 'ignores',
            noun: 'variable',
          },
        ];
      }),
    ),
  );
}

export function serverFaults(servers: Field, consequence: Consequence): Fault[] {
  const noun = consequence === 'drops-entry' ? 'server' : undefined;
  return servers.members.flatMap((server) => [
    ...shapeFaults('codex.server', server, consequence, noun).map((fault) => ({
      ...fault,
      hint: (fault.kind === 'unknown-key' && INSTEAD.get(fault.field?.key ?? '')) || fault.hint,
    })),
    ...(server.isMap ? transportFaults(server, consequence, noun) : []),
  ]);
}
