import { CommanderError } from 'commander';
import { asAixError } from '../base/errors.js';
import { inScope } from '../report/scope.js';
import { errorText } from '../report/text.js';
import { program } from './program.js';
import { warn } from './terminal.js';

/** Runs one command, given the arguments after `aix`. A failure sets `process.exitCode`. */
export async function main(argv: readonly string[]): Promise<void> {
  let flags = {};
  try {
    await program(argv[0])
      .hook('preAction', (_program, command) => {
        flags = command.opts();
      })
      .parseAsync(argv, { from: 'user' });
  } catch (thrown) {
    if (thrown instanceof CommanderError) {
      process.exitCode = thrown.exitCode;
    } else {
      const error = asAixError(thrown);
      warn(inScope(errorText(error), flags));
      if (process.env.AIX_DEBUG && thrown instanceof Error) warn(thrown.stack ?? '');
      process.exitCode = error.exitCode;
    }
  }
}
