// The values of frontmatter fields for which a reader drops more than the field.
import { quote } from '../../base/phrases.js';
import type { Consequences, Reader } from '../../catalog/audience.js';
import type { Prompt } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import type { Place } from '../../formats/text.js';
import { GATING_EVENTS } from '../claude/facts.js';
import { isStrictAgent } from '../claude/prompt-facts.js';
import { droppedBy } from './header-facts.js';

export interface FieldFault {
  field: Field;
  at: Place;
  message: string;
  hint: string;
  consequences: Consequences;
  /** What a reader loses, where that is less than the file. */
  part?: string;
}

const QUOTE_IT = 'Put the value in double quotes.';

const isSet = ({ exists, value }: Field): boolean => exists && value !== null;
const isNested = (field: Field): boolean => isSet(field) && typeof field.value === 'object';
const isNoText = (field: Field): boolean => isSet(field) && field.string === undefined;

function typeOf({ value, isMap }: Field): string {
  if (value === null) return 'empty';
  return Array.isArray(value) ? 'a list' : isMap ? 'an object' : `a ${typeof value}`;
}

function mustBe(prompt: Prompt, field: Field, expected: string, hint: string, by: Reader[]): FieldFault {
  const key = quote(String(field.path.findLast((step) => typeof step === 'string')));
  const subject = typeof field.path.at(-1) === 'number' ? `each item of ${key}` : key;
  return {
    field,
    at: field.value === null && field.path.length === 1 ? field.keyAt : field.at,
    message: `${subject} must be ${expected}, not ${typeOf(field)}`,
    hint,
    consequences: droppedBy(prompt, by),
  };
}

function identityFaults(prompt: Prompt): FieldFault[] {
  return [prompt.fields.get('name'), prompt.fields.get('description')].filter(isNoText).map((field) => {
    const isName = field.key === 'name';
    const by: Reader[] = ['opencode', 'copilot'];
    if (isNested(field)) by.push('aix', 'codex', ...(isName ? ['gemini' as const] : []));
    const fault = mustBe(prompt, field, 'a string', QUOTE_IT, by);
    if (isStrictAgent(prompt)) fault.consequences.claude = 'drops-file';
    else if (!isName && isNested(field)) fault.consequences.claude = 'drops-entry';
    return { ...fault, part: field.key };
  });
}

function hookFaults(prompt: Prompt): FieldFault[] {
  const { kind, fields, layout, plugin } = prompt;
  const hooks = fields.get('hooks');
  // The Go CLI's commands have a list of their own here, and a plugin's agent has no hooks at all.
  const isRead = kind === 'agent' ? !plugin : !(kind === 'command' && layout === 'aix');
  const faults = (isStrictAgent(prompt) ? GATING_EVENTS : [])
    .map((event) => fields.get(event))
    .filter(isSet)
    .map((field): FieldFault => ({
      field,
      at: field.keyAt,
      message: `the event ${field.key} is outside "hooks"`,
      hint: 'Indent it under a "hooks" key.',
      consequences: { claude: 'drops-file' },
    }));
  if (!isRead || !isSet(hooks) || hooks.isMap) return faults;
  const hint = 'Put each hook under its event, such as "PreToolUse:", or remove the key.';
  const fault = mustBe(prompt, hooks, 'a map of events', hint, kind === 'agent' ? ['claude', 'copilot'] : []);
  if (kind === 'agent') return [...faults, fault];
  const part = plugin && fields.get('allowed-tools').exists ? 'hooks and the allowed-tools' : 'hooks';
  return [{ ...fault, consequences: { claude: 'ignores' }, part }];
}

function skillFaults(prompt: Prompt): FieldFault[] {
  const { fields, kind } = prompt;
  const [tools, hint, metadata] = [
    fields.get('allowed-tools'),
    fields.get('argument-hint'),
    fields.get('metadata'),
  ];
  const summary = metadata.get('short-description');
  const wrongTools = Array.isArray(tools.value) ? tools.items : tools.exists ? [tools] : [];
  return [
    ...wrongTools
      .filter(({ string }) => string === undefined)
      .map((field) => mustBe(prompt, field, 'a string', 'Name a tool, or remove it.', ['copilot'])),
    ...(isNoText(hint) ? [mustBe(prompt, hint, 'a string', QUOTE_IT, ['copilot'])] : []),
    ...[fields.get('disable-model-invocation'), fields.get('user-invocable')]
      .filter(({ exists, value }) => exists && typeof value !== 'boolean')
      .map((field) =>
        mustBe(prompt, field, 'true or false', 'Write true or false, with no quotes.', ['copilot']),
      ),
    ...(kind === 'skill' && metadata.exists && !metadata.isMap
      ? [
          mustBe(prompt, metadata, 'an object', 'Indent "key: value" lines below it, or remove it.', [
            'codex',
          ]),
        ]
      : []),
    ...(kind === 'skill' && isNested(summary)
      ? [mustBe(prompt, summary, 'a string', QUOTE_IT, ['codex'])]
      : []),
  ];
}

export function fieldFaults(prompt: Prompt): FieldFault[] {
  return [
    ...identityFaults(prompt),
    ...hookFaults(prompt),
    ...(prompt.kind === 'agent' ? [] : skillFaults(prompt)),
  ];
}
