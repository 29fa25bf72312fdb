// A .codex-plugin/plugin.json, with the skills, servers and hooks that it names.
import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Catalog, Plugin } from '../../catalog/model.js';
import {
  type Fault,
  type NativeDocument,
  type NativeFormat,
  shapeFaults,
  SYNTAXES,
  withoutBom,
} from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import {
  addHooks,
  addPackage,
  addServers,
  addSkills,
  pathInside,
  readNative,
  readShared,
} from '../reading/packages.js';
import { hookFaults, HOOKS } from './hooks.js';
import { serverFaults } from './servers.js';

export const MANIFEST = '.codex-plugin/plugin.json';

/** Codex follows only a path that starts with "./" and has no "..". */
export function followed(directory: string, text: string | undefined): string | undefined {
  return text?.startsWith('./') && !text.split('/').includes('..') ? pathInside(directory, text) : undefined;
}

function pathFaults({ root, directory }: NativeDocument, { tree }: Catalog): Fault[] {
  const parts = ['skills', 'mcpServers', 'hooks', 'apps'].map((key) => root.get(key));
  const images = ['composerIcon', 'logo', 'logoDark', 'screenshots'].map((key) => root.get('interface', key));
  return [...parts, ...images].flatMap((declared) =>
    declared.oneOrMany.flatMap(({ string: text, at }): Fault[] => {
      if (!text) return [];
      const path = followed(directory, text);
      if (path === undefined) {
        const isDefault =
          join(text) ===
          { skills: 'skills', mcpServers: '.mcp.json', hooks: 'hooks/hooks.json' }[declared.key];
        const message = `the path ${quote(text)} must start with "./" and stay inside the plugin`;
        const hint = 'Write it from the root of the plugin, such as "./skills/".';
        return [{ kind: 'invalid-path', at, message, hint, consequence: isDefault ? undefined : 'ignores' }];
      }
      if (!['missing', 'dangling'].includes(tree.targetOf(path))) return [];
      const hint = 'Correct the path, which starts from the root of the plugin, or remove it.';
      // A generated manifest names skills/ even where the plugin has none, and nothing is lost by that.
      const hasSkills = (): boolean => tree.files(directory).some((file) => file.endsWith('/SKILL.md'));
      const consequence = declared.key !== 'skills' ? 'ignores' : hasSkills() ? 'drops-entry' : undefined;
      return [
        {
          kind: 'invalid-path',
          at,
          message: `${quote(text)} does not exist`,
          hint,
          consequence,
          noun: 'path',
        },
      ];
    }),
  );
}

/** The servers of a file or a manifest, which may leave out the "mcpServers" around them. */
function serverMap(root: Field): Field {
  return root.get('mcpServers').isMap ? root.get('mcpServers') : root;
}

/** In a plugin, Codex accepts Claude Code's "type", and other keys are there for other readers. */
function pluginServerFaults(root: Field): Fault[] {
  return serverFaults(serverMap(root), 'drops-entry').filter(
    ({ kind, field }) => kind !== 'unknown-key' || field?.key === 'headers',
  );
}

function inlineHooks(manifest: Field): Field[] {
  return manifest.get('hooks').oneOrMany.filter(({ isMap }) => isMap);
}

const json = withoutBom(SYNTAXES.json);

const PLUGIN: NativeFormat = {
  reader: 'codex',
  noun: 'plugin',
  parse: json,
  consequence: 'drops-file',
  shape: 'codex.plugin',
  faults: (document, catalog) => [
    ...pathFaults(document, catalog),
    ...pluginServerFaults(document.root.get('mcpServers')),
    ...inlineHooks(document.root)
      .flatMap((file) => [
        ...shapeFaults('codex.hooks', file, 'drops-file'),
        ...hookFaults(file.get('hooks'), 'drops-file'),
      ])
      .map((fault) => (fault.consequence === 'drops-file' ? { ...fault, noun: 'hooks' } : fault)),
  ],
};

const SERVERS: NativeFormat = {
  reader: 'codex',
  noun: 'file',
  parse: json,
  consequence: 'drops-file',
  shape: 'codex.servers',
  faults: ({ root }) => pluginServerFaults(root),
};

/** A marketplace may list a directory that has no manifest. */
export function addPlugin(catalog: Catalog, directory: string, entry?: Field): Plugin {
  const manifest = readNative({ catalog, directory }, join(directory, MANIFEST), PLUGIN)?.root;
  const site = addPackage(catalog, { dialect: 'codex', reader: 'codex', directory, manifest, entry });
  const paths = (key: string, usual: string): string[] => {
    const declared = manifest?.get(key).oneOrMany ?? [];
    const named = declared.flatMap(({ string }) => followed(directory, string) ?? []);
    return named.length > 0 || declared.some(({ isMap }) => isMap)
      ? [...new Set(named)]
      : [join(directory, usual)];
  };
  for (const folder of paths('skills', 'skills')) addSkills(site, folder, true);

  const servers = paths('mcpServers', '.mcp.json').map((path) => readShared(site, path, SERVERS)?.root);
  for (const root of [...servers, manifest?.get('mcpServers')]) if (root) addServers(site, serverMap(root));

  const hooks = paths('hooks', 'hooks/hooks.json').flatMap(
    (path) => readShared(site, path, HOOKS)?.root ?? [],
  );
  for (const root of [...hooks, ...(manifest ? inlineHooks(manifest) : [])])
    addHooks(site, root.get('hooks'), { PLUGIN_ROOT: directory, CLAUDE_PLUGIN_ROOT: directory });
  return site.plugin;
}
