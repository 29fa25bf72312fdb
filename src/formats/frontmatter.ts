import { compact, isRecord } from '../base/collections.js';
import { formatBytes, LIMITS } from '../base/limits.js';
import { onDemand } from '../base/on-demand.js';
import { Field, nestsDeeperThan, type SyntaxProblem } from './field.js';
import { applyEdits, type Edit, lineEnd, lineStart, type Span, type TextFile } from './text.js';
import { formatYaml, type ParsedYaml, parseYaml, yamlLocator } from './yaml.js';
import { readSimpleYaml } from './yaml-simple.js';

/** The kinds of mistake that can be repaired. Readers differ in which they forgive. */
export type Slip =
  | 'colon'
  | 'final-colon'
  | 'quote-then-colon'
  | 'punctuation'
  | 'unquoted'
  | 'tab'
  | 'long-fence'
  | 'indented-fence'
  | 'glued-fence';

export interface Frontmatter {
  /** The text between the fences, if there are any. */
  header?: Span;
  bodyStart: number;
  /** An empty map where there is no frontmatter, or none that can be read. */
  fields: Field;
  /** False if a problem hides the fields. */
  readable: boolean;
  problem?: SyntaxProblem;
  /** Edits that mend the problem; `fields` is the result. `tolerated` says that Claude Code does the same. */
  repair?: { edits: Edit[]; tolerated: boolean; isGuess: boolean; slips: Slip[] };
  duplicates: ParsedYaml['duplicates'];
}

const matter = onDemand<typeof import('gray-matter')>('#gray-matter');

