// Where a plugin keeps its components.
import { ancestorsOf, isWithin, join } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import type { Plugin } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { COMPONENT_KEYS, componentPath, declared } from '../../platforms/claude/read-plugin.js';
import type { Tree } from '../../tree/tree.js';
import { agent, command, GOOD_SKILL, plugin } from '../examples.js';
import { absentPath, malformedPath } from '../plugin-paths.js';
import { defineRule, type Problem } from '../rule.js';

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
  if (tree.targetOf(path) === 'sparse') return undefined;
  if (key === 'agents' && !(tree.isFile(path) && /\.md$/i.test(path))) {
    return problem(
      `"agents" takes Markdown files, and ${quote(field.string ?? '')} is not one, so the plugin does not load`,
      'List each file, or remove the key to load agents/.',
    );
  }
  if (key === 'commands' && field.string === '.') return problem('only "skills" takes "."', 'Write "./".');
  if (key === 'hooks' && tree.isFile(path) && !path.endsWith('.json'))
    return problem('a hooks file must end in ".json"', 'Rename it.');
  if (key === 'skills' && tree.isFile(path))
    return problem('"skills" takes directories, not files', 'Name the directory that holds SKILL.md.');
  if (/^(?:hooks|mcpServers|lspServers)$/.test(key) && tree.isDirectory(path))
    return problem(`"${key}" takes a JSON file, not a directory`, 'Name the file.');
  return undefined;
}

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

const readmeAsResource = defineRule({
  id: 'plugin/readme-as-resource',
  severity: 'warning',
  summary: "A plugin's commands/ and agents/ hold no README.md.",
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
        message: 'this link leads out of the plugin',
        hint: 'Move what it leads to into the plugin.',
      });
    }
  },
});

export const pluginComponentRules = [badPath, hiddenDefault, readmeAsResource, linkOutOfPlugin];
