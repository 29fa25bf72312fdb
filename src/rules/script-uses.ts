// Where hooks, servers and prompts name a file of the repository to run.
import { own } from '../base/collections.js';
import { baseName, isWithin, join } from '../base/paths.js';
import type { Reader } from '../catalog/audience.js';
import { hooksOf } from '../catalog/hooks.js';
import type { HookSet, Server } from '../catalog/model.js';
import type { Prompt } from '../catalog/prompt.js';
import { argvOf } from '../catalog/server.js';
import type { Field } from '../formats/field.js';
import { isGuarded, scriptOf, splitCommands, type Word } from '../formats/shell.js';
import { type Place, spansHold } from '../formats/text.js';
import type { Tree } from '../tree/tree.js';
import { isPlaceholder, liesElsewhere } from './slips.js';

export interface ScriptUse {
  path: string;
  at: () => Place;
  /** It is the program, so it needs an execute bit. */
  direct: boolean;
  /** A shell reads it, so a CR in it breaks it. */
  shell: boolean;
  /** Without the file, this is sure to fail. */
  certain: boolean;
  /** It lies outside the directory that its variable stands for. */
  escapes: boolean;
  /** The assistant that runs it. Absent where the model is only told to. */
  runner?: Reader;
}

/** The directory that each variable stands for; "" is for paths that start with no variable. */
type Roots = Record<string, string | undefined>;

const SCRIPT = /\.(?:sh|bash|py|[cm]?[jt]s|rb|pl|ps1)$/;
/** What a build or an install makes, and git seldom holds. */
const BUILT = /(?:^|\/)(?:dist|build|out|target|vendor|\.?venv)\//;

function locate({ text, raw }: Word, roots: Roots): string | undefined {
  const [, variable = '', rest = text] = /^\$\{?(\w+)\}?\/(.*)$/.exec(text) ?? [];
  const root = own(roots, variable);
  if (root === undefined || /[$*?{}<>`]|^[/~]|node_modules\//.test(rest) || (variable && raw.startsWith("'")))
    return undefined;
  return variable || rest.includes('/') ? join(root, rest) : undefined;
}

function usesIn(words: Word[], roots: Roots, at: () => Place, certain: boolean): ScriptUse[] {
  const script = scriptOf(words);
  return words.flatMap((word) => {
    const isScript = word === script?.word;
    const path =
      isScript || (word.text.startsWith('$') && SCRIPT.test(word.text)) ? locate(word, roots) : undefined;
    if (path === undefined) return [];
    const shell = isScript && /^(?:(?:ba|z|da)?sh|source|\.)$/.test(baseName(words[0]?.text ?? ''));
    return [
      {
        path,
        at,
        direct: isScript && script.direct,
        shell,
        escapes: /CLAUDE_PLUGIN_ROOT/.test(word.text) && !isWithin(path, roots.CLAUDE_PLUGIN_ROOT ?? ''),
        certain: certain && isScript && word.text.startsWith('$') && !BUILT.test(path),
      },
    ];
  });
}

function usesInLine(line: string, roots: Roots, at: () => Place, certain: boolean): ScriptUse[] {
  // After a `cd`, a relative path is relative to somewhere else.
  const where = /(?:^|[\s(])cd /.test(line) ? { ...roots, '': undefined } : roots;
  const isSure = certain && !isGuarded(line);
  const mindsMode = /\bchmod |(?:\[|\btest) +-x /.test(line);
  return splitCommands(line)
    .flatMap((words) => usesIn(words, where, at, isSure))
    .map((use) => ({ ...use, direct: use.direct && !mindsMode }));
}

/** A `command` with `args`, which no shell splits. */
function usesInArgv(definition: Field, roots: Roots, certain: boolean): ScriptUse[] {
  const fields = argvOf(definition);
  const words = fields.map(({ string: text = '' }) => ({ text, raw: text }));
  return usesIn(words, roots, () => definition.at, certain).map((use) => ({
    ...use,
    at: () => (fields[words.findIndex((word) => locate(word, roots) === use.path)] ?? definition).at,
  }));
}

/** Other assistants also take a handler in the place of a group, and need no `type`. */
function commandsOf(set: HookSet): { handler: Field; command: Field }[] {
  const flat = set.dialect ? set.events.members.flatMap(({ items }) => items) : [];
  return [...hooksOf(set).map(({ handler }) => handler), ...flat]
    .filter((handler) => (handler.get('type').string ?? (set.dialect && 'command')) === 'command')
    .flatMap((handler) =>
      (set.dialect ? ['command', 'bash'] : ['command']).map((key) => ({
        handler,
        command: handler.get(key),
      })),
    );
}

export function hookScripts(set: HookSet): ScriptUse[] {
  const roots = set.roots ?? {
    CLAUDE_PLUGIN_ROOT: set.plugin?.directory,
    CLAUDE_PROJECT_DIR: set.project,
    '': set.project,
  };
  const runner = set.dialect === 'agent-plugins' ? 'copilot' : (set.dialect ?? 'claude');
  return commandsOf(set).flatMap(({ handler, command }) => {
    if (command.string === undefined) return [];
    const uses =
      !set.dialect && handler.get('args').exists
        ? usesInArgv(handler, roots, true)
        : usesInLine(command.string, roots, () => command.at, true);
    const isPowerShell = handler.get('shell').string === 'powershell';
    return uses.map((use): ScriptUse => ({ ...use, runner, direct: use.direct && !isPowerShell }));
  });
}

/** A server is often built before it is run, so its absence is never certain. */
export function serverScripts(definition: Field, { plugin }: Pick<Server, 'plugin'>): ScriptUse[] {
  const [roots, helper] = [{ CLAUDE_PLUGIN_ROOT: plugin?.directory }, definition.get('headersHelper')];
  return [
    ...usesInArgv(definition, roots, false),
    ...usesInLine(helper.string ?? '', roots, () => helper.at, false),
  ].map((use) => ({ ...use, runner: 'claude' }));
}

const RUNS_A_FILE =
  /(?<=^|[\s`])(?:(?:python3?|node|bash|sh|ruby|uv run|bun|npx tsx) +)?"?(?:\$\{CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)\}"?\/|(?:\.\/)?scripts\/)[\w./-]{1,200}\.(?:sh|py|[cm]?[jt]s|rb)\b"?/g;

