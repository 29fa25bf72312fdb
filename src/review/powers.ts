// What a resource can do on the machine of whoever loads it.
import { canonicalJson, sha256 } from '../base/hash.js';
import { below, isWithin } from '../base/paths.js';
import { frontmatterHooks, hooksOf } from '../catalog/hooks.js';
import type { HookSet, Plugin, Server } from '../catalog/model.js';
import type { Prompt } from '../catalog/prompt.js';
import { specOf } from '../catalog/server.js';
import { agentPolicy, type ToolPolicy, toolRules } from '../catalog/tools.js';
import type { Field } from '../formats/field.js';
import { stringsOf, VARIABLE } from '../platforms/servers.js';
import { hookScripts, serverScripts } from '../rules/script-uses.js';
import type { Tree } from '../tree/tree.js';

export type PowerKind = 'tools' | 'hook' | 'shell' | 'mcp' | 'executable' | 'source';

export interface Ability {
  kind: PowerKind;
  /** "hook on PreToolUse", to follow "new" or "changed". */
  noun: string;
  /** The command, URL or path, as the repository wrote it. */
  detail: string;
  /** Two abilities in one slot are versions of each other. */
  slot: string;
  /** Equal where nothing that matters differs. */
  digest: string;
}

export interface Powers {
  /** `allow` is what an agent may use at all, or what a skill or command may use unasked. */
  policy?: ToolPolicy;
  abilities: Ability[];
}

const SCRIPT = /\.(?:sh|bash|zsh|py|[cm]?[jt]s|rb|pl|ps1|bat|cmd|exe)$/i;
const BOLD_MODES = /^(?:acceptEdits|auto|dontAsk|bypassPermissions)$/;

function ability(kind: PowerKind, noun: string, detail: string, digest = detail, slot = detail): Ability {
  return { kind, noun, detail, digest, slot: `${noun} ${slot}` };
}

function commandLine(definition: Field): string {
  return [definition.get('command'), ...definition.get('args').items]
    .flatMap((word) => word.string ?? [])
    .join(' ');
}

function hookAbilities(set: HookSet | undefined): Ability[] {
  return (set ? hooksOf(set) : []).map(({ event, matcher = '', handler }) => {
    const action =
      commandLine(handler) || ['url', 'prompt', 'tool'].map((key) => handler.get(key).string).find(Boolean);
    const noun = `hook on ${event}${matcher && ` (${matcher})`}`;
    const essentials = handler.members.filter(({ key }) => key !== 'timeout' && key !== 'statusMessage');
    const digest = canonicalJson(Object.fromEntries(essentials.map(({ key, value }) => [key, value])));
    return ability('hook', noun, action ?? '', digest, '');
  });
}

function executables(tree: Tree, directory: string, paths: string[]): Ability[] {
  return paths
    .filter((path) => tree.isFile(path))
    .map((path) => {
      // A checkout may add CRs, which are nobody's change.
      const content = tree.read(path)?.toString('latin1').replaceAll('\r\n', '\n') ?? '';
      const digest = `${sha256(content)} ${String(tree.isExecutable(path) ?? false)}`;
      return ability(
        'executable',
        'executable',
        isWithin(path, directory) ? below(directory, path) : path,
        digest,
      );
    });
}

function serverAbilities(server: Server): Ability[] {
  const spec = specOf(server);
  if (spec.disabled) return [];
  const { command, args, url, env, headers, extras } = spec;
  const variables = stringsOf(spec).flatMap((text) =>
    [...text.matchAll(VARIABLE)].map(([, name = '']) => name),
  );
  const helper = typeof extras.headersHelper === 'string' ? [extras.headersHelper] : [];
  const isForwarded = ([name, value]: [string, string]): boolean => value === `\${${name}}`;
  return [
    ...(command === undefined
      ? []
      : [ability('mcp', 'MCP command', [command, ...args].join(' '), JSON.stringify([command, args]), '')]),
    ...(url === undefined ? [] : [ability('mcp', 'MCP URL', url, url, '')]),
    ...helper.map((line) => ability('mcp', 'header command', line, line, '')),
    ...variables
      .filter((name) => !name.startsWith('CLAUDE_P'))
      .map((name) => ability('mcp', 'variable read', name)),
    // Values may be secrets, so only names are shown.
    ...Object.entries(env)
      .filter((pair) => !isForwarded(pair))
      .map(([name, value]) => ability('mcp', 'variable set', name, value)),
    ...Object.entries(headers).map(([name, value]) => ability('mcp', 'header', name, value)),
  ];
}

