// The validator's rules, run on each resource before it is installed.
import { compact, groupBy } from '../base/collections.js';
import { ancestorsOf, isWithin, join } from '../base/paths.js';
import { importedFiles } from '../catalog/instruction-imports.js';
import { type InstructionFile, instructionsOf } from '../catalog/instructions.js';
import { type Catalog, emptyCatalog, MARKETPLACE_MANIFEST, type PromptFile } from '../catalog/model.js';
import { isInline } from '../catalog/prompt.js';
import type { Config } from '../config/validation.js';
import type { JsonDocument } from '../formats/json.js';
import { discover } from '../platforms/discover.js';
import { check, type CheckOptions } from '../rules/check.js';
import { hiddenUnicode } from '../rules/checks/safety.js';
import type { Finding } from '../rules/finding.js';
import { RULES } from '../rules/index.js';
import { planRepairs, repairedTree } from '../rules/repair.js';
import { levelFor } from '../rules/suppression.js';
import { loading, loadingEach } from '../tree/loading.js';
import type { Tree } from '../tree/tree.js';
import { findAgain } from './find-again.js';
import { notingReads } from './inputs.js';
import { nativesOf } from './native-files.js';
import type { Selection } from './selection.js';

type Resource = Selection['resource'];

export interface Verdict {
  /** The resource and its catalog, after any repairs. */
  resource: Resource;
  catalog: Catalog;
  repaired: Finding[];
  errors: Finding[];
  /** The parts of a plugin that cannot be read, and that `resource` no longer has. */
  leftOut: { part: PromptFile; cause: Finding }[];
}

/** With one of these broken, a translation would drop restrictions or write junk. Nobody can waive them. */
const READABLE = [
  'frontmatter/invalid',
  'json/invalid',
  'file/encoding',
  'file/too-large',
  'mcp/invalid-field',
  'mcp/missing-target',
];
/** Only the consumer can waive this: it is how a source would hide something from the consumer. */
const VISIBLE = hiddenUnicode.id;
const MOST_ROUNDS = 3;

/** A source may relax a rule for itself, as it does on its pull requests. The consumer has the last word. */
export function preflightOptions(source: Config, consumer: Config): CheckOptions {
  const levels = RULES.filter(({ id }) => !READABLE.includes(id)).map(({ id }) => {
    const relaxed = id === VISIBLE ? undefined : levelFor(source.rules, id);
    return [id, levelFor(consumer.rules, id) ?? (relaxed === 'error' ? undefined : relaxed)] as const;
  });
  return {
    rules: compact(Object.fromEntries(levels)),
    known: { ...source.known, ...consumer.known },
    insist: [...READABLE, VISIBLE],
    errorsOnly: true,
    installing: true,
  };
}

/** A rule that a later release adds must not break a project that has the resource pinned. Its own settings may. */
export function blocksPinned({ rule }: Finding, consumer: Config): boolean {
  return rule === VISIBLE || levelFor(consumer.rules, rule) === 'error';
}

const indexes = new WeakMap<readonly object[], Map<string, { item: unknown }[]>>();
const documentLists = new WeakMap<Catalog['documents'], [string, JsonDocument][]>();

/** The items of a catalog's list that lie below a directory. It is asked once for each plugin. */
function below<T extends object>(items: readonly T[], pathOf: (item: T) => string, directory: string): T[] {
  if (directory === '') return [...items];
  const index =
    indexes.get(items) ??
    groupBy(
      items.flatMap((item) => ancestorsOf(pathOf(item)).map((above) => ({ above, item }))),
      ({ above }) => above,
    );
  indexes.set(items, index);
  return (index.get(directory) ?? []).map(({ item }) => item as T);
}

/** The part of a catalog that one resource brings along. */
function narrow(catalog: Catalog, resource: Resource): Catalog {
  const document = catalog.documents.get(resource.path);
  const documents = new Map(document && [[resource.path, document]]);
  const empty = {
    ...emptyCatalog(catalog.tree),
    audiences: catalog.audiences,
    natives: nativesOf(catalog, resource),
  };
  if (resource.kind === 'mcp') return { ...empty, servers: [resource], documents };
  const withImported = (found: InstructionFile): InstructionFile[] => [
    found,
    ...importedFiles(catalog.tree, found).map((path) => ({ ...found, path })),
  ];
  if (resource.kind === 'instruction') return { ...empty, instructions: withImported(resource) };
  if (resource.kind === 'hook') {
    const { hooks } = resource.asPlugin;
    return {
      ...empty,
      hookFolders: [resource],
      hooks,
      documents,
    };
  }
  if (resource.kind !== 'plugin') return { ...empty, prompts: [resource] };
  const { directory, prompts, servers } = resource;
  // The hooks of another assistant's package reach that assistant alone, so they must not hold it back from the rest.
  const hooks = resource.dialect ? [] : resource.hooks;
  const inner = below(catalog.plugins, (other) => other.directory, directory)
    .map((other) => other.directory)
    .filter((other) => other !== directory);
  const foreign = [join(directory, '.claude'), join(directory, MARKETPLACE_MANIFEST), ...inner];
  const isOwn = (path: string): boolean =>
    isWithin(path, directory) && !foreign.some((other) => isWithin(path, other));
  const serverFiles = below(catalog.serverFiles, ({ root }) => root.file.path, directory).filter(({ root }) =>
    isOwn(root.file.path),
  );
  const all = documentLists.get(catalog.documents) ?? [...catalog.documents];
  documentLists.set(catalog.documents, all);
  const instructions = instructionsOf(catalog, resource).flatMap(withImported);
  return {
    ...empty,
    plugins: [resource],
    instructions,
    prompts,
    servers,
    hooks,
    serverFiles,
    documents: new Map(below(all, ([path]) => path, directory).filter(([path]) => isOwn(path))),
  };
}

