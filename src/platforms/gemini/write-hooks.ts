import { hookEntries } from '../../adapter/installed.js';
import { compact } from '../../base/collections.js';
import { listFor } from '../adapted-hooks.js';
import type { HookJob, Output, OwnHookJob } from '../platform.js';
import { HOOK_LISTS } from './facts.js';

export function writeHooks({ handlers, location }: HookJob, out: Output): void {
  for (const { event, matcher, command, timeout } of hookEntries('gemini', handlers, location))
    out.entry(listFor(HOOK_LISTS, event), {
      matcher,
      hooks: [{ type: 'command', command, timeout }],
    });
}

/** Gemini CLI fills in these variables only for an extension. It runs hooks in the project's root. */
export function writeOwnHooks({ id, hooks, folder }: OwnHookJob, out: Output): void {
  for (const { event, matcher, command, timeout, handler } of hooks) {
    const line = command
      .replaceAll('${extensionPath}', () => (out.home ? `\${HOME}/${folder}` : `./${folder}`))
      .replaceAll('${workspacePath}', '.')
      .replace(/\$\{(?:\/|pathSeparator)\}/g, '/');
    const name = `${id}:${handler.get('name').string ?? event}`;
    out.entry(listFor(HOOK_LISTS, event), {
      matcher,
      hooks: [compact({ type: 'command', name, command: line, timeout })],
    });
  }
}
