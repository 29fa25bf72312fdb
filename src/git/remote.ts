import { setTimeout as sleep } from 'node:timers/promises';
import { EnvironmentError, type ErrorCode } from '../base/errors.js';
import { parseUrl } from '../base/hosts.js';
import { causeOf, type GitConfig, type GitOptions, type GitResult, tryGit } from './run.js';
import { type Address, secretOf, serverUrl } from './url.js';

/** How this run may use the network. */
export interface Network {
  /** Sent only to the origin of GITHUB_SERVER_URL. */
  token?: string;
  offline?: boolean;
  /** Told when a slow job starts; the function it returns is called when the job ends. */
  progress?: (label: string) => () => void;
}

const RETRY_DELAYS_MS = [300, 1500];
const TRANSIENT =
  /returned error: (?:5\d\d|429|408)|HTTP (?:5\d\d|429)|connection (?:reset|timed out)|early EOF|RPC failed|empty reply|unexpected disconnect|temporary failure|recv failure|too slow/i;
const REFUSED =
  /authentication failed|could not read (?:username|password)|returned error: (?:30\d|40[134])|repository.* not found|permission denied/i;

export function basicCredentials(user: string, password: string): string {
  return Buffer.from(`${user}:${password}`).toString('base64');
}

/** The Authorization header for an address, if we hold a credential that is meant for it. */
export function authorizationFor(address: Address, token: string | undefined): string | undefined {
  const secret = secretOf(address);
  if (secret) return `Basic ${basicCredentials(secret.user, secret.password)}`;
  const { url } = address;
  const isHome = /^https?:/.test(url) && parseUrl(url)?.origin === parseUrl(serverUrl())?.origin;
  return token && isHome ? `Basic ${basicCredentials('x-access-token', token)}` : undefined;
}

function headerConfig(address: Address, authorization: string): GitConfig {
  const key = `http.${new URL(address.url).origin}/.extraheader`;
  return [
    // The empty value drops the header of actions/checkout: servers refuse two.
    [key, ''],
    [key, `Authorization: ${authorization}`],
    // git would carry the header along a redirect to another host.
    ['http.followRedirects', 'false'],
  ];
}

function promptSettings(): Record<string, string> {
  if (process.stdin.isTTY && !process.env.CI) return {};
  // With no terminal to ask on, ssh runs the askpass program, whose empty answer fails at once.
  return {
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'Never',
    SSH_ASKPASS_REQUIRE: 'force',
    SSH_ASKPASS: 'false',
  };
}

async function withRetries(args: string[], options: GitOptions): Promise<GitResult> {
  let result = await tryGit(args, options);
  for (const delay of RETRY_DELAYS_MS) {
    if (result.ok || result.timedOut || !TRANSIENT.test(result.stderr)) break;
    await sleep(delay);
    result = await tryGit(args, options);
  }
  return result;
}

export function offlineError({ url }: Address): EnvironmentError {
  return new EnvironmentError(`${url} is needed, and the cache does not hold it`, {
    hint: 'Run once without --offline to fill the cache.',
  });
}

/** Runs a git command that talks to `address`. */
export async function tryRemote(
  address: Address,
  args: string[],
  network: Network,
  options: GitOptions = {},
): Promise<GitResult> {
  if (network.offline && !address.localPath) throw offlineError(address);
  const config: GitConfig = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
    ...(options.config ?? []),
  ];
  const env = { GIT_ALLOW_PROTOCOL: 'https:http:ssh:git:file', ...promptSettings(), ...options.env };
  const attempt = (extra: GitConfig) => withRetries(args, { ...options, env, config: [...config, ...extra] });
  const done = network.progress?.(address.url);
  try {
    const authorization = authorizationFor(address, network.token);
    if (!authorization)
      return await attempt(address.credentials ? [['credential.username', address.credentials.user]] : []);
    const result = await attempt(headerConfig(address, authorization));
    if (result.ok || !REFUSED.test(result.stderr)) return result;
    // A public repository that has moved, or one that a credential helper can open, works without ours.
    const plain = await attempt([]);
    return plain.ok ? plain : result;
  } finally {
    done?.();
  }
}

export function remoteError(what: string, result: GitResult, code?: ErrorCode): EnvironmentError {
  const hint = result.timedOut
    ? 'Check the network, or allow more seconds with AIX_GIT_TIMEOUT.'
    : REFUSED.test(result.stderr)
      ? 'Check the URL. A private repository needs an SSH key, a credential helper, or a token (AIX_GIT_TOKEN; in the Action, git-token).'
      : 'Check the URL and the network, then try again.';
  return new EnvironmentError(`${what}: ${causeOf(result)}`, { hint, code });
}
