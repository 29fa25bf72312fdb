import { hookEntries } from '../../adapter/installed.js';
import { formatJson } from '../../formats/json.js';
import type { HookJob, Output } from '../platform.js';

export function writeHooks({ id, handlers, location }: HookJob, out: Output): void {
  const events = hookEntries('copilot', handlers, location).map(
    ({ event, ...entry }) => [event, [{ type: 'command', ...entry }]] as const,
  );
  out.file(
    `${out.home ? '~copilot' : '.github'}/hooks/aix-${id}.json`,
    formatJson({ version: 1, hooks: Object.fromEntries(events) }),
  );
}
