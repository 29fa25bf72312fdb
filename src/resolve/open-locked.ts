// Opens a locked resource at its path, with no entry of aix.yaml expanded.
import { mapConcurrently, memoize, own } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { submodulePlaces } from '../catalog/submodules.js';
import { requestKey } from '../config/requests.js';
import { LOCK_FILE, type LockedResource, originOf, splitId } from '../lock/lock.js';
import { openByKey } from '../sources/by-key.js';
import { lockedKeys, submoduleKey } from '../sources/keys.js';
import type { Source, Sources } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';
import { loadingEach } from '../tree/loading.js';
import { findLocked } from './find-again.js';
import type { Selection } from './selection.js';

export type Opener = (resources: [string, LockedResource][]) => Promise<Selection[]>;

export function lockedOpener(sources: Sources, submodules: Submodules): Opener {
  const { lock, manifest } = sources.project;
  const keys = lockedKeys(lock);
  const requests = new Map(manifest.requests.map((request) => [requestKey(request), request]));
  // The submodules that are whole resources. Those inside one are mounted when it is checked.
  const mount = memoize((source: Source) =>
    submodules.mount(source, ({ catalog }) =>
      submodulePlaces(catalog)
        .map(({ path }) => path)
        .filter((path) => own(lock?.sources, submoduleKey(source, path))),
    ),
  );
  const open = memoize((key: string) => openByKey(sources, key, mount));
  return async (resources) => {
    const opened = await mapConcurrently(resources, async ([id, locked]) => {
      const source = await open(keys.sourceOf(id, locked));
      const isMine = (path: string): boolean =>
        source !== undefined && (locked.submodules ?? []).includes(submoduleKey(source, path));
      const isHidden = source?.catalog.tree.targetOf(locked.path ?? '') === 'submodule';
      const whole =
        source && isHidden
          ? await submodules.mount(source, ({ catalog: { tree } }) =>
              tree.paths.filter((path) => tree.entries.get(path) === 'submodule' && isMine(path)),
            )
          : source;
      return { id, locked, source: whole };
    });
    return loadingEach(opened, ({ id, locked, source }): Selection => {
      const origin = originOf(id, locked);
      const resource = source && findLocked(source.catalog, origin);
      if (!resource)
        throw new InputError(`${LOCK_FILE} does not match what its pinned commits contain`, {
          details: [`${id}: ${origin.repo} has no ${origin.kind} at ${origin.path ?? 'that path'}`],
          hint: 'The lock has been edited or badly merged. Run `aix sync --force`, and review what changes.',
        });
      const { from, path = '', askedBy = [] } = locked;
      const request = requests.get(askedBy[0] ?? '') ?? { ...origin, field: manifest.root };
      return { request, from, path, name: splitId(id).name, source, resource, isHeld: true };
    });
  };
}
