import { type EntryKind, Tree } from './tree.js';

export interface MemoryEntry {
  bytes: Buffer;
  executable?: boolean;
  kind?: EntryKind;
}

/** A tree held in memory, on its own or laid over another. An undefined entry hides the one below. */
export function memoryTree(files: ReadonlyMap<string, MemoryEntry | undefined>, base?: Tree): Tree {
  const entries = new Map(base?.entries);
  for (const [path, file] of files) {
    if (file) entries.set(path, file.kind ?? 'file');
    else entries.delete(path);
  }
  const under = base?.backend;
  return new Tree(
    entries,
    {
      read: (path) => files.get(path)?.bytes ?? under?.read(path),
      size: (path) => files.get(path)?.bytes.length ?? under?.size(path) ?? 0,
      isExecutable: (path) =>
        files.has(path) ? (files.get(path)?.executable ?? false) : under?.isExecutable(path),
    },
    base?.sparse,
  );
}
