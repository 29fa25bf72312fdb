// OpenCode's commands, agents and servers, in the model's vocabulary, which has its rules for tools already.
import { Body } from '../../formats/markdown.js';
import { applyEdits } from '../../formats/text.js';
import { type Converter, omit, plainPrompt, plainServer, respell } from '../reading/conversion.js';
import { CONFIG } from './facts.js';

const AGENT_FIELDS = ['tools', 'permission', 'mode', 'temperature', 'steps'];

export const converter: Converter = {
  homes: { agent: '.opencode/agents/*.md', command: '.opencode/commands/*.md' },
  config: CONFIG.path,

  agent(root, body) {
    const agent = plainPrompt(root, body, AGENT_FIELDS, ['maxSteps', 'disable']);
    agent.fields.steps ??= root.get('maxSteps').value;
    const field = root.get('disable');
    if (field.value === true)
      agent.gaps.push({
        predicate: 'cannot switch an agent off, so this one is left out',
        field,
        isFatal: true,
      });
    return agent;
  },

  command(root, body) {
    // OpenCode runs inline shell anywhere, and counts arguments from 1.
    const spaced = body.replace(/(?<=[^\s`])!`(?=[^`\n]{1,5000}`)/g, ' !`');
    const edits = new Body(spaced, 0)
      .find(/\$([1-9])(?!\d)/g)
      .map((mention) => ({ ...mention, text: `$${Number(mention.text) - 1}` }));
    const command = plainPrompt(root, applyEdits(spaced, edits), [], ['subtask']);
    if (root.get('subtask').value === true) command.fields.context = 'fork';
    if (edits.length > 0)
      command.gaps.push({
        predicate: 'will not give the last position the rest of the arguments',
        field: root,
      });
    return { ...command, isUserOnly: true };
  },

  server(definition, site) {
    const [command, ...args] = definition.get('command').items.map(({ value }) => value);
    const { entry, gaps } = plainServer(definition, site, {
      changes: definition.get('url').exists
        ? { type: /\/sse\/?(?:[?#]|$)/.test(definition.get('url').string ?? '') ? 'sse' : 'http' }
        : { type: 'stdio', command, args, env: definition.get('environment').value },
      handled: ['environment'],
    });
    const field = definition.strings.find(({ string }) => string?.includes('{file:'));
    if (field)
      gaps.push({
        predicate: 'cannot read a file for "{file:…}", so this server is left out',
        field,
        isFatal: true,
      });
    return {
      entry: respell(entry, (text) => text.replace(/\{env:(\w+)\}/g, '$${$1}')),
      gaps,
      own: omit(definition, []),
    };
  },
};
