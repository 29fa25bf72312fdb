// A web address that is no repository: a marketplace, or a site that lists its skills under .well-known.
import { isRecord, mapConcurrently } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { sha256 } from '../base/hash.js';
import { parseUrl, percentEncodePath } from '../base/hosts.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { isUnsafePath } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { FOLDER, MARKETPLACE_MANIFEST } from '../catalog/model.js';
import { isKebabCase } from '../catalog/names.js';
import type { Network } from '../git/remote.js';
import type { Address } from '../git/url.js';
import { byShebang } from '../lock/modes.js';
import { unpack } from './archive/unpack.js';
import type { Snapshot } from './snapshot.js';
import { fetchBytes, jsonIn, mayName, statusOf, TOO_LARGE_HINT } from './web.js';

const INDEXES = ['agent-skills', 'skills'].map((folder) => `.well-known/${folder}/index.json`);
const REPORT = "Nothing was written. Ask the site's owner to correct its index.";

/** The address serves neither a marketplace nor an index. */
export class NothingServed extends InputError {}

const skipped = new Map<string, string[]>();

/** What the index of a site listed during this run, and could not be taken. */
export function siteWarnings({ url }: Address): string[] {
  return skipped.get(url) ?? [];
}

class Index {
  readonly warnings: string[] = [];
  private bytes = 0;

  constructor(
    private readonly address: Address,
    private readonly network: Network,
  ) {}

  private refusal(name: string, fault: string): InputError {
    return new InputError(`the skill ${quote(name)} of ${this.address.url} ${fault}`, { hint: REPORT });
  }

  private count(size: number): void {
    this.bytes += size;
    if (this.bytes <= LIMITS.resourceBytes) return;
    throw new InputError(
      `the skills of ${this.address.url} exceed the limit of ${formatBytes(LIMITS.resourceBytes)}`,
      { hint: TOO_LARGE_HINT },
    );
  }

  private async fetch(name: string, link: string): Promise<Buffer> {
    const { url: home, credentials } = this.address;
    const url = URL.canParse(link, home) ? new URL(link, home) : undefined;
    if (!url || !mayName(this.address, url.href))
      throw this.refusal(name, `has the unusable url ${quote(link)}`);
    const isHome = url.origin === parseUrl(home)?.origin;
    const address = { url: url.href, credentials };
    const bytes = await fetchBytes(address, this.network, LIMITS.resourceBytes, isHome ? undefined : {});
    this.count(bytes.length);
    return bytes;
  }

  /** The index's first version lists a skill's files, and has no digests. */
  private async listed(name: string, files: unknown[]): Promise<Snapshot> {
    const found: Snapshot = new Map();
    for (const file of files) {
      if (typeof file !== 'string' || isUnsafePath(file))
        throw this.refusal(name, `lists the file ${quote(String(file))}, which leaves its folder`);
      const bytes = await this.fetch(name, `${name}/${percentEncodePath(file)}`);
      found.set(file, { bytes, executable: byShebang({ path: file, bytes, executable: false }) });
    }
    return found;
  }

  private async filesOf(
    name: string,
    { type, url, digest, files }: Record<string, unknown>,
  ): Promise<Snapshot | undefined> {
    if (url === undefined && Array.isArray(files)) return this.listed(name, files);
    if (type !== 'skill-md' && type !== 'archive') {
      this.warnings.push(
        `skipped the skill ${quote(name)} of ${this.address.url}: its type is not "skill-md" or "archive"`,
      );
      return undefined;
    }
    if (typeof url !== 'string') throw this.refusal(name, 'has no url');
    if (typeof digest !== 'string' || !/^sha256:[0-9a-f]{64}$/i.test(digest))
      throw this.refusal(name, 'has no digest of "sha256:" and 64 hex digits');
    const bytes = await this.fetch(name, url);
    if (`sha256:${sha256(bytes)}` !== digest.toLowerCase())
      throw this.refusal(name, `does not match its digest: its SHA-256 is ${sha256(bytes)}`);
    if (type === 'skill-md') return new Map([['SKILL.md', { bytes }]]);
    const unpacked = await unpack(bytes, `the archive of the skill ${quote(name)}`, { isWrapped: true });
    for (const file of unpacked.values()) this.count(file.bytes.length);
    return unpacked;
  }

  async read(skills: unknown[]): Promise<Snapshot> {
    const names = new Set<string>();
    const folders = await mapConcurrently(skills, async (item) => {
      const skill = isRecord(item) ? item : {};
      const name = typeof skill.name === 'string' ? skill.name : '';
      if (!isKebabCase(name) || name.length > 255)
        throw this.refusal(name, 'needs a name of lowercase letters, digits and hyphens');
      if (names.has(name)) throw this.refusal(name, 'is listed twice');
      names.add(name);
      const files = await this.filesOf(name, skill);
      if (!files) return [];
      if (!files.has('SKILL.md')) throw this.refusal(name, 'has no SKILL.md');
      return [...files].map(([file, entry]) => [`${FOLDER.skill}/${name}/${file}`, entry] as const);
    });
    return new Map(folders.flat());
  }
}

/** The URL itself, then the indexes below it. Never those above: a mistyped path must not give a whole site. */
function candidates(url: string): string[] {
  const { origin, pathname } = new URL(url);
  const folder = origin + pathname.replace(/\/?$/, '/');
  if (/\/\.well-known\/[^/]+\/$/.test(folder)) return [`${folder}index.json`];
  const below = INDEXES.map((index) => folder.replace(/\.well-known\/$/, '') + index);
  return pathname === '/' || folder.endsWith('/.well-known/') ? [...below, url] : [url, ...below];
}

export async function readSite(address: Address, network: Network): Promise<Snapshot> {
  const isDocument = /\.json$/i.test(new URL(address.url).pathname);
  const answers: string[] = [];
  for (const url of isDocument ? [address.url] : candidates(address.url)) {
    const bytes = await fetchBytes({ ...address, url }, network).catch((error: unknown) => {
      const status = statusOf(error) ?? 500;
      if (isDocument || status >= 500) throw error;
      answers.push(`${url} answered ${status}`);
    });
    if (!bytes) continue;
    const found = jsonIn(bytes);
    const { plugins, skills } = isRecord(found) ? found : {};
    if (!Array.isArray(plugins) && Array.isArray(skills)) {
      const index = new Index({ ...address, url }, network);
      const snapshot = await index.read(skills);
      skipped.set(address.url, index.warnings);
      return snapshot;
    }
    if (isDocument || Array.isArray(plugins)) return new Map([[MARKETPLACE_MANIFEST, { bytes }]]);
    answers.push(`${url} lists no plugins or skills`);
  }
  throw new NothingServed(`${address.url} serves neither a marketplace nor an index of skills`, {
    code: 'ErrInvalidURL',
    hint: 'Check the URL.',
    details: answers,
  });
}
