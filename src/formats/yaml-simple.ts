// Most headers and most aix.yaml files use a small part of YAML, which every parser reads alike. To start a parser
// for them would take longer than the rest of an idle sync. Any other text, and any mistake, is left to one.
import type { Key } from './field.js';
import type { Span } from './text.js';

export interface SimpleYaml {
  value: Record<string, unknown>;
  /** Where each one-line scalar stands, by its path as JSON. */
  places: Map<string, { key?: Span; value: Span }>;
}

const MOST = { characters: 100_000, levels: 8 };
const UNUSUAL = /[^\n\r -~\u00a1-\u2027\u202a-\ud7ff\u{10000}-\u{10ffff}]|\r(?!\n)/u;
const KEYWORD = /^(?:true|false|null)$/i;

const KEY = /[A-Za-z][\w-]{0,99}(?=:[ \r\n])/y;
const COLON = /: */y;
const SPACES = / */y;
const DASH = /- +/y;
const LINE_END = /(?: +#.*| *)\r?\n/y;
const EMPTY_LINES = /(?: *(?:#.*)?\r?\n)*/y;
const QUOTED = /'[^'\r\n]*'|"[^"\\\r\n]*"/y;
const VERSION_OR_COUNT = /\d{1,9}\.\d{1,9}\.\d{1,9}|[1-9]\d{0,8}/y;
const WORDS = /[A-Za-z](?:[^: \r\n]+|:(?=[^ \r\n])| +(?=[^ #\r\n]))*/y;
const WORD_IN_BRACKETS = /[A-Za-z](?::?[\w./@*-])*/y;
const BLOCK_HEADER = /[>|]-?\r?\n/y;
const BLOCK_LINE = /[^ \r\n].*\r?\n/y;

/** Made once, since an error's stack costs more than the reading does. */
const NOT_SIMPLE = new Error('not simple YAML');

function giveUp(): never {
  throw NOT_SIMPLE;
}

class Reader {
  readonly places: SimpleYaml['places'] = new Map();
  private offset = 0;

  constructor(private readonly text: string) {}

  document(): SimpleYaml['value'] {
    this.take(EMPTY_LINES);
    const value = this.map([], 0);
    return this.offset === this.text.length ? value : giveUp();
  }

  private peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0];
  }

  private take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  private skip(literal: string): boolean {
    const isThere = this.text.startsWith(literal, this.offset);
    if (isThere) this.offset += literal.length;
    return isThere;
  }

  /** That of the line that starts here, or -1 at the end. */
  private get indent(): number {
    return this.offset === this.text.length ? -1 : (this.peek(SPACES)?.length ?? 0);
  }

  private endLine(): void {
    if (this.take(LINE_END) === undefined) giveUp();
    this.take(EMPTY_LINES);
  }

  private member(into: Map<string, unknown>, read: (name: string, key: Span) => unknown): void {
    const start = this.offset;
    const name = this.take(KEY);
    if (name === undefined || into.has(name) || KEYWORD.test(name)) giveUp();
    this.take(COLON);
    into.set(name, read(name, { start, end: start + name.length }));
  }

  private map(path: Key[], indent: number): SimpleYaml['value'] {
    const members = new Map<string, unknown>();
    do this.member(members, (name, key) => this.valueAfterKey([...path, name], key, indent));
    while (this.indent === indent && this.skip(' '.repeat(indent)));
    return Object.fromEntries(members);
  }

  private list(path: Key[], indent: number): unknown[] {
    const items: unknown[] = [];
    const lead = `${' '.repeat(indent)}- `;
    while (this.text.startsWith(lead, this.offset)) {
      this.offset += indent;
      const column = indent + (this.take(DASH)?.length ?? 0);
      const item = [...path, items.length];
      items.push(this.peek(KEY) ? this.map(item, column) : this.restOfLine(item));
    }
    return items;
  }

  private valueAfterKey(path: Key[], key: Span, indent: number): unknown {
    if (path.length > MOST.levels) giveUp();
    const header = this.take(BLOCK_HEADER);
    if (header) return this.block(header, indent);
    if (this.peek(LINE_END) === undefined) return this.restOfLine(path, key);
    this.endLine();
    const inner = this.indent;
    if (inner >= indent && this.text.startsWith('- ', this.offset + inner)) return this.list(path, inner);
    if (inner <= indent) giveUp();
    this.offset += inner;
    return this.map(path, inner);
  }

  /** One paragraph, evenly indented. */
  private block(header: string, outer: number): string {
    const { indent } = this;
    const lines: string[] = [];
    while (indent > outer && this.indent === indent) {
      this.offset += indent;
      lines.push((this.take(BLOCK_LINE) ?? giveUp()).replace(/\r?\n/, ''));
    }
    if (lines.length === 0 || this.indent > outer || this.peek(EMPTY_LINES)) giveUp();
    return lines.join(header.startsWith('>') ? ' ' : '\n') + (header.includes('-') ? '' : '\n');
  }

  private restOfLine(path: Key[], key?: Span): unknown {
    const value = this.inline(path, WORDS, key);
    this.endLine();
    return value;
  }

  private inline(path: Key[], plain: RegExp, key?: Span): unknown {
    if (path.length > MOST.levels) giveUp();
    if (this.skip('[')) {
      const items: unknown[] = [];
      this.until(']', () => items.push(this.inline([...path, items.length], WORD_IN_BRACKETS)));
      return items;
    }
    if (this.skip('{')) {
      const members = new Map<string, unknown>();
      this.until('}', () =>
        this.member(members, (name, at) => this.inline([...path, name], WORD_IN_BRACKETS, at)),
      );
      return Object.fromEntries(members);
    }
    const start = this.offset;
    const value = this.scalar(plain);
    this.places.set(JSON.stringify(path), { key, value: { start, end: this.offset } });
    return value;
  }

  private until(bracket: string, readItem: () => unknown): void {
    this.take(SPACES);
    if (this.skip(bracket)) return;
    do {
      this.take(SPACES);
      readItem();
      this.take(SPACES);
    } while (this.skip(','));
    if (!this.skip(bracket)) giveUp();
  }

  private scalar(plain: RegExp): unknown {
    const words = this.take(plain);
    if (words === 'true' || words === 'false') return words === 'true';
    if (words !== undefined) return KEYWORD.test(words) ? giveUp() : words;
    const digits = this.take(VERSION_OR_COUNT);
    if (digits !== undefined) return digits.includes('.') ? digits : Number(digits);
    return (this.take(QUOTED) ?? giveUp()).slice(1, -1);
  }
}

/** Undefined unless the text is a map in that part of YAML, and ends its last line. */
export function readSimpleYaml(text: string): SimpleYaml | undefined {
  if (text.length > MOST.characters || UNUSUAL.test(text)) return undefined;
  const reader = new Reader(text);
  try {
    return { value: reader.document(), places: reader.places };
  } catch (error) {
    if (error === NOT_SIMPLE) return undefined;
    throw error;
  }
}
