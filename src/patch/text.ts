// A file's content as lines. Line ends are the checkout's doing, so a patch knows only LF.
import { isUtf8 } from 'node:buffer';
import { withLf } from '../base/hash.js';

/** Undefined for what a diff of lines could not give back. */
export function textOf(bytes: Buffer): string | undefined {
  const plain = withLf(bytes);
  return isUtf8(plain) && !plain.includes(0) && !plain.includes('\r') ? plain.toString() : undefined;
}

/** Each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A text, with the line ends of the file that it replaces. */
export function bytesLike(text: string, model: Buffer | undefined): Buffer {
  const isCrlf = model !== undefined && model.includes('\r\n') && textOf(model) !== undefined;
  return Buffer.from(isCrlf ? text.replaceAll('\n', '\r\n') : text);
}

export function isSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? withLf(a).equals(withLf(b)) : a === b;
}
