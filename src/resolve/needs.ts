// What the checked resources need comes along: a plugin's dependencies, an agent's skills, linked skills.
import { groupBy, mapConcurrently, memoize, unique, uniqueBy } from '../base/collections.js';
import { foldCase } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import type { Kind, Plugin, PromptFile } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { installName, qualifiedName } from '../catalog/offers.js';
import { heldPrompt, openPrompt, type Prompt } from '../catalog/prompt.js';
import { listItems } from '../catalog/tools.js';
import { setField } from '../formats/frontmatter.js';
import { applyEdits } from '../formats/text.js';
import { pinId, splitId } from '../lock/lock.js';
import { dependenciesOf } from '../platforms/claude/dependencies.js';
import { loadedName } from '../platforms/claude/vendor.js';
import type { Source, Sources } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';
import { memoryTree } from '../tree/memory.js';
import type { Checked } from './checked.js';
import { findDependency, findVersion, rangeFault, type Unmet } from './plugin-dependencies.js';
import type { Rejection, Selection } from './selection.js';

type Target = Pick<Selection, 'source' | 'resource' | 'path'>;

/** One thing that a resource needs, as the resource spells it. */
interface Need {
  written: string;
  found: Target | Unmet;
}

interface Node {
  checked: Checked;
  isAsked: boolean;
  needs: { written: string; met: Node | Unmet }[];
  /** Why it cannot be installed after all. */
  fault?: Unmet;
}

/** Equal for the sources that hold the same files, whatever their edition. */
export function originKey({ repo, pin, options }: Source): string {
  return `${repo} ${options.entry?.get('name').string ?? ''} ${pinId(pin)}`;
}

function keyOf({ source, resource }: Target): string {
  const place = resource.kind === 'mcp' ? resource.path : (resource.directory ?? resource.path);
  const name = resource.kind === 'plugin' ? resource.name : '';
  return `${originKey(source)} ${resource.kind} ${source.catalog.tree.resolve(place).real} ${name}`;
}

function skillTarget(source: Source, found: PromptFile): Target {
  return { source, resource: heldPrompt(source.catalog, found), path: found.directory || found.path };
}

/** A source's skills, under each name that an agent may call them by. */
function skillsByName({ catalog }: Source): Map<string, { found: PromptFile }[]> {
  const named = catalog.prompts
    .filter(({ kind }) => kind === 'skill')
    .flatMap((found) =>
      unique([openPrompt(catalog.tree, found).name, found.stem])
        .flatMap((each) => [each, `${found.plugin?.name ?? ''}:${each}`])
        // A part of a string keeps the whole of it alive, and a clone does not.
        .map((name) => ({ name: structuredClone(name), found })),
    );
  return groupBy(named, ({ name }) => name);
}

/** The agent, naming its skills as they are installed. */
function withSkills(agent: Prompt, names: ReadonlyMap<string, string>): Prompt {
  const written = listItems(agent.fields.get('skills')).map(({ text }) => text);
  const installed = written.map((name) => names.get(name) ?? name);
  if (agent.native || installed.join() === written.join()) return agent;
  const text = applyEdits(agent.file.text, [setField(agent.frontmatter, 'skills', installed)]);
  return openPrompt(memoryTree(new Map([[agent.path, { bytes: Buffer.from(text) }]])), agent);
}

function lockedKey(kind: Kind, from: string, path: string | undefined): string {
  return JSON.stringify([kind, from, path]);
}

function twinKey({ source, sha256 }: Checked): string {
  return `${source.repo} ${sha256}`;
}

class Closure {
  readonly nodes: Node[] = [];
  private readonly known = new Map<string, Node | Unmet>();
  private readonly taken: Set<string>;
  private readonly skillsOf = memoize(skillsByName);
  private readonly askedById: Map<string, Checked[]>;
  /** The ids that the lock has for what only came along, by `lockedKey`. */
  private readonly held: Map<string, [string, unknown][]>;
  private readonly twins = new Map<string, Node>();

