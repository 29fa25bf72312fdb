const SUGGESTED =
  /(?<=`|^ *)aix (?:(?:skill|command|agent|mcp|plugin|instruction|hook) (?:install|remove)|init|add|install|sync|update|outdated|list|remove|import|patch)\b(?! -g\b)/gm;

/** In a run on the home, a command that a message suggests must work on the home too. */
export function inScope(text: string, { global }: { global?: boolean }): string {
  return global ? text.replace(SUGGESTED, '$& -g') : text;
}