export function serverPowers(server: Server): Powers {
  return { abilities: serverAbilities(server) };
}

export function promptPowers(tree: Tree, prompt: Prompt): Powers {
  const { kind, fields, body, directory, plugin } = prompt;
  const bundled = kind === 'skill' && directory !== undefined ? tree.files(directory) : [];
  const abilities = [
    ...hookAbilities(frontmatterHooks(prompt)),
    ...(kind === 'agent' ? [] : body.inlineShell).map(({ text }) => ability('shell', 'inline shell', text)),
    ...executables(
      tree,
      directory ?? '',
      bundled.filter((path) => SCRIPT.test(path) || tree.isExecutable(path)),
    ),
  ];
  if (kind !== 'agent') {
    const [allow = [], deny = []] = ['allowed-tools', 'disallowed-tools'].map((key) =>
      toolRules(fields.get(key)),
    );
    return { policy: { allow, deny, ask: [] }, abilities };
  }
  // Claude Code ignores these fields in a plugin's agent.
  const mode = plugin ? '' : (fields.get('permissionMode').string ?? '');
  if (BOLD_MODES.test(mode)) abilities.push(ability('tools', 'permission mode', mode));
  for (const definition of (plugin ? [] : fields.get('mcpServers').oneOrMany).flatMap((map) => map.members)) {
    abilities.push(...serverAbilities({ ...prompt, kind: 'mcp', name: definition.key, definition }));
  }
  return { policy: agentPolicy(fields), abilities };
}

/** A plugin's prompts and servers have powers of their own, which are not repeated here. */
export function pluginPowers(tree: Tree, plugin: Plugin): Powers {
  const { directory, hooks, servers, prompts, languageServers } = plugin;
  const skills = prompts.flatMap((prompt) => prompt.directory ?? []);
  const run = [
    ...hooks.flatMap(hookScripts),
    ...servers.flatMap((server) => serverScripts(server.definition, server)),
  ];
  const shipped = tree
    .files(directory)
    .filter(
      (path) =>
        tree.isExecutable(path) ||
        (SCRIPT.test(path) && /^(?:hooks|scripts|bin|servers?)[\w-]*\//.test(below(directory, path))),
    )
    .filter((path) => !skills.some((skill) => isWithin(path, skill)));
  return {
    abilities: [
      ...hooks.flatMap(hookAbilities),
      ...languageServers
        .flatMap((map) => map.members)
        .map((server) => ability('shell', 'language server', commandLine(server))),
      ...executables(tree, directory, [...run.map(({ path }) => path), ...shipped]),
    ],
  };
}

/** A plugin that a marketplace keeps elsewhere is whatever its source holds. */
export function entryPowers(entry: Field): Powers {
  const source = entry.get('source');
  const detail = source.strings.flatMap((field) =>
    field.key === 'source' && field !== source ? [] : (field.string ?? []),
  );
  return {
    abilities: [
      ability('source', 'plugin source', detail.join(' '), canonicalJson(source.value ?? null), ''),
    ],
  };
}

export function settingsPowers(tree: Tree, settings: Field, hooks: HookSet[]): Powers {
  const mode = settings.get('permissions', 'defaultMode').string ?? '';
  const [allow = [], deny = []] = ['allow', 'deny'].map((key) => toolRules(settings.get('permissions', key)));
  const enabled = settings.get('enabledPlugins').members.filter(({ value }) => value !== false);
  return {
    policy: { allow, deny, ask: [] },
    abilities: [
      ...(BOLD_MODES.test(mode) ? [ability('tools', 'permission mode', mode)] : []),
      ...hooks.flatMap(hookAbilities),
      ...executables(
        tree,
        '',
        hooks.flatMap(hookScripts).map(({ path }) => path),
      ),
      ...enabled.map(({ key }) => ability('source', 'enabled plugin', key)),
    ],
  };
}
