import { AixError, InputError, messageOf } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { FOLDER } from '../../catalog/model.js';
import type { Snapshot } from '../snapshot.js';
import { Contents } from './contents.js';

export interface UnpackOptions {
  limit?: number;
  /** A single top folder is a wrapper, whatever its name. */
  isWrapped?: boolean;
}

/** A folder such as skills/ or .claude/ is a layout. Any other at the top only wraps one. */
function isLayout(folder: string): boolean {
  return folder.startsWith('.') || Object.values<string>(FOLDER).includes(folder);
}

/** The files of a zip or a gzipped tar, told apart by their bytes. `label` names it in errors. */
export async function unpack(
  bytes: Buffer,
  label: string,
  { limit = LIMITS.resourceBytes, isWrapped = false }: UnpackOptions = {},
): Promise<Snapshot> {
  const contents = new Contents(label, limit);
  const magic = bytes.toString('hex', 0, 2);
  try {
    if (magic === '504b') await (await import('./zip.js')).readZip(bytes, contents);
    else if (magic === '1f8b') (await import('./tar.js')).readTar(bytes, contents);
    else throw new Error('it is neither a zip nor a gzipped tar');
  } catch (error) {
    if (error instanceof AixError) throw error;
    throw new InputError(`cannot unpack ${label}: ${messageOf(error)}`, {
      hint: 'Nothing was written. Check that the address gives the archive itself, whole, and not a web page.',
    });
  }
  return contents.finish((folder) => isWrapped || !isLayout(folder));
}
