// The page on which a host shows what changed between two commits.
import { parseUrl } from '../base/hosts.js';
import { isCommitId } from './refs.js';
import { serverUrl, withoutGitSuffix } from './url.js';

/** Undefined where the host is not known to have one. */
export function comparePage(url: string, from: string, to: string): string | undefined {
  const overSsh = /^(?:ssh:\/\/(?:[^@/]+@)?([^:/]+)(?::\d+)?\/|[^@/:]+@([^:/]+):\/?)(.+)$/.exec(url);
  const address = parseUrl(overSsh ? `https://${overSsh[1] ?? overSsh[2] ?? ''}/${overSsh[3] ?? ''}` : url);
  // An archive's pin is a SHA-256, and these hosts name commits by SHA-1.
  const areCommits = from !== to && [from, to].every((id) => id.length === 40 && isCommitId(id));
  if (!address || !/^https?:$/.test(address.protocol) || !areCommits) return undefined;
  const { origin, hostname, pathname } = address;
  const home = origin + withoutGitSuffix(pathname);
  if (origin === parseUrl(serverUrl())?.origin || ['github.com', 'codeberg.org'].includes(hostname))
    return `${home}/compare/${from}...${to}`;
  if (hostname.startsWith('gitlab.')) return `${home}/-/compare/${from}...${to}`;
  return hostname === 'bitbucket.org' ? `${home}/branches/compare/${to}%0D${from}` : undefined;
}
