#!/usr/bin/env node
import { CommanderError } from 'commander';
import { asAixError, systemCode } from '../base/errors.js';
import { inScope } from '../report/scope.js';
import { errorText } from '../report/text.js';
import { program } from './program.js';
import { warn } from './terminal.js';

// A reader such as `head` may stop listening. That is no fault.
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') throw error;
});

let flags = {};
try {
  await program(process.argv[2])
    .hook('preAction', (_program, command) => {
      flags = command.opts();
    })
    .parseAsync();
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
