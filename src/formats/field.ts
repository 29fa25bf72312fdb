import { isRecord, own } from '../base/collections.js';
import type { Place, Span, TextFile } from './text.js';

export type Key = string | number;

/** Where a parser found a key and its value. */
export type Locator = (path: readonly Key[]) => { key?: Span; value?: Span } | undefined;

/** Why a file does not parse. */
export interface SyntaxProblem {
  message: string;
  hint: string;
  offset: number;
  /** It is refused for its size, and may be well formed. */
  overLimit?: boolean;
}

/** A value in a JSON or YAML file that knows where it stands. It need not exist. */
export class Field {
  constructor(
    readonly file: TextFile,
    readonly value: unknown,
    private readonly locate: Locator,
    readonly path: readonly Key[] = [],
  ) {}

  get(...keys: Key[]): Field {
    const value = keys.reduce(
      (parent, key) =>
        Array.isArray(parent)
          ? (parent as unknown[])[Number(key)]
          : isRecord(parent)
            ? own(parent, String(key))
            : undefined,
      this.value,
    );
    return new Field(this.file, value, this.locate, [...this.path, ...keys]);
  }

  /** Another value in the same place. */
  holding(value: unknown): Field {
    return new Field(this.file, value, this.locate, this.path);
  }

  get key(): string {
    return String(this.path.at(-1) ?? '');
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get isMap(): boolean {
    return isRecord(this.value);
  }

  get string(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined;
  }

  /** The members of a map; none for anything else. */
  get members(): Field[] {
    return isRecord(this.value) ? Object.keys(this.value).map((key) => this.get(key)) : [];
  }

  /** The items of a list; none for anything else. */
  get items(): Field[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(index)) : [];
  }

  /** The items of a list that are strings. */
  get texts(): string[] {
    return this.items.flatMap(({ string }) => string ?? []);
  }

  /** The items of a list, or else this value alone. */
  get oneOrMany(): Field[] {
    return Array.isArray(this.value) ? this.items : this.exists ? [this] : [];
  }

  /** Every string at or below this value. */
  get strings(): Field[] {
    return this.string === undefined
      ? [...this.members, ...this.items].flatMap((child) => child.strings)
      : [this];
  }

  /** Where the value stands; if it is absent, the nearest key above it. */
  get at(): Place {
    const span = this.locate(this.path)?.value;
    return span && span.end > span.start ? this.file.at(span.start, span.end) : this.keyAt;
  }

  get keyAt(): Place {
    for (let length = this.path.length; length >= 0; length--) {
      const found = this.locate(this.path.slice(0, length));
      if (found?.key) return this.file.at(found.key.start, found.key.end);
      if (found?.value) return this.file.at(found.value.start, found.value.start + 1);
    }
    return this.file.at(0);
  }
}

/** Whether parsed data nests deeper than `most`, as a cycle does. */
export function nestsDeeperThan(value: unknown, most: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return most === 0 || Object.values(value).some((child) => nestsDeeperThan(child, most - 1));
}
