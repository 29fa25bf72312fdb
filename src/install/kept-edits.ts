// Local edits that an update has no reason to touch.
import { own } from '../base/collections.js';
import type { Lock } from '../lock/lock.js';
import { type Conflict, EDITED, type Plan } from './plan.js';

/** The files, and the entries of shared files, that stay as they are locked, at the same pin. */
function settled(before: Lock, after: Lock): Set<string> {
  return new Set(
    Object.entries(after.resources).flatMap(([id, { pin, files, entries = [] }]) => {
      const old = own(before.resources, id);
      if (!old || old.pin !== pin) return [];
      const hashes = new Set(old.entries?.map(({ sha256 }) => sha256));
      return [
        ...Object.keys(files).filter((path) => own(old.files, path) === files[path]),
        ...entries.filter(({ sha256 }) => hashes.has(sha256)).map(({ file, name }) => `${file}\0${name}`),
      ];
    }),
  );
}

/** The plan, where an edit to a resource that stays at its pin is a warning and no conflict. */
export function keepingEdits<T extends Plan>(plan: T, before: Lock, after: Lock): T {
  const places = settled(before, after);
  const isKept = ({ path, reason, entry }: Conflict): boolean =>
    reason.endsWith(EDITED) && places.has(entry === undefined ? path : `${path}\0${entry}`);
  const warnings = plan.conflicts
    .filter(isKept)
    .map(
      ({ path, reason }) =>
        `${path} ${reason}, and is left as it is. \`aix patch\` keeps an edit through updates`,
    );
  return {
    ...plan,
    conflicts: plan.conflicts.filter((conflict) => !isKept(conflict)),
    warnings: [...plan.warnings, ...warnings],
  };
}
