// The validator's rules, run on each resource before it is installed.
import { compact } from '../base/collections.js';
import { foldCase, isWithin, join } from '../base/paths.js';
import { importedFiles } from '../catalog/instruction-imports.js';
import { type InstructionFile, instructionsOf, openInstructions } from '../catalog/instructions.js';
import { type Catalog, emptyCatalog, MARKETPLACE_MANIFEST, type PromptFile } from '../catalog/model.js';
import { isInline, openPrompt } from '../catalog/prompt.js';
import type { Config } from '../config/validation.js';
import { discover } from '../platforms/discover.js';
import { check, type CheckOptions } from '../rules/check.js';
import { hiddenUnicode } from '../rules/checks/safety.js';
import type { Finding } from '../rules/finding.js';
import { RULES } from '../rules/index.js';
import { planRepairs, repairedTree } from '../rules/repair.js';
import { levelFor } from '../rules/suppression.js';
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
/** A repair changes the installed bytes, so the first edition makes no other than these. */
const FIRST_REPAIRS =
  /^(?:frontmatter\/invalid|file\/byte-order-mark|script\/not-executable|hook\/event-case|plugin\/invalid-path|marketplace\/invalid-source|\w+\/missing-file)$/;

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

/** The part of a catalog that one resource brings along. */
function narrow(catalog: Catalog, resource: Resource): Catalog {
  const documents = (keep: (path: string) => boolean) =>
    new Map([...catalog.documents].filter(([path]) => keep(path)));
  const empty = {
    ...emptyCatalog(catalog.tree, catalog.edition),
    audiences: catalog.audiences,
    natives: nativesOf(catalog, resource),
  };
  if (resource.kind === 'mcp')
    return { ...empty, servers: [resource], documents: documents((path) => path === resource.path) };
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
      documents: documents((path) => path === resource.path),
    };
  }
  if (resource.kind !== 'plugin') return { ...empty, prompts: [resource] };
  const { directory, prompts, servers } = resource;
  // The hooks of another assistant's package reach that assistant alone, so they must not hold it back from the rest.
  const hooks = resource.dialect ? [] : resource.hooks;
  const inner = catalog.plugins
    .map((other) => other.directory)
    .filter((other) => other !== directory && isWithin(other, directory));
  const foreign = [join(directory, '.claude'), join(directory, MARKETPLACE_MANIFEST), ...inner];
  const isOwn = (path: string): boolean =>
    isWithin(path, directory) && !foreign.some((other) => isWithin(path, other));
  const serverFiles = catalog.serverFiles.filter(({ root }) => isOwn(root.file.path));
  const instructions = instructionsOf(catalog, resource).flatMap(withImported);
  return {
    ...empty,
    plugins: [resource],
    instructions,
    prompts,
    servers,
    hooks,
    serverFiles,
    documents: documents(isOwn),
  };
}

/** The same resource in a repaired catalog, where its file may have changed its letter case. */
export function findAgain(catalog: Catalog, old: Resource): Resource | undefined {
  if (old.kind === 'plugin')
    return catalog.plugins.find(({ directory, name }) => directory === old.directory && name === old.name);
  if (old.kind === 'hook') return catalog.hookFolders.find(({ path }) => path === old.path);
  if (old.kind === 'instruction') {
    const found = catalog.instructions.find(({ path }) => path === old.path);
    return found && openInstructions(catalog.tree, found);
  }
  const isSame = ({ kind, path, scope }: { kind: string; path: string; scope: string }) =>
    kind === old.kind && scope === old.scope && foldCase(path) === foldCase(old.path);
  if (old.kind === 'mcp')
    return catalog.servers.find((server) => isSame(server) && server.definition.key === old.definition.key);
  const found = catalog.prompts.find(isSame);
  return found && openPrompt(catalog.tree, found);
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
export function errorsInText(
  { tree, edition }: Catalog,
  linkedFiles: string[],
  options: CheckOptions,
): Finding[] {
  const findings =
    linkedFiles.length > 0 ? check(emptyCatalog(tree, edition), { ...options, linkedFiles }) : [];
  return findings.filter(({ severity }) => severity === 'error');
}

export function examine({ source, resource }: Selection, options: CheckOptions): Verdict {
  const errorsIn = (catalog: Catalog, subject: Resource) =>
    check(narrow(catalog, subject), options).filter(({ severity }) => severity === 'error');
  let verdict: Verdict = {
    resource,
    catalog: source.catalog,
    repaired: [],
    leftOut: [],
    errors: errorsIn(source.catalog, resource),
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fixable = verdict.errors.filter(
      ({ fix, rule }) => fix && (source.catalog.edition > 1 || FIRST_REPAIRS.test(rule)),
    );
    const repairs = planRepairs(verdict.catalog.tree, fixable);
    const catalog =
      repairs.length > 0 ? discover(repairedTree(verdict.catalog.tree, repairs), source.options) : undefined;
    const mended = catalog && findAgain(catalog, verdict.resource);
    if (!mended) break;
    const repaired = [...verdict.repaired, ...fixable];
    verdict = { ...verdict, resource: mended, catalog, repaired, errors: errorsIn(catalog, mended) };
  }
  return source.catalog.edition > 1 ? withoutUnreadable(verdict) : verdict;
}
