// What to change in the lists of aix.yaml, so that some installed resources go and the others stay.
import { groupBy, unique } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { baseName } from '../base/paths.js';
import { didYouMean, quote } from '../base/phrases.js';
import { formatLocator, parseLocator } from '../catalog/locators.js';
import { type Kind, KINDS } from '../catalog/model.js';
import type { Manifest } from './manifest.js';
import { parseReference } from './reference.js';
import {
  askingFor,
  isWildcard,
  isAliased,
  matchesOrigin,
  type Request,
  requestKey,
  type Wish,
} from './requests.js';

/** A resource of the lock, by its place in its source. */
export interface Installed extends Wish {
  installedAs: string;
  askedBy: string[];
}

export interface Unwanted {
  kind?: Kind;
  /** An installed name, `repo:name`, or a pattern as aix.yaml has it. */
  name: string;
}

export interface Removal {
  drop: Request[];
  exclude: Wish[];
  /** The resources that go, as `kind/name`. */
  ids: string[];
}

interface Meaning {
  targets: Installed[];
  entries: Request[];
}

/** One resource can be installed twice, under its own name and under an alias. */
function isBehind(request: Request, target: Installed): boolean {
  if (isWildcard(request)) return false;
  const hasName = request.as === undefined ? !isAliased(target) : request.as === target.installedAs;
  return target.askedBy.includes(requestKey(request)) || (hasName && matchesOrigin(request, target));
}

/** `requests` and `installed` are those of one kind. */
function meaningOf(text: string, requests: Request[], installed: Installed[]): Meaning {
  const { repo, name } = parseReference(text);
  const targets = installed.filter((each) =>
    repo === undefined
      ? each.installedAs === name
      : !name.includes('*') && matchesOrigin({ ...each, repo, name }, each),
  );
  const givesOther = (request: Request): boolean =>
    targets.length > 0 && installed.some(({ askedBy }) => askedBy.includes(requestKey(request)));
  const isNamed = (request: Request): boolean =>
    repo === undefined
      ? (request.as ?? request.name) === name && !givesOther(request)
      : request.repo === repo && request.name === name;
  const entries = requests.filter(
    (request) =>
      !request.exclude && (targets.some((target) => isBehind(request, target)) || isNamed(request)),
  );
  return { targets, entries };
}

function notInstalled(
  { kind, name: text }: Unwanted,
  { repos }: Manifest,
  installed: Installed[],
): InputError {
  const { repo, name } = parseReference(text);
  const source = repos.find((each) => each.name === (name === '*' ? repo : text));
  const names = installed
    .filter((each) => each.kind === (kind ?? each.kind))
    .map(({ installedAs }) => installedAs);
  return new InputError(`${kind ? `${kind} ` : ''}not found: ${text}`, {
    code: 'ErrNotFound',
    hint: source
      ? `\`${commandLine('aix', 'remove', source.name, '--all')}\` removes all that the source gave.`
      : (didYouMean(name, names) ?? `See \`${kind ? `aix ${kind} list --source=installed` : 'aix list'}\`.`),
  });
}

function meaningsOf(unwanted: Unwanted[], manifest: Manifest, installed: Installed[]): Meaning[] {
  const requestsOf = groupBy(manifest.requests, ({ kind }) => kind);
  const installedOf = groupBy(installed, ({ kind }) => kind);
  return unwanted.flatMap((each) => {
    const { kind: only, name } = each;
    const found = (only ? [only] : KINDS)
      .map((kind) => ({ kind, ...meaningOf(name, requestsOf.get(kind) ?? [], installedOf.get(kind) ?? []) }))
      .filter(({ targets, entries }) => targets.length + entries.length > 0);
    if (found.length === 0) throw notInstalled(each, manifest, installed);
    if (found.length === 1 || name.includes('*')) return found;
    throw new InputError(`${quote(name)} is ambiguous`, {
      details: found.map(({ kind }) => commandLine('aix', 'remove', `${kind}:${name}`)),
      hint: 'Run the line for the one that you mean.',
    });
  });
}

/** By its path, where its name would also exclude others. */
function exclusionOf(target: Installed, staying: Installed[]): Wish {
  const { kind, repo, name, path } = target;
  const isShared = staying.some((each) => matchesOrigin(target, each));
  const member = kind === 'mcp' ? baseName(name) : undefined;
  return { kind, repo, name: isShared && path ? formatLocator(path, member) : name, exclude: true };
}

/** Whether an exclusion may keep anything from a pattern. Only plain names can be told apart without the source. */
function limits(exclusion: Wish, pattern: Wish): boolean {
  if (exclusion.kind !== pattern.kind || exclusion.repo !== pattern.repo) return false;
  const isPlain = !isWildcard(exclusion) && !parseLocator(exclusion.name) && !pattern.name.includes('/');
  return !isPlain || matchesOrigin(pattern, exclusion);
}

/** What a pattern gave is excluded from it. With its last member, the pattern goes instead, and so do its exclusions. */
export function removalOf(unwanted: Unwanted[], manifest: Manifest, installed: Installed[]): Removal {
  const { requests } = manifest;
  const meanings = meaningsOf(unwanted, manifest, installed);
  const drop = new Set(meanings.flatMap(({ entries }) => entries));
  const patterns = requests.filter((request) => !request.exclude && isWildcard(request));
  const droppedKeys = new Set([...drop].map(requestKey));
  const others = requests.filter((request) => !drop.has(request));
  const targets = unique(meanings.flatMap((each) => each.targets));
  const leaving = new Set([
    ...targets,
    ...installed.filter(
      (each) => each.askedBy.some((key) => droppedKeys.has(key)) && askingFor(others, each).length === 0,
    ),
  ]);
  const staying = installed.filter((each) => !leaving.has(each));
  const isLeft = (pattern: Request): boolean =>
    [...leaving].some(({ repo }) => repo === pattern.repo) &&
    !staying.some(({ repo }) => repo === pattern.repo);
  const gives = (pattern: Request, each: Installed): boolean =>
    each.askedBy.includes(requestKey(pattern)) ||
    (matchesOrigin(pattern, each) && askingFor(requests, each).includes(pattern));
  for (const pattern of patterns) {
    const hasMember = (all: Installed[]): boolean => all.some((each) => gives(pattern, each));
    if (isLeft(pattern) || (hasMember([...leaving]) && !hasMember(staying))) drop.add(pattern);
  }
  const [gone, kept] = [true, false].map((isGone) =>
    patterns.filter((each) => drop.has(each) === isGone),
  ) as [Request[], Request[]];
  for (const each of requests.filter(({ exclude }) => exclude))
    if (gone.some((pattern) => limits(each, pattern)) && !kept.some((pattern) => limits(each, pattern)))
      drop.add(each);

  const remaining = requests.filter((request) => !drop.has(request));
  const stillGiven = targets.filter((target) => {
    const asking = askingFor(remaining, target);
    return asking.length > 0 && asking.every(isWildcard);
  });
  return {
    drop: [...drop],
    exclude: stillGiven.map((target) => exclusionOf(target, staying)),
    ids: [...leaving].map(({ kind, installedAs }) => `${kind}/${installedAs}`),
  };
}
