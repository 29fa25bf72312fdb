// A plan is plain data: what to write and what to delete. Making one changes nothing.
import type { Content } from '../base/spool.js';
import type { SpooledFile } from '../catalog/contents.js';
import type { Checkout } from '../lock/checkout.js';
import type { Disk } from '../lock/disk.js';
import type { Lock, Outputs } from '../lock/lock.js';
import type { OtherScope } from '../lock/other-scope.js';
import type { ConfigEntry } from '../platforms/platform.js';

export interface Step {
  action: 'create' | 'update' | 'delete';
  /** As the assistants and the lock name it. */
  path: string;
  /** Where that is, past any links. */
  real: string;
  bytes?: Content;
  /** Undefined keeps the mode that the file has. */
  executable?: boolean;
  /** For a shared config: what it held when the plan was made, or null if it did not exist. */
  over?: Buffer | null;
  /** The resources, as `kind/name`, that it is for. */
  resources: string[];
}

export interface Conflict {
  path: string;
  reason: string;
  /** Which entry of a shared file it is about. */
  entry?: string;
  /** For a local edit: the resource, as `kind/name`, that was edited. */
  edited?: string;
  /** For a file or entry of the user's: the resource that wants its place. */
  wantedBy?: string;
  /** It holds git's conflict markers. */
  isMerge?: boolean;
  /** Whether --force would settle it. */
  forcible: boolean;
}

export interface Plan {
  steps: Step[];
  conflicts: Conflict[];
  warnings: string[];
}

/** What one resource is to have on the disk. */
export interface Supplier {
  id: string;
  sha256: string;
  files: SpooledFile[];
  entries: ConfigEntry[];
}

export interface Planning {
  disk: Disk;
  /** The lock as it was before this run. */
  lock: Lock;
  isForced: (resource: string) => boolean;
  /** The edited files whose edits a patch now holds. */
  saved?: ReadonlySet<string>;
  /** What is ours and goes, unless a supplier has it. A resource may be listed more than once. */
  owned: [string, Outputs][];
  /** What stays as it is, and has been seen to be intact. */
  carried: [string, Outputs][];
  containers: Lock['containers'];
  checkout: Checkout;
  otherScope?: OtherScope;
}

export const EDITED = 'has been edited since it was installed';
export const FOREIGN = 'already exists, and was not installed by aix';
