// Plans the files below aix.patches.
import { own } from '../base/collections.js';
import { commandLine } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { readShared } from '../lock/disk.js';
import { patchDrift } from '../lock/drift.js';
import { type Lock, LOCK_FILE, repoOf, splitId } from '../lock/lock.js';
import { patchPath } from '../lock/patches.js';
import type { Project } from '../lock/project.js';
import { withHeader } from '../patch/header.js';
import { prefixedName } from '../resolve/names.js';
import { type PatchFile, patchFiles } from '../resolve/patches.js';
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

function notesOn({ lock, patching }: Project, { id, patch, isHeld }: Built): string[] {
  const path = patchPath(id);
  if (!patch) {
    const isGone = isHeld && own(lock?.resources, id)?.patch !== undefined && !patching?.files?.has(path);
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

interface Kept {
  path: string;
  bytes: Buffer;
  warning?: string;
}

/** A patch whose resource is not installed says whose it is, and makes way for another resource of its name. */
function keep({ id, diff, owner, locked }: PatchFile, isFree: (id: string) => boolean, next: Lock): Kept {
  const { kind, name } = splitId(id);
  const bytes = owner ? withHeader(owner, diff) : diff;
  const drop = (its: string): string => `\`${commandLine('aix', 'patch', kind, its, '--drop')}\` deletes it`;
  if (!own(next.resources, id)) {
    const warning = `${patchPath(id)} is kept, but ${kind} ${name} is not installed; ${drop(name)}`;
    return { path: patchPath(id), bytes, warning: locked && warning };
  }
  const other = prefixedName(owner ? repoOf(owner) : 'kept', name, (each) => isFree(`${kind}/${each}`));
  const path = patchPath(`${kind}/${other}`);
  const why = owner
    ? `it is for ${owner.from}, which is not installed`
    : `it was made against other content; if it is meant for this ${kind}, move it back and sync`;
  return {
    path,
    bytes,
    warning: `${patchPath(id)} moves to ${path}, and is not applied: ${why}. ${drop(other)}`,
  };
}

export function planPatches(project: Project, built: readonly Built[], next: Lock): Omit<Plan, 'conflicts'> {
  const { disk, patching } = project;
  const wanted = new Map(patching?.files);
  const owners = new Map(built.map(({ id }) => [patchPath(id), id]));
  const applied = new Set(built.flatMap(({ patch }) => patch?.formerId ?? []));
  const files = patchFiles(project);
  const unused = files.filter(
    ({ id }) =>
      !applied.has(id) && (owners.has(patchPath(id)) || own(next.resources, id)?.patch === undefined),
  );
  for (const id of [...applied, ...unused.map((file) => file.id)]) wanted.set(patchPath(id), undefined);
  const isFree = (id: string): boolean =>
    !own(next.resources, id) && !wanted.has(patchPath(id)) && files.every((file) => file.id !== id);
  const kept = unused.map((file) => {
    const each = keep(file, isFree, next);
    wanted.set(each.path, each.bytes);
    return each;
  });
  for (const { id, patch } of built) if (patch) wanted.set(patchPath(id), patch.bytes);
  const steps = [...wanted].flatMap(([path, bytes]): Step[] => {
    const before = readShared(disk, path);
    if ((before && fingerprint(before)) === (bytes && fingerprint(bytes))) return [];
    const action = !bytes ? 'delete' : before ? 'update' : 'create';
    const owner = owners.get(path);
    return [{ action, path, real: disk.locate(path), bytes, resources: owner === undefined ? [] : [owner] }];
  });
  return {
    steps,
    warnings: [
      ...built.flatMap((each) =>
        notesOn(project, each).map((note) => `${each.id.replace('/', ' ')}: ${note}`),
      ),
      ...kept.flatMap(({ warning }) => warning ?? []),
    ],
  };
}
