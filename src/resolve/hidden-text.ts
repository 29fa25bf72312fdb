// The last look at what is about to be written. The rules see a resource's own text files as their author wrote
// them; this also sees a plugin's files that a part brings, text under another ending, and escapes that were decoded.
import { isUtf8 } from 'node:buffer';
import { TextFile } from '../formats/text.js';
import { hiddenUnicode, reportHidden } from '../rules/checks/safety.js';
import { Collector, type Settings } from '../rules/collector.js';
import type { Finding } from '../rules/finding.js';

/** In UTF-8: the start of a tag character, and the two bidirectional overrides. */
const SIGNS = [Buffer.from([0xf3, 0xa0]), Buffer.from('\u202d'), Buffer.from('\u202e')];

export function hiddenTextIn(path: string, bytes: Buffer, settings: Settings): Finding[] {
  const isUtf16 =
    bytes.length % 2 === 0 && bytes.length > 0 && [0xfffe, 0xfeff].includes(bytes.readUInt16BE());
  if (!isUtf16 && !SIGNS.some((sign) => bytes.includes(sign))) return [];
  // Any large binary file holds these bytes by chance. In a text, a stray byte does not keep a model from the rest.
  if (!isUtf16 && bytes.includes(0) && !isUtf8(bytes)) return [];
  const collector = new Collector(settings);
  const file = new TextFile(path, isUtf16 ? bytes : Buffer.from(bytes.toString().replaceAll('\0', ' ')));
  reportHidden(file, collector.reporter(hiddenUnicode));
  return collector.sorted.filter(({ severity }) => severity === 'error');
}
