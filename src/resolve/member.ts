// One resource of a project, before it is known whether it has to be built.
import type { LockedResource } from '../lock/lock.js';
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
