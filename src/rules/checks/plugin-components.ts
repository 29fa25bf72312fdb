// Where a plugin keeps its components.
import { ancestorsOf, isWithin, join } from '../../base/paths.js';
import { enumerate } from '../../base/phrases.js';
import type { Field } from '../../formats/field.js';
import { PATH_ENDINGS, REPLACED_FOLDERS } from '../../platforms/claude/plugin-facts.js';
import { componentPath, declared, fieldsNamed } from '../../platforms/claude/read-plugin.js';
import type { Tree } from '../../tree/tree.js';
import { agent, command, GOOD_SKILL, plugin } from '../examples.js';
import { DROPS_PLUGIN } from '../plugin-fields.js';
import { absentPath, malformedComponentPath, pathsIn } from '../plugin-paths.js';
import { defineRule, type Problem } from '../rule.js';

function wrongKind(key: string, field: Field, path: string, tree: Tree): Problem | undefined {
  const problem = (message: string, hint: string): Problem => ({ at: field.at, message, hint });
  if (key === 'skills' && tree.isFile(path))
    return problem('"skills" takes directories, not files', 'Name the directory that contains SKILL.md.');
  if (key in PATH_ENDINGS && tree.isDirectory(path) && tree.targetOf(path) !== 'sparse')
    return problem(`"${key}" takes a file, not a directory`, 'Name the file.');
  return undefined;
}

const badPath = defineRule({
  id: 'plugin/invalid-path',
  severity: 'error',
  summary: 'A component path starts with "./", stays in the plugin, and points to the right kind of file.',
  why: 'A path of the wrong form stops the plugin from loading. If the path does not exist, that component is not loaded.',
  example: () => plugin({ agents: './agents' }, agent(GOOD_SKILL)),
  fixable: true,
  plugin(subject, report, { tree }) {
    // A path for an entry's hooks has its own rule.
    const ofEntry = pathsIn(subject.entry).filter(({ key }) => key !== 'hooks');
    for (const { key, field } of [...pathsIn(subject.manifest), ...ofEntry]) {
      const path = join(subject.directory, field.string ?? '');
      const malformed = malformedComponentPath(key, field);
      const astray = malformed
        ? undefined
        : (absentPath(field, path, tree) ?? wrongKind(key, field, path, tree));
      if (malformed) report({ ...malformed, ...DROPS_PLUGIN });
      // No session reads the type declarations.
      if (astray)
        report({
          ...astray,
          consequences: { claude: key === 'types' ? 'ignores' : 'drops-entry' },
          noun: 'path',
        });
    }
  },
});

const hiddenDefault = defineRule({
  id: 'plugin/hidden-default',
  severity: 'warning',
  summary: 'A custom path does not hide the files in a default folder.',
  why: 'For commands, agents, output styles, workflows and themes, a custom path replaces the default folder.',
  example: () =>
    plugin({ commands: './extra' }, { ...command('description: Reviews.'), 'extra/ship.md': 'Ship it.\n' }),
  plugin(subject, report, { tree, catalog }) {
    for (const { key, folder, files } of REPLACED_FOLDERS) {
      const fields = declared(subject, key);
      // A path that leads nowhere is the one cause to report.
      const isAstray = (field: Field): boolean =>
        !field.isMap && absentPath(field, componentPath(subject, field) ?? '..', tree) !== undefined;
      if (fields.length === 0 || fields.some(isAstray)) continue;
      // Entries that share a directory divide its files among them.
      const sharers = catalog.plugins.filter(({ directory }) => directory === subject.directory);
      const loaded = new Set(sharers.flatMap(({ prompts }) => prompts.map(({ path }) => path)));
      const named = sharers.flatMap((each) =>
        declared(each, key).flatMap((field) => componentPath(each, field) ?? []),
      );
      const hidden = tree
        .files(join(subject.directory, folder))
        .filter(
          (path) => files.test(path) && !loaded.has(path) && !named.some((each) => isWithin(path, each)),
        );
      const [field] = [subject.manifest, subject.entry].flatMap((holder) => fieldsNamed(holder, key));
      if (!field || hidden.length === 0) continue;
      report({
        at: field.keyAt,
        message: `"${key}" replaces ${folder}/, so ${enumerate(hidden, 'and', 3)} will not load`,
        hint: 'List those too, or remove the key.',
      });
    }
  },
});

const readmeAsResource = defineRule({
  id: 'plugin/readme-as-resource',
  severity: 'warning',
  summary: "A plugin's commands/ and agents/ contain no README.md.",
  why: 'Claude Code loads every Markdown file there, so users get a command or an agent called README.',
  example: () => plugin({}, { 'commands/README.md': 'The commands of this plugin.\n' }),
  plugin(subject, report, { tree }) {
    for (const kind of ['command', 'agent'].filter((each) => declared(subject, `${each}s`).length === 0)) {
      for (const path of tree
        .files(join(subject.directory, `${kind}s`))
        .filter((file) => file.endsWith('/README.md'))) {
        report({
          at: { path },
          message: `Claude Code loads this as the ${kind} README`,
          hint: "Move its text to the plugin's own README.",
        });
      }
    }
  },
});

const linkOutOfPlugin = defineRule({
  id: 'plugin/outside-link',
  severity: 'warning',
  summary: "A plugin's resources are not links to elsewhere in the repository.",
  why: 'A link must stay inside a plugin that Claude Code has installed. `aix sync` copies the file instead.',
  example: () => ({
    'demo/.claude-plugin/plugin.json': '{ "name": "demo" }\n',
    'link:demo/commands/review.md': '../../shared/review.md',
    'shared/review.md': 'Review the change.\n',
  }),
  plugin({ prompts, directory }, report, { tree }) {
    for (const { path, declaration } of prompts) {
      if (declaration || isWithin(tree.resolve(path).real, directory)) continue;
      const link = [path, ...ancestorsOf(path)].find((each) => tree.entries.get(each) === 'link') ?? path;
      report({
        at: { path: link },
        message: 'this link points outside the plugin',
        hint: 'Move its target into the plugin.',
      });
    }
  },
});

export const pluginComponentRules = [badPath, hiddenDefault, readmeAsResource, linkOutOfPlugin];
