// Whether a resource would come out of another commit as it came out of the locked one. git's ids tell, so nothing
// is downloaded or read.
import { memoize } from '../base/collections.js';
import { canonicalJson, sha256 } from '../base/hash.js';
import { LIMITS } from '../base/limits.js';
import { ancestorsOf, isWithin } from '../base/paths.js';
import { instructionsOf } from '../catalog/instructions.js';
import type { Catalog, Plugin } from '../catalog/model.js';
import { MANIFEST_FILE } from '../config/find.js';
import { configOf } from '../config/validation.js';
import type { Project } from '../lock/project.js';
import type { Source, Sources } from '../sources/sources.js';
import { observing, type Tree } from '../tree/tree.js';
import type { Selection } from './selection.js';

type Resource = Selection['resource'];

function homeOf(resource: Resource): string {
  return resource.kind === 'mcp' ? resource.path : (resource.directory ?? resource.path);
}

/** Runs `work` for a resource, and adds to `reads` the paths outside its own folder that it looks at. */
export function notingReads<T>(
  { resource, reads }: { resource: Resource; reads: Set<string> },
  work: () => T,
): T {
  const home = homeOf(resource);
  return observing((path) => isWithin(path, home) || reads.add(path), work);
}

/** Without those that lie in another of them. */
export function outermost(reads: ReadonlySet<string>): string[] {
  if (reads.has('')) return [''];
  return [...reads].filter((path) => !ancestorsOf(path).some((above) => reads.has(above))).sort();
}

const listings = new WeakMap<Tree, (path: string) => string>();

/** What a path leads to, and all that is below it. */
function listingOf({ catalog: { tree }, pin }: Source, place: string): string {
  const list =
    listings.get(tree) ??
    memoize((path: string) => {
      const found = tree.walk(path);
      if (found.length > LIMITS.resourceFiles) return pin.commit ?? '';
      const lines = found.map(({ path: file, target }) => {
        const { real } = tree.resolve(file);
        const id = tree.backend.id?.(real) ?? (target === 'file' ? pin.commit : '');
        return `${file} ${real} ${target} ${id ?? ''} ${String(tree.backend.isExecutable(real))}`;
      });
      return sha256(lines.join('\n'));
    });
  listings.set(tree, list);
  return list(place);
}

const outlines = new WeakMap<Plugin, string>();

function pluginOutline(catalog: Catalog, plugin: Plugin): string {
  const { name, directory, dialect, manifest, entry, prompts, servers } = plugin;
  const parts = [...prompts, ...servers, ...instructionsOf(catalog, plugin)].map((part) => [
    part.kind,
    part.path,
    part.dialect,
  ]);
  const names = servers.map((server) => server.name);
  return canonicalJson([name, directory, dialect, manifest?.value, entry?.value, parts, names]);
}

/** What discovery made of it, which can depend on files anywhere in the source. */
function outlineOf({ source: { catalog }, resource }: Selection): unknown[] {
  const plugin = resource.kind === 'plugin' ? resource : resource.plugin;
  if (plugin && !outlines.has(plugin)) outlines.set(plugin, sha256(pluginOutline(catalog, plugin)));
  const { kind, name, path, dialect } = resource;
  const [layout, others] = ['layout' in resource && resource.layout, 'others' in resource && resource.others];
  return [
    kind,
    name,
    path,
    dialect,
    layout,
    others,
    catalog.audiences.of(path),
    plugin && outlines.get(plugin),
  ];
}

/** Undefined for a source that is no git repository. Call it inside `loading`. */
export function inputsOf(selection: Selection, reads: readonly string[] = []): string | undefined {
  const { source, resource, from } = selection;
  if (source.pin.commit === undefined) return undefined;
  const listed = [homeOf(resource), MANIFEST_FILE, ...reads].map((path) => listingOf(source, path));
  return sha256(canonicalJson([from, outlineOf(selection), listed])).slice(0, 32);
}

/** A digest of the project's own rule settings, if it has any. */
export function rulesOf({ manifest }: Project): string | undefined {
  const { rules = {}, known = {} } = configOf(manifest.root);
  return Object.keys({ ...rules, ...known }).length > 0
    ? sha256(canonicalJson([rules, known])).slice(0, 12)
    : undefined;
}

/** Whether what the lock installed and skipped was judged by other settings. */
export function hasNewRules({ project, options }: Sources): boolean {
  return !options.frozen && project.lock?.rules !== rulesOf(project);
}
