// Two resources that would be installed under one name.
import { groupBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { foldCase } from '../base/paths.js';
import { enumerate } from '../base/phrases.js';
import type { Selection } from './select.js';

export function checkNames(checked: (Selection & { id: string })[]): void {
  const clashes = [...groupBy(checked, ({ id }) => foldCase(id)).values()].filter(
    (group) => group.length > 1,
  );
  const second = clashes[0]?.[1];
  if (!second) return;
  const lines = clashes.map((group) => {
    const offers = group.map(({ from, path }) => `${from} (${path})`);
    return `${enumerate(offers)} would share the name of the ${group[0].request.kind} "${group[0].name}"`;
  });
  throw new InputError(`name collision: ${lines[0] ?? ''}`, {
    code: 'ErrNameCollision',
    details: lines.slice(1),
    hint: `Rename one with "as", as in { from: "${second.from}", as: ${second.request.repo}-${second.name} }, or exclude it with "!${second.from}".`,
  });
}
