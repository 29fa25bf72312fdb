// Standing instructions, such as AGENTS.md or a rule that is scoped to some paths.
import { baseName, parentOf } from '../base/paths.js';
import { Field } from '../formats/field.js';
import { type Frontmatter, parseFrontmatter } from '../formats/frontmatter.js';
import { Body } from '../formats/markdown.js';
import type { Place, TextFile } from '../formats/text.js';
import type { Tree } from '../tree/tree.js';
import type { Consequences, Reader } from './audience.js';
import type { Catalog, Dialect, Layout, Plugin } from './model.js';
import { slugOf } from './names.js';
import { addNative, type NativeFormat } from './native.js';
import { readText } from './read.js';

/** `kind` chooses the rule `instructions/KIND`. */
export interface InstructionFault {
  kind: 'broken-import' | 'lost-scope' | 'too-long';
  at: Place;
  /** The cause alone. */
  message: string;
  hint: string;
  consequences: Consequences;
  noun?: string;
  /** It may be deliberate, or matters only in rare use. */
  isMild?: boolean;
}

export interface InstructionFormat {
  dialect?: Dialect;
  /** Absent for a file that is no one assistant's. */
  owner?: Reader;
  readers: Reader[];
  /** The frontmatter keys that hold its globs, the usual one first. */
  scopeKeys?: string[];
  faults: (instructions: Instructions, catalog: Catalog) => InstructionFault[];
}

/** Found, but not read. `openInstructions` reads it. */
export interface InstructionFile {
  kind: 'instruction';
  dialect?: Dialect;
  layout: Layout;
  path: string;
  stem: string;
  format: InstructionFormat;
  /** The package that it is installed with. */
  plugin?: Plugin;
  /** It is a translation of one that lies elsewhere. */
  copy?: true;
  directory?: undefined;
}

export interface Instructions extends InstructionFile {
  file: TextFile;
  frontmatter: Frontmatter;
  name: string;
  description?: string;
  /** Where the globs are stated. */
  scope?: Field;
  /** A Cursor rule that is loaded only when the model or the user asks for it. */
  isOnRequest: boolean;
  /** The globs of the files that it applies to. With none, it is not scoped by path. */
  globs: string[];
  body: Body;
}

/** The folders below rules/ are a part of the name, since each often has a testing.md. */
function stemOf(path: string, plugin: Plugin | undefined): string {
  const inFolder = /^(?:.*\/)?(?:rules|instructions)\/(.+)/.exec(path)?.[1];
  const isMain = /^[A-Z]+(?:\.override)?\.md$/.test(baseName(path));
  if (inFolder === undefined && isMain && plugin) return plugin.name;
  const name = inFolder ?? (isMain && parentOf(path) ? path : baseName(path));
  return name.replace(/(?:\.instructions)?\.\w+$/, '');
}

/** AGENTS.md or its like, which is about the repository that holds it. */
export function isRepositoryGuide({ layout, format }: InstructionFile): boolean {
  return layout === 'project' && format.scopeKeys === undefined;
}

/** The instructions that are installed with a plugin. One for several assistants has a set for each. */
export function instructionsOf({ instructions }: Catalog, { directory }: Plugin): InstructionFile[] {
  const all = instructions.filter(({ plugin }) => plugin?.directory === directory);
  const dialect = all.find((each) => each.dialect === each.plugin?.dialect)?.dialect ?? all[0]?.dialect;
  return all.filter((each) => each.dialect === dialect);
}

export function addInstructions(
  { tree, instructions, audiences }: Catalog,
  format: InstructionFormat,
  paths: string[],
  place: Pick<InstructionFile, 'layout' | 'plugin' | 'copy'> = { layout: 'project' },
): void {
  const { dialect, owner, readers } = format;
  const known = new Set(instructions.map(({ path }) => path));
  for (const path of paths.filter((each) => tree.isFile(each) && !known.has(each))) {
    const stem = stemOf(path, place.plugin);
    instructions.push({ kind: 'instruction', dialect, path, stem, format, ...place });
    audiences.claim(path, { owners: owner ? [owner] : [], readers, noun: 'file' });
  }
}

