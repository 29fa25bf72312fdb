// What a sync did, or would do.
import { groupBy } from '../base/collections.js';
import { enumerate, plural } from '../base/phrases.js';
import type { Outcome, ResourceOutcome } from '../install/outcome.js';
import { pinId } from '../lock/lock.js';
import { neededPhrase } from '../lock/needs.js';
import { PLATFORMS } from '../platforms/index.js';
import { contextLines, contextSection } from './context-cost.js';
import { correctionLines, WAITING } from './corrections.js';
import { countsPhrase } from './counts.js';
import { assemble, code, folded, listOf, row, tableOf, text } from './markdown.js';
import { moveSections, movesPatch, movesText } from './moves.js';
import { inScope } from './scope.js';
import { clean, type Colors, paragraphs, short, titled } from './text.js';

const MARKS = {
  add: '+',
  create: '+',
  update: '~',
  restore: '~',
  remove: '-',
  delete: '-',
  keep: ' ',
} as const;
const TINTS = { '+': 'green', '~': 'yellow', '-': 'red', ' ': 'dim' } as const;
/** Past this many, resources are listed by kind and not with their files. */
const MOST_IN_DETAIL = 12;

function counted(resources: ResourceOutcome[]): string {
  return countsPhrase(
    Object.fromEntries(
      [...groupBy(resources, ({ kind }) => kind)].map(([kind, list]) => [kind, list.length]),
    ),
  );
}

function headline({ changed, dryRun, resources, files, platforms }: Outcome): string {
  const present = resources.filter(({ action }) => action !== 'remove');
  const holding = `${counted(present)} for ${enumerate(platforms.map((id) => PLATFORMS[id].title))}`;
  if (!changed) return `Up to date: ${holding}.`;
  if (resources.length === 0 && !dryRun)
    return `Set up for ${enumerate(platforms.map((id) => PLATFORMS[id].title))}, with nothing to install yet.`;
  const verbs = { create: 'created', update: 'updated', delete: 'deleted' };
  const counts = [...groupBy(files, ({ action }) => action)].map(
    ([action, { length }]) => `${length} ${verbs[action]}`,
  );
  return dryRun
    ? `Dry run, so nothing was written. Files, if it ran: ${counts.join(', ')}.`
    : `Synced ${holding}. Files: ${counts.join(', ')}.`;
}

