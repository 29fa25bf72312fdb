// The parts of plugins, for the assistants that load no plugins, and the names that they get there.
import { groupBy, own, uniqueBy } from '../base/collections.js';
import { foldCase } from '../base/paths.js';
import { type Instructions, instructionsOf, openInstructions } from '../catalog/instructions.js';
import type { Server } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { installName } from '../catalog/offers.js';
import { openPrompt, type Prompt } from '../catalog/prompt.js';
import { splitId } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { loadingEach } from '../tree/loading.js';
import type { Checked } from './checked.js';
import type { Node } from './member.js';
import { prefixedName } from './names.js';

/** A plugin's skill, command, agent or server, for the assistants that do not load plugins; or its instruction, for all. */
export interface Part {
  owner: Checked;
  resource: Prompt | Server | Instructions;
  name: string;
  /** The lock has it under this name already. */
  isHeld?: boolean;
  /** Says why it has another name than its own. */
  note?: string;
}

export function partId({ resource, name }: Pick<Part, 'resource' | 'name'>): string {
  return `${resource.kind}/${name}`;
}

function partsOf(owner: Checked, alone: ReadonlySet<string>, { platforms }: Project): Part[] {
  const { resource: plugin, tree, from } = owner;
  if (plugin.kind !== 'plugin') return [];
  const loose = platforms.some((id) => id !== 'claude')
    ? [...plugin.prompts.map((found) => openPrompt(tree, found)), ...plugin.servers]
    : [];
  const instructions = instructionsOf(owner.source.catalog, plugin).map((found) =>
    openInstructions(tree, found),
  );
  const parts = [...loose, ...instructions]
    .map((resource) => ({ owner, resource, name: installName(resource) }))
    .filter(({ resource, name }) => name !== '' && !alone.has(`${resource.kind} ${from}/${name}`));
  return uniqueBy(parts, partId);
}

/** The name that the lock has for each part of one plugin, where that is still to be had. */
function heldNames(parts: Part[], held: readonly string[], taken: Set<string>): Map<Part, string> {
  const names = new Map<Part, string>();
  const claim = (part: Part, name: string): void => {
    const id = partId({ ...part, name });
    if (names.has(part) || !held.includes(id) || taken.has(foldCase(id))) return;
    taken.add(foldCase(id));
    names.set(part, name);
  };
  for (const part of parts) claim(part, part.name);
  for (const part of parts) {
    const prefixed = slugOf(`${part.owner.name}-${part.name}`);
    const numbered = held
      .map((id) => splitId(id).name)
      .filter((name) => name.replace(/-\d+$/, '') === prefixed);
    for (const name of [prefixed, ...numbered]) claim(part, name);
  }
  return names;
}

/**
 * The parts of `plugins`, among all the `nodes` of a project. Only Claude Code has namespaces, so elsewhere a new part
 * takes its plugin's name in front where it would clash.
 */
export async function nameParts(
  plugins: Checked[],
  nodes: Node[],
  project: Project,
  occupied: ReadonlySet<string>,
): Promise<Part[]> {
  const { lock, platforms } = project;
  const alone = new Set(nodes.map(({ id, from }) => `${splitId(id).kind} ${from}`));
  const lists = await loadingEach(plugins, (owner) => partsOf(owner, alone, project));
  const taken = new Set(nodes.map(({ id }) => foldCase(id)));
  const held = new Map(
    lists.flatMap((parts, index) => {
      const { id, isHeld } = plugins[index] as Checked;
      return [...heldNames(parts, (isHeld && own(lock?.resources, id)?.parts) || [], taken)];
    }),
  );
  const named = new Set(plugins.map(({ id }) => id));
  const commands = new Map<string, string>();
  for (const { id, locked, selection } of nodes) {
    const record = locked ?? (selection?.isHeld ? own(lock?.resources, id) : undefined);
    for (const each of record ? [id, ...(record.parts ?? [])] : []) {
      if (!named.has(id)) taken.add(foldCase(each));
      if (each.startsWith('command/')) commands.set(each.replace('command', 'skill'), id);
    }
  }
  const all = lists.flat();
  const rivals = groupBy(
    all.filter((part) => !held.has(part)),
    (part) => foldCase(partId(part)),
  );
  // A new skill must not hide another's command either, which some assistants get as a skill.
  const isFree = ({ resource, owner }: Part, name: string): boolean => {
    const id = partId({ resource, name });
    return !taken.has(foldCase(id)) && !occupied.has(id) && (commands.get(id) ?? owner.id) === owner.id;
  };
  const plain = new Set(
    [...rivals.values()].flatMap(([part, other]) => (!other && isFree(part, part.name) ? [part] : [])),
  );
  for (const part of plain) taken.add(foldCase(partId(part)));
  return all.map((part) => {
    if (held.has(part) || plain.has(part))
      return { ...part, name: held.get(part) ?? part.name, isHeld: held.has(part) };
    const { kind } = part.resource;
    const name = prefixedName(part.owner.name, part.name, (each) => isFree(part, each));
    taken.add(foldCase(partId({ ...part, name })));
    const seen =
      kind === 'skill' && platforms.includes('claude')
        ? '; OpenCode, Copilot and Cursor also see the vendored one, under the old name'
        : '';
    const where = kind === 'instruction' ? '' : 'outside Claude Code ';
    return {
      ...part,
      name,
      note: `${where}its ${kind} "${part.name}" is "${name}", because the name is taken${seen}`,
    };
  });
}
