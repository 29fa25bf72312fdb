// Reading and writing the text of a lock.
import { compareText, sortBy, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { errorAt } from '../config/manifest.js';
import { conflictOffset } from '../formats/conflict.js';
import { Field } from '../formats/field.js';
import { formatJson, parseJson } from '../formats/json.js';
import { checkShape } from '../formats/shape.js';
import type { TextFile } from '../formats/text.js';
import { isResourcePath, sectionAt } from '../platforms/index.js';
import {
  type Lock,
  LOCK_FILE,
  LOCK_VERSION,
  type LockedEntry,
  type LockedResource,
  type Pin,
} from './lock.js';
import { migrate } from './migrate.js';

const REMEDY = `Restore it from git. If it is lost, delete it and run \`aix sync\`: that resolves every pin again, and adopts the files that match.`;

export class LockConflict extends InputError {}

function checkPaths(root: Field): void {
  for (const resource of root.get('resources').members) {
    const files = resource.get('files');
    const stray = Object.keys(files.value as object).find((path) => !isResourcePath(path));
    const config = resource
      .get('entries')
      .items.find((entry) => !sectionAt(entry.get('file').string ?? '', entry.get('section').string))
      ?.get('file');
    const [at, text] = stray === undefined ? [config?.at, config?.string] : [files.get(stray).keyAt, stray];
    if (at)
      throw errorAt(
        at,
        `${quote(text ?? '', 200)} is outside the assistants' own paths`,
        `Nothing was changed. ${REMEDY}`,
      );
  }
}

export function readLock(root: Field): Lock {
  const version = root.get('lockVersion');
  if (typeof version.value === 'number' && version.value > LOCK_VERSION) {
    const message = `lockVersion ${version.value} is newer than this release reads (${LOCK_VERSION})`;
    throw errorAt(version.at, message, 'Upgrade aix. The lock was left as it is.');
  }
  const [problem] = checkShape('lock', root);
  if (problem) throw errorAt(problem.at(), problem.message, REMEDY);
  checkPaths(root);
  return migrate(root.value as Lock);
}

export function parseLock(file: TextFile): Lock {
  try {
    return readLock(new Field(file, JSON.parse(file.text), () => undefined));
  } catch {
    // Only a fault is worth the slower parse, which knows positions.
    const conflict = conflictOffset(file.text);
    if (conflict !== undefined) {
      const hint = 'Run `aix sync`, which keeps the pins of both sides.';
      const { message, options } = errorAt(file.at(conflict), 'it contains a merge conflict', hint);
      throw new LockConflict(message, options);
    }
    const marker = file.text.search(/^(?:<{7}|={7}|>{7})/m);
    if (marker !== -1)
      throw errorAt(
        file.at(marker),
        'it contains a merge conflict that is half resolved',
        `Bring back both sides with \`git checkout --merge ${LOCK_FILE}\`, and run \`aix sync\`.`,
      );
    const { root, problem } = parseJson(file);
    if (problem) throw errorAt(file.at(problem.offset), `invalid JSON: ${problem.message}`, REMEDY);
    return readLock(root);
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

function tidyPin({ url, ref, path, tag, commit, version, integrity, sha256, discovery }: Pin): Pin {
  return { url, ref, path, tag, commit, version, integrity, sha256, discovery };
}

function tidyEntry({ file, section, name, sha256, keys, os }: LockedEntry): LockedEntry {
  return { file, section, name, sha256, keys: sortedList(keys), os };
}

function tidyResource({ entries = [], ...resource }: LockedResource): LockedResource {
  const inOrder = sortBy(entries, ({ file, name, section = '' }) => `${file} ${name} ${section}`.trimEnd());
  return {
    from: resource.from,
    path: resource.path,
    pin: resource.pin,
    listedIn: resource.listedIn,
    generator: resource.generator,
    askedBy: sortedList(resource.askedBy),
    sha256: resource.sha256,
    patch: resource.patch,
    inputs: resource.inputs,
    reads: sortedList(resource.reads),
    context: resource.context,
    neededBy: sortedList(resource.neededBy),
    lacks: sortedList(resource.lacks),
    indirect: resource.indirect,
    submodules: sortedList(resource.submodules),
    powers: resource.powers,
    parts: sortedList(resource.parts),
    files: sorted(resource.files),
    executables: sortedList(resource.executables),
    entries: entries.length > 0 ? inOrder.map(tidyEntry) : undefined,
    standsFor: resource.standsFor,
  };
}

function tidyLock(lock: Lock): Lock {
  return {
    lockVersion: LOCK_VERSION,
    platforms: lock.platforms,
    requests: sortedList(lock.requests) ?? [],
    rules: lock.rules,
    sources: sorted(lock.sources, tidyPin),
    resources: sorted(lock.resources, tidyResource),
    skipped: sortedList(lock.skipped),
    containers: Object.keys(lock.containers ?? {}).length > 0 ? sorted(lock.containers ?? {}) : undefined,
  };
}

/** The same text for the same lock, on every machine. */
export function formatLock(lock: Lock): string {
  return formatJson(tidyLock(lock));
}

/** These save work, or follow from the files, so they are no reason to rewrite a lock. */
const HINTS = ['inputs', 'reads', 'discovery', 'parts', 'keys'];
/** Version 1 lacks these, and a migration can only estimate them. */
const ESTIMATED = ['listedIn', 'askedBy', 'context', 'lacks'];

/** Whether a run may leave the stored lock as it is, and so readable by the release that wrote it. */
export function isSameLock(stored: Lock, next: Lock): boolean {
  const ignored = [...HINTS, ...(stored.lockVersion < LOCK_VERSION ? ESTIMATED : [])];
  const textOf = (value: object): string =>
    JSON.stringify(value, (key, item: unknown) => (ignored.includes(key) ? undefined : item));
  const isSame = <T>(a: Record<string, T>, b: Record<string, T>, tidy: (value: T) => object): boolean =>
    Object.keys(a).length === Object.keys(b).length &&
    Object.entries(a).every(
      ([key, value]) => Object.hasOwn(b, key) && textOf(tidy(value)) === textOf(tidy(b[key] as T)),
    );
  const restOf = (lock: Lock): string =>
    formatLock({
      ...lock,
      rules: stored.lockVersion < LOCK_VERSION ? undefined : lock.rules,
      sources: {},
      resources: {},
    });
  return (
    restOf(stored) === restOf(next) &&
    isSame(stored.sources, next.sources, tidyPin) &&
    isSame(stored.resources, next.resources, tidyResource)
  );
}
