// A plan is plain data: what to write and what to delete. Making one changes nothing.
import type { Content } from '../base/spool.js';
import type { Disk } from '../lock/disk.js';
import type { Lock } from '../lock/lock.js';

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
  /** Whether --force would settle it. */
  forcible: boolean;
}

export interface Plan {
  steps: Step[];
  conflicts: Conflict[];
  warnings: string[];
}

export interface Planning {
  disk: Disk;
  /** The lock as it was before this run. */
  lock: Lock;
  isForced: (resource: string) => boolean;
  /** The edited files whose edits a patch now holds. */
  saved?: ReadonlySet<string>;
  /** The lock will not be rewritten, so what matches it stays, even if this release would write it otherwise. */
  keepsLocked: boolean;
  /** The hashes that this machine last installed, by path, or by `receiptKey` for a config entry. */
  receipt: ReadonlyMap<string, string>;
}

export const EDITED = 'has been edited since it was installed';
export const FOREIGN = 'already exists, and was not installed by aix';
