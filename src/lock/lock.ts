// aix.lock: what was resolved, and which files and config entries are ours.
import path from 'node:path';
import { own } from '../base/collections.js';
import { sha256 } from '../base/hash.js';
import type { Kind } from '../catalog/model.js';
import type { Wish } from '../config/requests.js';
import type { Spelling } from '../formats/config-file.js';
import { type Address, isShorthand, withoutGitSuffix } from '../git/url.js';
import type { PlatformId } from '../platforms/platform.js';

export const LOCK_FILE = 'aix.lock';
export const LOCK_VERSION = 2;

export interface Pin {
  url: string;
  ref?: string;
  /** The folder or file that a pasted URL shows. */
  path?: string;
  tag?: string;
  commit?: string;
  /** In place of a commit, for a source that is no git repository. */
  sha256?: string;
  /** Of an npm package, as its registry gives them. */
  version?: string;
  integrity?: string;
  /** For a repository of aix.yaml: the version of the translator that expanded its patterns. */
  discovery?: number;
}

export interface LockedEntry {
  file: string;
  /** Absent for a file's map of servers, and for Markdown. */
  section?: string;
  name: string;
  sha256: string;
  /** The keys that we wrote, as `key` or `key.inner`. Any other is the user's. */
  keys?: string[];
  os?: string[];
}

export type EntryPlace = Pick<LockedEntry, 'file' | 'section' | 'name'>;

export interface LockedResource {
  /** `repo:name` */
  from: string;
  /** Where it lies in its source. */
  path?: string;
  /** What it was built from. A merge can bring in a resource from before its source's pin moved. */
  pin?: string;
  /** For one that a marketplace keeps elsewhere: the pin of the marketplace that said where. */
  listedIn?: string;
  /** The version of the translator that wrote its files. */
  generator: number;
  /** The entries of aix.yaml that gave it, as `requests` spells them. */
  askedBy?: string[];
  sha256: string;
  /** The hash of its file in aix.patches. `sha256` is then that of the patched content. */
  patch?: string;
  /** A digest of all that it was built from in a commit. Where the next commit gives the same, it is carried over. */
  inputs?: string;
  /** The paths outside its own folder that count towards `inputs`. */
  reads?: string[];
  /** A digest of what its files take from the rest of the lock: see context.ts. */
  context?: string;
  /** The resources that need it, as `kind/name`. */
  neededBy?: string[];
  /** What it needs, and could not be installed with it. */
  lacks?: string[];
  /** No entry of aix.yaml asks for it, so it leaves with the last resource that needs it. */
  indirect?: true;
  /** The keys in `sources` of the submodules that its files come from. */
  submodules?: string[];
  /** Its kinds of power, recorded only where the policy denies any. */
  powers?: string[];
  /** For a plugin: the ids that its parts have in the assistants that load no plugins. */
  parts?: string[];
  files: Record<string, string>;
  executables?: string[];
  entries?: LockedEntry[];
  /** Only in a checkout's own record: the digest of the lock's files, in whose place these were written. */
  standsFor?: string;
}

/** The part of a locked resource that is on the disk. */
export type Outputs = Pick<LockedResource, 'files' | 'executables' | 'entries'>;

export interface Lock {
  /** As it was read. Whatever is written is of the present version. */
  lockVersion: number;
  platforms: PlatformId[];
  requests: string[];
  /** A digest of the settings in aix.yaml that its resources were checked with. */
  rules?: string;
  /** By repository, or by `marketplace/plugin` for a plugin that is kept elsewhere. */
  sources: Record<string, Pin>;
  /** By `kind/name`. */
  resources: Record<string, LockedResource>;
  /** What a wildcard passed over for its errors, as `kind repo:name`. */
  skipped?: string[];
  /** What we made or respelled in shared files, and so may undo. src/install/containers.ts has the keys. */
  containers?: Record<string, 'file' | 'section' | 'existing' | Spelling>;
}

export function emptyLock(): Lock {
  return { lockVersion: LOCK_VERSION, platforms: [], requests: [], sources: {}, resources: {} };
}

export function splitId(id: string): { kind: Kind; name: string } {
  const slash = id.indexOf('/');
  return { kind: id.slice(0, slash) as Kind, name: id.slice(slash + 1) };
}

export function repoOf({ from }: Pick<LockedResource, 'from'>): string {
  return from.slice(0, from.indexOf(':'));
}

/** The resource in its source that a locked one came from. */
export function originOf(id: string, { from, path: place }: Pick<LockedResource, 'from' | 'path'>): Wish {
  const repo = repoOf({ from });
  return { kind: splitId(id).kind, repo, name: from.slice(repo.length + 1), path: place };
}

/** Its own files, and the shared configs that hold an entry of it. */
export function pathsOf({ files, entries = [] }: Outputs): string[] {
  return [...Object.keys(files), ...entries.map(({ file }) => file)];
}

/** Every file that is wholly ours. */
export function lockedFiles({ resources }: Lock): string[] {
  return Object.values(resources).flatMap(({ files }) => Object.keys(files));
}

/** Every config entry that is ours, with the resource that it is for. */
export function lockedEntries({
  resources,
}: Pick<Lock, 'resources'>): (LockedEntry & { resource: string })[] {
  return Object.entries(resources).flatMap(([resource, { entries = [] }]) =>
    entries.map((entry) => ({ ...entry, resource })),
  );
}

/** Names an entry of a shared file, as a path names a whole file. */
export function entryKey({ file, section, name }: EntryPlace): string {
  return `${file}${section === undefined ? '' : `#${section}`} ${name}`;
}

/** The hash of each file by its path, and of each entry by its key. */
export function hashesOf({ files, entries = [] }: Outputs): Map<string, string> {
  return new Map([
    ...Object.entries(files),
    ...entries.map((each) => [entryKey(each), each.sha256] as const),
  ]);
}

export function outputDigest(outputs: Outputs): string {
  const lines = [...hashesOf(outputs)].map((pair) => pair.join(' '));
  return sha256([...lines, ...(outputs.executables ?? [])].sort().join('\n'));
}

export function isSameOutput(a: Outputs, b: Outputs): boolean {
  const isCarried = a.files === b.files && a.entries === b.entries && a.executables === b.executables;
  return isCarried || outputDigest(a) === outputDigest(b);
}

/** A URL as the lock holds it: with no credentials, and no path of one machine. */
export function lockUrl(written: string, { url }: Address): string {
  if (isShorthand(written.replace(/#.*/, ''))) return written;
  return url.startsWith('file:') || path.win32.isAbsolute(url) ? `local:${sha256(url).slice(0, 16)}` : url;
}

/** The pin of a source, if it was made for this URL and ref. */
export function pinFor(
  lock: Pick<Lock, 'sources'> | undefined,
  key: string,
  url: string,
  ref: string | undefined,
): Pin | undefined {
  const pin = own(lock?.sources, key);
  return pin && withoutGitSuffix(pin.url) === withoutGitSuffix(url) && pin.ref === ref ? pin : undefined;
}

export function pinId({ commit, sha256: hash }: Pin): string {
  return commit ?? hash ?? '';
}
