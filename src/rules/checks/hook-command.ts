// What a hook's command line says.
import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { hooksOf } from '../../catalog/hooks.js';
import type { HookSet } from '../../catalog/model.js';
import { argvOf } from '../../catalog/server.js';
import type { Field } from '../../formats/field.js';
import { scriptOf, splitCommands, type Word } from '../../formats/shell.js';
import { hook, plugin, settings } from '../examples.js';
import { defineRule } from '../rule.js';
import { holdsArguments } from './mcp.js';

const ROOT = /\$\{?CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR)\b\}?/;

/** The command lines that a shell will read. */
function shellCommands(set: HookSet): { field: Field; text: string; commands: Word[][] }[] {
  return hooksOf(set).flatMap(({ handler }) => {
    const field = handler.get('command');
    const text = field.string;
    return text === undefined || handler.get('args').exists
      ? []
      : [{ field, text, commands: splitCommands(text) }];
  });
}

/** The words of each command that a handler runs, with a shell or without. */
function commandsOf(handler: Field): Word[][] {
  return handler.get('args').exists
    ? [argvOf(handler).map(({ string: text = '' }) => ({ text, raw: text }))]
    : splitCommands(handler.get('command').string ?? '');
}

/** The parts of a word that are in no quotes, and those that are in single ones. */
function quoting({ raw }: Word): { bare: string; single: string } {
  const parts = raw.split(/("(?:[^"\\]|\\.)*"|'[^']*')/);
  return {
    bare: parts.filter((part) => !/^["']/.test(part)).join(' '),
    single: parts.filter((part) => part.startsWith("'")).join(' '),
  };
}

const rootQuoting = defineRule({
  id: 'hook/root-quoting',
  severity: 'error',
  summary: '${CLAUDE_PLUGIN_ROOT} or ${CLAUDE_PROJECT_DIR} is in double quotes.',
  why: 'In single quotes it is never expanded. With none it breaks on a path with a space, which is a warning.',
  example: () => hook({ command: "cat '${CLAUDE_PLUGIN_ROOT}/notes.md'" }),
  hooks(set, report) {
    const variable = set.plugin ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_PROJECT_DIR';
    for (const { field, text, commands } of shellCommands(set)) {
      const words = commands.flat();
      // A script in single quotes that is handed to another shell is expanded by that one.
      const isHandedOn = words.some((word) => /^-[a-z]*c$/.test(word.text));
      const single =
        !isHandedOn && words.some((word) => /^'\$\{?(\w+)/.exec(quoting(word).single)?.[1] === variable);
      // Quotes start afresh inside "$(…)", which these words do not follow.
      const isSplit = ({ raw }: Word): boolean => !text.includes('"$(') && !/^\w+=/.test(raw);
      const bare = words
        .filter(isSplit)
        .map((word) => ROOT.exec(quoting(word).bare)?.[0])
        .find((name) => name !== undefined && (set.plugin !== undefined || name.includes(variable)));
      const hint = `Put the path in double quotes: \\"\${${bare?.replace(/\W/g, '') ?? variable}}/…\\".`;
      if (single) report({ at: field.at, message: `\${${variable}} is not expanded in single quotes`, hint });
      else if (bare)
        report({
          at: field.at,
          message: `${bare} is not quoted, so the hook breaks where the path has a space`,
          hint,
          severity: 'warning',
        });
    }
  },
});

const relativePath = defineRule({
  id: 'hook/relative-path',
  severity: 'warning',
  summary: "A plugin's hook finds its scripts through ${CLAUDE_PLUGIN_ROOT}.",
  why: "Hooks run in the user's project, not in the plugin.",
  example: () => hook({ command: './scripts/check.sh' }),
  hooks(set, report, { tree }) {
    const { plugin: owner } = set;
    if (!owner) return;
    for (const { handler } of hooksOf(set)) {
      const field = handler.get('command');
      const commands = commandsOf(handler);
      if (commands.some(([program]) => program?.text === 'cd')) continue;
      const scripts = commands.flatMap((words) => scriptOf(words)?.word.text ?? []);
      const path = scripts.find(
        (text) =>
          /^\w.*[./]|^\./.test(text) &&
          (tree.isFile(join(owner.directory, text)) || /^\.\/(?!node_modules|gradlew|mvnw)/.test(text)),
      );
      if (path === undefined) continue;
      report({
        at: field.at,
        message: `${quote(path)} is looked up in the user's project, not in the plugin`,
        hint: `Write \\"\${CLAUDE_PLUGIN_ROOT}/${join(path)}\\".`,
      });
    }
  },
});

/** A home, a drive, or a script outside the system's own folders. */
const ONE_MACHINE =
  /^(?:\/(?:Users|home|root)\/(?!linuxbrew)|[A-Za-z]:[\\/](?!Windows|Program Files)|\/(?!usr\/|s?bin\/|opt\/|etc\/|tmp\/|workspaces?\/|app\/).*\.(?:sh|py|[cm]?[jt]s)$)/;
const BACKSLASHED =
  /^(?:\$\{?CLAUDE_\w+\}?|\.)(?:\/[\w./-]*)?\\+[\w.]|^[\w.-]+(?:\\+[\w.-]+)+\.(?:sh|py|[cm]?[jt]s)$/;

const machinePath = defineRule({
  id: 'hook/machine-path',
  severity: 'warning',
  summary: "The path of a hook's script works on other computers.",
  why: 'An absolute path exists on one computer, and a backslash separates folders only on Windows.',
  example: () => hook({ command: '/Users/me/plugin/check.sh' }),
  hooks(set, report) {
    if (set.events.file.path.endsWith('.local.json')) return;
    const root = set.plugin ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_PROJECT_DIR';
    for (const { handler } of hooksOf(set)) {
      const field = handler.get('command');
      const paths = commandsOf(handler).flatMap(
        (words) => scriptOf(words)?.word.raw.replace(/["']/g, '') ?? [],
      );
      const isForWindows =
        handler.get('shell').string === 'powershell' ||
        /^(?:powershell|pwsh|cmd)\b/i.test(field.string ?? '');
      const absolute = paths.find((path) => ONE_MACHINE.test(path));
      const backslashed = isForWindows ? undefined : paths.find((path) => BACKSLASHED.test(path));
      if (absolute !== undefined)
        report({
          at: field.at,
          message: `${quote(absolute)} is a path on one computer`,
          hint: `Commit the script, and start its path with \${${root}}.`,
        });
      else if (backslashed !== undefined)
        report({
          at: field.at,
          message: `${quote(backslashed)} has backslashes, so it is not found on Linux or macOS`,
          hint: 'Use forward slashes, which work on Windows too.',
        });
    }
  },
});

const rootOutsidePlugin = defineRule({
  id: 'hook/root-outside-plugin',
  severity: 'error',
  summary: "A project's hook does not use ${CLAUDE_PLUGIN_ROOT}.",
  why: 'Claude Code refuses such a hook.',
  example: () =>
    settings({
      hooks: { Stop: [{ hooks: [{ type: 'command', command: '"${CLAUDE_PLUGIN_ROOT}/done.sh"' }] }] },
    }),
  hooks(set, report) {
    for (const { handler } of set.project === undefined ? [] : hooksOf(set)) {
      const field = argvOf(handler).find((each) =>
        /\$\{CLAUDE_PLUGIN_ROOT\}|\$CLAUDE_PLUGIN_ROOT"?\//.test(each.string ?? ''),
      );
      if (field)
        report({
          at: field.at,
          message: '${CLAUDE_PLUGIN_ROOT} exists only in a plugin',
          hint: 'Use $CLAUDE_PROJECT_DIR.',
        });
    }
  },
});

const optionInShell = defineRule({
  id: 'hook/option-in-shell',
  severity: 'error',
  summary: '${user_config.NAME} is passed in args, not in a command line.',
  why: 'Claude Code will not hand an option to a shell, so the hook fails.',
  example: () => ({
    ...hook({ command: 'notify ${user_config.team}' }),
    ...plugin({ userConfig: { team: { type: 'string', title: 'Team', description: 'Who to tell' } } }),
  }),
  hooks(set, report) {
    for (const { field, text } of shellCommands(set)) {
      if (!text.includes('${user_config.')) continue;
      report({
        at: field.at,
        message: '${user_config.…} cannot be used in a shell command',
        hint: 'Name the program in "command", and pass the option in "args".',
      });
    }
  },
});

const argumentsInCommand = defineRule({
  id: 'hook/arguments-in-command',
  severity: 'warning',
  summary: 'Beside "args", "command" names one program.',
  why: 'No shell then splits it, or strips its quotes.',
  example: () => hook({ command: 'npx prettier', args: ['--check'] }),
  hooks(set, report) {
    for (const { handler } of hooksOf(set)) {
      const field = handler.get('command');
      if (!handler.get('args').exists || !(holdsArguments(field) || /^["']/.test(field.string ?? '')))
        continue;
      report({
        at: field.at,
        message: '"command" is looked up as one program, spaces and quotes and all',
        hint: 'Leave only the program in it.',
      });
    }
  },
});

export const hookCommandRules = [
  rootQuoting,
  relativePath,
  machinePath,
  rootOutsidePlugin,
  optionInShell,
  argumentsInCommand,
];
