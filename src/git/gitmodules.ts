// Where a repository's .gitmodules says that its submodules are.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseUrl } from '../base/hosts.js';
import { join } from '../base/paths.js';
import { type Address, isLocalPath, isShorthand, parseAddress } from './url.js';

/** A value as git reads it: quotes and comments go, and a backslash keeps the next character. */
function valueOf(text: string): string {
  const [value = ''] = /^(?:"(?:[^"\\]|\\.)*"|\\.|[^"#;\\])*/.exec(text) ?? [];
  return value.trim().replace(/\\(.)|"/g, '$1');
}

/** The URL of each submodule, by its path. */
export function parseGitmodules(text: string): Map<string, string> {
  const urls = new Map<string, string>();
  for (const section of text.split(/^[ \t]*\[/m)) {
    if (!/^submodule\b/i.test(section)) continue;
    const settings = [...section.matchAll(/(?:^|\])[ \t]*(path|url)[ \t]*=(.*)/gim)];
    const get = (key: string) => settings.findLast(([, name]) => name?.toLowerCase() === key)?.[2];
    const [place, url] = [get('path'), get('url')];
    if (place !== undefined && url !== undefined) urls.set(join(valueOf(place)), valueOf(url));
  }
  return urls;
}

/** A URL that starts with "./" or "../" is read from that of the repository, and stays on its host. */
export function submoduleAddress(url: string, parent: Address): Address | undefined {
  // Only a repository can be a submodule, and its commit is recorded apart from its URL.
  if (/^npm:|#/.test(url)) return undefined;
  if (!/^\.\.?\//.test(url))
    // To git these are paths from wherever it happens to run.
    return isShorthand(url) || url.startsWith('.') ? undefined : parseAddress(url, '');
  if (parent.localPath !== undefined) {
    const localPath = path.resolve(parent.localPath, url);
    if (!isLocalPath(parent.url)) return parseAddress(pathToFileURL(localPath).href, '');
    const joined = path.posix.join(parent.url, url);
    return { url: isLocalPath(joined) ? joined : `./${joined}`, localPath };
  }
  const [, host = '', rest = ''] = /^(\w+:\/\/[^/]+\/|[^/:]+:)(.*)$/.exec(parent.url) ?? [];
  const joined = path.posix.join(rest, url);
  if (/^\.\.?(?:\/|$)/.test(joined)) return undefined;
  const address = parseAddress(host + joined, '');
  const isSameHost = parseUrl(address.url)?.host === parseUrl(parent.url)?.host;
  return parent.credentials && isSameHost ? { ...address, credentials: parent.credentials } : address;
}
