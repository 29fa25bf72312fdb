// Bytes that are needed again later. Past a budget they wait in a temporary file, so memory does not grow with a source.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemCode } from './errors.js';
import { onDemand } from './on-demand.js';

const v8 = onDemand<typeof import('node:v8')>('node:v8');

const MOST_IN_MEMORY = 8 * 1024 * 1024;

export interface Spooled {
  descriptor: number;
  offset: number;
  length: number;
}

/** `bytesOf` reads it. */
export type Content = Buffer | Spooled;

/** So that bytes which are only copied are kept once. */
const known = new WeakMap<Buffer, Content>();
let total = 0;
let file: { descriptor: number; end: number } | undefined;
let isUnusable = false;

/** V8 lets a heap grow to four times what is alive. Changing that slows the loading of modules, so only a large run does. */
function collectSooner(): void {
  v8().setFlagsFromString('--heap-growing-percent=8');
  v8().setFlagsFromString('--semi-space-growth-factor=1');
}

/** The file loses its name at once, so nothing is left of it however the process ends. */
function open(): number {
  const name = path.join(os.tmpdir(), `aix-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(name, 'wx+', 0o600);
  fs.unlinkSync(name);
  return descriptor;
}

/** Where the temporary directory is missing, read-only or full, memory has to do. */
function write(bytes: Buffer): Content {
  try {
    file ??= { descriptor: open(), end: 0 };
    const { descriptor, end: offset } = file;
    const { length } = bytes;
    for (let done = 0; done < length;)
      done += fs.writeSync(descriptor, bytes, done, length - done, offset + done);
    file.end += length;
    return { descriptor, offset, length };
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    isUnusable = true;
    return bytes;
  }
}

export function spool(content: Content): Content {
  if (!Buffer.isBuffer(content)) return content;
  let kept = known.get(content);
  if (!kept) {
    const wasSmall = total <= MOST_IN_MEMORY;
    total += content.length;
    if (wasSmall && total > MOST_IN_MEMORY) collectSooner();
    kept = total <= MOST_IN_MEMORY || isUnusable ? content : write(content);
    known.set(content, kept);
  }
  return kept;
}

export function bytesOf(content: Content): Buffer;
export function bytesOf(content: Content | undefined): Buffer | undefined;
export function bytesOf(content: Content | undefined): Buffer | undefined {
  if (!content || Buffer.isBuffer(content)) return content;
  const { descriptor, offset, length } = content;
  const bytes = Buffer.allocUnsafe(length);
  for (let done = 0; done < length;) {
    const count = fs.readSync(descriptor, bytes, done, length - done, offset + done);
    if (count === 0) throw new Error('the temporary file ended early');
    done += count;
  }
  known.set(bytes, content);
  return bytes;
}
