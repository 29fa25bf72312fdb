import { SKILL } from '../prompt-cases.js';
import { claudeSuite } from '../prompt-clients.js';

export const { client, cases, ask } = claudeSuite('skill', 'skills/*/SKILL.md', SKILL);
