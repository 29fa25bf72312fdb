import type { InstructionJob, Output } from '../platform.js';
import { plainCopy } from '../translation/instruction.js';
import { CONTEXT, CONTEXT_NAMES, HOME_CONTEXT, HOME_CONTEXT_NAMES } from './facts.js';

export function instruction(job: InstructionJob, out: Output): void {
  const [context, names] = out.home ? [HOME_CONTEXT, HOME_CONTEXT_NAMES] : [CONTEXT, CONTEXT_NAMES];
  const isListed = out.avoids(context.path);
  // In the home it imports nothing from outside its root, and looks for a listed name in every project too.
  const folder = !out.home ? '.agents/instructions' : isListed ? 'aix-rules' : 'rules';
  const path = `${folder}/${job.name}.md`;
  out.file(out.home ? `~gemini/${path}` : path, plainCopy(job, out));
  if (isListed) out.entry(names, path);
  else out.entry(context, `@./${path}`);
}
