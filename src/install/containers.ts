// What we had to make or respell in a shared file to hold our entries, so that it can be undone after the last.
// The lock keeps it by `path`, by `path section`, and for an item that the user had first, by `path section name`.
import { own } from '../base/collections.js';
import type { Leftovers } from '../lock/leftovers.js';
import { type EntryPlace, type Lock, lockedEntries } from '../lock/lock.js';
import { lockedSection } from '../platforms/config-entries.js';
import type { Section } from './plan-entries.js';

export type Containers = NonNullable<Lock['containers']>;

/** "a.b" and then "a". */
export function levelsOf(section: string): string[] {
  return section
    .split('.')
    .map((_key, index, keys) => keys.slice(0, index + 1).join('.'))
    .reverse();
}

function keyOf({ config }: Section, level = config.section): string {
  return lockedSection(config) === undefined ? config.path : `${config.path} ${level}`;
}

function itemKey(section: Section, name: string): string {
  return `${keyOf(section)} ${name}`;
}

/** The items that were in the user's list before we wanted them, and bear no mark of ours. */
export function usersItems(section: Section, locked: Containers | undefined): string[] {
  const { config, entries, owned } = section;
  if (config.shape !== 'list') return [];
  const names = new Set(owned.map(({ name }) => name));
  return Object.keys(entries ?? {}).filter((name) =>
    names.has(name)
      ? own(locked, itemKey(section, name)) === 'existing'
      : config.identify?.(own(entries, name)) === undefined,
  );
}

/** The containers of one file that are ours as a run starts, and those that it is about to make. */
export function containersOf(path: string, sections: Section[], locked: Containers | undefined): Containers {
  const isNew = sections.every(({ owned }) => owned.length === 0);
  const found = isNew ? {} : containersIn(path, locked);
  for (const section of sections) {
    const { config, file, format, entries, owned } = section;
    if (!file && isNew) found[path] = 'file';
    if (owned.length > 0) continue;
    const spelling = file && format.spelling?.(file.text, config.section);
    if (spelling) found[keyOf(section)] = spelling;
    if (entries || found[path] === 'file' || config.shape === 'block') continue;
    for (const level of levelsOf(config.section))
      if (!file || !format.has?.(file.text, level)) found[keyOf(section, level)] = 'section';
  }
  return found;
}

export function isInUse({ wanted, carried }: Section): boolean {
  return wanted.length + carried.length > 0;
}

/** Those of one file. */
export function containersIn(path: string, locked: Containers | undefined): Containers {
  return Object.fromEntries(
    Object.entries(locked ?? {}).filter(([key]) => key === path || key.startsWith(`${path} `)),
  );
}

/** What an earlier lock made for its leftovers, as far as the `next` one has no use for it. */
export function spentContainers({ resources, containers }: Leftovers, next: Lock): Containers {
  const keysOf = ({ file, section }: EntryPlace): string[] => [
    file,
    ...(section === undefined ? [] : levelsOf(section).map((level) => `${file} ${level}`)),
  ];
  const inUse = new Set(lockedEntries(next).flatMap(keysOf));
  const spent = lockedEntries({ resources: Object.fromEntries(resources) }).flatMap((entry) =>
    keysOf(entry).flatMap((key) => {
      const made = own(containers, key) ?? (own(containers, entry.file) === 'file' ? 'section' : undefined);
      return made && !inUse.has(key) ? [[key, made] as const] : [];
    }),
  );
  return Object.fromEntries(spent);
}

/** Those that still hold an entry of ours after the run. */
export function containersInUse(
  sections: Section[],
  found: Containers,
  locked: Containers | undefined,
): Containers {
  const kept: Containers = {};
  for (const section of sections.filter(isInUse)) {
    const { path, section: name } = section.config;
    const keys = levelsOf(name).map((level) => keyOf(section, level));
    for (const key of found[path] === 'file' ? [path, ...keys] : keys) if (found[key]) kept[key] = found[key];
    for (const item of usersItems(section, locked))
      if ([...section.wanted, ...section.carried].some((entry) => entry.name === item))
        kept[itemKey(section, item)] = 'existing';
  }
  return kept;
}

/** Undoes what was done to hold a section's entries, once the last has gone. */
export function withoutContainers(text: string, section: Section, found: Containers): string {
  const { config, format } = section;
  const was = found[keyOf(section)];
  if (was === 'string' || was === 'literal' || was === 'multi-line-literal')
    return format.respell?.(text, config.section, was) ?? text;
  return levelsOf(config.section)
    .filter((level) => found[config.path] === 'file' || found[keyOf(section, level)] === 'section')
    .reduce((soFar, level) => format.prune(soFar, level), text);
}
