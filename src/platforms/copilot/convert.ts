// The agents, commands, prompt files and servers of Copilot CLI and VS Code, in the model's vocabulary.
import { unique } from '../../base/collections.js';
import { enumerate } from '../../base/phrases.js';
import type { ConvertedPrompt, Gap } from '../../catalog/conversion.js';
import type { Field } from '../../formats/field.js';
import { MCP_JSON } from '../claude/facts.js';
import {
  type Converter,
  filterGaps,
  fromEditor,
  omit,
  plainPrompt,
  plainServer,
  respell,
  withBraces,
  withoutShell,
  withTools,
} from '../reading/conversion.js';
import { VS_CODE } from './facts.js';
import { toolsOf } from './tool-names.js';

const INPUT = /\$\{input:([\w.-]{1,100})(?::[^}]{0,500})?\}/g;
const EDITOR_STATE = /\$\{(?:file\w*|relativeFile\w*|selection|selectedText|workspaceFolderBasename)\}/g;

/** The switches that say what every assistant does anyway. */
function defaults(root: Field): string[] {
  return Object.entries({ 'disable-model-invocation': false, 'user-invocable': true, infer: true })
    .filter(([key, value]) => root.get(key).value === value)
    .map(([key]) => key);
}

function agent(root: Field, body: string): ConvertedPrompt {
  const plain = plainPrompt(root, body, [], ['tools', ...defaults(root)]);
  const field = root.get('tools');
  const names = field.strings
    .flatMap(({ string = '' }) => string.split(',').map((name) => name.trim()))
    .filter(Boolean);
  if (!field.exists || names.includes('*')) return plain;
  const tools = names.flatMap((name) => toolsOf(name) ?? []);
  if (!tools.includes('Edit') || tools.includes('Read')) return withTools(plain, field, names, toolsOf);
  plain.gaps.push({ predicate: 'will also let the agent use Read, without which it cannot edit', field });
  return withTools(plain, field, ['read', ...names], toolsOf);
}

function promptFile(root: Field, text: string): ConvertedPrompt {
  const usual = ['agent', 'mode'].filter((key) => root.get(key).string === 'agent');
  const command = plainPrompt(root, text, ['argument-hint'], usual);
  const inputs = unique([...text.matchAll(INPUT)].map(([, name = '']) => name));
  const state = unique(text.match(EDITOR_STATE) ?? []);
  if (state.length > 0)
    command.gaps.push({ predicate: `cannot fill in ${enumerate(state, 'or', 3)}`, field: root });
  if (inputs.length > 0) command.fields['argument-hint'] ??= inputs.map((name) => `[${name}]`).join(' ');
  if (inputs.length > 1) command.fields.arguments = inputs.map((name) => name.replaceAll('.', '-'));
  const body = withoutShell(text, root, command.gaps)
    .replace(INPUT, (_all, name: string) =>
      inputs.length > 1 ? `$${name.replaceAll('.', '-')}` : '$ARGUMENTS',
    )
    .replace(/(?<=^|\s)#file:(?=\S)/g, '@')
    .replaceAll('${workspaceFolder}', '.');
  return { ...command, body, isUserOnly: true };
}

export const converter: Converter = {
  homes: { agent: '.github/agents/*.agent.md' },
  config: MCP_JSON.path,
  agent,

  command(root, body) {
    const kept = [
      'argument-hint',
      'arguments',
      'allowed-tools',
      'disable-model-invocation',
      'user-invocable',
    ];
    const command = plainPrompt(root, body, kept);
    return { ...command, body: withoutShell(body, root, command.gaps) };
  },

  server(definition, site) {
    const { entry, gaps } = plainServer(definition, site, {
      changes: { type: definition.get('type').string === 'local' ? 'stdio' : undefined },
      handled: ['tools'],
    });
    return {
      entry: respell(entry, withBraces),
      gaps: [...gaps, ...filterGaps(definition, ['tools'])],
      own: omit(definition, []),
    };
  },
};

export const editorConverter: Converter = {
  homes: { command: '.github/prompts/*.prompt.md' },
  config: VS_CODE.path,
  command: promptFile,

  server(definition, site) {
    const { entry, gaps } = plainServer(definition, site, { handled: ['gallery', 'version'] });
    const variableOf = (id: string): string => id.replace(/\W/g, '_').toUpperCase();
    // The questions stand beside the servers, in a section that is the user's.
    const asked = definition.strings.flatMap((field) =>
      [...(field.string ?? '').matchAll(INPUT)].map(([, id = '']): Gap => ({
        predicate: `cannot ask for the input ${id}; set ${variableOf(id)}`,
        field,
      })),
    );
    return {
      entry: respell(entry, (text) =>
        fromEditor(text).replace(INPUT, (_all, id: string) => `\${${variableOf(id)}}`),
      ),
      gaps: [...gaps, ...asked],
      own: asked.length > 0 ? undefined : omit(definition, []),
    };
  },
};
