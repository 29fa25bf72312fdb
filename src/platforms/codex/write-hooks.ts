import { hookEntries } from '../../adapter/installed.js';
import { compact } from '../../base/collections.js';
import { shellWord } from '../../formats/shell.js';
import { listFor } from '../adapted-hooks.js';
import type { HookJob, Output, OwnHookJob } from '../platform.js';
import { HOOK_LISTS } from './facts.js';

export function writeHooks({ handlers, location }: HookJob, out: Output): void {
  for (const { event, matcher, command, timeout } of hookEntries('codex', handlers, location))
    out.entry(listFor(HOOK_LISTS, event), {
      matcher,
      hooks: [{ type: 'command', command, timeout }],
    });
}

/** Codex starts a hook where it was started itself, which may be below the root, and in the user's own shell. */
export function writeOwnHooks({ hooks, folder }: OwnHookJob, out: Output): void {
  const root = out.home
    ? `$HOME/${folder}`
    : `$(until [ -d ${folder} ] || [ "$PWD" -ef .. ]; do cd -P .. || break; done; pwd)/${folder}`;
  const script = `PLUGIN_ROOT="${root}"; export PLUGIN_ROOT CLAUDE_PLUGIN_ROOT="$PLUGIN_ROOT"; exec "\${SHELL:-sh}" -c "$1"`;
  for (const { event, matcher, command, timeout, handler } of hooks) {
    const line = `sh -c ${shellWord(script)} sh ${shellWord(command)}`;
    out.entry(listFor(HOOK_LISTS, event), {
      matcher,
      hooks: [
        compact({
          type: 'command',
          command: line,
          timeout,
          statusMessage: handler.get('statusMessage').string,
        }),
      ],
    });
  }
}
