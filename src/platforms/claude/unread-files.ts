// Files in a project's .claude folder that look as if Claude Code read them.
import { join } from '../../base/paths.js';
import type { Catalog } from '../../catalog/model.js';
import { addNative, type NativeFormat, SYNTAXES } from '../../catalog/native.js';

function unread(message: string, hint: string): NativeFormat {
  return {
    reader: 'claude',
    noun: 'file',
    parse: SYNTAXES.json,
    consequence: 'ignores',
    faults: ({ file }) => [
      { kind: 'never-read', at: file.at(0), message, hint, consequence: 'ignores', noun: 'file' },
    ],
  };
}

const SERVERS = unread("a project's servers are read only from .mcp.json in its root", 'Move them there.');
const HOOKS = unread(
  "a project's hooks are read only from its settings",
  'Move them to "hooks" in .claude/settings.json.',
);

export function addUnreadFiles(catalog: Catalog, directory: string): void {
  const add = (format: NativeFormat, ...names: string[]): void => {
    for (const path of names.map((name) => join(directory, '.claude', name)))
      // A plugin's manifest may name the file.
      if (catalog.tree.isFile(path) && !catalog.documents.has(path))
        addNative(catalog, { path, format, directory });
  };
  add(SERVERS, '.mcp.json', 'mcp.json');
  add(HOOKS, 'hooks.json', 'hooks/hooks.json');
}
