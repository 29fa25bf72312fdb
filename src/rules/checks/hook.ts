import { join, parentOf } from '../../base/paths.js';
import { didYouMean, quote } from '../../base/phrases.js';
import { hooksOf } from '../../catalog/hooks.js';
import type { HookSet } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { GATING_EVENTS, HOOK_EVENTS, START_EVENTS } from '../../platforms/claude/facts.js';
import { hook } from '../examples.js';
import { absentPath } from '../plugin-paths.js';
import { defineRule, type Problem, replaceFix } from '../rule.js';
import { reportUnknownKeys } from '../shapes.js';
import type { Effects } from '../verdict.js';

/** No hook needs an hour. Any such figure, and any round thousand, was meant as milliseconds. */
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
  if (Array.isArray(events.get('hooks').value)) {
    return {
      at: events.get('hooks').keyAt,
      message: 'these hooks are under no event',
      hint: 'Wrap the group: { "PreToolUse": [ … ] }.',
    };
  }
  if (!wrapper?.isMap || events.exists || wrapper.get('modules').oneOrMany.length > 0) return undefined;
  const first = wrapper.members.find(({ key, value }) => key !== 'modules' && Array.isArray(value));
  if (!first)
    return {
      at: wrapper.keyAt,
      message: 'the file has no "hooks" key',
      hint: 'Add "hooks": {}, or delete the file.',
    };
  return {
    at: first.keyAt,
    message: 'the events must be under a "hooks" key',
    hint: 'Wrap them: { "hooks": { … } }.',
  };
}

function properEvent(key: string): string | undefined {
  return HOOK_EVENTS.find((name) => name.toLowerCase() === key.toLowerCase());
}

function strandedEvents({ events, wrapper }: HookSet): Field[] {
  return wrapper && events.exists ? wrapper.members.filter(({ key }) => HOOK_EVENTS.includes(key)) : [];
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

/** What a fault under an event does, or with none, a fault of the file itself. */
function effectsOf({ plugin, project, prompt }: HookSet, event: string | undefined): Effects {
  if (event === undefined) return { consequences: { claude: 'drops-file' }, noun: 'hooks' };
  if (!GATING_EVENTS.includes(event)) return { consequences: { claude: 'drops-entry' }, noun: 'hook' };
  const whole = plugin ? 'whole plugin' : project === undefined ? 'hooks' : 'whole file';
  const noun = prompt === undefined ? whole : prompt === 'agent' ? 'agent' : 'hooks';
  return { consequences: { claude: 'drops-file' }, noun };
}

const invalid = defineRule({
  id: 'hook/invalid',
  severity: 'error',
  summary: 'Hooks are events, each with groups, each with handlers that have a type and its fields.',
  why: 'A malformed hook is ignored, and one on PreToolUse or PermissionRequest disables its whole plugin or settings file.',
  example: () => hook({ timeout: '30' }),
  hooks(set, report, { tree }) {
    const modules = (set.wrapper?.get('modules').items ?? []).filter((field) => field.string);
    const absent = modules.map((field) =>
      [parentOf(field.file.path), set.plugin?.directory ?? ''].map((base) =>
        absentPath(field, join(base, field.string ?? ''), tree),
      ),
    );
    for (const problem of [wrapperProblem(set), ...absent.map(([first, second]) => second && first)])
      if (problem) report(problem);
    for (const { key, keyAt } of strandedEvents(set))
      report({
        at: keyAt,
        message: `the event ${key} is outside "hooks", so it never fires`,
        hint: 'Move it inside.',
      });
    for (const problem of shapeOf(set)) {
      const { path } = problem.field;
      const event = path[0] === set.events.path[0] ? path[set.events.path.length]?.toString() : undefined;
      // Claude Code does not look under an event that it does not know.
      if (problem.kind === 'unknown-key' || (event !== undefined && !properEvent(event))) continue;
      // Such a hook loads, and then has nothing to run.
      const isBlank =
        problem.field.value === '' && /^(?:command|prompt|server|tool)$/.test(problem.field.key);
      report({
        ...problem,
        at: problem.at(),
        ...(isBlank ? { severity: 'warning' } : effectsOf(set, event)),
      });
    }
  },
});

const unknownKey = defineRule({
  id: 'hook/unknown-key',
  severity: 'warning',
  summary: 'A hook contains only keys that Claude Code reads.',
  why: 'A near miss of a known key is a warning; any other is a notice.',
  example: () => hook({ timout: 30 }),
  hooks(set, report, { known }) {
    const isStranded = ({ field }: ShapeProblem): boolean =>
      field.path.length === 1 && HOOK_EVENTS.includes(field.key);
    const placed = shapeOf(set).filter((problem) => !isStranded(problem));
    const hint = 'Move it up to the group, or the hook fires on everything.';
    reportUnknownKeys(
      placed.map((problem) =>
        problem.field.key === 'matcher' ? { ...problem, hint, suggestion: 'matcher' } : problem,
      ),
      report,
      known,
      'notice',
    );
  },
});

const eventCase = defineRule({
  id: 'hook/event-case',
  severity: 'error',
  summary: 'An event is spelled in its exact letter case.',
  why: 'Otherwise the hook never fires.',
  example: () => hook({}, 'preToolUse'),
  fixable: true,
  hooks({ events }, report) {
    for (const { key, keyAt } of events.members.filter((member) => !HOOK_EVENTS.includes(member.key))) {
      const event = properEvent(key);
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
        (typeof field.value !== 'object' && /^(?:[_$/#]|comment|description)/i.test(key)) ||
        key === 'hooks' ||
        // A group under no event is reported as that.
        (key === 'matcher' && Array.isArray(events.get('hooks').value)) ||
        known.events?.includes(key) ||
        properEvent(key)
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
  severity: 'error',
  summary: 'SessionStart and Setup have only command and mcp_tool hooks.',
  why: 'A prompt or agent hook fails on them, and an http hook is ignored, which is a warning. If Copilot is a chosen assistant, a prompt hook in the settings is a warning too: it then runs no hook of that file.',
  example: () => hook({ type: 'prompt', prompt: 'Say hello.', command: undefined }, 'SessionStart'),
  hooks(set, report, { platforms }) {
    for (const { event, handler } of hooksOf(set)) {
      const type = handler.get('type');
      if (type.string === 'prompt' && set.project !== undefined && platforms.includes('copilot'))
        report({
          at: type.at,
          message: 'the settings contain a prompt hook',
          hint: 'Use a command hook, or move this one into a plugin.',
          consequences: { copilot: 'drops-file' },
          noun: 'hooks of this file',
        });
      if (!START_EVENTS.includes(event) || !/^(?:http|prompt|agent)$/.test(type.string ?? '')) continue;
      report({
        at: type.at,
        message: `${event} does not run ${type.string ?? ''} hooks`,
        hint: 'Use a command hook.',
        consequences: { claude: type.string === 'http' ? 'ignores' : 'fails' },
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
      if (typeof value !== 'number' || (value <= LONGEST_SECONDS && (value === 0 || value % 1000 !== 0)))
        continue;
      report({
        at: field.at,
        message: `the timeout is in seconds, so ${value} is ${(value / 3600).toFixed(1)} hours`,
        hint: `Did you mean ${Math.round(value / 1000)}?`,
      });
    }
  },
});

export const hookRules = [invalid, unknownKey, eventCase, unknownEvent, unsupportedType, timeout];
