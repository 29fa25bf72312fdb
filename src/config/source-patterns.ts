// Sources in one spelling, and the patterns of `policy.sources` that match them.
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { percentDecode } from '../base/hosts.js';
import { quote } from '../base/phrases.js';
import { matchesWildcard } from '../catalog/tools.js';
import { type Address, parseAddress, withoutRef } from '../git/url.js';

/** The kind of source, and then its host and each part of its path. */
export type NormalForm = string[];

// Narrower than any URL parser, because git, ssh and Node each find another host in what lies beyond.
const WITH_SCHEME = /^(https?|ssh|git):\/\/(?:[\w.+~-]*@)?([\w.-]+|\[[\da-f:]+\])(?::(\d*))?(\/.*)?$/i;
const SCP = /^(?:[\w.-]+@)?([\w.-]+):(?!\/\/)(.+)$/;
const DEFAULT_PORTS: Record<string, number> = { https: 443, http: 80, ssh: 22, git: 9418 };
/** Stands for "*" while a pattern is read as an address. */
const STAR = 'x0wildcard0x';

/** Unicode's own rules would turn the Kelvin sign into a "k". */
function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function remoteForm(url: string): NormalForm | undefined {
  const scp = SCP.exec(url);
  const [, scheme = 'ssh', host, port, rest = ''] = scp
    ? [url, undefined, scp[1], undefined, scp[2]]
    : (WITH_SCHEME.exec(url) ?? []);
  if (host === undefined || /[\s\\*]/.test(rest)) return undefined;
  const [place = '', ...query] = rest.split('?');
  const parts = place.split('/').filter(Boolean).map(percentDecode);
  // A server may decode twice, or drop what follows a ";".
  const isAmbiguous = parts.some((part) => /^\.+\s*(?:;|$)|[/\\\p{Cc}]|%[\da-f]{2}/iu.test(part));
  if (isAmbiguous || (query.length > 0 && (!scheme.startsWith('http') || rest.includes('/..'))))
    return undefined;
  const last = parts.pop()?.replace(/(?<=.)\.git$/i, '');
  const isUsualPort = !port || Number(port) === DEFAULT_PORTS[scheme];
  return [
    // git:// proves nothing about who answers, so it stands for no other scheme.
    scheme === 'git' ? 'git' : 'remote',
    ...[host.replace(/\.$/, '') + (isUsualPort ? '' : `:${Number(port)}`), ...parts, last ?? []]
      .flat()
      .map(lowerAscii),
    ...(query.length > 0 ? [`?${query.join('?')}`] : []),
  ];
}

/** Undefined for an address that programs may read in different ways, which therefore matches no pattern. */
export function normalForm(address: Address): NormalForm | undefined {
  const { url, localPath, npm } = withoutRef(address);
  if (npm) return ['npm', ...npm.name.split('/')];
  if (localPath !== undefined) return ['local', ...path.resolve(localPath).split(path.sep).filter(Boolean)];
  return remoteForm(url);
}

/** `directory` is what a local path is relative to. */
export function parsePattern(text: string, directory: string): NormalForm {
  const refuse = (fault: string, hint: string) => new InputError(`${quote(text)} ${fault}`, { hint });
  const forms =
    'Write a full URL such as "https://github.com/acme/**", "npm:@acme/*", or a path such as "./vendor/**".';
  let address: Address;
  try {
    address = parseAddress(text.replaceAll('*', STAR), directory);
  } catch {
    throw refuse('is no pattern for sources', forms);
  }
  if (address.within)
    throw refuse(
      'names a ref or a folder, but a policy allows whole sources',
      `Write ${quote(address.within.url.replaceAll(STAR, '*'), 300)}.`,
    );
  const pattern = normalForm(address)?.map((part) => part.replaceAll(STAR, '*'));
  if (!pattern) throw refuse('is no pattern for sources', forms);
  if (pattern.some((part) => part !== '**' && part.includes('**')))
    throw refuse('has "**" inside a name', 'Put a "/" before it, as in "https://github.com/acme/**".');
  return pattern;
}

/** "*" stays within one part, and "**" is any number of parts. */
export function matchesPattern(pattern: NormalForm, form: NormalForm): boolean {
  let reached = [0];
  for (const part of pattern) {
    const [first = Infinity] = reached;
    reached =
      part === '**'
        ? [...form.keys(), form.length].filter((index) => index >= first)
        : reached
            .filter((index) => index < form.length && matchesWildcard(part, form[index] ?? ''))
            .map((index) => index + 1);
  }
  return reached.includes(form.length);
}