/** A skill's many files read better as their directory. */
function places(paths: string[]): string[] {
  const groups = groupBy(paths, (path) => /^[^/]+\/(?:skills|plugin-files)\/[^/]+\//.exec(path)?.[0] ?? path);
  return [...groups].map(([place, [first, ...rest]]) =>
    rest.length > 0 ? `${place} (${rest.length + 1} files)` : first,
  );
}

function planLines({ resources, files }: Outcome, colors: Colors, verbose: boolean): string[] {
  const mark = (action: keyof typeof MARKS): string => colors[TINTS[MARKS[action]]](MARKS[action]);
  const fileLine = ({ action, path }: Outcome['files'][number]): string => `${mark(action)} ${clean(path)}`;
  if (verbose) return files.map(fileLine);
  const active = resources.filter(({ action }) => action !== 'keep');
  const own = files.filter((file) => file.resources.length === 0).map(fileLine);
  if (active.length > MOST_IN_DETAIL) {
    const groups = [...groupBy(active, ({ action, kind }) => `${action} ${kind}`).values()];
    const lines = groups.map(
      (group) =>
        `${mark(group[0].action)} ${counted(group)}: ${clean(
          enumerate(
            group.map(({ name }) => name),
            'and',
            40,
          ),
        )}`,
    );
    const folders = groupBy(
      files.filter((file) => file.resources.length > 0),
      ({ path }) => /^[^/]+\/[^/]+\//.exec(path)?.[0] ?? path,
    );
    return [
      ...lines,
      colors.dim(`  in ${[...folders.keys()].join(', ')} (--verbose lists each file)`),
      ...own,
    ];
  }
  const lines = active.flatMap(({ action, kind, name, from }) => [
    `${mark(action)} ${kind} ${colors.bold(clean(name))} ${colors.dim(clean(`(${from}${action === 'restore' ? ', restored' : ''})`))}`,
    ...places(files.filter((file) => file.resources.includes(`${kind}/${name}`)).map(({ path }) => path)).map(
      (place) => `    ${clean(place)}`,
    ),
  ]);
  return [...lines, ...own];
}

/** One line for each kind of loss, with the resources that suffer it. */
function lossLines(losses: Outcome['losses'], most: number): [message: string, resources: string][] {
  return [...groupBy(losses, ({ message }) => message)].map(([message, group]) => [
    message,
    enumerate(
      group.map(({ resource }) => resource),
      'and',
      group[0].hook ? Infinity : most,
    ),
  ]);
}

/** What arrives without being asked for. */
function needLines({ resources }: Outcome): string[] {
  return resources
    .filter(({ action }) => action === 'add' || action === 'update')
    .flatMap(({ kind, name, indirect, neededBy = [], submodules = [] }) => [
      ...(indirect ? [`${kind} ${name}, ${neededPhrase(neededBy)}`] : []),
      ...submodules.map(
        (key) => `submodule ${key.replace('/./', ':')}, ${neededPhrase([`${kind}/${name}`])}`,
      ),
    ]);
}

/** An update lists these with the changes of their source, where it can. */
function reachLines({ newHooks = [], moves }: Outcome): string[] {
  return moves?.every(({ changes }) => changes)
    ? []
    : newHooks.map(({ resource, description, detail = '' }) => `${resource}: ${description}: ${detail}`);
}

function trustLines({ trust }: Outcome): string[] {
  return trust.map(({ platform, step }) => `${PLATFORMS[platform].title}: ${step}`);
}

export function outcomeText(
  outcome: Outcome,
  colors: Colors,
  { verbose = false, patch = false, global = false } = {},
): string {
  return paragraphs(
    outcome.moves
      ? [
          outcome.moves.length > 0
            ? movesText(outcome.moves, colors)
            : 'No pin has a newer commit within its ref.',
        ]
      : [],
    patch ? movesPatch(outcome.moves ?? [], colors) : [],
    planLines(outcome, colors, verbose),
    titled('Corrections:', correctionLines(outcome.corrections)),
    titled('New powers:', reachLines(outcome)),
    titled('Dependencies:', needLines(outcome)),
    titled(
      'Not carried over:',
      lossLines(outcome.losses, verbose ? Infinity : 4).map((pair) => pair.join(': ')),
    ),
    contextLines(outcome.context),
    outcome.warnings.map((warning) => `${colors.yellow('[WARN]')} ${clean(warning)}`),
    titled('Once, in each assistant:', outcome.dryRun ? [] : trustLines(outcome)),
    [headline(outcome), ...(outcome.waiting ? [inScope(WAITING, { global })] : [])],
  );
}

export function outcomeJson({ files, ...rest }: Outcome): object {
  return {
    version: 1,
    ...rest,
    files: files.map(({ action, path, resources }) => ({ action, path, resources })),
  };
}

/** With `moves`, this is also the body of the update pull request. */
export function outcomeMarkdown(outcome: Outcome, title: string, limit: number): string {
  const { resources, sources, moves, files, warnings } = outcome;
  const active = resources.filter(({ action }) => action !== 'keep');
  const changes = tableOf(
    '',
    ['Resource', 'From', 'Action'],
    active.map(({ kind, name, from, action }) => row(`${kind} ${code(name)}`, code(from), action)),
  );
  const pins = sources.map((pin) =>
    row(code(pin.name), code(pin.tag ?? pin.version ?? pin.ref ?? 'HEAD'), code(short(pinId(pin)))),
  );
  const moved = moveSections(moves ?? [], outcome.heldBack);
  const lostHooks = outcome.losses.filter(({ hook }) => hook);
  const losses = outcome.losses.filter(({ hook }) => !hook);
  const lines = (list: Outcome['losses']): string[] =>
    lossLines(list, 20).map(([message, who]) => `${text(message)}: ${text(who)}`);
  return assemble(
    [
      title,
      ...(moves?.length
        ? moved.urgent
        : [headline(outcome), tableOf('', ['Source', 'Ref', 'Pin'], pins), changes]),
      outcome.waiting ? WAITING : '',
      listOf('### Corrections', correctionLines(outcome.corrections).map(text)),
      listOf('### 🔑 Hooks in further assistants', reachLines(outcome).map(text)),
      listOf('Dependencies:', needLines(outcome).map(text)),
      listOf('### ⚠️ Warnings', warnings.map(text)),
      listOf('### ⚠️ Hooks not carried over', lines(lostHooks)),
      ...moved.rest,
      contextSection(outcome.context),
      folded(`${plural(losses.length, 'thing')} not carried over`, listOf('', lines(losses))),
      folded(
        plural(files.length, 'file'),
        listOf(
          '',
          files.map(({ action, path }) => `${action} ${code(path)}`),
        ),
      ),
      listOf('Once, in each assistant:', trustLines(outcome)),
    ],
    limit,
  );
}
