// Downloads. Node's own fetch reads no proxy setting, so this is built on node:http. Import it on demand.
import http from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkServerIdentity } from 'node:tls';
import zlib from 'node:zlib';
import { AixError, EnvironmentError, InputError, messageOf, systemCode } from './errors.js';
import { isLoopback, parseUrl, percentDecode } from './hosts.js';
import { formatBytes, MOST_REDIRECTS, RETRY_DELAYS_MS, timeoutSeconds } from './limits.js';
import { onDemand } from './on-demand.js';
import { bareHost, proxyFor } from './proxy.js';
import { VERSION } from './version.js';

type Headers = Record<string, string>;

export interface DownloadOptions {
  /** Named in lower case. They go to the URL's own origin, and to no other that it redirects to. */
  headers?: Headers;
  /** The most bytes that the body may hold, and what to do about a larger one. */
  limit: { bytes: number; hint: string };
  /** How long the server may send nothing; by default, as for git. A download that keeps arriving has no time limit. */
  silenceSeconds?: number;
}

class DownloadError extends EnvironmentError {
  constructor(
    url: URL,
    cause: string,
    hint = 'Check the URL and the network, then try again.',
    /** Of the answer, if the server gave one that is no success. */
    readonly status?: number,
    readonly isTransient = false,
  ) {
    super(`cannot fetch ${shown(url)}: ${cause}`, { code: 'ErrCloneFailed', hint });
  }
}

const tunnels = onDemand<typeof import('https-proxy-agent')>('#https-proxy-agent');

const REDIRECTS = [301, 302, 303, 307, 308];
const TRANSIENT_CODES = ['ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'EAI_AGAIN', 'ERR_STREAM_PREMATURE_CLOSE'];
const PROXY_HINT =
  'Check the proxy and its credentials in https_proxy or http_proxy, or add the host to no_proxy.';
const DECODERS = new Map<string | undefined, () => Transform>([
  ['gzip', zlib.createGunzip],
  ['deflate', zlib.createInflate],
  ['br', zlib.createBrotliDecompress],
]);

/** A password or a query may be a secret. */
function shown({ origin, pathname }: URL): string {
  return origin + pathname;
}

function refusal(url: URL, status: number, byProxy: boolean): DownloadError {
  const isTransient = status >= 500 || status === 408 || status === 429;
  return byProxy
    ? new DownloadError(url, `the proxy answered ${status}`, PROXY_HINT, undefined, isTransient)
    : new DownloadError(url, `the server answered ${status}`, undefined, status, isTransient);
}

function open(url: URL, headers: Headers, signal: AbortSignal): http.ClientRequest {
  const proxy = proxyFor(url);
  const send = (to: URL, options: https.RequestOptions) =>
    (to.protocol === 'https:' ? https : http).get(to.origin, { agent: false, signal, ...options });
  const path = url.pathname + url.search;
  if (!proxy) return send(url, { path, headers });
  const login = Buffer.from(`${percentDecode(proxy.username)}:${percentDecode(proxy.password)}`);
  const forProxy: Headers =
    proxy.username || proxy.password ? { 'proxy-authorization': `Basic ${login.toString('base64')}` } : {};
  if (url.protocol === 'http:') {
    // Left alone, TLS would check an HTTPS proxy's certificate against the Host header.
    const host = bareHost(proxy.hostname);
    const servername = isIP(host) ? '' : host;
    return send(proxy, {
      servername,
      path: url.origin + path,
      headers: { ...headers, ...forProxy, host: url.host },
    });
  }
  const { HttpsProxyAgent } = tunnels();
  return send(url, {
    path,
    headers,
    agent: new HttpsProxyAgent(proxy.origin, { headers: forProxy, signal }),
    // For an IP address, the agent would check the certificate against the proxy's name.
    checkServerIdentity: (_, certificate) => checkServerIdentity(bareHost(url.hostname), certificate),
  });
}

/** Each hop is checked, so that none is unencrypted. */
function nextHop(home: URL, from: URL, location: string): URL {
  const url = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (!url) throw new DownloadError(home, 'it redirects to something that is no URL');
  const staysHere =
    url.protocol === 'http:' && [home, from, url].every(({ hostname }) => isLoopback(hostname));
  if (url.protocol !== 'https:' && !staysHere)
    throw new DownloadError(home, 'it redirects to an unencrypted URL');
  return url;
}

async function follow(
  home: URL,
  own: Headers,
  signal: AbortSignal,
  heard: () => void,
): Promise<http.IncomingMessage> {
  const usual = { 'user-agent': `aix/${VERSION}`, accept: '*/*', 'accept-encoding': 'gzip' };
  let url = home;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const request = open(url, url.origin === home.origin ? { ...usual, ...own } : usual, signal);
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', reject);
      // The agent passes a proxy's refusal on as though the server had sent it.
      request.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
        if (statusCode !== 200) reject(refusal(home, statusCode, true));
      });
    });
    heard();
    const { statusCode = 0, headers } = response;
    if (statusCode >= 200 && statusCode < 300) return response;
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || headers.location === undefined)
      throw refusal(home, statusCode, statusCode === 407);
    url = nextHop(home, url, headers.location);
  }
  throw new DownloadError(home, 'it redirects too often');
}

async function readBody(
  url: URL,
  response: http.IncomingMessage,
  limit: DownloadOptions['limit'],
  heard: () => void,
): Promise<Buffer> {
  const decoder = DECODERS.get(response.headers['content-encoding']?.toLowerCase());
  // An error in either stream is thrown by the loop below.
  const body: Readable = decoder ? pipeline(response, decoder(), () => undefined) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    heard();
    size += chunk.length;
    if (size > limit.bytes)
      throw new InputError(`${shown(url)} is larger than the limit of ${formatBytes(limit.bytes)}`, {
        hint: limit.hint,
      });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function attempt(
  url: URL,
  { headers = {}, limit, silenceSeconds = timeoutSeconds() }: DownloadOptions,
): Promise<Buffer> {
  const stop = new AbortController();
  // A longer delay overflows the timer, which then fires at once.
  const timer = setTimeout(() => stop.abort(), Math.min(silenceSeconds * 1000, 2 ** 31 - 1));
  const heard = (): void => void timer.refresh();
  try {
    const body = await readBody(url, await follow(url, headers, stop.signal, heard), limit, heard);
    // A body with no stated length ends without an error when its connection is closed.
    stop.signal.throwIfAborted();
    return body;
  } catch (error) {
    if (error instanceof AixError) throw error;
    if (stop.signal.aborted) {
      const hint = 'Check the network, or allow more seconds with AIX_GIT_TIMEOUT.';
      throw new DownloadError(url, `no answer within ${silenceSeconds} s`, hint);
    }
    const code = systemCode(error) ?? '';
    const hint = proxyFor(url) && PROXY_HINT;
    throw new DownloadError(url, messageOf(error) || code, hint, undefined, TRANSIENT_CODES.includes(code));
  } finally {
    clearTimeout(timer);
  }
}

/** The body of an HTTP or HTTPS URL, through the proxy that the environment names. */
export async function download(address: string, options: DownloadOptions): Promise<Buffer> {
  const url = parseUrl(address);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InputError('only an HTTP or HTTPS URL can be downloaded', {
      code: 'ErrInvalidURL',
      hint: 'Check the URL.',
    });
  }
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await attempt(url, options);
    } catch (error) {
      if (!(error instanceof DownloadError && error.isTransient)) throw error;
    }
    await sleep(delay);
  }
  return attempt(url, options);
}
