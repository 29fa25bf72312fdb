// An instruction runs nothing, but one that is always on steers every request.
import { withImports } from '../catalog/instruction-imports.js';
import { type Instructions, isScoped } from '../catalog/instructions.js';
import type { Tree } from '../tree/tree.js';
import { ability } from './abilities.js';
import type { Powers } from './powers.js';

export function instructionPowers(tree: Tree, found: Instructions): Powers {
  if (isScoped(found) || found.isOnRequest) return { abilities: [] };
  const { text } = withImports(tree, found);
  const opening = found.description ?? /[^\s#].*/.exec(text)?.[0] ?? '';
  return { abilities: [ability('instruction', 'always-on instruction', opening, text, '')] };
}
