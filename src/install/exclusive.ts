// One writer at a time in a project, and each starts by undoing a run that was cut off.
import { lstat, removeAll } from '../base/files.js';
import { withMutex } from '../base/mutex.js';
import type { ProjectDisk } from '../lock/disk.js';
import { openDisk } from '../lock/home-disk.js';
import { checkPlaces } from '../lock/home-places.js';
import { makeStateFolder, pruneStateFolder, STATE } from '../lock/state-folder.js';
import { journalledPaths, STAGING, undo } from './apply.js';
import { inTurnWithClaude } from './claude-state.js';

const MUTEX = `${STATE}/busy`;
/** The mutex of earlier releases, one of which may be at work here. */
const FORMER_MUTEX = '.aix-busy';

/** Whether a run is at work in the project, or was cut off there. */
export function isUnsettled(disk: ProjectDisk): boolean {
  return [STAGING, MUTEX, FORMER_MUTEX].some((name) => lstat(disk.full(name)));
}

/** Returns what to tell the user. A journal that git holds is some other checkout's, and is never replayed. */
async function recover(disk: ProjectDisk): Promise<string[]> {
  const present = [STAGING, FORMER_MUTEX].filter((name) => lstat(disk.full(name)));
  const tracked =
    present.length > 0 ? await (await import('../git/index-files.js')).trackedNear(disk.root, present) : [];
  const committed = present.filter((name) => [...tracked].some((file) => file.startsWith(name)));
  for (const name of committed) removeAll(disk.full(name));
  if (lstat(disk.full(FORMER_MUTEX))) await withMutex(disk.full(FORMER_MUTEX), () => undefined);
  const paths = journalledPaths(disk);
  checkPlaces(
    disk.root,
    paths,
    'A run was interrupted there. Set the variable as it was, and run `aix sync` to repair it.',
  );
  if (lstat(disk.full(STAGING))) await inTurnWithClaude(paths, () => undo(disk));
  return [
    ...committed.map(
      (name) =>
        `${name} was left by an interrupted run and then committed, so it is deleted. Commit that${name === STAGING ? ', and check the history: it may hold copies of ignored config files' : ''}`,
    ),
    ...(paths.length > 0 ? ['an earlier run was interrupted while writing, and has been undone'] : []),
  ];
}

/** Runs `work` as the project's only writer. It is given the warnings of the recovery. */
export async function withProject<T>(root: string, work: (warnings: string[]) => Promise<T>): Promise<T> {
  const disk = openDisk(root);
  try {
    return await withMutex(
      disk.full(MUTEX),
      async () => work(await recover(openDisk(root))),
      () => makeStateFolder(disk),
    );
  } finally {
    pruneStateFolder(disk);
  }
}
