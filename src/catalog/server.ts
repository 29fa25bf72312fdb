import { compact } from '../base/collections.js';
import { baseName, join } from '../base/paths.js';
import type { Field } from '../formats/field.js';
import type { Site } from './folders.js';
import type { Server } from './model.js';
import type { Prompt } from './prompt.js';
import { readJson } from './read.js';

export type Transport = 'stdio' | 'http' | 'sse' | 'ws';

/** A server, whichever way it was written. */
export interface ServerSpec {
  transport: Transport;
  command?: string;
  args: string[];
  env: Record<string, string>;
  url?: string;
  headers: Record<string, string>;
  disabled: boolean;
  /** The operating systems that it runs on; empty for all. */
  os: string[];
  /** Claude Code's further options, as written. */
  extras: Record<string, unknown>;
}

const NOT_A_SERVER = /^(?:\.|package(?:-lock)?\.json$|[jt]sconfig[\w.-]*\.json$|deno\.json$)/;
const EXTRAS = ['headersHelper', 'oauth', 'timeout', 'alwaysLoad'];

export function serversIn({ layout, scope, plugin }: Omit<Site, 'catalog'>, map: Field): Server[] {
  return map.members
    .filter(({ key }) => key !== '$schema')
    .map((definition) => ({
      kind: 'mcp',
      layout,
      scope,
      plugin,
      path: map.file.path,
      name: definition.key,
      definition,
    }));
}

/** The servers that an agent defines for itself. Claude Code ignores those of a plugin's agent. */
export function inlineServers({ fields, layout, scope, plugin }: Prompt): Server[] {
  return plugin
    ? []
    : fields
        .get('mcpServers')
        .items.flatMap((item) => serversIn({ layout: layout === 'aix' ? 'project' : layout, scope }, item));
}

/** A project's file needs the `mcpServers` wrapper; a plugin's may do without. */
export function serversInFile(site: Site, root: Field): Server[] {
  site.catalog.serverFiles.push({ root, layout: site.layout });
  const wrapped = root.get('mcpServers');
  return serversIn(site, wrapped.exists || site.layout === 'project' ? wrapped : root);
}

/** The aix layout: one server in each file. */
export function serversInFolder({ catalog, layout, scope }: Site, folder: string): Server[] {
  return catalog.tree.list(folder).flatMap((file): Server[] => {
    const path = join(folder, file);
    if (!/\.json$/i.test(file) || NOT_A_SERVER.test(file)) return [];
    const target = catalog.tree.targetOf(path);
    if (target === 'dangling' || target === 'outside')
      catalog.strays.push({ reason: 'bad-link', kind: 'mcp', layout, path, subject: path });
    if (target !== 'file') return [];
    const definition = readJson(catalog, path);
    return [
      {
        kind: 'mcp',
        layout,
        scope,
        path,
        name: definition.get('name').string || baseName(path).slice(0, -5),
        definition,
      },
    ];
  });
}

function transportOf({ definition, layout }: Server): Transport {
  const type = definition.get('type').string;
  const word = type ?? (layout === 'aix' ? definition.get('transport').string : undefined);
  if (word === 'http' || word === 'streamable-http') return 'http';
  if (word === 'stdio' || word === 'ws' || (word === 'sse' && type !== undefined)) return word;
  const url = definition.get('url').string;
  if (!url || (word !== 'sse' && definition.get('command').string)) return 'stdio';
  // "sse" is the Go CLI's only word for remote, so the URL decides.
  return /^wss?:/.test(url) ? 'ws' : /\/sse\/?(?:[?#]|$)/.test(url) ? 'sse' : 'http';
}

/** A server as Claude Code would spell it. */
export function modelServer(server: Server): Server {
  const { convert, definition } = server;
  return convert
    ? { ...server, convert: undefined, definition: definition.holding(convert().entry) }
    : server;
}

export function specOf(written: Server): ServerSpec {
  const server = modelServer(written);
  const { definition, layout } = server;
  const list = (key: string) => definition.get(key).texts;
  const map = (key: string) =>
    compact(Object.fromEntries(definition.get(key).members.map((item) => [item.key, item.string])));
  const transport = transportOf(server);
  const local = transport === 'stdio';
  return {
    transport,
    command: local ? definition.get('command').string : undefined,
    args: local ? list('args') : [],
    env: local ? map('env') : {},
    url: local ? undefined : definition.get('url').string,
    headers: local ? {} : map('headers'),
    disabled: definition.get('disabled').value === true || definition.get('enabled').value === false,
    os: layout === 'aix' ? list('platforms').sort() : [],
    extras: compact(Object.fromEntries(EXTRAS.map((key) => [key, definition.get(key).value]))),
  };
}

/** The program of a server or a hook, and its arguments. */
export function argvOf(definition: Field): Field[] {
  return [definition.get('command'), ...definition.get('args').items];
}
