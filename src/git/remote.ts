// Git commands that talk to a server: retries, credentials, and addresses that have moved.
import { setTimeout as sleep } from 'node:timers/promises';
import { EnvironmentError, type ErrorCode } from '../base/errors.js';
import { parseUrl } from '../base/hosts.js';
import { MOST_REDIRECTS, RETRY_DELAYS_MS, timeoutSeconds } from '../base/limits.js';
import { type Access, authorizationFor, headerAccess, userAccess } from './credentials.js';
import {
  causeOf,
  checkVersion,
  type GitConfig,
  type GitOptions,
  type GitResult,
  isTrusted,
  tryGit,
} from './run.js';
import { type Address, serverUrlFor } from './url.js';

/** How this run may use the network. */
export interface Network {
  /** Sent only to the origin of GITHUB_SERVER_URL. */
  token?: string;
  offline?: boolean;
  /** Told when a slow job starts; the function it returns is called when the job ends. */
  progress?: (label: string) => () => void;
}

export interface RemoteOptions extends GitOptions {
  /** If the token is refused, try no other credential. */
  tokenOnly?: boolean;
}

/** The flags of a fetch that writes no ref but those it names, whatever the user's config says. */
export const FETCH = [
  'fetch',
  '--progress',
  '--no-tags',
  '--no-prune',
  '--no-write-fetch-head',
  '--no-write-commit-graph',
  '--no-recurse-submodules',
];

const TRANSIENT =
  /returned error: (?:5\d\d|429|408)|HTTP (?:5\d\d|429)|connection (?:reset|timed out)|early EOF|RPC failed|empty reply|unexpected disconnect|temporary failure|recv failure/i;
const REDIRECTED = /returned error: 30\d/;
const REFUSED =
  /authentication failed|could not read (?:username|password)|returned error: (?:30\d|40[134])|repository.* not found|permission denied/i;
const SSH_FAILED = /could not read from remote repository|cannot run ssh|unable to fork/i;

/** Where an address turned out to be reachable with our credential, so that later calls go straight there. */
const detours = new Map<string, string>();
const renames = new Map<string, string>();

/** What to tell the user, if the server has said during this run that a repository has moved. */
export function renameWarning({ url }: Address): string[] {
  const target = renames.get(url);
  return target === undefined ? [] : [`${url} has moved to ${target}; use the new URL`];
}

async function withRetries(args: string[], options: GitOptions): Promise<GitResult> {
  let result = await tryGit(args, options);
  for (const delay of RETRY_DELAYS_MS) {
    if (result.ok || result.stopped || !TRANSIENT.test(result.stderr)) break;
    await sleep(delay);
    result = await tryGit(args, options);
  }
  return result;
}

function run(args: string[], options: GitOptions, access: Access, more: GitConfig = []): Promise<GitResult> {
  return withRetries(args, {
    ...options,
    config: [
      // Ends a stalled transport helper where the watchdog cannot reach it.
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', String(Math.ceil(timeoutSeconds()) + 5)],
      ['http.saveCookies', 'false'],
      ...(options.config ?? []),
      ...access.config,
      ...more,
    ],
    env: { GIT_ALLOW_PROTOCOL: 'https:http:ssh:git:file', ...access.env, ...options.env },
  });
}

/** Where a URL redirects to, if that is on its own origin. Only git's trace shows the header. */
async function redirectOf(url: string, access: Access): Promise<string | undefined> {
  const env = { GIT_TRACE_CURL: '2', GIT_TRACE_CURL_NO_DATA: '1' };
  const { stderr } = await run(['ls-remote', '--heads', '--', url], { env }, access);
  const location = /Recv header: location: *(\S+)/i.exec(stderr)?.[1];
  const target = location && URL.canParse(location, url) ? new URL(location, url) : undefined;
  const path = target && /^(.+)\/info\/refs$/.exec(target.pathname)?.[1];
  return path && target.origin === parseUrl(url)?.origin ? target.origin + path : undefined;
}

/** Runs the command against `start` in place of the address, and follows redirects that stay on its origin. */
async function withHeader(
  { url }: Address,
  start: string,
  authorization: string,
  args: string[],
  options: GitOptions,
): Promise<GitResult> {
  const access = headerAccess(start, authorization);
  for (let target = start, hops = 0; ; hops++) {
    const result = await run(args, options, access, target === url ? [] : [[`url.${target}.insteadOf`, url]]);
    if (result.ok && target !== url) detours.set(url, target);
    if (result.ok && hops > 0) renames.set(url, target);
    const isRedirected = !result.ok && REDIRECTED.test(result.stderr) && hops < MOST_REDIRECTS;
    const next = isRedirected ? await redirectOf(target, access) : undefined;
    if (next === undefined) return result;
    target = next;
  }
}

async function reach(
  address: Address,
  args: string[],
  token: string | undefined,
  { tokenOnly, ...options }: RemoteOptions,
): Promise<GitResult> {
  const asUser = () => run(args, options, userAccess(address));
  const url = detours.get(address.url) ?? address.url;
  const authorization = authorizationFor({ ...address, url }, token);
  if (authorization) {
    const result = await withHeader(address, url, authorization, args, options);
    if (result.ok || tokenOnly || !REFUSED.test(result.stderr)) return result;
    // A public repository, or one that a credential helper can open, works without ours.
    const plain = await asUser();
    return plain.ok || !REFUSED.test(plain.stderr) ? plain : result;
  }
  const result = await asUser();
  // A job has a token and no key, so an SSH address on its own server is tried over HTTPS too.
  const web = result.ok || !SSH_FAILED.test(result.stderr) ? undefined : serverUrlFor(address);
  const header = web && authorizationFor({ url: web }, token);
  if (!header) return result;
  const second = await withHeader(address, web, header, args, options);
  return second.ok || !REFUSED.test(second.stderr)
    ? second
    : { ...result, stderr: `fatal: ${causeOf(result)}\nfatal: with the token: ${causeOf(second)}` };
}

/** The program that serves an address. git passes no config to a local one, so ours is on its command line. */
export function uploadPack({ localPath }: Address): string {
  if (localPath === undefined) return 'git-upload-pack';
  const settings = [
    // Over no network, compressing costs more than it saves.
    'pack.window=0',
    'pack.compression=0',
    'uploadpack.allowFilter=true',
    'uploadpack.allowAnySHA1InWant=true',
    ...(isTrusted(localPath) ? ["'safe.directory=*'"] : []),
  ];
  return `git ${settings.map((setting) => `-c ${setting}`).join(' ')} upload-pack`;
}

export function offlineError({ url }: Address): EnvironmentError {
  return new EnvironmentError(`${url} is needed, and it is not in the cache`, {
    hint: 'Run once without --offline to fill the cache.',
  });
}

/** Runs a git command that talks to `address`. */
export async function tryRemote(
  address: Address,
  args: string[],
  network: Network,
  options: RemoteOptions = {},
): Promise<GitResult> {
  if (network.offline && !address.localPath) throw offlineError(address);
  await checkVersion();
  const done = network.progress?.(address.url);
  try {
    return await reach(address, args, network.token, options);
  } finally {
    done?.();
  }
}

export function remoteError(what: string, result: GitResult, code?: ErrorCode): EnvironmentError {
  const hint =
    result.stopped?.hint ??
    (REFUSED.test(result.stderr)
      ? 'Check the URL. A private repository needs an SSH key, a credential helper, or a token (AIX_GIT_TOKEN; in the Action, git-token) that may read it and has not expired.'
      : 'Check the URL and the network, then try again.');
  return new EnvironmentError(`${what}: ${causeOf(result)}`, { hint, code });
}
