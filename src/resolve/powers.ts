// What each resource that is about to be installed can do, held against the policy.
import { unique, uniqueBy } from '../base/collections.js';
import { below, foldCase, join } from '../base/paths.js';
import { listContents } from '../catalog/contents.js';
import { instructionsOf, openInstructions } from '../catalog/instructions.js';
import { type Catalog, PLUGIN_MANIFEST } from '../catalog/model.js';
import { openPrompt } from '../catalog/prompt.js';
import type { LockedResource } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { discover } from '../platforms/discover.js';
import { checkPowers, lockedHolder } from '../policy/denied.js';
import { executables } from '../review/abilities.js';
import { type Gain, gainsOf } from '../review/gains.js';
import { instructionPowers } from '../review/instruction-powers.js';
import { entryPowers, pluginPowers, promptPowers, serverPowers } from '../review/powers.js';
import { loadingEach } from '../tree/loading.js';
import { Tree } from '../tree/tree.js';
import type { Checked } from './checked.js';

/** A plugin has the powers of its parts too. */
function powersOf(tree: Tree, catalog: Catalog, resource: Checked['resource']): Gain[] {
  if (resource.kind === 'instruction') return gainsOf(undefined, instructionPowers(tree, resource), false);
  if (resource.kind === 'mcp') return gainsOf(undefined, serverPowers(tree, resource), false);
  if (resource.kind === 'hook') return gainsOf(undefined, pluginPowers(tree, resource.asPlugin), false);
  if (resource.kind !== 'plugin')
    return gainsOf(undefined, promptPowers(tree, resource), resource.kind === 'agent');
  const parts = [
    ...resource.prompts.map((found) => openPrompt(tree, found)),
    ...resource.servers,
    ...instructionsOf(catalog, resource).map((found) => openInstructions(tree, found)),
  ];
  return [
    ...gainsOf(undefined, pluginPowers(tree, resource), false),
    ...parts.flatMap((part) => powersOf(tree, catalog, part)),
  ];
}

/**
 * Claude Code loads any installed folder that has a manifest as a plugin, with all that is in it: a skill's too, and
 * whatever the source's own settings ignore. So the folder is read again, on its own.
 */
function folderPowers({ tree, resource }: Checked): Gain[] {
  if (resource.kind !== 'skill' && resource.kind !== 'plugin') return [];
  const { directory = '' } = resource;
  const paths = listContents(tree, directory, { owner: resource }).paths.map((path) =>
    below(directory, path),
  );
  if (resource.kind === 'skill' && !paths.some((path) => foldCase(path) === PLUGIN_MANIFEST)) return [];
  const folder = new Tree(new Map(paths.map((path) => [path, 'file'])), {
    read: (path) => tree.read(join(directory, path)),
    size: (path) => tree.size(join(directory, path)),
    isExecutable: (path) => tree.isExecutable(join(directory, path)),
  });
  const catalog = discover(folder, { layout: 'plugin' });
  return catalog.plugins
    .filter((plugin) => plugin.directory === '')
    .flatMap((plugin) => powersOf(folder, catalog, plugin));
}

function allPowers(checked: Checked): Gain[] {
  const { tree, linked, source, resource } = checked;
  const { entry } = source.options;
  const listed = (entry ? entryPowers(entry).abilities : []).filter(
    ({ kind }) => resource.kind === 'plugin' || kind === 'source',
  );
  const abilities = [...listed, ...executables(tree, '', linked.files)];
  return uniqueBy(
    [
      ...powersOf(tree, source.catalog, resource),
      ...folderPowers(checked),
      ...gainsOf(undefined, { abilities }, false),
    ],
    (gain) => JSON.stringify(gain),
  );
}

/**
 * Throws if the policy denies any, of those that were checked or of the `carried` ones. Returns the kinds of power
 * of the first, for the lock, unless nothing is denied.
 */
export async function permittedPowers(
  project: Project,
  checked: Checked[],
  carried: [string, LockedResource][],
): Promise<Map<string, string[]>> {
  if (project.manifest.policy.deny.size === 0) return new Map();
  const holders = await loadingEach(checked, (each) => ({
    ...each,
    powers: allPowers(each).map(({ kind, description, detail }) => ({
      kind,
      what: description.replace(/^new /, '') + (detail ? `: ${detail}` : ''),
    })),
  }));
  checkPowers(project, [...holders, ...carried.map(lockedHolder)]);
  return new Map(holders.map(({ id, powers }) => [id, unique(powers.map(({ kind }) => kind)).sort()]));
}
