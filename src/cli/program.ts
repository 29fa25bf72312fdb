// Every command and flag. Start-up is most of a run, so each handler is loaded only when it runs.
import { Argument, Command, Option } from 'commander';
import { VERSION } from '../base/version.js';
import { PLATFORM_IDS } from '../catalog/audience.js';
import { type Kind, KINDS } from '../catalog/model.js';
import { NOUNS } from '../report/counts.js';
import { clean } from '../report/text.js';
import { warn } from './terminal.js';

const anyKind = () => import('./any-kind.js');
const authors = () => import('./authors.js');
const consumers = () => import('./consumers.js');
const registry = () => import('./registry.js');
const resources = () => import('./resources.js');

function choice(flags: string, description: string, values: readonly string[], fallback?: string): Option {
  return new Option(flags, description).choices(values).default(fallback);
}

const patch = (): Option => new Option('--patch', 'also show the changed text');
const json = () => new Option('--json', 'print JSON');
const global = () => new Option('-g, --global', 'use your home directory instead of the project');
const dryRun = () => new Option('--dry-run', 'print the plan, and write nothing');
const platform = (what: string) =>
  new Option('-p, --platform <name...>', `${what}: ${PLATFORM_IDS.join(', ')}`);
const prefer = () =>
  choice('--prefer <side>', 'which side wins when a patch conflicts with its source', ['patch', 'source']);
const components = () =>
  new Option(
    '--with <component...>',
    'start with any of skills, commands, agents, hooks and mcp (default: skills)',
  );

function writing(command: Command): Command {
  return command
    .addOption(global())
    .addOption(dryRun())
    .addOption(json())
    .option('-v, --verbose', 'list each file, and each loss in full');
}

/** Commander passes the arguments, then the flags, then the command, which is left off here. */
function run(command: Command, load: () => Promise<(...args: never[]) => unknown>): void {
  command.action(async (...args: unknown[]) => {
    await (
      await load()
    )(...(args.slice(0, -1) as never[]));
  });
}

function addAuthorCommands(aix: Command): void {
  const validate = aix
    .command('validate')
    .description('check skills, commands, agents, MCP servers, plugins and marketplaces')
    .argument('[path...]', 'what to check (default: the current directory)')
    .addOption(
      choice(
        '--format <format>',
        'how to print the findings',
        ['pretty', 'json', 'github', 'sarif'],
        'pretty',
      ),
    )
    .addOption(json().implies({ format: 'json' }))
    .addOption(
      choice(
        '--fail-on <level>',
        'the lowest severity that exits with 1',
        ['error', 'warning', 'never'],
        'error',
      ),
    )
    .addOption(platform('also report what is lost in these assistants'))
    .option('--base <ref>', 'report only the findings that are new since this commit')
    .option('--fix', 'apply the safe fixes')
    .addOption(new Option('--dry-run', 'show the fixes as a diff, and write nothing').implies({ fix: true }))
    .option('-v, --verbose', 'list each notice');
  run(validate, async () => (await import('./validate.js')).validateCommand);
  const rules = aix
    .command('rules')
    .description('list the rules, or explain one')
    .argument('[id]', 'a rule, or a group such as "hook"');
  run(rules.addOption(json()), async () => (await authors()).rulesCommand);
  const diff = aix
    .command('diff')
    .description('show which resources changed, and what they can newly do')
    .argument('[ref]', 'the commit to compare the work tree with, or old..new', 'HEAD')
    .addOption(
      choice('--format <format>', 'how to print the changes', ['pretty', 'json', 'markdown'], 'pretty'),
    )
    .addOption(json().implies({ format: 'json' }));
  run(diff.addOption(patch()), async () => (await authors()).diffCommand);
}

