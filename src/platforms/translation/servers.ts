// What the translators of MCP servers have in common.
import { compact } from '../../base/collections.js';
import { quote } from '../../base/phrases.js';
import { PLUGIN_FILES } from '../../catalog/model.js';
import type { ServerSpec, Transport } from '../../catalog/server.js';
import type { Field } from '../../formats/field.js';
import { checkShape } from '../../formats/shape.js';
import type { Output, ServerJob } from '../platform.js';

/** `${NAME}` or `${NAME:-default}`. */
export const VARIABLE = /\$\{([A-Za-z_]\w{0,199})(?::-([^}]{0,500}))?\}/g;

/** What VS Code and Cursor fill in by themselves. */
export const EDITOR_VARIABLES = ['workspaceFolder', 'workspaceFolderBasename', 'userHome', 'pathSeparator'];

/** The fields that every translator takes, or that only describe. */
const CARRIED = [
  '$schema',
  'name',
  'description',
  'type',
  'transport',
  'command',
  'args',
  'env',
  'url',
  'headers',
  'disabled',
  'enabled',
  'platforms',
];
const TRANSPORT_NAMES = { stdio: 'local', http: 'HTTP', sse: 'SSE', ws: 'WebSocket' };

export function stringsOf({ command, url, args, env, headers }: ServerSpec): string[] {
  return [command ?? '', url ?? '', ...args, ...Object.values(env), ...Object.values(headers)];
}

export function mapStrings(spec: ServerSpec, change: (text: string) => string): ServerSpec {
  const values = (map: Record<string, string>) =>
    Object.fromEntries(Object.entries(map).map(([key, text]) => [key, change(text)]));
  return {
    ...spec,
    command: spec.command && change(spec.command),
    url: spec.url && change(spec.url),
    args: spec.args.map(change),
    env: values(spec.env),
    headers: values(spec.headers),
  };
}

/** The string of the definition that holds some text, to put a finding on. */
export function holding({ definition }: ServerJob, text: string): Field {
  return definition.strings.find((field) => field.string?.includes(text)) ?? definition;
}

export function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

export interface Abilities {
  transports: Transport[];
  /** Whether an entry can be switched off. */
  canDisable?: boolean;
  /** Which of Claude Code's further options the translator carries. */
  extras?: string[];
}

/** Whether the assistant can take this server at all. What it cannot take is reported. */
export function accepts(
  { spec, definition }: ServerJob,
  out: Output,
  { transports, canDisable, extras = [] }: Abilities,
): boolean {
  if (!transports.includes(spec.transport)) {
    const field = ['type', 'transport', 'url'].map((key) => definition.get(key)).find(({ exists }) => exists);
    out.lose(`cannot run this ${TRANSPORT_NAMES[spec.transport]} server`, field);
    return false;
  }
  if (spec.disabled && !canDisable) {
    out.lose('cannot switch a server off, so this disabled one is left out', definition.get('disabled'));
    return false;
  }
  for (const field of definition.members) {
    if (!CARRIED.includes(field.key) && !extras.includes(field.key))
      out.lose(`will not get the field ${quote(field.key)}`, field);
  }
  return true;
}

/** Respells each variable for an assistant that has no defaults. */
export function respellVariables(job: ServerJob, out: Output, spell: (name: string) => string): ServerSpec {
  return mapStrings(job.spec, (text) =>
    text.replace(VARIABLE, (all, name: string, fallback?: string) => {
      if (fallback) out.lose(`cannot give ${name} a default, so it must be set`, holding(job, all));
      return spell(name);
    }),
  );
}

/** The further options of Claude Code, without a value for which it would drop the server. */
export function soundExtras(job: ServerJob, out: Output): Record<string, unknown> {
  const { spec, definition } = job;
  if (Object.keys(spec.extras).length === 0) return {};
  const entry = definition.holding(compact({ ...plainEntry(spec), ...spec.extras }));
  const faulty = checkShape('server', entry)
    .filter(({ kind }) => kind === 'invalid')
    .map(({ field }) => field.path[definition.path.length]);
  const sound = Object.entries(spec.extras).flatMap(([key, value]): [string, unknown][] => {
    if (!faulty.includes(key)) return [[key, value]];
    if (key === 'timeout' && Number(value) > 1) return [[key, Math.ceil(Number(value))]];
    out.lose(`cannot take this value of ${quote(key)}, so the field is left out`, definition.get(key));
    return [];
  });
  return Object.fromEntries(sound);
}

/** VS Code's spelling, which Cursor shares. Neither promises to start a server in the project's root. */
export function editorSpec(job: ServerJob, out: Output): ServerSpec {
  const spec = respellVariables(job, out, (name) =>
    EDITOR_VARIABLES.includes(name) ? `\${${name}}` : `\${env:${name}}`,
  );
  if (out.home) return spec;
  return mapStrings(spec, (text) => text.replaceAll(PLUGIN_FILES, `\${workspaceFolder}/${PLUGIN_FILES}`));
}

/** The entry as Claude Code spells it, which several others share. */
export function plainEntry({
  transport,
  command,
  args,
  env,
  url,
  headers,
}: ServerSpec): Record<string, unknown> {
  return {
    type: transport,
    command,
    args: unlessEmpty(args),
    env: unlessEmpty(env),
    url,
    headers: unlessEmpty(headers),
  };
}
