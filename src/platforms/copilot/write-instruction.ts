import { isScoped } from '../../catalog/instructions.js';
import { formatMarkdown } from '../../formats/frontmatter.js';
import type { InstructionJob, Output } from '../platform.js';
import { textWithOccasion } from '../translation/instruction.js';

export function instruction(job: InstructionJob, out: Output): void {
  const text = textWithOccasion(job, out);
  // In a project it reads .claude/rules too, and would send the text twice.
  if (!out.home && out.peers.includes('claude')) return;
  // The CLI sends the frontmatter of an always-on file as text, but VS Code attaches none that lacks applyTo.
  const fields = isScoped(job)
    ? { description: job.source.description, applyTo: job.globs.join(',') }
    : { applyTo: '**' };
  const root = out.home ? '~copilot' : '.github';
  out.file(`${root}/instructions/${job.name}.instructions.md`, formatMarkdown(fields, text));
}
