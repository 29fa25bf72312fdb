// Plans the files below aix.patches.
import { own } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { readShared } from '../lock/disk.js';
import { patchDrift } from '../lock/drift.js';
import { LOCK_FILE } from '../lock/lock.js';
import { patchedIds, patchPath } from '../lock/patches.js';
import type { Project } from '../lock/project.js';
import type { Built } from '../resolve/translate.js';
import type { Plan, Step } from './plan.js';

export function checkFrozenPatches({ disk, lock }: Project): void {
  const drift = lock ? patchDrift(disk, lock) : [];
  if (drift.length === 0) return;
  throw new InputError(`${LOCK_FILE} disagrees with the patches`, {
    details: drift.map(({ path, message }) => `${path}: ${message}`),
    hint: `Restore the patch from git. Or, if the change is meant, run \`aix sync\` and commit ${LOCK_FILE}.`,
  });
}

function notesOn({ lock, patching }: Project, { id, patch }: Built): string[] {
  const path = patchPath(id);
  if (!patch) {
    const isGone = own(lock?.resources, id)?.patch !== undefined && !patching?.files?.has(path);
    return isGone
      ? [`${path} is gone, so it is installed unpatched; to keep the patch, restore it and sync again`]
      : [];
  }
  const former = patchPath(patch.formerId);
  const places = patch.settled.filter((_line, index) => patch.settled[index + 1] === `<<<<<<< ${former}`);
  return [
    ...places.map(
      (place) => `the conflict at ${place} is resolved in favor of the ${patching?.prefer ?? ''}`,
    ),
    ...(patch.bytes ? [] : [`its source leaves nothing for ${former} to change, so the patch is deleted`]),
    ...(patch.bytes && former !== path ? [`its patch moves from ${former} to ${path}`] : []),
  ];
}

export function planPatches(project: Project, built: readonly Built[]): Omit<Plan, 'conflicts'> {
  const { disk, patching } = project;
  const wanted = new Map(patching?.files);
  const owners = new Map(built.map(({ id }) => [patchPath(id), id]));
  for (const { patch } of built) if (patch) wanted.set(patchPath(patch.formerId), undefined);
  for (const { id, patch } of built) if (patch) wanted.set(patchPath(id), patch.bytes);
  const steps = [...wanted].flatMap(([path, bytes]): Step[] => {
    const before = readShared(disk, path);
    if ((before && fingerprint(before)) === (bytes && fingerprint(bytes))) return [];
    const action = !bytes ? 'delete' : before ? 'update' : 'create';
    const owner = owners.get(path);
    return [{ action, path, real: disk.locate(path), bytes, resources: owner === undefined ? [] : [owner] }];
  });
  const unused = [...patchedIds(disk)].filter(
    (id) => !owners.has(patchPath(id)) && !wanted.has(patchPath(id)),
  );
  return {
    steps,
    warnings: [
      ...built.flatMap((each) =>
        notesOn(project, each).map((note) => `${each.id.replace('/', ' ')}: ${note}`),
      ),
      ...unused.map(
        (id) =>
          `${patchPath(id)} is kept, but ${id.replace('/', ' ')} is not installed; \`${commandLine('aix', 'patch', ...id.split('/'), '--drop')}\` deletes it`,
      ),
    ],
  };
}
