// Archives made entry by entry, so that a test can put in what no packer would.
import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import { Header } from 'tar';
import yazl from 'yazl';

export const digest = (bytes, algorithm = 'sha256', encoding = 'hex') =>
  createHash(algorithm).update(bytes).digest(encoding);

/** Takes files as `Folder.write` does, or a list of such pairs. A value may also be `{ type, link }`. */
const entriesOf = (files) =>
  (Array.isArray(files) ? files : Object.entries(files)).map(([name, value]) =>
    typeof value === 'string' || Buffer.isBuffer(value) ? { name, text: value } : { name, ...value },
  );

export function tgz(files) {
  const blocks = entriesOf(files).flatMap(({ name, text = '', mode = 0o644, link, type }) => {
    const body = Buffer.from(text);
    const header = new Header({
      path: name,
      mode,
      size: body.length,
      linkpath: link,
      type: type ?? (link ? 'SymbolicLink' : 'File'),
    });
    header.encode();
    return [header.block, body, Buffer.alloc(-body.length & 511)];
  });
  return zlib.gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]), { level: 1 });
}

export async function zip(files) {
  const archive = new yazl.ZipFile();
  for (const { name, text, mode = 0o644, link } of entriesOf(files)) {
    archive.addBuffer(Buffer.from(link ?? text), 'unnamed', { mode: link ? 0o120777 : 0o100000 | mode });
    // The library refuses a name that escapes.
    archive.entries.at(-1).utf8FileName = Buffer.from(name);
  }
  archive.end();
  return Buffer.concat(await archive.outputStream.toArray());
}
