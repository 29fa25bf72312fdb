import { below } from '../base/paths.js';
import { listContents } from '../catalog/contents.js';
import { frontmatterHooks } from '../catalog/hooks.js';
import { distinctInstructions, type InstructionFile, openInstructions } from '../catalog/instructions.js';
import { listedLength } from '../catalog/listing.js';
import type { Catalog, HookFolder, HookSet, Plugin, PromptFile } from '../catalog/model.js';
import { type NativeFile, openNative } from '../catalog/native.js';
import { isInline, openPrompt } from '../catalog/prompt.js';
import { submodulePlaces } from '../catalog/submodules.js';
import { isOversized, readText } from '../catalog/read.js';
import type { TextFile } from '../formats/text.js';
import { Collector, detach, type Settings } from './collector.js';
import type { Finding } from './finding.js';
import { RULES } from './index.js';
import type { Checks, Context, Known, Report, Subjects } from './rule.js';
import { hookScripts, promptScripts, type ScriptUse, serverScripts } from './script-uses.js';
import { levelFor } from './suppression.js';

export interface CheckOptions extends Settings {
  known?: Known;
  /** Leave out the rules that can report no error. */
  errorsOnly?: boolean;
  installing?: boolean;
  /** Files outside a resource's folder that are installed with it. */
  linkedFiles?: readonly string[];
  /** Reports what needs more than the catalog. It shares the collector, which knows the lines that hold secrets. */
  more?: (collector: Collector) => void;
}

const NOT_TEXT = /\.(?:png|jpe?g|gif|webp|ico|pdf|zip|gz|woff2?|ttf|otf|mp[34]|wasm|docx|xlsx|pptx)$/i;

class Run {
  readonly collector: Collector;
  readonly names: Subjects['names'] = [];
  /** Every file that is installed with a resource. */
  readonly extras = new Set<string>();
  private readonly context: Context;
  private readonly reporters: { checks: Checks; report: Report }[];
  private readonly watchers = new Map<keyof Subjects, Run['reporters']>();
  private readonly scanned = new Set<string>();

  constructor(
    private readonly catalog: Catalog,
    options: CheckOptions,
  ) {
    this.collector = new Collector({ ...options, audiences: catalog.audiences });
    this.context = {
      catalog,
      tree: catalog.tree,
      known: options.known ?? {},
      platforms: options.platforms ?? [],
      installing: options.installing,
    };
    const rules = RULES.filter(
      ({ id, severity }) => !options.errorsOnly || (levelFor(options.rules, id) ?? severity) === 'error',
    );
    this.reporters = rules.map((rule) => ({ checks: rule, report: this.collector.reporter(rule) }));
  }

  show<K extends keyof Subjects>(kind: K, subject: Subjects[K]): void {
    const watchers = this.watchers.get(kind) ?? this.reporters.filter(({ checks }) => checks[kind]);
    this.watchers.set(kind, watchers);
    for (const { checks, report } of watchers) checks[kind]?.(subject, report, this.context);
  }

  /** Whether the file can be read at all. If not, that is its one finding. */
  document(file: TextFile, strict: boolean): boolean {
    this.show('document', { file, strict });
    this.scanned.add(file.path);
    if (file.encoding !== 'binary') this.show('text', file);
    return !file.isUtf16 && file.encoding !== 'binary' && !isOversized(this.catalog.tree, file.path);
  }

  prompt(found: PromptFile): void {
    if (isInline(found)) return;
    const prompt = openPrompt(this.catalog.tree, found);
    this.names.push({ found, name: detach(prompt.name), listed: listedLength(prompt) });
    if (!this.document(prompt.file, prompt.layout === 'aix')) return;
    this.show('markdown', prompt);
    this.scripts(promptScripts(prompt, this.catalog.tree));
    if (!prompt.frontmatter.readable) return;
    this.show('prompt', prompt);
    this.show(prompt.kind, prompt);
    const hooks = frontmatterHooks(prompt);
    if (hooks) this.hooks(hooks);
  }

  native(found: NativeFile): void {
    const document = openNative(this.catalog.tree, found);
    if (this.scanned.has(found.path) || this.document(document.file, false)) this.show('native', document);
  }

  /** A link has its own readers, but its text is scanned once. */
  instructions(found: InstructionFile, isDistinct: boolean): void {
    const opened = openInstructions(this.catalog.tree, found);
    const { file } = opened;
    const isReadable = !file.isUtf16 && file.encoding !== 'binary';
    if (isDistinct && !this.scanned.has(file.path)) {
      this.scanned.add(file.path);
      if (isReadable && !isOversized(this.catalog.tree, file.path)) this.show('text', file);
      else this.document(file, false);
    }
    if (isReadable)
      for (const fault of found.format.faults(opened, this.catalog)) this.show('instructionFault', fault);
    if (isReadable && found.layout !== 'project' && !found.copy) this.show('instruction', opened);
  }

