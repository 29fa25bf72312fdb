// What the converters from each assistant's format to the model have in common.
import { compact, unique } from '../../base/collections.js';
import { isWithin, join } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import type { ConvertedPrompt, ConvertedServer, Gap } from '../../catalog/conversion.js';
import type { Plugin } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import type { Tree } from '../../tree/tree.js';

export type PromptConverter = (root: Field, body: string) => ConvertedPrompt;

export interface ServerSite {
  tree: Tree;
  plugin?: Plugin;
}

export interface Converter {
  agent?: PromptConverter;
  command?: PromptConverter;
  server(definition: Field, site: ServerSite): ConvertedServer;
  /** Where its assistant reads such a prompt in a project; "*" stands for the name. */
  homes?: { agent?: string; command?: string };
  /** The project config that holds such a server. */
  config?: string;
}

export const PLUGIN_ROOT = '${CLAUDE_PLUGIN_ROOT}';

/** Respells each assistant's variables for a package's own folders. */
export function withModelRoots(text: string): string {
  return text
    .replace(/\$\{(?:(?:COPILOT_|CURSOR_)?PLUGIN_ROOT|extensionPath)\}/g, () => PLUGIN_ROOT)
    .replace(/\$\{(?:COPILOT_)?PLUGIN_DATA\}/g, () => '${CLAUDE_PLUGIN_DATA}')
    .replace(/\$\{(?:\/|pathSeparator)\}/g, '/');
}

/** As `withModelRoots`. An extension's prompt has no variable, and names the folder that Gemini CLI installs it in. */
export function withPromptRoots(text: string, { dialect, name }: Plugin): string {
  return withModelRoots(text).replace(/(?:~|\$HOME)\/\.gemini\/extensions\/([\w-]+)/g, (all, folder) =>
    dialect === 'gemini' && folder === name ? PLUGIN_ROOT : all,
  );
}

/** Changes every string in parsed data. */
export function respell<T>(value: T, change: (text: string) => string): T {
  return JSON.parse(JSON.stringify(value), (_key, each: unknown) =>
    typeof each === 'string' ? change(each) : each,
  ) as T;
}

export function pick(root: Field, keys: string[]): Record<string, unknown> {
  return compact(Object.fromEntries(keys.map((key) => [key, root.get(key).value ?? undefined])));
}

export function omit(root: Field, keys: string[]): Record<string, unknown> {
  return pick(
    root,
    root.members.map(({ key }) => key).filter((key) => !keys.includes(key)),
  );
}

/** A gap for each field that is not `handled`. */
export function otherFields(root: Field, handled: string[]): Gap[] {
  return root.members
    .filter(({ key, value }) => !handled.includes(key) && value !== null && value !== '')
    .filter(({ key, value }) => key !== 'model' || value !== 'inherit')
    .map((field) => ({ predicate: `will not get the field ${quote(field.key)}`, field }));
}

/** A prompt that keeps its name, its description and the `kept` fields. The caller sees to those in `handled`. */
export function plainPrompt(
  root: Field,
  body: string,
  kept: string[] = [],
  handled: string[] = [],
): ConvertedPrompt {
  const keys = ['name', 'description', ...kept];
  return { fields: pick(root, keys), body, gaps: otherFields(root, [...keys, ...handled]) };
}

/** Limits an agent to a list of its own assistant's tools. A tool that `toolsOf` does not know is withheld. */
export function withTools(
  agent: ConvertedPrompt,
  field: Field,
  names: string[],
  toolsOf: (name: string) => string[] | undefined,
): ConvertedPrompt {
  const otherTools = unique(names.filter((name) => !toolsOf(name)));
  const tools = unique(names.flatMap((name) => toolsOf(name) ?? []));
  const predicate = `cannot grant ${enumerate(otherTools, 'or', 5)}, so the agent goes without`;
  return {
    ...agent,
    fields: { ...agent.fields, tools: tools.join(', ') || [] },
    gaps: otherTools.length > 0 ? [...agent.gaps, { predicate, field }] : agent.gaps,
    otherTools,
  };
}

