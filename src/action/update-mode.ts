// `mode: update`.
import { InputError } from '../base/errors.js';
import { sha256 } from '../base/hash.js';
import { enumerate, quote, truncate } from '../base/phrases.js';
import { slugOf } from '../catalog/names.js';
import { commitFiles, currentBranch, ignoredAmong, trackedFiles, uncommittedFiles } from '../git/publish.js';
import { isSafeRef, isShorthand } from '../git/url.js';
import { findGitRoot } from '../git/worktree.js';
import { configAt } from '../platforms/index.js';
import { LOCK_FILE, pathsOf } from '../project/lock.js';
import type { Outcome } from '../project/outcome.js';
import { openProject } from '../project/project.js';
import { sync } from '../project/sync.js';
import { moveLine } from '../report/moves.js';
import { outcomeMarkdown } from '../report/outcome.js';
import { clean } from '../report/text.js';
import { MANIFEST_FILE } from '../rules/config.js';
import { readEvent } from './event.js';
import { BODY_LIMIT, GitHub } from './github.js';
import type { Inputs } from './inputs.js';
import { reportOutcome } from './project-modes.js';
import { fromRepositoryRoot, log, setOutputs, type Verdict } from './runner.js';
import { type Destination, keepPull, MARKER, type Proposal } from './update-pull.js';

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

/** What the checkout was like before the update wrote to it. */
async function surveyOf(
  root: string,
  project: string,
): Promise<{ uncommitted: Set<string>; commitsInstalled: boolean }> {
  const { lock, disk } = openProject(project);
  const [uncommitted, tracked] = await Promise.all([uncommittedFiles(root), trackedFiles(root)]);
  const installed = Object.values(lock?.resources ?? {}).flatMap(pathsOf);
  const isTracked = (file: string): boolean => tracked.has(fromRepositoryRoot(project, disk.locate(file)));
  return { uncommitted, commitsInstalled: installed.length === 0 || installed.some(isTracked) };
}

/** Others write to these files too, and what an earlier step put there may be a secret. */
function checkCommitted(files: string[], uncommitted: Set<string>): void {
  const dirty = files.find((file) => uncommitted.has(file));
  if (dirty === undefined) return;
  throw new InputError(
    `${dirty} differs from the last commit, and the pull request must hold no change but the update`,
    {
      hint: 'Commit it, or run this step before any that changes it.',
    },
  );
}

async function propose(
  root: string,
  project: string,
  outcome: Outcome,
  survey: Awaited<ReturnType<typeof surveyOf>>,
): Promise<Proposal | undefined> {
  const { moves = [], sources, resources } = outcome;
  if (!outcome.files.some(({ path }) => path === LOCK_FILE)) return undefined;
  const inRepository = ({ real }: { real: string }): string => fromRepositoryRoot(project, real);
  const wanted = outcome.files.filter(({ path }) => survey.commitsInstalled || path === LOCK_FILE);
  const ignored = await ignoredAmong(root, wanted.map(inRepository));
  const files = wanted.filter((file) => !ignored.has(inRepository(file)));
  checkCommitted(files.filter(({ path }) => configAt(path)).map(inRepository), survey.uncommitted);

  const names = enumerate(
    moves.map(({ name }) => name),
    'and',
    3,
  );
  const title = truncate(clean(`Update AI resources${names && ` from ${names}`}`), 200);
  const made = await commitFiles(
    root,
    files.map(inRepository),
    `${title}\n\n${moves.map(moveLine).join('\n')}`.trimEnd(),
  );
  const warnings = [
    ...outcome.warnings,
    ...(ignored.size > 0
      ? [`git ignores ${enumerate([...ignored], 'and', 5)}, so a checkout will need \`aix sync\``]
      : []),
  ];
  const marker = `${MARKER} ${sha256(JSON.stringify([sources, resources.length])).slice(0, 16)} -->`;
  return (
    made && { ...made, title, body: outcomeMarkdown({ ...outcome, files, warnings }, marker, BODY_LIMIT) }
  );
}

export async function updateMode(inputs: Inputs): Promise<Verdict> {
  const { path, dryRun, platforms, network } = inputs;
  const destination = inputs.pullRequest && !dryRun ? await destinationOf(inputs) : undefined;
  const survey = destination && (await surveyOf(destination.root, path));
  if (survey)
    checkCommitted(
      [MANIFEST_FILE, LOCK_FILE].map((file) => fromRepositoryRoot(path, file)),
      survey.uncommitted,
    );
  const outcome = await sync(path, { move: [], dryRun, platforms, network });
  reportOutcome(outcome, inputs);
  const url = survey && (await keepPull(destination, await propose(destination.root, path, outcome, survey)));
  if (url !== undefined) log(`Pull request: ${clean(url)}`);
  setOutputs({ 'pull-request-url': url ?? '' });
  return 'passed';
}