  hooks(set: HookSet): void {
    if (set.dialect) this.show('nativeConfig', set.events);
    else this.show('hooks', set);
    this.scripts(hookScripts(set));
  }

  scripts(uses: ScriptUse[]): void {
    for (const use of uses) this.show('script', use);
  }

  folder(
    owner: PromptFile | Plugin | HookFolder,
    directory: string,
    mayLeak: (path: string) => boolean,
  ): void {
    const { tree } = this.catalog;
    const contents = listContents(tree, directory, this.context.installing ? { owner } : {});
    this.show('folder', { ...contents, owner });
    this.texts(contents.paths.filter((path) => mayLeak(below(directory, path))));
    // A skill at the root is installed without the rest of its repository.
    const installed = directory === '' ? listContents(tree, directory, { owner }) : contents;
    for (const path of installed.paths) this.extras.add(path);
  }

  texts(paths: Iterable<string>, subject: 'text' | 'extraText' = 'text'): void {
    for (const path of paths) {
      if (this.scanned.has(path) || NOT_TEXT.test(path)) continue;
      this.scanned.add(path);
      const file = readText(this.catalog.tree, path);
      if (file.encoding !== 'binary') this.show(subject, file);
    }
  }
}

/** Runs every rule over a catalog. */
export function check(catalog: Catalog, options: CheckOptions = {}): Finding[] {
  const run = new Run(catalog, options);
  const unreadable = new Set<string>();
  const strict = new Set(catalog.servers.filter(({ layout }) => layout === 'aix').map(({ path }) => path));
  for (const [path, document] of catalog.documents) {
    if (run.document(document.file, strict.has(path))) run.show('json', document);
    else unreadable.add(path);
  }
  for (const found of catalog.prompts) if (!found.dialect) run.prompt(found);
  for (const found of catalog.natives) run.native(found);
  const distinct = new Set(distinctInstructions(catalog));
  for (const found of catalog.instructions) run.instructions(found, distinct.has(found));
  // Tests often hold made-up tokens.
  const isNoTest = (path: string): boolean =>
    !/(?:^|\/)(?:_{0,2}tests?_{0,2}|fixtures|node_modules)\/|[._]test\.\w+$/.test(path);
  for (const found of catalog.prompts)
    if (found.kind === 'skill') run.folder(found, found.directory ?? '', isNoTest);
  const isPluginCode = (path: string): boolean =>
    isNoTest(path) && /^(?:hooks|scripts|bin|servers?|references)[\w-]*\//.test(path);
  run.texts(options.linkedFiles ?? []);
  for (const { directory } of catalog.plugins.filter(({ dialect }) => dialect)) {
    const paths = catalog.tree.files(directory);
    run.texts(paths.filter((path) => isPluginCode(below(directory, path))));
    for (const path of paths) run.extras.add(path);
  }
  for (const plugin of catalog.plugins.filter(({ dialect }) => !dialect)) {
    run.show('plugin', plugin);
    for (const server of plugin.languageServers.flatMap(({ members }) => members))
      run.scripts(serverScripts(server, { plugin }));
    run.folder(plugin, plugin.directory, isPluginCode);
  }
  for (const server of catalog.servers.filter(({ definition, dialect }) => definition.exists && !dialect)) {
    run.show('server', server);
    run.scripts(serverScripts(server.definition, server));
  }
  for (const { dialect, definition } of catalog.servers) if (dialect) run.show('nativeConfig', definition);
  if (options.platforms?.length) {
    // What lies in an assistant's own folder of a project is meant for that assistant.
    for (const found of [...catalog.prompts, ...catalog.servers])
      if (found.dialect && found.layout !== 'project')
        run.show('foreign', found.kind === 'mcp' ? found : openPrompt(catalog.tree, found));
    for (const plugin of catalog.plugins) if (plugin.dialect) run.show('foreign', plugin);
  }
  for (const file of catalog.serverFiles) run.show('serverFile', file);
  for (const hook of catalog.hookFolders) {
    run.show('hookFolder', hook);
    run.folder(hook, hook.directory, isNoTest);
  }
  run.texts(run.extras, 'extraText');
  for (const hooks of catalog.hooks) run.hooks(hooks);
  for (const marketplace of catalog.marketplaces)
    if (!marketplace.dialect) run.show('marketplace', marketplace);
  for (const settings of catalog.settings) run.show('settings', settings);
  for (const stray of catalog.strays) run.show('stray', stray);
  if (!options.installing)
    for (const path of new Set(submodulePlaces(catalog).map((place) => place.path)))
      run.show('submodule', path);
  run.show('names', run.names);
  options.more?.(run.collector);
  return run.collector.sorted.filter(
    ({ file, rule }) => !unreadable.has(file) || /^(?:file|safety)\//.test(rule),
  );
}
