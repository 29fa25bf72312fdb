// What the checked resources need comes along: a plugin's dependencies, an agent's skills, linked skills.
import { groupBy, mapConcurrently, memoize, unique, uniqueBy } from '../base/collections.js';
import { baseName, join } from '../base/paths.js';
import type { Kind, Plugin, PromptFile } from '../catalog/model.js';
import { installName, qualifiedName } from '../catalog/offers.js';
import { heldPrompt, openPrompt, type Prompt } from '../catalog/prompt.js';
import { listItems } from '../catalog/tools.js';
import { isAliased } from '../config/requests.js';
import { needsIn } from '../lock/context.js';
import { type LockedResource, repoOf, splitId } from '../lock/lock.js';
import { dependenciesOf } from '../platforms/claude/dependencies.js';
import { keyOf, lockedKeys } from '../sources/keys.js';
import type { Source } from '../sources/sources.js';
import type { Checked } from './checked.js';
import type { Checker } from './checker.js';
import type { Member, Node } from './member.js';
import { type Edge, faultsOf, withNeedsMet } from './met-needs.js';
import { type HeldNames, prefixedName, slotOf } from './names.js';
import { findDependency, findVersion, rangeFault, type Unmet } from './plugin-dependencies.js';
import type { Rejection, Selection } from './selection.js';

type Target = Pick<Selection, 'source' | 'resource' | 'path'>;

/** One thing that a resource needs, as the resource spells it. */
interface Need {
  written: string;
  found: Target | Unmet;
}

export interface Scope {
  checker: Checker;
  names: HeldNames;
  /** The ids that the user's own files have. */
  occupied: ReadonlySet<string>;
  /** Checks those of some members that this run builds. */
  toNodes: (members: Member[]) => Promise<(Node | Rejection)[]>;
}

function placeKey({ catalog }: Source, kind: Kind, path: string, name: string): string {
  return `${kind} ${catalog.tree.resolve(join(path)).real} ${kind === 'plugin' ? name : ''}`;
}

function targetKey({ source, resource, path }: Target): string {
  return `${keyOf(source)} ${placeKey(source, resource.kind, path, installName(resource))}`;
}

