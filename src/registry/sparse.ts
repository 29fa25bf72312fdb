// What a registered repository needs on disk. Installs come from the cache of pins, and not from here.
import { unique } from '../base/collections.js';
import { isWithin } from '../base/paths.js';
import { FOLDER } from '../catalog/model.js';
import { MANIFEST_FILE } from '../config/find.js';
import { configIn } from '../config/validation.js';
import type { Chooser } from '../git/clone.js';
import { openCatalog } from '../platforms/discover.js';
import { hookScripts } from '../rules/script-uses.js';
import { commitTree } from '../tree/commit.js';
import { loading } from '../tree/loading.js';

/** The Go CLI installs from these, and its own `git pull` must bring what is new in them. */
const GO_FOLDERS = [FOLDER.skill, FOLDER.command, FOLDER.agent, FOLDER.mcp];

/** Those folders, and whatever it takes to list, show and check the resources elsewhere. */
export const neededPaths: Chooser = async (repository, commit) => {
  const tree = await commitTree(repository, commit);
  const catalog = await openCatalog(tree, await loading(() => configIn(tree)));
  const links = tree.paths.filter((path) => tree.entries.get(path) === 'link');
  const files = [
    MANIFEST_FILE,
    ...catalog.documents.keys(),
    ...[...catalog.prompts, ...catalog.natives, ...catalog.strays].map(({ path }) => path),
    ...catalog.hooks
      .flatMap(hookScripts)
      .map(({ path }) => path)
      .filter((path) => tree.isFile(path)),
  ];
  const inGoFolder = (path: string): boolean => GO_FOLDERS.some((folder) => isWithin(path, folder));
  const linked = [...files, ...links.filter(inGoFolder)].map((path) => tree.resolve(path).real);
  return [
    ...GO_FOLDERS,
    ...unique([...files, ...links, ...linked]).filter((path) => path && !inGoFolder(path)),
  ];
};
