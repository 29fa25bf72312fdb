import fs from 'node:fs';
import path from 'node:path';
import { upFrom } from '../base/files.js';
import { findGitRoot } from '../git/worktree.js';

export const MANIFEST_FILE = 'aix.yaml';

/** The nearest directory with an aix.yaml, within the repository. */
export function findProject(from: string): string | undefined {
  return upFrom(from, findGitRoot(from)).find((directory) =>
    fs.existsSync(path.join(directory, MANIFEST_FILE)),
  );
}
