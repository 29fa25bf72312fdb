// Our findings on a case, in process. Node cannot import TypeScript, so the oracle compiles this, as jest does.
import { discover } from '../../src/platforms/discover.js';
import { check } from '../../src/rules/check.js';
import { memoryTree } from '../../src/tree/memory.js';

/** A file is text or a Buffer, and is executable if it starts with "#!". */
export function findingsOn({ files }) {
  const entries = Object.entries(files).map(([file, content]) => [
    file,
    { bytes: Buffer.from(content), executable: String(content).startsWith('#!') },
  ]);
  return check(discover(memoryTree(new Map(entries))));
}
