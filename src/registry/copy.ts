// A registered source, as a folder that the Go CLI can read too.
import { InputError } from '../base/errors.js';
import { cacheDirectory } from '../base/locations.js';
import { isWithin } from '../base/paths.js';
import { refProblem } from '../config/manifest.js';
import { clone } from '../git/clone.js';
import { chooseRef, listRefs } from '../git/refs.js';
import type { Network } from '../git/remote.js';
import { Store } from '../git/store.js';
import { type Address, withoutRef } from '../git/url.js';
import { placeOf } from '../sources/locate.js';
import { isPacked, takePacked } from '../sources/packed.js';
import { type Snapshot, writeSnapshot } from '../sources/snapshot.js';
import { asGitOrSite, checkHasNoRef, isSnapshotSource, takeSnapshot } from '../sources/take-snapshot.js';
import { commitTree } from '../tree/commit.js';
import { loading } from '../tree/loading.js';
import { neededPaths } from './sparse.js';

/** git clones only a branch or a tag. A commit never moves, so its files are enough. */
async function filesAt(store: Store, commit: string): Promise<Snapshot> {
  const repository = await store.open(commit);
  const [tree, needed] = [await commitTree(repository, commit), await neededPaths(repository, commit)];
  const entries = [...tree.entries].filter(([file]) => needed.some((path) => isWithin(file, path)));
  return loading(
    () =>
      new Map(
        entries.map(([file, kind]) => [
          file,
          {
            kind,
            bytes: tree.backend.read(file) ?? Buffer.alloc(0),
            executable: tree.backend.isExecutable(file),
          },
        ]),
      ),
  );
}

export async function copySource(written: Address, directory: string, network: Network): Promise<void> {
  const address = withoutRef(written);
  const { ref } = await placeOf(written, network);
  const invalid = refProblem(ref);
  if (invalid) throw new InputError(invalid.message, { hint: invalid.hint });
  const asSnapshot = async () => writeSnapshot(await takeSnapshot(address, network), directory);
  const asClone = (branch?: string) => clone(address, directory, network, neededPaths, branch);
  if (isPacked(address)) {
    writeSnapshot((await takePacked(address, ref, network)).snapshot, directory);
    return;
  }
  if (isSnapshotSource(address)) {
    checkHasNoRef(address, ref);
    return asSnapshot();
  }
  if (ref === undefined || ref === 'HEAD') return asGitOrSite(address, asClone, asSnapshot);
  const refs = await listRefs(address, network);
  const { commit, tag } = chooseRef(refs, ref, address.url);
  const name = tag ?? ref.replace(/^refs\/heads\//, '');
  // Of a tag and a branch with one name, a clone would take the branch.
  if (refs.has(`refs/heads/${name}`) === (tag === undefined)) return asClone(name);
  const store = new Store(cacheDirectory(), address, network);
  writeSnapshot(await filesAt(store, await store.expand(commit, refs)), directory);
}
