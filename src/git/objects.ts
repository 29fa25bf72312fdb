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

/** Reads blobs as git stores them, untouched by autocrlf, attributes or filters, in one process. */
export async function readBlobs(repository: Repository, ids: string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = await git(['cat-file', '--batch', '--buffer'], { ...repository, input: lines(ids) });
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
