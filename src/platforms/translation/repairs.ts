// Claude Code forgives a field of the wrong type, and others drop the whole skill for it. These repairs make a copy
// load, from the facts by which the validator says that it would not.
import { isRecord } from '../../base/collections.js';
import { quote, truncate } from '../../base/phrases.js';
import type { Consequences, PlatformId } from '../../catalog/audience.js';
import { isOn, type Prompt } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import { unindentedContinuation } from '../../formats/frontmatter.js';
import { repairsFrontmatter } from '../claude/prompt-facts.js';
import { fieldFaults } from '../faults/field-faults.js';
import { headerConsequences, MAX_DESCRIPTION, rareYamlIn } from '../faults/header-facts.js';
import type { PromptJob } from '../platform.js';
import { argumentHint } from './fields.js';

export interface Mend {
  field: Field;
  /** Undefined leaves the field out. */
  value: unknown;
  /** The assistants that would drop the skill as it is written. */
  by: PlatformId[];
  /** Set where the mend costs something. */
  loss?: string;
}

const CONTROL = /[^\P{Cc}\t\r\n]/gu;

function affected(consequences: Consequences): PlatformId[] {
  return Object.keys(consequences).filter((id): id is PlatformId => id !== 'aix' && id !== 'vscode');
}

function withoutControls(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(CONTROL, '');
  if (Array.isArray(value)) return value.map(withoutControls);
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withoutControls(each)]))
    : value;
}

/** A number too long for a double would lose its digits on the way out. */
function asMeant(field: Field): unknown {
  if (typeof field.value === 'number' && Math.abs(field.value) > Number.MAX_SAFE_INTEGER)
    return field.file.text.slice(field.at.start, field.at.end);
  return field.strings.some(({ string }) => string?.match(CONTROL))
    ? withoutControls(field.value)
    : field.value;
}

/** Those who stumble over the way that the YAML is written, though its values are sound. */
function mindTheSyntax(prompt: Prompt): PlatformId[] {
  const { frontmatter, file } = prompt;
  const { header, duplicates, repair } = frontmatter;
  if (!header) return [];
  const faults = rareYamlIn(file.text.slice(header.start, header.end)).map(({ fault }) => fault);
  const repeated = affected(headerConsequences(prompt, duplicates.length > 0 ? ['repeated-key'] : []));
  const isCut = file.text.slice(header.start, header.end).includes('---');
  const isLost =
    (!repair || repairsFrontmatter(frontmatter)) && unindentedContinuation(frontmatter) !== undefined;
  return [
    ...affected(headerConsequences(prompt, faults)),
    ...repeated,
    ...(isCut || isLost ? ['claude' as const] : []),
  ];
}

/** The sound value of the top-level field that holds a faulty one. */
function repairOf(job: PromptJob, top: Field, faulty: Field): Pick<Mend, 'value' | 'loss'> {
  const cannot = `cannot read this form of ${quote(faulty.path.length > 1 && top.isMap ? faulty.key : top.key)}`;
  const text = faulty.strings.map(({ string }) => string).join(', ');
  if (top.key === 'name') return { value: job.name };
  if (top.key === 'description') return { value: JSON.stringify(top.value) };
  if (top.key === 'argument-hint') return { value: argumentHint(job) };
  if (top.value === null) return { value: undefined };
  if (top.key === 'disable-model-invocation' || top.key === 'user-invocable') return { value: isOn(top) };
  if (faulty.path.length === 1) return { value: undefined, loss: `${cannot}, so the field is left out` };
  return isRecord(top.value)
    ? { value: { ...top.value, [faulty.key]: text }, loss: `${cannot}, so it is written as text` }
    : {
        value: top.items.flatMap(({ string }) => string ?? []),
        loss: `${cannot}, so only its text items are kept`,
      };
}

/** Of two repairs of one field, the later holds. */
function repairsOf(job: PromptJob): Mend[] {
  // Wherever the source lies, the copy is in a project.
  const prompt: Prompt = { ...job.prompt, layout: 'project', plugin: undefined };
  const by = mindTheSyntax(prompt);
  // Any repair has the frontmatter written afresh, which is all that a fault of syntax needs.
  const afresh = (by.length > 0 ? prompt.fields.members : [])
    .filter(({ key, string }) => key !== 'description' || string?.trim())
    .map((field) => ({ field, value: field.key === 'name' ? job.name : asMeant(field), by }));
  const values = fieldFaults(prompt).map(({ field, consequences }) => {
    const top = prompt.fields.get(...field.path.slice(0, 1));
    return { field: top, ...repairOf(job, top, field), by: affected(consequences) };
  });
  return [...afresh, ...values];
}

function lengthMends({ prompt, description }: PromptJob): Mend[] {
  const field = prompt.fields.get('description');
  if ((field.string ?? '').length <= MAX_DESCRIPTION) return [];
  const loss = `cannot take a description past ${MAX_DESCRIPTION} characters, so it is cut short`;
  return [{ field, value: truncate(description, MAX_DESCRIPTION), by: ['copilot'], loss }];
}

/** What must change for these assistants to load a skill, or a command that they read as one. */
export function mendsFor(job: PromptJob, platforms: readonly PlatformId[]): Mend[] {
  return [...repairsOf(job), ...lengthMends(job)].filter(({ by }) => by.some((id) => platforms.includes(id)));
}

export function mendedValues(mends: Mend[]): Record<string, unknown> {
  return Object.fromEntries(mends.map(({ field, value }) => [field.key, value]));
}