function addProjectCommands(aix: Command): void {
  const init = writing(
    aix.command('init').description('create an aix.yaml for the assistants that this project uses'),
  )
    .addOption(platform('the assistants to install for (default: detected)'))
    .option('-y, --yes', 'pin the plugins that .claude/settings.json enables, without asking');
  run(init, async () => (await resources()).initCommand);
  const sync = writing(
    aix.command('sync').alias('install').description('make the project match aix.yaml and aix.lock'),
  )
    .option('--frozen', 'fail if the lock is missing or disagrees with aix.yaml')
    .addOption(
      new Option('--check', 'write nothing; exit 1 if a file is edited, missing or stale').conflicts('force'),
    )
    .addOption(
      new Option('--verify', 'as --check, and also rebuild from the pinned commits')
        .implies({ check: true })
        .conflicts('force'),
    )
    .option('--offline', 'use only the cache')
    .option('--force', 'overwrite local edits, and files or servers of the same name')
    .addOption(
      choice('--pins <side>', 'which side of a merge wins where neither pin is the later', [
        'ours',
        'theirs',
      ]).conflicts(['frozen', 'check']),
    );
  run(sync.addOption(prefer().conflicts(['frozen', 'check'])), async () => (await consumers()).syncCommand);
  const outdated = aix.command('outdated').description('show available updates, and what they would change');
  run(
    outdated.addOption(patch()).addOption(global()).addOption(json()),
    async () => (await consumers()).outdatedCommand,
  );
  const update = writing(aix.command('update').description('update the pins within their refs, and sync'))
    .argument('[repo...]', 'the repositories to update (default: all)')
    .option('--force', 'overwrite local edits');
  run(update.addOption(patch()).addOption(prefer()), async () => (await consumers()).updateCommand);
}

function addAnyKindCommands(aix: Command): void {
  const add = writing(
    aix.command('add').description('install from a source, and pin it in aix.yaml and aix.lock'),
  )
    .argument('<source>', 'owner/repo, a git or browser URL, npm:NAME, an archive, a site or a local path')
    .argument('[name...]', 'a name, kind:name or a pattern (default: choose from a list)')
    .option('--all', 'install everything in the source')
    .option('--ref <ref>', 'the branch, tag, commit or version range')
    .option('--name <name>', 'its name in aix.yaml (default: the last part of the URL)')
    .option('--as <name>', 'install one resource under another name')
    .addOption(platform('the assistants to install for; saved in aix.yaml'))
    .option('--force', "update the source's pin, and overwrite local edits of what is added");
  run(add.addOption(prefer()), async () => (await anyKind()).addCommand);
  const list = aix
    .command('list')
    .alias('ls')
    .description('list what is installed, with its pin, state and token cost');
  run(list.addOption(global()).addOption(json()), async () => (await import('./list.js')).listCommand);
  const remove = writing(
    aix
      .command('remove')
      .aliases(['rm', 'uninstall'])
      .description('remove resources from aix.yaml, and delete their files'),
  )
    .argument('<name...>', 'the installed name, kind:name or repo:name; with --all, a source')
    .option('--all', 'remove all that the source gave, and the source')
    .option('--force', 'delete its files even if they were edited')
    .option('--offline', 'use only the cache');
  run(remove, async () => (await anyKind()).removeCommand);
  const keep = writing(
    aix
      .command('patch')
      .description('keep your edits of an installed resource, as a patch that updates merge'),
  )
    .addArgument(new Argument('<kind>').choices(KINDS))
    .argument('<name>', 'the installed name')
    .addOption(new Option('--edit', 'put its source in a folder, for you to edit').conflicts('drop'))
    .option('--drop', 'delete its patch, and reinstall the original')
    .option('--force', 'discard the edits that are not in the patch')
    .option('--offline', 'use only the cache');
  run(keep, async () => (await import('./patch.js')).patchCommand);
  const adopt = writing(
    aix.command('import').description('import what skills, dotagents, apm or gh skill installed'),
  )
    .argument('[file]', "that tool's lock or manifest (default: all that the project has)")
    .addOption(platform('the assistants to install for (default: detected)'))
    .option('--force', 'replace the copies that differ from their source');
  run(adopt, async () => (await anyKind()).importCommand);
}

function addRegistryCommands(aix: Command, name: 'repo' | 'marketplace'): Command {
  const noun = name === 'repo' ? 'repository' : name;
  const group = aix
    .command(name)
    .description(
      name === 'repo'
        ? 'manage your registered repositories'
        : 'manage plugin marketplaces, in the same registry',
    );
  const add = group
    .command('add')
    .description(`register a ${noun}`)
    .argument(
      '<url>',
      'a git URL, owner/repo, a local path that starts with "." or "/", or a marketplace.json',
    )
    .option(
      '-n, --name <name>',
      `its name (default: ${name === 'repo' ? 'the last part of the URL' : 'the one that it declares'})`,
    );
  run(add.addOption(dryRun()), async () =>
    (await registry()).addCommand.bind(undefined, name === 'marketplace'),
  );
  run(
    group.command('list').alias('ls').description('list what is registered').addOption(json()),
    async () => (await registry()).listCommand,
  );
  const update = group
    .command('update')
    .description(`fetch the latest of one ${noun}, or of all`)
    .argument('[name]');
  run(update.addOption(dryRun()), async () => (await registry()).updateCommand);
  const remove = group
    .command('remove')
    .alias('rm')
    .description(`unregister a ${noun}; pins in projects keep working`)
    .argument('<name>');
  run(
    remove.option('--keep-files', 'leave its copy in the cache').addOption(dryRun()),
    async () => (await registry()).removeCommand,
  );
  return group;
}

