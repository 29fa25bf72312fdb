// Runs a schema, and says in our own words what it found.
import type { ErrorObject, ValidateFunction } from 'ajv';
import { uniqueBy } from '../base/collections.js';
import { onDemand } from '../base/on-demand.js';
import { closest, didYouMean, enumerate, plural, quote } from '../base/phrases.js';
import type { Field } from './field.js';
import type { Place } from './text.js';

/** scripts/compile-schemas.js writes a validator for each. */
export type Shape =
  | 'skill'
  | 'agent'
  | 'hooksFile'
  | 'hookEvents'
  | 'server'
  | 'aixServer'
  | 'languageServers'
  | 'plugin'
  | 'marketplace'
  | 'monitors'
  | 'settings'
  | 'manifest'
  | 'lock'
  /** `ASSISTANT.NAME`, for src/platforms/ASSISTANT/schemas/NAME.json. */
  | `${string}.${string}`;

const validators = new Map<Shape, ValidateFunction>();

export interface ShapeProblem {
  kind: 'invalid' | 'missing' | 'unknown-key';
  /** The value at fault. For `missing`, where it belongs. */
  field: Field;
  /** The place is found on demand: for YAML it costs a parse. */
  at: () => Place;
  message: string;
  hint: string;
  /** For an unknown key, the known one that it resembles. */
  suggestion?: string;
  /** What the schema says that this does to its assistant: `x-consequence`, or for an unknown key `x-unknown-key`. */
  consequence?: string;
  /** What is dropped, from `x-noun`. */
  noun?: string;
}

interface Schema {
  type?: string | string[];
  properties?: Record<string, Schema>;
  'x-consequence'?: string;
  'x-unknown-key'?: string;
  'x-noun'?: string;
  required?: string[];
  patternErrorMessage?: string;
}

export const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

export function describe(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'boolean') return String(value);
  return TYPE_NAMES[Array.isArray(value) ? 'array' : typeof value] ?? 'this';
}

function nameOf({ path }: Field): string {
  const last = path.at(-1);
  if (last === undefined) return 'the file';
  return typeof last === 'number' ? `each item of ${quote(String(path.at(-2) ?? 'the list'))}` : quote(last);
}

export function fieldAt(root: Field, pointer: string): Field {
  return pointer
    .split('/')
    .slice(1)
    .reduce(
      (field, step) =>
        field.get(
          Array.isArray(field.value) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
        ),
      root,
    );
}

function typeHint(types: string[], { value }: Field, { required }: Schema): string {
  if (typeof value === 'string' && types.some((type) => /number|integer|boolean/.test(type)))
    return 'Remove the quotes.';
  if (types.includes('string') && (typeof value === 'number' || typeof value === 'boolean'))
    return 'Put the value in quotes.';
  if (types.includes('object') && required)
    return `Write { ${required.map((key) => `"${key}": …`).join(', ')} }.`;
  return `Write ${TYPE_NAMES[types[0] ?? ''] ?? 'another value'} here.`;
}

function violation(error: ErrorObject, field: Field): { message: string; hint: string } {
  const schema = (error.parentSchema ?? {}) as Schema;
  const params = error.params as {
    limit?: number;
    comparison?: string;
    allowedValues?: unknown[];
    allowedValue?: unknown;
  };
  const name = nameOf(field);
  switch (error.keyword) {
    case 'type': {
      const types = [schema.type ?? []].flat().filter((type) => type !== 'null');
      const expected = enumerate(
        types.map((type) => TYPE_NAMES[type] ?? type),
        'or',
      );
      return {
        message: `${name} must be ${expected}, not ${describe(field.value)}`,
        hint: typeHint(types, field, schema),
      };
    }
    case 'enum': {
      const values = params.allowedValues ?? [];
      const allowed = values.includes(true) ? ['true', 'false'] : values.filter(Boolean).map(String);
      const given = field.string === undefined ? describe(field.value) : quote(field.string);
      return {
        message: `${name} must be ${enumerate(allowed, 'or')}, not ${given}`,
        hint: didYouMean(field.string ?? '', allowed) ?? 'Use one of those values.',
      };
    }
    case 'pattern':
      return {
        message: `${name} ${schema.patternErrorMessage ?? 'has the wrong form'}`,
        hint: 'Rewrite it in that form.',
      };
    case 'const':
      return { message: `${name} must be ${JSON.stringify(params.allowedValue)}`, hint: 'Use that value.' };
    case 'uniqueItems':
      return { message: `${name} lists an item twice`, hint: 'Remove one.' };
    case 'maxItems':
      return {
        message: `${name} has more than ${plural(params.limit ?? 0, 'item')}`,
        hint: 'Shorten the list.',
      };
    case 'minItems':
      if (field.items.length > 0)
        return {
          message: `${name} needs at least ${plural(params.limit ?? 0, 'item')}`,
          hint: 'Add the rest.',
        };
      return { message: `${name} is empty`, hint: 'Fill it in, or remove it.' };
    case 'minLength':
    case 'minProperties':
      return { message: `${name} is empty`, hint: 'Fill it in, or remove it.' };
    case 'maxLength':
      return { message: `${name} is longer than ${params.limit ?? 0} characters`, hint: 'Shorten it.' };
    default: {
      const relation =
        { '>': 'above', '>=': 'at least', '<=': 'at most' }[params.comparison ?? ''] ?? 'within';
      return { message: `${name} must be ${relation} ${params.limit ?? 0}`, hint: 'Change the number.' };
    }
  }
}

