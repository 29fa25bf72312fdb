// The paths that manifests and marketplaces name.
import { isWithin, join } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import type { Field } from '../formats/field.js';
import type { Tree } from '../tree/tree.js';
import { type Problem, replaceFix } from './rule.js';
import { slipHint } from './slips.js';

/** What is wrong with how a path is written, if anything. */
export function malformedPath(field: Field, container: string): Problem | undefined {
  const text = field.string ?? '';
  const problem = (cause: string, hint: string): Problem => ({
    at: field.at,
    message: `the path ${quote(text)} ${cause}`,
    hint,
  });
  if (/^(?:[/~]|[A-Za-z]:[\\/])/.test(text))
    return problem('is absolute', `Write it from the root of the ${container}, starting with "./".`);
  if (text.includes('\\')) return problem('holds a backslash', 'Use "/" on every OS.');
  if (!isWithin(join(text), ''))
    return problem(
      `leaves the ${container}`,
      `Only what lies inside the ${container} is installed. Move it there.`,
    );
  if (/(?:^|\/)\.\.(?:\/|$)/.test(text)) return problem('holds ".."', `Write "./${join(text)}".`);
  if (text === '.' || text.startsWith('./')) return undefined;
  const isPlain = /^[\w.][^$:]*$/.test(text);
  return {
    ...problem('must start with "./"', `Write "./${isPlain ? text : 'path'}".`),
    fix: isPlain ? replaceFix(field.at, text, `./${text}`) : undefined,
  };
}

/** The problem, if nothing is at `path`. */
export function absentPath(field: Field, path: string, tree: Tree): Problem | undefined {
  const state = tree.targetOf(path);
  if (state === 'file' || state === 'directory' || state === 'submodule' || state === 'sparse')
    return undefined;

  const cause = state === 'outside' ? 'is a link that leaves the repository' : 'does not exist';
  return {
    at: field.at,
    message: `the path ${quote(field.string ?? '')} ${cause}`,
    hint: slipHint(tree, path, 'it') ?? `Correct it, or add ${path}.`,
  };
}
