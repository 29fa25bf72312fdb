// The submodules that stand where resources would.
import { unique } from '../base/collections.js';
import { baseName, isWithin, join } from '../base/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Catalog, Kind } from './model.js';

export interface SubmodulePlace {
  kind: Kind;
  /** What its place calls the resource. Absent where it is a folder of many. */
  name?: string;
  /** The submodule itself, which a link in that place may lead into. */
  path: string;
}

const PLACES: [Kind, RegExp][] = [
  ['skill', /(?:^|\/)skills(?:\/([^/]+)){0,2}$/],
  ['command', /(?:^|\/)commands$/],
  ['agent', /(?:^|\/)agents$/],
  ['plugin', /^plugins(?:\/([^/]+))?$/],
];

export function submodulePlaces({ tree, prompts, marketplaces }: Catalog): SubmodulePlace[] {
  if (!tree.hasSubmodules) return [];
  const at = (place: string, kind: Kind, name: string | undefined): SubmodulePlace[] => {
    const { target, real } = tree.resolve(place);
    return target === 'submodule' ? [{ kind, name, path: real }] : [];
  };
  const byFolder = tree.paths
    .filter((path) => tree.entries.get(path) !== 'file')
    .filter((path) => !prompts.some(({ directory }) => directory && isWithin(path, directory)))
    .flatMap((path) =>
      PLACES.flatMap(([kind, pattern]) => {
        const match = pattern.exec(path);
        return match ? at(path, kind, match[1] && baseName(path)) : [];
      }),
    );
  const listed = marketplaces.flatMap(({ directory, root, entries }) =>
    entries.flatMap(({ field }) => {
      const source = field.get('source').string;
      if (source === undefined) return [];
      const base = source.startsWith('.') ? '' : (root.get('metadata').get('pluginRoot').string ?? '');
      return at(join(directory, base, source), 'plugin', field.get('name').string);
    }),
  );
  return [...listed, ...byFolder];
}

/** The submodules that a directory holds, or links into. */
export function submodulesIn(tree: Tree, directory: string): string[] {
  const found = tree.walk(directory).filter(({ target }) => target === 'submodule');
  return unique(found.map(({ path }) => tree.resolve(path).real));
}
