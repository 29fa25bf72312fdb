// Downloading the objects that a partial clone lacks.
import { FETCH, type RemoteOptions } from './remote.js';
import type { GitConfig } from './run.js';

/** One pack is far quicker to write than a loose file for each object. */
export const KEEP_PACK: GitConfig = [['fetch.unpackLimit', '1']];

/** Without this, the server would leave out whatever belongs to a commit that we have, even in part. */
const CLAIM_NOTHING: GitConfig = [['fetch.negotiationAlgorithm', 'noop']];

/** The command that git itself uses for one missing object, for many at once. */
export function objectFetch(remote: string, ids: string[]): [args: string[], options: RemoteOptions] {
  return [
    [...FETCH, '--filter=blob:none', '--stdin', '--', remote],
    { input: `${ids.join('\n')}\n`, config: [...KEEP_PACK, ...CLAIM_NOTHING] },
  ];
}
