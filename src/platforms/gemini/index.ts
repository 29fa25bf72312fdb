import type { Platform } from '../platform.js';
import { facts } from './facts.js';
import { writer } from './write.js';

export const gemini: Platform = { ...facts, ...writer };
