import { withHome } from '../home/with-home.js';
import type { Platform } from '../platform.js';
import { facts } from './facts.js';
import { reader } from './read.js';
import { writer } from './write.js';
import { writeHooks } from './write-hooks.js';
import { instruction } from './write-instruction.js';

export const opencode: Platform = withHome({ ...facts, ...reader, ...writer, writeHooks, instruction });
