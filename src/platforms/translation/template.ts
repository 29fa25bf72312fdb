// A command's body is a template in Claude Code's syntax. Each assistant has its own, or none.
import type { Mention } from '../../formats/markdown.js';
import { applyEdits, type Edit, type Span, spansHold, spansIn } from '../../formats/text.js';
import { ALL_ARGUMENTS } from '../claude/prompt-facts.js';
import type { Output, PromptJob } from '../platform.js';
import { PROJECT_DIR } from './placeholders.js';
import { numberedIn, positionsOf } from './positions.js';

export interface Dialect {
  all: string;
  /** Takes a 0-based index. Absent where the assistant has no such thing. */
  positional?: (index: number) => string;
  /** Undefined where it cannot run that command. */
  shell?: (command: string) => string | undefined;
  file?: (path: string) => string;
  /** Plain text that this assistant would act on, and its harmless form. */
  hazard?: { pattern: RegExp; defuse: (text: string) => string };
}

/** For assistants that send the user's text beside the prompt. */
export const PLAIN: Dialect = { all: '<the arguments that the user gave>' };

/** Reports a `$1` that is copied as text, where the assistant does not treat it as Claude Code does. */
function noteNumbersLeft(
  { prompt: { body, file } }: PromptJob,
  dialect: Dialect,
  taken: Span[],
  out: Output,
): void {
  if (dialect.positional?.(0) === '$0') return;
  const found = [...numberedIn(body), ...(dialect.positional ? body.find(/\$\d+/g) : [])];
  const left = found.find(({ start }) => !spansHold(taken, start));
  if (!left) return;
  out.lose(
    dialect.positional
      ? `will take the text ${left.text} for an argument, and counts from $1`
      : `will leave ${left.text} as text, where Claude Code fills in an argument`,
    file.at(left.start, left.end),
  );
}

/** The body of a command in another assistant's syntax. */
export function renderTemplate(job: PromptJob, dialect: Dialect, out: Output): string {
  const { body, file } = job.prompt;
  const lose = (predicate: string, { start, end }: Mention): void => out.lose(predicate, file.at(start, end));
  const byStart = (a: Span, b: Span): number => a.start - b.start;
  const positionals = positionsOf(job);
  noteNumbersLeft(job, dialect, positionals, out);
  const substitutions: Edit[] = [
    ...body.find(ALL_ARGUMENTS).map((mention) => ({ ...mention, text: dialect.all })),
    // Every assistant runs a command from the project's root.
    ...body.find(PROJECT_DIR).map((mention) => ({ ...mention, text: '.' })),
    ...positionals.map((mention) => ({
      ...mention,
      text: dialect.positional?.(mention.index) ?? `<argument ${mention.index + 1}>`,
    })),
  ].sort(byStart);
  if (positionals[0] && !dialect.positional)
    lose('cannot fill in arguments by position; the prompt names them in words', positionals[0]);

  const within = (mention: Mention) =>
    spansIn(substitutions, mention).filter(({ end }) => end <= mention.end);
  /** The text of a mention, with its arguments filled in. */
  const filled = (mention: Mention): string => {
    const from = file.text.indexOf(mention.text, mention.start);
    return applyEdits(
      mention.text,
      within(mention).map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from })),
    );
  };
  const isStranded = (mention: Mention): boolean =>
    !dialect.positional && spansIn(positionals, mention).length > 0;

  const runs = body.inlineShell.map((run) => {
    const text = isStranded(run) ? undefined : dialect.shell?.(filled(run));
    if (text === undefined) lose('cannot run inline shell here; the prompt asks the model to run it', run);
    const asked = run.text.includes('\n')
      ? `Run this and use its output:\n\`\`\`sh\n${filled(run)}\n\`\`\``
      : `(run \`${filled(run)}\` and use its output)`;
    return { ...run, text: text ?? asked };
  });
  const files = body.fileMentions.map((mention) => {
    const takesArgument = within(mention).some(({ text }) => text !== '.');
    const attach = takesArgument && !dialect.positional ? undefined : dialect.file;
    if (!attach) lose('cannot attach a file by "@"; the prompt gives its path', mention);
    return { ...mention, text: attach?.(filled(mention)) ?? `\`${filled(mention)}\`` };
  });
  const { hazard } = dialect;
  const hazards = (hazard ? body.find(hazard.pattern) : []).filter(({ start }) => !spansHold(runs, start));
  if (hazards[0])
    lose(`would act on the plain text "${hazards[0].text}", so a space is put in it`, hazards[0]);
  const defused = hazards.map((mention) => ({ ...mention, text: hazard?.defuse(mention.text) ?? '' }));

  const edits = [...runs, ...files, ...substitutions, ...defused].map((edit) => ({
    ...edit,
    start: edit.start - body.start,
    end: edit.end - body.start,
  }));
  return job.relocate(applyEdits(body.text, edits));
}
