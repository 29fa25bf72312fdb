// Plans our entries in the files that we share with their users. All sections of a file make one step.
import { groupBy, unique } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import { ConfigSyntaxError, editEntries } from '../formats/config-file.js';
import { parseJsonTree } from '../formats/json.js';
import { TextFile } from '../formats/text.js';
import type { LockedEntry, Outputs } from '../lock/lock.js';
import { editing, openConfig } from '../lock/shared-config.js';
import { CONFIGS, PLATFORMS, sectionAt } from '../platforms/index.js';
import type { ConfigEntry } from '../platforms/platform.js';
import {
  type Containers,
  containersIn,
  containersInUse,
  containersOf,
  isInUse,
  usersItems,
  withoutContainers,
} from './containers.js';
import type { Plan, Planning, Supplier } from './plan.js';
import { type EntryEdit, planEntries, type Section } from './plan-entries.js';

export interface ConfigPlan extends Plan {
  containers: Containers;
}

async function checkHidden(
  { config, wanted }: Section,
  { disk, isForced }: Planning,
  plan: Plan,
): Promise<void> {
  if (config.hides === undefined || wanted.some(({ resource }) => isForced(resource))) return;
  const names = Object.keys((await openConfig(disk, { ...config, path: config.hides })).entries ?? {});
  const reason = `is not read by Copilot once ${config.path} exists, so first move ${enumerate(names)} to that file`;
  if (names.length > 0) plan.conflicts.push({ path: config.hides, reason, forcible: true });
}

/** Our editor takes JSONC, but the assistants that read this file do not. */
function checkStrictJson({ text, path }: TextFile, plan: Plan): void {
  const { problem } = parseJsonTree(text, false);
  if (!problem) return;
  if (text[problem.offset] !== '/') throw new ConfigSyntaxError(problem.message, problem.offset);
  const readers = Object.values(PLATFORMS)
    .filter(({ configs }) => configs.some((config) => config.path === path))
    .map(({ title }) => title);
  plan.warnings.push(
    `${path} contains comments, and ${enumerate(readers)} ${readers.length === 1 ? 'ignores' : 'ignore'} the whole file until they are removed`,
  );
}

function noteShifted({ config, entries = {} }: Section, edits: EntryEdit[], plan: Plan): void {
  if (!config.trustsByPosition) return;
  const removed = new Set(edits.filter(({ value }) => value === undefined).map(({ name }) => name));
  const stays = Object.keys(entries).map((name) => !removed.has(name));
  if (stays.includes(false) && stays.includes(true, stays.indexOf(false)))
    plan.warnings.push(
      `the later hooks in ${config.section} of ${config.path} move up, and Codex trusts a hook by its position; it skips them until you review them again`,
    );
}

async function planFile(
  sections: [Section, ...Section[]],
  context: Planning,
  plan: ConfigPlan,
): Promise<void> {
  const [first] = sections;
  const { file } = first;
  const { path } = first.config;
  const { containers: locked } = context;
  const containers = containersOf(path, sections, locked);
  Object.assign(plan.containers, containersInUse(sections, containers, locked));
  const changes = new Map<Section, EntryEdit[]>();
  for (const section of sections) {
    const edits = await planEntries(section, usersItems(section, locked), context, plan);
    if (edits.length === 0) continue;
    changes.set(section, edits);
    noteShifted(section, edits, plan);
    if (!file && section.owned.length === 0) await checkHidden(section, context, plan);
  }
  if (changes.size === 0) return;

  const blank = first.format.create(
    CONFIGS.find((each) => each.path === path && each.preamble)?.preamble ?? {},
  );
  const original = file ?? new TextFile(path, Buffer.from(blank));
  const text = editing(original, () => {
    if (first.config.format === 'json') checkStrictJson(original, plan);
    return [...changes.keys()]
      .filter((section) => !isInUse(section))
      .reduce(
        (soFar, section) => withoutContainers(soFar, section, containers),
        [...changes].reduce(
          (soFar, [{ format, config }, edits]) => editEntries(format, soFar, config.section, edits),
          original.text,
        ),
      );
  });
  if (original.encoding === 'binary' || (original.encoding === 'legacy' && /[^\0-\xff]/.test(text)))
    plan.conflicts.push({ path, reason: 'is not UTF-8 text, so first save it as that', forcible: false });
  const isSpent = containers[path] === 'file' && text.replace(/\s/g, '') === blank.replace(/\s/g, '');
  plan.steps.push({
    action: isSpent ? 'delete' : file ? 'update' : 'create',
    path,
    real: context.disk.locate(path, true),
    bytes: isSpent ? undefined : original.encode(text),
    resources: unique([...changes.values()].flat().map(({ resource }) => resource)),
  });
}

function entriesOf(resources: [string, Outputs][]): (LockedEntry & { resource: string })[] {
  return resources.flatMap(([resource, { entries = [] }]) =>
    entries.map((entry) => ({ ...entry, resource })),
  );
}

export async function planConfigs(suppliers: readonly Supplier[], context: Planning): Promise<ConfigPlan> {
  const [going, carried] = [entriesOf(context.owned), entriesOf(context.carried)];
  const owned = [...going, ...carried];
  const wanted = suppliers.flatMap(({ id, entries }) => entries.map((entry) => ({ ...entry, resource: id })));
  const plan: ConfigPlan = { steps: [], conflicts: [], warnings: [], containers: {} };
  const places = new Map<string, string>();
  const changing = new Set([...going, ...wanted].map(({ file }) => file));
  for (const [path, claims] of groupBy([...owned, ...wanted], ({ file }) => file)) {
    const real = context.disk.locate(path, true);
    const twin = places.get(real);
    places.set(real, path);
    if (twin) {
      const reason = `and ${twin} are one file here, but need different content`;
      plan.conflicts.push({ path, reason, forcible: false });
      continue;
    }
    if (!changing.has(path)) {
      Object.assign(plan.containers, containersIn(path, context.containers));
      continue;
    }
    const sections: Section[] = [];
    for (const name of unique(claims.map(({ section }) => section))) {
      const config = sectionAt(path, name);
      if (!config) throw new Error(`no assistant lists ${name ?? 'entries'} of ${path} among its configs`);
      const isHere = ({ file, section }: Pick<ConfigEntry, 'file' | 'section'>): boolean =>
        file === path && section === name;
      const shared = await openConfig(context.disk, config);
      sections.push({
        ...shared,
        config,
        owned: owned.filter(isHere),
        carried: carried.filter(isHere),
        wanted: wanted.filter(isHere),
      });
    }
    const [first, ...rest] = sections;
    if (first) await planFile([first, ...rest], context, plan);
  }
  return plan;
}
