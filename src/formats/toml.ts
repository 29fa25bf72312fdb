// Writing TOML. Reading it takes a parser, which toml-read.ts loads.
import { isRecord } from '../base/collections.js';

export function formatString(text: string): string {
  // TOML has no escape for half a surrogate pair, and needs one for DEL.
  return JSON.stringify(Buffer.from(text).toString()).replaceAll('\x7f', '\\u007f');
}

/** A prompt stays readable, and so reviewable, as a multi-line string. */
function formatBlock(text: string): string {
  const lines = text.split('\n').map((line) =>
    formatString(line)
      .slice(1, -1)
      .replace(/\\(.)/g, (all, char) => (char === '"' ? '"' : all)),
  );
  return `"""\n${lines.join('\n').replace(/"(?="|$)/g, '\\"')}"""`;
}

export function formatKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : formatString(key);
}

function formatValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`;
  if (!isRecord(value)) return typeof value === 'string' ? formatString(value) : String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${formatKey(key)} = ${formatValue(item)}`);
  return pairs.length ? `{ ${pairs.join(', ')} }` : '{}';
}

/** One `key = value` line for each defined field. A config's line ends may change, so its strings take no `blocks`. */
export function formatToml(fields: Record<string, unknown>, blocks = true): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${formatKey(key)} = ${blocks && typeof value === 'string' && value.includes('\n') ? formatBlock(value) : formatValue(value)}\n`,
    )
    .join('');
}
