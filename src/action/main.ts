import * as core from '@actions/core';
import { asAixError } from '../base/errors.js';
import { contains } from '../base/paths.js';
import { trustCheckout } from '../git/run.js';
import { findGitRoot } from '../git/worktree.js';
import { readInputs } from './inputs.js';
import { checkMode, syncMode } from './project-modes.js';
import { reportFailure, setOutputs, workspace } from './runner.js';
import { updateMode } from './update-mode.js';
import { validateMode } from './validate-mode.js';

const MODES = { validate: validateMode, sync: syncMode, check: checkMode, update: updateMode };

async function main(): Promise<void> {
  setOutputs({ errors: 0, warnings: 0, changed: false });
  const inputs = readInputs();
  const root = findGitRoot(inputs.path);
  // In a container job the workspace is another user's, and the trust that actions/checkout gave it is gone.
  if (root !== undefined && contains(workspace(), root)) trustCheckout(root);
  process.exitCode = (await MODES[inputs.mode](inputs)) === 'failed' ? 1 : 0;
}

main().catch((thrown: unknown) => {
  const error = asAixError(thrown);
  if (thrown instanceof Error) core.debug(thrown.stack ?? '');
  reportFailure(error);
  process.exitCode = error.exitCode;
});
