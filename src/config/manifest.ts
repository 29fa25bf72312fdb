// aix.yaml: what a project asks for.
import { AixError, InputError } from '../base/errors.js';
import { lstat } from '../base/files.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { contains } from '../base/paths.js';
import { didYouMean, quote } from '../base/phrases.js';
import { FOLDER, type Kind, KINDS } from '../catalog/model.js';
import { isKebabCase, MAX_NAME_LENGTH } from '../catalog/names.js';
import { conflictOffset } from '../formats/conflict.js';
import type { Field } from '../formats/field.js';
import { checkShape } from '../formats/shape.js';
import type { Place, TextFile } from '../formats/text.js';
import { parseYamlFile } from '../formats/yaml.js';
import { isValidRef } from '../git/refs.js';
import { type Address, parseAddress } from '../git/url.js';
import { mainCheckoutFor } from '../git/worktree.js';
import { PLATFORM_IDS } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';
import type { Problem } from '../rules/rule.js';
import { type Policy, readPolicy } from './policy.js';
import { parseReference } from './reference.js';
import type { Request } from './requests.js';

export interface Repo {
  name: string;
  /** As written. */
  url: string;
  address: Address;
  ref?: string;
}

export interface Manifest {
  root: Field;
  /** Empty where the file leaves the choice to us. */
  platforms: PlatformId[];
  repos: Repo[];
  requests: Request[];
  policy: Policy;
  problems: Problem[];
}

/** An error that names a line of one of our files. */
export function errorAt(
  { path, source, start = 0 }: Place,
  message: string,
  hint: string,
  details?: string[],
): InputError {
  const at = { file: path, ...(source?.position(start) ?? { line: 1, column: 1 }) };
  return new InputError(`${path}:${at.line}:${at.column}: ${message}`, { hint, at, details });
}

/** YAML reads `1.10` and `1234567` as numbers, but a ref is what was typed. */
function refOf(field: Field): string | undefined {
  if (typeof field.value !== 'number') return field.string?.trim() || undefined;
  return field.file.text.slice(field.at.start, field.at.end);
}

export function refProblem(ref: string | undefined): { message: string; hint: string } | undefined {
  if (ref === undefined || isValidRef(ref)) return undefined;
  const hint = 'Write a branch, a tag, a commit, or a version range such as ^1.2.0.';
  return { message: `${quote(ref)} is not a ref`, hint };
}

/** In a linked worktree, a path that leaves the checkout was written for the main one. */
function addressOf(url: string, directory: string): Address {
  const here = parseAddress(url, directory);
  const main = url.startsWith('.') ? mainCheckoutFor(directory, here.localPath) : undefined;
  const there = main === undefined ? undefined : parseAddress(url, main);
  const exists = ({ localPath = '' }: Address): boolean => lstat(localPath) !== undefined;
  return there && exists(there) && (!exists(here) || contains(main ?? '', directory)) ? there : here;
}

function readRepo(field: Field, directory: string, problems: Problem[]): Repo[] {
  const [url, ref] = [field.get('url').string?.trim(), refOf(field.get('ref'))];
  const invalid = refProblem(ref);
  if (invalid) problems.push({ at: field.get('ref').at, ...invalid });
  try {
    if (url === undefined) return [];
    const address = addressOf(url, directory);
    const inUrl = refProblem(address.within?.ref);
    if (inUrl) problems.push({ at: field.get('url').at, ...inUrl });
    return [{ name: field.key, url, ref, address }];
  } catch (error) {
    if (!(error instanceof AixError)) throw error;
    problems.push({ at: field.get('url').at, message: error.message, hint: error.options.hint ?? '' });
    return [];
  }
}

export function aliasProblem(kind: Kind, alias: string): string | undefined {
  const isValid =
    alias.length <= MAX_NAME_LENGTH && (kind === 'mcp' ? /^[\w-]+$/.test(alias) : isKebabCase(alias));
  return isValid
    ? undefined
    : `the name ${quote(alias)} must be lowercase letters and digits, with single hyphens between them`;
}

