import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import type { Contents } from './contents.js';

const [TYPE, FILE, FOLDER, LINK] = [0o170000, 0o100000, 0o040000, 0o120000];

/** Node 20 has it from 20.15. */
const { crc32 } = zlib as Partial<typeof zlib>;

function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  // macOS writes UTF-8 without the flag that says so.
  const isUtf8 = Buffer.from(fileNameRaw.toString()).equals(fileNameRaw);
  return yauzl.getFileNameLowLevel(
    generalPurposeBitFlag | (isUtf8 ? 0x800 : 0),
    fileNameRaw,
    extraFields,
    false,
  );
}

async function take(zip: ZipFile, entry: Entry, contents: Contents): Promise<void> {
  const name = nameOf(entry);
  const mode = entry.externalFileAttributes >>> 16;
  const type = name.endsWith('/') ? FOLDER : mode & TYPE || FILE;
  // The library stops an entry that outgrows the size which it states.
  contents.reserve(entry.uncompressedSize);
  if (type === FOLDER) {
    contents.add(name);
    return;
  }
  if (type !== FILE && type !== LINK) throw contents.refusal(name, 'is no file, folder or link');
  if (entry.isEncrypted()) throw contents.refusal(name, 'is encrypted');
  const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  const chunks: Buffer[] = [];
  await new Promise((resolve, reject) =>
    stream
      .on('data', (chunk: Buffer) => chunks.push(chunk))
      .on('end', resolve)
      .on('error', reject),
  );
  const bytes = Buffer.concat(chunks);
  if (crc32 && crc32(bytes) !== entry.crc32) throw contents.refusal(name, 'does not match its checksum');
  contents.add(name, type === LINK ? { bytes, kind: 'link' } : { bytes, executable: (mode & 0o100) > 0 });
}

export async function readZip(bytes: Buffer, contents: Contents): Promise<void> {
  // Left to decode names, the library would refuse a bad one in words of its own.
  const options = { lazyEntries: true, decodeStrings: false };
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, options);
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => void take(zip, entry, contents).then(() => zip.readEntry(), reject));
    zip.on('end', resolve).on('error', reject).readEntry();
  });
}
