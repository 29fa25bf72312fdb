import { closest, quote } from '../../base/phrases.js';
import { MARKETPLACE_KEYS } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { checkShape } from '../../formats/shape.js';
import { GATING_EVENTS, HOOK_EVENTS, RESERVED_MARKETPLACES } from '../../platforms/claude/facts.js';
import { idleRule, refusedRule } from '../../platforms/claude/permission-rules.js';
import { settings } from '../examples.js';
import { defineRule } from '../rule.js';
import { reportInvalid } from '../shapes.js';

/** What is written here in vain, and where it belongs. */
const ELSEWHERE = new Map([
  ['mcpServers', "Move the servers to .mcp.json, in the project's root."],
  ['allowedTools', 'List the rules under "permissions": { "allow": [ … ] }.'],
  ['disallowedTools', 'List the rules under "permissions": { "deny": [ … ] }.'],
  ['ignorePatterns', 'List rules such as "Read(./.env)" under "permissions": { "deny": [ … ] }.'],
  ...['allow', 'ask', 'deny', 'defaultMode', 'additionalDirectories'].map(
    (key) => [key, 'Move it into "permissions".'] as const,
  ),
  ...HOOK_EVENTS.map((key) => [key, 'Move it into "hooks".'] as const),
]);

/** Claude Code applies nothing of a file in which it finds a guard that it cannot load. */
function strandedGuards(root: Field): Field[] {
  const holders = root.members.filter(({ key }) => key !== 'hooks');
  return [...holders, ...holders.flatMap(({ members }) => members)].filter(
    ({ key, items }) => GATING_EVENTS.includes(key) && items.some(({ isMap }) => isMap),
  );
}

const invalid = defineRule({
  id: 'settings/invalid-field',
  severity: 'error',
  summary: "Each value in a project's settings is one that Claude Code accepts.",
  why: 'For most keys, one wrong value makes it ignore the whole file, with its plugins, hooks and deny rules. A value that is only dropped is a warning.',
  example: () => settings({ enabledPlugins: ['demo@team'] }),
  settings(root, report) {
    // Hooks have rules of their own.
    reportInvalid(
      checkShape('settings', root).filter(
        ({ field, kind, consequence }) =>
          field.path[0] !== 'hooks' && (kind !== 'unknown-key' || consequence),
      ),
      report,
    );
    for (const { key, keyAt } of strandedGuards(root))
      report({
        at: keyAt,
        message: `${key} is outside "hooks"`,
        hint: 'Move it into "hooks".',
        consequences: { claude: 'drops-file' },
        noun: 'whole file',
      });
  },
});

const misspeltKey = defineRule({
  id: 'settings/misspelt-key',
  severity: 'warning',
  summary: 'A key is not a misspelling of a setting, or one that belongs elsewhere.',
  why: 'It is ignored. Any other unknown key passes, since new settings are frequent.',
  example: () => settings({ enabledPlugin: { 'demo@team': true } }),
  settings(root, report, { known }) {
    const guards = strandedGuards(root).map(({ key }) => key);
    for (const { kind, field, suggestion, hint, consequence } of checkShape('settings', root)) {
      const { key, path, keyAt } = field;
      if (kind !== 'unknown-key' || path[0] === 'hooks' || known.keys?.includes(key)) continue;
      if (guards.includes(key) || (consequence ?? 'ignores') !== 'ignores') continue;
      const move = path.length === 1 ? ELSEWHERE.get(key) : undefined;
      // "_comment" and "//env" are how JSON is commented.
      if (move === undefined && (suggestion === undefined || !/^[a-z]/i.test(key))) continue;
      report({
        at: keyAt,
        message: move ? `${quote(key)} is not read here` : `unknown key ${quote(key)}`,
        hint: move ?? hint,
        consequences: { claude: 'ignores' },
      });
    }
  },
});

function rulesOf(root: Field): { list: string; text: string; field: Field }[] {
  return ['allow', 'ask', 'deny'].flatMap((list) =>
    root
      .get('permissions', list)
      .items.flatMap((field) => (field.string === undefined ? [] : { list, text: field.string, field })),
  );
}

const invalidPermission = defineRule({
  id: 'settings/invalid-permission',
  severity: 'error',
  summary: 'A permission rule has a form that Claude Code accepts.',
  why: 'It skips any other, so a deny rule then denies nothing.',
  example: () => settings({ permissions: { deny: ['bash(rm *)'] } }),
  settings(root, report) {
    for (const { list, text, field } of rulesOf(root)) {
      const fault = refusedRule(text, list);
      if (fault)
        report({
          at: field.at,
          message: `${quote(text)} ${fault.message}`,
          hint: fault.hint,
          consequences: { claude: 'drops-entry' },
          noun: `${list} rule`,
        });
    }
  },
});

const deadPermission = defineRule({
  id: 'settings/dead-permission',
  severity: 'warning',
  summary: 'A permission rule can match.',
  why: 'A deny or ask rule that matches nothing guards nothing. An allow rule only costs a prompt, which is a notice.',
  example: () => settings({ permissions: { deny: ['Write(.env)'] } }),
  settings(root, report, { known }) {
    const rules = rulesOf(root);
    const written = new Set(rules.map(({ list, text }) => `${list} ${text}`));
    for (const { list, text, field } of rules) {
      const fault = refusedRule(text, list) ? undefined : idleRule(text, known.tools ?? []);
      if (fault)
        report({
          at: field.at,
          message: `${quote(text)} ${fault.message}`,
          hint: fault.hint,
          severity: list === 'allow' || written.has(`${list} ${fault.meant ?? ''}`) ? 'notice' : 'warning',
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

export const settingsRules = [invalid, misspeltKey, invalidPermission, deadPermission, pluginId];
