// Tags that are versions: v1.2.3, or NAME--v1.2.3 where a repository versions each of its plugins.
import { unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { semver } from '../base/libraries.js';
import { enumerate, quote } from '../base/phrases.js';

interface Versioned {
  /** The NAME of its tags; empty for plain ones. */
  family: string;
  /** Or a range. */
  version: string;
}

function split(text: string): Versioned {
  const [, family = '', version = text] =
    /^(\w[\w.-]*?)--(?:v|(?=[\^~<>=*]))([\^~<>=*\dx].*)$/.exec(text) ?? [];
  return { family, version };
}

/** Such as ^1.2.0, or demo--v^1.2.0 for the tags of one family. */
export function isRange(ref: string): boolean {
  const { version } = split(ref);
  return /^[\^~<>=*\dvx]/.test(version) && semver().validRange(version) !== null;
}

function versionTags(tags: readonly string[]): (Versioned & { tag: string })[] {
  return tags
    .map((tag) => ({ tag, ...split(tag) }))
    .filter(({ version }) => semver().valid(version) !== null);
}

function highestOf(tags: readonly string[], { family, version: range }: Versioned): string | undefined {
  const members = versionTags(tags).filter((each) => each.family === family);
  const versions = members.map(({ version }) => version);
  const highest = semver().maxSatisfying(versions, range);
  return members.find(({ version }) => version === highest)?.tag;
}

/** The families that a range with no name may mean: those of the wanted plugins, if any has tags. */
function familiesFor(tags: readonly string[], plugins: readonly string[]): string[] {
  const families = unique(versionTags(tags).map(({ family }) => family)).filter(Boolean);
  const wanted = families.filter((family) => plugins.includes(family));
  return wanted.length > 0 ? wanted : families;
}

/** The highest tag within a range. One with no name means plain tags, and failing those, the one family in question. */
export function highestTag(
  tags: readonly string[],
  ref: string,
  plugins: readonly string[] = [],
): string | undefined {
  const range = split(ref);
  if (semver().validRange(range.version) === null) return undefined;
  const direct = highestOf(tags, range);
  if (direct !== undefined || range.family) return direct;
  const families = familiesFor(tags, plugins);
  const [first] = families.flatMap((family) => {
    const tag = highestOf(tags, { ...range, family });
    return tag === undefined ? [] : [{ family, tag }];
  });
  if (!first || families.length === 1) return first?.tag;
  throw new InputError(`the range ${quote(ref)} could mean the tags of ${enumerate(families, 'or')}`, {
    hint: `Name one, as in the ref "${first.family}--v${ref.replace(/^v/, '')}". For several, list the repository once for each.`,
  });
}

/** The highest tag above this one, in its family. */
export function newerTag(tags: readonly string[], tag: string): string | undefined {
  const { family, version } = split(tag);
  return highestOf(tags, { family, version: `>${version}` });
}

/** Whether a tag is one that a ref could have chosen. */
export function satisfies(
  tags: readonly string[],
  tag: string,
  ref: string,
  plugins: readonly string[] = [],
): boolean {
  if (ref.replace(/^refs\/tags\//, '') === tag) return true;
  const [{ family, version }, range] = [split(tag), split(ref)];
  const isMeant = family === range.family || (!range.family && familiesFor(tags, plugins).includes(family));
  return isMeant && semver().satisfies(version, range.version);
}

/** The higher of two tags or versions of one family. */
export function higherVersion(a: string, b: string): string | undefined {
  return newerTag([a], b) ?? newerTag([b], a);
}
