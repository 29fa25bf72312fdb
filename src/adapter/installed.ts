import { onDemand } from '../base/on-demand.js';
import { DEFAULT_TIMEOUT, GUARD_EVENTS, listedNames, TOOL_EVENTS } from './runtime/tools.js';
import type { Adapted, Handler, Spec } from './spec.js';
import { EVENTS, toolsShownAs } from './support.js';

export const ADAPTER_NAME = 'adapter.mjs';

/** The adapter as it is installed: src/adapter/runtime, joined by scripts/compile-adapter.js. */
export const adapterText = onDemand<string>('#adapter');

export function specText(spec: Spec): string {
  return `${JSON.stringify(spec, null, 2)}\n`;
}

/** Where the adapter and a spec are: paths from the project's root, or from `base`. */
export interface Location {
  adapter: string;
  spec: string;
  /** In a home, their folder as a shell reads it between double quotes: `${CODEX_HOME:-$HOME/.codex}`. */
  base?: string;
}

/** What an assistant's hooks file needs for one event, all in that assistant's names and units. */
export interface HookEntry {
  event: string;
  matcher?: string;
  command: string;
  timeout: number;
}

/** The adapter ends a slow hook itself. The assistant waits longer, so that the other hooks' answers count. */
const MARGIN = 10;

const quoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

/** Only spares a start of Node: the adapter applies the real matchers. */
function nativeMatcher(platform: Adapted, handlers: Handler[]): string | undefined {
  if (platform !== 'codex' && platform !== 'gemini') return undefined;
  const tools = new Set<string>();
  for (const { event, matcher = '' } of handlers) {
    const names = listedNames(matcher);
    if (!TOOL_EVENTS.includes(event) || !names) return undefined;
    for (const name of names) {
      if (name.startsWith('mcp__')) return undefined;
      const shown = toolsShownAs(platform, name);
      for (const tool of shown.length > 0 ? shown : [name]) tools.add(tool);
    }
  }
  return `^(${[...tools].join('|')})$`;
}

/** The adapter always exits with 0, so any other code means that it, or Node, did not start. */
function fallback(platform: Adapted, event: string): string {
  const reason = 'The aix hook adapter did not start. Put Node.js 18 or later on PATH, and run aix sync.';
  if (!GUARD_EVENTS.includes(event)) return `{ echo ${quoted(reason)} >&2; exit 1; }`;
  if (platform !== 'copilot' || event === 'PermissionRequest')
    return `{ echo ${quoted(reason)} >&2; exit 2; }`;
  // On exit 2, Copilot CLI drops the reason and lets a prompt through.
  const answer =
    event === 'PreToolUse'
      ? {
          hookSpecificOutput: {
            hookEventName: event,
            permissionDecision: 'deny',
            permissionDecisionReason: reason,
          },
        }
      : { decision: 'block', reason };
  return `echo ${quoted(JSON.stringify(answer))}`;
}

function commandLine(platform: Adapted, event: string, { adapter, spec, base }: Location): string {
  // Codex runs a hook where it was started, which may be below the project's root. The others run it in the root.
  const climbs = platform === 'codex' && base === undefined;
  const climb = `until [ -f ${quoted(spec)} ] || [ -e .git ] || [ "$PWD" -ef .. ]; do cd -P .. || break; done; `;
  const at = (file: string) => (base === undefined ? quoted(file) : `"${base}"/${quoted(file)}`);
  const run = `node ${at(adapter)} ${platform} ${event} ${at(spec)} || ${fallback(platform, event)}`;
  // Codex uses the user's own shell, which need not know this syntax.
  return platform === 'codex' ? `sh -c ${doubleQuoted(climbs ? climb + run : run)}` : run;
}

const doubleQuoted = (text: string) => `"${text.replace(/["$`\\]/g, '\\$&')}"`;

/** One entry for each event that the assistant carries. It runs all of the spec's handlers for that event. */
export function hookEntries(
  platform: Exclude<Adapted, 'opencode'>,
  handlers: Handler[],
  location: Location,
): HookEntry[] {
  return Object.entries(EVENTS[platform]).flatMap(([event, own]) => {
    const group = handlers.filter((handler) => handler.event === event);
    if (group.length === 0) return [];
    const matcher = nativeMatcher(platform, group);
    const seconds = Math.ceil(Math.max(...group.map(({ timeout }) => timeout ?? DEFAULT_TIMEOUT))) + MARGIN;
    return {
      event: own,
      ...(matcher && { matcher }),
      command: commandLine(platform, event, location),
      timeout: platform === 'gemini' ? seconds * 1000 : seconds,
    };
  });
}

/** A file for OpenCode's `plugins` folder. Both paths are relative to that folder. */
export function openCodePlugin(handlers: Handler[], { adapter, spec }: Location): string {
  const url = (file: string) =>
    `new URL(${JSON.stringify(file.split('/').map(encodeURIComponent).join('/'))}, import.meta.url)`;
  const guarded = Object.entries(EVENTS.opencode)
    .filter(([event]) => GUARD_EVENTS.includes(event) && handlers.some((handler) => handler.event === event))
    .map(([, own]) => `'${own}': refuse`);
  const failure =
    guarded.length === 0
      ? 'throw new Error(reason);'
      : `// OpenCode would skip a plugin that fails, and its guards with it.
    const refuse = async () => {
      console.error(reason);
      throw new Error(reason);
    };
    return { ${guarded.join(', ')} };`;
  return `// Installed by aix. Runs Claude Code hooks in OpenCode.
import { fileURLToPath } from 'node:url';

export const AixHooks = async (context) => {
  try {
    const { openCodeHooks } = await import(fileURLToPath(${url(adapter)}));
    return openCodeHooks(fileURLToPath(${url(spec)}), context);
  } catch (error) {
    const reason = \`The aix hook adapter did not start (\${error.message}). Run aix sync.\`;
    ${failure}
  }
};
`;
}
