// Gemini CLI's hooks, in its settings or an extension.
import { quote } from '../../base/phrases.js';
import { type Fault, shapeFaults } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { brokenMatchers, type HookEvents, ungroupedHandlers, unknownEvents } from '../faults/hook-faults.js';
import { TOOL_NAMES } from './facts.js';

const EVENTS: HookEvents = {
  names: [
    'SessionStart',
    'BeforeAgent',
    'BeforeTool',
    'AfterTool',
    'AfterAgent',
    'SessionEnd',
    'PreCompress',
    'Notification',
    'BeforeModel',
    'AfterModel',
    'BeforeToolSelection',
  ],
  renamed: {
    UserPromptSubmit: 'BeforeAgent',
    PreToolUse: 'BeforeTool',
    PostToolUse: 'AfterTool',
    Stop: 'AfterAgent',
    PreCompact: 'PreCompress',
  },
  consequence: 'drops-entry',
};
const SWITCHES = ['enabled', 'disabled', 'notifications'];

/** No shell command can count on finishing sooner. */
const LEAST_TIMEOUT_MS = 500;

function timeoutFaults(handler: Field): Fault[] {
  const { value, at } = handler.get('timeout');
  if (typeof value !== 'number' || value <= 0 || value >= LEAST_TIMEOUT_MS) return [];
  const message = `"timeout" is in milliseconds, and ${value} is too short for the command's answer`;
  return [
    {
      kind: 'invalid-field',
      at,
      message,
      hint: `For seconds, write ${value * 1000}.`,
      consequence: 'ignores',
      noun: 'hook',
    },
  ];
}

function matcherFaults(event: string, group: Field): Fault[] {
  const { string: text = '', at } = group.get('matcher');
  const never = (message: string, hint: string): Fault[] => [
    {
      kind: 'invalid-field',
      at,
      message: `the matcher ${quote(text)} ${message}`,
      hint,
      consequence: 'ignores',
      noun: 'hook',
    },
  ];
  if (/^(?:Session|PreCompress)/.test(event))
    return text.includes('|')
      ? never('is compared as one exact word', 'Write a group for each word, or remove the matcher.')
      : [];
  if (!event.endsWith('Tool')) return [];
  const renamed = text.split('|').map((name) => new Map(Object.entries(TOOL_NAMES)).get(name));
  return renamed.every(Boolean)
    ? never("names Claude Code's tools", `Write "${renamed.join('|')}".`)
    : brokenMatchers([group], 'ignores');
}

export function hookFaults(map: Field): Fault[] {
  const events = map.members.filter(({ key }) => !SWITCHES.includes(key));
  const inEvents = events
    .filter(({ key }) => EVENTS.names.includes(key))
    .flatMap((event) => [
      ...shapeFaults('gemini.hook-groups', event, 'drops-entry', 'hook').filter(
        ({ kind, field }) => kind !== 'unknown-key' || !['type', 'command'].includes(field?.key ?? ''),
      ),
      ...ungroupedHandlers(event.items, 'drops-entry'),
      ...event.items.flatMap((group) => [
        ...matcherFaults(event.key, group),
        ...group.get('hooks').items.flatMap(timeoutFaults),
      ]),
    ]);
  return [...unknownEvents(events, EVENTS), ...inEvents];
}

/** Events that stand at the top of the settings, with no "hooks" around them. */
export function strayEvents(settings: Field): Fault[] {
  return settings.members
    .filter(({ key }) => EVENTS.names.includes(key))
    .map(({ key, keyAt }) => ({
      kind: 'invalid-field',
      at: keyAt,
      message: `the event "${key}" is outside "hooks"`,
      hint: 'Move it into "hooks".',
      consequence: 'drops-entry',
      noun: 'event',
    }));
}
