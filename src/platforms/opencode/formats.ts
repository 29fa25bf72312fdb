// What OpenCode demands of its files. One wrong value in any of them stops it.
import { join, parentOf } from '../../base/paths.js';
import { quote } from '../../base/phrases.js';
import { type Fault, type NativeFormat, type Parsed, SYNTAXES } from '../../catalog/native.js';
import type { Field } from '../../formats/field.js';
import { parseFrontmatter } from '../../formats/frontmatter.js';
import { Body } from '../../formats/markdown.js';
import type { TextFile } from '../../formats/text.js';
import type { Tree } from '../../tree/tree.js';
import { misplacedServers, valueFaults } from '../faults/native-faults.js';

/** OpenCode replaces these in the text of a config before it parses it. */
const PLACEHOLDER = /\{(?:env|file):[^}]+\}/;
const UNQUOTED_PLACEHOLDER = /[:,[]\s{0,99}\{(?:env|file):/;

function parseConfig(file: TextFile): Parsed {
  const parsed = SYNTAXES.jsonc(file);
  const isExcused = parsed.problem && (file.text === '' || UNQUOTED_PLACEHOLDER.test(file.text));
  return isExcused ? { root: parsed.root } : parsed;
}

/** OpenCode quotes a value that has a colon, and tries again. */
function parseMarkdown(file: TextFile): Parsed {
  const { fields, problem, repair, bodyStart } = parseFrontmatter(file);
  const isRepaired = repair?.edits.every(({ text }) => text.includes(':'));
  return { root: fields, problem: isRepaired ? undefined : problem, body: new Body(file.text, bodyStart) };
}

function modelFaults(holder: Field): Fault[] {
  const model = holder.get('model');
  const text = model.string;
  if (!text || text.includes('/') || PLACEHOLDER.test(text) || holder.get('disable').value === true)
    return [];
  return [
    {
      kind: 'invalid-field',
      at: model.at,
      message: `the model ${quote(text)} names no provider`,
      hint: 'Write it as provider/model, or remove it to use the current model.',
      consequence: 'fails',
    },
  ];
}

/** The section of servers. It may have the form of OpenCode 2, which version 1 reads too. */
export function serverMaps(config: Field): Field[] {
  const section = config.get('mcp');
  const isGroup = (member: Field): boolean =>
    /^(?:servers|timeout)$/.test(member.key) &&
    member.isMap &&
    !member.get('type').string &&
    !member.get('enabled').exists;
  const direct = section.members.filter((member) => !isGroup(member));
  return [
    section.holding(Object.fromEntries(direct.map(({ key, value }) => [key, value]))),
    ...[section.get('servers')].filter(isGroup),
  ];
}

function serverFaults(server: Field): Fault[] {
  const enabled = server.get('enabled').value;
  // With `enabled` alone, an entry switches a server of another config. A wrong entry that has it is read as that.
  if (!server.isMap || (typeof enabled === 'boolean' && server.members.length === 1)) return [];
  const consequence = enabled === true ? 'drops-entry' : enabled === false ? undefined : 'stops';
  return valueFaults('opencode.server', server, { consequence, noun: 'server' });
}

function fileFaults(config: Field, tree: Tree): Fault[] {
  return config.strings.flatMap((field) =>
    [...(field.string ?? '').matchAll(/\{file:([^}]{1,999})\}/g)].flatMap(([, text = '']): Fault[] => {
      const path = join(parentOf(config.file.path), text);
      if (/^[~/]|[{:]/.test(text) || path.startsWith('..') || tree.targetOf(path) !== 'missing') return [];
      // Any other file may hold a secret, which each user makes and git ignores.
      const isPrompt = /^(?:prompt|template|system)$/.test(field.key);
      return [
        {
          kind: 'invalid-path',
          at: field.at,
          message: `the file ${quote(text)} does not exist`,
          hint: "OpenCode needs it to start. Give a path from this config's folder, or create the file.",
          consequence: isPrompt ? 'stops' : undefined,
        },
      ];
    }),
  );
}

export const CONFIG_FORMAT: NativeFormat = {
  reader: 'opencode',
  noun: 'file',
  parse: parseConfig,
  consequence: 'stops',
  shape: 'opencode.config',
  faults: ({ root }, { tree }) => [
    ...misplacedServers(root, 'mcp'),
    ...serverMaps(root).flatMap(({ members }) => members.flatMap(serverFaults)),
    ...['agent', 'command'].flatMap((key) => root.get(key).members.flatMap(modelFaults)),
    ...fileFaults(root, tree),
    ...[root, ...root.get('agent').members]
      .map((holder) => holder.get('permissions'))
      .filter(({ exists }) => exists)
      .map(({ keyAt }): Fault => ({
        kind: 'invalid-field',
        at: keyAt,
        message: '"permissions" is a key of OpenCode 2',
        hint: 'Write the rules under "permission".',
        consequence: 'stops',
      })),
  ],
};

export const PROMPT_FORMATS = {
  agent: promptFormat('agent'),
  command: promptFormat('command'),
};

function promptFormat(noun: string): NativeFormat {
  return {
    reader: 'opencode',
    noun,
    parse: parseMarkdown,
    // A header that does not parse becomes part of the prompt.
    consequence: 'ignores',
    shape: `opencode.${noun}`,
    faults: ({ root }) => modelFaults(root),
  };
}