function annotationsOf({ params, parentSchema }: ErrorObject): Pick<ShapeProblem, 'consequence' | 'noun'> {
  const schema = (parentSchema ?? {}) as Schema;
  const key = 'additionalProperty' in params ? 'x-unknown-key' : 'x-consequence';
  return { consequence: schema[key], noun: schema['x-noun'] };
}

/** A list under "agents" means something else than the one string that "agent" takes. */
function isPluralOf(field: Field, key: string, { type }: Schema = {}): boolean {
  const isSingle = type !== undefined && ![type].flat().some((each) => each === 'array' || each === 'object');
  return isSingle && field.key === `${key}s` && (field.isMap || Array.isArray(field.value));
}

function toProblem(error: ErrorObject, root: Field): ShapeProblem {
  const parent = fieldAt(root, error.instancePath);
  const params = error.params as { missingProperty?: string; additionalProperty?: string };
  if (params.missingProperty !== undefined) {
    const key = params.missingProperty;
    const slip = parent.members.find((member) => closest(member.key, [key]));
    return {
      kind: 'missing',
      field: parent.get(key),
      at: () => (slip ?? parent).keyAt,
      message: `"${key}" is missing`,
      hint: slip ? `Rename ${quote(slip.key)} to "${key}".` : `Add "${key}" here.`,
    };
  }
  if (params.additionalProperty !== undefined) {
    const field = parent.get(params.additionalProperty);
    const { properties = {} } = error.parentSchema as Schema;
    const known = Object.keys(properties);
    const suggestion = closest(
      field.key,
      known.filter((key) => !parent.get(key).exists && !isPluralOf(field, key, properties[key])),
    );
    const hint = suggestion
      ? `Did you mean "${suggestion}"?`
      : `The keys here are ${enumerate(known.filter((key) => key !== '$schema'))}.`;
    return {
      kind: 'unknown-key',
      field,
      at: () => field.keyAt,
      message: `unknown key ${quote(field.key)}`,
      hint,
      suggestion,
    };
  }
  const field = error.propertyName === undefined ? parent : parent.get(error.propertyName);
  const onKey = error.propertyName !== undefined || (typeof field.value === 'object' && field.value !== null);
  return { kind: 'invalid', field, at: () => (onKey ? field.keyAt : field.at), ...violation(error, field) };
}

const results = new WeakMap<Field, { shape: Shape; problems: ShapeProblem[] }>();

/** What is wrong with a value's shape: one problem for each cause. */
export function checkShape(shape: Shape, root: Field): ShapeProblem[] {
  const known = results.get(root);
  if (known?.shape === shape) return known.problems;
  const validate = validators.get(shape) ?? onDemand<ValidateFunction>(`#shapes/${shape}`)();
  validators.set(shape, validate);
  const errors = !root.exists || validate(root.value) ? [] : (validate.errors ?? []);
  const all = errors
    .filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')
    .slice(0, 2000)
    .map((error) => ({ ...toProblem(error, root), ...annotationsOf(error) }));
  const id = (path: readonly unknown[]): string => JSON.stringify(path);
  const missing = new Set(all.filter(({ kind }) => kind === 'missing').map(({ field }) => id(field.path)));
  const problems = uniqueBy(all, ({ field }) => id(field.path)).filter(
    ({ field, suggestion }) =>
      suggestion === undefined || !missing.has(id([...field.path.slice(0, -1), suggestion])),
  );
  results.set(root, { shape, problems });
  return problems;
}
