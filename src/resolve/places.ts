// Where resources may not be installed: into one folder, or onto their own source.
import fs from 'node:fs';
import { groupBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { ifPresent } from '../base/files.js';
import { contains, foldCase, isWithin, join, relativePath } from '../base/paths.js';
import { type Lock, splitId } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { skillDirectoryOf } from '../platforms/index.js';
import type { Built } from './translate.js';

/** Two resources in one skill directory would be loaded as one. */
export function checkDirectories({ resources }: Lock, built: Built[]): void {
  const owners = new Map<string, string>();
  const fresh = new Map(built.map((each) => [each.id, each]));
  for (const [id, { files }] of Object.entries(resources)) {
    for (const directory of new Set(Object.keys(files).map(skillDirectoryOf))) {
      if (directory === undefined) continue;
      const other = owners.get(foldCase(directory)) ?? id;
      owners.set(foldCase(directory), id);
      if (other === id) continue;
      const [first, second] = [other, id].map(
        (each) => `${splitId(each).kind} ${resources[each]?.from ?? ''}`,
      );
      const newcomer = [id, other].find((each) => fresh.get(each)?.isHeld === false) ?? id;
      const form = fresh.get(newcomer)?.form ?? resources[newcomer]?.from ?? '';
      throw new InputError(
        `name collision: ${first ?? ''} and ${second ?? ''} would share ${foldCase(directory)}`,
        {
          code: 'ErrNameCollision',
          hint: `Rename one with "as", as in { from: "${form}", as: other-name }.`,
        },
      );
    }
  }
}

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

/** Installing a file onto itself would make the original ours to delete. */
export function checkNotTheirOwnSources(project: Project, built: Built[]): void {
  const { disk } = project;
  for (const [localPath, resources] of groupBy(built, ({ source }) => source.address.localPath)) {
    const home = localPath === undefined ? undefined : ifPresent(() => fs.realpathSync(localPath));
    if (home === undefined || !(disk.isHome || contains(home, disk.root) || contains(disk.root, home)))
      continue;
    for (const resource of resources) checkNotItsOwnSource(project, resource, home);
  }
}
