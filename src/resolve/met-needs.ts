// What it means for a resource that its needs are met, or are not.
import { unique } from '../base/collections.js';
import { quote } from '../base/phrases.js';
import { installName } from '../catalog/offers.js';
import { openPrompt, type Prompt } from '../catalog/prompt.js';
import { listItems } from '../catalog/tools.js';
import { setField } from '../formats/frontmatter.js';
import { applyEdits } from '../formats/text.js';
import { splitId } from '../lock/lock.js';
import { dependenciesOf } from '../platforms/claude/dependencies.js';
import { loadedName } from '../platforms/claude/vendor.js';
import { memoryTree } from '../tree/memory.js';
import type { Checked } from './checked.js';
import type { Node } from './member.js';
import type { Unmet } from './plugin-dependencies.js';
import type { Selection } from './selection.js';

/** One need, as its resource spells it, and what meets it. */
export interface Edge {
  written: string;
  met: { node: Node; resource: Selection['resource'] } | Unmet;
}

/** The agent, naming its skills as they are installed. */
function withSkills(agent: Prompt, names: ReadonlyMap<string, string>): Prompt {
  const written = listItems(agent.fields.get('skills')).map(({ text }) => text);
  const installed = written.map((name) => names.get(name) ?? name);
  if (agent.native || installed.join() === written.join()) return agent;
  const text = applyEdits(agent.file.text, [setField(agent.frontmatter, 'skills', installed)]);
  return openPrompt(memoryTree(new Map([[agent.path, { bytes: Buffer.from(text) }]])), agent);
}

/** A plugin that lacks a dependency loads nothing, and then neither does one that depends on it. */
export function faultsOf(edges: ReadonlyMap<Node, Edge[]>): Map<Node, Unmet> {
  const faults = new Map<Node, Unmet>();
  for (let count = -1; count < faults.size;) {
    count = faults.size;
    for (const [node, needs] of edges) {
      const plugin = node.checked?.resource;
      if (plugin?.kind !== 'plugin' || node.keepsRecord || faults.has(node)) continue;
      const required = new Set(dependenciesOf(plugin).map(({ name }) => name));
      const [fault] = needs.flatMap(({ written, met }): Unmet[] => {
        if (!required.has(written)) return [];
        if ('reasons' in met) return [met];
        const inner = faults.get(met.node);
        const reasons = inner?.reasons.map((reason, index) =>
          index === 0 ? `it needs ${met.node.from}, and ${reason}` : reason,
        );
        return reasons ? [{ ...inner, reasons }] : [];
      });
      if (fault) faults.set(node, fault);
    }
  }
  return faults;
}

/** The resource, calling what it needs by the installed names. */
export function withNeedsMet(checked: Checked, edges: Edge[], isAsked: boolean): Checked {
  const met = edges.flatMap(({ written, met: each }) =>
    'node' in each
      ? [{ written, id: each.node.id, name: splitId(each.node.id).name, resource: each.resource }]
      : [],
  );
  const unmet = edges.flatMap(({ written, met: each }) => ('reasons' in each ? [{ written, ...each }] : []));
  const lacking = unmet.map(
    ({ written, reasons }) =>
      `the skill ${quote(written)} that it needs cannot be installed with it: ${reasons.at(-1) ?? ''}`,
  );
  const ownName = installName(checked.resource);
  const isRenamed = !isAsked && !checked.isHeld && ownName !== checked.name;
  let { resource } = checked;
  if (resource.kind === 'agent' && met.length > 0)
    resource = withSkills(resource, new Map(met.map(({ written, name }) => [written, name])));
  // The installed copies belong to no marketplace and have no tags, so only a bare name finds one.
  const dependencies = unique(
    met.flatMap((each) => (each.resource.kind === 'plugin' ? loadedName(each.resource, each.name) : [])),
  );
  if (resource.kind === 'plugin' && dependenciesOf(resource).length > 0)
    resource = { ...resource, overrides: { ...resource.overrides, dependencies } };
  return {
    ...checked,
    resource,
    needs: met.map(({ id }) => id),
    lacks: unmet.length > 0 ? unmet.map(({ written }) => `skill/${written}`) : undefined,
    notes: [
      ...checked.notes,
      ...lacking,
      ...(isRenamed ? [`it has this name because ${quote(ownName)} is taken`] : []),
    ],
  };
}
