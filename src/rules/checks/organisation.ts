import { groupBy } from '../../base/collections.js';
import { baseName, parentOf } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import { hooksOf } from '../../catalog/hooks.js';
import { LISTING_BUDGET, measureListing } from '../../catalog/listing.js';
import { formatJson } from '../../formats/json.js';
import { command, markdown, plugin, skill } from '../examples.js';
import { defineRule } from '../rule.js';

const MOST_COMMANDS = 15;
const MOST_HOOKS = 10;

const manyCommands = defineRule({
  id: 'organisation/many-commands',
  severity: 'notice',
  summary: `A folder contains at most ${MOST_COMMANDS} commands.`,
  why: 'A long flat list is hard to find things in.',
  example: () =>
    plugin(
      {},
      Object.fromEntries(
        Array.from({ length: MOST_COMMANDS + 1 }, (_, index) => [
          `commands/step-${index + 1}.md`,
          'Do it.\n',
        ]),
      ),
    ),
  names(names, report) {
    const commands = names.map(({ found }) => found).filter(({ kind, copy }) => kind === 'command' && !copy);
    for (const [folder, group] of groupBy(commands, ({ directory, path }) => parentOf(directory ?? path))) {
      if (group.length <= MOST_COMMANDS) continue;
      const hint =
        group[0].layout === 'aix'
          ? 'Consider splitting them into plugins.'
          : 'Group them in subfolders, which become namespaces.';
      report({
        at: { path: group[0].path },
        message: `${folder} contains ${group.length} commands in one flat list`,
        hint,
      });
    }
  },
});

const manyHooks = defineRule({
  id: 'organisation/many-hooks',
  severity: 'notice',
  summary: `A file contains at most ${MOST_HOOKS} hooks.`,
  why: 'Each one slows the session, and a long file is hard to review.',
  example: () =>
    plugin(
      {},
      {
        'hooks/hooks.json': formatJson({
          hooks: { Stop: [{ hooks: Array(MOST_HOOKS + 1).fill({ type: 'command', command: 'true' }) }] },
        }),
      },
    ),
  hooks(set, report) {
    const { length } = hooksOf(set);
    if (length > MOST_HOOKS)
      report({
        at: set.events.keyAt,
        message: `${length} hooks are in one file`,
        hint: 'Split them by purpose. A plugin can list several files under "hooks".',
      });
  },
});

const shadowed = defineRule({
  id: 'organisation/shadowed-command',
  severity: 'notice',
  summary: 'A command does not share its name with a skill.',
  why: 'Claude Code then runs the skill. Both are installed all the same.',
  example: () => ({ ...skill(), ...command('description: Reviews a change.') }),
  names(names, report) {
    const skills = new Set(
      names.filter(({ found }) => found.kind === 'skill').map(({ found, name }) => `${found.scope} ${name}`),
    );
    for (const { found, name } of names) {
      if (found.kind !== 'command' || !skills.has(`${found.scope} ${name}`)) continue;
      report({
        at: { path: found.path },
        message: `the skill ${quote(name)} hides this command in Claude Code`,
        hint: 'Rename either, if both are to be used.',
      });
    }
  },
});

const overBudget = defineRule({
  id: 'organisation/listing-budget',
  severity: 'warning',
  summary: "The descriptions of one project's or plugin's skills and commands fit in the model's listing.",
  why: `Claude Code gives the listing about 1% of the context window, and shortens or leaves out descriptions past that. Over ${LISTING_BUDGET.small} characters, the budget of a 200,000-token window, this is a notice; over ${LISTING_BUDGET.usual}, a warning.`,
  example: () =>
    Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [
        `.claude/skills/review-${index + 1}/SKILL.md`,
        markdown(`name: review-${index + 1}\ndescription: ${'Reviews a change. '.repeat(22).trim()}`),
      ]),
    ),
  names(names, report) {
    const loaded = names.filter(
      ({ found: { plugin: owner, scope }, listed }) =>
        listed > 0 && (owner ? !owner.dialect : baseName(scope) === '.claude'),
    );
    for (const group of groupBy(loaded, ({ found }) => found.scope).values()) {
      const { total, largest } = measureListing(group);
      if (total <= LISTING_BUDGET.small) continue;
      const isOver = total > LISTING_BUDGET.usual;
      const { path, plugin: owner } = (largest[0] ?? group[0]).found;
      const budget = isOver
        ? `about ${LISTING_BUDGET.usual}`
        : `${LISTING_BUDGET.small} with a 200,000-token window`;
      report({
        at: { path },
        message: `the descriptions in this ${owner ? 'plugin' : 'project'} total ${total} characters, and the listing is limited to ${budget}`,
        hint: `Shorten them, or set disable-model-invocation on those that only users start. The largest: ${enumerate(largest.map(({ name, listed }) => `${name} (${listed})`))}.`,
        consequences: { claude: 'ignores' },
        noun: 'excess',
        severity: isOver ? undefined : 'notice',
      });
    }
  },
});

export const organisationRules = [manyCommands, manyHooks, shadowed, overBudget];