/** Lists a file whose name keeps `reader` from loading it. One that other instructions point to is reached that way. */
export function addMisnamed(
  catalog: Catalog,
  reader: Reader,
  path: string,
  cause: string,
  proper: string,
): void {
  const name = baseName(path);
  if (/^(?:readme|_|\.)/i.test(name) || catalog.tree.isFile(proper)) return;
  const format: NativeFormat = {
    reader,
    noun: 'file',
    consequence: 'ignores',
    parse: (file) => ({ root: new Field(file, {}, () => undefined) }),
    faults: (_document, { instructions, tree }) =>
      instructions.some((other) => readText(tree, other.path).text.includes(name))
        ? []
        : [
            {
              kind: 'never-read',
              at: { path },
              message: cause,
              hint: `Rename it to ${proper}.`,
              consequence: 'ignores',
              noun: 'file',
            },
          ],
  };
  addNative(catalog, { path, format, directory: '' });
}

/** Lists a near miss such as claude.md. */
export function addMiscased(catalog: Catalog, reader: Reader, proper: string): void {
  const spelt = catalog.tree.respell(proper);
  if (spelt !== undefined && catalog.tree.isFile(spelt))
    addMisnamed(catalog, reader, spelt, `the name is not ${proper} where letter case matters`, proper);
}

/** A link to another instruction file is that file. */
export function distinctInstructions({ tree, instructions }: Catalog): InstructionFile[] {
  const paths = new Set(instructions.map(({ path }) => path));
  return instructions.filter(({ path }) => {
    const { real } = tree.resolve(path);
    if (real === path) return true;
    const isFirst = !paths.has(real);
    paths.add(real);
    return isFirst;
  });
}

/** Splits at the commas that are outside braces. */
function splitGlobs(text: string): string[] {
  return (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((glob) => glob.trim()).filter(Boolean);
}

/** A glob that starts with "*" is no YAML without quotes, but what its author meant is plain. */
function unquotedGlobs({ text }: TextFile, { header }: Frontmatter, keys: string[] = []): string[] {
  const lines = text.slice(header?.start, header?.end ?? 0).split(/\r?\n/);
  const first = lines.findIndex((line) => keys.some((key) => line.startsWith(`${key}:`)));
  if (first < 0) return [];
  const next = lines.findIndex((line, index) => index > first && /^\w/.test(line));
  return lines
    .slice(first, next < 0 ? undefined : next)
    .map((line) => line.replace(/^\w+:|^\s*- |(?:^|\s)#.*/g, '').trim())
    .flatMap((value) => splitGlobs(value.replace(/^\[(.*)\]$/, '$1').replace(/["']/g, '')));
}

export function openInstructions(tree: Tree, found: InstructionFile): Instructions {
  const file = readText(tree, found.path);
  const frontmatter = parseFrontmatter(file);
  const { fields, bodyStart } = frontmatter;
  const scope = found.format.scopeKeys?.map((key) => fields.get(key)).find(({ exists }) => exists);
  const isAlwaysOn = found.dialect === 'cursor' && fields.get('alwaysApply').value === true;
  const stated = frontmatter.readable
    ? (scope?.oneOrMany.flatMap(({ string = '' }) => splitGlobs(string)) ?? [])
    : unquotedGlobs(file, frontmatter, found.format.scopeKeys);
  const globs = isAlwaysOn ? [] : stated;
  return {
    ...found,
    file,
    frontmatter,
    description: fields.get('description').string?.trim() || undefined,
    name: slugOf(found.stem),
    scope,
    globs,
    isOnRequest: found.dialect === 'cursor' && !isAlwaysOn && globs.length === 0 && fields.members.length > 0,
    body: new Body(file.text, bodyStart),
  };
}

export function isScoped({ globs }: Pick<Instructions, 'globs'>): boolean {
  return globs.length > 0 && !globs.some((glob) => /^(?:\.\/)?(?:\*\*?|\*\*\/\*\*?)$/.test(glob));
}
