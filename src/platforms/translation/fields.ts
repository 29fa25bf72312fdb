import { quote } from '../../base/phrases.js';
import { isOn } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import type { Output, PromptJob } from '../platform.js';

/** A value that changes nothing is no loss. */
function saysNothing(field: Field): boolean {
  const { key, value } = field;
  return (
    value === null ||
    value === '' ||
    (key === 'disable-model-invocation' && !isOn(field)) ||
    (key === 'model' && value === 'inherit') ||
    (key === 'mode' && value !== 'primary')
  );
}

/** Reports each frontmatter field that is in neither `written` nor `handled`, and returns `written`. */
export function carry<T extends Record<string, unknown>>(
  { prompt }: PromptJob,
  out: Output,
  written: T,
  handled: string[] = [],
): T {
  for (const field of prompt.fields.members) {
    const kept = Object.hasOwn(written, field.key) && written[field.key] !== undefined;
    if (!kept && !['name', 'description', ...handled].includes(field.key) && !saysNothing(field)) {
      out.lose(`will not get the field ${quote(field.key)}`, field);
    }
  }
  return written;
}

/** A text field, if it has the form that an assistant accepts. */
export function textIf({ prompt }: PromptJob, key: string, form: RegExp): string | undefined {
  const text = prompt.fields.get(key).string;
  return text !== undefined && form.test(text) ? text : undefined;
}

export function numberOf({ prompt }: PromptJob, key: string): number | undefined {
  const { value } = prompt.fields.get(key);
  return typeof value === 'number' && Number.isFinite(value) && value >= 0 ? value : undefined;
}

/** The limit on an agent's turns, under either assistant's name for it. Claude Code takes it in quotes too. */
export function turnLimit(job: PromptJob): number | undefined {
  const field = TURN_FIELDS.map((key) => job.prompt.fields.get(key)).find(({ exists }) => exists);
  const quoted = field?.string === undefined ? undefined : Number(field.string);
  const turns = quoted ?? numberOf(job, 'maxTurns') ?? numberOf(job, 'steps');
  return turns !== undefined && Number.isInteger(turns) && turns > 0 ? turns : undefined;
}

export function booleanOf({ prompt }: PromptJob, key: string): boolean | undefined {
  const { value } = prompt.fields.get(key);
  return typeof value === 'boolean' ? value : undefined;
}

/** `argument-hint: [file]` parses as a list, but it was meant as text. */
export function argumentHint({ prompt }: PromptJob): string | undefined {
  const field = prompt.fields.get('argument-hint');
  if (!Array.isArray(field.value)) return field.string;
  const { start, end } = field.at;
  const written = prompt.file.text.slice(start, end);
  return written.startsWith('[') ? written : field.strings.map((item) => `[${item.string ?? ''}]`).join(' ');
}

/** The body as an assistant should get it. */
export function bodyOf({ prompt, relocate }: PromptJob): string {
  return relocate(prompt.body.text);
}

export const TOOL_FIELDS = ['tools', 'disallowedTools', 'permission'];
export const TURN_FIELDS = ['maxTurns', 'steps'];

/** `hides` says that the assistant is known to prefer the skill. */
export function noteTwinSkill({ name }: PromptJob, out: Output, hides = false): void {
  const fate = hides
    ? 'will run the skill of the same name instead'
    : 'will have a skill and a command of this name';
  if (out.skills.has(name)) out.lose(`${fate}; rename either with "as"`);
}
