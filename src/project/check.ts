// `sync --check`: saying how a project differs from its two files.
import { own } from '../base/collections.js';
import { canonicalJson } from '../base/hash.js';
import { isHalfWritten, STAGING } from './apply.js';
import { type Drift, findDrift, staleFiles, tidyDrift } from './drift.js';
import { type Lock, LOCK_FILE } from './lock.js';
import { disagreements, openProject } from './project.js';
import type { SyncOptions } from './sync.js';

/** Where the lock differs from a lock that was built afresh from its own pins. */
function forgeries(saved: Lock, rebuilt: Lock): Drift[] {
  const message = 'the lock lists other content for it than the pinned commit gives';
  return Object.keys({ ...saved.resources, ...rebuilt.resources }).flatMap((id) => {
    const [claimed, real] = [own(saved.resources, id), own(rebuilt.resources, id)];
    if (!claimed || !real)
      return [claimed, real].flatMap((each) => (each ? staleFiles(id, each, message) : []));
    const factsOf = ({ files, executables = [], entries = [] }: typeof real, path: string): string =>
      canonicalJson([
        own(files, path),
        executables.includes(path),
        entries
          .filter(({ file }) => file === path)
          .map(canonicalJson)
          .sort(),
      ]);
    const files = [claimed, real]
      .flatMap((each) => staleFiles(id, each, message))
      .filter(({ path }) => factsOf(claimed, path) !== factsOf(real, path));
    const hash: Drift = {
      path: LOCK_FILE,
      resource: id,
      state: 'stale',
      message: `the hash of ${id} is not that of the pinned commit`,
    };
    return claimed.sha256 === real.sha256 ? files : [...files, hash];
  });
}

export interface CheckResult {
  drift: Drift[];
  resources: number;
}

/** Writes nothing to the project. Without `verify` it needs neither git nor the cache. */
export async function checkProject(
  root: string,
  options: Pick<SyncOptions, 'platforms' | 'network'> & { verify?: boolean },
): Promise<CheckResult> {
  const project = openProject(root, options);
  const { lock, disk } = project;
  const drift = await findDrift(project);
  if (isHalfWritten(disk))
    drift.push({ path: STAGING, state: 'stale', message: 'a run was cut off while it wrote' });
  if (options.verify && lock && disagreements(project).length === 0) {
    const [{ resolveProject }, { Sources }] = await Promise.all([
      import('./rebuild.js'),
      import('./sources.js'),
    ]);
    const rebuilt = await resolveProject(
      project,
      new Sources(project, { network: options.network, frozen: true }),
      true,
    );
    drift.push(...forgeries(lock, rebuilt.lock).map((each) => ({ ...each, forged: true })));
  }
  return { drift: tidyDrift(drift), resources: Object.keys(lock?.resources ?? {}).length };
}
