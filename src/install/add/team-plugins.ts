// The plugins that a project's .claude/settings.json asks Claude Code to fetch, unpinned, on each machine.
import { MARKETPLACE_KEYS } from '../../catalog/model.js';
import { isPortableName, slugOf } from '../../catalog/names.js';
import type { Field } from '../../formats/field.js';
import { parseJson } from '../../formats/json.js';
import { TextFile } from '../../formats/text.js';
import { isLocalPath } from '../../git/url.js';
import { type Disk, readShared } from '../../lock/disk.js';
import { OFFICIAL_MARKETPLACE } from '../../platforms/claude/plugin-facts.js';
import type { InstallOptions, Wanted } from '../install.js';

export const SETTINGS_FILE = '.claude/settings.json';

export interface TeamPlugins {
  repos: NonNullable<InstallOptions['repos']>;
  plugins: Wanted[];
  /** Why each of the others cannot be pinned. */
  warnings: string[];
}

function urlOf(source: Field): string | undefined {
  const kind = source.get('source').string ?? '';
  if (kind === 'github') return source.get('repo').string;
  if (kind === 'git' || kind === 'url') return source.get('url').string;
  const path = kind === 'directory' || kind === 'file' ? source.get('path').string : undefined;
  return path === undefined || isLocalPath(path) ? path : `./${path}`;
}

export function teamPlugins(disk: Disk): TeamPlugins {
  const { root, problem } = parseJson(
    new TextFile(SETTINGS_FILE, readShared(disk, SETTINGS_FILE) ?? Buffer.from('{}')),
  );
  const warnings = problem ? [`${SETTINGS_FILE} was not read: ${problem.message}`] : [];
  const declared = MARKETPLACE_KEYS.flatMap((key) => root.get(key).members);
  const repos = declared.flatMap((marketplace): TeamPlugins['repos'] => {
    const [name, source] = [slugOf(marketplace.key), marketplace.get('source')];
    const url = urlOf(source);
    if (url !== undefined && isPortableName(name)) return [{ name, url, ref: source.get('ref').string }];
    warnings.push(
      `the marketplace "${marketplace.key}" cannot be pinned: its name or its kind of source has no place in aix.yaml`,
    );
    return [];
  });
  const enabled = root.get('enabledPlugins');
  const ids = [
    ...enabled.members.filter(({ value }) => value !== false).map(({ key }) => key),
    ...enabled.texts,
  ];
  const plugins = ids.flatMap((id): Wanted[] => {
    const [plugin = '', marketplace = ''] = id.split('@');
    const name = slugOf(marketplace);
    if (name === OFFICIAL_MARKETPLACE.name && !repos.some((repo) => repo.name === name))
      repos.push(OFFICIAL_MARKETPLACE);
    if (repos.some((repo) => repo.name === name)) return [{ kind: 'plugin', reference: `${name}:${plugin}` }];
    warnings.push(
      `the plugin "${id}" cannot be pinned: ${SETTINGS_FILE} does not say where its marketplace is`,
    );
    return [];
  });
  return { repos, plugins, warnings };
}
