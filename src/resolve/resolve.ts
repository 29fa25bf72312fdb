// From aix.yaml and the lock to the next lock. What has not changed is carried over, with no source opened; only the
// rest is checked and translated. The result is what building everything would give, at the same pins and names.
import { own, sortBy, unique } from '../base/collections.js';
import { requestKey } from '../config/requests.js';
import { Contexts, type Outline } from '../lock/context.js';
import { ageOf } from '../lock/generators.js';
import { emptyLock, type Lock, type LockedResource, repoOf, splitId } from '../lock/lock.js';
import type { Sources } from '../sources/sources.js';
import { Submodules } from '../sources/submodules.js';
import { loadingEach } from '../tree/loading.js';
import { type Checked, describe } from './checked.js';
import { Checker } from './checker.js';
import { chooseMembers, type Chosen } from './choose.js';
import { checkNames } from './clashes.js';
import { hasNewRules, rulesOf } from './inputs.js';
import type { Member, Node } from './member.js';
import { type Needed, withNeeds } from './needs.js';
import { avoidedFiles, replacedInHome } from './own-instructions.js';
import { nameParts, type Part, partId } from './parts.js';
import { Patches } from './patches.js';
import { checkDirectories, checkNotTheirOwnSources } from './places.js';
import { permittedPowers } from './powers.js';
import { noteListings, outlinesOf, pinsOf, recordOf } from './records.js';
import { labelOf, type Rejection } from './selection.js';
import { type Built, translateAll } from './translate.js';

export interface ResolveOptions {
  /** Expands every entry of aix.yaml again. */
  reselects?: boolean;
  /** The locked resources to build as this release would, whichever release wrote them. */
  rebuilds?: (id: string, locked: LockedResource) => boolean;
  /** Those whose files are wanted. One that another release wrote keeps its record. */
  restores?: (id: string) => boolean;
  /** The ids that the user's own files have, and that no new part or dependency is to take. */
  occupied?: ReadonlySet<string>;
}

export interface Resolved {
  /** What was checked and translated. The lock's other resources are carried over. */
  built: Built[];
  lock: Lock;
  warnings: string[];
}

interface Draft {
  nodes: Needed[];
  parts: Part[];
  rejections: Rejection[];
}

class Resolver {
  /** The locked resources that turn out to depend on something that has changed. */
  private readonly stale = new Set<string>();
  private readonly occupied: ReadonlySet<string>;

  constructor(
    private readonly checker: Checker,
    private readonly chosen: Chosen,
    private readonly options: ResolveOptions,
  ) {
    this.occupied = options.occupied ?? new Set();
  }

  private mustRebuild({ id, locked }: Member): boolean {
    const { sources, patches } = this.checker;
    return (
      !locked ||
      this.stale.has(id) ||
      !patches.isUnchanged(id, locked) ||
      (this.options.rebuilds?.(id, locked) ?? false) ||
      (sources.moving.includes(repoOf(locked)) && ageOf(id, locked) === 'older')
    );
  }

  private readonly toNodes = async (members: Member[]): Promise<(Node | Rejection)[]> => {
    const needsPowers = this.checker.sources.project.manifest.policy.deny.size > 0;
    const checksAll = hasNewRules(this.checker.sources);
    const wanted = members.filter(
      (each) =>
        checksAll ||
        this.mustRebuild(each) ||
        this.options.restores?.(each.id) ||
        (needsPowers && !each.locked?.powers),
    );
    const checked = await this.checker.check(wanted);
    const outcomes = new Map(wanted.map((member, index) => [member, checked[index]]));
    const nodes = members.map((member): Node | Rejection => {
      const outcome = outcomes.get(member);
      if (outcome && 'reasons' in outcome) return outcome;
      const { id, locked } = member;
      const keepsRecord = locked && !this.mustRebuild(member) && ageOf(id, locked) !== 'current';
      return { ...member, checked: outcome, keepsRecord };
    });
    // What an entry asks for is judged together with the faults of selection.
    if (members.every(({ askedBy }) => askedBy.length === 0))
      this.checker.refuseFatal(
        nodes.filter((node) => 'reasons' in node),
        false,
      );
    return nodes;
  };

