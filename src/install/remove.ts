// `remove`: an edit of aix.yaml, then a sync.
import { own, unique } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { didYouMean, enumerate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import type { Manifest } from '../config/manifest.js';
import { ManifestEditor } from '../config/manifest-edits.js';
import { removalOf, type Unwanted } from '../config/removal.js';
import { isSameSource, parseAddress } from '../git/url.js';
import { emptyLock, type Lock, originOf, repoOf, splitId } from '../lock/lock.js';
import { neededPhrase } from '../lock/needs.js';
import type { SyncOptions } from './options.js';
import type { Outcome } from './outcome.js';
import { sync } from './sync.js';

export interface RemoveOptions extends Pick<SyncOptions, 'network' | 'dryRun'> {
  force?: boolean;
}

function checkNotNeeded(ids: string[], lock: Lock, leaving: string[]): void {
  const gone = new Set(leaving);
  for (const id of ids) {
    const staying = own(lock.resources, id)?.neededBy?.filter((other) => !gone.has(other)) ?? [];
    if (staying.length === 0) continue;
    const words = staying.map((other) => other.replace('/', ':'));
    throw new InputError(`${id.replace('/', ':')} is needed by ${enumerate(words)}`, {
      hint: `It leaves with the last resource that needs it: \`${commandLine('aix', 'remove', ...words)}\`.`,
    });
  }
}

/** `change` edits aix.yaml, and returns the ids that are to go. */
async function removing(
  root: string,
  options: RemoveOptions,
  change: (editor: ManifestEditor, lock: Lock) => string[],
): Promise<Outcome> {
  let removed = new Set<string>();
  const outcome = await sync(root, {
    ...options,
    force: options.force ? (id) => removed.has(id) : undefined,
    edit(manifest, lock = emptyLock()) {
      const editor = new ManifestEditor(manifest, root);
      removed = new Set(change(editor, lock));
      return editor.text;
    },
  });
  const kept = outcome.resources
    .filter(({ kind, name, action }) => action !== 'remove' && removed.has(`${kind}/${name}`))
    .map(
      ({ kind, name, neededBy }) =>
        `${kind} ${name} stays, because ${neededBy ? `it is ${neededPhrase(neededBy)}` : 'another entry includes it'}`,
    );
  return { ...outcome, warnings: [...kept, ...outcome.warnings] };
}

export function uninstall(root: string, unwanted: Unwanted[], options: RemoveOptions): Promise<Outcome> {
  return removing(root, options, (editor, lock) => {
    const installed = Object.entries(lock.resources).map(([id, resource]) => ({
      ...originOf(id, resource),
      installedAs: splitId(id).name,
      askedBy: resource.askedBy ?? [],
    }));
    const { drop, exclude, ids } = removalOf(unwanted, editor.manifest, installed);
    // What came along with others has no entry to take out.
    checkNotNeeded(
      ids.filter((id) => lock.resources[id]?.indirect),
      lock,
      ids,
    );
    editor.drop(drop);
    editor.add(exclude);
    return ids;
  });
}

/** The repositories of aix.yaml that have this name or address. A relative path is typed from `base`. */
function reposMeant(input: string, base: string, { repos }: Manifest): string[] {
  const names = repos.map(({ name }) => name);
  if (names.includes(input)) return [input];
  const address = /[/:\\.]/.test(input) ? parseAddress(input, base) : undefined;
  const same = repos.filter((repo) => address && isSameSource(repo.address, address));
  if (same.length > 0) return same.map(({ name }) => name);
  throw new InputError(`source not found: ${redact(input)}`, {
    code: 'ErrNotFound',
    hint: didYouMean(input, names) ?? 'With --all, name a source that is under "repos" in aix.yaml.',
  });
}

export function removeSources(
  root: string,
  inputs: string[],
  base: string,
  options: RemoveOptions,
): Promise<Outcome> {
  return removing(root, options, (editor, lock) => {
    const names = unique(inputs.flatMap((input) => reposMeant(input, base, editor.manifest)));
    const ids = Object.entries(lock.resources).flatMap(([id, each]) =>
      names.includes(repoOf(each)) ? id : [],
    );
    checkNotNeeded(ids, lock, ids);
    for (const name of names) editor.removeRepo(name);
    return ids;
  });
}
