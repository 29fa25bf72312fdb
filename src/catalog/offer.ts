import type { Field } from '../formats/field.js';
import type { Instructions } from './instructions.js';
import type { HookFolder, Kind, Plugin, Server } from './model.js';
import type { Prompt } from './prompt.js';

/** One thing that can be installed. */
export interface Offer {
  kind: Kind;
  name: string;
  /** The plugin that it is a part of. */
  plugin?: string;
  description?: string;
  /** Its directory, or else its file. */
  path: string;
  /** Absent for a plugin that a marketplace keeps elsewhere. */
  resource?: Prompt | Server | Plugin | HookFolder | Instructions;
  /** A plugin's entry in its marketplace. */
  entry?: Field;
  /** It serves the repository's own work, from `.claude` and the like. */
  internal: boolean;
  /** Its author keeps it from patterns, with `metadata.internal`. */
  unlisted?: boolean;
  /** Equal for the offers of one kind that are the same resource. */
  identity?: number;
  /** The identical copies and alias entries that it stands for in a list. */
  equals?: Offer[];
}