  /** Which resources the project holds, and under which names. */
  private async draft(): Promise<Draft> {
    const { checker, occupied, toNodes } = this;
    const { members, names } = this.chosen;
    const outcomes = await toNodes(members.filter(({ askedBy }) => askedBy.length > 0));
    const unsound = [...this.chosen.rejections, ...outcomes.filter((outcome) => 'reasons' in outcome)];
    checker.refuseFatal(unsound, true);
    const asked = outcomes.filter((outcome) => 'id' in outcome);
    checkNames(asked.map((node) => ({ isHeld: true, ...node.selection, ...node })));
    const spare = members.filter(({ askedBy }) => askedBy.length === 0);
    const { nodes, rejections } = await withNeeds(asked, spare, { checker, names, occupied, toNodes });
    checker.refuseFatal(rejections, true);
    const sorted = sortBy(nodes, ({ id }) => id);
    const parts = await this.partsOf(
      sorted.flatMap(({ checked }) => checked ?? []),
      sorted,
    );
    return { nodes: sorted, parts, rejections: [...unsound, ...rejections] };
  }

  private partsOf(checked: Checked[], nodes: Node[]): Promise<Part[]> {
    const plugins = checked.filter(({ resource }) => resource.kind === 'plugin');
    return nameParts(plugins, nodes, this.checker.sources.project, this.occupied);
  }

  /** Marks resources for building, and says whether any of them was not yet. */
  private invalidate(nodes: Node[]): boolean {
    const standing = nodes.filter(({ checked, keepsRecord }) => !checked || keepsRecord);
    if (this.checker.sources.options.frozen) return false;
    for (const { id } of standing) this.stale.add(id);
    return standing.length > 0;
  }

  private async translate({ nodes, parts }: Draft, contexts: Contexts): Promise<Built[]> {
    const { disk, platforms } = this.checker.sources.project;
    const checked = nodes.flatMap((node) => node.checked ?? []);
    const linking = checked.filter(({ resource }) => resource.kind === 'skill' || resource.kind === 'plugin');
    const related = new Set(linking.flatMap(({ id, needs = [] }) => [...contexts.related(id), ...needs]));
    const others = await this.checker.check(nodes.filter((node) => !node.checked && related.has(node.id)));
    const neighbours = others.filter((outcome) => 'id' in outcome);
    const allParts = neighbours.length > 0 ? await this.partsOf([...checked, ...neighbours], nodes) : parts;
    const ids = [
      ...nodes.flatMap(({ id, checked: its, locked }) => [id, ...((!its && locked?.parts) || [])]),
      ...parts.map(partId),
    ];
    const skills = new Set(ids.map(splitId).flatMap(({ kind, name }) => (kind === 'skill' ? name : [])));
    return translateAll(checked, neighbours, allParts, {
      platforms,
      skills,
      avoids: avoidedFiles(disk.root),
      home: disk.isHome,
    });
  }

  /** Hidden text that only the installed form shows is an error like any other. */
  private rejectHidden(nodes: Node[], built: Built[]): boolean {
    const faulty = new Map(built.filter(({ hidden }) => hidden.length > 0).map((each) => [each.id, each]));
    for (const node of nodes) {
      const each = faulty.get(node.id);
      if (each) this.checker.reject(node, { ...each.selected, reasons: each.hidden.map(describe) });
    }
    return faulty.size > 0;
  }

