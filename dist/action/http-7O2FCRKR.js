import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import {
  VERSION
} from "./chunk-PB5SVA3Q.js";
import {
  AixError,
  EnvironmentError,
  InputError,
  isLoopback,
  messageOf,
  parseUrl,
  percentDecode,
  systemCode
} from "./chunk-VY4CKCFE.js";
import {
  formatBytes,
  onDemand,
  timeoutSeconds
} from "./chunk-PXQQVGLK.js";
import "./chunk-OVRNMJZG.js";

// src/base/http.ts
import http from "node:http";
import https from "node:https";
import { isIP } from "node:net";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { checkServerIdentity } from "node:tls";
import zlib from "node:zlib";

// src/base/proxy.ts
import net from "node:net";
function setting(env, lowerCase) {
  const name = [lowerCase, lowerCase.toUpperCase()].find((each) => env[each] !== void 0);
  const value = name && env[name]?.trim();
  return name && value ? { name, value } : void 0;
}
function bareHost(hostname) {
  return hostname.replace(/^\[|\]$|\.$/g, "");
}
function isInRange(host, range) {
  const [address = "", bits] = range.split("/");
  const version = net.isIP(host);
  const [family, most] = version === 4 ? ["ipv4", 32] : ["ipv6", 128];
  if (net.isIP(bareHost(address)) !== version || !/^\d+$/.test(bits ?? "0") || Number(bits) > most)
    return false;
  const list = new net.BlockList();
  list.addSubnet(bareHost(address), Number(bits ?? most), family);
  return list.check(host, family);
}
function exempts(entry, url) {
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port !== void 0 && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  if (name === "*") return true;
  const host = bareHost(url.hostname);
  return net.isIP(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${bareHost(name).replace(/^\*?\./, "")}`);
}
function proxyFor(url, env = process.env) {
  const exempt = setting(env, "no_proxy")?.value.toLowerCase().split(/[\s,]+/) ?? [];
  if (exempt.some((entry) => exempts(entry, url))) return void 0;
  const forScheme = setting(env, `${url.protocol.slice(0, -1)}_proxy`);
  const chosen = forScheme ?? setting(env, "all_proxy");
  if (!chosen) return void 0;
  const proxy = parseUrl(chosen.value.includes("://") ? chosen.value : `http://${chosen.value}`);
  if (proxy && /^https?:$/.test(proxy.protocol)) return proxy;
  if (!forScheme) return void 0;
  throw new EnvironmentError(`${chosen.name} is not the URL of an HTTP or HTTPS proxy`, {
    hint: `Set it to one such as http://proxy.example:3128, or add ${url.hostname} to no_proxy.`
  });
}

// src/base/http.ts
var DownloadError = class extends EnvironmentError {
  constructor(url, cause, hint = "Check the URL and the network, then try again.", status, isTransient = false) {
    super(`cannot fetch ${shown(url)}: ${cause}`, { code: "ErrCloneFailed", hint });
    this.status = status;
    this.isTransient = isTransient;
  }
  status;
  isTransient;
};
var tunnels = onDemand("#https-proxy-agent");
var MOST_REDIRECTS = 5;
var RETRY_DELAYS_MS = [300, 1500];
var REDIRECTS = [301, 302, 303, 307, 308];
var TRANSIENT_CODES = ["ECONNRESET", "EPIPE", "ETIMEDOUT", "EAI_AGAIN", "ERR_STREAM_PREMATURE_CLOSE"];
var PROXY_HINT = "Check the proxy and its credentials in https_proxy or http_proxy, or add the host to no_proxy.";
var DECODERS = /* @__PURE__ */ new Map([
  ["gzip", zlib.createGunzip],
  ["deflate", zlib.createInflate],
  ["br", zlib.createBrotliDecompress]
]);
function shown({ origin, pathname }) {
  return origin + pathname;
}
function refusal(url, status, byProxy) {
  const isTransient = status >= 500 || status === 408 || status === 429;
  return byProxy ? new DownloadError(url, `the proxy answered ${status}`, PROXY_HINT, void 0, isTransient) : new DownloadError(url, `the server answered ${status}`, void 0, status, isTransient);
}
function open(url, headers, signal) {
  const proxy = proxyFor(url);
  const send = (to, options) => (to.protocol === "https:" ? https : http).get(to.origin, { agent: false, signal, ...options });
  const path = url.pathname + url.search;
  if (!proxy) return send(url, { path, headers });
  const login = Buffer.from(`${percentDecode(proxy.username)}:${percentDecode(proxy.password)}`);
  const forProxy = proxy.username || proxy.password ? { "proxy-authorization": `Basic ${login.toString("base64")}` } : {};
  if (url.protocol === "http:") {
    const host = bareHost(proxy.hostname);
    const servername = isIP(host) ? "" : host;
    return send(proxy, {
      servername,
      path: url.origin + path,
      headers: { ...headers, ...forProxy, host: url.host }
    });
  }
  const { HttpsProxyAgent } = tunnels();
  return send(url, {
    path,
    headers,
    agent: new HttpsProxyAgent(proxy.origin, { headers: forProxy, signal }),
    // For an IP address, the agent would check the certificate against the proxy's name.
    checkServerIdentity: (_, certificate) => checkServerIdentity(bareHost(url.hostname), certificate)
  });
}
function nextHop(home, from, location) {
  const url = URL.canParse(location, from.href) ? new URL(location, from) : void 0;
  if (!url) throw new DownloadError(home, "it redirects to something that is no URL");
  const staysHere = url.protocol === "http:" && [home, from, url].every(({ hostname }) => isLoopback(hostname));
  if (url.protocol !== "https:" && !staysHere)
    throw new DownloadError(home, "it redirects to an unencrypted URL");
  return url;
}
async function follow(home, own, signal, heard) {
  const usual = { "user-agent": `aix/${VERSION}`, accept: "*/*", "accept-encoding": "gzip" };
  let url = home;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const request = open(url, url.origin === home.origin ? { ...usual, ...own } : usual, signal);
    const response = await new Promise((resolve, reject) => {
      request.on("response", resolve).on("error", reject);
      request.on("proxyConnect", ({ statusCode: statusCode2 }) => {
        if (statusCode2 !== 200) reject(refusal(home, statusCode2, true));
      });
    });
    heard();
    const { statusCode = 0, headers } = response;
    if (statusCode >= 200 && statusCode < 300) return response;
    response.destroy();
    if (!REDIRECTS.includes(statusCode) || headers.location === void 0)
      throw refusal(home, statusCode, statusCode === 407);
    url = nextHop(home, url, headers.location);
  }
  throw new DownloadError(home, "it redirects too often");
}
async function readBody(url, response, limit, heard) {
  const decoder = DECODERS.get(response.headers["content-encoding"]?.toLowerCase());
  const body = decoder ? pipeline(response, decoder(), () => void 0) : response;
  const chunks = [];
  let size = 0;
  for await (const chunk of body) {
    heard();
    size += chunk.length;
    if (size > limit.bytes)
      throw new InputError(`${shown(url)} is larger than the limit of ${formatBytes(limit.bytes)}`, {
        hint: limit.hint
      });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
async function attempt(url, { headers = {}, limit, silenceSeconds = timeoutSeconds() }) {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), Math.min(silenceSeconds * 1e3, 2 ** 31 - 1));
  const heard = () => void timer.refresh();
  try {
    const body = await readBody(url, await follow(url, headers, stop.signal, heard), limit, heard);
    stop.signal.throwIfAborted();
    return body;
  } catch (error) {
    if (error instanceof AixError) throw error;
    if (stop.signal.aborted) {
      const hint2 = "Check the network, or allow more seconds with AIX_GIT_TIMEOUT.";
      throw new DownloadError(url, `no answer within ${silenceSeconds} s`, hint2);
    }
    const code = systemCode(error) ?? "";
    const hint = proxyFor(url) && PROXY_HINT;
    throw new DownloadError(url, messageOf(error) || code, hint, void 0, TRANSIENT_CODES.includes(code));
  } finally {
    clearTimeout(timer);
  }
}
async function download(address, options) {
  const url = parseUrl(address);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InputError("only an HTTP or HTTPS URL can be downloaded", {
      code: "ErrInvalidURL",
      hint: "Check the URL."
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
export {
  DownloadError,
  download
};
