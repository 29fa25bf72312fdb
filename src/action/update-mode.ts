// `mode: update`, and its one pull request.
import { EnvironmentError, InputError } from '../base/errors.js';
import { enumerate, quote, truncate } from '../base/phrases.js';
import { slugOf } from '../catalog/names.js';
import {
  commitFiles,
  currentBranch,
  hasUncommittedChange,
  inspectBranch,
  pushBranch,
} from '../git/publish.js';
import { isSafeRef } from '../git/url.js';
import { findGitRoot } from '../git/worktree.js';
import { LOCK_FILE } from '../project/lock.js';
import type { Outcome } from '../project/outcome.js';
import { sync } from '../project/sync.js';
import { moveLine } from '../report/moves.js';
import { outcomeMarkdown } from '../report/outcome.js';
import { clean } from '../report/text.js';
import { ApiError, BODY_LIMIT, GitHub } from './github.js';
import type { Inputs } from './inputs.js';
import { reportOutcome } from './project-modes.js';
import { annotate, fromRepositoryRoot, log, setOutputs, type Verdict } from './runner.js';

const MARKER = '<!-- aix-action:update -->';
const PULLS = '/repos/{owner}/{repo}/pulls';

interface Pull {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
  head: { ref: string };
}

interface Destination {
  root: string;
  base: string;
  branch: string;
  github: GitHub;
  token: string;
}

/** Checked before anything is written. */
async function destinationOf({ path, token, branch: given, repository }: Inputs): Promise<Destination> {
  const root = findGitRoot(path);
  if (root === undefined)
    throw new InputError('a pull request needs a git checkout', { hint: 'Run actions/checkout first.' });
  if (token === undefined)
    throw new InputError('a pull request needs a token', { hint: 'Set the input "token".' });
  const base = (await currentBranch(root)) ?? /^refs\/heads\/(.+)/.exec(process.env.GITHUB_REF ?? '')?.[1];
  if (base === undefined) {
    throw new InputError('the checkout is on no branch, so the pull request has no base', {
      hint: 'Run this on a schedule or by hand, or give actions/checkout a ref.',
    });
  }
  const branch = given ?? ['aix/update', slugOf(fromRepositoryRoot(path, '.'))].filter(Boolean).join('-');
  if (!isSafeRef(branch) || branch === base)
    throw new InputError(`${quote(branch)} cannot be the update's branch`, {
      hint: 'Name another in the input "branch".',
    });
  if (await hasUncommittedChange(root, fromRepositoryRoot(path, LOCK_FILE))) {
    throw new InputError(
      `${LOCK_FILE} differs from the last commit, so the pull request would not say all that it changes`,
      {
        hint: 'Commit the lock, and run this step on a fresh checkout.',
      },
    );
  }
  return { root, base, branch, token, github: new GitHub(token, repository) };
}

async function openPull({ github, base, branch }: Destination, title: string, body: string): Promise<Pull> {
  try {
    return await github.request<Pull>(`POST ${PULLS}`, { title, body, base, head: branch });
  } catch (error) {
    if (!(error instanceof ApiError) || !error.isForbidden) throw error;
    throw new EnvironmentError(
      `the branch ${branch} was pushed, but its pull request was refused. ${error.message}`,
      {
        hint: 'Give the job "pull-requests: write", and turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General. Or pass the token of an app as "token".',
      },
    );
  }
}

async function publish(
  destination: Destination,
  outcome: Outcome,
  project: string,
): Promise<string | undefined> {
  const { root, branch, github, token } = destination;
  const moves = outcome.moves ?? [];
  const title = truncate(
    clean(
      `Update AI resources${
        moves.length > 0
          ? ` from ${enumerate(
              moves.map(({ name }) => name),
              'and',
              3,
            )}`
          : ''
      }`,
    ),
    200,
  );
  const files = outcome.files.map(({ real }) => fromRepositoryRoot(project, real));
  const made = await commitFiles(
    root,
    files,
    [title, moves.map(moveLine).join('\n')].filter(Boolean).join('\n\n'),
  );
  const remote = await inspectBranch(root, branch, { token });
  if (!made && !remote) return undefined;
  const find = async () =>
    (await github.list<Pull>(`GET ${PULLS}`, { state: 'open', head: `${github.owner}:${branch}` })).find(
      ({ head }) => head.ref === branch,
    );
  const pull = await find();
  if (remote && !remote.isOurs) {
    const message = `The branch ${branch} has commits that aix did not make, so it was left as it is. Merge or delete it, and updates resume.`;
    if (made ?? pull) annotate('warning', message, { title: 'aix' });
    return pull?.html_url;
  }

  const change = (fields: object) =>
    github.request(`PATCH ${PULLS}/{pull_number}`, { pull_number: pull?.number, ...fields }, true);
  if (!made) {
    if (!pull?.body?.includes(MARKER)) return undefined;
    await change({ state: 'closed' });
    await pushBranch(root, branch, undefined, remote, { token });
    log(`Closed ${pull.html_url}: the base branch has all that it brought.`);
    return undefined;
  }
  const failure =
    remote?.tree === made.tree ? undefined : await pushBranch(root, branch, made.commit, remote, { token });
  if (failure !== undefined) {
    throw new EnvironmentError(`cannot push ${branch}: ${failure}`, {
      hint: 'The job needs "contents: write". If someone pushed to the branch just now, run it again.',
    });
  }
  const body = outcomeMarkdown(outcome, MARKER, BODY_LIMIT);
  if (pull && (pull.title !== title || pull.body !== body)) await change({ title, body });
  if (pull) return pull.html_url;
  return openPull(destination, title, body).then(
    (opened) => opened.html_url,
    async (error: unknown) => {
      // Another run may have opened it since we looked.
      const rival = error instanceof ApiError ? await find() : undefined;
      if (!rival) throw error;
      return rival.html_url;
    },
  );
}

export async function updateMode(inputs: Inputs): Promise<Verdict> {
  const { path, dryRun, platforms, network } = inputs;
  const destination = inputs.pullRequest && !dryRun ? await destinationOf(inputs) : undefined;
  const outcome = await sync(path, { move: [], dryRun, platforms, network });
  reportOutcome(outcome, inputs);
  const url = destination && (await publish(destination, outcome, path));
  if (url !== undefined) log(`Pull request: ${clean(url)}`);
  setOutputs({ 'pull-request-url': url ?? '' });
  return 'passed';
}
