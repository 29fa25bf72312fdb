import { InputError } from '../base/errors.js';
import { windowsProblem } from '../base/paths.js';
import { isPortableName } from '../catalog/names.js';

export interface Reference {
  /** Absent for a bare name. */
  repo?: string;
  name: string;
}

/** Reads `repo:name`, `repo/name` and `plugin@marketplace`. A name may itself hold ":" or "/". */
export function parseReference(input: string): Reference {
  const text = input.trim();
  const [, repo, name] = /^([^:/@]+)[:/](.+)$/.exec(text) ?? [];
  if (repo !== undefined && name !== undefined) return { repo, name };
  const [, plugin, marketplace] = /^([^@]+)@([^@]+)$/.exec(text) ?? [];
  return plugin === undefined ? { name: text } : { repo: marketplace, name: plugin };
}

/** For a repository of aix.yaml, whose name is on no folder. */
export function checkPortableName(
  name: string,
  hint = 'Start with a letter, and use at most 64 characters.',
): void {
  if (isPortableName(name)) return;
  throw new InputError("invalid name: must be lowercase alphanumeric with hyphens (e.g., 'my-repo')", {
    code: 'ErrInvalidName',
    hint,
  });
}

/** For a registered repository, whose name is that of its folder in the cache. */
export function checkRepositoryName(name: string, hint?: string): void {
  checkPortableName(name, hint);
  const problem = process.platform === 'win32' ? windowsProblem(name) : undefined;
  if (problem === undefined) return;
  throw new InputError(`invalid name: ${problem} on Windows`, { code: 'ErrInvalidName', hint });
}

/** The last part of a URL or path, as the Go CLI derives it. */
export function deriveName(url: string): string {
  const parts = url
    .replace(/[?#].*/, '')
    .split(/[\\/:]/)
    .filter(Boolean);
  const last = parts.findLast((part) => !['.git', '.claude-plugin', 'marketplace.json'].includes(part)) ?? '';
  return last.replace(/\.(?:git|json)$/i, '').toLowerCase();
}