function readRequest(kind: Kind, field: Field, repos: string[], problems: Problem[]): Request[] {
  const from = field.isMap ? field.get('from') : field;
  const alias = field.get('as').string;
  const text = from.string?.trim() ?? '';
  const { repo, name } = parseReference(text.replace(/^!/, ''));
  const refuse = (message: string, hint: string, at = from.at): [] => {
    problems.push({ at, message, hint });
    return [];
  };
  // YAML takes an unquoted "!repo:name" for a tag on an empty value.
  if (text === '')
    return refuse(
      'this entry is empty',
      'An exclusion needs quotes, as in "!repo:name".',
      field.file.at(emptyAt(field)),
    );
  if (repo === undefined)
    return refuse(`${quote(text)} names no repository`, `Write "${repos[0] ?? 'repo'}:${name}".`);
  if (!repos.includes(repo)) {
    return refuse(
      `the repository ${quote(repo)} is not under "repos"`,
      didYouMean(repo, repos) ?? 'Add it there, with its url.',
    );
  }
  if (alias !== undefined && /^!|\*/.test(text))
    return refuse('"as" renames one resource', 'Name one, with no "*" or "!".');
  const invalid = alias === undefined ? undefined : aliasProblem(kind, alias);
  if (invalid) return refuse(invalid, 'Choose another.', field.get('as').at);
  return [{ kind, repo, name, as: alias, exclude: text.startsWith('!'), field }];
}

function emptyAt(field: Field): number {
  const start = field.at.start ?? 0;
  const tag = field.file.text.lastIndexOf('!', start);
  return tag !== -1 && !field.file.text.slice(tag, start).includes('\n') ? tag : start;
}

function shapeProblems(root: Field): Problem[] {
  const version = root.get('version');
  if (typeof version.value === 'number' && version.value > 1) {
    return [
      {
        at: version.at,
        message: `version ${version.value} is newer than this release reads`,
        hint: 'Upgrade aix.',
      },
    ];
  }
  return (root.value === null ? [] : checkShape('manifest', root)).map(({ at, message, hint }) => ({
    at: at(),
    message,
    hint,
  }));
}

/** Reads as much as it can. `directory` is what a local path is relative to. */
export function parseManifest(file: TextFile, directory: string): Manifest {
  const { root, problem } = parseYamlFile(file);
  const chosen = root.get('platforms').items.map((item) => item.string);
  const manifest: Manifest = {
    root,
    platforms: PLATFORM_IDS.filter((id) => chosen.includes(id)),
    repos: [],
    requests: [],
    policy: { deny: new Map(), allow: [] },
    problems: problem
      ? [{ at: file.at(problem.offset), message: problem.message, hint: problem.hint }]
      : shapeProblems(root),
  };
  const { problems } = manifest;
  if (problems.length > 0) return manifest;
  const declared = root.get('repos').members;
  const names = declared.map(({ key }) => key);
  manifest.repos = declared.flatMap((field) => readRepo(field, directory, problems));
  manifest.requests = KINDS.flatMap((kind) =>
    root.get(FOLDER[kind]).items.flatMap((item) => readRequest(kind, item, names, problems)),
  );
  manifest.policy = readPolicy(root.get('policy'), directory, problems);
  return manifest;
}

/** Like `parseManifest`, but it throws on any problem. */
export function readManifest(file: TextFile, directory: string): Manifest {
  if (file.text.length > LIMITS.documentBytes) {
    throw errorAt(
      { path: file.path },
      `larger than the limit of ${formatBytes(LIMITS.documentBytes)}`,
      'Use wildcards.',
    );
  }
  const conflict = conflictOffset(file.text);
  if (conflict !== undefined)
    throw errorAt(
      file.at(conflict),
      'it contains a merge conflict',
      'Keep the entries that you want of both sides, and run `aix sync`, which merges the rest.',
    );
  const manifest = parseManifest(file, directory);
  const [first, ...others] = manifest.problems;
  if (!first) return manifest;
  throw errorAt(
    first.at,
    first.message,
    first.hint,
    others.map(({ at, message }) => errorAt(at, message, '').message),
  );
}
