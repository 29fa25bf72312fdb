// From aix.yaml to the resources that may be installed: pinned, selected, checked, and each under its own name.
import { groupBy, mapConcurrently, own, sortBy, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { hashFiles, withLf } from '../base/hash.js';
import { plural } from '../base/phrases.js';
import { listContents, ownFiles } from '../catalog/contents.js';
import type { Edition } from '../catalog/model.js';
import type { Repo } from '../config/manifest.js';
import { isWildcard, type Wish } from '../config/requests.js';
import { type Config, configOf } from '../config/validation.js';
import { editionsOf } from '../lock/editions.js';
import { type Lock, type LockedResource, originOf, pinId } from '../lock/lock.js';
import { byShebang, HAS_MODES, type Reading, READINGS } from '../lock/modes.js';
import type { Project } from '../lock/project.js';
import type { CheckOptions } from '../rules/check.js';
import type { Finding } from '../rules/finding.js';
import type { Source, Sources } from '../sources/sources.js';
import { loadingEach } from '../tree/loading.js';
import type { Tree } from '../tree/tree.js';
import { checkNames } from './clashes.js';
import { blocksPinned, examine, preflightOptions } from './preflight.js';
import { type Candidate, type Rejection, select, type Selected, type Selection } from './select.js';

export interface Checked extends Selection {
  /** `kind/name` */
  id: string;
  /** Over the source's own bytes, before any repair. */
  sha256: string;
  /** The tree that `resource` is read from, after any repair. */
  tree: Tree;
  /** What was repaired or left out. */
  notes: string[];
  /** What the lock says of it, where the lock and not the source decides which files are listed as executable. */
  modesFrom?: LockedResource;
}

export interface CheckedResources {
  checked: Checked[];
  skipped: string[];
  warnings: string[];
}

function label({ request, from }: Candidate): string {
  return `${request.kind} ${from}`;
}

function describe({ file, line, message, rule }: Finding): string {
  return `${file}:${line}: ${message} (${rule})`;
}

/** A commit gives the same on every OS. A directory may have gained CRs, and may have no execute bits. */
function identify(
  { source, resource }: Selection,
  id: string,
  lock: Lock | undefined,
): Pick<Checked, 'sha256' | 'modesFrom'> {
  const files = ownFiles(source.catalog.tree, resource);
  if (source.pin.commit !== undefined) return { sha256: hashFiles(files) };
  const hashOf = (reading: Reading): string =>
    hashFiles(files.map((file) => ({ ...file, bytes: withLf(file.bytes), executable: reading(file) })));
  const locked = own(lock?.resources, id);
  const pins = Object.values(lock?.sources ?? {});
  const isAsLocked =
    locked !== undefined &&
    pins.some((pin) => pin.sha256 === source.pin.sha256) &&
    READINGS.some((reading) => hashOf(reading) === locked.sha256);
  // An update makes a new pin, even of the same content, and so takes up the bits as they are now.
  const staysPinned = isAsLocked && pins.includes(source.pin);
  return {
    sha256: isAsLocked ? locked.sha256 : hashOf(byShebang),
    modesFrom: staysPinned || !HAS_MODES ? locked : undefined,
  };
}

function checkOne(
  selection: Selection,
  options: CheckOptions,
  consumer: Config,
  lock: Lock | undefined,
): Checked | Rejection {
  const { resource, catalog, repaired, errors } = examine(selection, options);
  const id = `${resource.kind}/${selection.name}`;
  const locked = own(lock?.resources, id);
  const isPinned = locked?.from === selection.from && locked.pin === pinId(selection.source.pin);
  const blocking = errors.filter((finding) => !isPinned || blocksPinned(finding, consumer));
  if (blocking.length > 0) return { ...selection, reasons: blocking.map(describe) };
  const directory = resource.kind === 'skill' || resource.kind === 'plugin' ? resource.directory : undefined;
  const omitted = directory === undefined ? [] : listContents(catalog.tree, directory).omitted;
  return {
    ...selection,
    id,
    ...identify(selection, id, lock),
    resource,
    tree: catalog.tree,
    notes: [
      ...errors.map((finding) => `kept as pinned, with an error: ${describe(finding)}`),
      ...repaired.map((finding) => `repaired in the installed copy: ${describe(finding)}`),
      ...omitted.map(({ path, reason }) => `${path} is ${reason}, so it is not installed`),
    ],
  };
}

/** A file that breaks may lose its declared name, so its path counts too. */
function wasInstalled(lock: Lock | undefined, { request, from, path }: Candidate): boolean {
  return Object.entries(lock?.resources ?? {}).some(([id, locked]) => {
    const { kind, repo } = originOf(id, locked);
    const isSamePlace =
      repo === request.repo && locked.path === path && !/^\.$|\.mcp\.json$|\.claude-plugin\//.test(path);
    return kind === request.kind && (locked.from === from || isSamePlace);
  });
}

function refusal(fatal: [Rejection, ...Rejection[]]): InputError {
  const [first] = fatal;
  return new InputError(
    `${fatal.length === 1 ? label(first) : plural(fatal.length, 'resource')} cannot be installed`,
    {
      details: fatal.flatMap((each) =>
        each.reasons.map((reason) => (fatal.length === 1 ? reason : `${label(each)}: ${reason}`)),
      ),
      hint:
        first.hint ??
        'Nothing was changed. Have it corrected in its source, pin a ref that is sound, or leave it out of aix.yaml.',
    },
  );
}

/** An entry of the first edition comes first, so that a later one does not take the same resource again. */
async function selectFrom(
  repo: Repo,
  { manifest, lock, platforms }: Project,
  sources: Sources,
  editionOf: (request: Wish) => Edition,
): Promise<Selected[]> {
  const requests = manifest.requests.filter((request) => request.repo === repo.name);
  const editions = unique(requests.filter(({ exclude }) => !exclude).map(editionOf)).sort();
  if (editions.length === 0) await sources.pin(repo);
  const all: Selected[] = [];
  for (const edition of editions) {
    const mine = requests.filter((request) => request.exclude || editionOf(request) === edition);
    all.push(await select(sources, await sources.open(repo, edition), mine, lock, platforms));
  }
  const [older, newer] = all;
  if (!older || !newer) return all;
  const place = ({ request, from, path }: Candidate): string =>
    `${request.kind} ${path} ${from.split(/[:/]/).at(-1) ?? ''}`;
  // As within one edition, what is named under an alias is not also taken by a wildcard.
  const aliased = new Set(newer.selections.filter(({ request }) => request.as !== undefined).map(place));
  const kept = older.selections.filter((each) => !isWildcard(each.request) || !aliased.has(place(each)));
  const taken = new Set(kept.map(place));
  const added = newer.selections.filter((each) => each.request.as !== undefined || !taken.has(place(each)));
  return [
    { ...older, selections: kept },
    { ...newer, selections: added },
  ];
}

export async function checkedResources(
  project: Project,
  sources: Sources,
  frozen = false,
): Promise<CheckedResources> {
  const { manifest, lock } = project;
  const editionOf = editionsOf(project, sources.moving);
  const found = (
    await mapConcurrently(manifest.repos, (repo) => selectFrom(repo, project, sources, editionOf))
  ).flat();

  const consumer = configOf(manifest.root);
  const skipped = new Set(lock?.skipped);
  // This release may take what an earlier one skipped, but only at an update.
  const staysSkipped = (each: Selection): boolean =>
    skipped.has(label(each)) && (frozen || (each.source.catalog.edition === 1 && isWildcard(each.request)));
  const selected = found.flatMap((each) => each.selections);
  const selections = selected.filter((each) => !staysSkipped(each));
  const jobs = [...groupBy<Selection, Source>(selections, ({ source }) => source)].flatMap(
    ([source, group]) => {
      const options = preflightOptions(source.options, consumer);
      return group.map((selection) => ({ selection, options }));
    },
  );
  // Checking would find these files by itself, at the cost of a wasted pass.
  await loadingEach(selections, ({ source, resource }) => {
    const { tree } = source.catalog;
    if ('directory' in resource && resource.directory !== undefined) listContents(tree, resource.directory);
  });
  const outcomes = await loadingEach(jobs, ({ selection, options }) =>
    checkOne(selection, options, consumer, lock),
  );
  const rejections = [
    ...found.flatMap((each) => each.rejections),
    ...outcomes.filter((outcome) => 'reasons' in outcome),
  ];
  const [fatal, ...more] = rejections.filter((each) => !isWildcard(each.request) || wasInstalled(lock, each));
  if (fatal) throw refusal([fatal, ...more]);

  const checked = sortBy(
    outcomes.filter((outcome) => 'id' in outcome),
    ({ id, from }) => `${id} ${from}`,
  );
  checkNames(checked);
  const skips = rejections.map((each) => `skipped ${label(each)}: ${each.reasons[0] ?? ''}`);
  return {
    checked,
    skipped: [...rejections, ...selected.filter(staysSkipped)].map(label),
    warnings: [...found.flatMap((each) => each.warnings), ...skips],
  };
}
