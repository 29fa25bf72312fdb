// Which of our entries in one section of a shared file are to be set or removed.
import { own, uniqueBy } from '../base/collections.js';
import { entryHash, type LockedEntry } from '../lock/lock.js';
import { receiptKey } from '../lock/receipt.js';
import { belongsOn, openConfig, type SharedConfig } from '../lock/shared-config.js';
import { nounOf } from '../platforms/config-entries.js';
import type { ConfigEntry, ConfigFile } from '../platforms/platform.js';
import { EDITED, FOREIGN, type Plan, type Planning } from './plan.js';

type Of<T> = T & { resource: string };

/** An edit with no value removes the entry. */
export type EntryEdit = Of<{ name: string; value?: ConfigEntry['value'] }>;

/** A section as it is, with what the lock and the sources say that it holds. */
export interface Section extends SharedConfig {
  config: ConfigFile;
  owned: Of<LockedEntry>[];
  wanted: Of<ConfigEntry>[];
}

async function namesInSiblings(
  { siblings = [], ...config }: ConfigFile,
  { disk }: Planning,
): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  // An assistant joins the lists of its configs, so there an item hides none.
  for (const path of config.shape === 'list' ? [] : siblings) {
    for (const name of Object.keys((await openConfig(disk, { ...config, path })).entries ?? {}))
      names.set(name, path);
  }
  return names;
}

/** `theirs` names the items that the user had before we wanted them too. */
export async function planEntries(
  { config, owned, wanted, entries }: Section,
  theirs: readonly string[],
  context: Planning,
  plan: Plan,
): Promise<EntryEdit[]> {
  const { disk, isForced, keepsLocked, receipt } = context;
  const noun = nounOf(config);
  const hashOf = (name: string) =>
    own(entries, name) === undefined ? undefined : entryHash(own(entries, name));
  const isUntouched = (old: LockedEntry) =>
    [old.sha256, receipt.get(receiptKey(old)) ?? ''].includes(hashOf(old.name) ?? 'absent');
  const mayOverride = ({ name, resource }: EntryEdit, reason: string, path = config.path): boolean => {
    const entry = `${noun === 'instruction' ? 'an' : 'a'} ${noun} "${name}"`;
    if (!isForced(resource))
      plan.conflicts.push({
        path,
        reason: `has ${entry} that ${reason}`,
        entry: name,
        edited: reason === EDITED ? resource : undefined,
        forcible: true,
      });
    return isForced(resource);
  };
  const removals = uniqueBy(owned, ({ name }) => name).filter((old) => {
    if (keepsLocked || hashOf(old.name) === undefined || theirs.includes(old.name)) return false;
    if (wanted.some(({ name }) => name === old.name)) return false;
    return isUntouched(old) || (belongsOn(disk, old) && mayOverride(old, EDITED));
  });
  const elsewhere = await namesInSiblings(config, context);
  const settings = wanted.filter((entry, index) => {
    const old = owned.find(({ name }) => name === entry.name);
    const hash = hashOf(entry.name);
    const rival = wanted.slice(0, index).find(({ name }) => name === entry.name);
    const isShared = config.shape === 'list' && entryHash(rival?.value ?? null) === entryHash(entry.value);
    if (rival && !isShared)
      plan.conflicts.push({
        path: config.path,
        reason: `cannot contain the ${noun} "${entry.name}" of both ${rival.resource} and ${entry.resource}`,
        forcible: false,
      });
    if (rival || hash === entryHash(entry.value) || (keepsLocked && old && hash === old.sha256)) return false;
    // One that came with the checkout from another OS is kept current, so that the file stays the same for all.
    if (old && isUntouched(old)) return true;
    if (!belongsOn(disk, entry)) return false;
    if (hash !== undefined) return mayOverride(entry, old ? EDITED : FOREIGN);
    return (
      old !== undefined ||
      !elsewhere.has(entry.name) ||
      mayOverride(entry, FOREIGN, elsewhere.get(entry.name))
    );
  });
  // Numbered items go from the last, since a removal renumbers those after it.
  const order = Object.keys(entries ?? {});
  const lastFirst = removals.sort((a, b) => order.indexOf(b.name) - order.indexOf(a.name));
  return [...lastFirst.map(({ name, resource }) => ({ name, resource })), ...settings];
}
