import { join } from '../../base/paths.js';
import { didYouMean, quote } from '../../base/phrases.js';
import { hooksOf } from '../../catalog/hooks.js';
import type { HookSet } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { scriptOf, splitCommands, type Word } from '../../formats/shell.js';
import { hook, plugin, settings } from '../examples.js';
import { GATING_EVENTS, HOOK_EVENTS, START_EVENTS } from '../facts.js';
import { defineRule, type Problem, replaceFix } from '../rule.js';
import { reportInvalid, reportUnknownKeys } from '../shapes.js';

const ROOT = /\$\{?CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR)\b\}?/;
/** No hook needs an hour; any such figure was meant as milliseconds. */
const LONGEST_SECONDS = 3600;

/** The wrapper is missing from a file, or is present where it does not belong. */
function wrapperProblem({ events, wrapper }: HookSet): Problem | undefined {
  if (events.get('hooks').isMap) {
    return {
      at: events.get('hooks').keyAt,
      message: 'the events are wrapped in "hooks" twice',
      hint: 'Here "hooks" is the map of events itself. Remove the inner key.',
    };
  }
  if (!wrapper?.isMap || events.exists || wrapper.get('modules').exists) return undefined;
  const first = wrapper.members.find(({ value }) => Array.isArray(value));
  if (!first)
    return {
      at: wrapper.keyAt,
      message: 'the file has no "hooks" key',
      hint: 'Add "hooks": {}, or delete the file.',
      severity: 'warning',
    };
  return {
    at: first.keyAt,
    message: 'the events must be under a "hooks" key',
    hint: 'Wrap them: { "hooks": { … } }.',
  };
}

function shapeOf(set: HookSet): ShapeProblem[] {
  if (wrapperProblem(set)) return [];
  const problems = set.wrapper ? checkShape('hooksFile', set.wrapper) : checkShape('hookEvents', set.events);
  const isHandler = (field: Field): boolean =>
    set.events.get(...field.path.slice(set.events.path.length, -1)).get('type').exists;
  const ungrouped = problems.filter(
    ({ kind, field }) => kind === 'missing' && field.key === 'hooks' && isHandler(field),
  );
  const inside = (problem: ShapeProblem): boolean =>
    ungrouped.some(({ field }) => problem.field.path.slice(0, -1).join() === field.path.slice(0, -1).join());
  return [
    ...ungrouped.map((problem) => ({
      ...problem,
      message: 'a handler must be inside the "hooks" list of a group',
      hint: 'Wrap it: { "matcher": …, "hooks": [ … ] }.',
    })),
    ...problems.filter((problem) => !inside(problem)),
  ];
}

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

const invalid = defineRule({
  id: 'hook/invalid',
  severity: 'error',
  summary: 'Hooks are events, each with groups, each with handlers that have a type and its fields.',
  why: 'A malformed hook is ignored, and one on PreToolUse or PermissionRequest disables its whole plugin.',
  example: () => hook({ timeout: '30' }),
  hooks(set, report) {
    const wrapper = wrapperProblem(set);
    if (wrapper) report(wrapper);
    const gates = ({ field }: ShapeProblem): boolean =>
      set.plugin !== undefined && GATING_EVENTS.includes(String(field.path[set.events.path.length]));
    reportInvalid(
      shapeOf(set).map((problem) =>
        gates(problem)
          ? { ...problem, hint: `${problem.hint} As it is, the whole plugin is disabled.` }
          : problem,
      ),
      report,
    );
  },
});

const unknownKey = defineRule({
  id: 'hook/unknown-key',
  severity: 'warning',
  summary: 'A hook holds only keys that Claude Code reads.',
  why: 'A near miss of a known key is a warning; any other is a notice.',
  example: () => hook({ timout: 30 }),
  hooks: (set, report, { known }) => reportUnknownKeys(shapeOf(set), report, known, 'notice'),
});

const eventCase = defineRule({
  id: 'hook/event-case',
  severity: 'error',
  summary: 'An event is spelt in its exact letter case.',
  why: 'Otherwise the hook never fires.',
  example: () => hook({}, 'preToolUse'),
  fixable: true,
  hooks({ events }, report) {
    for (const { key, keyAt } of events.members.filter((member) => !HOOK_EVENTS.includes(member.key))) {
      const event = HOOK_EVENTS.find((name) => name.toLowerCase() === key.toLowerCase());
      if (!event) continue;
      // Renaming onto an event that is already there would discard one of the two.
      const isAlone =
        events.members.filter((member) => member.key.toLowerCase() === key.toLowerCase()).length === 1;
      report({
        at: keyAt,
        message: `the event ${quote(key)} never fires: letter case matters`,
        hint: `Write "${event}".`,
        fix: isAlone ? replaceFix(keyAt, key, event) : undefined,
      });
    }
  },
});

