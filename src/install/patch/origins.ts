// Which file of a resource's source an installed file was made from.
import { unique } from '../../base/collections.js';
import { baseName, below, isWithin, join } from '../../base/paths.js';
import { instructionsOf } from '../../catalog/instructions.js';
import { MAIN_FILE, PLUGIN_FILES, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { installName } from '../../catalog/offers.js';
import { openPrompt } from '../../catalog/prompt.js';
import { folderOf } from '../../resolve/patched.js';
import type { Built } from '../../resolve/translate.js';

/** An installed folder that mirrors a folder of the resource. */
export interface Mirror {
  installed: string;
  source: string;
}

export interface Origins {
  mirrors: Mirror[];
  /** From the resource's folder. Undefined for a file that is made up, or that comes from outside the resource. */
  of: (installed: string) => string | undefined;
}

/** It reads the source, so call it inside `loading`. Its answers are likely, not certain. */
export function originsOf({ resource, name, files, tree, source }: Built): Origins {
  const folder = folderOf(resource);
  const parts =
    resource.kind === 'plugin'
      ? [
          ...resource.prompts.map((found) => ({ ...found, name: installName(openPrompt(tree, found)) })),
          ...instructionsOf(source.catalog, resource).map((found) => ({ ...found, name: found.stem })),
        ]
      : [];
  const partsNamed = (word: string) =>
    parts.filter((part) => word === part.name || word === `${name}-${part.name}`);
  const support = baseName(PLUGIN_FILES);
  const rootOf = (path: string) => new RegExp(`^.*?/(?:skills|${support})/[^/]+(?=/)`).exec(path)?.[0];
  const paths = new Set(files.map(({ path }) => path));
  const mirrors = unique([...paths].flatMap((path) => rootOf(path) ?? [])).flatMap((installed): Mirror[] => {
    const isSupport = installed.includes(`/${support}/`);
    if (baseName(installed).startsWith('_')) return [];
    if (resource.kind === 'hook' || (resource.kind === 'skill' && !isSupport))
      return [{ installed, source: '' }];
    if (resource.kind !== 'plugin') return [];
    if (isSupport || paths.has(`${installed}/${PLUGIN_MANIFEST}`)) return [{ installed, source: '' }];
    const directory = partsNamed(baseName(installed)).find(({ kind }) => kind === 'skill')?.directory;
    return directory === undefined ? [] : [{ installed, source: below(folder, directory) }];
  });
  const of = (path: string): string | undefined => {
    const mirror = mirrors.find(({ installed }) => isWithin(path, installed));
    const inner = mirror && below(mirror.installed, path);
    if (resource.kind === 'skill' && inner === MAIN_FILE.skill) return baseName(resource.path);
    if (mirror) return join(mirror.source, inner ?? '');
    const root = rootOf(path);
    if (root !== undefined && path !== `${root}/${MAIN_FILE.skill}`) return undefined;
    if (resource.kind !== 'plugin') return below(folder, resource.path);
    const isAgent = path.includes('/agents/');
    const part = partsNamed(baseName(root ?? path).replace(/\..*/, '')).find(
      ({ kind }) => kind !== 'skill' && (kind === 'agent') === isAgent,
    );
    return part && below(folder, part.path);
  };
  return { mirrors, of };
}
