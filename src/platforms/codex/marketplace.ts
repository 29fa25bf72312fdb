// An .agents/plugins/marketplace.json.
import { join } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { type Catalog, PLUGIN_MANIFEST, type Plugin } from '../../catalog/model.js';
import {
  type Fault,
  type NativeDocument,
  type NativeFormat,
  SYNTAXES,
  withoutBom,
} from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { addNativeMarketplace, readNative } from '../reading/packages.js';
import { followed, MANIFEST } from './plugin.js';

export const MARKETPLACE = '.agents/plugins/marketplace.json';

function localSource(entry: Field): Field {
  const source = entry.get('source');
  return source.get('source').string === 'local' ? source.get('path') : source;
}

function sourceDirectory(directory: string, entry: Field): string | undefined {
  const text = localSource(entry).string;
  return text === '.' ? directory : followed(directory, text);
}

function entryFaults(entry: Field, directory: string, catalog: Catalog): Fault[] {
  const { string: text, at } = localSource(entry);
  if (text === undefined) return [];
  const dropped = { consequence: 'drops-entry', noun: 'plugin' } as const;
  const path = sourceDirectory(directory, entry);
  const hint = 'Write the path from the folder that contains .agents, such as "./plugins/NAME".';
  if (path === undefined)
    return [
      {
        kind: 'invalid-path',
        at,
        message: `the source ${quote(text)} must start with "./" and have no ".."`,
        hint,
        ...dropped,
      },
    ];
  if (['submodule', 'sparse'].includes(catalog.tree.targetOf(path))) return [];
  if (!catalog.tree.isDirectory(path))
    return [{ kind: 'invalid-path', at, message: `there is no directory ${quote(text)}`, hint, ...dropped }];

  const listed = catalog.marketplaces
    .flatMap(({ entries }) => entries)
    .find(({ field }) => field.value === entry.value);
  const manifest = listed?.plugin?.manifest ?? catalog.documents.get(join(path, PLUGIN_MANIFEST))?.root;
  // Codex makes a manifest out of an entry's other fields, if it has any.
  const isBare = entry.members.every(({ key }) => ['name', 'source', 'policy'].includes(key));
  if (!manifest && isBare && !catalog.tree.isFile(join(path, '.cursor-plugin/plugin.json'))) {
    const remedy = `Add ${MANIFEST} there, or give this entry a "description".`;
    return [
      {
        kind: 'invalid-path',
        at,
        message: `${quote(text)} has no plugin manifest`,
        hint: remedy,
        ...dropped,
      },
    ];
  }
  const [own, name] = [manifest?.get('name').string, entry.get('name')];
  if (!own?.trim() || name.string === undefined || own === name.string) return [];
  const message = `the name ${quote(name.string)} differs from ${quote(own)} in ${manifest?.file.path ?? ''}`;
  return [{ kind: 'invalid-field', at: name.at, message, hint: 'Use one name in both.', ...dropped }];
}

const FORMAT: NativeFormat = {
  reader: 'codex',
  noun: 'marketplace',
  parse: withoutBom(SYNTAXES.json),
  consequence: 'drops-file',
  shape: 'codex.marketplace',
  faults: ({ root, directory }: NativeDocument, catalog) =>
    root.get('plugins').items.flatMap((entry) => entryFaults(entry, directory, catalog)),
};

export function addMarketplace(
  catalog: Catalog,
  directory: string,
  pluginAt: (path: string, entry: Field) => Plugin,
): void {
  const root = readNative({ catalog, directory }, join(directory, MARKETPLACE), FORMAT)?.root;
  if (!root) return;
  addNativeMarketplace({ catalog, directory, dialect: 'codex' }, root, (entry) => {
    const path = sourceDirectory(directory, entry);
    return path !== undefined && catalog.tree.isDirectory(path)
      ? pluginAt(catalog.tree.resolve(path).real, entry)
      : undefined;
  });
}
