// Downloading a source, or something that a source names.
import { isLoopback, parseUrl } from '../base/hosts.js';
import { LIMITS } from '../base/limits.js';
import { authorizationFor } from '../git/credentials.js';
import { type Network, offlineError } from '../git/remote.js';
import type { Address } from '../git/url.js';

export const TOO_LARGE_HINT =
  'Use a git repository as the source, or point at the folder that contains the resources.';

export function isOnThisMachine({ url, localPath }: Address): boolean {
  const host = parseUrl(url)?.hostname ?? '';
  return (
    localPath !== undefined || isLoopback(host) || /^(?:169\.254\.|\[fe[89ab]\w:|\[::(?:ffff:|\]))/.test(host)
  );
}

/** Whether what was fetched from `home` may send us to a URL: it is encrypted, and no way into this computer. */
export function mayName(home: Address, url: string): boolean {
  const { protocol, hostname = '' } = parseUrl(url) ?? {};
  const isSecure = protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname));
  return isSecure && (isOnThisMachine(home) || !isOnThisMachine({ url }));
}

export async function fetchBytes(
  address: Address,
  network: Network,
  limit: number = LIMITS.documentBytes,
  headers?: Record<string, string>,
): Promise<Buffer> {
  if (network.offline) throw offlineError(address);
  const { download } = await import('../base/http.js');
  const authorization = authorizationFor(address, network.token);
  const done = network.progress?.(address.url);
  try {
    return await download(address.url, {
      headers: headers ?? (authorization ? { authorization } : {}),
      limit: { bytes: limit, hint: TOO_LARGE_HINT },
    });
  } finally {
    done?.();
  }
}

/** The status of a server's refusal. */
export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number } | undefined)?.status;
}

/** Undefined for bytes that are no JSON. */
export function jsonIn(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString().replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}
