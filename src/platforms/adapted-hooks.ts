// What the assistants that run hooks through the adapter have in common.
import { ADAPTER_NAME } from '../adapter/installed.js';
import type { ConfigFile } from './platform.js';

/** Holds the adapter, and for each hook or plugin the file that tells it what to run. */
export const HOOK_FILES = 'hooks';
export const ADAPTER_FOLDER = `.agents/${HOOK_FILES}`;

const SPEC = new RegExp(`${HOOK_FILES}/((?:hook|plugin)-[\\w.-]+)\\.json`);

/** An entry of ours is known by the file that it hands to the adapter, whatever else a user changes in it. */
function identify(item: unknown): string | undefined {
  const text = JSON.stringify(item);
  return text.includes(ADAPTER_NAME) ? SPEC.exec(text)?.[1] : undefined;
}

/** The lists of a file's `hooks`, one for each event. */
export function hookLists(file: Omit<ConfigFile, 'section'>): ConfigFile {
  return { ...file, section: 'hooks.*', shape: 'list', noun: 'hook', identify };
}

export function listFor(lists: ConfigFile, event: string): ConfigFile {
  return { ...lists, section: `hooks.${event}` };
}

/** Copilot and Cursor run a plugin's hook in the plugin's folder, which these variables name. */
export function inPluginFolder(command: string, folder: string, variables: string[], home: boolean): string {
  const exports = variables.map((name) => `${name}="$PWD"`).join(' ');
  return `cd "${home ? '$HOME' : '.'}/${folder}" || exit 1; export ${exports}; ${command}`;
}
