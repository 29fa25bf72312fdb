// Whether a shared file holds a merge conflict, and not just a text about one.
import { groupBy } from '../base/collections.js';
import { AixError } from '../base/errors.js';
import { conflictOffset } from '../formats/conflict.js';
import { Body } from '../formats/markdown.js';
import { TextFile } from '../formats/text.js';
import { sectionAt } from '../platforms/index.js';
import { isIntact } from './entry-keys.js';
import type { LockedEntry } from './lock.js';
import { entryReader, parseConfig } from './shared-config.js';

/** `entries` are ours in that file. */
export async function hasConflict(bytes: Buffer, entries: LockedEntry[]): Promise<boolean> {
  let { text } = new TextFile('', bytes);
  if (conflictOffset(text) === undefined) return false;
  const valueOf = entryReader(() => bytes);
  try {
    for (const [section, group] of groupBy(entries, (entry) => entry.section)) {
      const config = sectionAt(group[0].file, section);
      const names: string[] = [];
      for (const entry of group) {
        const value = await valueOf(entry);
        if (typeof value === 'string' && isIntact(value, entry)) names.push(entry.name);
      }
      if (config) text = (await parseConfig(config, undefined)).format.remove(text, config.section, names);
    }
  } catch (error) {
    if (error instanceof AixError) return true;
    throw error;
  }
  const body = new Body(text, 0);
  return (
    conflictOffset(text) !== undefined && body.find(/^<{7,} /gm).some(({ start }) => !body.inFence(start))
  );
}
