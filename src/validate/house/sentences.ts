// What ajv found, in our own words and on its line.
import type { ErrorObject } from 'ajv';
import { isRecord } from '../../base/collections.js';
import { closest, didYouMean, enumerate, plural, quote, truncate } from '../../base/phrases.js';
import type { Field } from '../../formats/field.js';
import { describe, fieldAt, TYPE_NAMES } from '../../formats/shape.js';
import type { Problem } from '../../rules/rule.js';

interface Params {
  limit?: number;
  comparison?: string;
  multipleOf?: number;
  pattern?: string;
  format?: string;
  property?: string;
  missingProperty?: string;
  additionalProperty?: string;
  unevaluatedProperty?: string;
  minContains?: number;
  maxContains?: number;
  passingSchemas?: number[] | null;
  i?: number;
  j?: number;
}

const RELATIONS: Record<string, string> = { '>': 'above', '>=': 'at least', '<': 'below', '<=': 'at most' };

function shown(value: unknown): string {
  return truncate(JSON.stringify(value), 80);
}

function typesOf(type: unknown): string {
  return enumerate(
    [type].flat().map((each) => TYPE_NAMES[String(each)] ?? 'empty'),
    'or',
  );
}

/** A subschema in a few words, if it is that simple. */
function gistOf(schema: unknown): string | undefined {
  if (!isRecord(schema)) return undefined;
  const { type, required, pattern, enum: values, const: value } = schema;
  const keys = Object.keys(schema).filter((key) => !/^(?:type|title|description)$/.test(key));
  if (keys.length === 0) return type === undefined ? undefined : `be ${typesOf(type)}`;
  if (keys.length > 1) return undefined;
  if (value !== undefined) return `be ${shown(value)}`;
  if (Array.isArray(values)) return `be ${enumerate(values.map(shown), 'or')}`;
  if (Array.isArray(required)) return `have ${enumerate(required.map(shown))}`;
  return typeof pattern === 'string' ? `match /${truncate(pattern, 200)}/` : undefined;
}

function alternatives(branches: unknown): string {
  const gists = [branches].flat().map(gistOf);
  return gists.every((gist) => gist !== undefined)
    ? `must ${enumerate(gists, 'or')}`
    : `has none of the ${plural(gists.length, 'form')} that the schema allows`;
}

/** What follows the value's name, and what to do. */
function faultOf({ keyword, schema, params: given }: ErrorObject, value: unknown): [string, string] {
  const params = given as Params;
  const { limit = 0 } = params;
  switch (keyword) {
    case 'type':
      return [`must be ${typesOf(schema)}, not ${describe(value)}`, `Write ${typesOf(schema)} here.`];
    case 'enum': {
      const values = [schema].flat();
      const slip = typeof value === 'string' ? didYouMean(value, values.map(String)) : undefined;
      return [`must be ${enumerate(values.map(shown), 'or')}`, slip ?? 'Use one of those values.'];
    }
    case 'const':
      return [`must be ${shown(schema)}`, 'Use that value.'];
    case 'pattern':
      return [`must match /${truncate(params.pattern ?? '', 200)}/`, 'Rewrite it in that form.'];
    case 'format':
      return [`must have the format ${quote(params.format ?? '')}`, 'Rewrite it in that format.'];
    case 'minLength':
      return [`must have at least ${plural(limit, 'character')}`, 'Lengthen it.'];
    case 'maxLength':
      return [`must have at most ${plural(limit, 'character')}`, 'Shorten it.'];
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return [`must be ${RELATIONS[params.comparison ?? ''] ?? ''} ${limit}`, 'Change the number.'];
    case 'multipleOf':
      return [`must be a multiple of ${params.multipleOf ?? 0}`, 'Change the number.'];
    case 'minItems':
      return [`must have at least ${plural(limit, 'item')}`, 'Add the rest.'];
    case 'maxItems':
    case 'items':
    case 'additionalItems':
    case 'unevaluatedItems':
      return [`must have at most ${plural(limit, 'item')}`, 'Shorten the list.'];
    case 'uniqueItems':
      return ['lists an item twice', `Remove item ${Math.max(params.i ?? 0, params.j ?? 0) + 1}.`];
    case 'contains': {
      const { minContains = 1, maxContains } = params;
      const count =
        maxContains === undefined ? `at least ${minContains}` : `${minContains} to ${maxContains}`;
      return [
        `needs ${count} of its items to ${gistOf(schema) ?? 'fit "contains" in the schema'}`,
        'Change the list.',
      ];
    }
    case 'minProperties':
      return [`must have at least ${plural(limit, 'key')}`, 'Add the rest.'];
    case 'maxProperties':
      return [`must have at most ${plural(limit, 'key')}`, 'Remove the rest.'];
    case 'anyOf':
    case 'oneOf':
      return params.passingSchemas
        ? ['has several forms of which the schema allows only one', 'Keep one of them.']
        : [alternatives(schema), 'Use one of those forms.'];
    case 'not': {
      const gist = gistOf(schema);
      return [gist ? `must not ${gist}` : 'has a form that the schema rules out', 'Change it, or remove it.'];
    }
    case 'false schema':
      return ['is not allowed', 'Remove it.'];
    default:
      return [`does not fit ${quote(keyword)} in the schema`, 'Change it.'];
  }
}

function nameOf(path: Field['path'], whole: string): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return path.length === 0 ? whole : quote(steps.join('').replace(/^\./, ''));
}

function descriptionOf(schema: unknown): string | undefined {
  return isRecord(schema) && typeof schema.description === 'string' ? schema.description : undefined;
}

/** Whether it only sums up other errors. */
export function isSummary({ keyword }: ErrorObject): boolean {
  return keyword === 'if' || keyword === 'propertyNames';
}

/** `whole` names the root. A schema's `description` is the hint, since it knows the reason for the rule. */
export function problemOf(error: ErrorObject, root: Field, whole: string): Problem {
  const parent = fieldAt(root, error.instancePath);
  const name = (field: Field): string => nameOf(field.path.slice(root.path.length), whole);
  const { missingProperty: missing, property, ...params } = error.params as Params;
  const properties: unknown = error.parentSchema?.properties;
  const known = isRecord(properties) ? properties : {};
  if (missing !== undefined) {
    const slip = parent.members.find(({ key }) => !Object.hasOwn(known, key) && closest(key, [missing]));
    const needer = property === undefined ? undefined : parent.get(property);
    return {
      at: (needer ?? slip ?? parent).keyAt,
      message: `${name(parent.get(missing))} is ${needer ? `required with ${name(needer)}` : 'required'}`,
      hint: slip
        ? `Rename ${quote(slip.key)} to ${quote(missing)}.`
        : (descriptionOf(known[missing]) ?? 'Add it.'),
    };
  }
  const extra = params.additionalProperty ?? params.unevaluatedProperty;
  if (extra !== undefined) {
    const field = parent.get(extra);
    const hint = didYouMean(extra, Object.keys(known)) ?? 'Remove it.';
    return { at: field.keyAt, message: `the key ${name(field)} is not allowed`, hint };
  }
  const { propertyName: key } = error;
  const field = key === undefined ? parent : parent.get(key);
  const [fault, hint] = faultOf(error, key ?? field.value);
  return {
    at: key !== undefined || typeof field.value === 'object' ? field.keyAt : field.at,
    message: `${key === undefined ? '' : 'the key '}${name(field)} ${fault}`,
    hint: descriptionOf(error.parentSchema) ?? hint,
  };
}
