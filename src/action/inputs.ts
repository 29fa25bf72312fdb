// The Action's inputs. They tolerate letter case, spaces, commas and blank lines.
import * as core from '@actions/core';
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { realPath } from '../base/files.js';
import { didYouMean, enumerate, quote } from '../base/phrases.js';
import { FOLDER, type Kind, KINDS } from '../catalog/model.js';
import { basicCredentials } from '../git/credentials.js';
import { type Network } from '../git/remote.js';
import { parseAddress, secretOf } from '../git/url.js';
import type { InstallOptions, Wanted } from '../install/install.js';
import { parsePlatforms } from '../platforms/index.js';
import { FAIL_ON } from '../validate/validate.js';

function oneOf<T extends string>(name: string, values: readonly T[], fallback: T): T {
  const given = core.getInput(name);
  const value = values.find((each) => each === (given.toLowerCase() || fallback));
  if (value) return value;
  throw new InputError(`the input "${name}" must be ${enumerate(values, 'or')}, not ${quote(given)}`, {
    hint: didYouMean(given, values) ?? 'Correct it in the workflow.',
  });
}

function flag(name: string, fallback = false): boolean {
  return oneOf(name, ['true', 'false'], fallback ? 'true' : 'false') === 'true';
}

/** One item for each line or comma. A line that starts with "#" is a comment. */
function items(name: string): string[] {
  const lines = core
    .getInput(name)
    .split(/[\r\n]+/)
    .filter((line) => !line.trim().startsWith('#'));
  return lines
    .flatMap((line) => line.split(','))
    .map((item) => item.trim().replace(/^- +/, ''))
    .filter(Boolean);
}

function mask(user: string, password: string): void {
  core.setSecret(password || user);
  core.setSecret(basicCredentials(user, password));
}

function readRepos(directory: string): NonNullable<InstallOptions['repos']> {
  return items('repos').map((item) => {
    const [, name, url, ref] = /^([^=\s:/]+)\s*=([^#]+)(?:#(.*))?$/.exec(item) ?? [];
    if (name === undefined || url === undefined) {
      throw new InputError(`${quote(item)} in the input "repos" is not name=url`, {
        hint: 'Write one name=url or name=url#ref on each line.',
      });
    }
    const address = parseAddress(url, directory);
    const secret = secretOf(address);
    if (secret) mask(secret.user, secret.password);
    // The fragment of a pasted page is a line or a heading.
    const isPage = address.within !== undefined && address.npm === undefined;
    return { name: name.toLowerCase(), url: url.trim(), ref: isPage ? undefined : ref?.trim() || undefined };
  });
}

/** After a comma, the kind need not be repeated. */
function readInstall(): Wanted[] {
  let kind: Kind | undefined;
  return items('install').map((item) => {
    const words = item.split(/\s+/);
    const named = KINDS.find((each) => [each, FOLDER[each]].some((word) => word === words[0]?.toLowerCase()));
    const [reference, keyword, as, extra] = named ? words.slice(1) : words;
    kind = named ?? kind;
    if (kind && reference && !extra && (!keyword || (keyword.toLowerCase() === 'as' && as))) {
      return { kind, reference: reference.replace(/^[^:/@]+[:/]|@[^@]+$/, (repo) => repo.toLowerCase()), as };
    }
    throw new InputError(`${quote(item)} in the input "install" is not a kind and a name`, {
      hint: `Write lines such as "skill company-tools:code-review". The kinds are ${enumerate(KINDS)}.`,
    });
  });
}

export function readInputs() {
  const token = core.getInput('token') || undefined;
  const gitToken = core.getInput('git-token') || token;
  for (const secret of new Set([token, gitToken])) if (secret) mask('x-access-token', secret);
  const cwd = realPath(process.cwd());
  const target = realPath(path.resolve(cwd, core.getInput('path') || '.'));
  const [repos, install] = [readRepos(target), readInstall()];
  const mode = oneOf('mode', ['validate', 'sync', 'check', 'update'], 'validate');
  if (mode !== 'sync' && repos.length + install.length > 0) {
    throw new InputError(`the inputs "repos" and "install" do nothing in the mode "${mode}"`, {
      hint: 'Add "mode: sync".',
    });
  }
  return {
    mode,
    cwd,
    path: target,
    failOn: oneOf('fail-on', FAIL_ON, 'error'),
    platforms: parsePlatforms(items('platforms')),
    onlyNew: flag('only-new'),
    comment: flag('comment'),
    sarifFile: core.getInput('sarif-file') || undefined,
    repos,
    install,
    frozen: flag('frozen', repos.length + install.length === 0),
    verify: flag('verify'),
    pullRequest: flag('pull-request'),
    branch: core.getInput('branch') || undefined,
    repository: core.getInput('repository') || undefined,
    dryRun: flag('dry-run'),
    token,
    network: { token: gitToken } satisfies Network,
  };
}

export type Inputs = ReturnType<typeof readInputs>;
