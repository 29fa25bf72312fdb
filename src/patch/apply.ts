// Applies a patch to a resource's files, which may have changed since it was made.
import { applyPatch, reversePatch, type StructuredPatch } from 'diff';
import { blobId, type FilePatch, type Files } from './format.js';
import { type Clash, merge, type Merged, type Side, wholeFileClash } from './merge.js';
import { bytesLike, textOf } from './text.js';

export function isMadeAgainst({ base, change }: FilePatch, bytes: Buffer | undefined): boolean {
  if (change === 'add' || !bytes) return change === 'add' && !bytes;
  return base === undefined || blobId(bytes).startsWith(base);
}

function structured({ hunks }: FilePatch): StructuredPatch {
  return { oldFileName: '', newFileName: '', oldHeader: '', newHeader: '', hunks };
}

function withHunks(bytes: Buffer | undefined, patch: StructuredPatch): Buffer | undefined {
  const text = bytes ? textOf(bytes) : '';
  const result = text !== undefined && applyPatch(text, patch, { autoConvertLineEndings: false });
  return result === false ? undefined : bytesLike(result, bytes);
}

/** The lines that the hunks show of the old file ("-") or of the new one ("+"). */
function excerpt({ hunks }: FilePatch, sign: '-' | '+'): Buffer {
  const lines = hunks
    .flatMap((hunk) => hunk.lines)
    .filter((line) => [sign, ' ', ''].includes(line.charAt(0)));
  return Buffer.from(lines.map((line) => `${line.slice(1)}\n`).join(''));
}

/** With the old file gone, the hunks' context is all that tells where they belong. */
function byContext(patch: FilePatch, now: Buffer | undefined, side: Side): Merged {
  const [before, after] = [excerpt(patch, '-'), excerpt(patch, '+')];
  if (!now || patch.change === 'delete' || patch.literal) {
    const ours = patch.change === 'delete' ? undefined : patch.literal;
    if (ours && now ? ours.equals(now) : patch.change === 'delete' && !now)
      return { bytes: now, clashes: [] };
    // A part of a file cannot stand in for the whole.
    return patch.change === 'edit' && !ours
      ? wholeFileClash(after, now, 'theirs')
      : wholeFileClash(ours, now, side);
  }
  const applied = withHunks(now, structured(patch));
  const isTakenIn = withHunks(now, reversePatch(structured(patch))) !== undefined;
  if (isTakenIn && (!applied || after.length > before.length)) return { bytes: now, clashes: [] };
  if (applied) return { bytes: applied, clashes: [] };
  const { bytes, clashes } = merge(before, after, now, side);
  // A few lines may match in the wrong place, so this is never done unasked.
  const doubt = { ours: after.toString().split('\n').slice(0, -1), theirs: ['(the lines around it differ)'] };
  return { bytes, clashes: clashes.length > 0 ? clashes : [doubt] };
}

function applyOne(patch: FilePatch, now: Buffer | undefined, olds: Buffer[], side: Side): Merged {
  const base = patch.change === 'add' ? undefined : [now, ...olds].find((each) => isMadeAgainst(patch, each));
  if (!base && patch.change !== 'add') return byContext(patch, now, side);
  if (patch.change === 'delete') return merge(base, undefined, now, side);
  const isModeOnly = base !== undefined && patch.hunks.length === 0;
  const ours = patch.literal ?? (isModeOnly ? base : withHunks(base, structured(patch)));
  return ours ? merge(base, ours, now, side) : byContext(patch, now, side);
}

/** `oldsOf` gives contents among which the one that a file's patch was made against may be. */
export function applyPatches(
  patches: readonly FilePatch[],
  source: Files,
  oldsOf: (patch: FilePatch) => Buffer[] = () => [],
  side: Side = 'ours',
): { files: Files; clashes: (Clash & { path: string })[] } {
  const files = new Map(source);
  const clashes = patches.flatMap((patch) => {
    const { path } = patch;
    const now = source.get(path);
    const { bytes, clashes: found } = applyOne(patch, now?.bytes, oldsOf(patch), side);
    if (bytes) files.set(path, { bytes, executable: patch.executable ?? now?.executable ?? false });
    else files.delete(path);
    return found.map((clash) => ({ ...clash, path }));
  });
  return { files, clashes };
}
