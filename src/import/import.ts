// `import`: another tool's dependencies become entries of aix.yaml, and its files are adopted.
import fs from 'node:fs';
import path from 'node:path';
import { unique, uniqueBy } from '../base/collections.js';
import { AixError, InputError } from '../base/errors.js';
import { enumerate, quote } from '../base/phrases.js';
import { placeOf } from '../catalog/locators.js';
import { MAIN_FILE } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import type { Offer } from '../catalog/offers.js';
import { refProblem, type Repo } from '../config/manifest.js';
import { isCommitId } from '../git/refs.js';
import type { Network } from '../git/remote.js';
import { isSameSource } from '../git/url.js';
import { meaningsOf, offersAt, wholeResources } from '../install/add/choose.js';
import {
  type Choice,
  freeName,
  type Offering,
  locateFor,
  offeringOf,
  openOrStart,
} from '../install/add/new-source.js';
import { install, type InstallOptions } from '../install/install.js';
import type { Outcome } from '../install/outcome.js';
import { emptyLock, lockUrl } from '../lock/lock.js';
import { pinOf, type Project } from '../lock/project.js';
import { PLATFORM_IDS, PLATFORMS } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';
import { skillFolders } from '../platforms/translation/skill.js';
import { PolicyRefusal } from '../policy/refusal.js';
import { Sources } from '../sources/sources.js';
import { loading } from '../tree/loading.js';
import { apm } from './apm.js';
import { dotagents } from './dotagents.js';
import type { Dependency, Foreign } from './foreign.js';
import { annotatedSkill, annotatedSkills, differsOnlyInNotes } from './gh-skill.js';
import { skillsLock } from './skills-lock.js';

/** Where we write skills, each with an assistant that reads no other of them. */
const SHARED_FOLDERS = [
  ['.agents/skills', 'codex'],
  ['.claude/skills', 'claude'],
] as const;
const TOOLS = [skillsLock, dotagents, apm];
const KNOWN = `It reads ${enumerate([...TOOLS.flatMap(({ files }) => files), 'the SKILL.md files that `gh skill` installed'])}.`;

export interface ImportOptions {
  network: Network;
  platforms: PlatformId[];
  /** Replaces the copies that differ from their source. */
  force?: boolean;
  dryRun?: boolean;
}

interface Item {
  offering: Offering;
  choice: Choice;
  /** `kind/name` */
  id: string;
  mayOverwrite: boolean;
}

function readForeign(root: string, file: string | undefined): Foreign[] {
  if (file === undefined)
    return [...TOOLS.map(({ read }) => read(root)), { dependencies: annotatedSkills(root), left: [] }];
  if (!fs.existsSync(file)) throw new InputError(`${file} does not exist`, { hint: 'Check the path.' });
  if (path.basename(file) === MAIN_FILE.skill) return [{ dependencies: annotatedSkill(file), left: [] }];
  const tool = TOOLS.find(({ files }) => files.includes(path.basename(file)));
  if (!tool) throw new InputError(`${file} is not a file that can be imported`, { hint: KNOWN });
  return [tool.read(path.dirname(file))];
}

/** Opens each source once. One that is locked at two commits gets two entries. */
class Origins {
  private readonly opened: { repo: Repo; commit?: string; offering: Promise<Offering> }[] = [];

  constructor(
    private readonly project: Project,
    private readonly base: string,
    private readonly network: Network,
  ) {}

  async open({ source, commit, ...dependency }: Dependency): Promise<Offering> {
    const { project, network } = this;
    const { url, address, ref = dependency.ref } = await locateFor(project, source, this.base, network);
    const invalid = refProblem(ref);
    if (invalid) throw new InputError(invalid.message);
    if (commit !== undefined && !isCommitId(commit)) throw new InputError(`${quote(commit)} is no commit id`);
    const fits = (repo: Repo): boolean => isSameSource(repo.address, address) && repo.ref === ref;
    const earlier = this.opened.find((each) => fits(each.repo) && each.commit === commit);
    if (earlier) return earlier.offering;
    const { repos } = project.manifest;
    const repo = repos.find(
      (each) => fits(each) && (commit === undefined || pinOf(project.lock, each)?.commit === commit),
    ) ?? {
      name: freeName(address, [...repos, ...this.opened.map((each) => each.repo)]),
      url,
      address,
      ref,
    };
    const pin =
      pinOf(project.lock, repo) ??
      (commit === undefined ? undefined : { url: lockUrl(repo.url, address), ref, commit });
    const lock = { ...emptyLock(), sources: pin ? { [repo.name]: pin } : {} };
    const offering = offeringOf(new Sources({ ...project, lock }, { network }), repo);
    this.opened.push({ repo, commit, offering });
    return offering;
  }
}

function offersFor({ kind, name, path: place, exclude = [] }: Dependency, offers: Offer[]): Offer[] {
  const ofKind = offers.filter((offer) => (kind ?? offer.kind) === offer.kind);
  const there = place ? offersAt(ofKind, place) : ofKind;
  if (name === undefined) return wholeResources(there).filter((offer) => !exclude.includes(offer.name));
  const [found = []] = [
    meaningsOf(there, name),
    place && there.length === 1 ? there : [],
    meaningsOf(ofKind, name),
  ].filter(({ length }) => length > 0);
  if (found.length < 2) return found;
  throw new InputError(
    `it could be ${enumerate(
      found.map((offer) => `./${offer.path}`),
      'or',
    )}; name one with \`aix add\``,
  );
}

