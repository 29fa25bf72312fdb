// What Codex loads from a project's .codex folder.
import { baseName, isWithin, join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Consequence } from '../../catalog/audience.js';
import type { Catalog } from '../../catalog/model.js';
import {
  addNative,
  type Fault,
  type NativeDocument,
  type NativeFormat,
  neverRead,
  shapeFaults,
} from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { parseToml } from '../../formats/toml-read.js';
import {
  addHooks,
  addNativePrompt,
  addServers,
  type NativeSite,
  projectSite,
  readNative,
} from '../reading/packages.js';
import { CONFIG } from './facts.js';
import { hookFaults, HOOKS } from './hooks.js';
import { serverFaults, variableFaults } from './servers.js';

const AGENT_KEYS = ['name', 'description', 'developer_instructions', 'nickname_candidates'];

function settingFaults(settings: Field, consequence: Consequence): Fault[] {
  return [
    ...shapeFaults('codex.config', settings, consequence),
    ...serverFaults(settings.get('mcp_servers'), consequence),
    ...variableFaults(settings.get('mcp_servers')),
    ...hookFaults(settings.get('hooks'), consequence),
  ];
}

/** The file that an `[agents.NAME]` table names, if it is in the tree. */
function roleFile(role: Field): string | undefined {
  const text = role.get('config_file').string;
  if (text === undefined || /^[/~]|[\\:]/.test(text)) return undefined;
  const path = join(parentOf(role.file.path), text);
  return isWithin(path, '') ? path : undefined;
}

function roleFaults({ root }: NativeDocument, { tree }: Catalog): Fault[] {
  return root.get('agents').members.flatMap((role): Fault[] => {
    const [path, dropped] = [roleFile(role), { consequence: 'drops-entry', noun: 'agent' } as const];
    if (path !== undefined && !tree.isFile(path)) {
      const hint = 'Correct the path, which starts from the folder of config.toml.';
      return [
        {
          kind: 'invalid-path',
          at: role.get('config_file').at,
          message: `there is no file ${quote(path)}`,
          hint,
          ...dropped,
        },
      ];
    }
    return role.isMap && !role.get('config_file').exists && !role.get('description').exists
      ? [
          {
            kind: 'invalid-field',
            at: role.keyAt,
            message: '"description" is missing',
            hint: 'Say when to use this agent.',
            ...dropped,
          },
        ]
      : [];
  });
}

const SETTINGS: NativeFormat = {
  reader: 'codex',
  noun: 'file',
  parse: parseToml,
  consequence: 'stops',
  faults: (document, catalog) => [...settingFaults(document.root, 'stops'), ...roleFaults(document, catalog)],
};

/** An agent is a config with a few more keys. A `role` in config.toml names it, and may describe it. */
function agentFormat(role?: Field): NativeFormat {
  const required = !role ? AGENT_KEYS.slice(0, 3) : role.get('description').exists ? [] : ['description'];
  const invalid = (field: Field, message: string, hint: string): Fault => ({
    kind: 'invalid-field',
    at: field.keyAt,
    message,
    hint,
    consequence: 'drops-file',
  });
  return {
    reader: 'codex',
    noun: 'agent',
    parse: parseToml,
    consequence: 'drops-file',
    shape: 'codex.agent',
    faults({ root }) {
      const others = root.members.filter(({ key }) => !AGENT_KEYS.includes(key));
      const settings = root.holding(Object.fromEntries(others.map(({ key, value }) => [key, value])));
      const nicknames = root.get('nickname_candidates');
      const names = nicknames.items.map(({ string }) => string?.trim());
      return [
        ...required
          .filter((key) => !root.get(key).exists)
          .map((key) => invalid(root, `"${key}" is missing`, `Add "${key}" above the first table.`)),
        ...(Array.isArray(nicknames.value) && (names.length === 0 || new Set(names).size < names.length)
          ? [
              invalid(
                nicknames,
                '"nickname_candidates" is empty or repeats a name',
                'List different names, or remove it.',
              ),
            ]
          : []),
        ...settingFaults(settings, 'drops-file').map((fault): Fault =>
          fault.kind === 'unknown-key' && fault.field?.path.length === 1
            ? { ...fault, consequence: 'drops-file' }
            : fault,
        ),
      ];
    },
  };
}

const MARKDOWN_AGENT = neverRead(
  'codex',
  'an agent in .codex/agents must be a .toml file',
  'Rewrite it as TOML, with "name", "description" and "developer_instructions".',
);
const MCP_JSON = neverRead(
  'codex',
  'servers belong in .codex/config.toml',
  'Write an [mcp_servers.NAME] table there for each.',
);

function addAgents(site: NativeSite, roles: Field[]): void {
  const { catalog, directory } = site;
  const declared = new Map(roles.map((role) => [roleFile(role), role]));
  const files = catalog.tree.files(join(directory, '.codex/agents'));
  for (const path of new Set([...files, ...declared.keys()])) {
    if (path === undefined || !catalog.tree.isFile(path)) continue;
    const role = declared.get(path);
    if (role || path.endsWith('.toml'))
      addNativePrompt(
        site,
        { kind: 'agent', path, stem: role?.key ?? baseName(path).slice(0, -5) },
        agentFormat(role),
      );
    // Beside real agents, Markdown is their documentation or their source.
    else if (/(?<!README|AGENTS)\.md$/.test(path) && !files.some((file) => file.endsWith('.toml')))
      addNative(catalog, { path, directory, format: MARKDOWN_AGENT });
  }
}

export function addProject(catalog: Catalog, directory: string): void {
  const site = projectSite(catalog, 'codex', directory, '.codex');
  const config = readNative(site, join(directory, CONFIG.path), SETTINGS)?.root;
  if (config) addServers(site, config.get(CONFIG.section));
  for (const root of [config, readNative(site, join(directory, '.codex/hooks.json'), HOOKS)?.root])
    if (root) addHooks(site, root.get('hooks'));
  addAgents(site, config?.get('agents').members ?? []);
  readNative(site, join(directory, '.codex/mcp.json'), MCP_JSON);
}
