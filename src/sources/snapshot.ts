// The files of a source that has no commit, held in memory.
import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../base/limits.js';
import { isUnsafePath } from '../base/paths.js';
import { type MemoryEntry, memoryTree } from '../tree/memory.js';

export type Snapshot = Map<string, MemoryEntry>;

/** Writes plain files only: a link inside the snapshot becomes a copy, and any other is left out. */
export function writeSnapshot(snapshot: Snapshot, directory: string): void {
  const tree = memoryTree(snapshot);
  fs.mkdirSync(directory, { recursive: true });
  for (const { path: file, target } of tree.walk('', LIMITS.treeFiles)) {
    if (target !== 'file' || isUnsafePath(file)) continue;
    fs.mkdirSync(path.dirname(path.join(directory, file)), { recursive: true });
    fs.writeFileSync(path.join(directory, file), tree.read(file) ?? '', {
      mode: tree.isExecutable(file) ? 0o777 : 0o666,
    });
  }
}
