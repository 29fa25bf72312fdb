// Which edition each entry of aix.yaml is resolved in. An entry that an earlier release pinned stays in its
// edition, and so gives the same files, until its pin is updated.
import { EDITION, type Edition } from '../catalog/model.js';
import { requestKey, type Wish } from '../config/requests.js';
import type { Lock } from './lock.js';
import { pinOf, type Project } from './project.js';

/** `moving` are the repositories whose pins this run resolves afresh. */
export function editionsOf(
  { lock, manifest }: Project,
  moving: readonly string[] = [],
): (request: Wish) => Edition {
  const older = new Set(lock?.edition === undefined ? lock?.requests : lock.firstEdition);
  const kept = new Set(
    manifest.repos.filter((repo) => !moving.includes(repo.name) && pinOf(lock, repo)).map(({ name }) => name),
  );
  return (request) => (kept.has(request.repo) && older.has(requestKey(request)) ? 1 : EDITION);
}

/** A lock that has nothing of a later edition does not say so, and stays as its release wrote it. */
export function editionFields(
  requests: readonly Wish[],
  editionOf: (request: Wish) => Edition,
): Pick<Lock, 'edition' | 'firstEdition'> {
  const wanted = requests.filter(({ exclude }) => !exclude);
  const older = wanted.filter((request) => editionOf(request) === 1);
  return older.length === wanted.length ? {} : { edition: EDITION, firstEdition: older.map(requestKey) };
}
