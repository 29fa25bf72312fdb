// What is in the home already, just as we would write it: the Go CLI's copies, for one. Once it is ours, a removal deletes it.
import { InputError } from '../base/errors.js';
import { unique } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import { homeSession } from '../lock/home-disk.js';
import { pathsOf } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { skillDirectoryOf } from '../platforms/index.js';
import type { Built } from '../resolve/translate.js';
import type { Step } from './plan.js';

/** Asks on a terminal. Gives the warnings that say what is adopted. */
export async function offerAdoption(
  { disk, lock }: Project,
  built: readonly Built[],
  steps: readonly Step[],
  dryRun: boolean,
): Promise<string[]> {
  const session = homeSession(disk.root);
  if (!session) return [];
  const resources = Object.entries(lock?.resources ?? {});
  const known = new Set([
    ...resources.flatMap(([, each]) => pathsOf(each)),
    ...steps.map(({ path }) => path),
  ]);
  const written = new Set(steps.map(({ real }) => real));
  const isOurs = (id: string, file: string): boolean =>
    steps.some((step) => step.path === file && step.resources.includes(id)) ||
    resources.some(([other, each]) => other === id && pathsOf(each).includes(file));
  const found = built.flatMap(({ id, files, entries }) => [
    ...files
      .filter(({ path }) => !known.has(path) && !written.has(disk.locate(path)))
      .map(({ path }) => skillDirectoryOf(path) ?? path),
    ...entries
      .filter(({ file, section, os }) => section === undefined && os.length === 0 && !isOurs(id, file))
      .map(({ file }) => `${id.replace('/', ' ')} in ${file}`),
  ]);
  if (found.length === 0) return [];
  const list = enumerate(unique(found), 'and', 8);
  if (
    !dryRun &&
    session.confirm &&
    !(await session.confirm(
      `Already there, and identical: ${list}. Adopt, so that aix updates and removes it?`,
    ))
  )
    throw new InputError(`${list} was not adopted`, {
      hint: 'Nothing was changed. To keep both, install the new one under another name with --as.',
    });
  return [`adopting what is already there and identical, so \`aix remove\` will delete it: ${list}`];
}
