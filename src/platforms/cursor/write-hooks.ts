import { hookEntries } from '../../adapter/installed.js';
import { inPluginFolder, listFor } from '../adapted-hooks.js';
import type { HookJob, Output, OwnHookJob } from '../platform.js';
import { pick } from '../reading/conversion.js';
import { HOOK_LISTS } from './facts.js';

export function writeHooks({ handlers, location }: HookJob, out: Output): void {
  for (const { event, ...entry } of hookEntries('cursor', handlers, location))
    out.entry(listFor(HOOK_LISTS, event), entry);
}

export function writeOwnHooks({ hooks, folder }: OwnHookJob, out: Output): void {
  for (const { event, matcher, command, timeout, handler } of hooks)
    out.entry(listFor(HOOK_LISTS, event), {
      ...pick(handler, ['failClosed', 'loop_limit']),
      matcher,
      command: inPluginFolder(command, folder, ['CURSOR_PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'], out.home),
      timeout,
    });
}
