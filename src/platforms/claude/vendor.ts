// Claude Code loads a plugin in place from .claude/skills/NAME, with no settings and no network.
import { compact } from '../../base/collections.js';
import { isWithin, join } from '../../base/paths.js';
import { listContents, readFiles, type ResourceFile } from '../../catalog/contents.js';
import { type Plugin, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { installName } from '../../catalog/offers.js';
import type { Field } from '../../formats/field.js';
import { formatJson } from '../../formats/json.js';
import type { Tree } from '../../tree/tree.js';
import { COMPONENT_KEYS, componentPath, declared, picksSkills } from './read-plugin.js';

const FROM_ENTRY = [
  'version',
  'description',
  'displayName',
  'author',
  'homepage',
  'repository',
  'license',
  'keywords',
  'userConfig',
  'dependencies',
];

/** The name by which Claude Code knows the copy that is installed as `name`. */
export function loadedName(plugin: Plugin, name: string): string {
  return (name === installName(plugin) ? plugin.manifest?.get('name').string : undefined) ?? name;
}

export function isOffByDefault({ manifest }: Plugin): boolean {
  return manifest?.get('defaultEnabled').value === false;
}

/** Asking for a plugin is what turns it on. */
export function turnedOn(plugin: Plugin): Plugin {
  return isOffByDefault(plugin)
    ? { ...plugin, overrides: { ...plugin.overrides, defaultEnabled: true } }
    : plugin;
}

function isLeftOut({ leftOut = [] }: Plugin, path: string | undefined): boolean {
  return path !== undefined && leftOut.some((place) => isWithin(path, place));
}

/** The lists that name a part which is left out, without it. Claude Code reports a path that leads nowhere. */
function shortenedLists(plugin: Plugin): Record<string, unknown> {
  const isGone = (field: Field): boolean =>
    isLeftOut(plugin, componentPath(plugin, field.isMap ? field.get('source') : field));
  const lists = ['skills', 'commands', 'agents'].flatMap((key): [string, unknown][] => {
    const fields = declared(plugin, key);
    const members = fields.flatMap((field) => field.members);
    if (members.some(isGone))
      return [
        [
          key,
          Object.fromEntries(members.filter((each) => !isGone(each)).map((each) => [each.key, each.value])),
        ],
      ];
    return fields.some(isGone)
      ? [[key, fields.filter((field) => !isGone(field)).map(({ value }) => value)]]
      : [];
  });
  return Object.fromEntries(lists);
}

/** The manifest, where the plugin's own is missing or does not say all that its marketplace entry does. */
function manifestFor(plugin: Plugin, name: string): string | undefined {
  const { manifest, entry } = plugin;
  const added = COMPONENT_KEYS.filter((key) => entry?.get(key).exists);
  const renamed = name !== installName(plugin);
  const changes = Object.entries({ ...shortenedLists(plugin), ...plugin.overrides }).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(manifest?.get(key).value),
  );
  if (manifest && added.length + changes.length === 0 && !renamed) return undefined;
  const components = added.map((key): [string, unknown] => [
    key,
    manifest?.get(key).exists ? declared(plugin, key).map(({ value }) => value) : entry?.get(key).value,
  ]);
  const base = (manifest?.value as object | undefined) ?? {
    name,
    ...compact(Object.fromEntries(FROM_ENTRY.map((key) => [key, entry?.get(key).value]))),
  };
  return formatJson({
    ...base,
    ...(renamed ? { name } : {}),
    ...Object.fromEntries([...components, ...changes]),
  });
}

export function vendorPlugin(tree: Tree, plugin: Plugin, name: string): ResourceFile[] {
  const { directory } = plugin;
  const picked = plugin.prompts.flatMap((prompt) => prompt.directory ?? []);
  // Left in place, the skills of the marketplace's other entries would load too.
  const isAnothers = (path: string): boolean =>
    picksSkills(plugin) &&
    isWithin(path, join(directory, 'skills')) &&
    !picked.some((skill) => isWithin(path, skill));
  const manifest = manifestFor(plugin, name);
  const files = readFiles(
    tree,
    directory,
    listContents(tree, directory).paths.filter((path) => !isAnothers(path) && !isLeftOut(plugin, path)),
  );
  const all =
    manifest === undefined
      ? files
      : [
          ...files.filter(({ path }) => path !== PLUGIN_MANIFEST),
          { path: PLUGIN_MANIFEST, bytes: Buffer.from(manifest), executable: false },
        ];
  return all.map((file) => ({ ...file, path: `.claude/skills/${name}/${file.path}` }));
}
