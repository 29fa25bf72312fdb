// Telling a formatter's work from an edit, by comparing two texts without what formatters change.
import { canonicalJson } from '../base/hash.js';

function plainMarkdown(text: string): string {
  return text
    .replace(/^([ \t>]*)[*+](?=[ \t])/gm, '$1-')
    .replace(/^([ \t>]*)\d+[.)](?=[ \t])/gm, '$11.')
    .replace(/^[ \t]*(?:[-*_][ \t]*){3,}\r?$/gm, '---')
    .replace(/(?<=\|[ \t]?:?)-+/g, '-')
    .replace(/\\(?=[^\w\s]|_)/g, '')
    .replace(/<(https?:[^\s<>]+)>/g, '$1')
    .replaceAll('_', '*');
}

/** Markdown holds code and YAML, which a formatter restyles too. */
function plainCode(text: string): string {
  return text
    .replace(/;[ \t]*\r?$/gm, '')
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
    .replace(/[,;](?=[)\]}])/g, '')
    .replace(/\((\w+)\)=>/g, '$1=>');
}

function plain(path: string, text: string): string | undefined {
  if (/\.(?:md|mdc|mdx|markdown)$/.test(path)) return plainCode(plainMarkdown(text));
  if (/\.(?:[cm]?[jt]sx?|jsonc|ya?ml|toml|css|html)$/.test(path)) return plainCode(text);
  if (!path.endsWith('.json')) return undefined;
  try {
    return canonicalJson(JSON.parse(text));
  } catch {
    return plainCode(text);
  }
}

/** Whether two versions of a file differ only in spacing, quotes, list markers and the like. */
export function isRestyled(path: string, original: Buffer, now: Buffer): boolean {
  const before = plain(path, original.toString());
  return before !== undefined && before === plain(path, now.toString());
}
