import type { OpenOptions } from '../lock/project.js';
import type { Built } from '../resolve/translate.js';
import type { SourceOptions } from '../sources/sources.js';

export interface SyncOptions extends OpenOptions, SourceOptions {
  dryRun?: boolean;
  /** The side of a merge whose pin is kept, where neither is the later. */
  pins?: 'ours' | 'theirs';
  /** The edited files that may be overwritten, because a patch now holds their edits. */
  saved?: ReadonlySet<string>;
  /** Each move comes with its changed text. */
  patch?: boolean;
  /** A local edit stops the run only if its resource moves. */
  keepsEdits?: boolean;
  /** Whose local edits may be overwritten. A resource that is being removed has an id, but is not built. */
  force?: 'all' | ((id: string, resource: Built | undefined) => boolean);
}
