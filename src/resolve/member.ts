// One resource of a project, before it is known whether it has to be built.
import type { LockedResource } from '../lock/lock.js';
import type { Checked } from './checked.js';
import type { Selection } from './selection.js';

export interface Member {
  /** `kind/name` */
  id: string;
  from: string;
  path: string;
  /** The entries that give it. With none, it stays only while something needs it. */
  askedBy: string[];
  /** Its record, where its source gives what it gave. Without one, it must be built. */
  locked?: LockedResource;
  selection?: Selection;
}

/** A member, and if this run builds it, what checking it gave. */
export interface Node extends Member {
  checked?: Checked;
  /** Its record in the lock stays, whatever it is built into, and so do the needs that the lock has for it. */
  keepsRecord?: boolean;
}
