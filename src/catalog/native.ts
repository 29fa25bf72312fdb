// A file in the format of an assistant other than Claude Code, whose formats the model itself follows.
import type { Field, SyntaxProblem } from '../formats/field.js';
import { parseFrontmatter } from '../formats/frontmatter.js';
import { parseJson } from '../formats/json.js';
import { Body } from '../formats/markdown.js';
import type { Shape } from '../formats/shape.js';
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