function addSearch(parent: Command, kind?: Kind): void {
  const search = parent
    .command('search')
    .description('search the registry and the repositories of aix.yaml by name and description')
    .argument('[query]', 'text to look for (default: list everything)')
    .option('--repo <name>', 'only this repository')
    .addOption(choice('--source <source>', 'where to look', ['repos'], 'repos'))
    .addOption(json());
  if (!kind) search.addOption(choice('--type <kind>', 'only this kind', KINDS));
  run(search, async () => (await registry()).searchCommand.bind(undefined, kind));
}

function addScaffold(group: Command, kind: Kind | 'marketplace'): void {
  const init = group
    .command('init')
    .description(`write a new ${NOUNS[kind]} to start from`)
    .argument('<name>')
    .addOption(dryRun());
  if (kind === 'plugin' || kind === 'marketplace') init.addOption(components());
  run(init, async () => (await authors()).scaffoldCommand.bind(undefined, kind));
}

function addKindCommands(aix: Command, kind: Kind): void {
  const noun = NOUNS[kind];
  const group = aix.command(kind).description(`find, install, remove or create ${noun}s`);
  const reference =
    kind === 'plugin'
      ? 'name@marketplace, repo:name or a bare name'
      : 'repo:name, repo:plugin/name or a bare name';
  const list = group
    .command('list')
    .alias('ls')
    .description(`list ${noun}s`)
    .addOption(
      choice('--source <source>', 'what to list (default: installed in a project, else repos)', [
        'repos',
        'installed',
      ]),
    )
    .option('--repo <name>', 'only this repository');
  run(list.addOption(global()).addOption(json()), async () =>
    (await resources()).listCommand.bind(undefined, kind),
  );
  addSearch(group, kind);
  const show = group
    .command('show')
    .description(`describe one ${noun}, and what it can do`)
    .argument('<name>', reference);
  run(show.option('--full', 'print all of it').addOption(global()).addOption(json()), async () =>
    (await resources()).showCommand.bind(undefined, kind),
  );
  const install = writing(group.command('install').description(`add ${noun}s to aix.yaml, and sync`))
    .argument('<name...>', `${reference}; "repo:*" for all`)
    .option('--as <name>', 'install it under another name')
    .option('--ref <ref>', 'the branch, tag, commit or version range for its repository')
    .option('--force', "update its repository's pin, and overwrite its local edits")
    .option('--offline', 'use only the cache');
  run(install.addOption(prefer()), async () => (await resources()).installCommand.bind(undefined, kind));
  const remove = writing(
    group
      .command('remove')
      .aliases(['rm', 'uninstall'])
      .description(`remove ${noun}s from aix.yaml, and delete their files`),
  )
    .argument('<name...>', 'the installed name, or repo:name')
    .option('--force', 'delete its files even if they were edited')
    .option('--offline', 'use only the cache');
  run(remove, async () => (await resources()).removeCommand.bind(undefined, kind));
  addScaffold(group, kind);
}

/** Given the first argument, it leaves out the commands that the two most frequent ones would wait for. */
export function program(first: string | undefined): Command {
  const aix = new Command('aix')
    .description('Validate AI-assistant resources, and install them, pinned, into projects.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('Add --help to see its options.')
    .configureOutput({
      outputError: (text) =>
        warn(
          text
            .trimEnd()
            .split('\n')
            .map(clean)
            .join('\n')
            .replace(/^error:/, 'Error:'),
        ),
    });
  addAuthorCommands(aix.commandsGroup('In a repository of resources:'));
  if (first === 'validate') return aix;
  aix.commandsGroup('In a project that uses them:');
  const isSync = first === 'sync' || first === 'install';
  if (!isSync) addAnyKindCommands(aix);
  addProjectCommands(aix);
  if (isSync) return aix;
  aix.commandsGroup('Your registry:');
  addRegistryCommands(aix, 'repo');
  addScaffold(addRegistryCommands(aix, 'marketplace'), 'marketplace');
  addSearch(aix);
  aix.commandsGroup('By kind:');
  for (const kind of KINDS) addKindCommands(aix, kind);
  return aix.commandsGroup('Help:').helpCommand(true);
}
