import { formatBytes, LIMITS } from '../base/limits.js';
import { below, isUnsafePath, parentOf } from '../base/paths.js';
import { type Content, spool } from '../base/spool.js';
import type { Found, Tree } from '../tree/tree.js';
import type { PromptFile } from './model.js';
import { walkRootSkill } from './root-skill.js';

export interface ResourceFile {
  /** From the resource's own directory. */
  path: string;
  bytes: Buffer;
  executable: boolean;
}

/** A file that waits to be installed. */
export type SpooledFile = Omit<ResourceFile, 'bytes'> & { bytes: Content };

export function spoolFile({ path, bytes, executable }: SpooledFile): SpooledFile {
  return { path, bytes: spool(bytes), executable };
}

/** Something in a resource's directory that cannot become a plain file. */
export interface Omission {
  /** From the root of the tree. */
  path: string;
  reason: string;
}

type Owner = Pick<PromptFile, 'path' | 'directory' | 'others'>;

const REASONS: Record<Found['target'], string | undefined> = {
  file: undefined,
  dangling: 'a link to nothing',
  outside: 'a link that leaves the repository',
  loop: 'a link that loops',
  submodule: 'a submodule',
};

function isLfsPointer(tree: Tree, path: string): boolean {
  const size = tree.size(path);
  return (
    size > 100 &&
    size < 300 &&
    /^version https:\/\/git-lfs\S+\r?\noid /.test(tree.read(path)?.toString() ?? '')
  );
}

/** The files of a directory that can be installed, and those that cannot. */
export function listContents(
  tree: Tree,
  directory: string,
  { keep = () => true, owner }: { keep?: (path: string) => boolean; owner?: Owner } = {},
): { paths: string[]; omitted: Omission[]; excess?: string } {
  const found = owner?.others ? walkRootSkill(tree, owner) : tree.walk(directory);
  if (found.length > LIMITS.resourceFiles) {
    return { paths: [], omitted: [], excess: `more files than the limit of ${LIMITS.resourceFiles}` };
  }
  const paths: string[] = [];
  const omitted: Omission[] = [];
  let bytes = 0;
  for (const { path, target } of found.filter((each) => keep(each.path))) {
    const reason =
      REASONS[target] ??
      (isUnsafePath(below(directory, path))
        ? 'a name that is unsafe to write'
        : isLfsPointer(tree, path)
          ? 'a Git LFS pointer'
          : undefined);
    if (reason) omitted.push({ path, reason });
    else paths.push(path);
    bytes += tree.size(path);
  }
  if (bytes <= LIMITS.resourceBytes) return { paths, omitted };
  return { paths: [], omitted: [], excess: `more than the limit of ${formatBytes(LIMITS.resourceBytes)}` };
}

export function readFiles(tree: Tree, directory: string, paths: string[]): ResourceFile[] {
  return paths.map((path) => {
    const bytes = tree.read(path);
    if (!bytes) throw new Error(`${path} could not be read`);
    return { path: below(directory, path), bytes, executable: tree.isExecutable(path) ?? false };
  });
}

/** The files that a resource's hash covers. */
export function ownFiles(tree: Tree, owner: Owner): ResourceFile[] {
  const { path, directory } = owner;
  return directory === undefined
    ? readFiles(tree, parentOf(path), [path])
    : readFiles(tree, directory, listContents(tree, directory, { owner }).paths);
}