  constructor(
    private readonly asked: Checked[],
    private readonly sources: Sources,
    private readonly submodules: Submodules,
    private readonly check: (selections: Selection[]) => Promise<(Checked | Rejection)[]>,
  ) {
    this.add(asked.map((checked) => ({ checked, isAsked: true, needs: [] })));
    this.askedById = groupBy(asked, ({ id }) => id);
    this.held = groupBy(
      Object.entries(sources.project.lock?.resources ?? {}).filter(([, { indirect }]) => indirect),
      ([id, { from, path }]) => lockedKey(splitId(id).kind, from, path),
    );
    this.taken = new Set(asked.map(({ resource, name }) => this.slot(resource.kind, name)));
    // Of a resource that is also installed under an alias, the copy with its own name is meant.
    for (const node of this.nodes)
      if (!this.known.has(keyOf(node.checked)) || node.checked.request.as === undefined)
        this.known.set(keyOf(node.checked), node);
  }

  private add(nodes: Node[]): void {
    for (const node of nodes) {
      this.nodes.push(node);
      if (!this.twins.has(twinKey(node.checked))) this.twins.set(twinKey(node.checked), node);
    }
  }

  /** For Claude Code, a plugin is installed among the skills. */
  private slot(kind: Kind, name: string): string {
    const isVendored = kind === 'plugin' && this.sources.project.platforms.includes('claude');
    return foldCase(`${isVendored ? 'skill' : kind}/${name}`);
  }

  /** An identical copy from elsewhere in the source serves as well. */
  private twinOf(checked: Checked): Node | undefined {
    return checked.resource.kind === 'skill' ? this.twins.get(twinKey(checked)) : undefined;
  }

  /** The nearest skill of each name: in the agent's plugin, then in its layout, then anywhere in its source. */
  private agentNeeds(source: Source, agent: Prompt): Need[] {
    const distance = ({ found }: { found: PromptFile }): number =>
      found.scope === agent.scope ? 0 : found.copy || found.layout === 'project' ? 2 : 1;
    return listItems(agent.fields.get('skills')).map(({ text: written }) => {
      const [nearest] = [...(this.skillsOf(source).get(written) ?? [])].sort(
        (a, b) => distance(a) - distance(b),
      );
      const found = nearest
        ? skillTarget(source, nearest.found)
        : this.askedById.get(`skill/${written}`)?.[0];
      return { written, found: found ?? { reasons: [`${source.repo} has no skill of that name`] } };
    });
  }

  private async pluginNeeds(source: Source, resource: Plugin): Promise<Need[]> {
    return mapConcurrently(dependenciesOf(resource), async (dependency) => {
      const listed = await findDependency(this.sources, this.submodules, { source, resource }, dependency);
      const asked = this.asked.filter(
        (each) => each.resource.kind === 'plugin' && each.resource.name === dependency.name,
      );
      const written = dependency.name;
      // What its own marketplace lacks, aix.yaml may take from elsewhere.
      const found = 'reasons' in listed ? (asked[0] ?? listed) : listed;
      if ('reasons' in found || found.resource.kind !== 'plugin') return { written, found };
      const fault = rangeFault(dependency, found.resource, found.source.repo);
      if (!fault) return { written, found };
      // Beside the version that aix.yaml asks for, another would run each hook twice.
      const tagged = asked.length > 0 ? undefined : await findVersion(this.sources, found.source, dependency);
      return { written, found: tagged ?? fault };
    });
  }

  private async needsOf({ source, resource, linked }: Checked): Promise<Need[]> {
    if (source.catalog.edition === 1) return [];
    if (resource.kind === 'agent') return this.agentNeeds(source, resource);
    const skills = linked.skills.map((found) => ({ written: found.stem, found: skillTarget(source, found) }));
    return resource.kind === 'plugin' ? [...(await this.pluginNeeds(source, resource)), ...skills] : skills;
  }

  /** It keeps the name that the lock has for it. One whose own name is taken gets its source's in front. */
  private select(needer: Checked, target: Target): Selection {
    const { source, resource, path } = target;
    const { kind } = resource;
    const own = installName(resource);
    const plugin = resource.kind === 'plugin' ? undefined : resource.plugin?.name;
    const wanted = qualifiedName({ plugin, name: own });
    const from = `${source.repo}:${wanted}`;
    const locked = (this.held.get(lockedKey(kind, from, path)) ?? []).map(([id]) => splitId(id).name);
    const prefixed = slugOf(`${plugin ?? source.repo}-${own}`);
    const isFree = (name: string): boolean => name !== '' && !this.taken.has(this.slot(kind, name));
    let name = [...locked, own, prefixed].find(isFree);
    for (let count = 2; name === undefined; count++) name = [`${prefixed}-${count}`].find(isFree);
    this.taken.add(this.slot(kind, name));
    const request = { kind, repo: source.repo, name: wanted, field: needer.request.field };
    return { source, resource, path, request, from, name };
  }

