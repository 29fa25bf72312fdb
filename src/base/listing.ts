import fs from 'node:fs';
import path from 'node:path';
import { ifPresent } from './files.js';

/** The full path of every file below a directory, which another process may be changing. */
export function filesBelow(directory: string): string[] {
  return (ifPresent(() => fs.readdirSync(directory, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    return entry.isDirectory() ? filesBelow(file) : [file];
  });
}
