// `kind:name`, as the commands that take any kind read it.
import { type Kind, KINDS } from '../catalog/model.js';

export function splitKind(text: string): { kind?: Kind; name: string } {
  const kind = KINDS.find((each) => text.startsWith(`${each}:`));
  return { kind, name: kind ? text.slice(kind.length + 1) : text };
}
