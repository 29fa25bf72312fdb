// Faults between the fields of a plugin, which a schema cannot state. They hold for plugin.json and for an entry.
import { groupBy } from '../base/collections.js';
import { enumerate, quote } from '../base/phrases.js';
import type { Field } from '../formats/field.js';
import type { Problem } from './rule.js';

export const DROPS_PLUGIN = { consequences: { claude: 'drops-file' }, noun: 'plugin' } as const;

function repeated(fields: Field[], keyOf: (text: string) => string): Field[] {
  const strings = fields.filter(({ string }) => string);
  return [...groupBy(strings, ({ string = '' }) => keyOf(string)).values()].flatMap((same) => same.slice(1));
}

export function repeatedMonitors(list: Field): Problem[] {
  const names = list.items.map((monitor) => monitor.get('name'));
  return repeated(names, (name) => name).map(({ at, string = '' }) => ({
    at,
    message: `two monitors are named ${quote(string)}`,
    hint: 'Rename one.',
  }));
}

function choiceProblems(option: Field): Problem[] {
  const [list, preset] = [option.get('options'), option.get('default')];
  const values = list.items.flatMap(({ string }) => string || []);
  if (values.length === 0 || values.length < list.items.length) return [];
  const isOtherType = /^(?:number|boolean|directory|file)$/.test(option.get('type').string ?? '');
  if (isOtherType || ['multiple', 'sensitive'].some((key) => option.get(key).value === true)) {
    const message = '"options" is valid only for a "string" that is neither "multiple" nor "sensitive"';
    return [{ at: list.keyAt, message, hint: 'Remove "options", and name the values in the description.' }];
  }
  const problems: Problem[] = repeated(list.items, (value) => value.toLowerCase()).map(
    ({ at, string = '' }) => ({
      at,
      message: `"options" lists ${quote(string)} twice, letter case aside`,
      hint: 'Remove one.',
    }),
  );
  if (!preset.exists && option.get('required').value !== true) {
    const hint = `Add "default": ${quote(values[0] ?? '')}, or "required": true.`;
    problems.push({ at: list.keyAt, message: '"options" has no default', hint });
  } else if (preset.exists && !values.includes(preset.string ?? '')) {
    const hint = `Write ${enumerate(
      values.map((value) => quote(value)),
      'or',
    )}.`;
    problems.push({ at: preset.at, message: 'the default is not among the options', hint });
  }
  return problems;
}

function commandProblems(command: Field): Problem[] {
  if (!command.get('source').exists || !command.get('content').exists) return [];
  const message = 'a command has both a "source" and a "content"';
  return [{ at: command.get('content').keyAt, message, hint: 'Remove one.' }];
}

export function crossFieldProblems(fields: Field): Problem[] {
  const options = [fields, ...fields.get('channels').items].flatMap(
    (holder) => holder.get('userConfig').members,
  );
  return [
    ...options.flatMap(choiceProblems),
    ...fields.get('commands').members.flatMap(commandProblems),
    ...[fields.get('monitors'), fields.get('experimental', 'monitors')].flatMap(repeatedMonitors),
  ].map((problem) => ({ ...problem, ...DROPS_PLUGIN }));
}
