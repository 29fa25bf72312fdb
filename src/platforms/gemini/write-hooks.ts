import { hookEntries } from '../../adapter/installed.js';
import { listFor } from '../adapted-hooks.js';
import type { HookJob, Output } from '../platform.js';
import { HOME_HOOK_LISTS, HOOK_LISTS } from './facts.js';

export function writeHooks({ handlers, location }: HookJob, out: Output): void {
  for (const { event, matcher, command, timeout } of hookEntries('gemini', handlers, location))
    out.entry(listFor(out.home ? HOME_HOOK_LISTS : HOOK_LISTS, event), {
      matcher,
      hooks: [{ type: 'command', command, timeout }],
    });
}
