// What keeps an installed plugin from working as it does when Claude Code installs it.
import { join } from '../base/paths.js';
import { enumerate } from '../base/phrases.js';
import type { Catalog, Plugin } from '../catalog/model.js';
import { readText } from '../catalog/read.js';
import { parseJson } from '../formats/json.js';
import { MONITORS_FILE } from '../platforms/claude/plugin-facts.js';
import { declared } from '../platforms/claude/read-plugin.js';
import { isOffByDefault } from '../platforms/claude/vendor.js';
import type { PlatformId } from '../platforms/platform.js';

function nodePackages({ tree }: Catalog, { directory }: Plugin): string[] {
  const path = join(directory, 'package.json');
  if (!tree.isFile(path)) return [];
  return parseJson(readText(tree, path))
    .root.get('dependencies')
    .members.map(({ key }) => key);
}

export function pluginNotes(catalog: Catalog, plugin: Plugin, platforms: readonly PlatformId[]): string[] {
  const notes: string[] = [];
  const packages = nodePackages(catalog, plugin);
  if (packages.length > 0)
    notes.push(
      `the Node packages in its package.json (${enumerate(packages, 'and', 4)}) are not installed; if its scripts need them, run \`npm install\` in its folder`,
    );
  if (!platforms.includes('claude')) return notes;
  if (declared(plugin, 'monitors').length > 0 || catalog.tree.isFile(join(plugin.directory, MONITORS_FILE)))
    notes.push("Claude Code does not start the monitors of a project's plugin");
  if (isOffByDefault(plugin))
    notes.push(
      '"defaultEnabled" is true in the installed copy, since Claude Code would not load it otherwise',
    );
  return notes;
}
