// Finds credentials that are written into a config as plain values.
import { isLoopback } from '../base/hosts.js';
import { findTokens, isPlaceholder, isSecretName, looksRandom } from '../base/secrets.js';
import type { Field } from '../formats/field.js';

export interface Credential {
  field: Field;
  what: string;
  certain: boolean;
}

const URL_PASSWORD = /:\/\/([^\s/@:]{0,200}):([^\s/@]{1,200})@([^\s/:?"']{1,200})/;
/** NAME=value, "Name: value", --name value and ?name=value. */
const ASSIGNED =
  /(?<![\w-])([\w-]{3,64})(?:=|:(?!\/\/) ?| (?<=--[\w-]{1,62} ))["']?((?:(?:bearer|basic|token) )?[^\s"'&]{8,500})/gi;

function isLogin(base64: string): boolean {
  const login = Buffer.from(base64, 'base64').toString();
  return /^[!-~]+:[!-~]+$/.test(login.slice(0, 500)) && !isPlaceholder(login) && !/pass/i.test(login);
}

function judge(name: string, written: string): boolean | undefined {
  // A default is committed like any other value.
  const value = written.replace(/^(?:bearer|basic|token) /i, '').replace(/^\$\{\w+:-(.*)\}$/, '$1');
  if (!isSecretName(name)) return undefined;
  if (looksRandom(value) || (/^basic /i.test(written) && isLogin(value))) return true;
  const isPassword =
    /passw|pwd/i.test(name) &&
    /^[^\s/~.]\S{7,}$/.test(value) &&
    !isPlaceholder(value) &&
    !/passw|secret/i.test(value);
  return isPassword ? false : undefined;
}

function inText(field: Field, name: string): Credential | undefined {
  const text = field.string ?? '';
  // A token that its issuer's prefix gives away has a rule of its own.
  if (findTokens(text).length > 0) return undefined;
  const [, user, password, host = ''] = URL_PASSWORD.exec(text) ?? [];
  if (
    password !== undefined &&
    !isPlaceholder(password) &&
    !/^(?:pass|password|pwd|secret)$/i.test(password)
  ) {
    return {
      field,
      what: 'the URL contains a password',
      certain: looksRandom(password) || (password !== user && !isLoopback(host)),
    };
  }
  if (looksRandom(/^https?:\/\/(\w{20,200})@/.exec(text)?.[1] ?? '') && !/sentry|dsn/i.test(text + name)) {
    return { field, what: 'the URL contains a token', certain: true };
  }
  const candidates = [
    [name, text],
    ...[...text.matchAll(ASSIGNED)].map(([, key = '', value = '']) => [key, value]),
  ];
  for (const [key = '', value = ''] of candidates) {
    const certain = judge(key, value);
    if (certain !== undefined) return { field, what: `${key} contains a literal credential`, certain };
  }
  return undefined;
}

export function credentialsIn(config: Field): Credential[] {
  return config.strings.flatMap((field) => {
    const index = field.path.at(-1);
    // In a list of arguments, the flag before a value names it.
    const before =
      typeof index === 'number'
        ? config.get(...field.path.slice(config.path.length, -1), index - 1).string
        : undefined;
    return inText(field, before?.startsWith('-') && !before.includes('=') ? before : field.key) ?? [];
  });
}
