// A patch file: a diff in git's format, with paths from the resource's own folder.
import { createHash } from 'node:crypto';
import { parsePatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import { compareText, unique } from '../base/collections.js';
import { InputError, messageOf } from '../base/errors.js';
import { withLf } from '../base/hash.js';
import { isUnsafePath } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { decodeLiteral, encodeLiteral } from './binary.js';
import { isSame, textOf } from './text.js';

export interface Content {
  bytes: Buffer;
  executable: boolean;
}

/** By path from the resource's folder. */
export type Files = ReadonlyMap<string, Content>;

export interface FilePatch {
  path: string;
  change: 'add' | 'edit' | 'delete';
  /** git's id of the content that it was made against, perhaps shortened. */
  base?: string;
  /** Set where the patch decides the mode. */
  executable?: boolean;
  hunks: StructuredPatchHunk[];
  /** The whole new content, where that is not text. */
  literal?: Buffer;
}

export function blobId(content: Buffer | undefined): string {
  if (!content) return '0'.repeat(40);
  const bytes = withLf(content);
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

function spell(side: 'a' | 'b', path: string): string {
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  // eslint-disable-next-line no-control-regex -- these are what git quotes
  const escaped = path.replace(/["\\\x00-\x1f]/g, octal);
  return escaped === path ? `${side}/${path}` : `"${side}/${escaped}"`;
}

function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  const bytes = Buffer.from(name.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_all, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : ({ t: '\t', n: '\n' }[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

function modeOf({ executable }: Content): string {
  return executable ? '100755' : '100644';
}

function bodyOf(path: string, old: Content | undefined, now: Content | undefined): string[] {
  const [before, after] = [old, now].map((file) => (file ? textOf(file.bytes) : ''));
  if (before === undefined || after === undefined)
    return ['GIT binary patch', ...encodeLiteral(now?.bytes ?? Buffer.alloc(0))];
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 3 });
  if (hunks.length === 0) return [];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return [
    `--- ${old ? spell('a', path) : '/dev/null'}`,
    `+++ ${now ? spell('b', path) : '/dev/null'}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]),
  ];
}

function sectionOf(path: string, old: Content | undefined, now: Content | undefined): string[] {
  const modes = [
    ...(now && !old ? [`new file mode ${modeOf(now)}`] : []),
    ...(old && !now ? [`deleted file mode ${modeOf(old)}`] : []),
    ...(old && now && old.executable !== now.executable
      ? [`old mode ${modeOf(old)}`, `new mode ${modeOf(now)}`]
      : []),
  ];
  const content = isSame(old?.bytes, now?.bytes)
    ? []
    : [`index ${blobId(old?.bytes)}..${blobId(now?.bytes)}`, ...bodyOf(path, old, now)];
  if (modes.length + content.length === 0) return [];
  return [`diff --git ${spell('a', path)} ${spell('b', path)}`, ...modes, ...content];
}

/** Undefined where the two do not differ. */
export function formatPatch(before: Files, after: Files): Buffer | undefined {
  const lines = unique([...before.keys(), ...after.keys()])
    .sort(compareText)
    .flatMap((path) => sectionOf(path, before.get(path), after.get(path)));
  return lines.length > 0 ? Buffer.from(`${lines.join('\n')}\n`) : undefined;
}

function readSection(section: string): FilePatch {
  const [names = '', ...lines] = section.split('\n');
  const half = (names.length - 1) / 2;
  const [from, to] = [unquote(names.slice(0, half)), unquote(names.slice(half + 1))];
  const path = from.slice(2);
  if (from !== `a/${path}` || to !== `b/${path}`)
    throw new Error(`${quote(names)} is not one path twice; write a rename as a deletion and an addition`);
  if (isUnsafePath(path)) throw new Error(`${quote(path)} is outside the resource`);
  const start = lines.findIndex((line) => line.startsWith('@@ ') || line === 'GIT binary patch');
  const [head, body] = start < 0 ? [lines, []] : [lines.slice(0, start), lines.slice(start)];
  const field = (pattern: RegExp) => head.map((line) => pattern.exec(line)?.[1]).find(Boolean);
  if (field(/^(Binary files) /)) throw new Error(`it is missing the content of ${quote(path)}`);
  const mode = field(/^new (?:file )?mode (\d+)/);
  if (mode !== undefined && !/^100(?:644|755)$/.test(mode))
    throw new Error(`${quote(path)} is not a plain file`);
  const isBinary = body[0] === 'GIT binary patch';
  return {
    path,
    change: field(/^(new) file /) ? 'add' : field(/^(deleted) file /) ? 'delete' : 'edit',
    base: field(/^index ([0-9a-f]+)\.\./),
    executable: mode === undefined ? undefined : mode === '100755',
    hunks: isBinary ? [] : parsePatch(body.join('\n')).flatMap(({ hunks }) => hunks),
    literal: isBinary ? decodeLiteral(body.slice(1)) : undefined,
  };
}

export function parsePatchFile(file: string, bytes: Buffer): FilePatch[] {
  try {
    const text = withLf(bytes)
      .toString()
      .replace(/^\ufeff/, '');
    if (/(?:^|\n)<{7} /.test(text)) throw new Error('it contains a merge conflict');
    const patches = `\n${text}`
      .split(/(?<=\n)diff --git /)
      .slice(1)
      .map(readSection);
    if (patches.length === 0) throw new Error('it has no line that starts with "diff --git"');
    if (new Set(patches.map(({ path }) => path)).size < patches.length)
      throw new Error('it names a file twice');
    return patches;
  } catch (error) {
    throw new InputError(`${file} is not a valid patch: ${messageOf(error)}`, {
      hint: 'Nothing was changed. Restore it from git, or delete it and run `aix sync`.',
      at: { file, line: 1, column: 1 },
    });
  }
}
