import { EnvironmentError } from '../base/errors.js';
import { git, gitError, type GitOptions, records, tryGit } from './run.js';

/** How to point git at a repository: a work tree by `cwd`, or a bare one by GIT_DIR. */
export type Repository = Pick<GitOptions, 'cwd' | 'env'>;

export interface TreeRecord {
  path: string;
  mode: string;
  id: string;
  size: number;
}

const UNUSABLE =
  /^fatal: .*(?:dubious ownership|unsafe repository|not a git repo|bad config|repository extension)/m;

/** The commit that a revision names, if the repository holds it. */
export async function findCommit(repository: Repository, revision: string): Promise<string | undefined> {
  if (revision.startsWith('-')) return undefined;
  const args = ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`];
  const result = await tryGit(args, repository);
  if (UNUSABLE.test(result.stderr)) throw gitError(args, result, repository);
  return result.ok ? result.stdout.toString().trim() : undefined;
}

export async function listTree(repository: Repository, commit: string): Promise<TreeRecord[]> {
  return records(await git(['ls-tree', '-r', '-l', '-z', '--full-tree', commit], repository)).map(
    (record) => {
      const tab = record.indexOf('\t');
      const [mode = '', , id = '', size] = record.slice(0, tab).split(/ +/);
      return { path: record.slice(tab + 1), mode, id, size: Number(size) || 0 };
    },
  );
}

/** Reads blobs as git stores them, untouched by autocrlf, attributes or filters, in one process. */
export async function readBlobs(repository: Repository, ids: string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = await git(['cat-file', '--batch', '--buffer'], {
    ...repository,
    input: `${ids.join('\n')}\n`,
  });
  let offset = 0;
  for (const id of ids) {
    const start = output.indexOf(10, offset) + 1;
    const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
    if (type !== 'blob') {
      throw new EnvironmentError(`git object ${id} is missing`, {
        hint: `The repository at ${repository.env?.GIT_DIR ?? repository.cwd ?? '.'} is damaged. If it is a cache, delete it.`,
      });
    }
    blobs.set(id, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}

export async function readFileAt(
  repository: Repository,
  commit: string,
  path: string,
): Promise<Buffer | undefined> {
  const result = await tryGit(['cat-file', 'blob', `${commit}:${path}`], repository);
  return result.ok ? result.stdout : undefined;
}
