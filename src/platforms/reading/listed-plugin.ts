// The one plugin of a repository that a marketplace's entry points to.
import { type Catalog, emptyCatalog, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { Survey } from '../../catalog/survey.js';
import type { Field } from '../../formats/field.js';
import { addPlugin } from '../claude/read-plugin.js';
import { PLATFORMS } from '../index.js';

const OTHER_MARKETPLACE =
  /(?:^|\/)(?:\.agents\/plugins|\.cursor-plugin|\.github\/plugin|\.plugin)\/marketplace\.json$/;

/** Another assistant's marketplace may list a package in that assistant's format. */
function addPackage(catalog: Catalog, entry: Field): boolean {
  const { tree, audiences } = catalog;
  if (!OTHER_MARKETPLACE.test(entry.file.path) || tree.isFile(PLUGIN_MANIFEST)) return false;
  const [all, survey] = [{ ...emptyCatalog(tree), audiences }, new Survey(tree)];
  for (const { id, ...platform } of Object.values(PLATFORMS))
    if (id !== 'claude') platform.readPackages?.(all, survey);
  const plugin = all.plugins.find(({ directory }) => directory === '');
  if (!plugin) return false;
  Object.assign(plugin, { entry, name: entry.get('name').string ?? plugin.name });
  const { prompts, servers, hooks } = plugin;
  Object.assign(catalog, { plugins: [plugin], prompts, servers, hooks, natives: all.natives });
  return true;
}

export function addListedPlugin(catalog: Catalog, entry: Field): void {
  if (!addPackage(catalog, entry)) addPlugin(catalog, '', entry);
}
