import type { Network } from '../git/remote.js';
import type { PlatformId } from '../platforms/platform.js';

export interface ValidateOptions {
  paths: readonly string[];
  cwd: string;
  platforms?: PlatformId[];
  /** With `onlyNew`, findings that this commit has too are left out. With `changes`, the catalogs are compared. */
  base?: {
    commit: string;
    onlyNew: boolean;
    changes?: boolean;
    /** Each change comes with its text. */
    patch?: boolean;
    /** For the files of the base that a partial clone lacks. */
    network?: Network;
    /** A comparison that fails gives `uncompared`, and is no error. */
    optional?: boolean;
  };
}
