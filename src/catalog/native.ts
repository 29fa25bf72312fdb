// A file in the format of an assistant other than Claude Code, whose formats the model itself follows.
import { Field, type SyntaxProblem } from '../formats/field.js';
import { parseFrontmatter } from '../formats/frontmatter.js';
import { parseJson } from '../formats/json.js';
import { Body } from '../formats/markdown.js';
import { checkShape, type Shape } from '../formats/shape.js';
import type { Place, TextFile } from '../formats/text.js';
import { parseYamlFile } from '../formats/yaml.js';
import type { Tree } from '../tree/tree.js';
import { type Consequence, type Consequences, ownedBy, readBy, type Reader } from './audience.js';
import type { Catalog } from './model.js';
import { readText } from './read.js';

export interface Parsed {
  /** For Markdown, the frontmatter. It holds no value if the file does not parse. */
  root: Field;
  problem?: SyntaxProblem;
  body?: Body;
}

export const SYNTAXES = {
  json: (file) => parseJson(file),
  /** JSON with comments and trailing commas. */
  jsonc: (file) => parseJson(file, true),
  yaml: parseYamlFile,
  /** Markdown, whose frontmatter is strict YAML. */
  markdown(file) {
    const { fields, problem, bodyStart } = parseFrontmatter(file);
    return { root: fields, problem, body: new Body(file.text, bodyStart) };
  },
} satisfies Record<string, (file: TextFile) => Parsed>;

/** Something wrong that a schema cannot say. `kind` chooses the rule `native/KIND`. */
export interface Fault {
  kind: 'invalid-field' | 'unknown-key' | 'invalid-path' | 'never-read';
  at: Place;
  /** The value at fault, where a schema found it. */
  field?: Field;
  /** The cause alone: who is affected, and how, is added from `consequence`. */
  message: string;
  hint: string;
  /** For the format's reader. With none, the finding is a notice. */
  consequence?: Consequence;
  /** What is dropped, if that is neither the file nor an entry: "server", "hook". */
  noun?: string;
}

export interface NativeFormat {
  reader: Reader;
  /** What a message calls the file: "agent", "plugin", "file". */
  noun: string;
  parse: (file: TextFile) => Parsed;
  /** What a syntax error does, and a fault for which the schema names no consequence. */
  consequence: Consequence;
  shape?: Shape;
  /** The file was written for another assistant, so one warning says all that this reader has to say. */
  secondary?: boolean;
  faults?: (document: NativeDocument, catalog: Catalog) => Fault[];
}

export interface NativeFile {
  path: string;
  format: NativeFormat;
  /** The plugin, extension or project that its paths start from. */
  directory: string;
}

export interface NativeDocument extends NativeFile, Parsed {
  file: TextFile;
}

/** Lists a file to be checked, without reading it. A `guest` reads a file that is another assistant's. */
export function addNative(
  catalog: Catalog,
  found: NativeFile,
  role: 'owner' | 'guest' = 'owner',
): NativeFile {
  const { reader, noun } = found.format;
  catalog.natives.push(found);
  catalog.audiences.claim(found.path, role === 'owner' ? ownedBy(reader, noun) : readBy([reader], noun));
  return found;
}

const opened = new WeakMap<NativeFile, NativeDocument>();

export function openNative(tree: Tree, found: NativeFile): NativeDocument {
  const known = opened.get(found);
  if (known) return known;
  const file = readText(tree, found.path);
  const document = { ...found, ...found.format.parse(file), file };
  // Prompts are many and large. An empty file may be one that is not loaded yet.
  if (!document.body && file.text !== '') opened.set(found, document);
  return document;
}

export function consequencesFor(
  { reader }: NativeFormat,
  consequence: Consequence | undefined,
): Consequences {
  return consequence === undefined ? {} : { [reader]: consequence };
}

/** What a schema finds in a value. `consequence` and `noun` are for the faults of which it states none. */
export function shapeFaults(shape: Shape, root: Field, consequence: Consequence, noun?: string): Fault[] {
  return checkShape(shape, root).map((each) => {
    const isUnknown = each.kind === 'unknown-key';
    // An unknown key that resembles a known one was plainly meant.
    const fallback = isUnknown ? (each.suggestion === undefined ? undefined : 'ignores') : consequence;
    const stated = each.consequence as Consequence | 'none' | undefined;
    return {
      kind: isUnknown ? 'unknown-key' : 'invalid-field',
      field: each.field,
      at: each.at(),
      message: each.message,
      hint: each.hint,
      consequence: stated === 'none' ? undefined : (stated ?? fallback),
      noun: each.noun ?? (isUnknown || stated ? undefined : noun),
    };
  });
}

/** The format of a file that an assistant does not read where it lies. */
export function neverRead(reader: Reader, message: string, hint: string): NativeFormat {
  return {
    reader,
    noun: 'file',
    consequence: 'ignores',
    parse: (file) => ({ root: new Field(file, undefined, () => undefined) }),
    faults: ({ file }) => [{ kind: 'never-read', at: file.at(0), message, hint, consequence: 'ignores' }],
  };
}

/** For a parser that takes a byte order mark for text. */
export function withoutBom(parse: NativeFormat['parse']): NativeFormat['parse'] {
  return (file) => {
    const parsed = parse(file);
    const problem = {
      message: 'the file starts with a byte order mark',
      hint: 'Save it as UTF-8 without one.',
      offset: 0,
    };
    return file.bom ? { ...parsed, problem } : parsed;
  };
}
