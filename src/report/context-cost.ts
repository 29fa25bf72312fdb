// What each assistant loads in every conversation, as a table.
import { about, type ContextCost } from '../install/notices/context-cost.js';
import { PLATFORMS } from '../platforms/index.js';
import { row, type Section, tableOf } from './markdown.js';
import { table } from './text.js';

const TITLE = 'Loaded in every conversation, in tokens (estimated):';
const COLUMNS = ['Assistant', 'Skills', 'Commands', 'Agents', 'Instructions', 'Total'];

function cells({ platform, skills, commands, agents, instructions, tokens, before }: ContextCost): string[] {
  const change = before ? tokens - before : 0;
  const note = change === 0 ? '' : ` (${change > 0 ? '+' : '-'}${about(Math.abs(change))})`;
  return [
    PLATFORMS[platform].title,
    ...[skills, commands, agents, instructions].map(about),
    `~${about(tokens)}${note}`,
  ];
}

export function contextLines(costs: readonly ContextCost[] = []): string[] {
  if (costs.length === 0) return [];
  return [TITLE, ...table([COLUMNS.map((column) => column.toUpperCase()), ...costs.map(cells)], '  ')];
}

export function contextSection(costs: readonly ContextCost[] = []): Section {
  return tableOf(
    TITLE,
    COLUMNS,
    costs.map((cost) => row(...cells(cost))),
  );
}
