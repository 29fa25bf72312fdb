import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { realPath, upFrom } from '../base/files.js';
import { findGitRoot } from '../git/worktree.js';

export const MANIFEST_FILE = 'aix.yaml';

/** The nearest directory with an aix.yaml, within the repository. One in the home is no project of the folders below. */
export function findProject(from: string): string | undefined {
  const root = findGitRoot(from);
  const isHome = (directory: string): boolean => realPath(directory) === realPath(os.homedir());
  return upFrom(from, root).find(
    (directory) =>
      fs.existsSync(path.join(directory, MANIFEST_FILE)) &&
      (directory === from || root !== undefined || !isHome(directory)),
  );
}
