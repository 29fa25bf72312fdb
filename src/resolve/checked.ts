// A selected resource, once its files have been fetched, checked and hashed.
import { mapConcurrently, memoize, own } from '../base/collections.js';
import { hashFiles, withLf } from '../base/hash.js';
import { listContents, ownFiles, readFiles } from '../catalog/contents.js';
import { type Linked, linkedFrom } from '../catalog/links.js';
import { rootSkillNotes } from '../catalog/root-skill.js';
import { type Config, configOf } from '../config/validation.js';
import { type LockedResource, pinId } from '../lock/lock.js';
import { byShebang, HAS_MODES, type Reading, READINGS } from '../lock/modes.js';
import { turnedOn } from '../platforms/claude/vendor.js';
import type { CheckOptions } from '../rules/check.js';
import type { Finding } from '../rules/finding.js';
import { submoduleKey } from '../sources/keys.js';
import type { Sources } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';
import { loadingEach } from '../tree/loading.js';
import type { Tree } from '../tree/tree.js';
import { notingReads } from './inputs.js';
import type { PatchedSelection, Patches } from './patches.js';
import { pluginNotes } from './plugin-notes.js';
import { blocksPinned, errorsInText, examine, preflightOptions, type Verdict } from './preflight.js';
import type { Rejection, Selection } from './selection.js';
import { mountWithin, submodulesOf } from './submodules.js';

export interface Checked
  extends PatchedSelection, Pick<LockedResource, 'neededBy' | 'indirect' | 'lacks' | 'submodules'> {
  /** `kind/name` */
  id: string;
  /** Over the source's own bytes and any patch, before any repair. */
  sha256: string;
  /** The tree that `resource` is read from, after any repair. */
  tree: Tree;
  /** What was repaired or left out. */
  notes: string[];
  /** What the lock says of it, where the lock and not the source decides which files are listed as executable. */
  modesFrom?: LockedResource;
  /** What it links to outside its own folder. */
  linked: Linked;
  /** As its source has it, before any submodule, patch or repair. */
  selected: Selection;
  /** The paths outside its folder that it has been built from so far. */
  reads: Set<string>;
  /** The rule settings that it was checked with. */
  options: CheckOptions;
  /** The ids of the resources that meet its needs. */
  needs?: string[];
}

export function describe({ file, line, message, rule }: Finding): string {
  return `${file}:${line}: ${message} (${rule})`;
}

/** A commit gives the same on every OS. A directory may have gained CRs, and may have no execute bits. */
function identify(
  { source, resource, patch }: PatchedSelection,
  id: string,
  shared: string[],
  { project: { lock }, moving }: Sources,
): Pick<Checked, 'sha256' | 'modesFrom'> {
  const { tree } = source.catalog;
  const files = [
    ...ownFiles(tree, resource),
    ...readFiles(tree, '', shared).map((file) => ({ ...file, path: `/${file.path}` })),
  ];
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
  const staysPinned = isAsLocked && !moving.includes(source.repo) && locked.patch === patch?.sha256;
  return {
    sha256: isAsLocked ? locked.sha256 : hashOf(byShebang),
    modesFrom: staysPinned || !HAS_MODES ? locked : undefined,
  };
}

function checkOne(
  selection: PatchedSelection & Pick<Checked, 'options' | 'reads' | 'selected'>,
  { resource, catalog, repaired, errors: faults, leftOut }: Verdict,
  consumer: Config,
  sources: Sources,
  submodules: Submodules,
): Checked | Rejection {
  const { lock, platforms } = sources.project;
  const { source, patch, options } = selection;
  const id = `${resource.kind}/${selection.name}`;
  const locked = own(lock?.resources, id);
  const isPinned =
    selection.isHeld === true &&
    locked?.pin === pinId(source.pin) &&
    (!patch || locked.patch === patch.sha256);
  const linked = linkedFrom(source.catalog, resource);
  const errors = [...faults, ...errorsInText(source.catalog, linked.files, options)];
  const blocking = errors.filter((finding) => !isPinned || blocksPinned(finding, consumer));
  if (blocking.length > 0) {
    const hint =
      patch &&
      'Nothing was changed. It was checked with your edits: correct them, or have its source corrected.';
    return { ...selection, reasons: blocking.map(describe), hint };
  }
  const directory =
    resource.kind === 'skill' || resource.kind === 'plugin' || resource.kind === 'hook'
      ? resource.directory
      : undefined;
  const omitted =
    directory === undefined ? [] : listContents(catalog.tree, directory, { owner: resource }).omitted;
  const why = (path: string): string => {
    const fault = submodules.faults.get(
      submoduleKey(patch?.original.source ?? source, catalog.tree.resolve(path).real),
    );
    return fault === undefined ? '' : ` that cannot be fetched (${fault})`;
  };
  return {
    ...selection,
    id,
    ...identify(selection, id, linked.files, sources),
    resource: resource.kind === 'plugin' ? turnedOn(resource) : resource,
    tree: catalog.tree,
    linked,
    submodules: submodulesOf(submodules, patch?.original ?? selection),
    notes: [
      ...errors.map((finding) => `kept as pinned, with an error: ${describe(finding)}`),
      ...repaired.map((finding) => `repaired in the installed copy: ${describe(finding)}`),
      ...leftOut.map(({ part, cause }) => `its ${part.kind} "${part.stem}" is left out: ${describe(cause)}`),
      ...rootSkillNotes(catalog.tree, resource),
      ...omitted.map(({ path, reason }) => `${path} is ${reason}${why(path)}, so it is not installed`),
      ...(resource.kind === 'plugin' ? pluginNotes(source.catalog, resource, platforms) : []),
    ],
  };
}

/** One outcome for each selection, in their order. */
export async function checkAll(
  selections: Selection[],
  sources: Sources,
  submodules: Submodules,
  patches: Patches,
): Promise<(Checked | Rejection)[]> {
  const consumer = configOf(sources.project.manifest.root);
  const whole = await mapConcurrently(selections, (selection) => mountWithin(submodules, selection));
  // Checking would find these files by itself, at the cost of a wasted pass.
  await loadingEach(whole, ({ source, resource }) => {
    const { tree } = source.catalog;
    if ('directory' in resource && resource.directory !== undefined)
      listContents(tree, resource.directory, { owner: resource });
  });
  const optionsFor = memoize((config: Config) => preflightOptions(config, consumer));
  const patched = (await patches.apply(whole)).map((each, index) => ({
    ...each,
    selected: selections[index] as Selection,
    options: optionsFor(each.source.options),
    reads: new Set<string>(),
  }));
  const verdicts = await examine(patched);
  return loadingEach([...patched.entries()], ([index, each]) =>
    notingReads(each, () => checkOne(each, verdicts[index] as Verdict, consumer, sources, submodules)),
  );
}
