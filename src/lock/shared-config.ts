// A section of a file that we share with its user, opened for editing.
import { errorAt } from '../config/manifest.js';
import { type ConfigFormat, ConfigSyntaxError } from '../formats/config-file.js';
import { markdownBlocks } from '../formats/markdown-edit.js';
import { TextFile } from '../formats/text.js';
import { itemName } from '../platforms/config-entries.js';
import type { ConfigFile } from '../platforms/platform.js';
import { type Disk, readShared } from './disk.js';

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
    throw errorAt(file.at(error.offset), `it does not parse: ${error.message}`, hint);
  }
}

async function formatOf(config: ConfigFile): Promise<ConfigFormat> {
  if (config.format === 'markdown') return markdownBlocks;
  // The TOML parser is large, and most projects never need it.
  if (config.shape === 'text') return (await import('../formats/toml-text-edit.js')).tomlText;
  if (config.format === 'toml') return (await import('../formats/toml-edit.js')).tomlConfig;
  const { jsonConfig, jsonList } = await import('../formats/json-edit.js');
  return config.shape === 'list' ? jsonList((item, earlier) => itemName(config, item, earlier)) : jsonConfig;
}

export async function openConfig(disk: Disk, config: ConfigFile): Promise<SharedConfig> {
  const format = await formatOf(config);
  const bytes = readShared(disk, config.path);
  const file = bytes && new TextFile(config.path, bytes);
  return { format, file, entries: file && editing(file, () => format.entries(file.text, config.section)) };
}

/** Whether an entry that is limited to some operating systems belongs on this one. */
export function belongsOn({ os }: Disk, entry: { os?: string[] }): boolean {
  return !entry.os?.length || entry.os.includes(os);
}
