import { InputError } from '../base/errors.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { below, isWithin } from '../base/paths.js';
import { bytesOf, type Content, spool } from '../base/spool.js';
import { listTree, type Repository, sizesOf, streamBlobs } from '../git/objects.js';
import { miss } from './loading.js';
import { kindOfMode, Tree } from './tree.js';

/** Below this, reading everything in one call beats choosing. */
const SMALL_TREE_BYTES = 16 * 1024 * 1024;

export interface Part {
  directory?: string;
  /** The work tree that it will be compared with. What that one has not checked out is left out here too. */
  like?: Tree;
}

/** A commit, or one directory of it, read from the object store. Read its files inside `loading`. */
export async function commitTree(
  repository: Repository,
  commit: string,
  { directory = '', like }: Part = {},
): Promise<Tree> {
  const records = new Map(
    (await listTree(repository, commit, directory ? [directory] : []))
      .filter(
        ({ path }) =>
          path !== directory && isWithin(path, directory) && !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path),
      )
      .map((record) => [below(directory, record.path), record] as const)
      .filter(([path]) => like?.targetOf(path) !== 'sparse'),
  );
  const held = [...records.values()].filter(({ mode, size }) => mode !== '160000' && size !== undefined);
  const sizes = new Map(held.map(({ id, size = 0 }) => [id, size]));
  const blobs = new Map<string, Content | undefined>();
  const isReadable = (id: string): boolean => (sizes.get(id) ?? 0) <= LIMITS.resourceBytes;
  const sizeOf = (ids: string[]): number => ids.reduce((sum, id) => sum + (sizes.get(id) ?? 0), 0);

  async function load(ids: string[]): Promise<void> {
    const absent = ids.filter((id) => !sizes.has(id));
    if (absent.length > 0) await repository.fetchObjects?.(absent);
    for (const [id, size] of await sizesOf(repository, absent)) sizes.set(id, size);
    const wanted = ids.filter((id) => !blobs.has(id) && isReadable(id));
    if (sizeOf([...blobs.keys(), ...wanted]) > LIMITS.sourceBytes) {
      throw new InputError(
        `the resources of commit ${commit} exceed the limit of ${formatBytes(LIMITS.sourceBytes)}`,
        {
          hint: 'Keep large files out of resource folders.',
        },
      );
    }
    const arrived = await streamBlobs(repository, wanted, spool);
    // The ids that are at hand serve as keys, so that git's copies of them can go.
    for (const id of wanted) blobs.set(id, arrived.get(id));
  }

  /** Whoever asks for a size is about to read the file, unless it is past the limit. */
  function blobAt(path: string): string {
    const { id = '', mode } = records.get(path) ?? {};
    if (mode !== undefined && mode !== '160000' && !blobs.has(id) && isReadable(id)) miss(load, id, path);
    return id;
  }

  const all = [...sizes.keys()];
  if (sizeOf(all) < SMALL_TREE_BYTES) await load(all);
  return new Tree(
    new Map([...records].map(([path, { mode }]) => [path, kindOfMode(mode)])),
    {
      read: (path) => bytesOf(blobs.get(blobAt(path))),
      size: (path) => sizes.get(blobAt(path)) ?? 0,
      isExecutable: (path) => records.get(path)?.mode === '100755',
      id: (path) => records.get(path)?.id,
      knownSize: (path) => sizes.get(records.get(path)?.id ?? ''),
    },
    like?.sparse,
  );
}
