// `add`: from a source and some names to an installed project, in one step.
import { own, unique, uniqueBy } from '../../base/collections.js';
import { commandLine, flagWords } from '../../base/command-line.js';
import { InputError } from '../../base/errors.js';
import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import { redact } from '../../base/secrets.js';
import { type Offer, qualifiedName } from '../../catalog/offers.js';
import { splitKind } from '../../config/kind-name.js';
import { refProblem, type Repo } from '../../config/manifest.js';
import type { Network } from '../../git/remote.js';
import { repoOf } from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import { PLATFORM_IDS } from '../../platforms/index.js';
import type { PlatformId } from '../../platforms/platform.js';
import { readRegistry } from '../../registry/config.js';
import { Sources } from '../../sources/sources.js';
import { install, type InstallOptions } from '../install.js';
import type { Outcome } from '../outcome.js';
import { everything, meaningsOf, offersAt, wholeResources, withoutParts } from './choose.js';
import { type Choice, entryFor, type Offering, locateFor, offeringOf, openOrStart } from './new-source.js';

export interface AddOptions extends Pick<InstallOptions, 'prefer'> {
  /** What a relative path is relative to. */
  base: string;
  network: Network;
  all?: boolean;
  ref?: string;
  name?: string;
  as?: string;
  /** Joined to those that the project has. */
  platforms: PlatformId[];
  force?: boolean;
  dryRun?: boolean;
  /** Asked when nothing was named and there is a choice. `line` makes the command that names some. */
  ask: (offering: Offering, among: Offer[], line: (...words: string[]) => string) => Promise<Offer[]>;
}

type Line = (...words: string[]) => string;

/** The words after `aix` that add these from the same source. */
function commandFor(input: string, { ref, name, platforms }: AddOptions, words: string[]): string[] {
  return [
    'add',
    redact(input),
    ...words,
    ...flagWords({ ref, name }),
    ...(platforms.length > 0 ? ['-p', ...platforms] : []),
  ];
}

export function wordFor({ kind, name, exclude }: Choice): string {
  return `${exclude ? '!' : ''}${kind}:${name}`;
}

/** A source may also be the name of one that aix.yaml or the registry has. */
async function findEntry(
  input: string,
  project: Project,
  options: AddOptions,
): Promise<{ repo: Repo; path?: string }> {
  const { repos } = project.manifest;
  const invalid = refProblem(options.ref);
  if (invalid) throw new InputError(invalid.message, { hint: invalid.hint });
  const listed = repos.find(({ name }) => name === input);
  if (listed)
    return { repo: entryFor({ ...listed, ref: options.ref ?? listed.ref }, repos, options.name ?? input) };
  const registered = /^[\w-]+$/.test(input) ? readRegistry().find(({ name }) => name === input) : undefined;
  const { url, address, ref, path } = await locateFor(
    project,
    registered?.url ?? input,
    options.base,
    options.network,
  );
  const wanted = { url, address, ref: options.ref ?? ref };
  return { repo: entryFor(wanted, repos, options.name), path };
}

function choicesFor(
  word: string,
  { repo, offers, choiceOf }: Offering,
  among: Offer[],
  line: Line,
): Choice[] {
  const exclude = word.startsWith('!');
  const { kind, name } = splitKind(word.slice(Number(exclude)));
  const found = meaningsOf(among, name, kind);
  const [first, second] = found;
  if (first && (exclude || (name.includes('*') && among === offers)))
    return unique((exclude ? found : withoutParts(found)).map((offer) => offer.kind)).map((each) => ({
      kind: each,
      name,
      exclude,
      partOf: unique(found.flatMap((offer) => (offer.kind === each && offer.plugin) || [])),
    }));
  if (first && !second && among === offers) return [{ kind: first.kind, name }];
  if (first && (!second || name.includes('*'))) return withoutParts(found).map(choiceOf);
  if (first) {
    throw new InputError(`${quote(name)} is ambiguous in ${repo.name}`, {
      details: found.map((offer) => line(wordFor(choiceOf(offer)))),
      hint: 'Run the line for the one that you mean.',
    });
  }
  // A sync knows more: the parts of a plugin with a remote source, and what is broken.
  if (kind && among === offers) return [{ kind, name, exclude }];
  throw new InputError(`not found in ${repo.name}: ${word}`, {
    code: 'ErrNotFound',
    hint:
      didYouMean(
        name,
        among.map((offer) => offer.name),
      ) ?? `\`${line()}\` shows what it offers.`,
  });
}

