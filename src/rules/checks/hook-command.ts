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
  summary: '${CLAUDE_PLUGIN_ROOT} stands in double quotes.',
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
      const bare =
        set.plugin && !text.includes('"$(')
          ? words.map((word) => ROOT.exec(quoting(word).bare)?.[0]).find(Boolean)
          : undefined;
      const hint = `Put the path in double quotes: \\"\${${variable}}/…\\".`;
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
      const argv = argvOf(handler).map(({ string: text = '' }) => ({
        text,
        raw: text,
      }));
      const commands = handler.get('args').exists ? [argv] : splitCommands(field.string ?? '');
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
  why: 'No shell then splits it, or takes its quotes off.',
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
  rootOutsidePlugin,
  optionInShell,
  argumentsInCommand,
];
