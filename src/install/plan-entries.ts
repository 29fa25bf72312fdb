// Which of our entries in one section of a shared file are to be set or removed.
import { groupBy, own, uniqueBy } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import { addedKeys, addedTo, entryHash, isIntact, toLockedEntry, withAdded } from '../lock/entry-keys.js';
import type { LockedEntry } from '../lock/lock.js';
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
  /** With those that are `carried`, which stay as they are. */
  owned: Of<LockedEntry>[];
  carried: Of<LockedEntry>[];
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

class EntryPlanner {
  private readonly noun: string;
  private readonly owned: Map<string, Of<LockedEntry>[]>;

  constructor(
    private readonly section: Section,
    private readonly context: Planning,
    private readonly plan: Plan,
  ) {
    this.noun = nounOf(section.config);
    this.owned = groupBy(section.owned, ({ name }) => name);
  }

  private refuse(reason: string): void {
    this.plan.conflicts.push({ path: this.section.config.path, reason, forcible: false });
  }

  private has(name: string, reason: string): string {
    return `has ${this.noun === 'instruction' ? 'an' : 'a'} ${this.noun} "${name}" that ${reason}`;
  }

  private mayOverride(
    { name, resource }: EntryEdit,
    reason: string,
    path = this.section.config.path,
  ): boolean {
    if (this.context.isForced(resource)) return true;
    const whose = reason === EDITED ? { edited: resource } : { wantedBy: resource };
    this.plan.conflicts.push({ path, reason: this.has(name, reason), entry: name, ...whose, forcible: true });
    return false;
  }

  /** `theirs` names the items that the user had before we wanted them too. */
  removals(theirs: readonly string[]): EntryEdit[] {
    const { config, owned, carried, wanted, entries } = this.section;
    const { disk, checkout, otherScope } = this.context;
    const staying = new Set([...theirs, ...[...carried, ...wanted].map(({ name }) => name)]);
    const removals = uniqueBy(owned, ({ name }) => name).filter((old) => {
      const value = own(entries, old.name);
      if (value === undefined || staying.has(old.name) || otherScope?.holds(old)) return false;
      const written = checkout.wroteEntry(old, value);
      if (!written && !(belongsOn(disk, old) && this.mayOverride(old, EDITED))) return false;
      // On their own, such keys would be a broken entry, which keeps an assistant from starting.
      const added = addedKeys(value, written ?? old);
      if (added.length > 0)
        this.plan.warnings.push(
          `the ${this.noun} "${old.name}" in ${config.path} goes with what was added to it: ${enumerate(added)}`,
        );
      return true;
    });
    return removals.map(({ name, resource }) => ({ name, resource }));
  }

  /** `elsewhere` gives the other file in which the user has an entry of its name. */
  private settingOf(entry: Of<ConfigEntry>, elsewhere: string | undefined): EntryEdit | undefined {
    const { disk, checkout, otherScope } = this.context;
    const [old, value] = [this.owned.get(entry.name)?.[0], own(this.section.entries, entry.name)];
    const next = toLockedEntry(entry);
    if (!old && otherScope?.holds(entry)) {
      this.refuse(this.has(entry.name, otherScope.reason));
      return undefined;
    }
    if (value === undefined) {
      const isFree = (): boolean =>
        old !== undefined || elsewhere === undefined || this.mayOverride(entry, FOREIGN, elsewhere);
      return belongsOn(disk, entry) && isFree() ? entry : undefined;
    }
    if (entryHash(value) === next.sha256) return undefined;
    const written = checkout.wroteEntry(entry, value) ?? (old && isIntact(value, next) ? next : undefined);
    const known = written ?? old;
    const merged = withAdded(entry.value, known ? addedTo(value, known, next) : {});
    if (entryHash(merged.value) === entryHash(value)) return undefined;
    // One that came with the checkout from another OS is kept current, so that the file stays the same for all.
    const isUntouched = written !== undefined && !merged.overrides;
    return isUntouched || (belongsOn(disk, entry) && this.mayOverride(entry, known ? EDITED : FOREIGN))
      ? { ...entry, value: merged.value }
      : undefined;
  }

  async settings(): Promise<EntryEdit[]> {
    const { config, carried, wanted } = this.section;
    const elsewhere = await namesInSiblings(config, this.context);
    const claims = new Map(carried.map(({ name, resource, sha256 }) => [name, { resource, sha256 }]));
    return wanted.flatMap((entry) => {
      const { name, resource } = entry;
      const [rival, sha256] = [claims.get(name), entryHash(entry.value)];
      if (!rival) {
        claims.set(name, { resource, sha256 });
        return this.settingOf(entry, elsewhere.get(name)) ?? [];
      }
      if (config.shape !== 'list' || rival.sha256 !== sha256)
        this.refuse(`cannot contain the ${this.noun} "${name}" of both ${rival.resource} and ${resource}`);
      return [];
    });
  }
}

/** `theirs` names the items that the user had before we wanted them too. */
export async function planEntries(
  section: Section,
  theirs: readonly string[],
  context: Planning,
  plan: Plan,
): Promise<EntryEdit[]> {
  const planner = new EntryPlanner(section, context, plan);
  return [...planner.removals(theirs), ...(await planner.settings())];
}
