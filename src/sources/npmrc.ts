// npm's settings: which registry has a package, and which credential belongs to a URL.
import os from 'node:os';
import path from 'node:path';
import { parse } from 'ini';
import { defaultUrl } from 'registry-url';
import { lstat, readIfPresent, upFrom } from '../base/files.js';
import { contains } from '../base/paths.js';
import { basicCredentials } from '../git/credentials.js';
import { findGitRoot } from '../git/worktree.js';

export { defaultUrl as DEFAULT_REGISTRY };

const VARIABLE = /\$\{([^${}?]+)(\?)?\}/g;

/** As in npm, a variable that is not set stays as written, unless it ends in "?". */
function expand(text: string): string {
  return text.replace(
    VARIABLE,
    (all, name: string, optional?: string) => process.env[name] ?? (optional ? '' : all),
  );
}

function fromFile(file: string): [string, string][] {
  return Object.entries<unknown>(parse(readIfPresent(file)?.toString() ?? '')).flatMap(([key, value]) =>
    typeof value === 'string' ? [[expand(key), expand(value)] as [string, string]] : [],
  );
}

/** The lower-case spelling comes last, and so wins. */
function fromEnvironment(): [string, string][] {
  return Object.keys(process.env)
    .filter((name) => /^npm_config_/i.test(name) && process.env[name])
    .sort()
    .map((name) => {
      const key = name.slice('npm_config_'.length);
      return [key.startsWith('//') ? key : key.toLowerCase(), expand(process.env[name] ?? '')];
    });
}

/** A setting that names a file. As in npm, "~/" is the home. */
function pathIn(settings: ReadonlyMap<string, string>, key: string, directory: string): string | undefined {
  const written = settings.get(key);
  if (!written) return undefined;
  return /^~[/\\]/.test(written)
    ? path.join(os.homedir(), written.slice(2))
    : path.resolve(directory, written);
}

/**
 * The settings of a project and of the repository, packages and workspace around it, nearest last. If one were
 * missed, a private scope would fall through to the default registry, where a stranger may own its name.
 */
function fromProject(directory: string): [string, string][] {
  const root = findGitRoot(directory) ?? directory;
  return upFrom(directory)
    .filter((each) => contains(root, each) || lstat(path.join(each, 'package.json')))
    .reverse()
    .flatMap((each) => fromFile(path.join(each, '.npmrc')));
}

export class Npmrc {
  private readonly settings: Map<string, string>;

  /** The environment wins over the project's files, those over the user's, and that over the global one. */
  constructor(directory: string) {
    const own = new Map([...fromProject(directory), ...fromEnvironment()]);
    const user = fromFile(pathIn(own, 'userconfig', directory) ?? path.join(os.homedir(), '.npmrc'));
    const near = new Map([...user, ...own]);
    const prefix =
      pathIn(near, 'prefix', directory) ??
      path.resolve(process.execPath, process.platform === 'win32' ? '..' : '../..');
    this.settings = new Map([
      ...fromFile(pathIn(near, 'globalconfig', directory) ?? path.join(prefix, 'etc/npmrc')),
      ...near,
    ]);
  }

  registryOf(name: string): string {
    const scoped = name.startsWith('@')
      ? this.settings.get(`${name.split('/')[0] ?? ''}:registry`)
      : undefined;
    return scoped || this.settings.get('registry') || defaultUrl;
  }

  /** Only a credential whose key names the URL's host, and its path or one above it. `unset` is a variable that it lacks. */
  credentialFor({ host, pathname }: URL): { authorization?: string; unset?: string } {
    for (let place = `//${host}${pathname}`; place.length > 2; place = place.replace(/(?:[^/]+|\/)$/, '')) {
      const values = ['_authToken', '_auth', 'username', '_password'].map((key) =>
        this.settings.get(`${place}:${key}`),
      );
      const [token, basic, user, password] = values;
      const unset = [...(token || basic || `${user ?? ''}${password ?? ''}`).matchAll(VARIABLE)][0]?.[1];
      if (unset !== undefined) return { unset };
      if (token) return { authorization: `Bearer ${token}` };
      if (basic) return { authorization: `Basic ${basic}` };
      if (user && password)
        return {
          authorization: `Basic ${basicCredentials(user, Buffer.from(password, 'base64').toString())}`,
        };
    }
    return {};
  }
}
