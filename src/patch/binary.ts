// A whole file in a patch, as `git diff --binary` writes it: deflated, in base 85.
import { deflateSync, inflateSync } from 'node:zlib';
import { LIMITS } from '../base/limits.js';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
/** A line starts with a letter that counts its bytes: A is 1, and z is 52. */
const COUNTS = DIGITS.slice(10, 62);

export function encodeLiteral(bytes: Buffer): string[] {
  const packed = deflateSync(bytes);
  const lines = [`literal ${bytes.length}`];
  for (let start = 0; start < packed.length; start += COUNTS.length) {
    const chunk = packed.subarray(start, start + COUNTS.length);
    const padded = Buffer.concat([chunk], Math.ceil(chunk.length / 4) * 4);
    let line = COUNTS.charAt(chunk.length - 1);
    for (let at = 0; at < padded.length; at += 4)
      for (let power = 4; power >= 0; power--)
        line += DIGITS.charAt(Math.floor(padded.readUInt32BE(at) / 85 ** power) % 85);
    lines.push(line);
  }
  return [...lines, ''];
}

/** Throws if the lines are damaged. */
export function decodeLiteral([header = '', ...lines]: string[]): Buffer {
  if (!header.startsWith('literal ')) throw new Error('a binary file must be given whole, as a "literal"');
  const end = lines.indexOf('');
  const chunks = lines.slice(0, end < 0 ? undefined : end).map((line) => {
    const groups = line.slice(1).match(/.{5}/g) ?? [];
    const chunk = Buffer.alloc(groups.length * 4);
    for (const [index, group] of groups.entries()) {
      const value = group.split('').reduce((sum, digit) => sum * 85 + DIGITS.indexOf(digit), 0);
      chunk.writeUInt32BE(value >>> 0, index * 4);
    }
    return chunk.subarray(0, COUNTS.indexOf(line.charAt(0)) + 1);
  });
  return inflateSync(Buffer.concat(chunks), { maxOutputLength: LIMITS.resourceBytes });
}
