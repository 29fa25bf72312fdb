import type { Document, YAMLError } from 'yaml';
import { LIMITS } from '../base/limits.js';
import { onDemand } from '../base/on-demand.js';
import { quote } from '../base/phrases.js';
import { Field, type Locator, nestsDeeperThan, type SyntaxProblem } from './field.js';
import { lineEnd, lineStart, type Span, type TextFile } from './text.js';
import { readSimpleYaml, type SimpleYaml } from './yaml-simple.js';

export const yaml = onDemand<typeof import('yaml')>('#yaml');

export interface ParsedYaml {
  value?: unknown;
  problem?: SyntaxProblem;
  /** Keys that repeat an earlier one. The value holds the last. */
  duplicates: (Span & { key: string })[];
}

const QUOTE_IT = 'Put the value in double quotes, or start it on the next line after ">-".';

export function yamlDocument(text: string): Document.Parsed {
  return yaml().parseDocument(text, {
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
    merge: true,
  });
}

/** An unclosed quote is noticed at the end of the text, far from its cause. */
function openingQuote(document: Document, offset: number): number {
  let found = offset;
  yaml().visit(document, {
    Scalar(_, { type, range }) {
      if (type?.startsWith('QUOTE') && range && range[0] <= offset) found = range[0];
    },
  });
  return found;
}

function explain(text: string, document: Document, { code, message, pos }: YAMLError): SyntaxProblem {
  const offset = Math.min(pos[0], text.length);
  const line = text.slice(lineStart(text, offset), lineEnd(text, offset));
  const problem = (cause: string, hint: string, at = offset) => ({ message: cause, hint, offset: at });
  if (/Missing closing .quote/.test(message)) {
    return problem('a quote is never closed', 'Add the closing quote.', openingQuote(document, offset));
  }
  if (/:\s{1,9}[“‘„]/.test(line))
    return problem('curly quotes do not quote a value', 'Use straight quotes (").');
  if (/^[\w-]*:?\s*\u00a0/.test(line.slice(0, 200)))
    return problem('a no-break space', 'Use an ordinary space.');
  switch (code) {
    case 'TAB_AS_INDENT':
      return problem('a tab is used for indentation', 'Indent with spaces.');
    case 'BLOCK_AS_IMPLICIT_KEY':
      return problem('an unquoted value contains ": ", or the next line is indented too far', QUOTE_IT);
    case 'MULTILINE_IMPLICIT_KEY':
    case 'MISSING_CHAR':
      if (!/implicit/i.test(message)) return problem('a bracket or a comma is missing', QUOTE_IT);
      return problem(
        'this line is not "key: value"',
        'Put a space after the colon, or indent text that continues a value.',
      );
    case 'BAD_INDENT':
      return /^Flow/.test(message)
        ? problem('a bracket is never closed', QUOTE_IT)
        : problem('the indentation is uneven', 'Line up the keys or items of one level.');
    case 'BAD_DQ_ESCAPE':
      return problem('a backslash in double quotes must be doubled', 'Double it, or use single quotes.');
    case 'MULTIPLE_DOCS':
      return problem('a second document starts here', 'Remove the separator.');
    default:
      return problem('this text is not valid YAML', QUOTE_IT);
  }
}

function overLimit(message: string): ParsedYaml {
  return {
    problem: { message, hint: 'Write the values out plainly.', offset: 0, overLimit: true },
    duplicates: [],
  };
}

function inspect(document: Document): Pick<ParsedYaml, 'duplicates' | 'problem'> & { aliases: number } {
  const found: ReturnType<typeof inspect> = { duplicates: [], aliases: 0 };
  yaml().visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!yaml().isScalar(key) || !key.range) continue;
        if (seen.has(key.value))
          found.duplicates.push({ key: String(key.value), start: key.range[0], end: key.range[1] });
        seen.add(key.value);
      }
    },
    Alias(_, alias) {
      if (++found.aliases > LIMITS.yamlAliases) return yaml().visit.BREAK;
      if (alias.resolve(document)) return undefined;
      const message = `${quote(`*${alias.source}`)} is read as an alias`;
      found.problem ??= { message, hint: QUOTE_IT, offset: alias.range?.[0] ?? 0 };
      return undefined;
    },
  });
  return found;
}

export function parseYaml(text: string): ParsedYaml {
  const tooDeep = `nested deeper than the limit of ${LIMITS.nesting} levels`;
  const tooManyAliases = `aliases expand past the limit of ${LIMITS.yamlAliases}`;
  try {
    const document = yamlDocument(text);
    if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) return overLimit(tooDeep);
    if (document.errors[0]) return { problem: explain(text, document, document.errors[0]), duplicates: [] };
    const { duplicates, problem, aliases } = inspect(document);
    if (aliases > LIMITS.yamlAliases) return overLimit(tooManyAliases);
    if (problem) return { problem, duplicates: [] };
    const value: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases });
    return nestsDeeperThan(value, LIMITS.nesting) ? overLimit(tooDeep) : { value, duplicates };
  } catch (error) {
    if (error instanceof RangeError) return overLimit(tooDeep);
    if (error instanceof ReferenceError) return overLimit(tooManyAliases);
    return { problem: { message: 'this text is not valid YAML', hint: QUOTE_IT, offset: 0 }, duplicates: [] };
  }
}

/** Positions cost a second parse, so it waits until one is asked for. `place` maps offsets into the file. */
export function yamlLocator(text: string, place: (offset: number) => number = (offset) => offset): Locator {
  let simple: SimpleYaml | undefined;
  let document: Document | undefined;
  const moved = ({ start, end }: Span): Span => ({ start: place(start), end: place(end) });
  const span = (node: unknown): Span | undefined =>
    yaml().isNode(node) && node.range ? moved({ start: node.range[0], end: node.range[1] }) : undefined;
  return (path) => {
    const known = document ? undefined : (simple ??= readSimpleYaml(text))?.places.get(JSON.stringify(path));
    if (known) return { key: known.key && moved(known.key), value: moved(known.value) };
    let key: unknown;
    let value: unknown = (document ??= yamlDocument(text)).contents;
    for (const step of path) {
      if (yaml().isSeq(value)) [key, value] = [undefined, value.items[Number(step)]];
      else if (yaml().isMap(value)) {
        const pair = value.items.findLast(
          (item) => yaml().isScalar(item.key) && String(item.key.value) === String(step),
        );
        [key, value] = [pair?.key, pair?.value];
      } else return undefined;
    }
    return { key: span(key), value: span(value) };
  };
}

/** Reads a YAML file of our own, in which a repeated key is a mistake. */
export function parseYamlFile(file: TextFile): { root: Field; problem?: SyntaxProblem } {
  // Replacing one character by another keeps every offset.
  const text = file.text.replace(/\r(?!\n)/g, '\n');
  const simple = readSimpleYaml(text);
  if (simple) return { root: new Field(file, simple.value, yamlLocator(text)) };
  const { value, problem, duplicates } = parseYaml(text);
  const repeat = duplicates[0] && {
    message: `the key ${quote(duplicates[0].key)} is repeated`,
    hint: 'Merge the two.',
    offset: duplicates[0].start,
  };
  return { root: new Field(file, value, yamlLocator(text)), problem: problem ?? repeat };
}

/** YAML that parsers of version 1.1 and 1.2 read alike, with no folded lines. */
export function formatYaml(value: unknown): string {
  return yaml().stringify(value, {
    lineWidth: 0,
    compat: 'yaml-1.1',
    aliasDuplicateObjects: false,
    blockQuote: false,
    doubleQuotedAsJSON: true,
  });
}
