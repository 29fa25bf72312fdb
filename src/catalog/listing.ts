// What descriptions and instructions take up in every request.
import { isOn, type Prompt } from './prompt.js';

/**
 * In characters. Claude Code gives its listing 1% of the context window, at about four characters a token.
 * `usual` is what was left for a project's own skills with the default model, and `small` is for 200,000 tokens.
 */
export const LISTING_BUDGET = { usual: 23_000, small: 8000 };

/** The characters that a prompt adds to the listing. Agents are listed elsewhere. */
export function listedLength({
  kind,
  name,
  description = '',
  fields,
}: Pick<Prompt, 'kind' | 'name' | 'description' | 'fields'>): number {
  if (kind === 'agent' || isOn(fields.get('disable-model-invocation'))) return 0;
  return name.length + description.length + (fields.get('when_to_use').string?.length ?? 0);
}

export function measureListing<T extends { listed: number }>(
  entries: readonly T[],
): { total: number; largest: T[] } {
  return {
    total: entries.reduce((sum, { listed }) => sum + listed, 0),
    largest: [...entries].sort((a, b) => b.listed - a.listed).slice(0, 3),
  };
}

const CHARACTERS_PER_TOKEN = 4;

/** In characters. No assistant sets it: a pattern can bring more instructions than a model's context holds. */
export const INSTRUCTION_BUDGET = 25_000 * CHARACTERS_PER_TOKEN;

export function toTokens(characters: number): number {
  return Math.ceil(characters / CHARACTERS_PER_TOKEN);
}
