import type { ConvertedPrompt } from '../../catalog/conversion.js';
import type { Dialect, Plugin } from '../../catalog/model.js';
import type { Parsed } from '../../catalog/native.js';
import { converter as agentPlugins } from '../agent-plugins/convert.js';
import { converter as codex } from '../codex/convert.js';
import { converter as copilot, editorConverter as vscode } from '../copilot/convert.js';
import { converter as cursor } from '../cursor/convert.js';
import { converter as gemini } from '../gemini/convert.js';
import { converter as opencode } from '../opencode/convert.js';
import { type Converter, plainPrompt, respell, withModelRoots, withPromptRoots } from './conversion.js';

export const CONVERTERS: Record<Dialect, Converter> = {
  opencode,
  gemini,
  codex,
  copilot,
  vscode,
  cursor,
  'agent-plugins': agentPlugins,
};

export function convertPrompt(
  dialect: Dialect,
  kind: 'agent' | 'command',
  { root, body, problem }: Parsed,
  plugin: Plugin | undefined,
): ConvertedPrompt {
  const converted = (CONVERTERS[dialect][kind] ?? plainPrompt)(root, body?.text ?? '');
  // A header that cannot be read may hold a restriction.
  if (problem && root.members.length === 0)
    converted.gaps.push({
      predicate: `will not get this ${kind}, because it cannot be read: ${problem.message}`,
      field: root,
      isFatal: true,
    });
  if (!plugin) return converted;
  return {
    ...converted,
    fields: respell(converted.fields, withModelRoots),
    body: withPromptRoots(converted.body, plugin),
  };
}
