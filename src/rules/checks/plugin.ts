import { join } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import type { Plugin } from '../../catalog/model.js';
import { isKebabCase, slugOf } from '../../catalog/names.js';
import { COMPONENT_KEYS, componentPath, declared } from '../../catalog/plugin.js';
import type { Field, Key } from '../../formats/field.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import type { Tree } from '../../tree/tree.js';
import { agent, command, GOOD_SKILL, plugin, server } from '../examples.js';
import { RESERVED_PLUGIN_NAME } from '../facts.js';
import { absentPath, malformedPath } from '../plugin-paths.js';
import { defineRule, type Problem } from '../rule.js';
import { reportInvalid, reportUnknownKeys } from '../shapes.js';

/** Of the wrong type, these are dropped and the plugin still loads. */
const LISTING_KEYS = new Set<Key | undefined>(['author', 'homepage', 'repository', 'license', 'keywords']);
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

function shapeOf({ manifest }: Plugin): ShapeProblem[] {
  return manifest ? withoutInline(checkShape('plugin', manifest), 0) : [];
}

function pathFields(subject: Plugin): { key: string; field: Field }[] {
  const experimental = ['themes', 'monitors'].flatMap(
    (key) => subject.manifest?.get('experimental', key).oneOrMany ?? [],
  );
  return [
    ...COMPONENT_KEYS.flatMap((key) => declared(subject, key).map((field) => ({ key, field }))),
    ...declared(subject, 'commands').flatMap(({ members }) =>
      members.map((member) => ({ key: 'commands', field: member.get('source') })),
    ),
    ...experimental.map((field) => ({ key: 'experimental', field })),
  ].filter(({ key, field }) => {
    // A server may be a bundle at a URL, and a path for an entry's hooks has its own rule.
    const isElsewhere =
      (key === 'mcpServers' && /^https?:/.test(field.string ?? '')) ||
      (key === 'hooks' && field.file !== subject.manifest?.file);
    return field.string !== undefined && !isElsewhere;
  });
}

function wrongKind(key: string, field: Field, path: string, tree: Tree): Problem | undefined {
  const problem = (message: string, hint: string): Problem => ({ at: field.at, message, hint });
  if (key === 'agents' && !(tree.isFile(path) && /\.md$/i.test(path))) {
    return problem(
      `"agents" takes Markdown files, and ${quote(field.string ?? '')} is not one, so the plugin does not load`,
      'List each file, or remove the key to load agents/.',
    );
  }
  if (key === 'skills' && tree.isFile(path))
    return problem('"skills" takes directories, not files', 'Name the directory that holds SKILL.md.');
  if (/^(?:hooks|mcpServers|lspServers)$/.test(key) && tree.isDirectory(path))
    return problem(`"${key}" takes a JSON file, not a directory`, 'Name the file.');
  return undefined;
}

const invalidField = defineRule({
  id: 'plugin/invalid-field',
  severity: 'error',
  summary: 'plugin.json has a name, and each field has the right type.',
  why: 'Otherwise the plugin does not load. A wrong author, homepage, repository, license or keywords is only dropped, which is a warning.',
  example: () => plugin({ skills: [{ name: 'review' }] }),
  plugin(subject, report) {
    reportInvalid(shapeOf(subject), report, ({ field }) =>
      LISTING_KEYS.has(field.path[0]) ? 'warning' : 'error',
    );
  },
});

const unknownKey = defineRule({
  id: 'plugin/unknown-key',
  severity: 'warning',
  summary: 'plugin.json holds only keys that Claude Code reads.',
  why: '"category", "tags" and "strict" belong in the marketplace entry.',
  example: () => plugin({ descripton: 'Review tools' }),
  plugin: (subject, report, { known }) => reportUnknownKeys(shapeOf(subject), report, known, 'warning'),
});

const badName = defineRule({
  id: 'plugin/invalid-name',
  severity: 'error',
  summary: 'The name of a plugin is kebab-case.',
  why: 'A name with a space or a symbol cannot be installed. Capitals, dots and underscores work, and are a warning.',
  example: () => plugin({ name: 'Review Tools' }),
  plugin({ manifest }, report) {
    const problem = manifest && nameProblem(manifest.get('name'));
    if (problem) report(problem);
  },
});

const reservedName = defineRule({
  id: 'plugin/reserved-name',
  severity: 'warning',
  summary: "A plugin's name does not pass for Anthropic's.",
  why: 'It loads, but `claude plugin validate` rejects it.',
  example: () => plugin({ name: 'claude-review' }),
  plugin({ manifest }, report) {
    const field = manifest?.get('name');
    if (!field?.string || !RESERVED_PLUGIN_NAME.test(field.string)) return;
    report({
      at: field.at,
      message: `name ${quote(field.string)} is reserved for Anthropic`,
      hint: 'Rename the plugin, unless it is theirs.',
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

const badPath = defineRule({
  id: 'plugin/invalid-path',
  severity: 'error',
  summary: 'A component path starts with "./", stays in the plugin, and leads to the right kind of file.',
  why: 'Otherwise the plugin does not load.',
  example: () => plugin({ agents: './agents' }, agent(GOOD_SKILL)),
  fixable: true,
  plugin(subject, report, { tree }) {
    for (const { key, field } of pathFields(subject)) {
      const path = join(subject.directory, field.string ?? '');
      const problem =
        malformedPath(field, 'plugin') ?? absentPath(field, path, tree) ?? wrongKind(key, field, path, tree);
      if (problem) report(problem);
    }
  },
});

const hiddenDefault = defineRule({
  id: 'plugin/hidden-default',
  severity: 'warning',
  summary: 'A custom path does not hide files in commands/ or agents/.',
  why: 'For these two, a custom path replaces the default folder.',
  example: () =>
    plugin({ commands: './extra' }, { ...command('description: Reviews.'), 'extra/ship.md': 'Ship it.\n' }),
  plugin(subject, report, { tree, catalog }) {
    for (const key of ['commands', 'agents']) {
      const fields = declared(subject, key);
      // A path that leads nowhere is the one cause to report.
      const isAstray = (field: Field): boolean =>
        !field.isMap && absentPath(field, componentPath(subject, field) ?? '..', tree) !== undefined;
      if (fields.length === 0 || fields.some(isAstray)) continue;
      // Entries that share a directory divide its files among them.
      const loaded = new Set(
        catalog.plugins
          .filter(({ directory }) => directory === subject.directory)
          .flatMap(({ prompts }) => prompts.map(({ path }) => path)),
      );
      const hidden = tree
        .files(join(subject.directory, key))
        .filter((path) => /(?<!README)\.md$/.test(path) && !loaded.has(path));
      const field = [subject.manifest, subject.entry]
        .map((source) => source?.get(key))
        .find((each) => each?.exists);
      if (!field || hidden.length === 0) continue;
      report({
        at: field.keyAt,
        message: `"${key}" replaces ${key}/, so ${enumerate(hidden, 'and', 3)} will not load`,
        hint: 'List those too, or remove the key.',
      });
    }
  },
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
    const options = declared(subject, 'userConfig').flatMap(({ members }) => members.map(({ key }) => key));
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
  badPath,
  hiddenDefault,
  undeclaredOption,
];
