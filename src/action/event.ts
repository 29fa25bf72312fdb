// The event that started the workflow, and the commit that its change is measured from.
import { AixError, InputError } from '../base/errors.js';
import { readIfPresent } from '../base/files.js';
import { deepen, mergeBase, obtainCommit, parentsOf } from '../git/history.js';
import { findCommit } from '../git/objects.js';
import { isCommitId } from '../git/refs.js';
import type { Network } from '../git/remote.js';
import { findGitRoot } from '../git/worktree.js';

/** The little of the payload that we read. */
export interface Event {
  pull_request?: { number?: number; merged?: boolean; base?: { sha?: string }; head?: { sha?: string } };
  merge_group?: { base_sha?: string; head_sha?: string };
  before?: string;
  repository?: { default_branch?: string };
}

export function readEvent(): Event {
  const file = process.env.GITHUB_EVENT_PATH;
  try {
    return (JSON.parse((file && readIfPresent(file)?.toString()) || '{}') as Event | null) ?? {};
  } catch {
    return {};
  }
}

export function headCommit({ pull_request: pull, merge_group: group }: Event): string | undefined {
  return pull?.head?.sha ?? group?.head_sha ?? process.env.GITHUB_SHA;
}

function namedBase(
  { pull_request: pull, merge_group: group, before }: Event,
  [first, second]: string[],
): string | undefined {
  if (!pull) return group?.base_sha ?? before;
  // The checkout is a merge into the base branch as it is now, which the payload may lag behind.
  return second !== undefined && second === pull.head?.sha ? first : pull.base?.sha;
}

/** Whether the event is a change from some commit. A push that creates its branch is not. */
export function hasBase(event: Event): boolean {
  return /[^0]/.test(namedBase(event, []) ?? '');
}

/** On `pull_request_target`, actions/checkout gives the base branch, whose verdict would pass for the pull request's. */
export async function checkHoldsHead(directory: string, { pull_request: pull }: Event): Promise<void> {
  const [root, head] = [findGitRoot(directory), pull?.head?.sha ?? ''];
  if (process.env.GITHUB_EVENT_NAME !== 'pull_request_target' || pull?.merged || !isCommitId(head)) return;
  if (root === undefined || (await parentsOf(root, 'HEAD')).includes(head)) return;
  if ((await mergeBase(root, head)) === head) return;
  throw new InputError(
    `the checkout is not at the pull request's head, ${head.slice(0, 7)}: on pull_request_target, actions/checkout gives the base branch`,
    { hint: 'Run this workflow on pull_request.' },
  );
}

type Base = { commit: string } | { reason: string };

/** The base, fetched if the checkout is shallow, or why there is none. */
export async function findBase(directory: string, event: Event, network: Network): Promise<Base> {
  try {
    return await obtainBase(directory, event, network);
  } catch (error) {
    if (!(error instanceof AixError)) throw error;
    return { reason: error.message };
  }
}

async function obtainBase(directory: string, event: Event, network: Network): Promise<Base> {
  const root = findGitRoot(directory);
  if (root === undefined) return { reason: 'the path is not in a git checkout' };
  if (!(await findCommit({ cwd: root }, 'HEAD'))) return { reason: 'the checkout has no commit' };
  const parents = event.pull_request ? await parentsOf(root, 'HEAD') : [];
  const named = namedBase(event, parents);
  if (named === undefined || !isCommitId(named)) return { reason: 'this event has no base commit' };
  if (/^0+$/.test(named)) return { reason: 'this push created its branch' };
  const commit = await obtainCommit(root, named, network).catch(() => undefined);
  if (commit === undefined) return { reason: `the base commit ${named.slice(0, 7)} could not be fetched` };
  if (!event.pull_request || parents.includes(commit)) return { commit };
  // The checkout is the pull request's own head. What the base branch has done since they forked is not its doing.
  let fork = await mergeBase(root, commit);
  if (fork === undefined) {
    await deepen(root, commit, network).catch(() => undefined);
    fork = await mergeBase(root, commit);
  }
  return fork === undefined
    ? { reason: 'the checkout does not reach back to where the branch forked' }
    : { commit: fork };
}
