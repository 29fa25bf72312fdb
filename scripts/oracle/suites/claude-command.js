import { SKILL } from '../prompt-cases.js';
import { claudeSuite } from '../prompt-clients.js';

export const { client, cases, ask } = claudeSuite('command', 'commands/*.md', SKILL);
