import { below, isWithin, join } from '../base/paths.js';
import { Tree } from './tree.js';

/** A tree with other trees in place of its submodules, by path. */
export function mountedTree(base: Tree, mounts: ReadonlyMap<string, Tree>): Tree {
  const entries = new Map(base.entries);
  for (const [directory, tree] of mounts) {
    entries.delete(directory);
    for (const [path, kind] of tree.entries) entries.set(join(directory, path), kind);
  }
  const at = <T>(path: string, ask: (tree: Tree, path: string) => T): T => {
    for (const [directory, tree] of mounts)
      if (isWithin(path, directory)) return ask(tree, below(directory, path));
    return ask(base, path);
  };
  return new Tree(
    entries,
    {
      read: (path) => at(path, ({ backend }, inner) => backend.read(inner)),
      size: (path) => at(path, ({ backend }, inner) => backend.size(inner)),
      isExecutable: (path) => at(path, ({ backend }, inner) => backend.isExecutable(inner)),
      id: (path) => at(path, ({ backend }, inner) => backend.id?.(inner)),
      knownSize: (path) => at(path, ({ backend }, inner) => backend.knownSize?.(inner)),
    },
    base.sparse,
  );
}
