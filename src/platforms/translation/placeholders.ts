// The variables that only Claude Code fills in a prompt.
import { uniqueBy } from '../../base/collections.js';
import type { Output, PlatformId, PromptJob } from '../platform.js';

export const PROJECT_DIR = /\$\{CLAUDE_PROJECT_DIR\}/g;
const IN_A_PLUGIN = /\$\{(?:CLAUDE_PLUGIN_DATA|user_config\.[\w-]+)\}/g;
const ANYWHERE = /\$\{CLAUDE_(?:SKILL_DIR|SESSION_ID|EFFORT)\}/g;
const GO_ARGUMENTS = /\{\{(?:argument|args)\}\}/g;

/** Reports each placeholder that an assistant's copy treats otherwise than Claude Code treats the source. */
export function notePlaceholders({ prompt }: PromptJob, id: PlatformId, out: Output): void {
  const { body, file, kind, layout, dialect, plugin } = prompt;
  const isRendered = kind === 'command' && !(id === 'copilot' && out.peers.includes('claude'));
  const patterns =
    id === 'claude'
      ? plugin
        ? [IN_A_PLUGIN]
        : []
      : [IN_A_PLUGIN, ANYWHERE, ...(isRendered ? [] : [PROJECT_DIR])];
  const left = patterns.flatMap((pattern) => body.find(pattern));
  for (const { text, start, end } of uniqueBy(left, (mention) => mention.text))
    out.lose(`cannot expand ${text}${id === 'claude' ? ' outside a plugin' : ''}`, file.at(start, end));

  const [literal] = kind === 'command' && layout !== 'aix' && !dialect ? body.find(GO_ARGUMENTS) : [];
  if (literal)
    out.lose(
      `will get the user's arguments in place of the text ${literal.text}`,
      file.at(literal.start, literal.end),
    );
}
