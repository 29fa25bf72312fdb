import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../base/errors.js';
import { isLoopback, parseUrl, percentDecode } from '../base/hosts.js';
import { readPage } from './pages.js';

/** Where a repository is. */
export interface Address {
  /** Safe to show and to store: it holds no credentials. */
  url: string;
  /** Set for `file://` URLs and local paths. */
  localPath?: string;
  /** What was typed into the URL. It lasts for this run only. */
  credentials?: { user: string; password: string };
  /** What `url` says beyond the source itself: `#ref`, a package's `@range`, or a page's `ref/path`. */
  within?: { url: string; ref?: string; page?: string };
  /** Set for an npm package. `directory` is where its project's .npmrc is. */
  npm?: { name: string; directory: string; registry?: string };
  /** A marketplace says so, whatever the URL ends in. */
  isArchive?: boolean;
}

const SHORTHAND = /^[A-Za-z0-9][\w-]*\/[\w.-]+$/;
const SCP = /^\w[\w.-]*@[A-Za-z0-9][\w.-]*:(?![-:])\S+$/;
// With no user, only a dot or a slash tells an SSH address from `repo:name`, and a scheme is no host.
const SCP_ALIAS =
  /^(?!(?:https?|ssh|git|file|ext|fd|npm|github|gitlab):)(?=.*[./])[A-Za-z0-9][\w.-]+:(?![-:]|\/\/)\S+$/i;
const PACKAGE =
  /^npm:((?:@[\w~-][\w.~-]*\/)?[A-Za-z0-9][\w.~-]*|@[\w~-][\w.~-]*\/[\w-][\w.~-]*)(?:[@#](.+))?$/;
const FORMS =
  'Also accepted: ssh://, file://, owner/repo, npm:NAME, and a local path that starts with "." or "/".';
const LOCAL = /^(?:\.|\/|[A-Za-z]:[\\/]|\\\\)/;

export function serverUrl(): string {
  return (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
}

export function isShorthand(text: string): boolean {
  return SHORTHAND.test(text);
}

export function isLocalPath(text: string): boolean {
  return LOCAL.test(text);
}

function invalid(hint: string): InputError {
  return new InputError('invalid URL: must use https://, git@, or git:// protocol', {
    code: 'ErrInvalidURL',
    hint,
  });
}

/** Accepts only forms that git cannot take for an option or a remote helper. */
function parsePlain(text: string, base: string): Address {
  if (isLocalPath(text)) return { url: text, localPath: path.resolve(base, text) };
  if (isShorthand(text)) return { url: `${serverUrl()}/${text.replace(/\.git$/, '')}.git` };
  if (SCP.test(text) || SCP_ALIAS.test(text)) return { url: text };

  const url = /^(?:https?|ssh|git|file):\/\//.test(text) ? parseUrl(text) : undefined;
  if (!url || percentDecode(url.hostname).startsWith('-') || percentDecode(url.username).startsWith('-'))
    throw invalid(FORMS);
  if (url.protocol === 'file:') {
    if (url.hostname) throw invalid('A file URL names no host: write file:///path/to/repository.');
    try {
      return { url: text, localPath: fileURLToPath(url) };
    } catch {
      throw invalid('In a file URL, "%" is written "%25". A plain path works too.');
    }
  }
  if (!url.hostname || (url.pathname.length < 2 && !url.protocol.startsWith('http')))
    throw invalid('The URL needs a host and a path.');
  if (url.protocol === 'http:' && !isLoopback(url.hostname)) {
    throw invalid('http:// is unencrypted, so it is accepted for this computer only. Use https://.');
  }
  const credentials = { user: percentDecode(url.username), password: percentDecode(url.password) };
  url.password = '';
  if (url.protocol === 'ssh:') return { url: credentials.password ? url.href : text };
  url.username = '';
  return credentials.user || credentials.password ? { url: url.href, credentials } : { url: text };
}

function parsePackage(text: string, directory: string): Address {
  const [, name, ref] = PACKAGE.exec(text) ?? [];
  if (name === undefined)
    throw invalid('Write npm:NAME or npm:@SCOPE/NAME, and then @RANGE if you want one.');
  return { url: text, npm: { name, directory }, ...(ref && { within: { url: `npm:${name}`, ref } }) };
}

/** Reads every form of a source that needs no request to tell. */
export function parseAddress(input: string, base: string): Address {
  const text = input.trim();
  if (/\p{Cc}/u.test(text)) throw invalid(FORMS);
  if (text.startsWith('npm:')) return parsePackage(text, base);
  const isFolderName = isLocalPath(text) && text.includes('#') && fs.existsSync(path.resolve(base, text));
  const [, head = text, fragment = ''] = (isFolderName ? null : /^(.*?)\s*#\s*(.*)$/s.exec(text)) ?? [];
  const address = parsePlain(head, base);
  const web = address.localPath === undefined ? parseUrl(address.url) : undefined;
  const found = web && readPage(web);
  // The fragment of a page is a line or a heading.
  if (found) return { ...address, within: { url: found.repository, page: found.page } };
  if (fragment === '') return address;
  const ref = percentDecode(fragment);
  if (/\p{Cc}/u.test(ref)) throw invalid(FORMS);
  return { ...address, url: `${address.url}#${fragment}`, within: { url: address.url, ref } };
}

/** The source itself, with no ref or path. Only this is given to git or to a server. */
export function withoutRef({ within, ...address }: Address): Address {
  return { ...address, url: within?.url ?? address.url };
}

/** The credentials of an address, unless they are a short user name alone: that is an account, not a token. */
export function secretOf({ credentials }: Address): Address['credentials'] {
  return credentials && (credentials.password || credentials.user.length >= 20) ? credentials : undefined;
}

/** The same repository over HTTPS, if the address is an SSH one on the host of GITHUB_SERVER_URL. */
export function serverUrlFor({ url, localPath }: Address): string | undefined {
  const [, host, repository] =
    /^ssh:\/\/(?:[^@/]+@)?([^:/]+)(?::\d+)?\/(.+)$/.exec(url) ??
    /^(?:[^@/:]+@)?([^:/]+):(?!\/\/)\/?(.+)$/.exec(url) ??
    [];
  const isHome = localPath === undefined && host?.toLowerCase() === parseUrl(serverUrl())?.hostname;
  return isHome && repository ? `${serverUrl()}/${repository}` : undefined;
}

/** What git is given. */
export function gitUrl({ url, localPath, within }: Address): string {
  return localPath ?? within?.url ?? url;
}

/** Equal for two spellings of one repository. */
export function identityOf(address: Address): string {
  return gitUrl(address).replace(/(?:\.git)?[\\/]?$/, '');
}

/** Whether a ref is a name that git could hold, and so no option, refspec or revision expression. */
export function isSafeRef(ref: string): boolean {
  return /^[^-+./]/.test(ref) && !/[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/\/|[./]$/u.test(ref);
}

/** The same repository is written with and without `.git` and a last slash. */
export function withoutGitSuffix(url: string): string {
  return url.replace(/(?:\.git)?\/?$/, '');
}

export function isSameSource(a: Address, b: Address): boolean {
  return identityOf(withoutRef(a)) === identityOf(withoutRef(b));
}
