// Enough of the shell's grammar to tell which files a command line names. Nothing here runs it.
import { baseName } from '../base/paths.js';

export interface Word {
  /** Without its quotes. */
  text: string;
  /** As written. */
  raw: string;
}

const TOKEN =
  /(?:"(?:[^"\\]|\\[^]){0,4000}"|'[^']{0,4000}'|\\[^]|\$\{[^}]{0,200}\}|[^\s"'\\;&|()<>]){1,4000}|[<>]+&?|[;&|()\n]+/g;
const PREFIXES = new Set([
  'env',
  '/usr/bin/env',
  'exec',
  'command',
  'time',
  'nohup',
  'then',
  'do',
  'else',
  '{',
  '!',
]);
const INTERPRETER =
  /^(?:(?:ba|z|da)?sh|node|python[\d.]*|py|ruby|perl|php|pwsh|powershell|deno|bun|uv|tsx|source|\.)$/;

function unquote(raw: string): string {
  return raw.replace(
    /"((?:[^"\\]|\\[^])*)"|'([^']*)'|\\([^])/g,
    (_all, double?: string, single?: string, escaped?: string) =>
      double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? '',
  );
}

/** The simple commands of a line, without leading assignments, redirections or comments. */
export function splitCommands(line: string): Word[][] {
  const commands: Word[][] = [[]];
  let redirected = false;
  let comment = false;
  for (const [raw] of line.matchAll(TOKEN)) {
    const words = commands.at(-1) ?? [];
    comment = (comment || raw.startsWith('#')) && !raw.includes('\n');
    if (comment || raw === '\\\n') continue;
    if (/^[;&|()\n]/.test(raw)) commands.push([]);
    else if (
      !redirected &&
      !/^[<>]/.test(raw) &&
      (words.length > 0 || !(/^\w+=/.test(raw) || PREFIXES.has(raw)))
    ) {
      words.push({ text: unquote(raw), raw });
    }
    redirected = /^[<>]/.test(raw);
  }
  return commands.filter((words) => words.length > 0);
}

/** The file that a command runs: its program, or the script that it hands to an interpreter. */
export function scriptOf([program, ...rest]: Word[]): { word: Word; direct: boolean } | undefined {
  if (!program) return undefined;
  if (program.text === 'timeout') return scriptOf(rest.slice(1));
  if (program.text === 'npx' && rest[0]?.text === 'tsx') return scriptOf(rest);
  const isShell = /^(?:ba|z|da)?sh$/.test(baseName(program.text));
  if (!INTERPRETER.test(baseName(program.text))) return { word: program, direct: true };
  for (const word of rest) {
    if (isShell && /^-[abd-np-z]+$/.test(word.text)) continue;
    // After these comes code, a module or an option's own value, not a script.
    if (/^-(?:[a-z]?[cem]|-(?:eval|project|directory|cwd|with|env-file|config))$/.test(word.text))
      return undefined;
    if (!word.text.startsWith('-') && word.text !== 'run') return { word, direct: false };
  }
  return undefined;
}

/** Whether a line tests for a file or survives its absence, so that a missing one may be intended. */
export function isGuarded(line: string): boolean {
  return /(?:\[|\btest) +(?:! +)?-[efxsrd] |\|\|/.test(line);
}

/** One word for a POSIX shell, in which nothing is expanded. */
export function shellWord(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}
