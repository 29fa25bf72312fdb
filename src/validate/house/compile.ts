// A schema file of the repository, and those that it refers to, as one validator.
import path from 'node:path';
import type { Ajv, ValidateFunction } from 'ajv';
import { messageOf } from '../../base/errors.js';
import { parseUrl, percentDecode, percentEncodePath } from '../../base/hosts.js';
import { formatBytes, LIMITS } from '../../base/limits.js';
import { join, parentOf } from '../../base/paths.js';
import { closest, quote } from '../../base/phrases.js';
import { isOversized } from '../../catalog/read.js';
import type { Field } from '../../formats/field.js';
import { parseJson } from '../../formats/json.js';
import { type Place, TextFile } from '../../formats/text.js';
import { parseYamlFile } from '../../formats/yaml.js';
import type { Problem } from '../../rules/rule.js';
import type { SchemaFiles } from '../workspace.js';
import { type Draft, draftOf, engineFor } from './engine.js';
import { isSummary, problemOf } from './sentences.js';
import { OutOfTime, withinTime } from './time-limit.js';

const MOST_FILES = 100;
const COMPILE_MILLISECONDS = 20_000;
const INSIDE =
  'Keep the schema in this repository, in a file that git does not ignore, and name it by a relative path.';

export class BadSchema extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

interface Document {
  /** In the repository. */
  path: string;
  root: Field;
  /** What its references are relative to. */
  base: URL;
}

function bad(at: Place, message: string, hint: string): BadSchema {
  return new BadSchema({ at, message, hint });
}

/** `named` is where the file is asked for. */
function readSchema(
  { tree, shown }: SchemaFiles,
  from: string,
  relative: string,
  named: Field,
): Omit<Document, 'base'> {
  const file = join(from, relative);
  const refuse = (fault: string, hint = INSIDE) =>
    bad(named.at, `the schema ${quote(named.string ?? '', 200)} ${fault}`, hint);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(relative)) throw refuse('is remote, and no schema is fetched');
  if (path.win32.isAbsolute(relative) || tree.targetOf(file) === 'outside')
    throw refuse('is outside the repository');
  if (!tree.isFile(file)) throw refuse('does not exist');
  if (isOversized(tree, file))
    throw refuse(`is larger than ${formatBytes(LIMITS.documentBytes)}`, 'Split it.');
  const text = new TextFile(shown(file), tree.read(file) ?? Buffer.alloc(0));
  const { root, problem } = /\.ya?ml$/i.test(file) ? parseYamlFile(text) : parseJson(text);
  if (problem)
    throw bad(text.at(problem.offset), `the schema cannot be read: ${problem.message}`, problem.hint);
  if (!root.isMap) throw bad(text.at(0), 'the schema must be an object', 'Start with { "type": "object" }.');
  return { path: file, root };
}

function draftIn(root: Field): Draft | undefined {
  const field = root.get('$schema');
  const draft = draftOf(field.string ?? '');
  if (draft || !field.exists) return draft;
  const hint = 'Write "https://json-schema.org/draft/2020-12/schema", or leave it out.';
  throw bad(field.at, '"$schema" must name draft 7, 2019-09 or 2020-12 of JSON Schema', hint);
}

function everyField(field: Field): Field[] {
  return [field, ...[...field.members, ...field.items].flatMap(everyField)];
}

class Compiler {
  private readonly documents: Document[] = [];
  private readonly unknown = new Set<string>();
  private readonly ajv: Ajv;

  constructor(
    private readonly files: SchemaFiles,
    private readonly draft: Draft,
  ) {
    this.ajv = engineFor(draft, (keyword) => this.unknown.add(keyword));
  }

  private add({ path: file, root }: Omit<Document, 'base'>, uri: string): void {
    if ((draftIn(root) ?? this.draft) !== this.draft)
      throw bad(
        root.get('$schema').at,
        `the schema is of another draft than ${this.draft}, which refers to it`,
        'Use one draft for both.',
      );
    const schema: Record<string, unknown> = { ...(root.value as object), $schema: undefined };
    if (!this.ajv.validateSchema(schema)) {
      const errors = (this.ajv.errors ?? []).filter((error) => !isSummary(error));
      const deepest = errors.reduce((a, b) => (b.instancePath.length > a.instancePath.length ? b : a));
      const problem = problemOf(deepest, root, 'it');
      throw new BadSchema({
        ...problem,
        message: `the schema is not valid in ${this.draft}: ${problem.message}`,
      });
    }
    if (schema.$async)
      throw bad(root.get('$async').keyAt, '"$async" is no part of JSON Schema', 'Remove it.');
    const base = new URL(root.get('$id').string ?? '', uri);
    this.documents.push({ path: file, root, base });
    this.ajv.addSchema({ ...schema, $id: base.href }, uri);
  }

