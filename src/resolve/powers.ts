// What each resource that is about to be installed can do, held against the policy.
import { unique } from '../base/collections.js';
import { instructionsOf, openInstructions } from '../catalog/instructions.js';
import { openPrompt } from '../catalog/prompt.js';
import type { Project } from '../lock/project.js';
import { checkPowers } from '../policy/denied.js';
import { executables } from '../review/abilities.js';
import { type Gain, gainsOf } from '../review/gains.js';
import { instructionPowers } from '../review/instruction-powers.js';
import { entryPowers, pluginPowers, promptPowers, serverPowers } from '../review/powers.js';
import { loadingEach } from '../tree/loading.js';
import type { Checked } from './checked.js';

/** A plugin has the powers of its parts too. */
function ownPowers(checked: Checked, resource = checked.resource): Gain[] {
  const { tree, source } = checked;
  if (resource.kind === 'instruction') return gainsOf(undefined, instructionPowers(tree, resource), false);
  if (resource.kind === 'mcp') return gainsOf(undefined, serverPowers(tree, resource), false);
  if (resource.kind === 'hook') return gainsOf(undefined, pluginPowers(tree, resource.asPlugin), false);
  if (resource.kind !== 'plugin')
    return gainsOf(undefined, promptPowers(tree, resource), resource.kind === 'agent');
  const parts = [
    ...resource.prompts.map((found) => openPrompt(tree, found)),
    ...resource.servers,
    ...instructionsOf(source.catalog, resource).map((found) => openInstructions(tree, found)),
  ];
  return [
    ...gainsOf(undefined, pluginPowers(tree, resource), false),
    ...parts.flatMap((part) => ownPowers(checked, part)),
  ];
}

function allPowers(checked: Checked): Gain[] {
  const { tree, linked, source, resource } = checked;
  const { entry } = source.options;
  const listed = (entry ? entryPowers(entry).abilities : []).filter(
    ({ kind }) => resource.kind === 'plugin' || kind === 'source',
  );
  const abilities = [...listed, ...executables(tree, '', linked.files)];
  return [...ownPowers(checked), ...gainsOf(undefined, { abilities }, false)];
}

/** Throws if the policy denies any. Returns the kinds of power by resource, for the lock, unless nothing is denied. */
export async function permittedPowers(project: Project, checked: Checked[]): Promise<Map<string, string[]>> {
  if (project.manifest.policy.deny.size === 0) return new Map();
  const holders = await loadingEach(checked, (each) => ({
    ...each,
    powers: allPowers(each).map(({ kind, description, detail }) => ({
      kind,
      what: description.replace(/^new /, '') + (detail ? `: ${detail}` : ''),
    })),
  }));
  checkPowers(project, holders);
  return new Map(holders.map(({ id, powers }) => [id, unique(powers.map(({ kind }) => kind)).sort()]));
}
