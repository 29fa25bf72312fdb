// `repo`, `marketplace` and `search`.
import { mapConcurrently, sortBy } from '../base/collections.js';
import { AixError, asAixError, InputError, messageOf } from '../base/errors.js';
import { enumerate } from '../base/phrases.js';
import { redact } from '../base/secrets.js';
import type { Kind } from '../catalog/model.js';
import { identityOf, parseAddress } from '../git/url.js';
import { offersAround } from '../install/add/project-offers.js';
import { originOf, splitId } from '../lock/lock.js';
import { openProject } from '../lock/project.js';
import { readRegistry, type Registered } from '../registry/config.js';
import {
  addRepository,
  findRepository,
  removeRepository,
  updateRepository,
} from '../registry/repositories.js';
import { type Filter, type Hit, openClone, rank } from '../registry/search.js';
import { byUrgency } from '../report/findings-data.js';
import { findingLine } from '../report/findings-text.js';
import { hitJson, hitsText } from '../report/offers.js';
import { clean, errorText, table } from '../report/text.js';
import { check } from '../rules/check.js';
import { holdsAnything } from '../validate/workspace.js';
import { currentProject } from './scope.js';
import { colors, network, print, printJson, warn } from './terminal.js';

const MOST_WARNINGS = 25;
const OK = colors.green('[OK]');
const WARN = colors.yellow('[WARN]');
const NONE = 'No repository is registered. Add one with `aix repo add <url>`.';

/** Whatever is wrong with a repository's content, it stays registered. */
async function printWarnings(repository: Registered): Promise<void> {
  let lines: string[];
  try {
    const { catalog, config } = await openClone(repository);
    const findings = byUrgency(check(catalog, config).filter(({ severity }) => severity !== 'notice'));
    lines = holdsAnything(catalog, '')
      ? findings.map(findingLine)
      : ['it contains no skill, command, agent, MCP server or plugin'];
  } catch (error) {
    lines = [clean(messageOf(error))];
  }
  const more =
    lines.length > MOST_WARNINGS
      ? [`… and ${lines.length - MOST_WARNINGS} more: \`aix validate ${clean(repository.path)}\` lists them`]
      : [];
  if (lines.length > 0)
    print(
      [
        `${WARN} Validation warnings:`,
        ...[...lines.slice(0, MOST_WARNINGS), ...more].map((line) => `  ${line}`),
      ].join('\n'),
    );
}

export async function addCommand(
  marketplace: boolean,
  url: string,
  flags: { name?: string; dryRun?: boolean },
): Promise<void> {
  const repository = await addRepository(url, { ...flags, marketplace }, network());
  const [name, from, path] = [repository.name, clean(repository.url), clean(repository.path)];
  if (flags.dryRun) {
    print(`Would add repository '${name}' from ${from}\nWould cache at: ${path}`);
    return;
  }
  print(`${OK} Repository '${name}' added from ${from}\nCached at: ${path}`);
  for (const warning of repository.warnings ?? []) print(`${WARN} ${clean(warning)}`);
  await printWarnings(repository);
}

export function listCommand({ json }: { json?: boolean }): void {
  const all = sortBy(readRegistry(), ({ name }) => name).map((repository) => ({
    ...repository,
    url: redact(repository.url),
  }));
  if (json) printJson(all);
  else
    print(
      all.length === 0
        ? NONE
        : table([['NAME', 'URL', 'PATH'], ...all.map(({ name, url, path }) => [name, url, path])]).join('\n'),
    );
}

export async function updateCommand(
  name: string | undefined,
  { dryRun }: { dryRun?: boolean },
): Promise<void> {
  const repositories = name === undefined ? readRegistry() : [findRepository(name)];
  if (repositories.length === 0) {
    print(NONE);
    return;
  }
  if (dryRun) {
    print(
      repositories.map((each) => clean(`Would update repository '${each.name}' from ${each.url}`)).join('\n'),
    );
    return;
  }
  const access = network();
  const failures = await mapConcurrently(repositories, (repository) =>
    updateRepository(repository, access).then(() => undefined, asAixError),
  );
  if (name !== undefined && failures[0]) throw failures[0];
  for (const [index, repository] of repositories.entries()) {
    const failure = failures[index];
    if (failure)
      warn(errorText({ message: `${repository.name}: ${failure.message}`, options: failure.options }));
    else print(`${OK} Repository '${clean(repository.name)}' updated`);
    if (!failure) await printWarnings(repository);
  }
  const failed = repositories.filter((_, index) => failures[index]).map((each) => each.name);
  // The Go CLI exits 1 for this, and 2 only where one repository was named.
  if (failed.length > 0)
    throw new InputError(`failed to update ${enumerate(failed)}`, {
      code: 'ErrUpdateFailed',
      hint: 'Any others were updated.',
    });
}

/** What the current project has from a repository, under whichever name. */
function installedFrom({ name, url }: Registered): string[] {
  const root = currentProject();
  if (root === undefined) return [];
  try {
    const { manifest, lock } = openProject(root);
    const names = manifest.repos
      .filter(
        (repo) => repo.name === name || identityOf(repo.address) === identityOf(parseAddress(url, root)),
      )
      .map((repo) => repo.name);
    const ids = Object.entries(lock?.resources ?? {}).filter(([id, resource]) =>
      names.includes(originOf(id, resource).repo),
    );
    return ids.map(([id]) => `${splitId(id).kind} ${splitId(id).name}`);
  } catch (error) {
    if (error instanceof AixError) return [];
    throw error;
  }
}

export async function removeCommand(
  name: string,
  flags: { keepFiles?: boolean; dryRun?: boolean },
): Promise<void> {
  const { repository, files, failure } = await removeRepository(name, flags);
  const path = clean(repository.path);
  print(
    flags.dryRun ? `Would remove repository '${clean(name)}'` : `${OK} Repository '${clean(name)}' removed`,
  );
  if (failure !== undefined) print(`${WARN} ${path} could not be deleted: ${clean(messageOf(failure))}`);
  else if (files !== 'deleted')
    print(`Files kept at: ${path}${files === 'outside' ? ', which is outside the cache' : ''}`);
  else if (flags.dryRun) print(`Would delete ${path}`);
  const used = installedFrom(repository);
  if (used.length > 0)
    print(
      `This project has ${clean(enumerate(used, 'and', 50))} from it. The pins in aix.lock keep working.`,
    );
}

/** What the registry offers, and in a project, the repositories of its aix.yaml. */
export function visibleOffers(filter: Filter): Promise<Hit[]> {
  return offersAround(filter, {
    root: currentProject(),
    network: network(),
    onFailure: (what, { message }) => warn(clean(`[WARN] '${what}' is left out: ${message}`)),
  });
}

export async function searchCommand(
  kind: Kind | undefined,
  query: string | undefined,
  flags: { type?: Kind; repo?: string; json?: boolean },
): Promise<void> {
  const onMissing = ({ name }: Registered): void =>
    warn(clean(`[WARN] The files of '${name}' are gone. \`aix repo update ${name}\` fetches them.`));
  const offered = await visibleOffers({ kind: kind ?? flags.type, repo: flags.repo, onMissing });
  const hits = rank(offered, query ?? '');
  if (flags.json) printJson(hits.map(hitJson));
  else
    print(
      hits.length > 0
        ? hitsText(hits)
        : offered.length + readRegistry().length === 0
          ? NONE
          : 'No resources found.',
    );
}
