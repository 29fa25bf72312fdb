// Where a marketplace entry says that its plugin is.
import { InputError } from '../base/errors.js';
import { isLoopback, parseUrl } from '../base/hosts.js';
import { isUnsafePath, join } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import type { Field } from '../formats/field.js';
import { isCommitId } from '../git/refs.js';
import { type Address, isLocalPath, isSafeRef, isShorthand, parseAddress } from '../git/url.js';

export interface PluginSource {
  url: string;
  /** The `owner/repo` that it was written as. A lock may hold that in place of the URL. */
  shorthand?: string;
  address: Address;
  ref?: string;
  directory: string;
}

/** The entry names nothing that can be installed. A wildcard passes over such a one. */
export class UnusableEntry extends InputError {}

export function isOnThisMachine({ url, localPath }: Address): boolean {
  return localPath !== undefined || isLoopback(parseUrl(url)?.hostname ?? '');
}

export function pluginSourceOf(entry: Field, marketplace: Address): PluginSource {
  const source = entry.get('source');
  const refuse = (what: string, hint: string) =>
    new UnusableEntry(`the plugin ${quote(entry.get('name').string ?? '')} ${what}`, { hint });
  const report = "Ask the marketplace's owner to correct the entry.";
  const text = (key: string): string | undefined => source.get(key).string || undefined;
  if (source.string !== undefined) {
    const hint = 'If the marketplace was added as a lone marketplace.json, add its repository instead.';
    throw refuse(`has the source ${quote(source.string)}, which is no directory of its marketplace`, hint);
  }
  const kind = text('source') ?? '';
  if (kind === 'command')
    throw refuse(
      'has a "command" source, and nothing from a source is ever run',
      'Install it from a git repository instead.',
    );
  if (!['github', 'url', 'git-subdir'].includes(kind)) {
    throw refuse(
      `has a source of the kind ${quote(kind)}, which aix cannot pin`,
      'Only relative, github, url and git-subdir sources can be installed.',
    );
  }
  const url = text(kind === 'github' ? 'repo' : 'url') ?? '';
  if (isLocalPath(url) || (kind === 'github' && !isShorthand(url)))
    throw refuse(`has the unusable source ${quote(url)}`, report);
  // To Claude Code it means github.com, whichever server the marketplace or this job is on.
  const shorthand = isShorthand(url) ? url : undefined;
  const full = shorthand ? `https://github.com/${shorthand.replace(/\.git$/, '')}.git` : url;
  let address: Address;
  try {
    address = parseAddress(full, '');
  } catch {
    throw refuse(`has the unusable source ${quote(url)}`, report);
  }
  if (isOnThisMachine(address) && !isOnThisMachine(marketplace)) {
    throw refuse('has a source on this computer, which a remote marketplace may not name', report);
  }
  const [sha, ref] = [text('sha'), text('ref')];
  if (sha !== undefined && !isCommitId(sha))
    throw refuse(`has the sha ${quote(sha)}, which is no full commit id`, report);
  if (ref !== undefined && !isSafeRef(ref)) throw refuse(`has the unusable ref ${quote(ref)}`, report);
  const directory = join(text('path') ?? '');
  if (directory !== '' && isUnsafePath(directory))
    throw refuse(`has the path ${quote(directory)}, which leaves its repository`, report);
  return { url: full, shorthand, address, ref: sha ?? ref, directory };
}
