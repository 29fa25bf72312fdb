// In an entry of a shared file, only the keys that we wrote are ours. Assistants add their own, such as approvals.
import { isRecord, own } from '../base/collections.js';
import { canonicalJson, sha256 } from '../base/hash.js';
import { nounOf } from '../platforms/config-entries.js';
import { sectionAt } from '../platforms/index.js';
import type { ConfigEntry } from '../platforms/platform.js';
import type { LockedEntry } from './lock.js';

type Fields = Record<string, unknown>;

/** A matcher that someone adds decides when a guard runs, so a hook's is ours even where we wrote none. */
const MATCHER = 'matcher';
const STEERING = /command|args|env|cwd|url|header|token|auth|^(?:type|transport|tcp)$/i;
const MOST_GUESSED = 10;

export function entryHash(value: unknown): string {
  return sha256(canonicalJson(value));
}

function keysOf(value: Fields): string[] {
  return Object.entries(value).flatMap(([key, item]) =>
    isRecord(item) && Object.keys(item).length > 0
      ? Object.keys(item).map((inner) => `${key}.${inner}`)
      : [key],
  );
}

function isHook({ file, section }: Pick<LockedEntry, 'file' | 'section'>): boolean {
  return nounOf(sectionAt(file, section)) === 'hook';
}

export function toLockedEntry({ file, section, name, value, os }: ConfigEntry): LockedEntry {
  const keys = typeof value === 'string' ? undefined : keysOf(value);
  return { file, section, name, sha256: entryHash(value), keys, os: os.length > 0 ? os : undefined };
}

/** The part of a value that these keys cover, or with `isOurs` false, the rest. */
function partOf(value: Fields, keys: readonly string[], isOurs: boolean): Fields {
  const pairs = Object.entries(value).flatMap(([key, item]): [string, unknown][] => {
    const isShared = keys.some((each) => each.startsWith(`${key}.`));
    if (!isShared || !isRecord(item)) return (isShared || keys.includes(key)) === isOurs ? [[key, item]] : [];
    const inner = Object.entries(item).filter(([name]) => keys.includes(`${key}.${name}`) === isOurs);
    return inner.length > 0 ? [[key, Object.fromEntries(inner)]] : [];
  });
  return Object.fromEntries(pairs);
}

/** A lock of version 1 has only the hash, which tells the keys if no value has changed. */
function guessKeys(value: Fields, entry: LockedEntry): string[] | undefined {
  const all = Object.keys(value);
  const fixed = isHook(entry) ? [MATCHER] : [];
  for (let dropped = 0; dropped < 2 ** Math.min(all.length, MOST_GUESSED); dropped++) {
    const keys = [...fixed, ...all.filter((_key, index) => !((dropped >> (all.length - 1 - index)) & 1))];
    const ours = partOf(value, keys, true);
    if (entryHash(ours) === entry.sha256) return [...fixed, ...keysOf(ours)];
  }
  return undefined;
}

function ourKeys(value: Fields, entry: LockedEntry, next?: LockedEntry): string[] | undefined {
  const keys = entry.keys ?? guessKeys(value, entry) ?? next?.keys;
  return keys && isHook(entry) ? [...keys, MATCHER] : keys;
}

/** Whether a value holds all that we wrote, unchanged. */
export function isIntact(value: unknown, entry: LockedEntry): boolean {
  return value !== undefined && entryHash(ourPart(value, entry)) === entry.sha256;
}

/** Without what others have added. */
export function ourPart(value: unknown, entry: LockedEntry): unknown {
  const keys = isRecord(value) && ourKeys(value, entry);
  return keys ? partOf(value, keys, true) : value;
}

/** What others have added to an entry. `next` tells our keys where the lock cannot. */
export function addedTo(value: unknown, entry: LockedEntry, next?: LockedEntry): Fields {
  const keys = isRecord(value) && ourKeys(value, entry, next);
  return keys ? partOf(value, keys, false) : {};
}

export function addedKeys(value: unknown, entry: LockedEntry): string[] {
  return Object.keys(addedTo(value, entry));
}

/** Of those, the ones that can change what runs, or where a secret is sent. */
export function addedPowers(value: unknown, entry: LockedEntry): string[] {
  return addedKeys(value, entry).filter((key) => isHook(entry) || STEERING.test(key));
}

/** Our value with what others have added. Where both have a key, ours is taken, and `overrides` is set. */
export function withAdded(
  ours: ConfigEntry['value'],
  added: Fields,
): { value: typeof ours; overrides: boolean } {
  if (typeof ours === 'string') return { value: ours, overrides: false };
  const value = new Map(Object.entries(ours));
  for (const [key, item] of Object.entries(added)) {
    const mine = own(ours, key);
    value.set(key, isRecord(mine) && isRecord(item) ? { ...mine, ...item, ...mine } : (mine ?? item));
  }
  const merged = Object.fromEntries(value);
  return { value: merged, overrides: entryHash(partOf(merged, keysOf(added), true)) !== entryHash(added) };
}
