// A resource's source, put in a folder for the user to edit, where its installed files are translations.
import { InputError } from '../../base/errors.js';
import { hashFiles, withLf } from '../../base/hash.js';
import { type Disk, readShared } from '../../lock/disk.js';
import { filesIn, PATCHES } from '../../lock/patches.js';
import type { Content, Files } from '../../patch/format.js';
import { isLitter } from './edits.js';

/** Tells which content the folder was filled from. Against any other, its differences would not be the user's. */
const STAMP = '.aix-base';

function stampOf(files: Files): string {
  return hashFiles(
    [...files].map(([path, { bytes }]) => ({ path, bytes: withLf(bytes), executable: false })),
  );
}

export function checkoutFolder(id: string): string {
  return `${PATCHES}/${id}.edit`;
}

/** By path in the project. */
export function checkoutFiles(id: string, files: Files): Files {
  const stamp: [string, Content] = [STAMP, { bytes: Buffer.from(`${stampOf(files)}\n`), executable: false }];
  return new Map([...files, stamp].map(([path, file]) => [`${checkoutFolder(id)}/${path}`, file]));
}

/** Undefined where there is no such folder. `taken` are its files, by path in the project, that may be deleted. */
export function readCheckout(
  disk: Disk,
  id: string,
  source: Files,
): { files: Files; taken: string[] } | undefined {
  const folder = checkoutFolder(id);
  const stamp = readShared(disk, `${folder}/${STAMP}`)?.toString().trim();
  if (stamp === undefined) return undefined;
  if (stamp !== stampOf(source)) {
    throw new InputError(`${folder} was taken from another version of the resource`, {
      hint: 'Nothing was changed. Move it elsewhere, get a new one with --edit, and make your changes there.',
    });
  }
  const files = new Map<string, Content>();
  for (const name of filesIn(disk, folder)) {
    if (name === STAMP || (isLitter(name) && !source.has(name))) continue;
    const seen = disk.look(disk.locate(`${folder}/${name}`));
    if (seen.state !== 'file')
      throw new InputError(`${folder}/${name} is a link, which a patch cannot contain`, {
        hint: 'Put a plain file in its place.',
      });
    files.set(name, {
      bytes: seen.bytes,
      executable: seen.executable ?? source.get(name)?.executable ?? false,
    });
  }
  return { files, taken: [...files.keys(), STAMP].map((name) => `${folder}/${name}`) };
}
