// What a resource in another assistant's format says in the model's vocabulary, which is Claude Code's.
import type { Field } from '../formats/field.js';
import type { PlatformId } from './audience.js';

/** Something that the model cannot say, and so no translator can write. */
export interface Gap {
  /** Continues a sentence that starts with one or more assistants. */
  predicate: string;
  field: Field;
  /** The assistants whose translator makes up for it. */
  except?: PlatformId[];
  /** Without this there is nothing to install. */
  isFatal?: boolean;
}

export interface ConvertedPrompt {
  fields: Record<string, unknown>;
  body: string;
  gaps: Gap[];
  /** The tools that it may use and that the model has no name for. */
  otherTools?: string[];
  /** Only the user can start it. */
  isUserOnly?: boolean;
}

export interface ConvertedServer {
  /** As in Claude Code's .mcp.json. */
  entry: Record<string, unknown>;
  gaps: Gap[];
  /** The entry for its own assistant's project config, if that can hold it. Its paths may name the plugin's root. */
  own?: Record<string, unknown>;
}
