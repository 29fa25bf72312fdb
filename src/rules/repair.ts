import { groupBy } from '../base/collections.js';
import { applyEdits } from '../formats/text.js';
import { type MemoryEntry, memoryTree } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import type { Finding, Fix } from './finding.js';

/** What fixes do to one file. */
export interface Repair {
  path: string;
  before: Buffer;
  after: Buffer;
  renameTo?: string;
  makeExecutable: boolean;
}

function repairFile(tree: Tree, path: string, fixes: Fix[]): Repair[] {
  const before = tree.read(path);
  if (!before) return [];
  // A plugin's marketplace entry can lie in another tree, at a path that this one has too.
  const textual = fixes
    .filter((fix) => fix.kind === 'edit' || fix.kind === 'drop-bom')
    .filter(({ source }) => source.encode(source.text).equals(before));
  const source = textual[0]?.source;
  const edits = new Map(
    textual.flatMap((fix) => (fix.kind === 'edit' ? fix.edits : [])).map((edit) => [edit.start, edit]),
  );
  const text = source && applyEdits(source.text, [...edits.values()]);
  const after =
    source && text !== undefined
      ? textual.some(({ kind }) => kind === 'drop-bom')
        ? Buffer.from(text)
        : source.encode(text)
      : before;
  const renameTo = fixes.find((fix) => fix.kind === 'rename')?.to;
  const makeExecutable = fixes.some(({ kind }) => kind === 'executable');
  return after.equals(before) && renameTo === undefined && !makeExecutable
    ? []
    : [{ path, before, after, renameTo, makeExecutable }];
}

export function planRepairs(tree: Tree, findings: readonly Finding[]): Repair[] {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  // A link is never renamed: the file behind it may be right as it is.
  const files = groupBy(
    fixes.filter((fix) => fix.kind !== 'rename' || tree.entries.get(fix.path) === 'file'),
    (fix) => tree.resolve('source' in fix ? fix.source.path : fix.path).real,
  );
  return [...files].flatMap(([path, each]) => repairFile(tree, path, each));
}

/** The tree as it would be after the repairs. */
export function repairedTree(tree: Tree, repairs: readonly Repair[]): Tree {
  const files = new Map<string, MemoryEntry | undefined>();
  for (const { path, after, renameTo, makeExecutable } of repairs) {
    files
      .set(path, undefined)
      .set(renameTo ?? path, { bytes: after, executable: makeExecutable || tree.isExecutable(path) });
  }
  return memoryTree(files, tree);
}
