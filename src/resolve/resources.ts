// From aix.yaml to the resources that may be installed: pinned, selected, checked, and each under its own name.
import { mapConcurrently, sortBy, unique } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { plural } from '../base/phrases.js';
import type { Edition } from '../catalog/model.js';
import type { Repo } from '../config/manifest.js';
import { isWildcard, type Wish } from '../config/requests.js';
import { editionsOf } from '../lock/editions.js';
import { type Lock, originOf } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import type { Sources } from '../sources/sources.js';
import { Submodules } from '../sources/submodules.js';
import { checkAll, type Checked } from './checked.js';
import { checkNames } from './clashes.js';
import { withNeeds } from './needs.js';
import { Patches } from './patches.js';
import { select } from './select.js';
import type { Candidate, Rejection, Selected, Selection } from './selection.js';
import { mountRequested } from './submodules.js';

export type { Checked };

export interface CheckedResources {
  checked: Checked[];
  skipped: string[];
  warnings: string[];
}

function label({ request, from }: Candidate): string {
  return `${request.kind} ${from}`;
}

/** A file that breaks may lose its declared name, so its path counts too. */
function installedIn(lock: Lock | undefined): (candidate: Candidate) => boolean {
  const names = new Set<string>();
  const places = new Set<string>();
  for (const [id, locked] of Object.entries(lock?.resources ?? {})) {
    const { kind, repo } = originOf(id, locked);
    names.add(`${kind} ${locked.from}`);
    if (locked.path !== undefined) places.add(`${kind} ${repo}:${locked.path}`);
  }
  return ({ request: { kind, repo }, from, path }) =>
    names.has(`${kind} ${from}`) ||
    (places.has(`${kind} ${repo}:${path}`) && !/^\.$|\.mcp\.json$|\.claude-plugin\//.test(path));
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
        'Nothing was changed. Have it corrected in its source, pin a ref without the error, or leave it out of aix.yaml.',
    },
  );
}

/** An entry of the first edition comes first, so that a later one does not take the same resource again. */
async function selectFrom(
  repo: Repo,
  { manifest, lock, platforms }: Project,
  sources: Sources,
  submodules: Submodules,
  editionOf: (request: Wish) => Edition,
): Promise<Selected[]> {
  const requests = manifest.requests.filter((request) => request.repo === repo.name);
  const editions = unique(requests.filter(({ exclude }) => !exclude).map(editionOf)).sort();
  if (editions.length === 0) await sources.pin(repo);
  const all: Selected[] = [];
  for (const edition of editions) {
    const mine = requests.filter((request) => request.exclude || editionOf(request) === edition);
    const { source, warnings } = await mountRequested(submodules, await sources.open(repo, edition), mine);
    const selected = await select(sources, source, mine, lock, platforms);
    all.push({ ...selected, warnings: [...warnings, ...selected.warnings] });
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
  const submodules = new Submodules(sources);
  const patches = new Patches(sources);
  const found = (
    await mapConcurrently(manifest.repos, (repo) => selectFrom(repo, project, sources, submodules, editionOf))
  ).flat();

  const skipped = new Set(lock?.skipped);
  // This release may take what an earlier one skipped, but only at an update.
  const staysSkipped = (each: Selection): boolean =>
    skipped.has(label(each)) && (frozen || (each.source.catalog.edition === 1 && isWildcard(each.request)));
  const selected = found.flatMap((each) => each.selections);
  const selections = selected.filter((each) => !staysSkipped(each));
  const wasInstalled = installedIn(lock);
  const refuse = (rejections: Rejection[], isFatal: (each: Rejection) => boolean): Rejection[] => {
    const [fatal, ...more] = rejections.filter((each) => isFatal(each) || wasInstalled(each));
    if (fatal) throw refusal([fatal, ...more]);
    return rejections;
  };
  const isNamed = ({ request }: Rejection): boolean => !isWildcard(request);
  const rejected = (outcomes: (Checked | Rejection)[]) => outcomes.filter((outcome) => 'reasons' in outcome);
  const inOrder = (all: Checked[]) => sortBy(all, ({ id, from }) => `${id} ${from}`);

  const outcomes = await checkAll(selections, project, submodules, patches);
  const unsound = refuse([...found.flatMap((each) => each.rejections), ...rejected(outcomes)], isNamed);
  const asked = inOrder(outcomes.filter((outcome) => 'id' in outcome));
  checkNames(asked);
  const all = await withNeeds(asked, sources, submodules, async (needed) => {
    const results = await checkAll(needed, project, submodules, patches);
    refuse(rejected(results), () => false);
    return results;
  });
  const rejections = [...unsound, ...refuse(all.rejections, isNamed)];
  const skips = rejections.map((each) => `skipped ${label(each)}: ${each.reasons[0] ?? ''}`);
  return {
    checked: inOrder(all.checked),
    skipped: [...rejections, ...selected.filter(staysSkipped)].map(label),
    warnings: [...found.flatMap((each) => each.warnings), ...skips],
  };
}
