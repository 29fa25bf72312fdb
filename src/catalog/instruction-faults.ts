// The faults that several assistants' instruction files have in common.
import { isWithin, join, parentOf } from '../base/paths.js';
import { quote } from '../base/phrases.js';
import { Body, linkPath, type Mention } from '../formats/markdown.js';
import type { Tree } from '../tree/tree.js';
import type { Consequences } from './audience.js';
import type { InstructionFault, Instructions } from './instructions.js';
import { readText } from './read.js';

/** What each developer, or an install, adds to a checkout. */
const UNCOMMITTED = /(?:^|[/.])local[./]|(?:^|\/)(?:node_modules|vendor)\//;

export function isAbsent(tree: Tree, path: string): boolean {
  return isWithin(path, '') && !UNCOMMITTED.test(path) && /^(?:missing|dangling)$/.test(tree.targetOf(path));
}

export function importHint(tree: Tree, from: string, text: string): string {
  const spelt = tree.respell(join(parentOf(from), text));
  if (spelt) return `Letter case matters: the file is ${spelt}.`;
  return tree.isFile(join(text))
    ? `An import starts from the folder of its own file. Write @${'../'.repeat(from.split('/').length - 1)}${join(text)}.`
    : 'Correct the path, or add the file. If it is no import, put it in backticks.';
}

/** In running text, `@scope/package/index.js` is more often a package than an import. */
function importsIn(body: Body): Mention[] {
  return body.fileMentions.filter(
    ({ text, start }) =>
      !/^[~/$]|path\/to\//.test(text) &&
      (/^\.|\.(?:mdx?|txt)$/.test(text) ||
        start === body.start ||
        body.text[start - body.start - 1] === '\n'),
  );
}

export const IMPORT_DEPTH = 4;

/** `@path` imports that lead nowhere. One in an imported file is shown at the import that leads to it. */
export function brokenImports(
  { path, file, body }: Instructions,
  tree: Tree,
  consequences: Consequences,
): InstructionFault[] {
  const seen = new Set([path]);
  const follow = (from: string, { text }: Mention, top: Mention, depth: number): InstructionFault[] => {
    const targets = [from, tree.resolve(from).real].map((each) => join(parentOf(each), linkPath(text)));
    if (targets.every((each) => isAbsent(tree, each))) {
      const message = `the import ${quote(`@${text}`)}${from === path ? '' : ` in ${from}`} points to a missing file`;
      const [at, hint] = [file.at(top.start, top.end), importHint(tree, from, text)];
      return [{ kind: 'broken-import', at, message, hint, consequences, noun: 'import' }];
    }
    const target = targets.find((each) => tree.isFile(each));
    // These are checked on their own.
    if (!target?.endsWith('.md') || /(?:^|\/)(?:AGENTS|CLAUDE)\.md$/.test(target)) return [];
    if (depth === IMPORT_DEPTH || seen.has(target)) return [];
    seen.add(target);
    return importsIn(new Body(readText(tree, target).text, 0)).flatMap((next) =>
      follow(target, next, top, depth + 1),
    );
  };
  return importsIn(body).flatMap((mention) => follow(path, mention, mention, 1));
}

const SCOPE_KEY = /^(?:paths?|globs?|apply[-_]?to|applies[-_]?to)$/i;

/** A scope under another assistant's key, or one that is not text. */
export function misstatedScope(
  { frontmatter: { fields }, format: { scopeKeys = [] } }: Instructions,
  consequences: Consequences,
): InstructionFault[] {
  const [key = ''] = scopeKeys;
  const fault = { kind: 'lost-scope', consequences, noun: 'scope' } as const;
  const scope = scopeKeys.map((each) => fields.get(each)).find(({ exists }) => exists);
  if (scope)
    return scope.oneOrMany
      .filter(({ value }) => value !== null && typeof value !== 'string')
      .map(({ at }) => ({
        ...fault,
        at,
        message: `${scope.key} contains a value that is not a glob`,
        hint: 'Put each glob in quotes, such as "src/**/*.ts".',
      }));
  if (fields.get('alwaysApply').value === true) return [];
  return fields.members
    .filter((field) => SCOPE_KEY.test(field.key))
    .filter(({ oneOrMany }) => oneOrMany.some(({ string }) => string && !/^\*\*(?:\/\*)?$/.test(string)))
    .map((field) => ({
      ...fault,
      at: field.keyAt,
      message: `the globs are under ${quote(field.key)}, not ${quote(key)}`,
      hint: `Rename the key to ${key}.`,
    }));
}

/** Frontmatter that states a scope and cannot be read. */
export function unreadableScope(
  { file, frontmatter: { problem, header } }: Instructions,
  consequences: Consequences,
): InstructionFault[] {
  const top = file.text.slice(0, header?.end ?? 500);
  if (!problem || !/^(?:paths|globs|applyTo):/m.test(top)) return [];
  return [
    {
      kind: 'lost-scope',
      at: file.at(problem.offset, problem.offset + 1),
      message: `the frontmatter is invalid: ${problem.message}`,
      hint: header ? 'Put each glob in quotes, and close each quote and bracket.' : problem.hint,
      consequences,
      noun: 'scope',
    },
  ];
}