const unknownEvent = defineRule({
  id: 'hook/unknown-event',
  severity: 'warning',
  summary: 'An event is one that Claude Code has.',
  why: 'Any other is ignored. Extend the list with `validate.known.events`.',
  example: () => hook({}, 'BeforeToolUse'),
  hooks({ events }, report, { known }) {
    for (const field of events.members) {
      const { key } = field;
      if (
        !Array.isArray(field.value) ||
        known.events?.includes(key) ||
        HOOK_EVENTS.some((name) => name.toLowerCase() === key.toLowerCase())
      )
        continue;
      report({
        at: field.keyAt,
        message: `unknown event ${quote(key)}`,
        hint:
          didYouMean(key, HOOK_EVENTS) ?? 'Correct it, or list it under validate.known.events in aix.yaml.',
      });
    }
  },
});

const unsupportedType = defineRule({
  id: 'hook/unsupported-type',
  severity: 'warning',
  summary: 'SessionStart and Setup have only command and mcp_tool hooks.',
  why: 'Other types do not run on them.',
  example: () => hook({ type: 'prompt', prompt: 'Say hello.', command: undefined }, 'SessionStart'),
  hooks(set, report) {
    for (const { event, handler } of hooksOf(set)) {
      const type = handler.get('type');
      if (!START_EVENTS.includes(event) || !/^(?:http|prompt|agent)$/.test(type.string ?? '')) continue;
      report({
        at: type.at,
        message: `${event} does not run ${type.string ?? ''} hooks`,
        hint: 'Use a command hook.',
      });
    }
  },
});

const timeout = defineRule({
  id: 'hook/timeout-unit',
  severity: 'warning',
  summary: 'A timeout is in seconds.',
  why: 'Older guides give milliseconds, with which a stuck hook blocks the session for hours.',
  example: () => hook({ timeout: 30000 }),
  hooks(set, report) {
    for (const field of hooksOf(set).map(({ handler }) => handler.get('timeout'))) {
      const { value } = field;
      if (typeof value !== 'number' || value <= LONGEST_SECONDS) continue;
      report({
        at: field.at,
        message: `the timeout is in seconds, so ${value} is ${(value / 3600).toFixed(1)} hours`,
        hint: `Did you mean ${Math.round(value / 1000)}?`,
      });
    }
  },
});

const rootQuoting = defineRule({
  id: 'hook/root-quoting',
  severity: 'error',
  summary: '${CLAUDE_PLUGIN_ROOT} stands in double quotes.',
  why: 'In single quotes it is never expanded. With none it breaks on a path with a space, which is a warning.',
  example: () => hook({ command: "cat '${CLAUDE_PLUGIN_ROOT}/notes.md'" }),
  hooks(set, report) {
    for (const { field, commands } of set.plugin ? shellCommands(set) : []) {
      const words = commands.flat();
      // A script in single quotes that is handed to another shell is expanded by that one.
      const single = words.find(
        (word) =>
          /^'\$\{?CLAUDE_PLUGIN_ROOT/.test(quoting(word).single) && !words.some(({ text }) => text === '-c'),
      );
      const bare = words.map((word) => ROOT.exec(quoting(word).bare)?.[0]).find(Boolean);
      const hint = 'Put the path in double quotes: \\"${CLAUDE_PLUGIN_ROOT}/…\\".';
      if (single)
        report({ at: field.at, message: '${CLAUDE_PLUGIN_ROOT} is not expanded in single quotes', hint });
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
      const argv = [field, ...handler.get('args').items].map(({ string: text = '' }) => ({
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
      const field = [handler.get('command'), ...handler.get('args').items].find((each) =>
        each.string?.includes('${CLAUDE_PLUGIN_ROOT}'),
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

export const hookRules = [
  invalid,
  unknownKey,
  eventCase,
  unknownEvent,
  unsupportedType,
  timeout,
  rootQuoting,
  relativePath,
  rootOutsidePlugin,
  optionInShell,
];
