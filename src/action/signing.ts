// Signed commits. GitHub signs a commit that an app makes through the git database API with no author or committer.
// The mutation createCommitOnBranch signs too, but it cannot carry an execute bit.
import { isUtf8 } from 'node:buffer';
import { EnvironmentError } from '../base/errors.js';
import { percentEncodePath } from '../base/hosts.js';
import { type ChangedFile, changesOf, type Commit } from '../git/publish.js';
import { ApiError, type GitHub } from './github.js';

const DATABASE = '/repos/{owner}/{repo}/git';
/** GitHub times out on a tree with many changes. */
const ENTRIES_PER_REQUEST = 100;
const LONGEST_INLINE = 100_000;
const SIGNATURE_RULES = `query ($owner: String!, $repo: String!, $ref: String!) {
  repository(owner: $owner, name: $repo) { ref(qualifiedName: $ref) { refUpdateRule { requiresSignatures } } }
}`;

function unlessRefused(error: unknown): undefined {
  if (error instanceof ApiError) return undefined;
  throw error;
}

/** By a ruleset or by branch protection, as far as the token may see. */
export async function requiresSignatures(github: GitHub, branch: string): Promise<boolean> {
  const rules = await github
    .list<{ type: string }>('GET /repos/{owner}/{repo}/rules/branches/{branch}', { branch })
    .catch(unlessRefused);
  if (rules?.some(({ type }) => type === 'required_signatures')) return true;
  const protection = await github
    .graphql<{ repository?: { ref: { refUpdateRule: { requiresSignatures: boolean } | null } | null } }>(
      SIGNATURE_RULES,
      { owner: github.owner, repo: github.repo, ref: `refs/heads/${branch}` },
    )
    .catch(unlessRefused);
  return protection?.repository?.ref?.refUpdateRule?.requiresSignatures ?? false;
}

async function entryOf(github: GitHub, { path, mode, bytes }: ChangedFile): Promise<object> {
  const entry = { path, mode, type: 'blob' };
  if (bytes === undefined) return { ...entry, sha: null };
  // A request for each file would soon reach the limit of 80 creations a minute.
  if (bytes.length > 0 && bytes.length <= LONGEST_INLINE && isUtf8(bytes) && !bytes.includes(0))
    return { ...entry, content: bytes.toString() };
  const blob = { content: bytes.toString('base64'), encoding: 'base64' };
  return { ...entry, sha: (await github.request<{ sha: string }>(`POST ${DATABASE}/blobs`, blob, true)).sha };
}

/** The same commit, made by GitHub. Undefined if it did not sign it, as with a person's token. */
export async function signedCopy(github: GitHub, root: string, commit: Commit): Promise<string | undefined> {
  const changes = await changesOf(root, commit);
  let tree = commit.parentTree;
  // Deletions go first, since a folder may take the place of a file.
  for (const files of [changes.filter(({ bytes }) => !bytes), changes.filter(({ bytes }) => bytes)]) {
    for (let from = 0; from < files.length; from += ENTRIES_PER_REQUEST) {
      const entries: object[] = [];
      for (const file of files.slice(from, from + ENTRIES_PER_REQUEST))
        entries.push(await entryOf(github, file));
      const fields = { base_tree: tree, tree: entries };
      tree = (await github.request<{ sha: string }>(`POST ${DATABASE}/trees`, fields, true)).sha;
    }
  }
  if (tree !== commit.tree) {
    throw new EnvironmentError('GitHub stored other files than the update has, so the commit was not made', {
      hint: 'Run "aix update" in a clone, and sign that commit yourself.',
    });
  }
  const { sha, verification } = await github.request<{ sha: string; verification?: { verified: boolean } }>(
    `POST ${DATABASE}/commits`,
    { message: commit.message, tree, parents: [commit.parent] },
    true,
  );
  return verification?.verified === false ? undefined : sha;
}

/** Only GraphQL can compare and set a ref in one step. False if this server or token cannot, or the ref has moved. */
async function swapRef(github: GitHub, name: string, beforeOid: string, afterOid: string): Promise<boolean> {
  const found = await github
    .graphql<{ repository?: { id?: string } }>(
      'query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { id } }',
      { owner: github.owner, repo: github.repo },
    )
    .catch(unlessRefused);
  const repositoryId = found?.repository?.id;
  if (repositoryId === undefined) return false;
  const answer = await github
    .graphql<object>(
      'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }',
      {
        input: { repositoryId, refUpdates: [{ name, beforeOid, afterOid, force: true }] },
      },
    )
    .catch(unlessRefused);
  return answer !== undefined;
}

/** Sets the branch to a commit that GitHub holds, unless it has moved from `seen`. Returns why it failed, if it did. */
export async function setBranch(
  github: GitHub,
  branch: string,
  sha: string,
  seen: string | undefined,
): Promise<string | undefined> {
  const ref = `refs/heads/${branch}`;
  try {
    if (seen === undefined) await github.request(`POST ${DATABASE}/refs`, { ref, sha });
    else if (!(await swapRef(github, ref, seen, sha))) {
      const path = `heads/${percentEncodePath(branch)}`;
      const { object } = await github.request<{ object: { sha: string } }>(`GET ${DATABASE}/ref/${path}`);
      if (object.sha === seen) await github.request(`PATCH ${DATABASE}/refs/${path}`, { sha, force: true });
      else if (object.sha !== sha) return 'the branch has moved';
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return error.message;
  }
}
