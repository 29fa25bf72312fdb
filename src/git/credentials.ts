// Which credential a git call may use, and how it is passed without touching the user's stored ones.
import { parseUrl } from '../base/hosts.js';
import { type GitConfig, type GitOptions, inheritedConfigCount } from './run.js';
import { type Address, secretOf, serverUrl } from './url.js';

export type Access = Required<Pick<GitOptions, 'config' | 'env'>>;

// With no terminal to ask on, ssh runs the askpass program, whose empty answer fails at once.
const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'Never',
  SSH_ASKPASS_REQUIRE: 'force',
  SSH_ASKPASS: 'false',
};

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

/** Sends this header, and no other credential. */
export function headerAccess(url: string, authorization: string): Access {
  const key = `http.${new URL(url).origin}/.extraheader`;
  return {
    config: [
      // The empty value drops the header of actions/checkout: servers refuse two.
      [key, ''],
      [key, `Authorization: ${authorization}`],
      // git would carry the header along a redirect to another host.
      ['http.followRedirects', 'false'],
      // The header wins over a helper's credential, and yet git would erase that one as refused.
      ['credential.helper', ''],
    ],
    // Whatever were typed could not be sent either.
    env: { ...NO_PROMPTS, GIT_ASKPASS: '', SSH_ASKPASS: '' },
  };
}

/**
 * Uses the user's own keys and credential helpers. git erases a stored credential when any URL of its
 * host answers 401, and a source can name URLs, so the helpers are reached through one that never passes
 * `erase` on. Only on a terminal, where a login may be new, does it pass `store` on.
 */
export function userAccess({ credentials }: Address): Access {
  const isInteractive = process.stdin.isTTY && !process.env.CI;
  const ask = `GIT_CONFIG_COUNT=${inheritedConfigCount()} git credential`;
  const store = isInteractive ? `store) ${ask} approve;; ` : '';
  const config: GitConfig = [
    ['credential.helper', ''],
    ['credential.helper', `!f() { case "$1" in get) ${ask} fill 2>/dev/null;; ${store}esac; }; f`],
  ];
  if (credentials) config.push(['credential.username', credentials.user]);
  return { config, env: isInteractive ? {} : NO_PROMPTS };
}
