// aix.lock: what was resolved, and which files and config entries are ours.
import path from 'node:path';
import { compareText, own, sortBy, unique } from '../base/collections.js';
import { canonicalJson, sha256 } from '../base/hash.js';
import { quote } from '../base/phrases.js';
import type { Edition, Kind } from '../catalog/model.js';
import { errorAt } from '../config/manifest.js';
import type { Wish } from '../config/requests.js';
import type { Spelling } from '../formats/config-file.js';
import { Field } from '../formats/field.js';
import { formatJson, parseJson } from '../formats/json.js';
import { checkShape } from '../formats/shape.js';
import type { TextFile } from '../formats/text.js';
import { type Address, isShorthand, withoutGitSuffix } from '../git/url.js';
import { isResourcePath, sectionAt } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';

export const LOCK_FILE = 'aix.lock';
const LOCK_VERSION = 1;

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
}

export interface LockedEntry {
  file: string;
  /** Absent for a file's map of servers, and for Markdown. */
  section?: string;
  name: string;
  sha256: string;
  os?: string[];
}

export interface LockedResource {
  /** `repo:name` */
  from: string;
  /** Where it lies in its source. */
  path?: string;
  /** What it was built from. A merge can bring in a resource from before its source's pin moved. */
  pin?: string;
  sha256: string;
  /** The hash of its file in aix.patches. `sha256` is then that of the patched content. */
  patch?: string;
  files: Record<string, string>;
  executables?: string[];
  entries?: LockedEntry[];
  /** The resources that need it, as `kind/name`. */
  neededBy?: string[];
  /** No entry of aix.yaml asks for it, so it leaves with the last resource that needs it. */
  indirect?: true;
  /** The keys in `sources` of the submodules that its files come from. */
  submodules?: string[];
  /** Its kinds of power, recorded only where the policy denies any. */
  powers?: string[];
}

export interface Lock {
  lockVersion: typeof LOCK_VERSION;
  platforms: PlatformId[];
  requests: string[];
  /** The edition of the requests, but for those in `firstEdition`. Absent, all are of the first. */
  edition?: Edition;
  firstEdition?: string[];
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

export function entryHash(value: unknown): string {
  return sha256(canonicalJson(value));
}

export function splitId(id: string): { kind: Kind; name: string } {
  const slash = id.indexOf('/');
  return { kind: id.slice(0, slash) as Kind, name: id.slice(slash + 1) };
}

/** The resource in its source that a locked one came from. */
export function originOf(
  id: string,
  { from, path: place }: Pick<LockedResource, 'from'> & Partial<LockedResource>,
): Wish {
  const colon = from.indexOf(':');
  return { kind: splitId(id).kind, repo: from.slice(0, colon), name: from.slice(colon + 1), path: place };
}

/** Its own files, and the shared configs that hold an entry of it. */
export function pathsOf({ files, entries = [] }: LockedResource): string[] {
  return [...Object.keys(files), ...entries.map(({ file }) => file)];
}

/** Every config entry that is ours, with the resource that it is for. */
export function lockedEntries({ resources }: Lock): (LockedEntry & { resource: string })[] {
  return Object.entries(resources).flatMap(([resource, { entries = [] }]) =>
    entries.map((entry) => ({ ...entry, resource })),
  );
}

/** A URL as the lock holds it: with no credentials, and no path of one machine. */
export function lockUrl(written: string, { url }: Address): string {
  if (isShorthand(written.replace(/#.*/, ''))) return written;
  return url.startsWith('file:') || path.win32.isAbsolute(url) ? `local:${sha256(url).slice(0, 16)}` : url;
}

/** The pin of a source, if it was made for this URL and ref. */
export function pinFor(
  lock: Lock | undefined,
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

const REMEDY = `Restore it from git. If it is lost, delete it and run \`aix sync\`: that resolves every pin again, and adopts the files that match.`;

function checkPaths(root: Field): void {
  for (const resource of root.get('resources').members) {
    const file = resource.get('files').members.find(({ key }) => !isResourcePath(key));
    const config = resource
      .get('entries')
      .items.find((entry) => !sectionAt(entry.get('file').string ?? '', entry.get('section').string))
      ?.get('file');
    const [at, text] = file ? [file.keyAt, file.key] : [config?.at, config?.string];
    if (at)
      throw errorAt(
        at,
        `${quote(text ?? '', 200)} is outside the assistants' own paths`,
        `Nothing was changed. ${REMEDY}`,
      );
  }
}

function checkLock(root: Field): Lock {
  const version = root.get('lockVersion');
  if (typeof version.value === 'number' && version.value > LOCK_VERSION) {
    const message = `lockVersion ${version.value} is newer than this release reads (${LOCK_VERSION})`;
    throw errorAt(version.at, message, 'Upgrade aix. The lock was left as it is.');
  }
  const [problem] = checkShape('lock', root);
  if (problem) throw errorAt(problem.at(), problem.message, REMEDY);
  checkPaths(root);
  return root.value as Lock;
}

export function parseLock(file: TextFile): Lock {
  try {
    return checkLock(new Field(file, JSON.parse(file.text), () => undefined));
  } catch {
    // Only a fault is worth the slower parse, which knows positions.
    const conflict = /^<{7} /m.exec(file.text);
    if (conflict)
      throw errorAt(
        file.at(conflict.index),
        'it contains a merge conflict',
        'Accept either side in full, then run `aix sync`.',
      );
    const { root, problem } = parseJson(file);
    if (problem) throw errorAt(file.at(problem.offset), `invalid JSON: ${problem.message}`, REMEDY);
    return checkLock(root);
  }
}

function sorted<T>(record: Record<string, T>, change = (value: T) => value): Record<string, T> {
  return Object.fromEntries(
    sortBy(Object.entries(record), ([key]) => key).map(([key, value]) => [key, change(value)]),
  );
}

function sortedList(items: string[] = []): string[] | undefined {
  return items.length > 0 ? unique(items).sort(compareText) : undefined;
}

/** The same text for the same lock, on every machine. */
export function formatLock(lock: Lock): string {
  return formatJson({
    lockVersion: lock.lockVersion,
    platforms: lock.platforms,
    requests: sortedList(lock.requests) ?? [],
    edition: lock.edition,
    firstEdition: sortedList(lock.firstEdition),
    sources: sorted(
      lock.sources,
      ({ url, ref, path: place, tag, commit, version, integrity, sha256: hash }) => ({
        url,
        ref,
        path: place,
        tag,
        commit,
        version,
        integrity,
        sha256: hash,
      }),
    ),
    resources: sorted(
      lock.resources,
      ({ from, path: source, pin, sha256: hash, files, executables, entries = [], ...needs }) => ({
        from,
        path: source,
        pin,
        sha256: hash,
        patch: needs.patch,
        neededBy: sortedList(needs.neededBy),
        indirect: needs.indirect,
        submodules: sortedList(needs.submodules),
        powers: needs.powers,
        files: sorted(files),
        executables: sortedList(executables),
        entries:
          entries.length > 0
            ? sortBy(entries, ({ file, name, section = '' }) => `${file} ${name} ${section}`.trimEnd())
            : undefined,
      }),
    ),
    skipped: sortedList(lock.skipped),
    containers: Object.keys(lock.containers ?? {}).length > 0 ? sorted(lock.containers ?? {}) : undefined,
  });
}
