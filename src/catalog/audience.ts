// Who loads a file where it lies, and what a fault in it does to each of them.
import { unique } from '../base/collections.js';
import { ancestorsOf } from '../base/paths.js';

/** In the order in which locks and reports list them. */
export const PLATFORM_IDS = ['claude', 'opencode', 'gemini', 'codex', 'copilot', 'cursor'] as const;
export type PlatformId = (typeof PLATFORM_IDS)[number];

/** An assistant, VS Code where it differs from Copilot CLI, or the Go aix CLI. */
export type Reader = PlatformId | 'vscode' | 'aix';

/** `fails` is on every use. `ignores` is for a field that the author plainly meant. */
export type Consequence = 'stops' | 'drops-file' | 'drops-entry' | 'fails' | 'ignores';

/** A reader that is left out is not affected. */
export type Consequences = Partial<Record<Reader, Consequence>>;

export interface Audience {
  /** Those whose own place or format it is. A shared place has none. */
  owners: Reader[];
  /** With the owners. Empty for a copy that nothing loads. */
  readers: Reader[];
  /** What a message calls it: "skill", "plugin". */
  noun: string;
}

export function ownedBy(reader: Reader, noun: string): Audience {
  return { owners: [reader], readers: [reader], noun };
}

export function readBy(readers: readonly Reader[], noun: string): Audience {
  return { owners: [], readers: [...readers], noun };
}

export class Audiences {
  private readonly claims = new Map<string, Audience>();

  /** Adds to the audience of a file, or of a directory and all that has none of its own in it. */
  claim(path: string, audience: Audience): void {
    const known = this.claims.get(path);
    this.claims.set(
      path,
      known
        ? {
            owners: unique([...known.owners, ...audience.owners]),
            readers: unique([...known.readers, ...audience.readers]),
            noun: known.noun,
          }
        : audience,
    );
  }

  of(path: string): Audience | undefined {
    const nearest = [path, ...ancestorsOf(path).sort((a, b) => b.length - a.length), ''].find((each) =>
      this.claims.has(each),
    );
    return nearest === undefined ? undefined : this.claims.get(nearest);
  }
}
