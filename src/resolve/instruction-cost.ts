// A pattern can bring more instructions than a model's context holds.
import { enumerate } from '../base/phrases.js';
import { isScoped } from '../catalog/instructions.js';
import { CHARACTERS_PER_TOKEN } from '../catalog/listing.js';
import { PLATFORMS } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';
import type { Checked } from './checked.js';

const MANY_TOKENS = 25_000;

export function instructionCost(checked: readonly Checked[], platforms: readonly PlatformId[]): string[] {
  const instructions = checked.flatMap(({ resource }) => (resource.kind === 'instruction' ? [resource] : []));
  const burdened = platforms.flatMap((id) => {
    const { title, scopesInstructions } = PLATFORMS[id];
    const sent = instructions.filter((each) => !scopesInstructions || !isScoped(each));
    const tokens = sent.reduce((sum, { body }) => sum + body.text.length, 0) / CHARACTERS_PER_TOKEN;
    return tokens > MANY_TOKENS ? [`${Math.round(tokens / 1000)},000 in ${title}`] : [];
  });
  if (burdened.length === 0) return [];
  return [
    `the instructions add many tokens to every request: about ${enumerate(burdened)}. Name only those that you need in aix.yaml.`,
  ];
}
