// Cursor's commands, agents and servers, in the model's vocabulary.
import { isOn } from '../../catalog/prompt.js';
import { agentPolicy, covers } from '../../catalog/tools.js';
import {
  type Converter,
  fromEditor,
  omit,
  plainPrompt,
  plainServer,
  PLUGIN_ROOT,
  READING_TOOLS,
  readOnly,
  respell,
  withModelRoots,
  withoutShell,
} from '../reading/conversion.js';
import { CONFIG } from './facts.js';

/** A plugin's `${NAME}` is a value that Cursor asks for. A project has only the environment. */
function outsidePlugin(text: string): string {
  return withModelRoots(text)
    .replace(/\$\{(?!CLAUDE_PLUGIN_)([A-Z_][A-Z\d_]*)\}/g, '$${env:$1}')
    .replaceAll(PLUGIN_ROOT, () => `\${workspaceFolder}/${PLUGIN_ROOT}`);
}

export const converter: Converter = {
  homes: { agent: '.cursor/agents/*.md', command: '.cursor/commands/*.md' },
  config: CONFIG.path,

  agent(root, body) {
    // Cursor has no lists of tools, but an author who wrote Claude Code's meant them.
    const agent = plainPrompt(root, body, ['tools', 'disallowedTools'], ['readonly', 'is_background']);
    if (isOn(root.get('is_background'))) agent.fields.background = true;
    if (!isOn(root.get('readonly'))) return agent;
    const { allow } = agentPolicy(root);
    const tools = READING_TOOLS.filter((tool) => allow?.some((rule) => covers(rule, { tool })) ?? true);
    return readOnly(agent, root.get('readonly'), tools);
  },

  command(root, body) {
    const command = plainPrompt(root, body, ['argument-hint'], ['disable-model-invocation']);
    return { ...command, body: withoutShell(body, root, command.gaps), isUserOnly: true };
  },

  server(definition, site) {
    const { entry, gaps } = plainServer(definition, site);
    const own = omit(definition, []);
    return { entry: respell(entry, fromEditor), gaps, own: site.plugin ? respell(own, outsidePlugin) : own };
  },
};
