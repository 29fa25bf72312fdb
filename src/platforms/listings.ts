// What each assistant puts in every request. Taken from the requests of the real clients; Cursor's is from its documentation.
import { LISTING_BUDGET } from '../catalog/listing.js';
import type { PlatformId } from './platform.js';

interface Listing {
  /** Where it finds instructions, and the commands and agents of other assistants. */
  folders: string[];
  /** Whether it tells the model of commands. */
  commands?: true;
  /** Whether `disable-model-invocation` keeps a skill out of the list. */
  hidesUserOnly?: true;
  /** Whether it finds a SKILL.md at any depth. */
  findsNested?: true;
  /** Whether it lists a skill by its name and path, with no description. */
  namesOnly?: true;
  /** The characters around one entry, with a path of a usual length where it gives one. */
  markup: Record<'skill' | 'command' | 'agent' | 'instruction', number>;
  /** For the list of skills and commands. */
  budget?: { characters: number; effect: string };
}

export const LISTINGS: Record<PlatformId, Listing> = {
  claude: {
    folders: ['.claude/rules', '~claude/rules'],
    commands: true,
    hidesUserOnly: true,
    markup: { skill: 5, command: 5, agent: 25, instruction: 120 },
    budget: { characters: LISTING_BUDGET.usual, effect: 'list some without their description' },
  },
  opencode: {
    folders: ['.agents/instructions', '~agents/instructions'],
    findsNested: true,
    markup: { skill: 160, command: 0, agent: 5, instruction: 80 },
  },
  gemini: {
    folders: ['.agents/instructions', '~gemini/rules', '~gemini/aix-rules'],
    markup: { skill: 160, command: 0, agent: 7, instruction: 180 },
  },
  codex: {
    folders: [],
    findsNested: true,
    namesOnly: true,
    markup: { skill: 25, command: 0, agent: 7, instruction: 60 },
    budget: { characters: 21_000, effect: 'leave some out' },
  },
  copilot: {
    folders: ['.claude/commands', '.claude/rules', '.github/instructions', '~copilot/instructions'],
    commands: true,
    hidesUserOnly: true,
    markup: { skill: 95, command: 95, agent: 10, instruction: 2 },
  },
  cursor: {
    folders: ['.cursor/rules'],
    hidesUserOnly: true,
    markup: { skill: 0, command: 0, agent: 0, instruction: 0 },
  },
};
