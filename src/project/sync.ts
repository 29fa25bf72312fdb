// Making a project match aix.yaml and aix.lock, or saying how it does not.
import { own } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { canonicalJson } from '../base/hash.js';
import { isHalfWritten, isUnsettled, STAGING, withProject } from './apply.js';
import type { Built } from './build.js';
import { ProjectDisk } from './disk.js';
import { type Drift, findDrift, staleFiles, tidyDrift } from './drift.js';
import { type Lock, LOCK_FILE } from './lock.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { checkDirectory, disagreements, type OpenOptions, openProject, type Project } from './project.js';
import type { SourceOptions } from './sources.js';

export interface SyncOptions extends OpenOptions, SourceOptions {
  dryRun?: boolean;
  /** Whose local edits may be overwritten: all, those of what is being removed, or those of chosen resources. */
  force?: 'all' | 'removed' | ((resource: Built) => boolean);
}

function checkFrozen(project: Project): void {
  const causes = disagreements(project);
  if (causes.length === 0 && !project.edited) return;
  const hint = `A frozen sync changes neither file. Run \`aix sync\`, and commit ${LOCK_FILE}.`;
  throw project.lock
    ? new InputError(`${LOCK_FILE} disagrees with aix.yaml`, { details: causes, hint })
    : new InputError(`${LOCK_FILE} is missing`, { hint });
}

/** The outcome of a run with nothing to do, which needs no source, no git and no write. */
async function asIs(project: Project, options: SyncOptions): Promise<Outcome | undefined> {
  const { lock, edited } = project;
  if (options.frozen) checkFrozen(project);
  if (!lock || edited || options.move || options.force || (await findDrift(project)).length > 0)
    return undefined;
  return { ...outcomeOf(lock, lock, [], []), dryRun: options.dryRun ?? false };
}

async function rebuild(project: Project, options: SyncOptions): Promise<Outcome> {
  // Loaded on demand: it brings in git, the rules and the translators.
  return (await import('./rebuild.js')).rebuild(project, options);
}

export async function sync(root: string, options: SyncOptions): Promise<Outcome> {
  checkDirectory(root);
  const disk = new ProjectDisk(root);
  if (options.dryRun && isHalfWritten(disk)) {
    throw new InputError('an earlier run was cut off while it wrote', {
      hint: 'Run `aix sync`, which mends the project first.',
    });
  }
  if (options.dryRun || !isUnsettled(disk)) {
    const project = openProject(root, options);
    const outcome =
      (await asIs(project, options)) ?? (options.dryRun ? await rebuild(project, options) : undefined);
    if (outcome) return outcome;
  }
  return withProject(root, async (wasMended) => {
    // Read again: another run may have had its turn meanwhile.
    const project = openProject(root, options);
    const outcome = (await asIs(project, options)) ?? (await rebuild(project, options));
    if (wasMended) outcome.warnings.unshift('an earlier run was cut off while it wrote, and has been undone');
    return outcome;
  });
}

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