export const READING_TOOLS = ['Read', 'Grep', 'Glob'];

/** Only Codex and Cursor can keep a shell from writing. Anywhere else it has to be withheld. */
export function readOnly(agent: ConvertedPrompt, field: Field, tools = READING_TOOLS): ConvertedPrompt {
  const gap: Gap = {
    predicate: 'cannot make a shell read-only, so the agent can only read and search files',
    field,
    except: ['codex', 'cursor'],
  };
  return { ...agent, fields: { ...agent.fields, tools: tools.join(', ') || [] }, gaps: [...agent.gaps, gap] };
}

/** Text that its own assistant only shows must not become a command that runs. */
export function withoutShell(text: string, field: Field, gaps: Gap[]): string {
  const safe = text.replace(/(?<=^|\s)!`(?=[^`]{1,5000}`)/g, '! `').replaceAll('```!', '``` !');
  if (safe !== text)
    gaps.push({ predicate: 'could take plain text for inline shell, so a space is put in it', field });
  return safe;
}

/** The model has no filter for a server's tools. */
export function filterGaps(definition: Field, keys: string[]): Gap[] {
  return keys
    .map((key) => definition.get(key))
    .filter(({ exists, items }) => exists && !items.some(({ string }) => string === '*'))
    .map((field) => ({
      predicate: `will not get the filter ${quote(field.key)}, so every tool of this server is available`,
      field,
    }));
}

const SERVER_FIELDS = ['type', 'command', 'args', 'env', 'url', 'headers', 'disabled', 'enabled'];

/**
 * A server that is written much as Claude Code's are, with `changes` where it is not. The model has no working
 * directory, so the paths of a server that starts inside its package are given from the package's root.
 */
export function plainServer(
  definition: Field,
  { tree, plugin }: ServerSite,
  { changes = {}, handled = [], cwd = definition.get('cwd').string }: ServerChanges = {},
): ConvertedServer {
  const entry = respell({ ...pick(definition, SERVER_FIELDS), ...compact(changes) }, (text) =>
    (plugin ? withModelRoots(text) : text).replace(
      /\$\{workspace(?:Folder|Root|Path)\}/g,
      () => '${CLAUDE_PROJECT_DIR}',
    ),
  );
  const gaps = otherFields(definition, [...SERVER_FIELDS, 'name', 'description', 'cwd', ...handled]);
  const start = cwd === undefined ? undefined : withModelRoots(cwd).replace(PLUGIN_ROOT, '.');
  const isInside = plugin !== undefined && start !== undefined && !/^[/$~]/.test(start);
  const rooted = (word: unknown): unknown => {
    if (!isInside || typeof word !== 'string' || !/^[^/$-].*[./]/.test(word)) return word;
    const path = join(start, word);
    return isWithin(path, '') && tree.targetOf(join(plugin.directory, path)) !== 'missing'
      ? `${PLUGIN_ROOT}/${path}`
      : word;
  };
  const isProjectRoot = !isInside && /^(?:\.\/?|\$\{workspace\w+\})$/.test(start ?? '.');
  if (definition.get('cwd').exists && !isProjectRoot)
    gaps.push({
      predicate: `will start the server in the project's root, not in ${isInside ? "the plugin's folder" : quote(cwd ?? '')}`,
      field: definition.get('cwd'),
    });
  const args = Array.isArray(entry.args) ? entry.args.map(rooted) : undefined;
  return { entry: compact({ ...entry, command: rooted(entry.command), args }), gaps };
}

interface ServerChanges {
  changes?: Record<string, unknown>;
  handled?: string[];
  cwd?: string;
}

/** `${env:NAME}` and `${userHome}`, as VS Code and Cursor spell them. */
export function fromEditor(text: string): string {
  return text.replace(/\$\{env:(\w+)\}/g, '$${$1}').replaceAll('${userHome}', '${HOME}');
}

/** Gemini CLI and Copilot CLI also expand `$NAME`. */
export function withBraces(text: string): string {
  return text.replace(/\$([A-Z_][A-Z\d_]*)\b/g, '$${$1}');
}
