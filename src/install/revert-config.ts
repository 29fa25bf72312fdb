// Undoing our edit of a shared config entry by entry, where putting the old file back would lose someone's write.
import { own, unique } from '../base/collections.js';
import { AixError } from '../base/errors.js';
import { canonicalJson } from '../base/hash.js';
import { editEntries, type EntryValue } from '../formats/config-file.js';
import { editing, parseConfig as open } from '../lock/shared-config.js';
import { CONFIGS } from '../platforms/index.js';
import type { ConfigFile } from '../platforms/platform.js';

function isSame(one: unknown, other: unknown): boolean {
  return canonicalJson(one ?? null) === canonicalJson(other ?? null);
}

/** Undefined if nothing of our edit is left in `now`, or if it does not parse. */
export async function withoutOurEdit(
  path: string,
  before: Buffer | undefined,
  after: Buffer | undefined,
  now: Buffer,
): Promise<Buffer | undefined> {
  const sectionsOf = async (config: ConfigFile): Promise<ConfigFile[]> => {
    if (!config.section.endsWith('.*')) return [config];
    const parent: ConfigFile = { ...config, shape: 'map', section: config.section.slice(0, -2) };
    const names = { ...(await open(parent, before)).entries, ...(await open(parent, after)).entries };
    return Object.keys(names).map((name) => ({ ...config, section: `${parent.section}.${name}` }));
  };
  let bytes = now;
  try {
    for (const config of (
      await Promise.all(CONFIGS.filter((each) => each.path === path).map(sectionsOf))
    ).flat()) {
      const [old, ours] = [(await open(config, before)).entries, (await open(config, after)).entries];
      const { format, file, entries } = await open(config, bytes);
      const names = unique(Object.keys({ ...old, ...ours })).filter(
        (name) => !isSame(own(old, name), own(ours, name)) && isSame(own(entries, name), own(ours, name)),
      );
      if (!file || names.length === 0) continue;
      const edits = names.map((name) => ({ name, value: own(old, name) as EntryValue | undefined }));
      const text = editing(file, () => editEntries(format, file.text, config.section, edits));
      bytes = file.encode(text);
    }
  } catch (error) {
    if (error instanceof AixError) return undefined;
    throw error;
  }
  return bytes.equals(now) ? undefined : bytes;
}
