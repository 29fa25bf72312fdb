// Plans our entries in the configs that we share with their users.
import { own, unique } from '../base/collections.js';
import { enumerate } from '../base/phrases.js';
import { ConfigSyntaxError } from '../formats/config-file.js';
import { parseJsonTree } from '../formats/json.js';
import { TextFile } from '../formats/text.js';
import { entryHash, type Lock, lockedEntries, type LockedEntry } from '../lock/lock.js';
import { belongsOn, editing, openConfig, type SharedConfig } from '../lock/shared-config.js';
import { configAt } from '../platforms/index.js';
import type { ConfigEntry, ConfigFile } from '../platforms/platform.js';
import { EDITED, FOREIGN, type Plan, type Planning } from './plan.js';

type Containers = NonNullable<Lock['containers']>;
type Of<T> = T & { resource: string };

export interface ConfigPlan extends Plan {
  containers: Containers;
}

/** An edit with no value removes the entry. */
type EntryEdit = Of<{ name: string; value?: ConfigEntry['value'] }>;

interface Claims {
  config: ConfigFile;
  owned: Of<LockedEntry>[];
  wanted: Of<ConfigEntry>[];
}

async function namesInSiblings(
  { siblings = [], ...config }: ConfigFile,
  { disk }: Planning,
): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const path of siblings) {
    for (const name of Object.keys((await openConfig(disk, { ...config, path })).entries ?? {}))
      names.set(name, path);
  }
  return names;
}

async function planEdits(
  { config, owned, wanted }: Claims,
  { entries }: SharedConfig,
  context: Planning,
  plan: Plan,
): Promise<EntryEdit[]> {
  const { disk, isForced, keepsLocked, receipt } = context;
  const hashOf = (name: string) =>
    own(entries, name) === undefined ? undefined : entryHash(own(entries, name));
  const isUntouched = ({ name, sha256 }: LockedEntry) =>
    [sha256, receipt.get(`${config.path} ${name}`) ?? ''].includes(hashOf(name) ?? 'absent');
  const mayOverride = ({ name, resource }: EntryEdit, reason: string, path = config.path): boolean => {
    if (!isForced(resource))
      plan.conflicts.push({ path, reason: `has a server "${name}" that ${reason}`, forcible: true });
    return isForced(resource);
  };
  const removals = owned.filter((old) => {
    if (keepsLocked || hashOf(old.name) === undefined || wanted.some(({ name }) => name === old.name))
      return false;
    return isUntouched(old) || (belongsOn(disk, old) && mayOverride(old, EDITED));
  });
  const elsewhere = await namesInSiblings(config, context);
  const settings = wanted.filter((entry, index) => {
    const old = owned.find(({ name }) => name === entry.name);
    const hash = hashOf(entry.name);
    const rival = wanted.slice(0, index).find(({ name }) => name === entry.name);
    if (rival)
      plan.conflicts.push({
        path: config.path,
        reason: `cannot hold the server "${entry.name}" of both ${rival.resource} and ${entry.resource}`,
        forcible: false,
      });
    if (rival || hash === entryHash(entry.value) || (keepsLocked && old && hash === old.sha256)) return false;
    // One that came with the checkout from another OS is kept current, so that the file stays the same for all.
    if (old && isUntouched(old)) return true;
    if (!belongsOn(disk, entry)) return false;
    if (hash !== undefined) return mayOverride(entry, old ? EDITED : FOREIGN);
    return (
      old !== undefined ||
      !elsewhere.has(entry.name) ||
      mayOverride(entry, FOREIGN, elsewhere.get(entry.name))
    );
  });
  return [...removals.map(({ name, resource }) => ({ name, resource })), ...settings];
}

async function checkHidden(
  { config, wanted }: Claims,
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
  plan.warnings.push(
    `${path} holds comments, and Claude Code and Copilot ignore the whole file until they are removed`,
  );
}

async function planConfig(claims: Claims, context: Planning, plan: ConfigPlan): Promise<void> {
  const { config, owned, wanted } = claims;
  const { path, section, preamble = {} } = config;
  const shared = await openConfig(context.disk, config);
  const { format, file, entries } = shared;
  const container =
    owned.length > 0 ? own(context.lock.containers, path) : !file ? 'file' : entries ? undefined : 'section';
  if (container && wanted.length > 0) plan.containers[path] = container;
  const edits = await planEdits(claims, shared, context, plan);
  if (edits.length === 0) return;
  if (!file && owned.length === 0) await checkHidden(claims, context, plan);

  const blank = format.create(preamble);
  const original = file ?? new TextFile(path, Buffer.from(blank));
  const text = editing(original, () => {
    if (config.format === 'json') checkStrictJson(original, plan);
    const edited = edits.reduce(
      (soFar, { name, value }) =>
        value ? format.set(soFar, section, name, value) : format.remove(soFar, section, name),
      original.text,
    );
    return container && wanted.length === 0 ? format.prune(edited, section) : edited;
  });
  const isSpent = container === 'file' && text.replace(/\s/g, '') === blank.replace(/\s/g, '');
  plan.steps.push({
    action: isSpent ? 'delete' : file ? 'update' : 'create',
    path,
    real: context.disk.locate(path, true),
    bytes: isSpent ? undefined : original.encode(text),
    resources: unique(edits.map(({ resource }) => resource)),
  });
}

export async function planConfigs(
  suppliers: readonly { id: string; entries: ConfigEntry[] }[],
  context: Planning,
): Promise<ConfigPlan> {
  const owned = lockedEntries(context.lock);
  const wanted = suppliers.flatMap(({ id, entries }) => entries.map((entry) => ({ ...entry, resource: id })));
  const plan: ConfigPlan = { steps: [], conflicts: [], warnings: [], containers: {} };
  const places = new Map<string, string>();
  for (const config of unique([...owned, ...wanted].map(({ file }) => file)).flatMap(
    (path) => configAt(path) ?? [],
  )) {
    const isHere = ({ file }: { file: string }): boolean => file === config.path;
    const real = context.disk.locate(config.path, true);
    const twin = places.get(real);
    places.set(real, config.path);
    if (twin)
      plan.conflicts.push({
        path: config.path,
        reason: `and ${twin} are one file here, but need different content`,
        forcible: false,
      });
    else
      await planConfig({ config, owned: owned.filter(isHere), wanted: wanted.filter(isHere) }, context, plan);
  }
  return plan;
}
