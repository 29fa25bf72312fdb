import zlib from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import { systemCode } from '../../base/errors.js';
import type { Contents } from './contents.js';

const FILES = ['File', 'OldFile', 'ContiguousFile'];
/** Room for the headers and padding of tens of thousands of entries. */
const HEADER_BYTES = 64 * 1024 * 1024;
const BLOCK = 512;

function gunzip(bytes: Buffer, contents: Contents): Buffer {
  try {
    return zlib.gunzipSync(bytes, { maxOutputLength: contents.limit + HEADER_BYTES });
  } catch (error) {
    throw systemCode(error) === 'ERR_BUFFER_TOO_LARGE' ? contents.tooLarge() : error;
  }
}

function take(entry: ReadEntry, contents: Contents): void {
  const { path: name, type, linkpath = '', mode = 0 } = entry;
  contents.reserve(entry.size);
  if (FILES.includes(type)) {
    const chunks: Buffer[] = [];
    entry.on('data', (chunk: Buffer) => chunks.push(chunk));
    entry.on('end', () =>
      contents.add(name, { bytes: Buffer.concat(chunks), executable: (mode & 0o100) > 0 }),
    );
    return;
  }
  if (type === 'Directory') contents.add(name);
  else if (type === 'SymbolicLink') contents.add(name, { bytes: Buffer.from(linkpath), kind: 'link' });
  else if (type === 'Link') contents.addHardLink(name, linkpath);
  else throw contents.refusal(name, 'is no file, folder or link');
  entry.resume();
}

export function readTar(bytes: Buffer, contents: Contents): void {
  const plain = gunzip(bytes, contents);
  // The parser would unpack a second layer by itself, with no limit.
  if (/^(?:1f8b|28b52ffd)/.test(plain.toString('hex', 0, 4))) throw new Error('it is compressed twice');
  if (plain.length % BLOCK !== 0) throw new Error('it is cut short');
  const parser = new Parser({ strict: true, onReadEntry: (entry) => take(entry, contents) });
  parser.on('ignoredEntry', ({ path: name }: ReadEntry) => {
    throw contents.refusal(name, 'is no file, folder or link');
  });
  parser.on('error', (error: Error) => {
    throw error;
  });
  // Given the whole archive, the parser calls back before it returns.
  parser.end(plain);
}
