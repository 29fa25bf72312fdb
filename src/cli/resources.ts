// `init`, and `<kind> list|show|install|remove`.
import { flagWords } from '../base/command-line.js';
import { InputError } from '../base/errors.js';
import { enumerate } from '../base/phrases.js';
import type { Kind } from '../catalog/model.js';
import { SETTINGS_FILE, teamPlugins } from '../install/add/team-plugins.js';
import { install, lookUp, referenceOf } from '../install/install.js';
import { type Installed, installedIn } from '../install/installed.js';
import { uninstall } from '../install/remove.js';
import { ProjectDisk } from '../lock/disk.js';
import { openProject } from '../lock/project.js';
import { parsePlatforms } from '../platforms/index.js';
import type { Hit } from '../registry/search.js';
import { NOUNS } from '../report/counts.js';
import { showJson, showText } from '../report/offers.js';
import { inScope } from '../report/scope.js';
import { clean, paragraphs, short, table } from '../report/text.js';
import { loading } from '../tree/loading.js';
import { printOutcome, type WriteFlags } from './consumers.js';
import { withIgnores } from './ignores.js';
import { searchCommand, visibleOffers } from './registry.js';
import { currentProject, projectRoot, type ScopeFlags } from './scope.js';
import { confirm, network, print, printJson, warn } from './terminal.js';

export async function initCommand(flags: WriteFlags & { platform?: string[]; yes?: boolean }): Promise<void> {
  const root = flags.global ? projectRoot(flags) : process.cwd();
  const team = flags.global ? { plugins: [], repos: [], warnings: [] } : teamPlugins(new ProjectDisk(root));
  const names = clean(enumerate(team.plugins.map(({ reference }) => reference)));
  const pins =
    names !== '' && (flags.yes ?? (await confirm(`${SETTINGS_FILE} enables ${names}. Pin in aix.yaml?`)));
  const offer = names && `${SETTINGS_FILE} enables ${names}, unpinned. \`aix init --yes\` pins them.`;
  if (currentProject(flags) === root && (!pins || flags.platform)) {
    throw new InputError('aix.yaml already exists', {
      hint: `It was left as it is. ${offer || 'Edit it, and run `aix sync`.'}`,
    });
  }
  const options = {
    dryRun: flags.dryRun,
    platforms: parsePlatforms(flags.platform ?? []),
    network: network(),
  };
  const made = await install(root, pins ? team.plugins : [], {
    ...options,
    repos: pins ? team.repos : [],
  });
  const { withAdviceAhead } = await import('../install/notices/neighbours.js');
  const outcome = await withIgnores(root, withAdviceAhead(root, made), flags);
  const twice = `take the pinned plugins out of "enabledPlugins" in ${SETTINGS_FILE}, or Claude Code will load its own copies too`;
  printOutcome(
    { ...outcome, warnings: [...team.warnings, ...outcome.warnings, ...(pins ? [twice] : [])] },
    flags,
  );
  if (!pins) (flags.json ? warn : print)(offer || inScope('Next: `aix add <source>`.', flags));
}

function installed(kind: Kind, flags: ScopeFlags): Installed[] {
  const root = currentProject(flags);
  return root === undefined ? [] : installedIn(openProject(root)).filter(({ type }) => type === kind);
}

export async function listCommand(
  kind: Kind,
  flags: ScopeFlags & { source?: 'repos' | 'installed'; repo?: string; json?: boolean },
): Promise<void> {
  const root = currentProject(flags);
  const source =
    flags.source ??
    (!flags.global && (root === undefined || flags.repo !== undefined) ? 'repos' : 'installed');
  if (source === 'repos') return searchCommand(kind, '', flags);
  const items = installed(kind, flags).filter((item) => (flags.repo ?? item.repo_name) === item.repo_name);
  if (flags.json) printJson(items);
  else if (items.length === 0)
    print(`No ${NOUNS[kind]} is installed. \`aix ${kind} list --source=repos\` lists what can be.`);
  else
    print(
      table([['NAME', 'FROM', 'PIN'], ...items.map(({ name, from, pin }) => [name, from, short(pin)])]).join(
        '\n',
      ),
    );
}

function isNotFound(error: unknown): boolean {
  return error instanceof InputError && error.options.code === 'ErrNotFound';
}

export async function showCommand(
  kind: Kind,
  reference: string,
  flags: ScopeFlags & { json?: boolean; full?: boolean },
): Promise<void> {
  let item: Installed | undefined;
  // The registry comes first, and needs no network.
  const [hit, ...others]: Hit[] = await lookUp(kind, reference).catch((error: unknown) => {
    if (!isNotFound(error)) throw error;
    item = installed(kind, flags).find(({ name, from }) => name === reference || from === reference);
    return lookUp(kind, item?.from ?? reference, visibleOffers).catch((again: unknown) => {
      // The lock alone still knows what is installed.
      if (item && isNotFound(again)) return [];
      throw again;
    });
  });
  if (hit && others.length > 0)
    warn(clean(`This is ${referenceOf(hit)}. The name also matches ${enumerate(others.map(referenceOf))}.`));
  if (flags.json) {
    printJson({ ...(hit && (await loading(() => showJson(hit)))), ...item });
    return;
  }
  const rows = item && [
    ['Installed as:', item.name],
    ['From:', item.from],
    ['Pin:', item.pin],
    ...item.files.map((file, index) => [index ? '' : 'Files:', file]),
  ];
  print(paragraphs(hit ? [await loading(() => showText(hit, flags.full ?? false))] : [], table(rows ?? [])));
}

export async function installCommand(
  kind: Kind,
  references: string[],
  flags: WriteFlags & { as?: string; ref?: string },
): Promise<void> {
  const { as, ref, dryRun, force, offline, prefer } = flags;
  if (as !== undefined && references.length > 1)
    throw new InputError('--as renames one resource', { hint: 'Install the others in a separate command.' });
  const wanted = references.map((reference) => ({ kind, reference, as, ref }));
  const command = [kind, 'install', ...references, ...flagWords({ as, ref, force })];
  printOutcome(
    await install(projectRoot(flags), wanted, { dryRun, force, prefer, command, network: network(offline) }),
    flags,
  );
}

export async function removeCommand(kind: Kind, references: string[], flags: WriteFlags): Promise<void> {
  const { dryRun, force, offline } = flags;
  printOutcome(
    await uninstall(
      projectRoot(flags),
      references.map((name) => ({ kind, name })),
      { dryRun, force, network: network(offline) },
    ),
    flags,
  );
}
