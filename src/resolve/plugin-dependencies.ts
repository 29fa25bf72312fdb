// Finds a plugin's dependency: in its own marketplace, or in another that aix.yaml names.
import { semver } from '../base/libraries.js';
import { quote } from '../base/phrases.js';
import type { Marketplace, Plugin } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { offersOf } from '../catalog/offers.js';
import { submodulePlaces } from '../catalog/submodules.js';
import { type Dependency, versionOf } from '../platforms/claude/dependencies.js';
import { OFFICIAL_MARKETPLACE } from '../platforms/claude/plugin-facts.js';
import { UnusableEntry } from '../sources/plugin-source.js';
import { openVersion } from '../sources/plugin-versions.js';
import type { Source, Sources } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';

export interface Unmet {
  reasons: string[];
  hint?: string;
}

export interface FoundPlugin {
  source: Source;
  resource: Plugin;
  path: string;
}

function marketplacesNamed({ catalog }: Source, name: string): Marketplace[] {
  return catalog.marketplaces.filter(({ root }) => root.get('name').string === name);
}

function unnamedMarketplace({ name, marketplace = '' }: Dependency): Unmet {
  const url =
    marketplace === OFFICIAL_MARKETPLACE.name ? `anthropics/${OFFICIAL_MARKETPLACE.name}` : 'OWNER/REPO';
  return {
    reasons: [
      `it needs the plugin ${quote(name)} of the marketplace ${quote(marketplace)}, which aix.yaml does not name`,
      'repos:',
      `  ${slugOf(marketplace) || 'other'}:`,
      `    url: ${url}`,
    ],
    hint: `Nothing was changed. Add these lines to aix.yaml${marketplace === OFFICIAL_MARKETPLACE.name ? '' : ", with that marketplace's repository as the url"}.`,
  };
}

export function rangeFault({ name, range }: Dependency, plugin: Plugin, repo: string): Unmet | undefined {
  const version = versionOf(plugin);
  if (range === undefined || version === undefined) return undefined;
  if (semver().satisfies(semver().valid(version) ?? semver().coerce(version) ?? version, range))
    return undefined;
  return {
    reasons: [
      `it needs the plugin ${quote(name)} in version ${quote(range)}, but ${repo} has ${quote(version)}`,
    ],
    hint: `Nothing was changed. In aix.yaml, give ${repo} a ref at which ${quote(name)} is within the range.`,
  };
}

/** The highest tagged version within the range, for a plugin whose marketplace has one outside it. */
export async function findVersion(
  sources: Sources,
  listed: Source,
  { name, range = '' }: Dependency,
): Promise<FoundPlugin | undefined> {
  const source = await openVersion(sources, listed, name, range);
  const resource = source?.catalog.plugins.find((plugin) => plugin.name === name);
  return source && resource && { source, resource, path: resource.directory || '.' };
}

export async function findDependency(
  sources: Sources,
  submodules: Submodules,
  needer: { source: Source; resource: Plugin },
  dependency: Dependency,
): Promise<FoundPlugin | Unmet> {
  const { name, marketplace } = dependency;
  const { repos } = sources.project.manifest;
  const own = repos.filter((repo) => repo.name === needer.source.repo);
  let home: Source | undefined;
  for (const repo of [...own, ...repos.filter((each) => !own.includes(each))]) {
    const source = await sources.open(repo);
    if (marketplace !== undefined && marketplacesNamed(source, marketplace).length === 0) continue;
    home = source;
    break;
  }
  if (!home) return unnamedMarketplace(dependency);
  const source = await submodules.mount(home, ({ catalog }) =>
    submodulePlaces(catalog).flatMap((place) =>
      place.kind === 'plugin' && place.name === name ? place.path : [],
    ),
  );
  const listings =
    marketplace === undefined
      ? [needer.resource.entry?.file.path]
      : marketplacesNamed(source, marketplace).map(({ root }) => root.file.path);
  const offers = offersOf(source.catalog, 'plugin', true).filter(
    (offer) => (offer.resource?.name ?? offer.name) === name,
  );
  const offer = offers.find(({ entry }) => listings.includes(entry?.file.path)) ?? offers[0];
  if (offer?.resource?.kind === 'plugin') return { source, resource: offer.resource, path: offer.path };
  try {
    const remote = offer?.entry && (await sources.openPlugin(source, offer.entry));
    const resource = remote?.catalog.plugins[0];
    if (remote && resource) return { source: remote, resource, path: '.' };
  } catch (error) {
    if (!(error instanceof UnusableEntry)) throw error;
    return { reasons: [`it needs ${quote(name)}, but ${error.message}`], hint: error.options.hint };
  }
  return {
    reasons: [`it needs the plugin ${quote(name)}, which ${source.repo} does not have`],
    hint: `Nothing was changed. Add the repository that has it under "repos" in aix.yaml, and "REPO:${name}" under "plugins".`,
  };
}