async function choose(
  words: string[],
  offering: Offering,
  path: string | undefined,
  options: AddOptions,
  line: Line,
): Promise<Choice[]> {
  const { repo, offers, choiceOf } = offering;
  const among = path ? offersAt(offers, path) : offers;
  if (among.length === 0) {
    throw new InputError(`${repo.address.url} holds nothing to install${path ? ` at ${quote(path)}` : ''}`, {
      code: 'ErrNotFound',
      hint:
        offers.length > 0
          ? `\`${commandLine('aix', 'add', redact(repo.url))}\` shows what it offers.`
          : 'Check the address and the ref.',
    });
  }
  const named = words.flatMap((word) => choicesFor(word, offering, among, line));
  const whole = wholeResources(among);
  const exactly = (chosen: Offer[]): Choice[] => chosen.map((offer) => choiceOf(offer));
  if (options.all && !path) return [...everything(offers), ...named];
  if (options.all) {
    const unwanted = named.flatMap(({ kind, name, exclude }) =>
      exclude ? meaningsOf(among, name, kind) : [],
    );
    const isUnwanted = (offer: Offer): boolean =>
      unwanted.some(({ kind, identity }) => kind === offer.kind && identity === offer.identity);
    return [
      ...exactly(whole.filter((offer) => !isUnwanted(offer))),
      ...named.filter(({ exclude }) => !exclude),
    ];
  }
  if (named.length > 0) return named;
  return exactly(whole.length === 1 ? whole : withoutParts(await options.ask(offering, among, line)));
}

/** The sync's own remedy is an edit of an aix.yaml that was never saved. */
function withWayForward(
  error: unknown,
  { lock }: Project,
  { repo, offers, choiceOf }: Offering,
  choices: Choice[],
  line: Line,
): never {
  if (!(error instanceof InputError) || error.options.code !== 'ErrNameCollision') throw error;
  // Within one source, a pattern makes way.
  const isTaken = (offer: Offer, isPattern: boolean): boolean => {
    const locked = own(lock?.resources, `${offer.kind}/${offer.name}`);
    const from = `${repo.name}:${qualifiedName(offer)}`;
    return (
      locked !== undefined &&
      (repoOf(locked) !== repo.name || (!isPattern && (locked.from !== from || locked.path !== offer.path)))
    );
  };
  const clashesOf = ({ kind, name, exclude }: Choice): Offer[] =>
    exclude ? [] : meaningsOf(offers, name, kind).filter((offer) => isTaken(offer, name.includes('*')));
  const clashing = uniqueBy(choices.flatMap(clashesOf), (offer) => wordFor(choiceOf(offer)));
  if (clashing.length === 0) throw error;
  const rest = choices.filter((choice) => choice.name.includes('*') || clashesOf(choice).length === 0);
  const exclusions = rest.flatMap(clashesOf).map((offer) => ({ ...choiceOf(offer), exclude: true }));
  throw new InputError(error.message, {
    ...error.options,
    details: [
      ...(rest.length > 0 ? [line(...[...rest, ...exclusions].map(wordFor))] : []),
      ...clashing.map((offer) => line(wordFor(choiceOf(offer)), '--as', `${repo.name}-${offer.name}`)),
    ],
    hint: 'Nothing was changed. To install what clashes under another name, run the above.',
  });
}

export async function addSource(
  root: string,
  input: string,
  words: string[],
  options: AddOptions,
): Promise<Outcome> {
  const { network, dryRun, force, as } = options;
  const project = openOrStart(root);
  const { repo, path } = await findEntry(input, project, options);
  const move = force ? [repo.name] : undefined;
  const offering = await offeringOf(new Sources(project, { network, move }), repo);
  const line: Line = (...some) => commandLine('aix', ...commandFor(input, options, some));
  const choices = await choose(words, offering, path, options, line);
  if (as !== undefined && (choices.length > 1 || choices.some(({ name }) => name.includes('*'))))
    throw new InputError('--as renames one resource', { hint: 'Add the others separately.' });

  const had = project.edited ? [] : project.platforms;
  const platforms = PLATFORM_IDS.filter((id) => had.includes(id) || options.platforms.includes(id));
  const outcome = await install(
    root,
    choices.map(({ kind, name, exclude, partOf }) => ({
      kind,
      partOf,
      reference: `${exclude ? '!' : ''}${repo.name}:${name}`,
      as,
    })),
    {
      network,
      dryRun,
      force,
      repos: [repo],
      shown: [offering.source],
      prefer: options.prefer,
      command: commandFor(input, options, [
        ...(words.length > 0 || options.all ? words : choices.map(wordFor)),
        ...flagWords({ all: options.all, as, force }),
      ]),
      savedPlatforms: options.platforms.length > 0 ? platforms : undefined,
    },
  ).catch((error: unknown) => withWayForward(error, project, offering, choices, line));
  const before = project.manifest.repos.find(({ name }) => name === repo.name);
  const notes = [
    ...(before && before.ref !== repo.ref
      ? [
          `the ref of ${repo.name} changes from ${before.ref ?? 'HEAD'} to ${repo.ref ?? 'HEAD'}, for all that comes from it; --name gives a ref an entry of its own`,
        ]
      : []),
    ...(options.platforms.length > 0 && platforms.length > options.platforms.length
      ? [`platforms apply to the whole project, so aix.yaml lists ${enumerate(platforms)}`]
      : []),
  ];
  return { ...outcome, warnings: [...notes, ...outcome.warnings] };
}
