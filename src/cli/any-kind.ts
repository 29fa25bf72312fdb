// `add`, `remove` and `import`, which take resources of any kind.
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { plural } from '../base/phrases.js';
import { splitKind } from '../config/kind-name.js';
import { type AddOptions, addSource, wordFor } from '../install/add/add-source.js';
import { removeSources, uninstall } from '../install/remove.js';
import { parsePlatforms } from '../platforms/index.js';
import { hitJson, offeredText } from '../report/offers.js';
import { printOutcome, type WriteFlags } from './consumers.js';
import { withIgnores } from './ignores.js';
import { projectRoot } from './scope.js';
import { isInteractive, network, print, printJson } from './terminal.js';

const askOnTerminal: AddOptions['ask'] = async (offering, among) => {
  const chosen = await (await import('./picker.js')).pick(offering, among);
  if (chosen.length > 0) return chosen;
  throw new InputError('nothing was chosen', { hint: 'Nothing was changed.' });
};

function listAndStop(json: boolean): AddOptions['ask'] {
  return ({ repo, choiceOf }, among, line) => {
    const rows = among.map((offer) => ({ offer, word: wordFor(choiceOf(offer)) }));
    const repository = { name: repo.name, url: repo.address.url };
    if (json)
      printJson(rows.map(({ offer, word }) => ({ ...hitJson({ repository, offer }), argument: word })));
    else print(offeredText(rows));
    throw new InputError(`${repo.name} offers ${plural(among.length, 'resource')}, and none was named`, {
      details: [line(rows[0]?.word ?? ''), line('--all')],
      hint: 'Name the ones to install, or use --all, as shown above.',
    });
  };
}

export async function addCommand(
  source: string,
  names: string[],
  flags: WriteFlags & { all?: boolean; ref?: string; name?: string; as?: string; platform?: string[] },
): Promise<void> {
  const { all, ref, name, as, force, dryRun, json = false } = flags;
  const outcome = await addSource(projectRoot(flags), source, names, {
    all,
    ref,
    name,
    as,
    prefer: flags.prefer,
    force,
    dryRun,
    base: process.cwd(),
    network: network(),
    platforms: parsePlatforms(flags.platform ?? []),
    ask: !json && isInteractive() ? askOnTerminal : listAndStop(json),
  });
  printOutcome(await withIgnores(projectRoot(flags), outcome, flags), flags);
}

export async function removeCommand(names: string[], flags: WriteFlags & { all?: boolean }): Promise<void> {
  const root = projectRoot(flags);
  const options = { dryRun: flags.dryRun, force: flags.force, network: network(flags.offline) };
  const outcome = flags.all
    ? removeSources(root, names, process.cwd(), options)
    : uninstall(root, names.map(splitKind), options);
  printOutcome(await outcome, flags);
}

export async function importCommand(
  file: string | undefined,
  flags: WriteFlags & { platform?: string[] },
): Promise<void> {
  if (flags.global && file === undefined) {
    throw new InputError('with --global, import needs the file to read', {
      hint: "Name the other tool's lock or manifest. For what the Go CLI installed, `aix add` adopts the copies that are identical.",
    });
  }
  const { importProject } = await import('../import/import.js');
  const outcome = await importProject(
    projectRoot(flags),
    file === undefined ? undefined : path.resolve(file),
    {
      dryRun: flags.dryRun,
      force: flags.force,
      network: network(),
      platforms: parsePlatforms(flags.platform ?? []),
    },
  );
  printOutcome(outcome, flags);
}
