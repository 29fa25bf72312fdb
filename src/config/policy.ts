// The `policy` section of aix.yaml: where resources may come from, and what they may do.
import path from 'node:path';
import { AixError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import type { Field } from '../formats/field.js';
import { mainCheckoutFor } from '../git/worktree.js';
import type { Problem } from '../rules/rule.js';
import { parseReference, type Reference } from './reference.js';
import { type NormalForm, parsePattern } from './source-patterns.js';

export interface Policy {
  /** Absent where any source will do. */
  sources?: NormalForm[];
  /** The entry that denies each kind of power. */
  deny: Map<string, Field>;
  allow: Reference[];
}

function readPattern(field: Field, directory: string, problems: Problem[]): NormalForm[] {
  try {
    const text = field.string ?? '';
    const main = text.startsWith('.') ? mainCheckoutFor(directory, path.resolve(directory, text)) : undefined;
    return [directory, main ?? []].flat().map((base) => parsePattern(text, base));
  } catch (error) {
    if (!(error instanceof AixError)) throw error;
    problems.push({ at: field.at, message: error.message, hint: error.options.hint ?? '' });
    return [];
  }
}

/** Its repository need not be under "repos": the exception has to be there before `add` can put it there. */
function readException({ string: text = '', at }: Field, problems: Problem[]): Reference[] {
  const reference = parseReference(text);
  if (/^[a-z][a-z0-9-]*$/.test(reference.repo ?? '')) return [reference];
  problems.push({
    at,
    message: `the exception ${quote(text)} names no repository`,
    hint: 'Write "repo:name", or "repo:*" for all of one repository.',
  });
  return [];
}

export function readPolicy(section: Field, directory: string, problems: Problem[]): Policy {
  const sources = section.get('sources');
  return {
    sources: sources.exists
      ? sources.items.flatMap((item) => readPattern(item, directory, problems))
      : undefined,
    deny: new Map(section.get('deny').items.map((item) => [item.string ?? '', item])),
    allow: section.get('allow').items.flatMap((item) => readException(item, problems)),
  };
}
