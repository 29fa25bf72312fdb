export type EntryValue = Record<string, unknown> | string;

export interface Entry {
  name: string;
  value: EntryValue;
}

/** A way to write a section that cannot hold our entries: one string for a list, or TOML's literal quotes. */
export type Spelling = 'string' | 'literal' | 'multi-line-literal';

/**
 * A file that we share with its user, with named entries in one section. Every edit keeps all other bytes,
 * and `remove` undoes `set` exactly. Both parse the text once, and then edit from its end, so that positions hold.
 */
export interface ConfigFormat {
  /** Throws a ConfigSyntaxError if the text does not parse. Undefined if it lacks the section. */
  entries(text: string, section: string): Record<string, unknown> | undefined;
  set(text: string, section: string, entries: readonly Entry[]): string;
  remove(text: string, section: string, names: readonly string[]): string;
  /** Takes out the section if nothing, not even a comment, is left in it. */
  prune(text: string, section: string): string;
  /** For a format whose sections nest: whether it has this one, of whatever type. */
  has?(text: string, section: string): boolean;
  /** How the section is written, if `set` may have to change that. */
  spelling?(text: string, section: string): Spelling | undefined;
  /** Writes the section that way again, if what is left in it allows. */
  respell?(text: string, section: string, spelling: Spelling): string;
  /** The text of a new file. */
  create(preamble: Record<string, string | number>): string;
}

export class ConfigSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** An edit with no value removes its entry. */
export function editEntries(
  format: ConfigFormat,
  text: string,
  section: string,
  edits: readonly { name: string; value?: EntryValue }[],
): string {
  const names = edits.flatMap(({ name, value }) => (value === undefined ? name : []));
  const entries = edits.flatMap(({ name, value }) => (value === undefined ? [] : { name, value }));
  const rest = names.length > 0 ? format.remove(text, section, names) : text;
  return entries.length > 0 ? format.set(rest, section, entries) : rest;
}
