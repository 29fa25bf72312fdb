// npm's settings: which registry has a package, and which credential belongs to a URL.
import os from 'node:os';
import path from 'node:path';
import { parse } from 'ini';
import { defaultUrl } from 'registry-url';
import { readIfPresent } from '../base/files.js';
import { basicCredentials } from '../git/credentials.js';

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

export class Npmrc {
  private readonly settings: Map<string, string>;

  /** The environment wins over the project's file, that over the user's, and that over the global one. */
  constructor(directory: string) {
    const environment = new Map(fromEnvironment());
    const user = fromFile(environment.get('userconfig') ?? path.join(os.homedir(), '.npmrc'));
    const near = new Map([...user, ...fromFile(path.join(directory, '.npmrc')), ...environment]);
    const prefix =
      near.get('prefix') ?? path.resolve(process.execPath, process.platform === 'win32' ? '..' : '../..');
    this.settings = new Map([
      ...fromFile(near.get('globalconfig') ?? path.join(prefix, 'etc/npmrc')),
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
