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

const PLACEHOLDER =
  /^(?:foo|bar|baz|x{1,3}|xyz|name|file|filename|script|example|something|(?:my|your|some)[-_].*)\.\w+$/i;

/** Whether a file name stands for any file. */
export function isPlaceholder(path: string): boolean {
  return PLACEHOLDER.test(baseName(path));
}

/** Prose may mean a path from the root, from another skill, or from a folder that it has just named. */
export function liesElsewhere(tree: Tree, path: string): boolean {
  const ending = `/${path}`;
  return tree.isFile(path) || tree.paths.some((each) => each.endsWith(ending));
}
