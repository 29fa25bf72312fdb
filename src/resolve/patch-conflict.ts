import { type ErrorOptions, InputError } from '../base/errors.js';

/** A patch and its source have changed the same lines, which are in `options.details`. */
export class PatchConflict extends InputError {
  constructor(
    message: string,
    /** The repositories of aix.yaml that the conflicting resources come from. */
    readonly repos: string[],
    options: ErrorOptions,
  ) {
    super(message, options);
  }
}
