import { enumerate, plural } from '../base/phrases.js';
import type { Counts } from '../validate/validate.js';

export const NOUNS: Record<keyof Counts, string> = {
  skill: 'skill',
  command: 'command',
  agent: 'agent',
  mcp: 'MCP server',
  plugin: 'plugin',
  marketplace: 'marketplace',
  instruction: 'instruction',
  hook: 'hook',
};

/** "2 skills and 1 agent" */
export function countsPhrase(counts: Partial<Counts>): string {
  const kinds = Object.keys(NOUNS) as (keyof Counts)[];
  return (
    enumerate(kinds.flatMap((kind) => (counts[kind] ? [plural(counts[kind], NOUNS[kind])] : []))) ||
    'no resources'
  );
}
