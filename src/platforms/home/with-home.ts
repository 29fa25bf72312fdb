// The paths that an assistant has in the user's home.
import { unique } from '../../base/collections.js';
import { PLUGIN_FILES } from '../../catalog/model.js';
import type { Facts } from '../platform.js';
import { homeRootOf, inHome } from './paths.js';

/** An assistant, with its paths in the home among those that may be written. */
export function withHome<T extends Facts>(platform: T): T {
  const { folders, skillFolders, configs, home } = platform;
  const inProject = [PLUGIN_FILES, ...skillFolders, ...folders];
  return {
    ...platform,
    folders: unique([...folders, ...inProject.map(inHome).filter(homeRootOf)]),
    configs: [...configs, home.servers],
  };
}
