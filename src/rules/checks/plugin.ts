import { quote } from '../../base/phrases.js';
import type { Plugin } from '../../catalog/model.js';
import { isKebabCase, slugOf } from '../../catalog/names.js';
import type { Field } from '../../formats/field.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { RESERVED_PLUGIN_NAME } from '../../platforms/claude/facts.js';
import { declared } from '../../platforms/claude/read-plugin.js';
import { command, plugin, server } from '../examples.js';
import { crossFieldProblems } from '../plugin-fields.js';
import { defineRule, type Problem } from '../rule.js';
import { reportInvalid, reportUnknownKeys } from '../shapes.js';

const SEMVER = /^\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/;

/** Hooks and servers that are written inline have rules of their own. `depth` is that of the plugin's fields. */
export function withoutInline(problems: ShapeProblem[], depth: number): ShapeProblem[] {
  return problems.filter(
    ({ field: { path } }) =>
      !(/^(?:hooks|mcpServers|lspServers)$/.test(String(path[depth])) && typeof path[depth + 1] === 'string'),
  );
}

/** The problem, if Claude Code would refuse or frown on the name of a plugin or a marketplace. */
export function nameProblem(field: Field): Problem | undefined {
  const name = field.string;
  if (!name || isKebabCase(name)) return undefined;
  const hint = slugOf(name) ? `Write "${slugOf(name)}".` : 'Use lowercase letters, digits and hyphens.';
  return /^[A-Za-z0-9][\w.-]*$/.test(name)
    ? { at: field.at, message: `name ${quote(name)} is not kebab-case`, hint, severity: 'warning' }
    : {
        at: field.at,
        message: `name ${quote(name)} cannot be installed: only letters, digits, ".", "_" and "-" are allowed`,
        hint,
      };
}

/** What would lose only the monitors in a file of their own loses the plugin where it is written inline. */
export function asPluginFault(problem: ShapeProblem): ShapeProblem {
  return problem.consequence === 'drops-file' ? { ...problem, noun: 'plugin' } : problem;
}

function shapeOf({ manifest }: Plugin): ShapeProblem[] {
  return manifest ? withoutInline(checkShape('plugin', manifest), 0).map(asPluginFault) : [];
}

const invalidField = defineRule({
  id: 'plugin/invalid-field',
  severity: 'error',
  summary: 'plugin.json has a name, and each field has the right type.',
  why: 'Otherwise the plugin does not load. Options, channels and monitors allow no unknown key. A field that only describes the plugin, such as author or description, is ignored if it is wrong, which is a warning.',
  example: () => plugin({ skills: [{ name: 'review' }] }),
  plugin(subject, report) {
    reportInvalid(shapeOf(subject), report);
    if (subject.manifest) crossFieldProblems(subject.manifest).forEach(report);
  },
});

const unknownKey = defineRule({
  id: 'plugin/unknown-key',
  severity: 'warning',
  summary: 'plugin.json contains only keys that Claude Code reads.',
  why: '"category", "tags" and "strict" belong in the marketplace entry.',
  example: () => plugin({ descripton: 'Review tools' }),
  plugin: (subject, report, { known }) => reportUnknownKeys(shapeOf(subject), report, known, 'warning'),
});

const badName = defineRule({
  id: 'plugin/invalid-name',
  severity: 'error',
  summary: 'The name of a plugin is kebab-case.',
  why: 'A name with a space or a symbol cannot be installed. Capitals, dots and underscores work, and so do symbols where a marketplace entry has another name: these are a warning.',
  example: () => plugin({ name: 'Review Tools' }),
  plugin({ manifest, entry }, report) {
    const field = manifest?.get('name');
    const problem = field && nameProblem(field);
    if (!problem) return;
    const name = field.string ?? '';
    // The entry names the install, so the manifest's name only prefixes the commands.
    if (entry && entry.get('name').string !== name && !/[ \p{Cc}]/u.test(name))
      report({ ...problem, message: `name ${quote(name)} is not kebab-case`, severity: 'warning' });
    else report(problem);
  },
});

export const reservedName = defineRule({
  id: 'plugin/reserved-name',
  severity: 'warning',
  summary: "A plugin's name does not imitate Anthropic's.",
  why: 'It loads, but `claude plugin validate` rejects it. A repository whose origin is in the anthropics organisation on GitHub is left alone.',
  example: () => plugin({ name: 'claude-review' }),
  plugin({ manifest }, report) {
    const field = manifest?.get('name');
    if (!field?.string || !RESERVED_PLUGIN_NAME.test(field.string)) return;
    report({
      at: field.at,
      message: `name ${quote(field.string)} is reserved for Anthropic`,
      hint: 'Rename the plugin, unless it is theirs.',
      subject: field.string,
    });
  },
});

const badVersion = defineRule({
  id: 'plugin/invalid-version',
  severity: 'warning',
  summary: 'A version is a semantic version.',
  why: 'It loads, but no range in a dependency can match it.',
  example: () => plugin({ version: '1.0' }),
  plugin(subject, report) {
    const [field] = declared(subject, 'version');
    if (field?.string === undefined || SEMVER.test(field.string)) return;
    report({
      at: field.at,
      message: `version ${quote(field.string)} is not a semantic version`,
      hint: 'Write three numbers, as in "1.0.0".',
    });
  },
});

/** Reported by the comparison with the base, which alone can know. */
export const staleVersion = defineRule({
  id: 'plugin/stale-version',
  severity: 'warning',
  summary: "A change to a plugin's content comes with a new version.",
  why: 'Claude Code updates a plugin only when its explicit version changes, so its users would never receive the change. This needs a base: `--base`, or a pull request.',
  example: () => plugin({ version: '1.0.0' }, command('description: Changed since the base.')),
});

const undeclaredOption = defineRule({
  id: 'plugin/undeclared-option',
  severity: 'error',
  summary: 'Each ${user_config.NAME} is declared in userConfig.',
  why: 'Otherwise the server or hook does not start.',
  example: () => plugin({}, server({ command: 'search-server', env: { REGION: '${user_config.region}' } })),
  plugin(subject, report) {
    // A manifest that does not parse may well declare it.
    if (subject.manifest?.exists === false) return;
    const ofChannels = declared(subject, 'channels').map((channel) => channel.get('userConfig'));
    const options = [...declared(subject, 'userConfig'), ...ofChannels].flatMap(({ members }) =>
      members.map(({ key }) => key),
    );
    const users = [
      ...subject.servers.map(({ definition }) => definition),
      ...subject.hooks.map(({ events }) => events),
      ...subject.languageServers,
    ];
    for (const field of users.flatMap(({ strings }) => strings)) {
      for (const [, name = ''] of field.string?.matchAll(/\$\{user_config\.([\w-]{1,200})/g) ?? []) {
        if (!options.includes(name))
          report({
            at: field.at,
            message: `the option ${quote(name)} is not declared`,
            hint: 'Add it to "userConfig" in plugin.json.',
          });
      }
    }
  },
});

export const pluginRules = [
  invalidField,
  unknownKey,
  badName,
  reservedName,
  badVersion,
  staleVersion,
  undeclaredOption,
];