  /** One level at a time, so that each costs one batch of downloads. */
  async grow(): Promise<void> {
    for (let level = [...this.nodes]; level.length > 0;) {
      const needs = (
        await mapConcurrently(level, async (node) =>
          (await this.needsOf(node.checked)).map((need) => ({ ...need, node })),
        )
      ).flat();
      const fresh = uniqueBy(
        needs.flatMap(({ node, found }) =>
          'reasons' in found || this.known.has(keyOf(found)) ? [] : [{ node, found, key: keyOf(found) }],
        ),
        ({ key }) => key,
      );
      const outcomes = await this.check(fresh.map(({ node, found }) => this.select(node.checked, found)));
      level = [];
      for (const [index, outcome] of outcomes.entries()) {
        const met: Node | Unmet =
          'reasons' in outcome
            ? { reasons: [`it needs ${outcome.from}, which cannot be installed`, ...outcome.reasons] }
            : (this.twinOf(outcome) ?? { checked: outcome, isAsked: false, needs: [] });
        this.known.set(fresh[index]?.key ?? '', met);
        if ('checked' in met && met.checked === outcome) level.push(met);
      }
      this.add(level);
      for (const { node, written, found } of needs) {
        const met = 'reasons' in found ? found : this.known.get(keyOf(found));
        if (met && met !== node) node.needs.push({ written, met });
      }
    }
  }
}

/** A plugin that lacks a dependency loads nothing, and then neither does one that depends on it. */
function spreadFaults(nodes: Node[]): void {
  const plugins = nodes.filter(({ checked }) => checked.resource.kind === 'plugin');
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const node of plugins.filter(({ fault }) => !fault)) {
      const required = new Set(
        node.checked.resource.kind === 'plugin'
          ? dependenciesOf(node.checked.resource).map(({ name }) => name)
          : [],
      );
      const faults = node.needs.flatMap(({ written, met }): Unmet[] => {
        if (!required.has(written)) return [];
        if ('reasons' in met) return [met];
        const reasons = met.fault?.reasons.map((reason, index) =>
          index === 0 ? `it needs ${met.checked.from}, and ${reason}` : reason,
        );
        return reasons ? [{ ...met.fault, reasons }] : [];
      });
      node.fault = faults[0];
      if (node.fault) isSettled = false;
    }
  }
}

function finish({ checked, isAsked, needs }: Node, neededBy: string[]): Checked {
  const met = needs.flatMap(({ written, met: each }) =>
    'checked' in each ? [{ written, ...each.checked }] : [],
  );
  const lacking = needs.flatMap(({ written, met: each }) =>
    'reasons' in each
      ? [
          `the skill ${quote(written)} that it needs cannot be installed with it: ${each.reasons.at(-1) ?? ''}`,
        ]
      : [],
  );
  const own = installName(checked.resource);
  const renamed = !isAsked && own !== checked.name ? [`it has this name because ${quote(own)} is taken`] : [];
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
    neededBy,
    indirect: isAsked ? undefined : true,
    notes: [...checked.notes, ...lacking, ...renamed],
  };
}

/** `rejections` are those of `asked` whose dependencies cannot be had. */
export async function withNeeds(
  asked: Checked[],
  sources: Sources,
  submodules: Submodules,
  check: (selections: Selection[]) => Promise<(Checked | Rejection)[]>,
): Promise<{ checked: Checked[]; rejections: Rejection[] }> {
  const closure = new Closure(asked, sources, submodules, check);
  await closure.grow();
  const { nodes } = closure;
  spreadFaults(nodes);
  const needers = new Map(
    nodes.filter(({ isAsked, fault }) => isAsked && !fault).map((node) => [node, [] as string[]]),
  );
  for (const [node] of needers)
    for (const { met } of node.needs) {
      if (!('checked' in met)) continue;
      if (!needers.has(met)) needers.set(met, []);
      needers.get(met)?.push(node.checked.id);
    }
  return {
    checked: [...needers].map(([node, ids]) => finish(node, unique(ids).sort())),
    rejections: nodes.flatMap(({ checked, isAsked, fault }) =>
      isAsked && fault ? [{ ...checked, ...fault }] : [],
    ),
  };
}
