// What each kind of resource can do on the machine of whoever loads it.
import { canonicalJson } from '../base/hash.js';
import { below, isWithin, parentOf } from '../base/paths.js';
import { frontmatterHooks } from '../catalog/hooks.js';
import { type HookSet, MARKETPLACE_KEYS, type Plugin, type Server } from '../catalog/model.js';
import type { Prompt } from '../catalog/prompt.js';
import { agentPolicy, formatToolRule, type ToolPolicy, toolRules } from '../catalog/tools.js';
import type { Field } from '../formats/field.js';
import type { Tree } from '../tree/tree.js';
import {
  ability,
  type Ability,
  commandLine,
  executables,
  hookAbilities,
  serverAbilities,
  withPrograms,
} from './abilities.js';

export interface Powers {
  /** `allow` is what an agent may use at all, or what a skill or command may use unasked. */
  policy?: ToolPolicy;
  abilities: Ability[];
}

const BOLD_MODES = /^(?:acceptEdits|auto|dontAsk|bypassPermissions|danger-full-access|never)$/;
/** No assistant runs what a plugin keeps here, unless a command names it. */
const NEVER_RUN = /(?:^|\/)(?:_{0,2}tests?_{0,2}|fixtures|docs|examples|\.github)\//;
/** The settings of Claude Code that hold a command line. */
const COMMAND_SETTINGS = [
  'apiKeyHelper',
  'awsAuthRefresh',
  'awsCredentialExport',
  'otelHeadersHelper',
  'statusLine',
  'fileSuggestion',
];

function modeAbilities({ string: mode = '' }: Field): Ability[] {
  return BOLD_MODES.test(mode) ? [ability('tools', 'permission mode', mode)] : [];
}

/** The directory of the project that a file configures. */
function projectOf(path: string): string {
  return /^(.*?)\/?\.(?:claude\/|agents\/|mcp\.json$)/.exec(path)?.[1] ?? '';
}

export function serverPowers(tree: Tree, server: Server): Powers {
  return {
    abilities: withPrograms(
      tree,
      [server.plugin?.directory ?? projectOf(server.path)],
      serverAbilities(server),
    ),
  };
}

/** What a prompt in another assistant's format can do there, and the model cannot say. */
function nativeAbilities({ native, dialect, layout, scope, path }: Prompt): Ability[] {
  if (!native || !dialect) return [];
  const { root, otherTools = [] } = native;
  const servers = ['mcp-servers', 'mcp_servers'].flatMap((key) => root.get(key).members);
  return [
    ...otherTools.map((tool) => ability('tools', 'tool', tool)),
    ...['sandbox_mode', 'approval_policy'].flatMap((key) => modeAbilities(root.get(key))),
    ...root
      .get('hooks')
      .members.flatMap((event) =>
        event.strings
          .filter(({ key }) => /^(?:command|bash|powershell)$/.test(key))
          .map(({ string = '' }) => ability('hook', `hook on ${event.key}`, string)),
      ),
    ...servers.flatMap((definition) =>
      serverAbilities({ kind: 'mcp', layout, scope, path, name: definition.key, definition }),
    ),
  ];
}

export function promptPowers(tree: Tree, prompt: Prompt): Powers {
  const { kind, fields, body, directory, plugin, path } = prompt;
  const isAgent = kind === 'agent';
  // Claude Code ignores these two fields in a plugin's agent.
  const mode = isAgent && !plugin ? modeAbilities(fields.get('permissionMode')) : [];
  const servers = (isAgent && !plugin ? fields.get('mcpServers').oneOrMany : []).flatMap(
    (map) => map.members,
  );
  const declared = [
    ...mode,
    ...nativeAbilities(prompt),
    ...hookAbilities(frontmatterHooks(prompt)),
    ...(isAgent ? [] : body.inlineShell).map(({ text }) => ability('shell', 'inline shell', text)),
    ...servers.flatMap((definition) =>
      serverAbilities({ ...prompt, convert: undefined, kind: 'mcp', name: definition.key, definition }),
    ),
  ];
  const abilities = [
    ...withPrograms(tree, [directory ?? parentOf(path), plugin?.directory ?? projectOf(path)], declared),
    ...(kind === 'skill' && directory !== undefined
      ? executables(tree, directory, tree.files(directory))
      : []),
  ];
  const [allow = [], deny = []] = ['allowed-tools', 'disallowed-tools'].map((key) =>
    toolRules(fields.get(key)),
  );
  return { policy: isAgent ? agentPolicy(fields) : { allow, deny, ask: [] }, abilities };
}

