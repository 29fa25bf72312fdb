// A package in an npm registry. Only its tarball is read: no script runs, and no dependency is fetched.
import { createHash } from 'node:crypto';
import { isRecord, own } from '../base/collections.js';
import { AixError, EnvironmentError, InputError } from '../base/errors.js';
import { parseUrl, percentDecode } from '../base/hosts.js';
import { semver } from '../base/libraries.js';
import { LIMITS } from '../base/limits.js';
import { enumerate, quote } from '../base/phrases.js';
import { basicCredentials } from '../git/credentials.js';
import { type Network, offlineError } from '../git/remote.js';
import type { Address } from '../git/url.js';
import { DEFAULT_REGISTRY, Npmrc } from './npmrc.js';
import { fetchBytes, jsonIn, mayName, statusOf } from './web.js';

const ALGORITHMS = ['sha512', 'sha384', 'sha256', 'sha1'];
const ABBREVIATED = 'application/vnd.npm.install-v1+json; q=1.0, application/json; q=0.8';

export interface Release {
  version: string;
  integrity: string;
  tarball: string;
}

function recordAt(value: unknown, key: string): Record<string, unknown> {
  const found = isRecord(value) ? own(value, key) : undefined;
  return isRecord(found) ? found : {};
}

export function hasIntegrity(bytes: Buffer, integrity: string): boolean {
  const algorithm = ALGORITHMS.find((each) => integrity.startsWith(`${each}-`));
  return !!algorithm && integrity === `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`;
}

/** The strongest hash that the registry states. An old package has only a SHA-1, in hex. */
function integrityOf({ integrity, shasum }: Record<string, unknown>): string | undefined {
  const stated = typeof integrity === 'string' ? integrity.split(/\s+/) : [];
  if (typeof shasum === 'string') stated.push(`sha1-${Buffer.from(shasum, 'hex').toString('base64')}`);
  return ALGORITHMS.flatMap((algorithm) => stated.filter((hash) => hash.startsWith(`${algorithm}-`)))[0];
}

/** Whether a version is one that a range could have chosen. A dist-tag may have named any. */
export function fits(version: string, range = 'latest'): boolean {
  return semver().validRange(range) === null || semver().satisfies(version, range);
}

export class Package {
  private readonly npmrc: Npmrc;
  private readonly registry: URL;
  private readonly label: string;
  private document?: Promise<unknown>;

  constructor(
    private readonly npm: NonNullable<Address['npm']>,
    private readonly network: Network,
  ) {
    this.label = `npm:${npm.name}`;
    this.npmrc = new Npmrc(npm.directory);
    const url = (npm.registry ?? this.npmrc.registryOf(npm.name)).replace(/\/?$/, '/');
    if (url.includes('${') || !mayName({ url }, url)) {
      throw new InputError(`the registry of ${this.label} is no https:// URL`, {
        code: 'ErrInvalidURL',
        hint: 'Correct "registry" in .npmrc or npm_config_registry, and set any variable in it. http:// is accepted for this computer only.',
      });
    }
    this.registry = new URL(url);
  }

  /** A registry may keep its tarballs on another host, which gets no credential. */
  private credentialFor(url: URL): ReturnType<Npmrc['credentialFor']> {
    const { origin, username, password } = this.registry;
    if (url.origin !== origin) return {};
    if (password)
      return { authorization: `Basic ${basicCredentials(percentDecode(username), percentDecode(password))}` };
    return { ...this.npmrc.credentialFor(url), ...this.npmrc.credentialFor(this.registry) };
  }

  private async get(url: URL, accept: string): Promise<Buffer> {
    if (this.network.offline) throw offlineError({ url: this.label });
    const { authorization, unset } = this.credentialFor(url);
    const headers = { accept, ...(authorization && { authorization }) };
    const address = { url: url.origin + url.pathname + url.search };
    return fetchBytes(address, this.network, LIMITS.resourceBytes, headers).catch((error: unknown) => {
      if (error instanceof AixError && [401, 403, 404].includes(statusOf(error) ?? 0)) {
        const key = `//${this.registry.host}${this.registry.pathname}:_authToken`;
        error.options.hint = unset
          ? `.npmrc takes this registry's token from the variable ${unset}, which is not set.`
          : `Check the package's name and its registry. A private one needs a valid token in .npmrc, as ${key}`;
      }
      throw error;
    });
  }

  private async versions(): Promise<{ all: Record<string, unknown>; tags: Record<string, unknown> }> {
    const url = new URL(this.npm.name.replace('/', '%2f'), this.registry);
    const document = await (this.document ??= this.get(url, ABBREVIATED).then(jsonIn));
    if (!isRecord(document)) {
      throw new EnvironmentError(`${this.registry.origin} does not answer as an npm registry does`, {
        hint: 'Check "registry" in .npmrc or npm_config_registry.',
      });
    }
    return { all: recordAt(document, 'versions'), tags: recordAt(document, 'dist-tags') };
  }

  /** Undefined if the registry has no such version. */
  async release(version: string): Promise<Release | undefined> {
    const { all } = await this.versions();
    if (own(all, version) === undefined) return undefined;
    const dist = recordAt(all[version], 'dist');
    const integrity = integrityOf(dist);
    if (integrity !== undefined && typeof dist.tarball === 'string')
      return { version, integrity, tarball: dist.tarball };
    throw new InputError(`the registry gives no tarball and integrity for ${this.label}@${version}`, {
      hint: 'Choose another version.',
    });
  }

  /** As npm chooses: the version tagged "latest" if it fits, or else the highest that does. */
  async choose(range = 'latest'): Promise<Release & { beyond?: string }> {
    const { all, tags } = await this.versions();
    const known = Object.keys(all).filter((version) => semver().valid(version) !== null);
    const tagged = (tag: string) => known.find((version) => version === own(tags, tag));
    const latest = tagged('latest') ?? semver().maxSatisfying(known, '*') ?? undefined;
    const isLatest = latest !== undefined && (range === 'latest' || semver().satisfies(latest, range));
    const version = isLatest ? latest : (tagged(range) ?? semver().maxSatisfying(known, range));
    const release = version === null ? undefined : await this.release(version);
    if (release)
      return { ...release, beyond: latest && semver().gt(latest, release.version) ? latest : undefined };
    throw new InputError(`no version of ${this.label} matches ${quote(range)}`, {
      hint: `It has ${enumerate(semver().rsort(known)) || 'none'}.`,
    });
  }

  async download({ version, integrity, tarball }: Release): Promise<Buffer> {
    const stated = parseUrl(tarball);
    // A mirror may pass on the default registry's own links, which npm then asks the mirror for.
    const isPassedOn = stated?.host === parseUrl(DEFAULT_REGISTRY)?.host;
    const url = stated && isPassedOn ? new URL(`.${stated.pathname}`, this.registry) : stated;
    const refuse = (fault: string) =>
      new InputError(`the tarball of ${this.label}@${version} ${fault}`, {
        hint: "Nothing was written. Tell the registry's owner.",
      });
    if (!url || !mayName({ url: this.registry.href }, url.href)) throw refuse('has an unusable URL');
    const bytes = await this.get(url, '*/*');
    if (!hasIntegrity(bytes, integrity)) throw refuse(`does not match its integrity, ${integrity}`);
    return bytes;
  }
}
