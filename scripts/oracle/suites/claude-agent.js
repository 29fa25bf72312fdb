import { AGENT } from '../prompt-cases.js';
import { claudeSuite } from '../prompt-clients.js';

export const { client, cases, ask } = claudeSuite('agent', 'agents/*.md', AGENT);
