import { hookEntries } from '../../adapter/installed.js';
import { groupBy } from '../../base/collections.js';
import { formatJson } from '../../formats/json.js';
import { inPluginFolder } from '../adapted-hooks.js';
import type { HookJob, Output, OwnHookJob } from '../platform.js';
import { pick } from '../reading/conversion.js';

const ROOT_VARIABLES = ['PLUGIN_ROOT', 'COPILOT_PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'];

function writeFile(id: string, entries: { event: string; entry: object }[], out: Output): void {
  const events = [...groupBy(entries, ({ event }) => event)].map(
    ([event, group]) => [event, group.map(({ entry }) => ({ type: 'command', ...entry }))] as const,
  );
  out.file(`.github/hooks/aix-${id}.json`, formatJson({ version: 1, hooks: Object.fromEntries(events) }));
}

export function writeHooks({ id, handlers, location }: HookJob, out: Output): void {
  const entries = hookEntries('copilot', handlers, location).map(({ event, ...entry }) => ({ event, entry }));
  writeFile(id, entries, out);
}

export function writeOwnHooks({ id, hooks, folder }: OwnHookJob, out: Output): void {
  const entries = hooks.map(({ event, matcher, command, timeout, handler }) => {
    if (handler.get('powershell').exists)
      out.lose(
        `will not run a hook on ${event} under Windows: only its "bash" carries over`,
        handler.get('powershell'),
      );
    const cwd = handler.get('cwd').string;
    if (cwd !== undefined && cwd !== '.')
      out.lose(`will run a hook on ${event} in the plugin's folder, not in its "cwd"`, handler.get('cwd'));
    const bash = inPluginFolder(command, folder, ROOT_VARIABLES, out.home);
    return { event, entry: { matcher, bash, timeoutSec: timeout, ...pick(handler, ['env']) } };
  });
  writeFile(id, entries, out);
}
