import { skillSuite } from '../prompt-clients.js';

export const { client, cases, ask } = skillSuite('codex', '.codex/skills');
