// What a user typed or pasted, as a source, a ref and a place in it.
import { InputError } from '../base/errors.js';
import { parseUrl } from '../base/hosts.js';
import { baseName, isUnsafePath, isWithin, parentOf } from '../base/paths.js';
import { enumerate, quote } from '../base/phrases.js';
import { slugOf } from '../catalog/names.js';
import { deriveName } from '../config/reference.js';
import type { Config } from '../config/validation.js';
import { isCommitId, listRefs } from '../git/refs.js';
import type { Network } from '../git/remote.js';
import { type Address, isShorthand, parseAddress, withoutRef } from '../git/url.js';
import type { Tree } from '../tree/tree.js';

export interface Place {
  ref?: string;
  /** The folder or file that a pasted URL shows. */
  path?: string;
}

/** Only the repository's refs tell where a branch with slashes ends. */
async function splitPage(address: Address, page: string, network: Network): Promise<Place> {
  const parts = page.replace(/^refs\/(?:heads|tags)\//, '').split('/');
  const cut = (count: number): Place => {
    // A manifest stands for the plugin or marketplace that it describes.
    const path = parts
      .slice(count)
      .join('/')
      .replace(/(?:^|\/)\.[a-z]+-plugin(?:\/[^/]+\.json)?$/, '');
    if (path !== '' && isUnsafePath(path))
      throw new InputError(`the path ${quote(path)} leaves ${address.url}`, { hint: 'Check the URL.' });
    return { ref: parts.slice(0, count).join('/'), path: path || undefined };
  };
  const [first = ''] = parts;
  if (parts.length === 1 || first === 'HEAD' || isCommitId(first)) return cut(1);
  const names = [...(await listRefs(address, network)).keys()].map((name) =>
    name.replace(/^refs\/\w+\//, ''),
  );
  const last = parts.findLastIndex((_, index) => names.includes(parts.slice(0, index + 1).join('/')));
  if (last !== -1) return cut(last + 1);
  if (/^[0-9a-f]{7,}$/.test(first)) return cut(1);
  throw new InputError(`${quote(page)} starts with no branch or tag of ${address.url}`, {
    hint: `It has ${enumerate(names) || 'none'}. For its default branch, use ${address.url}`,
  });
}

/** The ref and the path that an address names. */
export async function placeOf(address: Address, network: Network): Promise<Place> {
  const { ref, page } = address.within ?? {};
  return page === undefined ? { ref } : splitPage(withoutRef(address), page, network);
}

export function checkShown(tree: Tree, path: string | undefined, address: Address): void {
  if (path === undefined || tree.targetOf(path) !== 'missing') return;
  throw new InputError(`${withoutRef(address).url} has no ${quote(path, 200)} at that ref`, {
    hint: 'Paste the URL of a folder or file that is there.',
  });
}

/** Narrows a source to what a pasted URL shows. A file of a skill stands for the skill. */
export function showing(path: string | undefined, config: Config): Config {
  if (path === undefined) return config;
  const isShown = (file: string): boolean =>
    isWithin(file, path) ||
    (baseName(file) === 'SKILL.md' && parentOf(file) !== '' && isWithin(path, parentOf(file)));
  return { ...config, ignore: (file) => !isShown(file) || (config.ignore?.(file) ?? false) };
}

/** A valid repository name for a source. */
export function nameFor(address: Address): string {
  const { url, localPath, npm } = withoutRef(address);
  const site = url.replace(/\/\.well-known(?:\/.*)?$/, '');
  const web = parseUrl(site);
  const last = npm
    ? deriveName(npm.name)
    : web?.pathname === '/'
      ? web.hostname.replace(/^www\./, '')
      : deriveName(
          (localPath ?? site).replace(/\/(?:-\/)?(?:archive|releases\/download)\/.+\.(?:zip|t?gz)$/, ''),
        );
  const slug = slugOf(last.replace(/(?:-v?\d+(?:\.\d+)+)?\.(?:zip|tgz|tar\.gz)$/, ''));
  return /^[a-z]/.test(slug) ? slug : slugOf(`source-${slug}`);
}

/** The `url` and `ref` for aix.yaml. The URL holds no credentials. `base` is what a local path is relative to. */
export async function locateSource(
  input: string,
  base: string,
  network: Network,
): Promise<{ url: string; ref?: string; path?: string; name: string }> {
  const address = parseAddress(input, base);
  const written = input.trim().replace(/#.*/, '');
  const url = isShorthand(written) ? written : withoutRef(address).url;
  return { url, ...(await placeOf(address, network)), name: nameFor(address) };
}
