// `./path` and `./path#name`: the spelling that names one resource, whatever else shares its name.
import { join } from '../base/paths.js';

export interface Locator {
  /** The plugin with a remote source that the path starts in. */
  plugin?: string;
  path: string;
  /** Picks one of the resources that a file or folder holds. */
  member?: string;
}

/** One spelling for a resource's folder and for its main file. */
export function placeOf(path: string): string {
  return join(path).replace(/(?:^|\/)(?:SKILL|command|AGENT)\.md$/, '');
}

/** Undefined for a name that is no path. */
export function parseLocator(name: string): Locator | undefined {
  const match = /^(?:([^./][^/]*)\/)?\.(?:\/([^#]*))?(?:#(.+))?$/.exec(name);
  return match ? { plugin: match[1], path: placeOf(match[2] ?? ''), member: match[3] } : undefined;
}

export function formatLocator(path: string, member?: string): string {
  const spelt = path === '.' ? '' : path.replaceAll('%23', '%2523').replaceAll('#', '%23');
  return `./${spelt}${member === undefined ? '' : `#${member}`}`;
}

/** A path as a locator holds it, in which "#" is escaped. */
export function locatedAt(path: string): string {
  return placeOf(formatLocator(path).slice(2));
}