/** One part that cannot be read does not cost the rest of its plugin. */
function withoutUnreadable(verdict: Verdict): Verdict {
  const { resource: plugin, errors } = verdict;
  if (plugin.kind !== 'plugin') return verdict;
  const leftOut = plugin.prompts.flatMap((part) => {
    const cause = errors.find(
      ({ file, rule }) => file === part.path && (READABLE.includes(rule) || rule.startsWith('native/')),
    );
    return cause && part.directory !== plugin.directory && !isInline(part) ? [{ part, cause }] : [];
  });
  if (leftOut.length === 0) return verdict;
  const places = leftOut.map(({ part }) => part.directory ?? part.path);
  const stays = (path: string): boolean => !places.some((place) => isWithin(path, place));
  return {
    ...verdict,
    resource: { ...plugin, prompts: plugin.prompts.filter(({ path }) => stays(path)), leftOut: places },
    errors: errors.filter(({ file }) => stays(file)),
    repaired: verdict.repaired.filter(({ file }) => stays(file)),
    leftOut,
  };
}

/** The shared files that come with a resource reach the model too, so they may hide no text and leak no secret. */
export function errorsInText({ tree }: Catalog, linkedFiles: string[], options: CheckOptions): Finding[] {
  const findings = linkedFiles.length > 0 ? check(emptyCatalog(tree), { ...options, linkedFiles }) : [];
  return findings.filter(({ severity }) => severity === 'error');
}

export interface Examinee extends Pick<Selection, 'source' | 'resource'> {
  options: CheckOptions;
  /** Takes the paths outside its folder that the rules look at. */
  reads: Set<string>;
}

interface Case extends Examinee {
  verdict: Verdict;
  /** Holds the repairs of every resource so far. */
  shared: Catalog;
  /** The files that its own repairs have changed. */
  repairedPaths: string[];
}

function errorsIn(examinee: Examinee, catalog: Catalog, resource: Resource): Finding[] {
  const findings = notingReads(examinee, () => check(narrow(catalog, resource), examinee.options));
  return findings.filter(({ severity }) => severity === 'error');
}

/** A tree with some of its repairs. What a resource becomes must not depend on what is installed beside it. */
function withOnly(repaired: Tree, original: Tree, paths: string[]): Tree {
  const backendOf = (path: string) =>
    (paths.includes(path) || !original.entries.has(path) ? repaired : original).backend;
  return repaired.withBackend({
    read: (path) => backendOf(path).read(path),
    size: (path) => backendOf(path).size(path),
    isExecutable: (path) => backendOf(path).isExecutable(path),
  });
}

/** One round of repairs for resources of one catalog, which is discovered again once for them all. */
async function repair(cases: [Case, ...Case[]]): Promise<Case[]> {
  const [{ shared: before, source }] = cases;
  const fixable = ({ verdict }: Case): Finding[] => verdict.errors.filter(({ fix }) => fix);
  const shared = await loading(() => {
    const repairs = planRepairs(before.tree, cases.flatMap(fixable));
    return repairs.length > 0 ? discover(repairedTree(before.tree, repairs), source.options) : undefined;
  });
  if (!shared) return [];
  const mended = await loadingEach(cases, (each) => {
    const own = planRepairs(before.tree, fixable(each)).map(({ path, renameTo }) => renameTo ?? path);
    const resource = own.length > 0 ? findAgain(shared, each.verdict.resource) : undefined;
    if (!resource) return undefined;
    const repairedPaths = [...each.repairedPaths, ...own];
    const catalog = { ...shared, tree: withOnly(shared.tree, source.catalog.tree, repairedPaths) };
    const repaired = [...each.verdict.repaired, ...fixable(each)];
    const verdict = { resource, catalog, repaired, errors: errorsIn(each, catalog, resource), leftOut: [] };
    return { verdict, shared, repairedPaths };
  });
  return cases.flatMap((each, index) => (mended[index] ? [Object.assign(each, mended[index])] : []));
}

/** One verdict for each, in their order. */
export async function examine(examinees: Examinee[]): Promise<Verdict[]> {
  const cases = await loadingEach(
    examinees,
    (each): Case => {
      const { resource, source } = each;
      const { catalog } = source;
      const verdict = {
        resource,
        catalog,
        repaired: [],
        leftOut: [],
        errors: errorsIn(each, catalog, resource),
      };
      return { ...each, verdict, shared: catalog, repairedPaths: [] };
    },
    'Checking',
  );
  for (let round = 0, open = cases; round < MOST_ROUNDS; round++) {
    const groups = groupBy(
      open.filter(({ verdict }) => verdict.errors.some(({ fix }) => fix)),
      ({ shared }) => shared,
    );
    open = [];
    for (const group of groups.values()) open = open.concat(await repair(group));
  }
  return cases.map(({ verdict }) => withoutUnreadable(verdict));
}
