// What the entries of aix.yaml come to in one source.
import type { Offer } from '../catalog/offers.js';
import type { Request } from '../config/requests.js';
import type { Source } from '../sources/sources.js';

/** A resource that an entry means, whether or not it can be installed. */
export interface Candidate {
  request: Request;
  /** `repo:name` */
  from: string;
  /** Where it lies in its source. */
  path: string;
}

export interface Selection extends Candidate {
  /** What it is installed as. */
  name: string;
  source: Source;
  resource: NonNullable<Offer['resource']>;
  /** What to write in aix.yaml for this resource and no other. */
  form?: string;
  /** The lock has it under this name already. */
  isHeld?: boolean;
}

export interface Rejection extends Candidate {
  reasons: string[];
  hint?: string;
}

export interface Selected {
  selections: Selection[];
  /** The ids of locked resources that a pattern gave, and that an entry now names. */
  released: string[];
  rejections: Rejection[];
  warnings: string[];
}

/** As the lock's `skipped` spells it. */
export function labelOf({ request, from }: Candidate): string {
  return `${request.kind} ${from}`;
}
