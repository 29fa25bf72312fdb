import type { Field } from '../formats/field.js';
import type { PlatformId } from './audience.js';
import type { HookSet } from './model.js';
import type { Prompt } from './prompt.js';

export interface Hook {
  event: string;
  matcher?: string;
  handler: Field;
}

export function groupsOf({ events }: HookSet): { event: string; group: Field }[] {
  return events.members.flatMap((list) => list.items.map((group) => ({ event: list.key, group })));
}

export function hooksOf(set: HookSet): Hook[] {
  return groupsOf(set).flatMap(({ event, group }) =>
    group.get('hooks').items.map((handler) => ({ event, matcher: group.get('matcher').string, handler })),
  );
}

/** The hooks in a prompt's frontmatter, where Claude Code would run them. */
export function frontmatterHooks({ kind, fields, plugin }: Prompt): HookSet | undefined {
  const events = fields.get('hooks');
  return events.isMap && !(kind === 'agent' && plugin) ? { events, plugin, prompt: kind } : undefined;
}

/** Other assistants also take a handler in the place of a group. */
export function handlersOf(set: HookSet): Hook[] {
  const flat = (set.dialect ? groupsOf(set) : []).filter(
    ({ group }) => group.isMap && !group.get('hooks').exists,
  );
  return [
    ...hooksOf(set),
    ...flat.map(({ event, group }) => ({ event, matcher: group.get('matcher').string, handler: group })),
  ];
}

/** The assistant whose format a set is in. */
export function authorOf({ dialect }: HookSet): PlatformId {
  return dialect === 'agent-plugins' || dialect === 'vscode' ? 'copilot' : (dialect ?? 'claude');
}
