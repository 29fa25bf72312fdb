import type { InstructionJob, Output } from '../platform.js';
import { plainCopy } from '../translation/instruction.js';
import { HOME_INSTRUCTIONS, INSTRUCTIONS } from './facts.js';

export function instruction(job: InstructionJob, out: Output): void {
  const path = `instructions/${job.name}.md`;
  out.file(`${out.home ? '~agents' : '.agents'}/${path}`, plainCopy(job, out));
  // In the home, it does not find a path that starts from its config.
  if (out.home) out.entry(HOME_INSTRUCTIONS, `~/.agents/${path}`);
  else out.entry(INSTRUCTIONS, `.agents/${path}`);
}
