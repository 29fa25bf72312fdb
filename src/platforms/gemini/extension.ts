// A gemini-extension.json, with the commands, agents, skills, servers and hooks beside it.
import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import type { Catalog } from '../../catalog/model.js';
import {
  type Fault,
  type NativeDocument,
  type NativeFormat,
  SYNTAXES,
  withoutBom,
} from '../../catalog/native.js';
import {
  addHooks,
  addPackage,
  addServers,
  addSkills,
  pathInside,
  readNative,
  readShared,
} from '../reading/packages.js';
import { hookFaults } from './hooks.js';
import { addPrompts } from './prompts.js';
import { serverFaults } from './servers.js';

export const MANIFEST = 'gemini-extension.json';

/** The plugins of other assistants, which keep their agents and hooks in the same folders. */
const OTHER_MANIFESTS = [
  '.claude-plugin',
  '.cursor-plugin',
  '.codex-plugin',
  '.github/plugin',
  '.plugin',
  'plugin.json',
];

function contextFaults({ root, directory }: NativeDocument, { tree }: Catalog): Fault[] {
  return root.get('contextFileName').oneOrMany.flatMap(({ string: text, at }): Fault[] => {
    const path = pathInside(directory, text);
    if (!text || (path !== undefined && tree.isFile(path))) return [];
    const message = `the context file ${quote(text)} is not in the extension`;
    return [
      {
        kind: 'invalid-path',
        at,
        message,
        hint: 'Add the file, or correct its name.',
        consequence: 'ignores',
      },
    ];
  });
}

const JSON_FILE = { reader: 'gemini', parse: withoutBom(SYNTAXES.json), consequence: 'drops-file' } as const;

const EXTENSION: NativeFormat = {
  ...JSON_FILE,
  noun: 'extension',
  shape: 'gemini.extension',
  faults: (document, catalog) => [
    ...contextFaults(document, catalog),
    // Only settings are checked for unknown keys.
    ...serverFaults(document.root.get('mcpServers')).map((fault) =>
      fault.kind === 'unknown-key' && !fault.hint.startsWith('Did you')
        ? { ...fault, consequence: undefined }
        : fault,
    ),
  ],
};

const HOOKS: NativeFormat = {
  ...JSON_FILE,
  noun: 'file',
  shape: 'gemini.hooks',
  faults: ({ root }) => hookFaults(root.get('hooks')),
};

export function addExtension(catalog: Catalog, directory: string): void {
  const at = (path: string): string => join(directory, path);
  const manifest = readNative({ catalog, directory }, at(MANIFEST), EXTENSION)?.root;
  if (!manifest) return;
  const site = addPackage(catalog, { dialect: 'gemini', reader: 'gemini', directory, manifest });
  const shared = OTHER_MANIFESTS.map(at).some(
    (path) => catalog.tree.isFile(path) || catalog.tree.isDirectory(path),
  );
  addSkills(site, at('skills'));
  addPrompts(site, directory, shared);
  addServers(site, manifest.get('mcpServers'));
  const hooks = readShared(site, at('hooks/hooks.json'), { ...HOOKS, secondary: shared });
  if (hooks) addHooks(site, hooks.root.get('hooks'), { extensionPath: directory });
}
