// The lines that say whose a patch is while its resource is not installed. git passes over them.

export interface PatchOwner {
  /** `repo:name` */
  from: string;
  /** As the lock has it. */
  url: string;
  path: string;
}

const HEADER = /^(?:\xef\xbb\xbf)?Resource: (.+)\r?\nSource: (.+)\r?\nPath: (.+)\r?\n\r?\n/;

export function splitHeader(bytes: Buffer): { owner?: PatchOwner; diff: Buffer } {
  const [header, ...fields] = HEADER.exec(bytes.toString('latin1', 0, 8192)) ?? [];
  if (header === undefined) return { diff: bytes };
  const [from = '', url = '', path = ''] = fields.map((field) => Buffer.from(field, 'latin1').toString());
  return { owner: { from, url, path }, diff: bytes.subarray(header.length) };
}

export function withHeader({ from, url, path }: PatchOwner, diff: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`Resource: ${from}\nSource: ${url}\nPath: ${path}\n\n`), diff]);
}
