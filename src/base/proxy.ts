// Which proxy a URL goes through. As for git, loopback is no exception unless no_proxy lists it.
import net from 'node:net';
import { EnvironmentError } from './errors.js';
import { parseUrl } from './hosts.js';

type Environment = Record<string, string | undefined>;

function setting(env: Environment, lowerCase: string): { name: string; value: string } | undefined {
  const name = [lowerCase, lowerCase.toUpperCase()].find((each) => env[each] !== undefined);
  const value = name && env[name]?.trim();
  return name && value ? { name, value } : undefined;
}

export function bareHost(hostname: string): string {
  return hostname.replace(/^\[|\]$|\.$/g, '');
}

function isInRange(host: string, range: string): boolean {
  const [address = '', bits] = range.split('/');
  const version = net.isIP(host);
  const [family, most] = version === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  if (net.isIP(bareHost(address)) !== version || !/^\d+$/.test(bits ?? '0') || Number(bits) > most)
    return false;
  const list = new net.BlockList();
  list.addSubnet(bareHost(address), Number(bits ?? most), family);
  return list.check(host, family);
}

/** An entry is `*`, a domain with all below it, an address or a CIDR range, and may end in a port. */
function exempts(entry: string, url: URL): boolean {
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  if (name === '*') return true;
  const host = bareHost(url.hostname);
  return net.isIP(host)
    ? isInRange(host, name)
    : `.${host}`.endsWith(`.${bareHost(name).replace(/^\*?\./, '')}`);
}

export function proxyFor(url: URL, env: Environment = process.env): URL | undefined {
  const exempt =
    setting(env, 'no_proxy')
      ?.value.toLowerCase()
      .split(/[\s,]+/) ?? [];
  if (exempt.some((entry) => exempts(entry, url))) return undefined;
  const forScheme = setting(env, `${url.protocol.slice(0, -1)}_proxy`);
  const chosen = forScheme ?? setting(env, 'all_proxy');
  if (!chosen) return undefined;
  const proxy = parseUrl(chosen.value.includes('://') ? chosen.value : `http://${chosen.value}`);
  if (proxy && /^https?:$/.test(proxy.protocol)) return proxy;
  // all_proxy is mostly a SOCKS proxy, set for the programs that speak it.
  if (!forScheme) return undefined;
  // The value may hold a password, so it is not shown.
  throw new EnvironmentError(`${chosen.name} is not the URL of an HTTP or HTTPS proxy`, {
    hint: `Set it to one such as http://proxy.example:3128, or add ${url.hostname} to no_proxy.`,
  });
}
