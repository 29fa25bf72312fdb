// Copies that nothing loads, such as translations under docs/.
import { parentOf } from '../base/paths.js';
import { readBy } from './audience.js';
import type { Catalog } from './model.js';

const DOCUMENTATION = /^(?:docs?|documentation|i18n|l10n|locales?|translations?)$/i;
const LANGUAGE =
  /^(?:ar|bn|cs|da|de|el|en|es|fa|fi|fr|he|hi|hu|id|it|ja|ko|nl|pl|pt|ro|ru|sv|th|tr|uk|ur|vi|zh)(?:[-_](?:[a-z]{2}|han[st]))?$/i;

export function isDocumentation(directory: string): boolean {
  return directory.split('/').some((name) => DOCUMENTATION.test(name));
}

export function namesLanguage(directory: string): boolean {
  return directory.split('/').some((name) => LANGUAGE.test(name));
}

export function isTranslation(directory: string): boolean {
  return isDocumentation(directory) && namesLanguage(directory);
}

/** A repository may keep its only skills under docs/, so there must be an original. */
export function markCopies({ prompts, audiences }: Catalog): void {
  const placed = prompts.map((prompt) => {
    const above = parentOf(prompt.directory ?? prompt.path);
    const isAside = prompt.layout === 'collection' && (isDocumentation(above) || namesLanguage(above));
    return { prompt, above, isAside, key: `${prompt.kind} ${prompt.stem}` };
  });
  const originals = new Set(placed.filter(({ isAside }) => !isAside).map(({ key }) => key));
  for (const { prompt, above, isAside, key } of placed) {
    if (!isAside || !(originals.has(key) || (originals.size > 0 && isTranslation(above)))) continue;
    prompt.copy = true;
    audiences.claim(prompt.directory ?? prompt.path, readBy([], prompt.kind));
  }
}
