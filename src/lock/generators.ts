// The versions of the translator. There is only ever the newest; a lock records which one wrote each resource.
import type { Kind } from '../catalog/model.js';
import { type Lock, type LockedResource, splitId } from './lock.js';

interface Version {
  version: number;
  /** The kinds whose installed files it changed, and what that corrects. */
  writes?: { kinds: Kind[]; correction: string };
  /** The kinds of which a pattern finds other resources in the same commit. */
  finds?: Kind[];
}

/** Newest first. docs/architecture.md says when to add one. */
const VERSIONS: Version[] = [
  { version: 3, finds: ['mcp', 'hook'] },
  {
    version: 2,
    writes: {
      kinds: ['skill', 'command', 'agent', 'mcp', 'plugin', 'instruction', 'hook'],
      correction:
        "dependencies and linked files come along, a plugin's hooks reach the other assistants, an agent gets no tool that its source withholds, and fields that an assistant cannot read are repaired",
    },
    finds: ['skill', 'command', 'agent', 'mcp', 'plugin', 'instruction', 'hook'],
  },
];

/** The SHA-256 of each hook adapter that was released. */
export const RELEASED_ADAPTERS = ['cb33df0d3e97b9d619a1fcc31bc3334b409b8de066032912fd856c55feaf8d71'];

export const DISCOVERY = VERSIONS.find(({ finds }) => finds)?.version ?? 1;

export function generatorOf(kind: Kind): number {
  return VERSIONS.find(({ writes }) => writes?.kinds.includes(kind))?.version ?? 1;
}

/** Whether a pattern may find other resources than it did when it was last expanded. */
export function findsMore(kind: Kind, discovery = 1): boolean {
  return VERSIONS.some(({ version, finds }) => version > discovery && finds?.includes(kind));
}

export function ageOf(id: string, { generator }: LockedResource): 'older' | 'current' | 'newer' {
  const ours = generatorOf(splitId(id).kind);
  return generator === ours ? 'current' : generator < ours ? 'older' : 'newer';
}

export interface Correction {
  generator: number;
  description: string;
  /** As `kind/name`. */
  resources: string[];
}

/** What later versions have corrected since these resources were written, oldest first. */
export function correctionsFor(resources: Lock['resources']): Correction[] {
  return [...VERSIONS].reverse().flatMap(({ version, writes }) => {
    const ids = Object.entries(resources)
      .filter(([id, { generator }]) => generator < version && writes?.kinds.includes(splitId(id).kind))
      .map(([id]) => id);
    return writes && ids.length > 0
      ? [{ generator: version, description: writes.correction, resources: ids }]
      : [];
  });
}