async function itemsFor(dependency: Dependency, offering: Offering): Promise<Item[]> {
  const { annotated } = dependency;
  const found = offersFor(dependency, offering.offers);
  if (found.length === 0) throw new InputError(`${offering.repo.address.url} does not offer it`);
  return loading(() =>
    found.map((offer) => {
      const name = dependency.name === undefined ? offer.name : slugOf(dependency.name);
      return {
        offering,
        choice: { ...offering.choiceOf(offer), as: name === offer.name ? undefined : name },
        id: `${offer.kind}/${name}`,
        mayOverwrite:
          annotated !== undefined &&
          differsOnlyInNotes(annotated, offering.source.catalog.tree, placeOf(offer.path)),
      };
    }),
  );
}

/** Those that the project has or that are asked for, and one for each folder that holds a copy to adopt. */
function platformsFor(
  project: Project,
  foreign: Foreign[],
  items: Item[],
  asked: PlatformId[],
): PlatformId[] {
  if (project.disk.isHome)
    return asked.length > 0 && project.edited
      ? asked
      : PLATFORM_IDS.filter((id) => [...asked, ...project.platforms].includes(id));
  const named = foreign.flatMap(({ assistants = [] }) =>
    assistants.map((name) => (name === 'vscode' ? 'copilot' : name)),
  );
  const has = (file: string): boolean => fs.existsSync(project.disk.full(file));
  const present = project.edited
    ? project.platforms.filter((id) => PLATFORMS[id].markers.some(has))
    : project.platforms;
  const chosen = new Set<string>(
    asked.length > 0 ? [...asked, ...(project.edited ? [] : present)] : [...present, ...named],
  );
  for (const [folder, reader] of asked.length > 0 ? [] : SHARED_FOLDERS) {
    const holdsCopy = items.some(({ id }) => id.startsWith('skill/') && has(id.replace('skill', folder)));
    const written = skillFolders(PLATFORM_IDS.filter((id) => chosen.has(id))).map((each) =>
      project.disk.locate(each, true),
    );
    if (holdsCopy && !written.includes(project.disk.locate(folder, true))) chosen.add(reader);
  }
  const platforms = PLATFORM_IDS.filter((id) => chosen.has(id));
  return platforms.length > 0 ? platforms : project.platforms;
}

function reasonOf(error: AixError): string {
  const { details = [] } = error.options;
  const reason = details.length > 0 ? `${error.message}: ${enumerate(details, 'and', 3)}` : error.message;
  return error instanceof PolicyRefusal ? `${reason}. ${error.remedy}` : reason;
}

export async function importProject(
  root: string,
  file: string | undefined,
  options: ImportOptions,
): Promise<Outcome> {
  const { network, dryRun, force } = options;
  const project = openOrStart(root);
  const foreign = readForeign(root, file);
  const left = foreign.flatMap((each) => each.left);
  const origins = new Origins(project, file === undefined ? root : path.dirname(file), network);
  const found: Item[] = [];
  let failure: AixError | undefined;
  for (const dependency of foreign.flatMap(({ dependencies }) => dependencies)) {
    try {
      found.push(...(await itemsFor(dependency, await origins.open(dependency))));
    } catch (error) {
      if (!(error instanceof AixError)) throw error;
      if (error.exitCode === 2) failure = error;
      left.push(`${dependency.label}: ${reasonOf(error)}`);
    }
  }
  const items = uniqueBy(found, ({ id, offering }) => `${id} ${offering.repo.name}`);
  const savedPlatforms = platformsFor(project, foreign, items, options.platforms);
  const run = (some: Item[], more: Pick<InstallOptions, 'dryRun'>): Promise<Outcome> => {
    const offerings = unique(some.map(({ offering }) => offering));
    // The other tool vouches for its copies in a project, not for what is in the home.
    const isSpare = (id: string): boolean =>
      !project.disk.isHome && found.every((item) => item.id !== id || item.mayOverwrite);
    return install(
      root,
      some.map(({ offering, choice: { kind, name, as } }) => ({
        kind,
        reference: `${offering.repo.name}:${name}`,
        as,
      })),
      {
        ...more,
        network,
        savedPlatforms,
        repos: offerings.map(({ repo }) => repo),
        shown: offerings.map(({ source }) => source),
        overwrite: some.map(({ id }) => id).filter((id) => force === true || isSpare(id)),
      },
    );
  };

  // A sync is all or nothing, so dry runs over halves find the few that it would refuse.
  const taken: Item[] = [];
  const sift = async (some: Item[]): Promise<void> => {
    try {
      await run([...taken, ...some], { dryRun: true });
      taken.push(...some);
    } catch (error) {
      const [only] = some;
      if (!(error instanceof InputError) || !only) throw error;
      const remedy = error.options.hint?.includes('--force')
        ? '; `aix import --force` replaces your copy with that of the source'
        : '';
      if (some.length === 1) left.push(`${only.id.replace('/', ' ')}: ${reasonOf(error)}${remedy}`);
      else
        for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) await sift(half);
    }
  };
  // What is wrong with the project itself is no fault of any one of them.
  await sift([]);
  await sift(items);
  if (taken.length === 0) {
    if (failure) throw Object.assign(failure, { options: { ...failure.options, details: left } });
    throw left.length > 0
      ? new InputError('nothing could be imported', { details: left, hint: 'Nothing was changed.' })
      : new InputError(`there is nothing to import in ${file ?? root}`, { hint: KNOWN });
  }
  const outcome = await run(taken, { dryRun });
  return { ...outcome, warnings: [...left.map((line) => `not imported: ${line}`), ...outcome.warnings] };
}