/** A plugin's prompts and servers have powers of their own. A script may import any other, so all count. */
export function pluginPowers(
  tree: Tree,
  { directory, hooks, prompts, languageServers, manifest }: Plugin,
): Powers {
  const skills = prompts.flatMap((prompt) => prompt.directory ?? []);
  const shipped = tree
    .files(directory)
    .filter(
      (path) => !NEVER_RUN.test(below(directory, path)) && !skills.some((skill) => isWithin(path, skill)),
    );
  const servers = languageServers
    .flatMap((map) => map.members)
    .map((server) => ability('shell', 'language server', commandLine(server)));
  const monitors = (manifest?.get('experimental', 'monitors').items ?? []).map((each) =>
    ability('shell', 'monitor', commandLine(each)),
  );
  return {
    abilities: [
      ...withPrograms(tree, [directory], [...hooks.flatMap(hookAbilities), ...servers, ...monitors]),
      ...executables(tree, directory, shipped),
    ],
  };
}

function sourceAbility(noun: string, source: Field): Ability {
  const parts = source.strings.filter((field) => field === source || field.key !== 'source');
  return ability(
    'source',
    noun,
    parts.map((field) => field.string).join(' '),
    canonicalJson(source.value ?? null),
    '',
  );
}

/** A plugin that a marketplace keeps elsewhere is whatever its source holds. */
export function entryPowers(entry: Field): Powers {
  const servers = entry.get('mcpServers').members.map((definition): Server => ({
    kind: 'mcp',
    layout: 'plugin',
    path: '',
    scope: '',
    name: definition.key,
    definition,
  }));
  return {
    abilities: [
      sourceAbility('plugin source', entry.get('source')),
      ...hookAbilities({ events: entry.get('hooks') }),
      ...servers.flatMap(serverAbilities),
    ],
  };
}

export function settingsPowers(tree: Tree, settings: Field, hooks: HookSet[]): Powers {
  const [allow = [], deny = [], ask = []] = ['allow', 'deny', 'ask'].map((key) =>
    toolRules(settings.get('permissions', key)),
  );
  const commands = COMMAND_SETTINGS.flatMap((key) => {
    const line = settings.get(key).string ?? commandLine(settings.get(key));
    return line ? [ability('shell', `${key} command`, line, line, '')] : [];
  });
  const each = (noun: string, list: Field) =>
    list.strings.map((item) => ability('setting', noun, item.string ?? ''));
  const marketplaces = MARKETPLACE_KEYS.flatMap((key) => settings.get(key).members);
  return {
    policy: { allow, deny, ask: ask.map(formatToolRule) },
    abilities: [
      ...modeAbilities(settings.get('permissions', 'defaultMode')),
      ...withPrograms(tree, [projectOf(settings.file.path)], [...hooks.flatMap(hookAbilities), ...commands]),
      ...settings
        .get('env')
        .members.map(({ key, value }) => ability('setting', 'variable set', key, canonicalJson(value))),
      ...each('directory in reach', settings.get('permissions', 'additionalDirectories')),
      ...each('approved MCP server', settings.get('enabledMcpjsonServers')),
      ...(settings.get('enableAllProjectMcpServers').value === true
        ? [ability('setting', 'approved MCP server', '*')]
        : []),
      ...marketplaces.map((entry) => sourceAbility(`marketplace ${entry.key}`, entry.get('source'))),
      ...settings
        .get('enabledPlugins')
        .members.filter(({ value }) => value !== false)
        .map(({ key }) => ability('source', 'enabled plugin', key)),
    ],
  };
}
