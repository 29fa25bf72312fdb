import { groupBy } from '../../base/collections.js';
import { baseName, foldCase, join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { MAIN_FILE, type PromptKind } from '../../catalog/model.js';
import { openPrompt } from '../../catalog/prompt.js';
import { GOOD_SKILL, markdown, plugin } from '../examples.js';
import { defineRule, type Rule } from '../rule.js';

function missingFile(kind: PromptKind): Rule {
  const main = MAIN_FILE[kind];
  const message = `${kind} directory missing ${main}`;
  return defineRule({
    id: `${kind}/missing-file`,
    severity: 'error',
    summary: `A directory in ${kind}s/ contains ${main}, spelled exactly that way.`,
    why: `Without it the directory yields no ${kind}. Outside the aix layout, and where its name starts with "_", a directory may contain shared files, so this is a warning there.`,
    example: () => ({ [`${kind}s/review/notes.md`]: 'Notes.\n' }),
    fixable: true,
    stray({ reason, kind: found, layout, path, subject }, report) {
      if (reason !== 'no-main-file' || found !== kind) return;
      const isCertain = layout === 'aix' && !baseName(subject).startsWith('_');
      report({
        at: { path },
        message,
        hint: `Add ${subject}/${main}, or move these files elsewhere.`,
        severity: isCertain ? 'error' : 'warning',
      });
    },
    names(names, report) {
      for (const {
        found: { path, properName, kind: found },
      } of names) {
        if (found !== kind || properName !== main) continue;
        const fix = { kind: 'rename', path, to: join(parentOf(path), main) } as const;
        report({
          at: { path },
          message,
          hint: `Rename ${baseName(path)} to ${main}: letter case matters.`,
          fix,
        });
      }
    },
  });
}

/** Reported by the run itself, which knows what was asked for. */
export const nothingFound = defineRule({
  id: 'layout/nothing-found',
  severity: 'error',
  summary: 'There is something to check.',
  why: 'A run that looks in the wrong place must not pass silently.',
  example: () => ({ 'README.md': 'No resources here.\n' }),
});

const letterCase = defineRule({
  id: 'layout/letter-case',
  severity: 'warning',
  summary: 'Folders and files have the letter case that assistants look for.',
  why: 'A near miss works on macOS and Windows, and is not found on Linux.',
  example: () => ({ 'Agents/review.md': markdown(GOOD_SKILL) }),
  fixable: true,
  stray({ reason, path, subject }, report) {
    if (reason !== 'letter-case') return;
    report({
      at: { path },
      message: `${quote(subject)} is not found where letter case matters`,
      hint: 'Rename it in lower case.',
    });
  },
  names(names, report, { tree }) {
    for (const {
      found: { path, properName, kind },
    } of names) {
      if (properName === undefined || properName === MAIN_FILE[kind]) continue;
      const to = join(parentOf(path), properName);
      const fix = tree.targetOf(to) === 'missing' ? ({ kind: 'rename', path, to } as const) : undefined;
      report({
        at: { path },
        message: 'the extension is not a lowercase ".md"',
        hint: `Rename it to ${properName}.`,
        fix,
      });
    }
  },
});

const categoryFolder = defineRule({
  id: 'skill/category-folder',
  severity: 'warning',
  summary: 'A skill is directly in skills/.',
  why: 'Claude Code, Gemini CLI and the Go aix CLI look one level down only. `aix sync` installs such skills flat.',
  example: () => ({ 'skills/quality/review/SKILL.md': markdown(GOOD_SKILL) }),
  stray({ reason, path, subject, layout }, report) {
    if (reason !== 'category') return;
    const hint =
      layout === 'plugin'
        ? 'Move them up a level, or list the folder under "skills" in plugin.json.'
        : 'Move them up a level.';
    report({
      at: { path },
      message: `the skills in ${quote(subject)} are nested too deep for Claude Code to find`,
      hint,
    });
  },
});

const looseSkill = defineRule({
  id: 'skill/loose-file',
  severity: 'warning',
  summary: 'A skill is a directory, not a file in skills/.',
  why: 'Assistants ignore such a file. Only one with frontmatter is reported.',
  example: () => ({ 'skills/review.md': markdown(GOOD_SKILL) }),
  stray({ reason, path, layout }, report, { tree }) {
    if (reason !== 'loose-skill') return;
    const { fields, name } = openPrompt(tree, {
      kind: 'skill',
      layout,
      path,
      stem: baseName(path).slice(0, -3),
      scope: '',
    });
    if (!fields.get('description').exists && !fields.get('name').exists) return;
    report({
      at: { path },
      message: 'a skill must have a directory of its own',
      hint: `Move it to ${parentOf(path)}/${name}/SKILL.md.`,
    });
  },
});

const misplaced = defineRule({
  id: 'plugin/misplaced-component',
  severity: 'warning',
  summary: 'Components are next to .claude-plugin/, not in it.',
  why: 'Claude Code reads only manifests from that folder.',
  example: () => plugin({}, { '.claude-plugin/commands/review.md': 'Review the change.\n' }),
  stray({ reason, path, subject }, report) {
    if (reason !== 'misplaced') return;
    report({
      at: { path },
      message: `${baseName(subject)} is inside .claude-plugin/`,
      consequences: { claude: 'ignores' },
      hint: 'Move it up to the root of the plugin.',
    });
  },
});

const duplicateName = defineRule({
  id: 'layout/duplicate-name',
  severity: 'error',
  summary: 'Two resources of one kind do not share a name.',
  why: 'One of the two is lost. It is a warning where only letter case differs, or where skills are listed by their folders.',
  example: () => ({ 'agents/first.md': markdown(GOOD_SKILL), 'agents/second.md': markdown(GOOD_SKILL) }),
  names(names, report, { tree, catalog }) {
    const all = [...names, ...catalog.servers.map((found) => ({ found, name: found.name }))].sort((a, b) =>
      a.found.path < b.found.path ? -1 : 1,
    );
    for (const [first, ...others] of groupBy(
      all,
      ({ found, name }) => `${found.kind} ${found.scope} ${foldCase(name)}`,
    ).values()) {
      for (const { found, name } of others) {
        const byFolder =
          found.kind === 'skill' && (found.layout === 'project' || found.layout === 'collection');
        const overrides = found.kind === 'mcp' && found.layout !== 'aix';
        const field = found.kind === 'mcp' ? found.definition : openPrompt(tree, found).fields;
        report({
          at: overrides ? field.keyAt : field.get('name').at,
          message: `the ${found.kind === 'mcp' ? 'server' : found.kind} name ${quote(name)} is already taken by ${first.found.path}`,
          hint: 'Only one of them loads. Rename either.',
          ...(byFolder || overrides || name !== first.name
            ? { severity: 'warning' }
            : { consequences: { aix: 'drops-file', claude: 'drops-file' } }),
        });
      }
    }
  },
});

export const layoutRules = [
  nothingFound,
  missingFile('skill'),
  missingFile('command'),
  missingFile('agent'),
  letterCase,
  categoryFolder,
  looseSkill,
  misplaced,
  duplicateName,
];