const OPENING = /^---[ \t]*\r?\n/;
const TAB_INDENT = /^ *\t[ \t]*(?=\S)/gm;
/** What makes Claude Code quote a one-line value before it tries again. */
const REPAIRED_BY_CLAUDE = /[{}[\]*&#!|>%@`]|: /;

/** In characters. */
const MOST_REMEMBERED = 4_000_000;

function refuse(): never {
  throw new Error('only YAML frontmatter is read');
}

/** Numbers that YAML 1.1 and 1.2 read differently, such as 010, 1_000 and 1:30. */
const DISPUTED_NUMBER = /(?<![\w.])(?:0[\d_box]|\d[\d.]{0,30}[_:]\d)/;

function holdsNoDate(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  return isPlain && Object.values(value).every(holdsNoDate);
}

/** `key: "a" b: c`, which js-yaml takes for two fields. */
const TEXT_AFTER_VALUE =
  /^[ -]{0,99}[\w-]{1,99}: {1,9}(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'(?!')|[[{].*[\]}]) {0,99}[^\s#,\]}]/m;

/** gray-matter, which is quick. It misreads tabs, expands aliases without a limit, and crawls over long blanks. */
function parseQuickly(yaml: string): Record<string, unknown> | undefined {
  if (TEXT_AFTER_VALUE.test(yaml) || /^ *\t|^---|\s{200}|(?:^|[:,[{?-])\s{0,99}[&*][^\s*]/m.test(yaml))
    return undefined;
  try {
    // Passing options also turns off its cache, which answers with empty data after an error.
    const data: unknown = matter()(`---\n${yaml}---\n`, { engines: { javascript: refuse } }).data;
    return isRecord(data) && !nestsDeeperThan(data, LIMITS.nesting) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** A run opens a file several times, and a header that needs a parser is most of that cost. */
function remembering<T>(read: (yaml: string) => T): (yaml: string) => T {
  const known = new Map<string, T>();
  let room = MOST_REMEMBERED;
  return (yaml) => {
    if (known.has(yaml)) return known.get(yaml) as T;
    if (yaml.length > room) return read(yaml);
    room -= yaml.length;
    // A part of a string keeps the whole of it alive, and a clone does not.
    const own = structuredClone(yaml);
    const result = read(own);
    known.set(own, result);
    return result;
  };
}

const parseInFull = remembering((yaml): ParsedYaml => {
  const quick = parseQuickly(yaml);
  // Dates and some numbers need the second parser, which reads YAML 1.2 as the assistants do.
  if (quick && holdsNoDate(quick) && !DISPUTED_NUMBER.test(yaml)) return { value: quick, duplicates: [] };
  const parsed = parseYaml(yaml);
  return quick && parsed.problem && !parsed.problem.overLimit ? { value: quick, duplicates: [] } : parsed;
});

function parseHeader(yaml: string): ParsedYaml {
  const simple = readSimpleYaml(yaml);
  return simple ? { value: simple.value, duplicates: [] } : parseInFull(yaml);
}

const isFaulty = remembering((line) => !readSimpleYaml(`${line}\n`) && parseYaml(line).problem !== undefined);

function slipIn(value: string): Slip {
  if (/^[[`@]/.test(value)) return 'punctuation';
  if (/^(["']).*\1.*: /.test(value)) return 'quote-then-colon';
  if (/^(?:[{*&!|>%"']|- )/.test(value)) return 'unquoted';
  return value.includes(': ') ? 'colon' : 'final-colon';
}

/** Edits that turn tab indentation into spaces, and quote each one-line value that is not YAML. */
function findRepair(yaml: string, takesOpenQuotes: boolean): NonNullable<Frontmatter['repair']> {
  // After spaces, a tab may be the text of a block scalar.
  const hasBlock = /: +[|>]/.test(yaml);
  const edits: Edit[] = [...yaml.matchAll(TAB_INDENT)]
    .filter(([indent]) => !hasBlock || indent.startsWith('\t'))
    .map(({ 0: indent, index }) => ({
      start: index,
      end: index + indent.length,
      text: indent.replaceAll('\t', '  '),
    }));
  const slips: Slip[] = edits.length > 0 ? ['tab'] : [];
  let tolerated = true;
  let isGuess = false;
  for (const { 1: lead = '', 2: rest = '', index } of yaml.matchAll(
    /^([A-Za-z_][\w-]{0,99}:[ \t]+)(\S.*)/gm,
  )) {
    const isProse = /^(?:description|when_to_use|argument-hint):/.test(lead);
    const value = (isProse ? rest : (rest.split(' # ')[0] ?? '')).trimEnd();
    const continues = /^\s*?\n[ \t]+[^\s#]/.test(
      yaml.slice(index + lead.length + value.length).slice(0, 500),
    );
    const unclosed = /^["']/.test(value) && !value.includes(value.charAt(0), 1);
    const isLeftOpen = unclosed && !(takesOpenQuotes && REPAIRED_BY_CLAUDE.test(value));
    if (continues || isLeftOpen || (/^[“‘„]/.test(value) && !value.includes(': '))) continue;
    const wrapped = /^(["']).*\1$/.test(value);
    const isAlias = /^\*\w+$/.test(value) && yaml.includes(`&${value.slice(1)}`);
    if (wrapped || isAlias || !isFaulty(lead + value)) continue;
    // In quotes, a list that lacks its bracket would pass, and mean something else.
    isGuess ||= unclosed || (!isProse && /^[[{]/.test(value) && !/[\]}]/.test(value));
    slips.push(slipIn(value));
    tolerated &&= REPAIRED_BY_CLAUDE.test(value) && !/\d/.test(lead);
    edits.push({
      start: index + lead.length,
      end: index + lead.length + value.length,
      text: JSON.stringify(value),
    });
  }
  return { edits: edits.sort((a, b) => a.start - b.start), tolerated, isGuess, slips };
}

/** Maps an offset in edited text back to the text before the edits. */
function beforeEdits(edits: Edit[], offset: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset - shift <= start) break;
    if (offset - shift < start + text.length) return start;
    shift += text.length - (end - start);
  }
  return offset - shift;
}

/** Text that was meant as frontmatter, but that no assistant will see as such. */
function fenceProblem(text: string): SyntaxProblem | undefined {
  const top = text.slice(0, 4096);
  const problem = (message: string, hint: string) => ({ message, hint, offset: 0 });
  if (/^---\r(?!\n)/.test(top))
    return problem('lines end in a lone CR', 'Save the file with LF or CRLF line ends.');
  if (!/^[A-Za-z][\w-]{0,99}:/.test(/\S.*\r?\n\s*(.*)/.exec(top)?.[1] ?? '') && !/^---[A-Za-z]/.test(top))
    return undefined;
  if (/^\s+---[ \t]*\r?\n/.test(top)) {
    return problem(
      'the opening "---" is not at the very start of the file',
      'Remove the blank space before it.',
    );
  }
  if (/^(?:---.|[—–])/.test(top)) {
    return problem('the opening fence is not a bare "---"', 'Write exactly three hyphens on the first line.');
  }
  return undefined;
}

function bare(file: TextFile, problem?: SyntaxProblem): Frontmatter {
  return {
    bodyStart: 0,
    fields: new Field(file, {}, () => undefined),
    readable: !problem,
    problem,
    duplicates: [],
  };
}

/** Claude Code ends the header at the first three hyphens, wherever on a line they stand. */
function readToLooseFence(file: TextFile, start: number): Frontmatter | undefined {
  const { text, newline } = file;
  const dashes = text.indexOf('---', start);
  if (dashes === -1) return undefined;
  const line = lineStart(text, dashes);
  const before = text.slice(line, dashes);
  const [fence = '', rest = ''] = /^-+[ \t]*(.*)(?:\r?\n)?/.exec(text.slice(dashes)) ?? [];
  const isGlued = before.trim() !== '';
  if ((isGlued && rest !== '') || (before === '' && fence.trim() === '---')) return undefined;
  const [end, bodyStart] = [isGlued ? dashes : line, dashes + (rest ? fence.indexOf(rest) : fence.length)];
  const read = readHeader(file, { start, end }, bodyStart);
  if (!read.readable || read.fields.members.length === 0) return undefined;
  const { edits = [], slips = [], tolerated = true, isGuess = false } = read.repair ?? {};
  return {
    ...read,
    problem: {
      message: 'the closing fence is not a bare "---"',
      hint: 'Write exactly three hyphens, on a line of their own.',
      offset: dashes,
    },
    repair: {
      edits: [...edits, { start: end, end: bodyStart, text: `${isGlued ? newline : ''}---${newline}` }],
      slips: [...slips, isGlued ? 'glued-fence' : before ? 'indented-fence' : 'long-fence'],
      tolerated,
      isGuess,
    },
  };
}

export function parseFrontmatter(file: TextFile): Frontmatter {
  const { text } = file;
  const start = OPENING.exec(text)?.[0].length;
  if (start === undefined) return bare(file, fenceProblem(text));

  const closing = /\n---[ \t]*(?:\r?\n|\r?$)/g;
  closing.lastIndex = start - 1;
  const fence = closing.exec(text);
  const read = fence
    ? readHeader(file, { start, end: fence.index + 1 }, fence.index + fence[0].length)
    : bare(file, {
        message: 'the closing "---" is missing',
        hint: 'Add it after the last field.',
        offset: 0,
      });
  return read.readable ? read : (readToLooseFence(file, start) ?? read);
}

export function readHeader(file: TextFile, header: Span, bodyStart: number): Frontmatter {
  const { text } = file;
  const { start } = header;
  const frame = { header, bodyStart };
  const unreadable = (problem: SyntaxProblem): Frontmatter => ({ ...bare(file, problem), ...frame });
  if (header.end - start > LIMITS.frontmatterBytes) {
    const message = `larger than the limit of ${formatBytes(LIMITS.frontmatterBytes)}`;
    return unreadable({ message, hint: 'Move the text into the body.', offset: 0, overLimit: true });
  }

  let yaml = text.slice(start, header.end);
  if (yaml !== '' && !yaml.endsWith('\n')) yaml += '\n';
  let parsed = parseHeader(yaml);
  const problem = parsed.problem && { ...parsed.problem, offset: start + parsed.problem.offset };
  let repair: Frontmatter['repair'];
  if (problem) {
    if (problem.overLimit) return unreadable(problem);
    repair = findRepair(yaml, false);
    parsed = parseHeader(applyEdits(yaml, repair.edits));
    const bolder = parsed.problem && findRepair(yaml, true);
    const retried = bolder && parseHeader(applyEdits(yaml, bolder.edits));
    if (retried && !retried.problem) [repair, parsed] = [bolder, retried];
    yaml = applyEdits(yaml, repair.edits);
  }
  const edits = repair?.edits ?? [];
  const place = (offset: number): number => start + beforeEdits(edits, offset);
  if (parsed.problem) return unreadable({ ...parsed.problem, offset: place(parsed.problem.offset) });
  const value = parsed.value ?? {};
  if (!isRecord(value)) {
    return unreadable({
      message: 'it is not a set of "key: value" lines',
      hint: 'Put a space after each colon.',
      offset: start,
    });
  }
  return {
    ...frame,
    fields: new Field(file, value, yamlLocator(yaml, place)),
    readable: true,
    problem,
    repair: repair && {
      ...repair,
      edits: edits.map((edit) => ({ ...edit, start: start + edit.start, end: start + edit.end })),
    },
    duplicates: parsed.duplicates.map(({ key, start: from, end }) => ({
      key,
      start: place(from),
      end: place(end),
    })),
  };
}

const LEFT_OPEN = /^[\w-]{1,99}: {1,9}(?:"(?:[^"\\\n]|\\.)*\\?|'(?:[^'\n]|'')*|\[[^\]\n]*)\r?\n/gm;

/** Where a quoted value or a list goes on at the margin. Most parsers let that pass, and ours does. */
export function unindentedContinuation({ header, fields: { file } }: Frontmatter): number | undefined {
  if (!header) return undefined;
  const yaml = file.text.slice(header.start, header.end);
  for (const { 0: line, index } of yaml.matchAll(LEFT_OPEN)) {
    const next = index + line.length;
    const margin = yaml.slice(next).search(/^[^\s\]#]/m);
    // Claude Code's repair quotes a first line with such characters, which may leave valid YAML.
    const value = line.slice(line.indexOf(':') + 1).trim();
    if (margin === -1 || !parseYaml(yaml.slice(index, next + margin)).problem) continue;
    if (!REPAIRED_BY_CLAUDE.test(value) || parseYaml(yaml.slice(0, index) + yaml.slice(next)).problem)
      return header.start + next + margin;
  }
  return undefined;
}

/** Where frontmatter starts that a comment above it has turned into text. */
export function fenceBelowComment({ header, fields: { file } }: Frontmatter): number | undefined {
  if (header) return undefined;
  const above = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)+(?=---[ \t]*\r?\n[A-Za-z][\w-]*:)/;
  return above.exec(file.text.slice(0, 4096))?.[0].length;
}

/** A Markdown file with fresh frontmatter. Undefined fields are left out. */
export function formatMarkdown(fields: Record<string, unknown>, body: string): string {
  const present = compact(fields);
  if (Object.keys(present).length === 0) return body.startsWith('---') ? `\n${body}` : body;
  // Claude Code ends the frontmatter at three hyphens, even inside a value.
  const yaml = formatYaml(
    JSON.parse(
      JSON.stringify(present, (_key, value: unknown) =>
        typeof value === 'string' ? value.replace(/-{3,}/g, '—') : value,
      ),
    ),
  );
  return `---\n${yaml}---\n${body}`;
}

/** The edit that sets one top-level text field, and keeps every other byte. */
export function setField({ header, fields }: Frontmatter, key: string, value: string | string[]): Edit {
  const { text, newline } = fields.file;
  const line =
    typeof value === 'string' ? formatYaml({ [key]: value }).trimEnd() : `${key}: ${JSON.stringify(value)}`;
  if (!header) return { start: 0, end: 0, text: ['---', line, '---', ''].join(newline) };
  const field = fields.get(key);
  if (!field.exists) return { start: header.start, end: header.start, text: line + newline };
  const start = field.keyAt.start ?? header.start;
  const end = field.value === null ? lineEnd(text, start) : (field.at.end ?? start);
  return { start, end: start + text.slice(start, end).trimEnd().length, text: line };
}
