import { closest, quote } from '../../base/phrases.js';
import { MARKETPLACE_KEYS } from '../../catalog/model.js';
import { checkShape } from '../../formats/shape.js';
import { RESERVED_MARKETPLACES } from '../../platforms/claude/facts.js';
import { settings } from '../examples.js';
import { defineRule } from '../rule.js';
import { reportInvalid } from '../shapes.js';

const TEAM_KEYS = ['enabledPlugins', ...MARKETPLACE_KEYS, 'hooks'];

const invalid = defineRule({
  id: 'settings/invalid-field',
  severity: 'error',
  summary: 'enabledPlugins and extraKnownMarketplaces have the right shape.',
  why: '`claude plugin validate` does not read this file, and a fault leaves the team without its plugins.',
  example: () => settings({ enabledPlugins: ['demo@team'] }),
  settings(root, report) {
    // Hooks have rules of their own.
    reportInvalid(
      checkShape('settings', root).filter(({ field }) => field.path[0] !== 'hooks'),
      report,
    );
  },
});

const misspeltKey = defineRule({
  id: 'settings/misspelt-key',
  severity: 'warning',
  summary: 'A key is not a near miss of a team key.',
  why: 'It is ignored. The many other keys of this file are not checked.',
  example: () => settings({ enabledPlugin: { 'demo@team': true } }),
  settings(root, report, { known }) {
    for (const field of root.members) {
      const meant =
        TEAM_KEYS.includes(field.key) || known.keys?.includes(field.key)
          ? undefined
          : closest(field.key, TEAM_KEYS);
      if (meant)
        report({
          at: field.keyAt,
          message: `unknown key ${quote(field.key)} has no effect`,
          hint: `Did you mean "${meant}"?`,
        });
    }
  },
});

const pluginId = defineRule({
  id: 'settings/plugin-id',
  severity: 'warning',
  summary: 'An enabled plugin is "plugin@marketplace", from a marketplace that the file declares.',
  why: 'Without the marketplace it names nothing. Users may have added an undeclared one themselves, so that is a notice.',
  example: () => settings({ enabledPlugins: { demo: true } }),
  settings(root, report) {
    const declared = MARKETPLACE_KEYS.flatMap((key) => root.get(key).members.map((member) => member.key));
    for (const field of root.get('enabledPlugins').members) {
      const market = /^[^@]+@([^@]+)$/.exec(field.key)?.[1];
      if (market === undefined) {
        report({
          at: field.keyAt,
          message: `${quote(field.key)} names no marketplace`,
          hint: 'Write "plugin@marketplace".',
        });
      } else if (
        field.value !== false &&
        ![...declared, ...RESERVED_MARKETPLACES, 'skills-dir', 'builtin', 'inline'].includes(market)
      ) {
        const meant = closest(market, declared);
        const hint = meant
          ? `Did you mean "${meant}"?`
          : 'Add it to "extraKnownMarketplaces", so that the team is offered it.';
        report({
          at: field.keyAt,
          message: `the marketplace ${quote(market)} is not declared here`,
          hint,
          severity: meant ? 'warning' : 'notice',
        });
      }
    }
  },
});

export const settingsRules = [invalid, misspeltKey, pluginId];
