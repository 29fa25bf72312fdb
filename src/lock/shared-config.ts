// A section of a file that we share with its user, opened for editing.
import { own } from '../base/collections.js';
import { errorAt } from '../config/manifest.js';
import { type ConfigFormat, ConfigSyntaxError } from '../formats/config-file.js';
import { conflictOffset } from '../formats/conflict.js';
import { markdownBlocks } from '../formats/markdown-edit.js';
import { TextFile } from '../formats/text.js';
import { itemName } from '../platforms/config-entries.js';
import { sectionAt } from '../platforms/index.js';
import type { ConfigFile } from '../platforms/platform.js';
import { type Disk, readShared } from './disk.js';
import type { EntryPlace } from './lock.js';

export interface SharedConfig {
  format: ConfigFormat;
  /** Undefined if it does not exist. */
  file?: TextFile;
  /** Undefined if it lacks the section. */
  entries?: Record<string, unknown>;
}

/** Turns a syntax error into one that names the line. */
export function editing<T>(file: TextFile, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConfigSyntaxError)) throw error;
    const hint = 'Correct it, and run the command again. Nothing was changed.';
    const conflict = conflictOffset(file.text);
    if (conflict !== undefined) throw errorAt(file.at(conflict), 'it contains a merge conflict', hint);
    throw errorAt(file.at(error.offset), `it does not parse: ${error.message}`, hint);
  }
}

async function formatOf(config: ConfigFile): Promise<ConfigFormat> {
  if (config.format === 'markdown') return markdownBlocks;
  // The TOML parser is large, and most projects never need it.
  if (config.shape === 'text') return (await import('../formats/toml-text-edit.js')).tomlText;
  if (config.format === 'toml') return (await import('../formats/toml-edit.js')).tomlConfig;
  const { jsonConfig, jsonList } = await import('../formats/json-edit.js');
  return config.shape === 'list' ? jsonList((item, isTaken) => itemName(config, item, isTaken)) : jsonConfig;
}

export async function openConfig(disk: Disk, config: ConfigFile): Promise<SharedConfig> {
  return parseConfig(config, readShared(disk, config.path));
}

export async function parseConfig(config: ConfigFile, bytes: Buffer | undefined): Promise<SharedConfig> {
  const format = await formatOf(config);
  const file = bytes && new TextFile(config.path, bytes);
  return { format, file, entries: file && editing(file, () => format.entries(file.text, config.section)) };
}

/** Whether an entry that is limited to some operating systems belongs on this one. */
export function belongsOn({ os }: Disk, entry: { os?: string[] }): boolean {
  return !entry.os?.length || entry.os.includes(os);
}

/** The value of an entry in one content of its file. Each section is parsed once, and throws if it does not parse. */
export function entryReader(
  read: (file: string) => Buffer | undefined,
): (entry: EntryPlace) => Promise<unknown> {
  const sections = new Map<string, Promise<SharedConfig> | undefined>();
  return async ({ file, section, name }) => {
    const key = `${file} ${section ?? ''}`;
    const config = sections.has(key) ? undefined : sectionAt(file, section);
    if (config) sections.set(key, parseConfig(config, read(file)));
    return own((await sections.get(key))?.entries, name);
  };
}
