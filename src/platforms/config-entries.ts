// How an entry of a shared file is named, the same when it is written and when it is read back.
import { compact } from '../base/collections.js';
import { canonicalJson, sha256 } from '../base/hash.js';
import { blockText } from '../formats/markdown-edit.js';
import type { ConfigEntry, ConfigFile } from './platform.js';

/** A section as the lock names it. */
export function lockedSection({ shape = 'map', section }: ConfigFile): string | undefined {
  return shape === 'map' || shape === 'block' ? undefined : section;
}

/** The name of a list item that follows others. Items with one mark are numbered. */
export function itemName(
  { identify }: ConfigFile,
  item: unknown,
  isTaken: (name: string) => boolean,
): string {
  const mark =
    identify?.(item) ?? (typeof item === 'string' ? item : sha256(canonicalJson(item)).slice(0, 12));
  let name = mark;
  for (let count = 2; isTaken(name); count++) name = `${mark} (${count})`;
  return name;
}

export function nounOf({ noun = 'server' }: Pick<ConfigFile, 'noun'> = {}): string {
  return noun;
}

export function entryFor(
  config: ConfigFile,
  given: ConfigEntry['value'],
  name: string,
  earlier: readonly ConfigEntry[],
): Omit<ConfigEntry, 'os'> {
  const place = { file: config.path, section: lockedSection(config) };
  const value = typeof given === 'string' ? given : compact(given);
  if (config.shape !== 'list')
    return { ...place, name, value: typeof value === 'string' ? blockText(value) : value };
  const beside = earlier.filter(({ file, section }) => file === place.file && section === place.section);
  return {
    ...place,
    name: itemName(config, value, (taken) => beside.some((entry) => entry.name === taken)),
    value,
  };
}
