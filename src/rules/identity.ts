// The name and the description, which skills, commands and agents all have.
import { closest, quote } from '../base/phrases.js';
import { isKebabCase, MAX_NAME_LENGTH, slugOf } from '../catalog/names.js';
import type { Prompt } from '../catalog/prompt.js';
import { fenceBelowComment } from '../formats/frontmatter.js';
import type { Problem } from './rule.js';

export function isRequired({ kind, layout }: Prompt, key: string): boolean {
  if (key === 'description') return kind !== 'command';
  return key === 'name' && (kind === 'skill' || (kind === 'agent' && layout === 'project'));
}

/** The problem, if a required field is absent or blank. */
export function missingField(prompt: Prompt, key: 'name' | 'description'): Problem | undefined {
  const { fields, file, kind, stem, frontmatter } = prompt;
  const { value, exists } = fields.get(key);
  const isBlank = value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
  if (!isBlank || !isRequired(prompt, key)) return undefined;
  if (!frontmatter.header) {
    // One cause, one finding.
    if (key === 'name' || fenceBelowComment(frontmatter) !== undefined) return undefined;
    return {
      at: file.at(0),
      message: `the ${kind} has no frontmatter`,
      hint: 'Start the file with "name" and "description" between two "---" lines.',
    };
  }
  const slip = exists ? undefined : fields.members.find((member) => closest(member.key, [key]));
  const advice =
    key === 'name'
      ? `Add "name: ${slugOf(stem) || 'my-skill'}".`
      : 'Say what it does and when to use it: the model chooses by this.';
  return {
    at: exists ? fields.get(key).keyAt : (slip?.keyAt ?? file.at(0, 3)),
    message: `the ${kind} has no ${key}`,
    hint: slip ? `Did you mean "${key}" for ${quote(slip.key)}?` : advice,
  };
}

/** The problem, if a declared name is not kebab-case or is too long. */
export function invalidName({ fields }: Prompt): Problem | undefined {
  const field = fields.get('name');
  const name = field.string;
  if (!name?.trim() || (name.length <= MAX_NAME_LENGTH && isKebabCase(name))) return undefined;
  if (name.length > MAX_NAME_LENGTH) {
    return {
      at: field.at,
      message: `the name is ${name.length} characters long; the limit is ${MAX_NAME_LENGTH}`,
      hint: 'Shorten it.',
    };
  }
  const message = /^[“‘„]/.test(name)
    ? `the curly quotes in ${name} are read as a part of the name`
    : `name ${quote(name)} must be lowercase letters and digits, with single hyphens between them`;
  return { at: field.at, message, hint: slugOf(name) ? `Write "name: ${slugOf(name)}".` : 'Rename it.' };
}
