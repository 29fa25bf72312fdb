import { isAscii, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy' | 'binary';

export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

/** A stretch of a file, or with no `source`, the file as a whole. */
export interface Place extends Partial<Span> {
  path: string;
  source?: TextFile;
}

function detect(bytes: Buffer): Encoding {
  const [a, b, c, d] = bytes;
  if (bytes.length % 2 === 0) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  }
  if (bytes.includes(0)) return 'binary';
  return isUtf8(bytes) ? 'utf-8' : 'legacy';
}

/** A decoded file. Offsets count from after the byte order mark. */
export class TextFile {
  readonly encoding: Encoding;
  readonly bom: boolean;
  readonly text: string;
  private lineStarts?: number[];

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    this.encoding = detect(bytes);
    const ordered = this.encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
    const decoded = ordered.toString(
      this.isUtf16 ? 'utf16le' : this.encoding === 'legacy' || isAscii(bytes) ? 'latin1' : 'utf8',
    );
    this.bom = decoded.startsWith('\ufeff');
    this.text = this.bom ? decoded.slice(1) : decoded;
  }

  get isUtf16(): boolean {
    return this.encoding.startsWith('utf-16');
  }

  get newline(): string {
    return newlineOf(this.text);
  }

  /** Other text in this file's encoding. */
  encode(text: string): Buffer {
    const marked = this.bom ? `\ufeff${text}` : text;
    const bytes = Buffer.from(
      marked,
      this.isUtf16 ? 'utf16le' : this.encoding === 'legacy' ? 'latin1' : 'utf8',
    );
    return this.encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }

  at(start: number, end = start): Place {
    return { path: this.path, source: this, start, end };
  }

  /** The 1-based position of an offset. The end of a file that ends its last line counts as that line. */
  position(offset: number): { line: number; column: number } {
    const starts = (this.lineStarts ??= [
      0,
      ...[...this.text.matchAll(/\n(?!$)/g)].map(({ index }) => index + 1),
    ]);
    const clamped = Math.max(0, Math.min(offset, this.text.length - (this.text.endsWith('\n') ? 1 : 0)));
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= clamped) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: clamped - (starts[low] ?? 0) + 1 };
  }

  /** The text of a line that `position` has returned. */
  line(number: number): string {
    const start = this.lineStarts?.[number - 1] ?? 0;
    return this.text.slice(start, lineEnd(this.text, start)).replace(/\r$/, '');
  }
}

export function newlineOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset of the line's "\n", or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

/** How many spans start before an offset. They are sorted by their starts. */
function countBefore(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether sorted, separate spans hold an offset. */
export function spansHold(spans: readonly Span[], offset: number): boolean {
  return offset < (spans[countBefore(spans, offset + 1) - 1]?.end ?? 0);
}

/** Those of some sorted spans that start inside another. */
export function spansIn<T extends Span>(spans: readonly T[], { start, end }: Span): T[] {
  return spans.slice(countBefore(spans, start), countBefore(spans, end));
}

/** Applies edits. One that overlaps an earlier one is left out. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
