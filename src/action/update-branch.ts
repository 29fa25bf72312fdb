// Puts the update's commit on its branch, in the way that the repository's rules allow.
import { EnvironmentError } from '../base/errors.js';
import { type Commit, pushBranch, type RemoteBranch } from '../git/publish.js';
import { clean } from '../report/text.js';
import { ApiError, type GitHub } from './github.js';
import { annotate } from './runner.js';
import { requiresSignatures, setBranch, signedCopy } from './signing.js';

export interface Destination {
  root: string;
  base: string;
  branch: string;
  github: GitHub;
  token: string;
}

const UNSIGNED = /verified signatures|must be signed|signed commits/i;
const SIGNING_HINT =
  "GitHub signs the commit for the job's token or an app's, and not for a person's. Pass one of those as \"token\", or let it bypass the rule.";
const HINTS: [cause: RegExp, hint: string][] = [
  [UNSIGNED, SIGNING_HINT],
  [/stale info|has moved|already exists/i, 'Someone pushed to the branch just now. Run the job again.'],
  [
    /push protection|contain secrets|GH009/i,
    'A source contains what looks like a secret. Have it removed there, or allow it on GitHub.',
  ],
  [
    /GH006|GH013|rule violation|protected branch|hook declined/i,
    'A rule of the repository refuses this. Exempt the branch, let the token bypass the rule, or name another in the input "branch".',
  ],
  [
    /\b40[134]\b|denied|authentication failed|could not read username|not found|not granted/i,
    'The job needs "contents: write", and so does a token that is passed as "token".',
  ],
];

function refusal(branch: string, reason: string): EnvironmentError {
  return new EnvironmentError(`cannot push ${branch}: ${reason}`, {
    hint: HINTS.find(([cause]) => cause.test(reason))?.[1] ?? 'Run the job again later.',
  });
}

async function sign(
  { github, root }: Destination,
  commit: Commit,
): Promise<{ sha: string } | { reason: string }> {
  try {
    const sha = await signedCopy(github, root, commit);
    return sha === undefined ? { reason: 'GitHub does not sign for this token' } : { sha };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { reason: error.message.replace(/\.$/, '') };
  }
}

export async function publish(
  destination: Destination,
  commit: Commit,
  seen: RemoteBranch | undefined,
): Promise<void> {
  const { root, base, branch, github, token } = destination;
  // A rule on the base lets the push through, and blocks the merge.
  let signed = (await requiresSignatures(github, base)) ? await sign(destination, commit) : undefined;
  if (!signed || 'reason' in signed) {
    const failure = await pushBranch(root, branch, commit.id, seen, { token });
    if (failure === undefined) {
      if (!signed) return;
      const message = `${base} requires signed commits, and the update is not signed: ${signed.reason}.`;
      annotate('warning', `${clean(message)}\n${SIGNING_HINT}`, { title: 'aix' });
      return;
    }
    if (!UNSIGNED.test(failure)) throw refusal(branch, failure);
    signed ??= await sign(destination, commit);
    if ('reason' in signed)
      throw refusal(branch, `${failure}. Signing through the API failed: ${signed.reason}`);
  }
  const failure = await setBranch(github, branch, signed.sha, seen?.commit);
  if (failure !== undefined) throw refusal(branch, failure);
}

export async function deleteBranch(
  { root, branch, token }: Destination,
  seen: RemoteBranch | undefined,
): Promise<void> {
  const failure = await pushBranch(root, branch, undefined, seen, { token });
  if (failure !== undefined)
    annotate('warning', clean(`The branch ${branch} could not be deleted: ${failure}`), { title: 'aix' });
}
