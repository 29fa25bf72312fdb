import { isScoped } from '../../catalog/instructions.js';
import { formatMarkdown } from '../../formats/frontmatter.js';
import { Body } from '../../formats/markdown.js';
import type { InstructionJob, Output } from '../platform.js';
import { textWithOccasion } from '../translation/instruction.js';

export function instruction(job: InstructionJob, out: Output): void {
  // Copilot lists a scoped rule by its description, and sends the frontmatter of any other as text.
  const fields = isScoped(job) ? { description: job.source.description, paths: job.globs } : {};
  const text = formatMarkdown(fields, textWithOccasion(job, out));
  out.file(`${out.home ? '~claude' : '.claude'}/rules/${job.name}.md`, text);
  const body = new Body(job.text, 0);
  if (body.find(/^ {0,3}<!--/gm).some(({ start }) => !body.inFence(start)))
    out.lose('will not see the HTML comments that are on their own lines');
}
