// `sync --check`: saying how a project differs from its two files.
import { mapConcurrently, own } from '../base/collections.js';
import { canonicalJson } from '../base/hash.js';
import type { Network } from '../git/remote.js';
import { type Drift, findDrift, patchDrift, staleFiles, tidyDrift } from '../lock/drift.js';
import { movedPlaces } from '../lock/home-places.js';
import { type Lock, LOCK_FILE, pathsOf, pinId } from '../lock/lock.js';
import { disagreements, openProject, type Project } from '../lock/project.js';
import { checkLockedPolicy } from '../policy/locked.js';
import { isHalfWritten, STAGING } from './apply.js';
import type { SyncOptions } from './options.js';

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
    if (claimed.powers && real.powers && claimed.powers.join() !== real.powers.join())
      files.push({ ...hash, message: `the powers of ${id} are not those of the pinned commit` });
    return claimed.sha256 === real.sha256 ? files : [...files, hash];
  });
}

export interface CheckResult {
  drift: Drift[];
  resources: number;
  /** What could not be checked, and what may have caused the drift. */
  warnings: string[];
}

/** Compares the lock with its sources: the content with the pins, and the pins with their refs. */
async function verify(
  project: Project,
  lock: Lock,
  network: Network,
): Promise<Omit<CheckResult, 'resources'>> {
  const [{ resolveProject }, { Sources }, { hasProvenance, provenanceFault }] = await Promise.all([
    import('../resolve/resolve.js'),
    import('../sources/sources.js'),
    import('../sources/provenance.js'),
  ]);
  const sources = new Sources(project, { network, frozen: true });
  const rebuilt = await resolveProject(project, sources, true);
  const drift: Drift[] = forgeries(lock, rebuilt.lock).map((each) => ({ ...each, forged: true }));
  const warnings: string[] = [];
  await mapConcurrently([...sources.pinned], async ([key, pinned]) => {
    if (!hasProvenance(pinned)) return;
    if (network.offline && !pinned.address.localPath) {
      warnings.push(`offline, the pin of ${key} cannot be checked against its ref`);
      return;
    }
    const fault = await provenanceFault(pinned, network);
    const message = `${key} is pinned to ${pinId(pinned.pin).slice(0, 7)}, but ${fault ?? ''}`;
    if (fault) drift.push({ path: LOCK_FILE, state: 'stale', message, strayPin: true });
  });
  return { drift, warnings: warnings.sort() };
}

/** Writes nothing to the project. Without `verify` it needs neither git nor the cache, which only serve to show an edit. */
export async function checkProject(
  root: string,
  options: Pick<SyncOptions, 'platforms' | 'network'> & { verify?: boolean },
): Promise<CheckResult> {
  const project = openProject(root, options);
  const { lock, disk } = project;
  const doubts = checkLockedPolicy(project);
  const drift = await findDrift(project);
  if (doubts.unrecorded) drift.push({ path: LOCK_FILE, state: 'stale', message: doubts.unrecorded });
  const edits = drift.filter(({ state, resource }) => state === 'edited' && resource);
  if (edits.length > 0)
    for (const [edit, lines] of await (await import('./local-edits.js')).excerptsOf(project, edits))
      edit.excerpt = lines;
  if (isHalfWritten(disk))
    drift.push({ path: STAGING, state: 'stale', message: 'a run was interrupted while writing' });
  const verified =
    options.verify && lock && disagreements(project).length + patchDrift(disk, lock).length === 0
      ? await verify(project, lock, options.network)
      : undefined;
  return {
    drift: tidyDrift([...drift, ...(verified?.drift ?? [])]),
    resources: Object.keys(lock?.resources ?? {}).length,
    warnings: [
      ...(disk.isHome ? movedPlaces(disk.root, Object.values(lock?.resources ?? {}).flatMap(pathsOf)) : []),
      ...(verified?.warnings ??
        doubts.sources.map(
          (key) => `the lock does not record enough of the URL of ${key} for the policy; --verify checks it`,
        )),
      ...(drift.length > 0
        ? await (await import('./notices/neighbours.js')).restylingWarnings(project, drift)
        : []),
    ],
  };
}
