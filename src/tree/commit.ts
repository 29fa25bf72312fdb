import { unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { below, isWithin } from '../base/paths.js';
import { listTree, readBlobs, type Repository } from '../git/objects.js';
import { kindOfMode, Tree } from './tree.js';

/** Below this, reading everything in one call beats choosing. */
const SMALL_TREE_BYTES = 16 * 1024 * 1024;

/**
 * A commit, or one directory of it, read from the object store. Links and whatever discovery reads are
 * loaded at once; other files after `preload`.
 */
export async function commitTree(repository: Repository, commit: string, directory = ''): Promise<Tree> {
  const listed = (await listTree(repository, commit)).filter(
    ({ path }) => path !== directory && isWithin(path, directory) && !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path),
  );
  const records = new Map(listed.map((record) => [below(directory, record.path), record]));
  const blobs = new Map<string, Buffer>();
  let loaded = 0;

  async function preload(paths: string[]): Promise<void> {
    const wanted = unique(paths)
      .flatMap((path) => records.get(path) ?? [])
      .filter(({ id, mode, size }) => mode !== '160000' && !blobs.has(id) && size <= LIMITS.resourceBytes);
    loaded += wanted.reduce((sum, { size }) => sum + size, 0);
    if (loaded > LIMITS.sourceBytes) {
      throw new InputError(
        `the resources of commit ${commit} exceed the limit of ${formatBytes(LIMITS.sourceBytes)}`,
        {
          hint: 'Keep large files out of resource folders.',
        },
      );
    }
    for (const [id, blob] of await readBlobs(repository, unique(wanted.map(({ id }) => id))))
      blobs.set(id, blob);
  }

  const tree = new Tree(new Map([...records].map(([path, { mode }]) => [path, kindOfMode(mode)])), {
    read: (path) => blobs.get(records.get(path)?.id ?? ''),
    size: (path) => records.get(path)?.size ?? 0,
    isExecutable: (path) => records.get(path)?.mode === '100755',
    preload,
  });
  const small = listed.reduce((sum, { size }) => sum + size, 0) < SMALL_TREE_BYTES;
  const early = [...records].filter(
    ([path, { mode, size }]) =>
      small ||
      (size <= LIMITS.documentBytes && (mode !== '100644' || /\.(?:md|json)$|aix\.yaml$/i.test(path))),
  );
  await preload(early.map(([path]) => path));
  return tree;
}
