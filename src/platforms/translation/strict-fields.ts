// Claude Code forgives a field of the wrong type. Others drop the whole skill for it, so their copy is mended.
import { canonicalJson } from '../../base/hash.js';
import { quote, truncate } from '../../base/phrases.js';
import { isOn, type Prompt } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import { MAX_DESCRIPTION } from '../faults/header-facts.js';
import type { Output, PlatformId, PromptJob } from '../platform.js';
import { argumentHint } from './fields.js';
import { loseUntilUpdate } from './outdated.js';
import { type Mend, repairsOf } from './repairs.js';

function lengthMends({ prompt, description }: PromptJob): Mend[] {
  const field = prompt.fields.get('description');
  if ((field.string ?? '').length <= MAX_DESCRIPTION) return [];
  const loss = `cannot take a description past ${MAX_DESCRIPTION} characters, so it is cut short`;
  return [{ field, value: truncate(description, MAX_DESCRIPTION), by: ['copilot'], loss }];
}

function descriptionMends({ prompt }: PromptJob): Mend[] {
  const field = prompt.fields.get('description');
  return field.exists && field.value !== null && field.string === undefined
    ? [{ field, value: JSON.stringify(field.value), by: ['copilot', 'opencode'] }]
    : [];
}

function dropped(field: Field, by: PlatformId): Mend {
  const loss =
    field.value === null
      ? undefined
      : `cannot read this form of ${quote(field.key)}, so the field is left out`;
  return { field, value: undefined, by: [by], loss };
}

function duplicateMends({ frontmatter, fields }: Prompt): Mend[] {
  const key = frontmatter.duplicates[0]?.key;
  // Writing the frontmatter afresh keeps the last of each key, as Claude Code does.
  return key === undefined
    ? []
    : [{ field: fields.get(key), value: fields.get(key).value, by: ['copilot', 'opencode'] }];
}

function firstEditionMends(job: PromptJob): Mend[] {
  const { fields } = job.prompt;
  const [tools, hint, metadata] = [
    fields.get('allowed-tools'),
    fields.get('argument-hint'),
    fields.get('metadata'),
  ];
  const switches = ['disable-model-invocation', 'user-invocable'].map((key) => fields.get(key));
  return [
    ...duplicateMends(job.prompt),
    ...descriptionMends(job),
    ...(tools.oneOrMany.some((item) => item.string === undefined) ? [dropped(tools, 'copilot')] : []),
    ...(metadata.exists && metadata.value !== null && !metadata.isMap ? [dropped(metadata, 'codex')] : []),
    ...((hint.value ?? '') === (hint.string ?? '')
      ? []
      : [{ field: hint, value: argumentHint(job), by: ['copilot'] } satisfies Mend]),
    ...switches
      .filter(({ exists, value }) => exists && typeof value !== 'boolean')
      .map((field): Mend => ({
        field,
        value: field.value === null ? undefined : isOn(field),
        by: ['copilot'],
      })),
  ];
}

/** What must change for these assistants to load a skill, or a command that they read as one. */
export function mendsFor(job: PromptJob, platforms: readonly PlatformId[]): Mend[] {
  return [...(job.edition > 1 ? repairsOf(job) : firstEditionMends(job)), ...lengthMends(job)].filter(
    ({ by }) => by.some((id) => platforms.includes(id)),
  );
}

/** Reports a field that an assistant cannot read, and that an earlier edition leaves as it is. */
export function noteUnmended(job: PromptJob, id: PlatformId, out: Output): void {
  if (job.edition > 1) return;
  const made = mendsFor(job, out.peers);
  const isMade = ({ field, value }: Mend): boolean =>
    made.some((mend) => mend.field.key === field.key) ||
    (made.length > 0 && canonicalJson(value ?? null) === canonicalJson(field.value)) ||
    field.key === 'name' ||
    (field.key === 'description' && field.string === undefined);
  if (repairsOf(job).some((mend) => mend.by.includes(id) && !isMade(mend)))
    loseUntilUpdate(out, `cannot read all of this ${job.prompt.kind}'s frontmatter, and may drop it`);
}

export function mendedValues(mends: Mend[]): Record<string, unknown> {
  return Object.fromEntries(mends.map(({ field, value }) => [field.key, value]));
}
