// `--verify`: the lock and the files against what the pins give, and the pins against their refs.
import { mapConcurrently, own } from '../../base/collections.js';
import { enumerate } from '../../base/phrases.js';
import type { Network } from '../../git/remote.js';
import { readShared } from '../../lock/disk.js';
import { type Drift, staleFiles } from '../../lock/drift.js';
import { addedKeys, addedPowers } from '../../lock/entry-keys.js';
import { ageOf } from '../../lock/generators.js';
import { type Lock, LOCK_FILE, lockedEntries, type LockedResource, pathsOf, pinId } from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import { entryReader } from '../../lock/shared-config.js';
import { resolveProject } from '../../resolve/resolve.js';
import { hasProvenance, provenanceFault } from '../../sources/provenance.js';
import { Sources } from '../../sources/sources.js';
import { OtherReleases } from './other-releases.js';

const FORGED = 'the lock lists other content for it than the pinned commit gives';

/** Where a record that claims today's translator differs from the one that it gives. */
function forgeries(
  id: string,
  claimed: LockedResource | undefined,
  real: LockedResource | undefined,
): Drift[] {
  if (!claimed || !real) return [claimed, real].flatMap((each) => (each ? staleFiles(id, each, FORGED) : []));
  const factsOf = ({ files, executables = [], entries = [] }: LockedResource, path: string): string => {
    const here = entries.filter(({ file }) => file === path);
    const lines = here.map(({ section, name, sha256, os }) => JSON.stringify([section, name, sha256, os]));
    return JSON.stringify([own(files, path), executables.includes(path), lines.sort()]);
  };
  const drift = [...pathsOf(claimed), ...pathsOf(real)]
    .filter((path) => factsOf(claimed, path) !== factsOf(real, path))
    .map((path): Drift => ({ path, resource: id, state: 'stale', message: FORGED }));
  const inLock = (what: string): Drift => ({ path: LOCK_FILE, resource: id, state: 'stale', message: what });
  if (claimed.powers && real.powers && claimed.powers.join() !== real.powers.join())
    drift.push(inLock(`the powers of ${id} are not those of the pinned commit`));
  if (claimed.sha256 !== real.sha256)
    drift.push(inLock(`the hash of ${id} is not that of the pinned commit`));
  return drift;
}

/** Keys that we did not write are no edit, but a pull request could make a server run something else with one. */
async function additions({ disk }: Project, lock: Lock): Promise<{ drift: Drift[]; warnings: string[] }> {
  const valueOf = entryReader((file) => readShared(disk, file));
  const drift: Drift[] = [];
  const warnings: string[] = [];
  for (const entry of lockedEntries(lock)) {
    const { name, file: path, resource } = entry;
    const value = await valueOf(entry).catch(() => undefined);
    const [keys, powers] = [addedKeys(value, entry), addedPowers(value, entry)];
    const says = (some: string[]): string => `has keys that do not come from its source: ${enumerate(some)}`;
    if (powers.length > 0)
      drift.push({ path, resource, state: 'edited', message: `"${name}" ${says(powers)}`, isAdded: true });
    else if (keys.length > 0) warnings.push(`"${name}" in ${path} ${says(keys)}`);
  }
  return { drift, warnings };
}

async function strayPins(
  { pinned }: Sources,
  network: Network,
): Promise<{ drift: Drift[]; warnings: string[] }> {
  const drift: Drift[] = [];
  const warnings: string[] = [];
  await mapConcurrently([...pinned], async ([key, each]) => {
    if (!hasProvenance(each)) return;
    if (network.offline && !each.address.localPath) {
      warnings.push(`offline, the pin of ${key} cannot be checked against its ref`);
      return;
    }
    const fault = await provenanceFault(each, network);
    const message = `${key} is pinned to ${pinId(each.pin).slice(0, 7)}, but ${fault ?? ''}`;
    if (fault) drift.push({ path: LOCK_FILE, state: 'stale', message, strayPin: true });
  });
  return { drift, warnings: warnings.sort() };
}

export async function verify(
  project: Project,
  lock: Lock,
  network: Network,
): Promise<{ drift: Drift[]; warnings: string[] }> {
  const sources = new Sources(project, { network, frozen: true });
  const { built, lock: rebuilt } = await resolveProject(sources, { reselects: true, restores: () => true });
  const byId = new Map(built.map((each) => [each.id, each]));
  const others = new OtherReleases(project, built, network);
  let forged: Drift[] = [];
  for (const id of Object.keys({ ...lock.resources, ...rebuilt.resources })) {
    const [claimed, real, each] = [own(lock.resources, id), own(rebuilt.resources, id), byId.get(id)];
    const isOurs = !claimed || !each || ageOf(id, claimed) === 'current';
    if (isOurs) forged = forged.concat(forgeries(id, claimed, real));
    if (claimed && each) forged = forged.concat(await others.judge(claimed, each));
  }
  const pins = await strayPins(sources, network);
  const added = await additions(project, lock);
  return {
    drift: [...forged.map((each) => ({ ...each, forged: true })), ...pins.drift, ...added.drift],
    warnings: [...pins.warnings, ...others.warnings, ...added.warnings],
  };
}
