// `mode: update`.
import { unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { sha256 } from '../base/hash.js';
import { enumerate, quote, truncate } from '../base/phrases.js';
import { slugOf } from '../catalog/names.js';
import { MANIFEST_FILE } from '../config/find.js';
import {
  checkOutFile,
  commitFiles,
  currentBranch,
  ignoredAmong,
  trackedFiles,
  uncommittedAmong,
} from '../git/publish.js';
import { isSafeRef, isShorthand } from '../git/url.js';
import { findGitRoot } from '../git/worktree.js';
import type { Outcome } from '../install/outcome.js';
import type { Disk } from '../lock/disk.js';
import { LOCK_FILE, pathsOf } from '../lock/lock.js';
import { isPatchPath, PATCHES } from '../lock/patches.js';
import { openProject } from '../lock/project.js';
import { homeRootOf } from '../platforms/home/paths.js';
import { configAt, CONFIGS } from '../platforms/index.js';
import { correctionLines } from '../report/corrections.js';
import { moveLine } from '../report/moves.js';
import { outcomeMarkdown } from '../report/outcome.js';
import { clean } from '../report/text.js';
import { readEvent } from './event.js';
import { BODY_LIMIT, GitHub } from './github.js';
import { updateWhatCan } from './held-back.js';
import type { Inputs } from './inputs.js';
import { reportOutcome } from './project-modes.js';
import { fromRepositoryRoot, log, setOutputs, type Verdict } from './runner.js';
import type { Destination } from './update-branch.js';
import { keepPull, MARKER, type Proposal } from './update-pull.js';

async function destinationOf({ path, token, branch: given, repository }: Inputs): Promise<Destination> {
  const root = findGitRoot(path);
  if (root === undefined)
    throw new InputError('a pull request needs a git checkout', { hint: 'Run actions/checkout first.' });
  if (token === undefined)
    throw new InputError('a pull request needs a token', { hint: 'Set the input "token".' });
  if (repository !== undefined && !isShorthand(repository)) {
    throw new InputError(`the input "repository" must be owner/name, not ${quote(repository)}`, {
      hint: 'Correct it in the workflow.',
    });
  }
  const base = (await currentBranch(root)) ?? /^refs\/heads\/(.+)/.exec(process.env.GITHUB_REF ?? '')?.[1];
  if (base === undefined) {
    throw new InputError('the checkout is on no branch, so the pull request has no base', {
      hint: 'Run this on a schedule or by hand, or give actions/checkout a ref.',
    });
  }
  const isMain = repository !== undefined || base === (readEvent().repository?.default_branch ?? base);
  const branch =
    given ??
    ['aix/update', isMain ? '' : slugOf(base), slugOf(fromRepositoryRoot(path, '.'))]
      .filter(Boolean)
      .join('-');
  if (!isSafeRef(branch) || branch === base)
    throw new InputError(`${quote(branch)} cannot be the update's branch`, {
      hint: 'Name another in the input "branch".',
    });
  return { root, base, branch, token, github: new GitHub(token, repository) };
}

/** What the checkout was like before the update wrote to it. Paths are from the root of the repository. */
interface Survey {
  uncommitted: Set<string>;
  commitsInstalled: boolean;
  /** The files that a sparse checkout leaves out, which the update takes for missing. */
  hidden: Set<string>;
  /** Where each of the lock's files is, by its path in the lock. */
  installed: Map<string, string>;
}

function locateIn(project: string, disk: Disk, file: string): string {
  return fromRepositoryRoot(project, disk.locate(file, configAt(file) !== undefined));
}

/** Where the files are that others write to as well. */
function sharedFiles(project: string): string[] {
  const { disk } = openProject(project);
  const configs = unique(CONFIGS.map(({ path }) => path)).filter((path) => !homeRootOf(path));
  return [MANIFEST_FILE, LOCK_FILE, ...configs].flatMap((file) => {
    try {
      return [locateIn(project, disk, file)];
    } catch (error) {
      // A link that leads out of the project. The update says so if it needs that file.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

async function surveyOf({ root, token }: Destination, project: string): Promise<Survey> {
  const { tracked, hidden } = await trackedFiles(root);
  const folder = `${fromRepositoryRoot(project, PATCHES)}/`;
  const patches = [...tracked].filter((file) => file.startsWith(folder));
  const uncommitted = await uncommittedAmong(root, [...sharedFiles(project), ...patches], { token });
  checkCommitted(patches, uncommitted);
  // A patch that is not there would count as dropped.
  for (const file of patches) if (hidden.delete(file)) await checkOutFile(root, file, { token });
  // Written afresh, a shared file would lose what is not ours. One that is a link leads on to another.
  const nextHidden = () => sharedFiles(project).find((file) => hidden.delete(file));
  for (let file = nextHidden(); file !== undefined; file = nextHidden())
    await checkOutFile(root, file, { token });
  const { lock, disk } = openProject(project);
  const locate = (file: string): string => locateIn(project, disk, file);
  const installed = new Map(
    Object.values(lock?.resources ?? {})
      .flatMap(pathsOf)
      .map((file) => [file, locate(file)]),
  );
  const commitsInstalled = installed.size === 0 || [...installed.values()].some((file) => tracked.has(file));
  return { uncommitted, commitsInstalled, hidden, installed };
}

/** The hidden files that the update has dropped. It is refused if it wrote over one that was never ours. */
function droppedUnseen(project: string, written: string[], { hidden, installed }: Survey): string[] {
  if (hidden.size === 0) return [];
  const ours = new Set(installed.values());
  const foreign = written.find((file) => hidden.has(file) && !ours.has(file));
  if (foreign !== undefined) {
    throw new InputError(`the update would replace ${foreign}, which is outside the sparse checkout`, {
      hint: 'Add its folder to the input "sparse-checkout" of actions/checkout.',
    });
  }
  const kept = new Set(Object.values(openProject(project).lock?.resources ?? {}).flatMap(pathsOf));
  return [...installed].flatMap(([file, real]) => (hidden.has(real) && !kept.has(file) ? [real] : []));
}

/** Others write to these files too, and what an earlier step put there may be a secret. */
function checkCommitted(files: string[], uncommitted: Set<string>): void {
  const dirty = files.find((file) => uncommitted.has(file));
  if (dirty === undefined) return;
  throw new InputError(
    `${dirty} differs from the last commit, and the pull request must contain only the update`,
    {
      hint: 'Commit it, or run this step before any that changes it.',
    },
  );
}

async function propose(
  { root, token }: Destination,
  project: string,
  outcome: Outcome,
  survey: Survey,
): Promise<Proposal | undefined> {
  const { moves = [], sources, resources, corrections } = outcome;
  if (!outcome.files.some(({ path }) => path === LOCK_FILE)) return undefined;
  const inRepository = ({ real }: { real: string }): string => fromRepositoryRoot(project, real);
  const wanted = outcome.files.filter(
    ({ path }) => survey.commitsInstalled || path === LOCK_FILE || isPatchPath(path),
  );
  const ignored = await ignoredAmong(root, wanted.map(inRepository), { token });
  const files = wanted.filter((file) => !ignored.has(inRepository(file)));
  checkCommitted(files.filter(({ path }) => configAt(path)).map(inRepository), survey.uncommitted);

  const written = files.map(inRepository);

  const names = enumerate(
    moves.map(({ name }) => name),
    'and',
    3,
  );
  const title = truncate(
    clean(
      `Update AI resources${names ? ` from ${names}` : corrections ? ' with the corrections of a newer aix' : ''}`,
    ),
    200,
  );
  const commit = await commitFiles(
    root,
    [...written, ...droppedUnseen(project, written, survey)],
    `${title}\n\n${[...moves.map(moveLine), ...correctionLines(corrections).map(clean)].join('\n')}`.trimEnd(),
    { token },
  );
  const warnings = [
    ...outcome.warnings,
    ...(ignored.size > 0
      ? [`git ignores ${enumerate([...ignored], 'and', 5)}, so a checkout will need \`aix sync\``]
      : []),
  ];
  const proposed = [sources, resources.length, ...(corrections ?? []).map(({ generator }) => generator)];
  const marker = `${MARKER} ${sha256(JSON.stringify(proposed)).slice(0, 16)} -->`;
  return (
    commit && { commit, title, body: outcomeMarkdown({ ...outcome, files, warnings }, marker, BODY_LIMIT) }
  );
}

export async function updateMode(inputs: Inputs): Promise<Verdict> {
  const { path, dryRun, platforms, network } = inputs;
  const destination = inputs.pullRequest && !dryRun ? await destinationOf(inputs) : undefined;
  const survey = destination && (await surveyOf(destination, path));
  if (survey)
    checkCommitted(
      [MANIFEST_FILE, LOCK_FILE].map((file) => fromRepositoryRoot(path, file)),
      survey.uncommitted,
    );
  const outcome = await updateWhatCan(path, { patch: true, keepsEdits: true, dryRun, platforms, network });
  reportOutcome(outcome, inputs);
  const url = survey && (await keepPull(destination, await propose(destination, path, outcome, survey)));
  if (url !== undefined) log(`Pull request: ${clean(url)}`);
  setOutputs({ 'pull-request-url': url ?? '' });
  return 'passed';
}
