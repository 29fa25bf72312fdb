// Where a marketplace's plugins name one another.
import { semver } from '../../base/libraries.js';
import { didYouMean, quote } from '../../base/phrases.js';
import type { Marketplace, MarketplaceEntry } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { marketplace } from '../examples.js';
import { DROPS_PLUGIN } from '../plugin-fields.js';
import { defineRule } from '../rule.js';

const remote = (name: string): object => ({ name, source: { source: 'github', repo: `acme/${name}` } });

function entriesByName({ entries }: Marketplace): Map<string, MarketplaceEntry> {
  return new Map(entries.map((entry) => [entry.field.get('name').string ?? '', entry]));
}

/** Where a name ends up after every rename: null if the plugin was removed, undefined if the renames go in a circle. */
function renamed(renames: Field, name: string, listed: Map<string, unknown>): string | null | undefined {
  const seen = new Set<string>();
  for (let current = name; !seen.has(current);) {
    seen.add(current);
    const next = renames.get(current);
    if (listed.has(current)) return current;
    if (next.string === undefined) return next.value === null ? null : current;
    current = next.string;
  }
  return undefined;
}

/** The dependencies that are looked up in this marketplace. A malformed one is reported for its form. */
function dependenciesIn({ root, entries }: Marketplace): { field: Field; name: string }[] {
  const own = root.get('name').string;
  return entries
    .flatMap(({ field, plugin }) =>
      [field, plugin?.manifest].flatMap((holder) => holder?.get('dependencies').items ?? []),
    )
    .flatMap((field) => {
      const [name = '', market = field.get('marketplace').value ?? own] = (
        field.string ??
        field.get('name').string ??
        ''
      )
        .replace(/@\^[^@]*$/, '')
        .split('@');
      return market === own && /^[A-Za-z0-9][\w.-]*$/.test(name) ? [{ field, name }] : [];
    });
}

const absentDependency = defineRule({
  id: 'marketplace/missing-dependency',
  severity: 'error',
  summary: "A plugin's dependencies are in its marketplace, unless they name another.",
  why: 'The plugin installs, and then none of it loads.',
  example: () => marketplace([{ ...remote('demo'), dependencies: ['base'] }]),
  marketplace(subject, report) {
    const listed = entriesByName(subject);
    for (const { field, name } of dependenciesIn(subject)) {
      if (listed.has(renamed(subject.root.get('renames'), name, listed) ?? name)) continue;
      report({
        at: field.isMap ? field.get('name').at : field.at,
        message: `the dependency ${quote(name)} is not in ${subject.root.file.path}`,
        hint: didYouMean(name, listed.keys()) ?? `List it there, or write "${name}@MARKETPLACE".`,
        ...DROPS_PLUGIN,
      });
    }
  },
});

const unmetRange = defineRule({
  id: 'marketplace/dependency-version',
  severity: 'warning',
  summary: 'The version of a dependency in the marketplace is within the range that is asked for.',
  why: 'With that version installed, the plugin that requires it does not load. A git tag may still offer another, so this is a warning.',
  example: () =>
    marketplace([
      { ...remote('demo'), dependencies: [{ name: 'base', version: '^2.0.0' }] },
      { ...remote('base'), version: '1.0.0' },
    ]),
  marketplace(subject, report) {
    const listed = entriesByName(subject);
    for (const { field, name } of dependenciesIn(subject)) {
      const [range, target] = [field.get('version'), listed.get(name)];
      const version = target?.plugin?.manifest?.get('version').string ?? target?.field.get('version').string;
      if (!range.string || version === undefined) continue;
      if (semver().satisfies(semver().valid(version) ?? semver().coerce(version) ?? version, range.string))
        continue;
      report({
        at: range.at,
        message: `${quote(name)} has version ${quote(version)} in this marketplace, which is outside ${quote(range.string)}`,
        hint: 'Change the range, or release a version within it.',
        ...DROPS_PLUGIN,
      });
    }
  },
});

const brokenRename = defineRule({
  id: 'marketplace/broken-rename',
  severity: 'warning',
  summary: 'Each of "renames" maps to a listed plugin, or to null.',
  why: 'Otherwise those who installed the former name are not moved to a new one.',
  example: () => marketplace([remote('demo')], { renames: { former: 'absent' } }),
  marketplace(subject, report) {
    const [renames, listed] = [subject.root.get('renames'), entriesByName(subject)];
    for (const { at, key, string: target } of renames.members) {
      const end = target === undefined ? null : renamed(renames, target, listed);
      if (end === null || (end !== undefined && listed.has(end))) continue;
      report({
        at,
        message:
          end === undefined
            ? `the renames of ${quote(key)} form a cycle`
            : `${quote(key)} is renamed to ${quote(end)}, which is not listed`,
        hint:
          didYouMean(end ?? '', listed.keys()) ??
          'Name a plugin of this marketplace, or write null if it was removed.',
      });
    }
  },
});

export const marketplaceReferenceRules = [absentDependency, unmetRange, brokenRename];
