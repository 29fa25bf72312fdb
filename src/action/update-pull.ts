// The one pull request of `mode: update`.
import { EnvironmentError } from '../base/errors.js';
import { type Commit, inspectBranch } from '../git/publish.js';
import { clean } from '../report/text.js';
import { ApiError } from './github.js';
import { annotate, log } from './runner.js';
import { deleteBranch, type Destination, publish } from './update-branch.js';

export const MARKER = '<!-- aix-action:update';
const PULLS = '/repos/{owner}/{repo}/pulls';

interface Pull {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
  merged_at?: string | null;
  head: { ref: string; sha?: string };
  base?: { ref?: string };
}

export interface Proposal {
  commit: Commit;
  title: string;
  /** Its first line is a marker that names the lock proposed. */
  body: string;
}

async function pullsOf({ github, branch }: Destination, state: 'open' | 'closed'): Promise<Pull[]> {
  return (await github.list<Pull>(`GET ${PULLS}`, { state, head: `${github.owner}:${branch}` })).filter(
    ({ head }) => head.ref === branch,
  );
}

async function open(destination: Destination, { title, body }: Proposal): Promise<Pull> {
  const { github, base, branch } = destination;
  try {
    return await github.request<Pull>(`POST ${PULLS}`, { title, body, base, head: branch });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.isForbidden) {
      throw new EnvironmentError(
        `the branch ${branch} was pushed, but its pull request was refused. ${error.message}`,
        {
          hint: 'Give the job "pull-requests: write", and turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General. Or pass the token of an app as "token".',
        },
      );
    }
    // Another run may have opened it since we looked.
    const [rival] = await pullsOf(destination, 'open');
    if (!rival) throw error;
    return rival;
  }
}

/** Makes the branch and its pull request say `proposal`, or with none, retires them. Returns the URL of one that is open. */
export async function keepPull(
  destination: Destination,
  proposal: Proposal | undefined,
): Promise<string | undefined> {
  const { root, base, branch, github, token } = destination;
  const remote = await inspectBranch(root, branch, { token });
  if (!proposal && !remote) return undefined;
  const [pull] = await pullsOf(destination, 'open');
  const closed = pull || !proposal ? [] : await pullsOf(destination, 'closed');
  const leave = (why: string): void =>
    annotate('warning', clean(`The branch ${branch} was left as it is: ${why}`), { title: 'aix' });
  if ((pull?.base?.ref ?? base) !== base) {
    leave(`its pull request is for another base than ${base}. Name a second branch in the input "branch".`);
    return undefined;
  }
  const isSpent =
    remote?.isMerged || closed.some((each) => each.merged_at && each.head.sha === remote?.commit);
  if (remote && !remote.isOurs && !isSpent) {
    if (proposal ?? pull)
      leave('it has commits that aix did not make. Merge or delete it, and updates resume.');
    return pull?.html_url;
  }

  const change = (fields: object) =>
    github.request(`PATCH ${PULLS}/{pull_number}`, { pull_number: pull?.number, ...fields }, true);
  if (!proposal) {
    if (!pull?.body?.includes(MARKER)) return undefined;
    await change({ state: 'closed' });
    await deleteBranch(destination, remote);
    log(clean(`Closed ${pull.html_url}: no pin has anywhere to move.`));
    return undefined;
  }
  const { title, body, commit } = proposal;
  const declined =
    remote &&
    closed.find((each) => !each.merged_at && each.body?.startsWith(body.slice(0, body.indexOf('\n'))));
  if (declined) {
    log(
      clean(
        `${declined.html_url} proposed the same and was closed. Delete the branch ${branch} to have it proposed again.`,
      ),
    );
    return undefined;
  }
  if (remote?.tree !== commit.tree) await publish(destination, commit, remote);
  if (pull && (pull.title !== title || pull.body !== body)) await change({ title, body });
  return (pull ?? (await open(destination, proposal))).html_url;
}
