// The things that a hook, a server or a script does, in a form that can be compared between commits.
import { canonicalJson, fingerprint } from '../base/hash.js';
import { below, isWithin, join } from '../base/paths.js';
import { handlersOf } from '../catalog/hooks.js';
import type { HookSet, Server } from '../catalog/model.js';
import { specOf } from '../catalog/server.js';
import type { Field } from '../formats/field.js';
import { splitCommands } from '../formats/shell.js';
import { stringsOf, VARIABLE } from '../platforms/translation/servers.js';
import type { Tree } from '../tree/tree.js';

export type PowerKind =
  'tools' | 'hook' | 'shell' | 'mcp' | 'executable' | 'source' | 'setting' | 'instruction';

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
  /** For an executable, its path in the tree. */
  path?: string;
}

const SCRIPT = /\.(?:sh|bash|zsh|py|[cm]?[jt]s|rb|pl|ps1|bat|cmd|exe)$/i;

export function ability(
  kind: PowerKind,
  noun: string,
  detail: string,
  digest = detail,
  slot = detail,
): Ability {
  return { kind, noun, detail, digest, slot: `${noun} ${slot}` };
}

export function commandLine(definition: Field): string {
  return [definition.get('command'), ...definition.get('args').items]
    .flatMap((word) => word.string ?? [])
    .join(' ');
}

export function hookAbilities(set: HookSet | undefined): Ability[] {
  return (set ? handlersOf(set) : []).map(({ event, matcher = '', handler }) => {
    const action =
      commandLine(handler) ||
      ['bash', 'powershell', 'url', 'prompt', 'tool'].map((key) => handler.get(key).string).find(Boolean);
    const essentials = handler.members.filter(({ key }) => key !== 'timeout' && key !== 'statusMessage');
    const digest = canonicalJson(Object.fromEntries(essentials.map(({ key, value }) => [key, value])));
    return ability('hook', `hook on ${event}${matcher && ` (${matcher})`}`, action ?? '', digest, '');
  });
}

export function serverAbilities(server: Server): Ability[] {
  const spec = specOf(server);
  if (spec.disabled) return [];
  const { command, args, url, env, headers, extras } = spec;
  const variables = stringsOf(spec).flatMap((text) =>
    [...text.matchAll(VARIABLE)].map(([, name = '']) => name),
  );
  const helper = typeof extras.headersHelper === 'string' ? [extras.headersHelper] : [];
  const set = Object.entries(env).filter(([name, value]) => value !== `\${${name}}`);
  return [
    ...(command === undefined
      ? []
      : [ability('mcp', 'MCP command', [command, ...args].join(' '), JSON.stringify([command, args]), '')]),
    ...(url === undefined ? [] : [ability('mcp', 'MCP URL', url, url, '')]),
    ...(server.dialect === 'gemini' && !server.plugin && server.definition.get('trust').value === true
      ? [ability('mcp', 'approved MCP server', server.name)]
      : []),
    ...helper.map((line) => ability('mcp', 'header command', line, line, '')),
    ...variables
      .filter((name) => !name.startsWith('CLAUDE_P'))
      .map((name) => ability('mcp', 'variable read', name)),
    // Values may be secrets, so only names are shown.
    ...set.map(([name, value]) => ability('mcp', 'variable set', name, value)),
    ...Object.entries(headers).map(([name, value]) => ability('mcp', 'header', name, value)),
  ];
}

/** Those of these paths that are programs, named from `directory`. */
export function executables(tree: Tree, directory: string, paths: string[]): Ability[] {
  return paths
    .filter((path) => tree.isFile(path) && (SCRIPT.test(path) || tree.isExecutable(path)))
    .map((path) => {
      const digest = `${fingerprint(tree.read(path) ?? Buffer.alloc(0))} ${String(tree.isExecutable(path) ?? false)}`;
      return {
        ...ability(
          'executable',
          'executable',
          isWithin(path, directory) ? below(directory, path) : path,
          digest,
        ),
        path,
      };
    });
}

/** The abilities, and the programs of the repository that their commands name from one of these directories. */
export function withPrograms(
  tree: Tree,
  directories: [string, ...string[]],
  abilities: Ability[],
): Ability[] {
  const words = abilities
    .flatMap(({ detail }) => splitCommands(detail).flat())
    .map(({ text }) => text.replace(/^\$\{?\w+\}?\//, ''));
  const paths = words.flatMap(
    (word) => directories.map((directory) => join(directory, word)).find((path) => tree.isFile(path)) ?? [],
  );
  return [...abilities, ...executables(tree, directories[0], paths)];
}
