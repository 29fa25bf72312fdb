import type { InstructionJob, Output } from '../platform.js';
import { plainText } from '../translation/instruction.js';
import { HOME_AGENTS, HOME_INSTRUCTIONS, INSTRUCTIONS } from './facts.js';

/** In the home, AGENTS.md comes first, since a project's developer_instructions replaces the user's. */
export function instruction(job: InstructionJob, out: Output): void {
  const config = !out.home ? INSTRUCTIONS : out.avoids(HOME_AGENTS.path) ? HOME_INSTRUCTIONS : HOME_AGENTS;
  out.entry(config, plainText(job, out).trimEnd());
}
