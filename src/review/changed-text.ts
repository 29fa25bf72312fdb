// The lines that differ between two versions of a resource, made safe to show.
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { groupBy, sortBy, uniqueBy } from '../base/collections.js';
import { printable } from '../base/phrases.js';
import { isSecretName, looksRandom, redact } from '../base/secrets.js';
import type { Part } from './parts.js';

export interface FileChange {
  change: 'added' | 'changed' | 'renamed' | 'removed';
  path: string;
  /** The path before a rename. */
  from?: string;
  /** Which part of the file it is, where the resource is not all of it. */
  part?: string;
  /** Set where the execute bit changed. */
  executable?: boolean;
  additions: number;
  deletions: number;
  /** Unified diff hunks, with secrets masked and hidden characters written as escapes. */
  patch?: string;
  /** Why there is no `patch`, though the content differs. */
  omitted?: 'binary' | 'large' | 'line-endings';
}

const LARGEST = 1024 * 1024;
/** Finding the shortest diff takes the square of this. Past it, the file is shown as replaced. */
const MOST_EDITS = 2000;
const BINARY_NAME =
  /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|zip|t?gz|xz|bz2|7z|jar|woff2?|[ot]tf|mp[34]|mov|webm|wav|wasm|exe|dll|so|dylib|pyc|(?:doc|xls|ppt)x)$/i;
/** An assistant reads these as text whatever they hold, so one NUL must not hide them. */
const TEXT_NAME = /\.(?:md[cx]?|txt|jsonc?|ya?ml|toml|(?:ba|z)?sh|py|[cm]?[jt]s)$/i;
/** An emoji's own selector and joiner hide nothing. */
const INVISIBLE =
  /(?!(?<=\p{Emoji})\ufe0f|(?<=\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?)\u200d\p{Extended_Pictographic})[\p{Default_Ignorable_Code_Point}\p{Cf}]/gu;
const PRIVATE_KEY = /(?<=BEGIN [A-Z ]{0,12}PRIVATE KEY-----)[^]{0,13000}?(?=-----END|$)/g;
const NAMED_VALUE = /(?<![\w-])([\w-]{1,60})(["']?\s{0,3}[:=]\s{0,3}["']?)([^\s"']{16,2000})/g;

const stars = (text: string): string => '*'.repeat(text.length);

