// What the default branch holds of a project. A pull request cannot change that, so it can vouch for a file.
import { orNothing } from '../../base/errors.js';
import { fingerprint } from '../../base/hash.js';
import { join, relativePath } from '../../base/paths.js';
import { TextFile } from '../../formats/text.js';
import { checkoutAt, defaultBranchCommit } from '../../git/history.js';
import { trackedNear } from '../../git/index-files.js';
import type { Network } from '../../git/remote.js';
import { findGitRoot } from '../../git/worktree.js';
import { isIntact } from '../../lock/entry-keys.js';
import { type Lock, LOCK_FILE, type LockedEntry, pathsOf } from '../../lock/lock.js';
import { parseLock } from '../../lock/lock-file.js';
import type { Project } from '../../lock/project.js';
import { entryReader } from '../../lock/shared-config.js';
import { commitTree } from '../../tree/commit.js';
import { loading } from '../../tree/loading.js';

export interface DefaultBranch {
  lock: Lock;
  /** Whether it has the same content. Only a file that git tracks here can have come from a pull request. */
  holds: (place: string | LockedEntry, hash: string) => Promise<boolean>;
}

async function read({ disk, lock: present }: Project, network: Network): Promise<DefaultBranch | undefined> {
  const root = disk.isHome ? undefined : findGitRoot(disk.root);
  const commit = root && (await defaultBranchCommit(root, network));
  if (!root || !commit) return undefined;
  const tree = await commitTree(await checkoutAt(root, network), commit);
  const bytesAt = (path: string) => loading(() => tree.read(join(relativePath(root, disk.root), path)));
  const bytes = await bytesAt(LOCK_FILE);
  if (!bytes) return undefined;
  const paths = Object.values(present?.resources ?? {}).flatMap(pathsOf);
  const tracked = await trackedNear(
    disk.root,
    paths.map((path) => disk.locate(path, true)),
  );
  return {
    lock: parseLock(new TextFile(LOCK_FILE, bytes)),
    async holds(place, hash) {
      const path = typeof place === 'string' ? place : place.file;
      if (!tracked.has(disk.locate(path, true))) return true;
      const held = await bytesAt(path);
      if (typeof place === 'string') return held !== undefined && fingerprint(held) === hash;
      return isIntact(await entryReader(() => held)(place).catch(() => undefined), place);
    },
  };
}

/** Undefined outside a checkout, and where the branch cannot be read or has no lock. */
export function defaultBranchOf(project: Project, network: Network): Promise<DefaultBranch | undefined> {
  return read(project, network).catch(orNothing);
}
