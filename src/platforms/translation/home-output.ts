// A writer speaks of a project's files. For the home, this sends what it writes to their counterparts.
import { configInHome, isForEditor, peersInHome } from '../home/sharing.js';
import type { Output, PlatformId } from '../platform.js';

/** The paths of files are respelt last, once the links between them are settled. */
export function homeOutput(id: PlatformId, out: Output): Output {
  return {
    ...out,
    peers: peersInHome(id, out.peers),
    file(path, text) {
      if (!isForEditor(path)) out.file(path, text);
    },
    entry(config, ...rest) {
      if (!isForEditor(config.path)) out.entry(configInHome(id, config), ...rest);
    },
    lose(predicate, ...rest) {
      if (!predicate.endsWith('(in VS Code)')) out.lose(predicate, ...rest);
    },
  };
}