export function promptScripts(
  { body, file, plugin, directory, kind, copy }: Prompt,
  tree: Tree,
): ScriptUse[] {
  if (copy) return [];
  const skill = kind === 'skill' ? directory : undefined;
  const roots = { CLAUDE_PLUGIN_ROOT: plugin?.directory, CLAUDE_SKILL_DIR: skill };
  const runs = kind === 'agent' ? [] : body.shellOutsideSamples;
  const inline = runs.flatMap(({ text, start, end }) =>
    usesInLine(text, roots, () => file.at(start, end), true).map((use): ScriptUse => ({
      ...use,
      runner: 'claude',
    })),
  );
  if (!body.text.includes('scripts/') && !body.text.includes('${CLAUDE_')) return inline;

  // The model is only told to run these, and "scripts/" may as well be the user's.
  const shipsScripts = skill !== undefined && tree.isDirectory(join(skill, 'scripts'));
  const worksInClone = /\bclone\b/.test(body.text);
  const told = body.find(RUNS_A_FILE).flatMap(({ text, start, end }) => {
    if (spansHold(runs, start)) return [];
    const isRun = text.includes(' ') || /\b[Rr]un:? `?$/.test(file.text.slice(Math.max(0, start - 8), start));
    const isMeant = text.includes('${')
      ? text.includes('SKILL_DIR') || kind !== 'skill' || !body.inFence(start)
      : shipsScripts || (!body.inFence(start) && !worksInClone);
    if (!isRun || !isMeant) return [];
    const uses = usesInLine(text, { ...roots, '': skill }, () => file.at(start, end), false);
    const elsewhere = (path: string): boolean =>
      liesElsewhere(tree, path.slice(path.lastIndexOf('scripts/')));
    return uses
      .filter(({ path }) => tree.isFile(path) || !isPlaceholder(path))
      .filter(({ path }) => text.includes('${') || tree.isFile(path) || !elsewhere(path))
      .map((use) => ({ ...use, direct: false }));
  });
  return [...inline, ...told];
}
