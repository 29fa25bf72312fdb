// What is in a plan's way, and what to do about it.
import { uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { plural } from '../base/phrases.js';
import { splitId } from '../lock/lock.js';
import { patchCommands } from '../lock/patches.js';
import type { Project } from '../lock/project.js';
import type { Built } from '../resolve/translate.js';
import type { Conflict } from './plan.js';

/** Whether a conflict is over the place that a name gives. */
function isOverName({ path, entry }: Conflict, name: string): boolean {
  return (entry ?? /^[^/]+\/[^/]+\/([^/.]+)/.exec(path)?.[1]) === name;
}

/** The new parts and dependencies whose names the user's own files have. No entry names them, so they can take others. */
export function namesInTheWay(conflicts: Conflict[], built: Built[]): string[] {
  const byId = new Map(built.map((each) => [each.id, each]));
  return conflicts.flatMap((conflict) => {
    const resource = byId.get(conflict.wantedBy ?? '');
    if (!resource) return [];
    const ids = [...(resource.indirect && !resource.isHeld ? [resource.id] : []), ...resource.newParts];
    return ids.filter((id) => isOverName(conflict, splitId(id).name));
  });
}

function remedyFor(conflicts: Conflict[], built: Built[], isMerging: boolean): string {
  const merges = conflicts.filter(({ isMerge }) => isMerge);
  if (merges.length > 0)
    return `Resolve that, keeping either side of what aix installed, and run \`aix sync\` again.${merges.every(({ forcible }) => forcible) ? ' Or discard the edits with --force.' : ''}`;
  const edited = conflicts.flatMap((conflict) => conflict.edited ?? []);
  // No patch can be made before the lock is whole again.
  const keep = isMerging
    ? 'git may have blended the two sides. Copy any edits of your own elsewhere'
    : `Keep your edits with ${patchCommands(edited)}`;
  if (edited.length === conflicts.length)
    return `${keep}, ${isMerging ? 'and run `aix sync --force`' : 'or discard them with --force'}.`;
  // An alias renames the resource itself, and neither its parts nor what it needs.
  const takesAlias = conflicts.every(
    (conflict) =>
      conflict.edited ??
      built.some(
        ({ id, name, indirect }) =>
          id === conflict.wantedBy &&
          !indirect &&
          (splitId(id).kind !== 'plugin' || isOverName(conflict, name)),
      ),
  );
  const rest = !conflicts.every(({ forcible }) => forcible)
    ? 'Move what is in the way, or leave the resource out of aix.yaml.'
    : `Move your version elsewhere,${takesAlias ? ' install the new one under another name with "as",' : ''} or replace yours with --force.`;
  return edited.length > 0 ? `${rest} ${keep}.` : rest;
}

export async function checkConflicts(all: Conflict[], project: Project, built: Built[]): Promise<void> {
  const merges = new Set(all.filter(({ isMerge }) => isMerge).map(({ path }) => path));
  const conflicts = uniqueBy(
    all.filter(({ path, isMerge }) => isMerge ?? !merges.has(path)),
    ({ path, reason }) => `${path} ${reason}`,
  );
  const [first, second] = conflicts;
  if (!first) return;
  const edits = conflicts.filter(({ edited }) => edited);
  const excerpts = await (await import('./local-edits.js')).excerptsOf(project, edits, built);
  const sentence = ({ path, reason }: Conflict): string => `${path} ${reason}`;
  const shown = (conflict: Conflict): string[] => excerpts.get(conflict) ?? [];
  throw new InputError(
    second ? `${plural(conflicts.length, 'conflict')} with the project's files` : sentence(first),
    {
      details: second
        ? conflicts.flatMap((each) => [sentence(each), ...shown(each).map((line) => `  ${line}`)])
        : shown(first),
      hint: `Nothing was changed. ${remedyFor(conflicts, built, project.merge !== undefined)}`,
    },
  );
}
