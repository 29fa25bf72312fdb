// Whether a pin is one that its ref could have given. A host serves every commit of a repository's pull
// requests and forks at the repository's own URL, so being able to fetch one proves nothing.
import { InputError } from '../base/errors.js';
import { cacheDirectory } from '../base/locations.js';
import { quote } from '../base/phrases.js';
import { chooseRef, isCommitId, listRefs, type Resolved, tagsOf } from '../git/refs.js';
import type { Network } from '../git/remote.js';
import { Store } from '../git/store.js';
import { satisfies } from '../git/version-tags.js';
import { placeOf } from './locate.js';
import { isPacked, packedFault } from './packed.js';
import type { Pinned } from './sources.js';

function orNothing(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}

function tagFault(
  refs: Map<string, string>,
  commit: string,
  ref: string,
  tag: string,
  plugins?: string[],
): string | undefined {
  const tagged = refs.get(`refs/tags/${tag}`);
  if (!satisfies(tagsOf(refs), tag, ref, plugins))
    return `its tag ${quote(tag)} does not match the ref ${quote(ref)}`;
  if (tagged === undefined) return `the source has no tag ${quote(tag)}`;
  return tagged === commit ? undefined : `the tag ${quote(tag)} is at ${tagged.slice(0, 7)}`;
}

/** Whether the source has anything to say of a pin that its content does not. */
export function hasProvenance({ pin: { commit, ref }, address, within }: Pinned): boolean {
  return commit === undefined ? isPacked(address) : commit !== (ref ?? within?.ref);
}

/** Why a pin cannot have come from its ref, if it cannot. */
export async function provenanceFault(
  { pin, address, within, plugins }: Pinned,
  network: Network,
): Promise<string | undefined> {
  const place = await placeOf({ ...address, within }, network).catch(orNothing);
  if (!place || place.path !== pin.path) return 'its URL shows another branch or folder';
  if (isPacked(address)) return packedFault(address, pin, pin.ref ?? place.ref, network);
  const { commit, ref = place.ref ?? 'HEAD', tag } = pin;
  if (commit === undefined || commit === ref) return undefined;
  const store = new Store(cacheDirectory(), address, network);
  const unreachable = async (from: string, name: string) =>
    (await store.isReachable(commit, from)) ? undefined : `it is not in the history of ${name}`;
  if (ref === 'HEAD') return unreachable('HEAD', 'the default branch');
  const refs = await listRefs(address, network);
  if (tag !== undefined) return tagFault(refs, commit, ref, tag, plugins);
  let now: Resolved | undefined;
  try {
    now = isCommitId(ref) ? { commit: ref } : chooseRef(refs, ref, address.url, plugins);
  } catch (error) {
    orNothing(error);
  }
  if (!now) return `the source has no ref ${quote(ref)}`;
  if (now.commit === commit) return undefined;
  if (now.tag !== undefined) return `the ref ${quote(ref)} means a tag, and the pin names none`;
  const branch = [ref, `refs/heads/${ref}`].find((name) => refs.has(name));
  if (branch !== undefined) return unreachable(branch, `the branch ${quote(ref)}`);
  const named = await store.expand(now.commit, refs).catch(orNothing);
  return named === commit ? undefined : `the ref ${quote(ref)} names another commit`;
}