function shown(line: string): string {
  const masked = redact(line).replace(NAMED_VALUE, (all, name: string, sign: string, value: string) =>
    isSecretName(name) && looksRandom(value) ? name + sign + stars(value) : all,
  );
  return printable(masked).replace(INVISIBLE, (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`);
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

/** A hunk may begin in the middle of a key, so keys are masked in the whole text. */
function keyless(text: string): string[] {
  return linesOf(
    text.includes('PRIVATE KEY-----')
      ? text.replace(PRIVATE_KEY, (key) => key.replace(/[A-Za-z\d+/]{20,}=*|[A-Za-z\d+/]+=+/g, stars))
      : text,
  );
}

function hunksOf(before: string, after: string): StructuredPatchHunk[] {
  const found =
    before && after
      ? structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS })
      : undefined;
  if (found) return found.hunks;
  const [olds, news] = [linesOf(before), linesOf(after)];
  const lines = [...olds.map((line) => `-${line}`), ...news.map((line) => `+${line}`)];
  const [oldLines, newLines] = [olds.length, news.length];
  return [{ oldStart: Math.min(1, oldLines), oldLines, newStart: Math.min(1, newLines), newLines, lines }];
}

function patchOf(before: string, after: string): Pick<FileChange, 'additions' | 'deletions' | 'patch'> {
  const [olds, news] = [keyless(before), keyless(after)];
  const lines = hunksOf(before, after).flatMap(({ oldStart, oldLines, newStart, newLines, lines: raw }) => {
    let [left, right] = [oldStart - 1, newStart - 1];
    const body = raw.map((line) => {
      const sign = line.charAt(0);
      if (sign === '\\') return line;
      if (sign === ' ') left++;
      return sign + shown((sign === '-' ? olds[left++] : news[right++]) ?? '');
    });
    return [`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`, ...body];
  });
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
  return { additions: count('+'), deletions: count('-'), patch: lines.join('\n') };
}

function idOf({ tree, path, excerpt }: Part): string | undefined {
  return excerpt ? undefined : tree.backend.id?.(tree.resolve(path).real);
}

/** What can be told without a download. */
function knownOmission({ tree, path, excerpt }: Part): FileChange['omitted'] {
  if (excerpt) return undefined;
  if (BINARY_NAME.test(path)) return 'binary';
  return (tree.backend.knownSize?.(tree.resolve(path).real) ?? 0) > LARGEST ? 'large' : undefined;
}

function bytesOf(part: Part | undefined): Buffer {
  return (part?.excerpt ? Buffer.from(part.excerpt.text) : part?.tree.read(part.path)) ?? Buffer.alloc(0);
}

function sizeOf(part: Part): number {
  return part.excerpt?.text.length ?? part.tree.size(part.path);
}

/** Undefined where the content is the same. */
function contentChange(old: Part | undefined, now: Part | undefined): Partial<FileChange> | undefined {
  const sides = [old, now].filter((side) => side !== undefined);
  const [oldId, id] = [old && idOf(old), now && idOf(now)];
  if (id !== undefined && id === oldId) return undefined;
  const isKnownToDiffer = !old || !now || (id !== undefined && oldId !== undefined);
  const known = sides.map(knownOmission).find(Boolean);
  if (known && isKnownToDiffer) return { omitted: known };
  const [before, after] = [bytesOf(old), bytesOf(now)];
  if (old && now && !isKnownToDiffer && before.equals(after) && sizeOf(old) === sizeOf(now)) return undefined;
  if (sides.some((side) => sizeOf(side) > LARGEST)) return { omitted: known ?? 'large' };
  if (known || (!sides.some(({ path }) => TEXT_NAME.test(path)) && (before.includes(0) || after.includes(0))))
    return { omitted: 'binary' };
  const [from = '', to = ''] = [before, after].map((bytes) => bytes.toString().replaceAll('\r\n', '\n'));
  if (from !== to) return patchOf(from, to);
  // A checkout may have changed the line ends of a work tree.
  return !old || !now ? {} : isKnownToDiffer ? { omitted: 'line-endings' } : undefined;
}

function fileChange(old: Part | undefined, now: Part | undefined): FileChange[] {
  const part = now ?? old;
  if (!part) return [];
  const content = contentChange(old, now);
  const [could, can] = [old, now].map((side) =>
    side?.excerpt ? undefined : side?.tree.isExecutable(side.path),
  );
  const executable = can !== undefined && can !== (old ? (could ?? can) : false) ? can : undefined;
  const from = old && old.path !== part.path ? old.path : undefined;
  if (!content && executable === undefined && from === undefined) return [];
  const change = !old ? 'added' : !now ? 'removed' : from === undefined ? 'changed' : 'renamed';
  const { path, excerpt } = part;
  return [{ change, path, from, part: excerpt?.label, executable, additions: 0, deletions: 0, ...content }];
}

/** Call it inside `loading`. */
export function changedFiles(before: readonly Part[], after: readonly Part[]): FileChange[] {
  const distinct = (parts: readonly Part[]): Part[] =>
    uniqueBy(parts, ({ path, excerpt }) => `${path}\0${excerpt?.label ?? ''}`);
  const [olds, news] = [groupBy(distinct(before), ({ key }) => key), distinct(after)];
  const kept = new Set(news.map(({ key }) => key));
  const files = [
    ...news.flatMap((part) => fileChange(olds.get(part.key)?.[0], part)),
    ...[...olds].flatMap(([key, [part]]) => (kept.has(key) ? [] : fileChange(part, undefined))),
  ];
  return sortBy(files, ({ path }) => path);
}
