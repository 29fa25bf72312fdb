// The hooks of a Codex, Gemini CLI, Copilot or Cursor package, for that same assistant. They need no adapter.
import { uniqueBy } from '../../base/collections.js';
import { quote } from '../../base/phrases.js';
import { handlersOf, type Hook } from '../../catalog/hooks.js';
import { type HookSet, PLUGIN_FILES } from '../../catalog/model.js';
import type { Output, OwnHook, Platform } from '../platform.js';
import type { HookOwner } from './hooks.js';

const ONLY_IN_PLUGIN = /\$\{?((?:COPILOT_|CLAUDE_)?PLUGIN_DATA)\b/;

/** Only checked values are taken, since a bad one in a shared file would cost the user's own hooks too. */
function ownHook({ event, matcher, handler }: Hook, out: Output): OwnHook[] {
  const type = handler.get('type').string ?? 'command';
  const command = handler.get('bash').string ?? handler.get('command').string ?? '';
  const variable = ONLY_IN_PLUGIN.exec(command)?.[1];
  const cause = !/^[A-Za-z]+$/.test(event)
    ? 'there is no such event'
    : type !== 'command'
      ? `it is of type ${quote(type)}, and only commands carry over`
      : command.trim() === ''
        ? 'it has no command for a POSIX shell'
        : variable && `${variable} is set only inside a plugin`;
  if (cause !== undefined) {
    out.lose(`will not run a hook on ${event}: ${cause}`, handler);
    return [];
  }
  const limit = handler.get('timeoutSec').value ?? handler.get('timeout').value;
  const timeout = typeof limit === 'number' && limit > 0 ? Math.ceil(limit) : undefined;
  return [{ event, matcher, command, timeout, handler }];
}

/** Returns the folder that then needs the package's files, if any hook runs. */
export function writeOwnHooks(
  owner: HookOwner,
  sets: HookSet[],
  platform: Platform,
  out: Output,
): string | undefined {
  const hooks = uniqueBy(
    sets.flatMap(handlersOf).flatMap((hook) => ownHook(hook, out)),
    ({ event, matcher, command }) => JSON.stringify([event, matcher, command]),
  );
  if (hooks.length === 0) return undefined;
  const folder = `${PLUGIN_FILES}/${owner.folder}`;
  platform.writeOwnHooks?.({ id: owner.id, hooks, folder }, out);
  return folder;
}