  private find(test: (field: Field, document: Document) => boolean): [Field, Document] | [] {
    for (const document of this.documents) {
      const field = everyField(document.root).find((each) => test(each, document));
      if (field) return [field, document];
    }
    return [];
  }

  /** A relative `$ref` means a file beside the one that holds it, whatever its `$id` says. */
  private follow(ref: string, uri: string, fallback: Place): void {
    const [field, document] = this.find(
      ({ key, string = '' }, { base }) =>
        key === '$ref' &&
        URL.canParse(string, base.href) &&
        percentDecode(new URL(string, base).href) === percentDecode(parseUrl(ref)?.href ?? ref),
    );
    const [written = ''] = field?.string?.split('#') ?? [];
    if (!field || !document || written === '' || this.ajv.schemas[uri] || this.ajv.refs[uri])
      throw bad(
        field?.at ?? fallback,
        `the reference ${quote(field?.string ?? ref, 200)} cannot be resolved`,
        'Correct it.',
      );
    if (this.documents.length >= MOST_FILES)
      throw bad(field.at, `the schema refers to more than ${MOST_FILES} files`, 'Join some of them.');
    this.add(readSchema(this.files, parentOf(document.path), percentDecode(written), field), uri);
  }

  /** JSON Schema passes over a keyword that it does not know, so a misspelt one would switch a rule off in silence. */
  private checkSpelling(): void {
    for (const keyword of this.unknown) {
      const meant = closest(keyword, Object.keys(this.ajv.RULES.all));
      const [field] = meant === undefined ? [] : this.find(({ key }) => key === keyword);
      if (field)
        throw bad(
          field.keyAt,
          `the schema has the unknown keyword ${quote(keyword)}`,
          `Did you mean "${meant ?? ''}"? Start a keyword of your own with "x-".`,
        );
    }
  }

  private explain(error: unknown, fallback: Place): BadSchema {
    const message = messageOf(error);
    const [, format] = /^unknown format "(.*?)" /.exec(message) ?? [];
    const [field] = this.find(({ key, string, path: steps }) => {
      if (format !== undefined) return key === 'format' && string === format;
      const pattern = steps.at(-2) === 'patternProperties' ? key : key === 'pattern' ? string : undefined;
      return pattern !== undefined && message.includes(`/${pattern}/`);
    });
    const at = field?.at ?? fallback;
    return format === undefined
      ? bad(at, `the schema cannot be used: ${message}`, 'Correct the schema.')
      : bad(at, `the format ${quote(format)} cannot be checked`, 'Use "pattern" instead.');
  }

  compile(first: Omit<Document, 'base'>): ValidateFunction {
    const uri = `repository://root/${percentEncodePath(first.path)}`;
    const start = first.root.file.at(0);
    for (
      let step = (): void => {
        this.add(first, uri);
      };
      ;
    ) {
      try {
        step();
        const validate = this.ajv.getSchema(uri) as ValidateFunction;
        this.checkSpelling();
        return validate;
      } catch (error) {
        if (error instanceof BadSchema) throw error;
        const { missingRef, missingSchema = '' } = error as { missingRef?: string; missingSchema?: string };
        if (missingRef === undefined) throw this.explain(error, start);
        step = () => {
          this.follow(missingRef, missingSchema, start);
        };
      }
    }
  }
}

/** `setting` is a member of `validate.schemas`. Throws a `BadSchema`. */
export function compileSchema(files: SchemaFiles, setting: Field): ValidateFunction {
  const first = readSchema(files, files.directory, setting.string ?? '', setting);
  const compiler = new Compiler(files, draftIn(first.root) ?? '2020-12');
  try {
    return withinTime(COMPILE_MILLISECONDS, () => compiler.compile(first));
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    throw bad(setting.at, 'the schema takes too long to compile', 'Simplify it.');
  }
}
