import { InputError } from '../base/errors.js';
import { didYouMean, enumerate, quote } from '../base/phrases.js';
import { type Network, remoteError, tryRemote, uploadPack } from './remote.js';
import { type Address, gitUrl, isSafeRef } from './url.js';
import { highestTag, isRange } from './version-tags.js';

export interface Resolved {
  /** A full commit id, or the abbreviation that the user wrote. */
  commit: string;
  /** The tag that chose the commit. */
  tag?: string;
}

export function isCommitId(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

export function isValidRef(ref: string): boolean {
  return isSafeRef(ref) || isRange(ref);
}

/**
 * Every branch and tag of a remote, with annotated tags peeled to their commits. Asking for HEAD too
 * makes the server send all of its refs, and GitHub has some for each pull request.
 */
export async function listRefs(
  address: Address,
  network: Network,
  withHead = false,
): Promise<Map<string, string>> {
  const args = [
    'ls-remote',
    `--upload-pack=${uploadPack(address)}`,
    ...(withHead ? [] : ['--heads', '--tags']),
    '--',
    gitUrl(address),
  ];
  const result = await tryRemote(address, args, network);
  if (!result.ok) throw remoteError(`cannot reach ${address.url}`, result, 'ErrCloneFailed');
  const refs = new Map<string, string>();
  for (const [, commit = '', name = ''] of result.stdout
    .toString()
    .matchAll(/^([0-9a-f]{40,64})\t(\S+)$/gm)) {
    if (name.endsWith('^{}')) refs.set(name.slice(0, -3), commit);
    else if (!refs.has(name)) refs.set(name, commit);
  }
  return refs;
}

function namesUnder(refs: Map<string, string>, prefix: string): string[] {
  return [...refs.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}

export function tagsOf(refs: Map<string, string>): string[] {
  return namesUnder(refs, 'refs/tags/');
}

/** A name is a tag before it is a branch, as in git; then an abbreviated commit; then a range, for which `plugins` are those wanted. */
export function chooseRef(
  refs: Map<string, string>,
  ref: string | undefined,
  url: string,
  plugins?: readonly string[],
): Resolved {
  const byTag = (tag: string): Resolved | undefined => {
    const commit = refs.get(`refs/tags/${tag}`);
    return commit === undefined ? undefined : { commit, tag };
  };
  const name = ref ?? 'HEAD';
  const tagged = byTag(name.replace(/^refs\/tags\//, ''));
  if (tagged) return tagged;
  const commit = refs.get(name) ?? refs.get(`refs/heads/${name}`);
  if (commit !== undefined) return { commit };
  if (ref === undefined) {
    throw new InputError(`${url} has no default branch`, { hint: 'Push a commit to it, or name a ref.' });
  }
  if (/^[0-9a-f]{7,64}$/i.test(ref)) return { commit: ref.toLowerCase() };
  const ranged = byTag(highestTag(tagsOf(refs), ref, plugins) ?? '');
  if (ranged) return ranged;
  const known = [...namesUnder(refs, 'refs/heads/'), ...namesUnder(refs, 'refs/tags/').reverse()];
  throw new InputError(`no branch, tag or version of ${url} matches ${quote(ref)}`, {
    hint: didYouMean(ref, known) ?? `It has ${enumerate(known) || 'none'}.`,
  });
}
