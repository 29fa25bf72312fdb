// What a large project loads, as the last run measured it. Measuring again would take as long as a small change does.
import { isRecord } from '../../base/collections.js';
import { sha256 } from '../../base/hash.js';
import { VERSION } from '../../base/version.js';
import type { ProjectDisk } from '../../lock/disk.js';
import { readState, writeState } from '../../lock/state-folder.js';
import { PLATFORM_IDS } from '../../platforms/index.js';
import type { Load } from './context-loads.js';

const FILE = 'loads';
const FEWEST_SAVED = 100;

/** The file's first line, which says what the loads were measured from. */
function headOf(lockBytes: Buffer): string {
  return `${VERSION} ${sha256(lockBytes)}\n`;
}

function isLoad(value: unknown): value is Load {
  return (
    isRecord(value) &&
    PLATFORM_IDS.some((id) => id === value.platform) &&
    typeof value.resource === 'string' &&
    typeof value.listed === 'number'
  );
}

/** Undefined unless they were saved for this lock. */
export function savedLoads(disk: ProjectDisk, lockBytes: Buffer): Load[] | undefined {
  const text = readState(disk, FILE)?.toString();
  const head = text === undefined ? '' : headOf(lockBytes);
  if (!text?.startsWith(head)) return undefined;
  try {
    const loads: unknown = JSON.parse(text.slice(head.length));
    return Array.isArray(loads) && loads.every(isLoad) ? loads : undefined;
  } catch {
    return undefined;
  }
}

export function saveLoads(disk: ProjectDisk, lockBytes: Buffer, loads: Load[]): void {
  if (loads.length >= FEWEST_SAVED)
    writeState(disk, FILE, Buffer.from(headOf(lockBytes) + JSON.stringify(loads)));
  else if (readState(disk, FILE)) writeState(disk, FILE, undefined);
}
