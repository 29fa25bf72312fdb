import { below } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import type { Catalog, Plugin } from '../catalog/model.js';
import type { Field } from '../formats/field.js';
import type { Report } from '../rules/rule.js';
import { type Digest, digestFor } from './inventory.js';

/** Files that no assistant loads, so that a change to them needs no release. */
const NOT_CONTENT =
  /^(?:(?:README|CHANGELOG|LICENSE|CONTRIBUTING)[^/]*|aix\.yaml|[^/]*\.(?:sarif|log)|\.git[^/]*|\.claude-plugin\/marketplace\.json)$|^(?:\.github|_{0,2}tests?_{0,2})\//;

/** plugin.json's version wins over the marketplace's. */
function versionOf({ manifest, entry }: Plugin): Field | undefined {
  return [manifest, entry].map((source) => source?.get('version')).find((field) => field?.string);
}

function contentOf({ tree }: Catalog, { directory }: Plugin, digestOf: Digest): string {
  return digestOf(
    tree,
    directory,
    tree
      .files(directory)
      .filter((path) => !NOT_CONTENT.test(below(directory, path)) && !path.startsWith('docs/')),
  );
}

export function reportStaleVersions(base: Catalog, head: Catalog, report: Report): void {
  const digest = digestFor(base.tree, head.tree);
  const before = new Map(base.plugins.map((plugin) => [plugin.name, plugin]));
  for (const plugin of head.plugins) {
    const [old, version] = [before.get(plugin.name), versionOf(plugin)];
    if (!old || !version || versionOf(old)?.string !== version.string) continue;
    if (contentOf(base, old, digest) === contentOf(head, plugin, digest)) continue;
    report({
      at: version.at,
      message: `the plugin ${quote(plugin.name)} has changed, but its version is still ${quote(version.string ?? '')}`,
      hint: 'Raise the version, or remove it so that each commit counts as one. Claude Code users get the change only then.',
    });
  }
}
