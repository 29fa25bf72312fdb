// The versions of the translator. There is only ever the newest; a lock records which one wrote each resource.
import type { Kind } from '../catalog/model.js';
import { type LockedResource, splitId } from './lock.js';

export interface Revision {
  version: number;
  /** It installs other files for these kinds, or their patterns find other resources in the same commit. */
  effect: 'writes' | 'finds';
  kinds: Kind[];
  /** What users read of it. */
  description: string;
}

/** Oldest first. docs/architecture.md says when to add one. */
const REVISIONS: Revision[] = [
  {
    version: 2,
    effect: 'writes',
    kinds: ['skill', 'command', 'instruction', 'hook'],
    description:
      'linked skills and files come along, and fields and placeholders that an assistant would misread are repaired',
  },
  {
    version: 2,
    effect: 'writes',
    kinds: ['agent'],
    description: 'its skills come along, and it gets no tool that its source withholds',
  },
  { version: 2, effect: 'writes', kinds: ['mcp'], description: "an editor's variables are translated" },
  {
    version: 2,
    effect: 'writes',
    kinds: ['plugin'],
    description:
      'its dependencies come along, its hooks reach the other assistants, and its parts are repaired',
  },
  {
    version: 2,
    effect: 'finds',
    kinds: ['skill', 'command', 'agent', 'mcp', 'plugin'],
    description: "patterns find resources in more layouts, and in the other assistants' formats",
  },
  {
    version: 3,
    effect: 'finds',
    kinds: ['mcp', 'hook'],
    description: 'patterns find the servers and hooks beside a marketplace',
  },
];

/** The SHA-256 of each hook adapter that was released, oldest first. */
export const RELEASED_ADAPTERS = ['cb33df0d3e97b9d619a1fcc31bc3334b409b8de066032912fd856c55feaf8d71'];

export const DISCOVERY = REVISIONS.findLast(({ effect }) => effect === 'finds')?.version ?? 1;

export function revisionsSince(version: number, effect: Revision['effect'], kind: Kind): Revision[] {
  return REVISIONS.filter(
    (each) => each.version > version && each.effect === effect && each.kinds.includes(kind),
  );
}

export function generatorOf(kind: Kind): number {
  return revisionsSince(1, 'writes', kind).at(-1)?.version ?? 1;
}

/** Whether a pattern may find other resources than it did when it was last expanded. */
export function findsMore(kind: Kind, discovery = 1): boolean {
  return revisionsSince(discovery, 'finds', kind).length > 0;
}

export function ageOf(id: string, { generator }: LockedResource): 'older' | 'current' | 'newer' {
  const ours = generatorOf(splitId(id).kind);
  return generator === ours ? 'current' : generator < ours ? 'older' : 'newer';
}
