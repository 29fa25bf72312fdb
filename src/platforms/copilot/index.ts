import { withHome } from '../home/with-home.js';
import type { Platform } from '../platform.js';
import { facts } from './facts.js';
import { readInstructions } from './instructions.js';
import { reader } from './read.js';
import { writer } from './write.js';
import { writeHooks, writeOwnHooks } from './write-hooks.js';
import { instruction } from './write-instruction.js';

export const copilot: Platform = withHome({
  ...facts,
  ...reader,
  readInstructions,
  ...writer,
  writeHooks,
  writeOwnHooks,
  instruction,
});
