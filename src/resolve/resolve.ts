// From a project's requests to checked, translated resources, and the lock that lists them.
import fs from 'node:fs';
import { groupBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { ifPresent } from '../base/files.js';
import { isWithin, join, relativePath } from '../base/paths.js';
import { requestKey } from '../config/requests.js';
import { editionFields, editionsOf } from '../lock/editions.js';
import { emptyLock, type Lock, type LockedResource } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import type { Sources } from '../sources/sources.js';
import { avoidedFiles, replacedInHome } from './own-instructions.js';
import { permittedPowers } from './powers.js';
import { checkedResources } from './resources.js';
import { translateAll, type Built, toLocked } from './translate.js';

/** Installing a file onto itself would make the original ours to delete. */
function checkNotItsOwnSource(
  { disk }: Project,
  { source, path, from, files, entries }: Built,
  home: string,
): void {
  const targets = [
    ...files.map((file) => disk.locate(file.path)),
    ...entries.map(({ file }) => disk.locate(file, true)),
  ];
  const { tree } = source.catalog;
  const own = tree.resolve(join(path)).real;
  const same = targets.find((real) => {
    const inSource = relativePath(home, disk.full(real));
    return isWithin(inSource, own) && tree.isFile(inSource);
  });
  if (same === undefined) return;
  throw new InputError(`${from} would be installed onto its own source, ${same}`, {
    hint: 'The assistant finds it there already. Take the entry out of aix.yaml, or keep the source in another folder.',
  });
}

function needsOf({ neededBy, indirect, submodules }: Built): Partial<LockedResource> {
  return { neededBy, indirect, submodules };
}

/** What the project should hold, and the lock that says so. */
export async function resolveProject(
  project: Project,
  sources: Sources,
  frozen = false,
): Promise<{ built: Built[]; lock: Lock; warnings: string[] }> {
  const { checked, skipped, warnings } = await checkedResources(project, sources, frozen);
  const powers = await permittedPowers(project, checked);
  const built = await translateAll(
    checked,
    project.platforms,
    avoidedFiles(project.disk.root),
    project.disk.isHome,
  );
  for (const [localPath, resources] of groupBy(built, ({ source }) => source.address.localPath)) {
    const home = localPath === undefined ? undefined : ifPresent(() => fs.realpathSync(localPath));
    if (home !== undefined) for (const resource of resources) checkNotItsOwnSource(project, resource, home);
  }
  const lock: Lock = {
    ...emptyLock(),
    platforms: project.platforms,
    requests: project.manifest.requests.map(requestKey),
    ...editionFields(project.manifest.requests, editionsOf(project, sources.moving)),
    sources: Object.fromEntries([...sources.pinned].map(([key, { pin }]) => [key, pin])),
    resources: Object.fromEntries(
      built.map((resource) => [
        resource.id,
        Object.assign(toLocked(resource), needsOf(resource), { powers: powers.get(resource.id) }),
      ]),
    ),
    skipped,
  };
  const replaced = replacedInHome(built.flatMap(({ entries }) => entries));
  return {
    built,
    lock,
    warnings: [...sources.warnings, ...warnings, ...replaced],
  };
}
