import { baseName, parentOf } from '../base/paths.js';
import { didYouMean } from '../base/phrases.js';
import type { Tree } from '../tree/tree.js';

/** What a path that leads nowhere was probably meant to be. */
export function slipHint(tree: Tree, path: string, noun = 'the file'): string | undefined {
  const spelt = tree.respell(path);
  return spelt
    ? `Letter case matters: ${noun} is ${spelt}.`
    : didYouMean(baseName(path), tree.list(parentOf(path)));
}
