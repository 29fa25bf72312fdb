// What git holds of the user's checkout. Outside a checkout, or without git, that is nothing.
import { readBlobs } from './objects.js';
import { records, tryGit } from './run.js';
import { findGitRoot } from './worktree.js';

interface IndexEntry {
  path: string;
  id: string;
  /** 0, or in a conflict 1 for the base, 2 for our side and 3 for theirs. */
  stage: number;
}

async function listIndex(directory: string, paths: string[]): Promise<IndexEntry[]> {
  if (paths.length === 0 || findGitRoot(directory) === undefined) return [];
  const options = { cwd: directory, env: { GIT_LITERAL_PATHSPECS: '1' } };
  // A long list would not fit on a command line.
  const tops = [...new Set(paths.map((path) => path.split('/', 1)[0] ?? ''))];
  const result = await tryGit(['ls-files', '-z', '--stage', '--', ...tops], options).catch(() => undefined);
  return (result?.ok ? records(result.stdout) : []).map((record) => {
    const tab = record.indexOf('\t');
    const [, id = '', stage] = record.slice(0, tab).split(' ');
    return { path: record.slice(tab + 1), id, stage: Number(stage) };
  });
}

/** The files that git tracks, among those in the top folders of these paths. */
export async function trackedNear(directory: string, paths: string[]): Promise<Set<string>> {
  return new Set((await listIndex(directory, paths)).map(({ path }) => path));
}

/** The content of each of these files, by stage. */
export async function stagedFiles(
  directory: string,
  paths: string[],
): Promise<Map<string, (Buffer | undefined)[]>> {
  const wanted = new Set(paths);
  const entries = (await listIndex(directory, paths)).filter(({ path }) => wanted.has(path));
  // A partial clone may lack a blob.
  const blobs = await readBlobs(
    { cwd: directory },
    entries.map(({ id }) => id),
  ).catch(() => undefined);
  const files = new Map<string, (Buffer | undefined)[]>();
  for (const { path, id, stage } of entries) {
    const stages = files.get(path) ?? [];
    stages[stage] = blobs?.get(id);
    files.set(path, stages);
  }
  return files;
}

/** A file of this directory as a commit has it. */
export async function committedText(
  directory: string,
  ref: string,
  file: string,
): Promise<string | undefined> {
  const result = await tryGit(['cat-file', 'blob', `${ref}:./${file}`], { cwd: directory }).catch(
    () => undefined,
  );
  return result?.ok ? result.stdout.toString() : undefined;
}
