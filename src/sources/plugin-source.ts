// Where a marketplace entry says that its plugin is.
import { InputError } from '../base/errors.js';
import { isUnsafePath, join } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import type { Field } from '../formats/field.js';
import { isCommitId } from '../git/refs.js';
import { type Address, isLocalPath, isSafeRef, isShorthand, parseAddress } from '../git/url.js';
import { isOnThisMachine, mayName } from './web.js';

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

export type Refuse = (what: string, hint?: string) => UnusableEntry;

function packageOf(source: Field, marketplace: Address, project: string, refuse: Refuse): PluginSource {
  const [name = '', version, registry] = ['package', 'version', 'registry'].map(
    (key) => source.get(key).string || undefined,
  );
  let address: Address;
  try {
    address = parseAddress(`npm:${name}`, project);
  } catch {
    throw refuse(`has the unusable package ${quote(name)}`);
  }
  if (registry !== undefined && !mayName(marketplace, registry))
    throw refuse(`has the unusable registry ${quote(registry)}`);
  const npm = address.npm && { ...address.npm, registry };
  return { url: address.url, address: { ...address, npm }, ref: version, directory: '' };
}

function archiveOf(source: Field, marketplace: Address, refuse: Refuse): PluginSource {
  const [url = '', hash] = ['url', 'sha256'].map((key) => source.get(key).string || undefined);
  if (!mayName(marketplace, url)) throw refuse(`has the unusable source ${quote(url)}`);
  if (hash !== undefined && !/^[0-9a-f]{64}$/i.test(hash))
    throw refuse(`has the sha256 ${quote(hash)}, which is not 64 hex digits`);
  const { origin, pathname, search } = new URL(url);
  const address = {
    ...parseAddress(url, ''),
    url: origin + pathname + search,
    within: undefined,
    isArchive: true,
  };
  return { url: address.url, address, ref: hash?.toLowerCase(), directory: '' };
}

/** `project` is the directory whose .npmrc counts. */
export function pluginSourceOf(entry: Field, marketplace: Address, project = ''): PluginSource {
  const source = entry.get('source');
  const report = "Ask the marketplace's owner to correct the entry.";
  const refuse: Refuse = (what, hint = report) =>
    new UnusableEntry(`the plugin ${quote(entry.get('name').string ?? '')} ${what}`, { hint });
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
  if (kind === 'npm' || kind === 'archive') {
    return kind === 'npm'
      ? packageOf(source, marketplace, project, refuse)
      : archiveOf(source, marketplace, refuse);
  }
  if (!['github', 'url', 'git-subdir'].includes(kind)) {
    throw refuse(
      `has a source of the kind ${quote(kind)}, which aix cannot pin`,
      'Only relative, github, url, git-subdir, npm and archive sources can be installed.',
    );
  }
  const url = text(kind === 'github' ? 'repo' : 'url') ?? '';
  if (isLocalPath(url) || (kind === 'github' && !isShorthand(url)))
    throw refuse(`has the unusable source ${quote(url)}`);
  // To Claude Code it means github.com, whichever server the marketplace or this job is on.
  const shorthand = isShorthand(url) ? url : undefined;
  const full = shorthand ? `https://github.com/${shorthand.replace(/\.git$/, '')}.git` : url;
  let address: Address;
  try {
    address = parseAddress(full, '');
  } catch {
    throw refuse(`has the unusable source ${quote(url)}`);
  }
  if (address.npm) throw refuse(`has the unusable source ${quote(url)}`);
  if (isOnThisMachine(address) && !isOnThisMachine(marketplace)) {
    throw refuse('has a source on this computer, which a remote marketplace may not name');
  }
  const [sha, ref] = [text('sha'), text('ref')];
  if (sha !== undefined && !isCommitId(sha))
    throw refuse(`has the sha ${quote(sha)}, which is no full commit id`);
  if (ref !== undefined && !isSafeRef(ref)) throw refuse(`has the unusable ref ${quote(ref)}`);
  const directory = join(text('path') ?? '');
  if (directory !== '' && isUnsafePath(directory))
    throw refuse(`has the path ${quote(directory)}, which leaves its repository`);
  return { url: full, shorthand, address, ref: sha ?? ref, directory };
}
