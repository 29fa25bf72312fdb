import { EnvironmentError } from '../base/errors.js';
import { git, gitError, type GitOptions, gitText, records, tryGit } from './run.js';

/** How to point git at a repository: a work tree by `cwd`, or a bare one by GIT_DIR. */
export interface Repository extends Pick<GitOptions, 'cwd' | 'env'> {
  /** Set for a partial clone: downloads objects that it lacks, all in one request. */
  fetchObjects?: (ids: string[]) => Promise<void>;
}

export interface TreeRecord {
  path: string;
  mode: string;
  id: string;
  /** Unknown for a blob that a partial clone lacks. */
  size?: number;
}

const UNUSABLE =
  /^fatal: .*(?:dubious ownership|unsafe repository|not a git repo|bad config|repository extension)/m;

const lines = (ids: string[]): string => `${ids.join('\n')}\n`;

/** The commit that a revision names, if the repository holds it. */
export async function findCommit(repository: Repository, revision: string): Promise<string | undefined> {
  if (revision.startsWith('-')) return undefined;
  const args = ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`];
  const result = await tryGit(args, repository);
  if (UNUSABLE.test(result.stderr)) throw gitError(args, result, repository);
  return result.ok ? result.stdout.toString().trim() : undefined;
}

export async function sizesOf(repository: Repository, ids: string[]): Promise<Map<string, number>> {
  if (ids.length === 0) return new Map();
  const output = await gitText(['cat-file', '--batch-check', '--buffer'], {
    ...repository,
    input: lines(ids),
  });
  return new Map([...output.matchAll(/^(\w+) blob (\d+)$/gm)].map(([, id = '', size]) => [id, Number(size)]));
}

async function list(
  repository: Repository,
  commit: string,
  paths: string[],
  flags: string[],
): Promise<TreeRecord[]> {
  const output = await git(['ls-tree', ...flags, '-z', '--full-tree', commit, '--', ...paths], {
    ...repository,
    env: { ...repository.env, GIT_LITERAL_PATHSPECS: '1' },
  });
  return records(output).map((record) => {
    const tab = record.indexOf('\t');
    const [mode = '', , id = '', size] = record.slice(0, tab).split(/ +/);
    return {
      path: record.slice(tab + 1),
      mode,
      id,
      size: size === undefined ? undefined : Number(size) || 0,
    };
  });
}

/** Asking for the size of a blob that is not there fails, so a partial clone is first asked what it lacks. */
async function listPartial(repository: Repository, commit: string, paths: string[]): Promise<TreeRecord[]> {
  const survey = () =>
    Promise.all([
      list(repository, commit, paths, ['-r']),
      gitText(['rev-list', '--objects', '--missing=print', '--quiet', '--no-walk', commit], repository),
    ]);
  const [listed, missing] = await survey().catch(async (error: unknown) => {
    // A clone made with `--filter=tree:0` lacks the trees too.
    const root = /^tree (\w+)/.exec(await gitText(['cat-file', 'commit', commit], repository))?.[1];
    if (root === undefined) throw error;
    await repository.fetchObjects?.([root]);
    return survey();
  });
  const lacking = new Set(missing.split(/\n?\?/));
  const held = listed.filter(({ id, mode }) => mode !== '160000' && !lacking.has(id));
  const sizes = await sizesOf(
    repository,
    held.map(({ id }) => id),
  );
  return listed.map((record) => ({ ...record, size: record.mode === '160000' ? 0 : sizes.get(record.id) }));
}

/** Every file at or below these paths of a commit, or with no path, all of it. It downloads no blob. */
export function listTree(repository: Repository, commit: string, paths: string[]): Promise<TreeRecord[]> {
  return repository.fetchObjects
    ? listPartial(repository, commit, paths)
    : list(repository, commit, paths, ['-r', '-l']);
}

/** Cuts the output of `cat-file --batch` into blobs, as it arrives. */
function blobSplitter(take: (id: string, bytes: Buffer) => void): (chunk: Buffer) => void {
  let header = '';
  /** With the line end that follows it. */
  let blob: { id: string; bytes: Buffer; filled: number } | undefined;
  return (chunk) => {
    for (let at = 0; at < chunk.length;) {
      if (blob) {
        const count = chunk.copy(blob.bytes, blob.filled, at);
        at += count;
        blob.filled += count;
        if (blob.filled < blob.bytes.length) return;
        if (blob.id) take(blob.id, blob.bytes.subarray(0, -1));
        blob = undefined;
        continue;
      }
      const end = chunk.indexOf(10, at);
      header += chunk.toString('latin1', at, end === -1 ? undefined : end);
      if (end === -1) return;
      const [id = '', type, size] = header.split(' ');
      if (size !== undefined)
        blob = { id: type === 'blob' ? id : '', bytes: Buffer.allocUnsafe(Number(size) + 1), filled: 0 };
      header = '';
      at = end + 1;
    }
  };
}

/**
 * Reads blobs as git stores them, untouched by autocrlf, attributes or filters, in one process. Each goes through
 * `keep` as it arrives, so the output is never held whole.
 */
export async function streamBlobs<T>(
  repository: Repository,
  ids: string[],
  keep: (bytes: Buffer) => T,
): Promise<Map<string, T>> {
  const blobs = new Map<string, T>();
  if (ids.length === 0) return blobs;
  const onOutput = blobSplitter((id, bytes) => blobs.set(id, keep(bytes)));
  await git(['cat-file', '--batch', '--buffer'], { ...repository, input: lines(ids), onOutput });
  const missing = ids.find((id) => !blobs.has(id));
  if (missing === undefined) return blobs;
  throw new EnvironmentError(`git object ${missing} is missing`, {
    hint: `The repository at ${repository.env?.GIT_DIR ?? repository.cwd ?? '.'} is damaged. If it is a cache, delete it.`,
  });
}

export function readBlobs(repository: Repository, ids: string[]): Promise<Map<string, Buffer>> {
  return streamBlobs(repository, ids, (bytes) => bytes);
}

/** The first of these files that a commit holds. */
export async function readFirstAt(
  repository: Repository,
  commit: string,
  paths: string[],
): Promise<{ path: string; bytes: Buffer } | undefined> {
  const listed = await listTree(repository, commit, paths);
  const [record] = paths.flatMap((path) =>
    listed.filter((each) => each.path === path && each.mode !== '160000'),
  );
  if (!record) return undefined;
  if (record.size === undefined) await repository.fetchObjects?.([record.id]);
  const bytes = (await readBlobs(repository, [record.id])).get(record.id);
  return bytes && { path: record.path, bytes };
}