function nameInSource({ from }: Pick<Member, 'from'>): string {
  return baseName(from.replace(':', '/'));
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

class Closure {
  /** Those that are asked for, and all that they lead to. */
  readonly reached = new Map<string, Node>();
  readonly edges = new Map<Node, Edge[]>();
  private readonly members: Map<string, Node>;
  private readonly found = new Map<string, Node | Unmet>();
  private readonly taken: Set<string>;
  private readonly skillsOf = memoize(skillsByName);
  private readonly lockedNeeds: (id: string) => string[];
  private readonly twins = new Map<string, Node>();
  private readonly bySource: Map<string, Node[]>;
  private readonly askedPlugins: Map<string, Node[]>;
  private readonly lockedSpares: Map<string, [string, LockedResource][]>;

  /** `spare` are locked resources that stay if something needs them. */
  constructor(
    asked: Node[],
    spare: Member[],
    private readonly scope: Scope,
  ) {
    const { lock } = scope.checker.sources.project;
    const { sourceOf } = lockedKeys(lock);
    const all: Node[] = [...asked, ...spare.map((member) => ({ ...member }))];
    this.members = new Map(all.map((node) => [node.id, node]));
    this.taken = new Set(all.map(({ id }) => this.slot(splitId(id).kind, splitId(id).name)));
    this.lockedNeeds = needsIn(lock?.resources ?? {});
    this.bySource = groupBy(all, ({ id, selection, locked }) =>
      selection ? keyOf(selection.source) : locked ? sourceOf(id, locked) : '',
    );
    this.askedPlugins = groupBy(
      asked.filter(({ id }) => splitId(id).kind === 'plugin'),
      (node) => node.selection?.resource.name ?? nameInSource(node),
    );
    this.lockedSpares = groupBy(
      Object.entries(lock?.resources ?? {}).filter(([, each]) => each.neededBy && !isAliased(each)),
      ([id, each]) => `${splitId(id).kind} ${repoOf(each)}`,
    );
    for (const node of all) this.noteTwin(node);
    for (const node of asked) this.reached.set(node.id, node);
  }

  private slot(kind: Kind, name: string): string {
    return slotOf(kind, name, this.scope.names.vendors);
  }

  /** An identical copy of a skill from elsewhere in the source serves as well. */
  private noteTwin(node: Node): Node {
    const key = `${repoOf(node)} ${(node.checked ?? node.locked)?.sha256 ?? ''}`;
    if (splitId(node.id).kind !== 'skill') return node;
    if (!this.twins.has(key)) this.twins.set(key, node);
    return this.twins.get(key) ?? node;
  }

  /** Of a resource that is also installed under an alias, the copy with its own name is meant. */
  private readonly membersIn = memoize((source: Source) => {
    const isAlias = ({ askedBy }: Node): number => Number(isAliased({ askedBy }));
    return groupBy(
      [...(this.bySource.get(keyOf(source)) ?? [])].sort((a, b) => isAlias(a) - isAlias(b)),
      (node) => {
        const name = node.selection ? installName(node.selection.resource) : nameInSource(node);
        return placeKey(source, splitId(node.id).kind, node.path, name);
      },
    );
  });

  private known(target: Target): Node | Unmet | undefined {
    const { source, resource, path } = target;
    const member = this.membersIn(source).get(placeKey(source, resource.kind, path, installName(resource)));
    return member?.[0] ?? this.found.get(targetKey(target));
  }

  private async targetOf(node: Node | undefined): Promise<Target | undefined> {
    return node && (node.checked ?? (await this.scope.checker.open([node]))[0]);
  }

  /** The nearest skill of each name: in the agent's plugin, then in its layout, then anywhere in its source. */
  private agentNeeds(source: Source, agent: Prompt): Promise<Need[]> {
    const distance = ({ found }: { found: PromptFile }): number =>
      found.scope === agent.scope ? 0 : found.copy || found.layout === 'project' ? 2 : 1;
    return mapConcurrently(listItems(agent.fields.get('skills')), async ({ text: written }) => {
      const [nearest] = [...(this.skillsOf(source).get(written) ?? [])].sort(
        (a, b) => distance(a) - distance(b),
      );
      const named = this.members.get(`skill/${written}`);
      const found = nearest
        ? skillTarget(source, nearest.found)
        : await this.targetOf(named?.askedBy.length ? named : undefined);
      return { written, found: found ?? { reasons: [`${source.repo} has no skill of that name`] } };
    });
  }

  private async pluginNeeds(source: Source, resource: Plugin): Promise<Need[]> {
    const { sources, submodules } = this.scope.checker;
    return mapConcurrently(dependenciesOf(resource), async (dependency) => {
      const listed = await findDependency(sources, submodules, { source, resource }, dependency);
      const asked = this.askedPlugins.get(dependency.name)?.[0];
      const written = dependency.name;
      // What its own marketplace lacks, aix.yaml may take from elsewhere.
      const found = 'reasons' in listed ? ((await this.targetOf(asked)) ?? listed) : listed;
      if ('reasons' in found || found.resource.kind !== 'plugin') return { written, found };
      const fault = rangeFault(dependency, found.resource, found.source.repo);
      if (!fault) return { written, found };
      // Beside the version that aix.yaml asks for, another would run each hook twice.
      const tagged = asked ? undefined : await findVersion(sources, found.source, dependency);
      return { written, found: tagged ?? fault };
    });
  }

  /** Looking further could need a pin that the lock does not have. */
  private async lockedPluginNeeds({ id }: Node, plugin: Plugin): Promise<Need[]> {
    const needed = this.lockedNeeds(id).flatMap(
      (each) => (each.startsWith('plugin/') && this.members.get(each)) || [],
    );
    const needs = await mapConcurrently(dependenciesOf(plugin), async ({ name }) => {
      const found = await this.targetOf(
        needed.find((each) => nameInSource(each) === name) ?? this.askedPlugins.get(name)?.[0],
      );
      return found ? [{ written: name, found }] : [];
    });
    return needs.flat();
  }

  private async needsOf(node: Node): Promise<Need[]> {
    if (!node.checked) return [];
    const { source, resource, linked } = node.checked;
    if (resource.kind === 'agent') return this.agentNeeds(source, resource);
    const skills = linked.skills.map((found) => ({ written: found.stem, found: skillTarget(source, found) }));
    if (resource.kind !== 'plugin') return skills;
    const plugins = node.keepsRecord
      ? this.lockedPluginNeeds(node, resource)
      : this.pluginNeeds(source, resource);
    return [...(await plugins), ...skills];
  }

  /** It keeps the name that the lock has for it. One whose own name is taken gets its source's in front. */
  private memberFor(needer: Checked, { source, resource, path }: Target): Member {
    const { kind } = resource;
    const ownName = installName(resource);
    const plugin = resource.kind === 'plugin' ? undefined : resource.plugin?.name;
    const wanted = qualifiedName({ plugin, name: ownName });
    const from = `${source.repo}:${wanted}`;
    const isUnused = (name: string): boolean => name !== '' && !this.taken.has(this.slot(kind, name));
    const spares = (this.lockedSpares.get(`${kind} ${source.repo}`) ?? []).filter(([id]) =>
      isUnused(splitId(id).name),
    );
    const [id] =
      spares.find(([, each]) => each.from === from && each.path === path) ??
      spares.find(([, each]) =>
        kind === 'skill' && each.path === path
          ? keyOf(source) === source.repo
          : each.from === from && source.catalog.tree.targetOf(each.path ?? '') === 'missing',
      ) ??
      [];
    const isFree = (name: string): boolean =>
      isUnused(name) &&
      !this.scope.names.isTaken(kind, name, from) &&
      !this.scope.occupied.has(`${kind}/${name}`);
    const name =
      id !== undefined
        ? splitId(id).name
        : isFree(ownName)
          ? ownName
          : prefixedName(plugin ?? source.repo, ownName, isFree);
    this.taken.add(this.slot(kind, name));
    const request = { kind, repo: source.repo, name: wanted, field: needer.request.field };
    const selection = { source, resource, path, request, from, name, isHeld: id !== undefined };
    return { id: `${kind}/${name}`, from, path, askedBy: [], selection };
  }

  /** The members that a node keeps installed. */
  neededBy(node: Node): Node[] {
    if (node.checked && !node.keepsRecord)
      return (this.edges.get(node) ?? []).flatMap(({ met }) => ('node' in met ? met.node : []));
    return this.lockedNeeds(node.id).flatMap((id) => this.members.get(id) ?? []);
  }

  private async addMissing(needs: (Need & { node: Node })[]): Promise<void> {
    const fresh = uniqueBy(
      needs.flatMap(({ node: { checked, keepsRecord }, found }) =>
        'reasons' in found || !checked || keepsRecord || this.known(found) ? [] : [{ checked, found }],
      ),
      ({ found }) => targetKey(found),
    );
    const outcomes = await this.scope.toNodes(
      fresh.map(({ checked, found }) => this.memberFor(checked, found)),
    );
    for (const [index, { found }] of fresh.entries()) {
      const outcome = outcomes[index] as Node | Rejection;
      const met =
        'reasons' in outcome
          ? { reasons: [`it needs ${outcome.from}, which cannot be installed`, ...outcome.reasons] }
          : this.noteTwin(outcome);
      this.found.set(targetKey(found), met);
      // A resource that is carried over finds it by the id that the lock has.
      if (met === outcome && 'id' in met && met.selection?.isHeld) this.members.set(met.id, met);
    }
  }

  /** One level at a time, so that each costs one batch of downloads. */
  async grow(): Promise<void> {
    for (let level = [...this.reached.values()]; level.length > 0;) {
      const needs = (
        await mapConcurrently(level, async (node) =>
          (await this.needsOf(node)).map((need) => ({ ...need, node })),
        )
      ).flat();
      await this.addMissing(needs);
      for (const [node, own] of groupBy(needs, (need) => need.node)) {
        const edges = own.flatMap(({ written, found }): Edge[] => {
          if ('reasons' in found) return [{ written, met: found }];
          const met = this.known(found);
          if (!met || met === node) return [];
          return [{ written, met: 'reasons' in met ? met : { node: met, resource: found.resource } }];
        });
        this.edges.set(node, edges);
      }
      level = unique(level.flatMap((node) => this.neededBy(node))).filter(({ id }) => !this.reached.has(id));
      const spare = level.filter(({ checked }) => !checked);
      for (const [index, node] of (await this.scope.toNodes(spare)).entries())
        Object.assign(spare[index] ?? {}, node);
      for (const node of level) this.reached.set(node.id, node);
    }
  }
}

export type Needed = Node & Pick<LockedResource, 'neededBy' | 'indirect'>;

/** `rejections` are those of `asked` whose dependencies cannot be had. */
export async function withNeeds(
  asked: Node[],
  spare: Member[],
  scope: Scope,
): Promise<{ nodes: Needed[]; rejections: Rejection[] }> {
  const closure = new Closure(asked, spare, scope);
  await closure.grow();
  const faults = faultsOf(closure.edges);
  const needers = new Map(asked.filter((node) => !faults.has(node)).map((node) => [node, [] as string[]]));
  for (const [node] of needers)
    for (const needed of closure.neededBy(node))
      needers.set(needed, [...(needers.get(needed) ?? []), node.id]);
  const nodes = [...needers].map(([node, ids]): Needed => {
    const isAsked = node.askedBy.length > 0;
    const place = {
      neededBy: ids.length > 0 ? unique(ids).sort() : undefined,
      indirect: isAsked ? undefined : (true as const),
    };
    const checked = node.checked && {
      ...withNeedsMet(node.checked, closure.edges.get(node) ?? [], isAsked),
      ...place,
    };
    return { ...node, ...place, checked };
  });
  return {
    nodes,
    rejections: asked.flatMap((node) => {
      const fault = faults.get(node);
      return node.checked && fault ? [{ ...node.checked, ...fault }] : [];
    }),
  };
}
