// An update in which a source that cannot move does not stop the others.
import { InputError } from '../base/errors.js';
import type { SyncOptions } from '../install/options.js';
import type { Outcome } from '../install/outcome.js';
import { sync } from '../install/sync.js';
import { openProject } from '../lock/project.js';
import { PolicyRefusal } from '../policy/refusal.js';
import { clean } from '../report/text.js';
import { PatchConflict } from '../resolve/patch-conflict.js';

interface Refusal {
  repos: string[];
  error: InputError;
}

async function attempt(root: string, options: SyncOptions): Promise<Outcome | InputError> {
  try {
    return await sync(root, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Where an error does not say whose it is, the sources are tried one more at a time. */
async function blame(
  root: string,
  error: InputError,
  move: string[],
  options: SyncOptions,
): Promise<Refusal[]> {
  const blamed = error instanceof PatchConflict || error instanceof PolicyRefusal ? error.repos : [];
  const named = move.filter((repo) => blamed.includes(repo));
  if (named.length > 0 || move.length === 1) return [{ repos: named.length > 0 ? named : move, error }];
  const refusals: Refusal[] = [];
  const movable: string[] = [];
  for (const repo of move) {
    const result = await attempt(root, { ...options, move: [...movable, repo], dryRun: true, patch: false });
    if (result instanceof InputError) refusals.push({ repos: [repo], error: result });
    else movable.push(repo);
  }
  return refusals;
}

/** Moves every pin that can move. It fails if some cannot and no other has anywhere to go. */
export async function updateWhatCan(root: string, options: SyncOptions): Promise<Outcome> {
  let result = await attempt(root, { ...options, move: [] });
  if (!(result instanceof InputError)) return result;
  const first = result;
  const refusals: Refusal[] = [];
  let move = openProject(root, options).manifest.repos.map(({ name }) => name);
  while (result instanceof InputError) {
    const found = await blame(root, result, move, options);
    refusals.push(...found);
    move = move.filter((repo) => !found.some(({ repos }) => repos.includes(repo)));
    if (found.length === 0 || move.length === 0) throw first;
    result = await attempt(root, { ...options, move });
  }
  if (!result.moves?.length && !result.corrections) throw first;
  const heldBack = refusals.map(
    ({
      repos,
      error: {
        message,
        options: { details = [], hint },
      },
    }) => ({
      repos,
      message: clean(message),
      details: details.map(clean),
      // The other sources did change.
      hint: hint && clean(hint.replace(/^Nothing was (?:changed|written)\. /, '')),
    }),
  );
  return { ...result, heldBack };
}
