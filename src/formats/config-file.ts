export type EntryValue = Record<string, unknown> | string;

/**
 * A file that we share with its user, with named entries in one section. Every edit keeps all other bytes,
 * and `remove` undoes `set` exactly.
 */
export interface ConfigFormat {
  /** Throws a ConfigSyntaxError if the text does not parse. Undefined if it lacks the section. */
  entries(text: string, section: string): Record<string, unknown> | undefined;
  set(text: string, section: string, name: string, value: EntryValue): string;
  remove(text: string, section: string, name: string): string;
  /** Takes out the section if nothing, not even a comment, is left in it. */
  prune(text: string, section: string): string;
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
