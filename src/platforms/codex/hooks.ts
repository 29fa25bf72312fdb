// Codex's hooks, in a hooks.json, a config or a plugin's manifest.
import type { Consequence } from '../../catalog/audience.js';
import { type Fault, type NativeFormat, shapeFaults, SYNTAXES, withoutBom } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { brokenMatchers, ungroupedHandlers, unknownEvents } from '../faults/hook-faults.js';

const EVENTS = [
  'SessionStart',
  'UserPromptSubmit',
  'PreToolUse',
  'PermissionRequest',
  'PostToolUse',
  'Stop',
  'SessionEnd',
  'PreCompact',
  'PostCompact',
  'SubagentStart',
  'SubagentStop',
  'PreModelRequest',
  'PostModelRequest',
  'Interrupt',
];
const WITHOUT_MATCHER = ['UserPromptSubmit', 'Stop', 'Interrupt'];

function handlerFaults(handler: Field): Fault[] {
  const [type, command] = [handler.get('type'), handler.get('command')];
  const skipped = ({ at }: Field, message: string, hint: string): Fault[] => [
    { kind: 'invalid-field', at, message, hint, consequence: 'drops-entry', noun: 'hook' },
  ];
  if (type.string === 'prompt' || type.string === 'agent')
    return skipped(type, `a hook of type "${type.string}" is not supported`, 'Use a hook of type "command".');
  const line = command.string ?? '';
  if (/\$\{?CLAUDE_PROJECT_DIR\}?"?\//.test(line) && !/CLAUDE_PROJECT_DIR(?::?=|"? \])/.test(line)) {
    const [message, hint] = [
      'CLAUDE_PROJECT_DIR is not set for this hook',
      'Write "$(git rev-parse --show-toplevel)" in its place.',
    ];
    return [{ kind: 'invalid-field', at: command.at, message, hint, consequence: 'fails' }];
  }
  return command.string?.trim() === ''
    ? skipped(command, '"command" is empty', 'Fill it in, or remove the hook.')
    : [];
}

/** Codex's regular expressions have no look-around and no back-references. */
function matcherFaults(group: Field): Fault[] {
  const { string: text = '', at } = group.get('matcher');
  const feature = /(?<!\\)(?:\(\?<?[=!]|\\[1-9])/.exec(text)?.[0];
  if (feature === undefined) return brokenMatchers([group], 'drops-entry');
  const [message, hint] = [
    `a matcher cannot contain "${feature}"`,
    'List the names to match, as in "Bash|Edit".',
  ];
  return [{ kind: 'invalid-field', at, message, hint, consequence: 'drops-entry', noun: 'hook' }];
}

/** `consequence` is that of a value which Codex cannot read. */
export function hookFaults(map: Field, consequence: Consequence): Fault[] {
  const events = map.members.filter(({ key }) => key !== 'state');
  const inEvents = events
    .filter(({ key }) => EVENTS.includes(key))
    .flatMap((event) => [
      ...shapeFaults('codex.hook-groups', event, consequence).filter(
        ({ kind, field }) => kind !== 'unknown-key' || !['type', 'command'].includes(field?.key ?? ''),
      ),
      ...ungroupedHandlers(event.items, 'drops-entry'),
      ...(WITHOUT_MATCHER.includes(event.key) ? [] : event.items.flatMap(matcherFaults)),
      ...event.items.flatMap((group) => group.get('hooks').items).flatMap(handlerFaults),
    ]);
  return [...unknownEvents(events, { names: EVENTS, consequence: 'drops-entry' }), ...inEvents];
}

export const HOOKS: NativeFormat = {
  reader: 'codex',
  noun: 'file',
  parse: withoutBom(SYNTAXES.json),
  consequence: 'drops-file',
  shape: 'codex.hooks',
  faults: ({ root }) => hookFaults(root.get('hooks'), 'drops-file'),
};