  /** Resources that share a file, as all hooks share the adapter, must come from one translator. */
  private static sharingUnlike(nodes: Node[], resources: Lock['resources']): Node[] {
    const hashes = new Map<string, string>();
    const contested = new Set<string>();
    for (const { files } of Object.values(resources))
      for (const [path, hash] of Object.entries(files)) {
        if ((hashes.get(path) ?? hash) !== hash) contested.add(path);
        hashes.set(path, hash);
      }
    return contested.size === 0
      ? []
      : nodes.filter(({ id }) => Object.keys(resources[id]?.files ?? {}).some((path) => contested.has(path)));
  }

  /** Undefined if it has found more to build, and must run again. */
  async attempt(): Promise<Resolved | undefined> {
    const { sources } = this.checker;
    const { project } = sources;
    const draft = await this.draft();
    const { nodes, rejections } = draft;
    const outlines = outlinesOf(nodes, draft.parts);
    const contexts = new Contexts(outlines, project.platforms);
    const digests = new Map(nodes.map(({ id }) => [id, contexts.digest(id)]));
    if (this.invalidate(nodes.filter(({ id, locked }) => locked?.context !== digests.get(id))))
      return undefined;

    const powers = await permittedPowers(
      project,
      nodes.flatMap(({ checked }) => checked ?? []),
      nodes.flatMap(({ id, checked, locked, neededBy }) =>
        locked && !checked ? [[id, { ...locked, neededBy }]] : [],
      ),
    );
    const built = await this.translate(draft, contexts);
    if (this.rejectHidden(nodes, built)) return undefined;

    const byId = new Map(built.map((each) => [each.id, each]));
    const isPoliced = project.manifest.policy.deny.size > 0;
    const records = await loadingEach(
      nodes,
      ({ id, askedBy, locked, keepsRecord }): [string, LockedResource] => {
        const [each, outline] = [byId.get(id), outlines[id] as Outline];
        const old = each?.isHeld ? own(project.lock?.resources, id) : undefined;
        const record =
          each && !keepsRecord ? recordOf(each, outline, old) : { ...(locked as LockedResource), ...outline };
        return [
          id,
          {
            ...record,
            askedBy,
            context: digests.get(id),
            powers: isPoliced ? (powers.get(id) ?? record.powers) : undefined,
          },
        ];
      },
    );
    const resources = Object.fromEntries(records);
    if (this.invalidate(Resolver.sharingUnlike(nodes, resources))) return undefined;

    const installed = new Set(
      nodes.map(({ id, from, askedBy }) => askedBy.length > 0 && `${splitId(id).kind} ${from}`),
    );
    const skipped = unique([
      ...rejections.map(labelOf),
      ...this.chosen.skipped.filter((label) => !installed.has(label)),
    ]);
    const lock: Lock = {
      ...emptyLock(),
      platforms: project.platforms,
      requests: project.manifest.requests.map(requestKey),
      rules: rulesOf(project),
      sources: pinsOf(sources, this.chosen, resources, skipped),
      resources,
      skipped,
    };
    noteListings(lock);
    checkDirectories(lock, built);
    checkNotTheirOwnSources(project, built);
    const warnings = [
      ...sources.warnings,
      ...this.chosen.warnings,
      ...rejections.map((each) => `skipped ${labelOf(each)}: ${each.reasons[0] ?? ''}`),
      ...replacedInHome(built.flatMap(({ entries }) => entries)),
    ];
    return { built, lock, warnings };
  }
}

/** What the project should hold, and the lock that says so. */
export async function resolveProject(sources: Sources, options: ResolveOptions = {}): Promise<Resolved> {
  const submodules = new Submodules(sources);
  const chosen = await chooseMembers(sources, submodules, options.reselects ?? false);
  const staying = chosen.members.filter(({ selection }) => selection?.isHeld ?? true).map(({ id }) => id);
  const checker = new Checker(sources, submodules, new Patches(sources, new Set(staying)));
  const resolver = new Resolver(checker, chosen, options);
  let resolved: Resolved | undefined;
  while (!resolved) resolved = await resolver.attempt();
  return resolved;
}
