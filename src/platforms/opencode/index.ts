import { withHome } from '../home.js';
import type { Platform } from '../platform.js';
import { facts } from './facts.js';
import { reader } from './read.js';
import { instruction } from './write-instruction.js';
import { writer } from './write.js';
import { writeHooks } from './write-hooks.js';

export const opencode: Platform = withHome({ ...facts, ...reader, ...writer, writeHooks, instruction });
