// The versions of the translator. There is only ever the newest; a lock records which one wrote each resource.
import { groupBy, own } from '../base/collections.js';
import type { Kind } from '../catalog/model.js';
import { type Lock, type LockedResource, pinId, repoOf, splitId } from './lock.js';

interface Change {
  kinds: Kind[];
  correction: string;
}

interface Version {
  version: number;
  /** The kinds whose installed files it changed, and what that corrects. */
  writes?: Change;
  /** The kinds of which a pattern finds other resources in the same commit, and which those are. */
  finds?: Change;
}

/** Newest first. docs/architecture.md says when to add one. */
const VERSIONS: Version[] = [
  {
    version: 3,
    finds: { kinds: ['mcp', 'hook'], correction: 'patterns find the servers and hooks beside a marketplace' },
  },
  {
    version: 2,
    writes: {
      kinds: ['skill', 'command', 'agent', 'mcp', 'plugin', 'instruction', 'hook'],
      correction:
        "dependencies and linked files come along, a plugin's hooks reach the other assistants, an agent gets no tool that its source withholds, and fields that an assistant cannot read are repaired",
    },
    finds: {
      kinds: ['skill', 'command', 'agent', 'mcp', 'plugin', 'instruction', 'hook'],
      correction: "patterns find resources in more layouts, and in the other assistants' formats",
    },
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
  return VERSIONS.some(({ version, finds }) => version > discovery && finds?.kinds.includes(kind));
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

/** The new resources that a pattern of `before` gave, where it was last expanded by a version that found less. */
export function foundSince(before: Lock, { resources }: Lock): [string, LockedResource][] {
  const patterns = new Set(before.requests.filter((key) => key.includes('*')));
  return Object.entries(resources).filter(
    ([id, resource]) =>
      !own(before.resources, id) &&
      resource.askedBy?.some((key) => patterns.has(key)) &&
      findsMore(splitId(id).kind, own(before.sources, repoOf(resource))?.discovery),
  );
}

/** Those of them that no new commit explains. */
export function findsBetween(before: Lock, after: Lock): Correction[] {
  const found = foundSince(before, after).flatMap(([id, resource]) => {
    const old = own(before.sources, repoOf(resource));
    const first = VERSIONS.findLast(
      ({ version, finds }) => version > (old?.discovery ?? 1) && finds?.kinds.includes(splitId(id).kind),
    );
    return old && first && pinId(old) === resource.pin ? { id, first } : [];
  });
  return [...groupBy(found, ({ first }) => first)].map(([{ version, finds }, group]) => ({
    generator: version,
    description: finds?.correction ?? '',
    resources: group.map(({ id }) => id),
  }));
}
