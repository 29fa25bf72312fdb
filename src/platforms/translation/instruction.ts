// What the assistants' copies of an instruction have in common.
import { unique } from '../../base/collections.js';
import { join, parentOf } from '../../base/paths.js';
import { enumerate } from '../../base/phrases.js';
import { withImports } from '../../catalog/instruction-imports.js';
import { type Instructions, isScoped } from '../../catalog/instructions.js';
import { Body, linkPath } from '../../formats/markdown.js';
import type { Tree } from '../../tree/tree.js';
import type { InstructionJob, Output } from '../platform.js';

/** Puts each `@word` that `isImport` picks in backticks, where no assistant takes it for an import. */
function withoutImports(text: string, isImport: (word: string) => boolean): string {
  const body = new Body(text, 0);
  return text.replace(/@(?<=(?:^|\s)@)[\w./~][^\s`]*/g, (match: string, offset: number) => {
    const word = match.slice(0, match.search(/[.,;:!?)*"']{0,5}$/));
    return word.length > 1 && isImport(word.slice(1)) && !body.inCode(offset)
      ? `\`${word}\`${match.slice(word.length)}`
      : match;
  });
}

export function instructionJob(
  tree: Tree,
  source: Instructions,
  name: string,
  relocate: (text: string) => string,
): InstructionJob {
  const whole = relocate(withImports(tree, source).text);
  const stranded = unique(new Body(whole, 0).fileMentions.map(({ text }) => text));
  // What is left would be looked up among the files of whoever installs it.
  const text = withoutImports(whole, (word) => /^[./~]|\.\./.test(word) || stranded.includes(word));
  const hasLinks = source.body.links.some((link) =>
    tree.isFile(join(parentOf(source.path), linkPath(link.text))),
  );
  const { problem, readable } = source.frontmatter;
  return {
    name,
    source,
    text: `${text}\n`,
    // "./src/**" never matches in Claude Code.
    globs: unique(source.globs.map((glob) => glob.replace(/^(!?)(?:\.\/)+/, '$1').replace(/\s+/g, ' '))),
    losses: [
      ...(stranded.length > 0 ? [`will get the import of ${enumerate(stranded, 'and', 3)} as words`] : []),
      ...(hasLinks ? ['will not get the files that it links to'] : []),
      ...(problem && !readable && source.globs.length === 0
        ? ['will get nothing of its frontmatter, which cannot be read']
        : []),
    ],
  };
}

/** The text for an assistant that scopes by path, but cannot leave it to the model when to load it. */
export function textWithOccasion({ source, text }: InstructionJob, out: Output): string {
  if (!source.isOnRequest) return text;
  out.lose('will always load it, with the occasion for it stated in words');
  const occasion = source.description
    ? `Follow this only where it is relevant: ${withoutImports(source.description, () => true)}`
    : 'Follow this only when asked to.';
  return `${occasion}\n\n${text}`;
}

/** The text for an assistant that loads all of it always, and would send frontmatter as text. */
export function plainText(job: InstructionJob, out: Output): string {
  if (!isScoped(job)) return textWithOccasion(job, out);
  out.lose('will always load it, with its paths stated in words', job.source.scope);
  const globs = job.globs.map((glob) => `\`${glob}\``);
  return `Follow this only for files that match ${enumerate(globs, 'or', Infinity)}:\n\n${job.text}`;
}

/** OpenCode and Gemini CLI share one file, and Gemini CLI takes every `@word` for an import. */
export function plainCopy(job: InstructionJob, out: Output): string {
  return withoutImports(plainText(job, out), () => true);
}
